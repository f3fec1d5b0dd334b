// The outlines of the facets at rank 3. Each starts at its lowest vertex, and its k-th neighbour lies beyond its k-th
// edge.
import { invalidInput } from '../../predicates/error.js';
import type { Faces } from '../core/boundary.js';
import type { Lists } from '../core/lists.js';
import type { HullShape } from './shape.js';

/** Where the outlines are written. `vertexStarts` has zeros, and serves the neighbours too. */
interface Rings {
  readonly vertexStarts: Int32Array | Uint32Array;
  readonly vertices: Int32Array | Uint32Array;
  readonly neighbors: Int32Array | Uint32Array;
}

/** Every vertex is extreme, so a facet of n triangles has n + 2 edges. */
export const edgeCountOf = ({ count, faceOf }: Faces): number => faceOf.length + 2 * count;

/** The corner after corner k of a triangle, without a branch or a division. */
const after = (k: number): number => (1 << k) & 3;

export function polygonsOf(shape: HullShape, faces: Faces): { vertices: Lists; neighbors: Lists } {
  const starts = new Int32Array(faces.count + 1);
  const vertices = new Int32Array(edgeCountOf(faces));
  const neighbors = new Int32Array(edgeCountOf(faces));
  writePolygons(shape, faces, { vertexStarts: starts, vertices, neighbors });
  return { vertices: { starts, items: vertices }, neighbors: { starts, items: neighbors } };
}

/** For a hull whose triangles are each a facet. */
export function writeTriangles({ corners, neighbors }: HullShape, rings: Rings): void {
  const { vertexStarts, vertices, neighbors: beyond } = rings;
  for (let face = 0, at = 0; at < corners.length; face++, at += 3) {
    // Which corner is lowest cannot be predicted, so it is found without a branch.
    const lower = +(corners[at + 1] < corners[at]);
    const first = lower + +(corners[at + 2] < corners[at + lower]) * (2 - lower);
    const second = after(first);
    const third = after(second);
    vertices[at] = corners[at + first];
    vertices[at + 1] = corners[at + second];
    vertices[at + 2] = corners[at + third];
    beyond[at] = neighbors[at + third];
    beyond[at + 1] = neighbors[at + first];
    beyond[at + 2] = neighbors[at + second];
    vertexStarts[face + 1] = at + 3;
  }
}

/**
 * Walks around each facet. At each vertex it turns through the facet's triangles until an edge has another facet beyond
 * it.
 */
export function writePolygons({ corners, neighbors }: HullShape, { count, faceOf }: Faces, rings: Rings): void {
  const { vertexStarts, vertices, neighbors: beyond } = rings;
  // Until a facet has been walked, its end holds the entry of `corners` with its lowest vertex.
  for (let triangle = faceOf.length - 1; triangle >= 0; triangle--) vertexStarts[faceOf[triangle] + 1] = 3 * triangle;
  for (let triangle = 0, at = 0; at < corners.length; triangle++) {
    const end = faceOf[triangle] + 1;
    for (let k = 0; k < 3; k++, at++) if (corners[at] < corners[vertexStarts[end]]) vertexStarts[end] = at;
  }
  let length = 0;
  // The walks pass each corner of a triangle at most once, unless the caller has changed the arrays.
  let stepsLeft = corners.length;
  for (let face = 0; face < count; face++) {
    let k = vertexStarts[face + 1] % 3;
    let start = vertexStarts[face + 1] - k;
    const lowest = corners[start + k];
    for (let vertex = lowest; vertex !== lowest || length === vertexStarts[face]; vertex = corners[start + k]) {
      if (stepsLeft-- === 0) {
        throw invalidInput("The hull's simplices or neighbors were changed. Copy an array before you change it.");
      }
      const neighbor = neighbors[start + after(after(k))];
      if (faceOf[neighbor] === face) {
        start = 3 * neighbor;
        k = +(corners[start + 1] === vertex) + 2 * +(corners[start + 2] === vertex);
      } else {
        vertices[length] = vertex;
        beyond[length++] = faceOf[neighbor];
        k = after(k);
      }
    }
    vertexStarts[face + 1] = length;
  }
}
