// What the builders of whole facets need to know of a cloud, in either mode.
import type { Polytope } from '../core/boundary.js';
import type { Cloud } from '../points/cloud.js';
import type { FacetGraph } from './facet-graph.js';

/** Each point with its coordinates scaled to between 0 and 1, and a 1 appended. No axis is flat. */
export function boxRows({ coordinates, dimension, count, min, max }: Cloud): Float64Array {
  const rows = new Float64Array(count * (dimension + 1)).fill(1);
  for (let axis = 0; axis < dimension; axis++) {
    const halfExtent = max[axis] / 2 - min[axis] / 2;
    for (let point = 0; point < count; point++) {
      rows[point * (dimension + 1) + axis] = (coordinates[point * dimension + axis] / 2 - min[axis] / 2) / halfExtent;
    }
  }
  return rows;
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
