// Makes clouds whose hulls have a chosen number of vertices.
import { convexHull } from 'hullwright';
import { generatePoints } from 'hullwright/testing';

/** The other points are this much nearer the middle of the hull than its boundary is. */
const DEPTH = 1e-9;

/**
 * `count` points in random order, of which `vertexCount` on a sphere are the hull's vertices. The others lie just
 * under its facets, where no algorithm can discard them early.
 */
export function shell(count: number, vertexCount: number, dimension: number): number[][] {
  const sphere = generatePoints('sphere', vertexCount, { dimension });
  const vertices = Array.from({ length: vertexCount }, (_, i) => [...sphere.slice(i * dimension, (i + 1) * dimension)]);
  const { simplices } = convexHull(vertices);
  const middle = blend(vertices, new Array<number>(vertexCount).fill(1));
  const uniform = generatePoints('cube', count * (dimension + 1), { dimension: 1, seed: 2 }).map((x) => x + 0.5);
  const points = [...vertices];
  for (let i = vertexCount; i < count; i++) {
    const at = (i * dimension) % simplices.length;
    const corners = Array.from(simplices.subarray(at, at + dimension), (vertex) => vertices[vertex]);
    const weights = [...uniform.subarray(count + i * dimension, count + (i + 1) * dimension)];
    points.push(blend([blend(corners, weights), middle], [1, DEPTH]));
  }
  return [...points.keys()].sort((a, b) => uniform[a] - uniform[b]).map((i) => points[i]);
}

function blend(points: number[][], weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  return points[0].map((_, axis) => points.reduce((sum, point, i) => sum + point[axis] * weights[i], 0) / total);
}
