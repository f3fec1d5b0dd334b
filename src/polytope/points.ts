// What the builders of whole facets need to know of a cloud, in either mode.
import type { Polytope } from '../core/boundary.js';
import type { Cloud } from '../points/cloud.js';
import { PointLookup } from '../points/point-lookup.js';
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
  const { points, degrees } = graph;
  const lookup = new PointLookup(cloud);
  const vertexAt = new Map<number, number>();
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (degrees[vertex] === 0) continue;
    lookup.add(points[vertex]);
    vertexAt.set(points[vertex], vertex);
  }
  for (let point = 0; point < cloud.count; point++) {
    const vertex = vertexAt.get(lookup.find(cloud.coordinates, point * cloud.dimension));
    if (vertex !== undefined) points[vertex] = Math.min(points[vertex], point);
  }
  return graph.toPolytope(rank);
}
