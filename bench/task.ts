// Describes what a worker is asked to time.
import { convexHull, delaunay, type Points } from 'hullwright';
import { toTriples } from './clouds.js';

/** `facets` is an exact hull whose lazy `facets` are read too, and `scalar` one whose worker has no WebAssembly. */
export type Job = 'exact' | 'facets' | 'scalar' | 'merged' | 'delaunay';

export const SHAPES = {
  Float64Array: (cloud: Float64Array): Points => cloud,
  Float32Array: (cloud: Float64Array): Points => new Float32Array(cloud),
  tuples: (cloud: Float64Array): Points => toTriples(cloud),
  objects: (cloud: Float64Array): Points => toTriples(cloud).map(([x, y, z]) => ({ x, y, z })),
};

/** The form in which hullwright is given the points. */
export type Shape = keyof typeof SHAPES;

export function perform(job: Job, points: Points, dimension: number): ReturnType<typeof convexHull | typeof delaunay> {
  if (job === 'delaunay') return delaunay(points, { dimension });
  const hull = convexHull(points, { dimension, mode: job === 'merged' ? 'merged' : 'exact' });
  if (job === 'facets' && hull.facets.length === 0) throw new Error('The hull has no facets.');
  return hull;
}
