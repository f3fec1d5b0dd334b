// What the builders of whole facets need to know of a cloud, in either mode.
import type { Polytope } from '../core/boundary.js';
import type { Cloud } from '../points/cloud.js';
import type { FacetGraph } from './facet-graph.js';
import { lexicographicOrder } from './lexicographic.js';

/** Coordinates that differ by less than this share of the extent count as equal for the order. */
const FINEST_STEP = 2 ** -30;

/** The points in lexicographic order, with `rank + 1` that span their flat in front. Noise does not break a tie. */
export function sweepOrder(
  { coordinates, dimension, count, min, max }: Cloud,
  rank: number,
  noise: number,
): Int32Array | null {
  const rows = new Float64Array(count * (dimension + 1)).fill(1);
  for (let axis = 0; axis < dimension; axis++) {
    const halfExtent = Math.max(max[axis] / 2 - min[axis] / 2, 2 ** 14 * noise, Number.MIN_VALUE);
    for (let point = 0; point < count; point++) {
      const share = (coordinates[point * dimension + axis] / 2 - min[axis] / 2) / halfExtent;
      rows[point * (dimension + 1) + axis] = Math.round(share / FINEST_STEP) * FINEST_STEP;
    }
  }
  return lexicographicOrder(rows, dimension + 1, rank + 1);
}

/** A finished graph as a polytope, with each vertex at the lowest of the points that are equal to it. */
export function polytopeOf(graph: FacetGraph, cloud: Cloud, rank: number): Polytope {
  const { coordinates, dimension, count } = cloud;
  const { points, degrees } = graph;
  // Equal points have equal sums, and other points seldom do. Adding to 0 turns −0 into 0.
  const keyOf = (point: number): number => {
    let sum = 0;
    for (let k = 0; k < dimension; k++) sum += coordinates[point * dimension + k] * (Math.sqrt(k * k * k + 2) % 1);
    return sum;
  };
  const byKey = new Map<number, number[]>();
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (degrees[vertex] === 0) continue;
    const key = keyOf(points[vertex]);
    if (!byKey.get(key)?.push(vertex)) byKey.set(key, [vertex]);
  }
  for (let point = 0; point < count; point++) {
    for (const vertex of byKey.get(keyOf(point)) ?? []) {
      if (point < points[vertex] && cloud.equal(point, points[vertex])) points[vertex] = point;
    }
  }
  return graph.toPolytope(rank);
}
