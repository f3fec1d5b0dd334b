// Puts the edges of a thick hull of rank 2 in order around it.
import { polygonBoundary, type Boundary } from '../../core/boundary.js';
import { joinLists, type Lists } from '../../core/lists.js';
import type { Cloud } from '../../points/cloud.js';
import type { ThickHull } from './merger.js';

/** The edges of a hull of rank 2, counter-clockwise on the two axes that show it largest, from its least vertex. */
export function draftRing(
  { mesh, planes: { cloud } }: ThickHull,
  facets: readonly number[],
  faceOf: Int32Array,
): { boundary: Boundary; vertices: Lists; neighbors: Lists } {
  const { coordinates, dimension } = cloud;
  const pointAt = (ridge: number): number => mesh.surface.corners[ridge ^ 1];
  // An edge's start is the ridge opposite the second corner of its first simplex.
  const ends = facets.map((facet) => mesh.ridgesOf(facet).sort((a, b) => (b & 1) - (a & 1)));
  const [x, y, area] = dimension === 2 ? [0, 1, 1] : largestProjection(cloud, ends.flat().map(pointAt));
  if (area < 0) for (const pair of ends) pair.reverse();

  const vertices = joinLists(facets.length, (face) => ends[face].map(pointAt));
  const neighbors = joinLists(facets.length, (face) => [1, 0].map((end) => faceOf[mesh.across(ends[face][end])]));
  const precedes = (face: number, other: number): boolean => {
    const [a, b] = [vertices.items[2 * face] * dimension, vertices.items[2 * other] * dimension];
    return (coordinates[a + x] - coordinates[b + x] || coordinates[a + y] - coordinates[b + y]) < 0;
  };
  let face = facets.reduce((least, _, other) => (precedes(other, least) ? other : least), 0);
  const ring = new Int32Array(facets.length);
  for (let i = 0; i < ring.length; i++, face = neighbors.items[2 * face]) ring[i] = vertices.items[2 * face];
  return { boundary: polygonBoundary(ring), vertices, neighbors };
}

/** Two axes, and twice the signed area that some edges, two points each, enclose on them. */
function largestProjection({ coordinates, dimension }: Cloud, edges: readonly number[]): number[] {
  const along = (at: number, axis: number): number =>
    coordinates[edges[at] * dimension + axis] - coordinates[edges[0] * dimension + axis];
  let largest = [0, 1, 0];
  for (let y = 1; y < dimension; y++) {
    for (let x = 0; x < y; x++) {
      let area = 0;
      for (let at = 0; at < edges.length; at += 2)
        area += along(at, x) * along(at + 1, y) - along(at, y) * along(at + 1, x);
      if (Math.abs(area) > Math.abs(largest[2])) largest = [x, y, area];
    }
  }
  return largest;
}
