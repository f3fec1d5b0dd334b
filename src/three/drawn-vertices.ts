// Finds the vertices that a three.js geometry draws.
import type { BufferAttribute, BufferGeometry, InterleavedBufferAttribute } from 'three';
import { HullError } from '../../predicates/error.js';
import { range } from '../core/arrays.js';
import { usedPoints } from '../core/boundary.js';

type Attribute = BufferAttribute | InterleavedBufferAttribute;

/** A run of a geometry's index, or of its vertices if it has none. */
export interface DrawRange {
  readonly start: number;
  readonly count: number;
}

/** Undefined for a geometry that is still empty. `owner` names it in messages. */
export function positionsOf(geometry: BufferGeometry, owner: string): Attribute | undefined {
  if ('isInstancedBufferGeometry' in geometry) {
    throw unreadable(owner, 'has an InstancedBufferGeometry, whose points are placed by a shader');
  }
  const positions = geometry.attributes.position as Attribute | undefined;
  if (positions && !positions.array) throw unreadable(owner, 'has its positions on the GPU alone');
  if (positions && positions.itemSize < 2) throw unreadable(owner, 'has one number for each position');
  return positions;
}

function unreadable(owner: string, cause: string): HullError {
  return new HullError('INVALID_INPUT', `${owner} ${cause}. Leave it out with the option filter, or pass its points.`);
}

/** The ascending vertices that a range draws, each once. */
export function drawnVertices(
  { index }: BufferGeometry,
  vertexCount: number,
  { start, count }: DrawRange,
  owner: string,
): Int32Array {
  const first = Math.max(0, start);
  const length = Math.max(0, Math.min(start + count, index ? index.count : vertexCount) - first);
  if (!index) return range(length).map((vertex) => first + vertex);

  // WebGL reads the largest value of the index's type as the end of a strip.
  const restart = 2 ** (8 * index.array.BYTES_PER_ELEMENT) - 1;
  const drawn = new Int32Array(length);
  let found = 0;
  for (let at = first; at < first + length; at++) {
    const vertex = index.getX(at);
    if (vertex >= 0 && vertex < vertexCount) drawn[found++] = vertex;
    else if (vertex !== restart) {
      throw new HullError(
        'INVALID_INPUT',
        `${owner} has ${vertexCount} vertices, but entry ${at} of its index is ${vertex}. Correct the index.`,
      );
    }
  }
  return usedPoints(drawn.subarray(0, found), new Uint8Array(vertexCount));
}
