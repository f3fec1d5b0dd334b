// Puts the edges of a thick hull of rank 2 in order around it.
import { polygonBoundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import type { Draft } from './draft.js';
import type { Incidence } from './incidence.js';
import type { ThickHull } from './merger.js';

/** The edges of a hull of rank 2, counter-clockwise on the two axes that show it largest, from its least vertex. */
export function draftRing({ mesh, planes: { cloud } }: ThickHull, { facets, faceOf }: Incidence): Draft {
  const { coordinates, dimension } = cloud;
  const pointAt = (ridge: number): number => mesh.surface.corners[ridge ^ 1];
  const starts = new Int32Array(facets.length + 1);
  // An edge's start is the ridge opposite the second corner of its first simplex, and its end is opposite a first one.
  const ends = new Int32Array(2 * facets.length);
  facets.forEach((facet, face) => {
    for (const ridge of mesh.ridgesOf(facet)) ends[2 * face + 1 - (ridge & 1)] = ridge;
    starts[face + 1] = 2 * face + 2;
  });
  const [x, y, area] = dimension === 2 ? [0, 1, 1] : largestProjection(cloud, ends.map(pointAt));
  const turn = area < 0 ? 1 : 0;
  const vertices = { starts, items: new Int32Array(ends.length) };
  const neighbors = { starts, items: new Int32Array(ends.length) };
  for (let at = 0; at < ends.length; at++) {
    vertices.items[at ^ turn] = pointAt(ends[at]);
    neighbors.items[at ^ turn ^ 1] = faceOf[mesh.across(ends[at])];
  }
  const precedes = (face: number, other: number): boolean => {
    const [a, b] = [vertices.items[2 * face] * dimension, vertices.items[2 * other] * dimension];
    return (coordinates[a + x] - coordinates[b + x] || coordinates[a + y] - coordinates[b + y]) < 0;
  };
  let face = facets.reduce((least, _, other) => (precedes(other, least) ? other : least), 0);
  const ring = new Int32Array(facets.length);
  for (let i = 0; i < ring.length; i++, face = neighbors.items[2 * face]) ring[i] = vertices.items[2 * face];
  return { boundary: polygonBoundary(ring), vertices, neighbors, crowded: [] };
}

/** Two axes, and twice the signed area that some edges, two points each, enclose on them. */
function largestProjection({ coordinates, dimension }: Cloud, edges: Int32Array): number[] {
  const along = (at: number, axis: number): number =>
    coordinates[edges[at] * dimension + axis] - coordinates[edges[0] * dimension + axis];
  let largest = [0, 1, 0];
  for (let y = 1; y < dimension; y++) {
    for (let x = 0; x < y; x++) {
      let area = 0;
      for (let at = 0; at < edges.length; at += 2) {
        area += along(at, x) * along(at + 1, y) - along(at, y) * along(at + 1, x);
      }
      if (Math.abs(area) > Math.abs(largest[2])) largest = [x, y, area];
    }
  }
  return largest;
}
