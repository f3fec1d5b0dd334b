// Copies the kept triangles of a finished triangulation, and its points, into the caller's numbering.
import type { Cloud } from '../points/cloud.js';
import { DROPPED, type Constrained } from './constrained.js';
import { nameOf, type VertexNumbering } from './numbering.js';
import { GOOD, type Criteria } from './refine/criteria.js';
import type { Vertices } from './vertices.js';

export interface KeptTriangles {
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly segmentAt: Int32Array;
  readonly regionOf: Int32Array;
}

export function newTriangles(count: number): KeptTriangles {
  return {
    simplices: new Uint32Array(3 * count),
    neighbors: new Int32Array(3 * count),
    segmentAt: new Int32Array(3 * count),
    regionOf: new Int32Array(count),
  };
}

/** The triangles keep the order of their slots. The mesh's labels are replaced by their numbers. */
export function keptTriangles(
  { mesh, chains }: Constrained,
  { names, representative }: VertexNumbering,
): KeptTriangles {
  const triangles = newTriangles(countKept(mesh.labels, mesh.count));
  const { simplices, neighbors, segmentAt, regionOf } = triangles;
  const { corners, neighbors: links, marks, labels } = mesh;
  // Until a triangle is copied, its first entry of `neighbors` holds its slot.
  numberKept(labels, regionOf, neighbors);
  for (let to = 0; to < simplices.length;) {
    for (let at = 3 * neighbors[to], end = to + 3; to < end; at++, to++) {
      simplices[to] = nameOf(corners[at], names, representative.length);
      neighbors[to] = labels[links[at] >> 2];
      segmentAt[to] = chains.lowestSegment(marks[at]);
    }
  }
  return triangles;
}

function countKept(labels: Int32Array, slotCount: number): number {
  let count = 0;
  for (let slot = 0; slot < slotCount; slot++) count += +(labels[slot] !== DROPPED);
  return count;
}

/** Every slot is stored, but only a kept one is counted. That needs no branch, which could not be predicted. */
function numberKept(labels: Int32Array, regionOf: Int32Array, neighbors: Int32Array): void {
  for (let slot = 0, triangle = 0; triangle < regionOf.length; slot++) {
    const isKept = +(labels[slot] !== DROPPED);
    regionOf[triangle] = labels[slot];
    neighbors[3 * triangle] = slot;
    labels[slot] = triangle | (isKept - 1);
    triangle += isKept;
  }
}

/** The kept triangles that miss the criteria, by their numbers among the kept. */
export function skinnyTriangles({ mesh }: Constrained, criteria: Criteria): Uint32Array {
  const skinny: number[] = [];
  for (let slot = 0, triangle = 0; slot < mesh.count; slot++) {
    if (criteria.faultOf(slot) !== GOOD) skinny.push(triangle);
    triangle += +(mesh.labels[slot] !== DROPPED);
  }
  return Uint32Array.from(skinny);
}

/** The caller's points, and then the added vertices on their true axes. */
export function allPoints(
  { coordinates, dimension, count }: Cloud,
  vertices: Vertices,
  axes: readonly number[],
): Float64Array {
  const { xy, heights, inputCount } = vertices;
  if (vertices.count === inputCount) return coordinates;
  const points = new Float64Array((count + vertices.count - inputCount) * dimension);
  points.set(coordinates);
  for (let vertex = inputCount, at = coordinates.length; vertex < vertices.count; vertex++, at += dimension) {
    points[at + axes[0]] = xy[2 * vertex];
    points[at + axes[1]] = xy[2 * vertex + 1];
    if (heights && dimension === 3) points[at + axes[2]] = heights[vertex];
  }
  return points;
}

/** The caller's heights, and then those of the added vertices. */
export function allHeights(given: Float64Array, { heights, inputCount, count }: Vertices): Float64Array {
  const all = new Float64Array(given.length + count - inputCount);
  all.set(given);
  if (heights) all.set(heights.subarray(inputCount, count), given.length);
  return all;
}
