// Grades a library's hull against the points.
import { convexHull, verify, type ExactHull } from 'hullwright';
import { splitClouds } from '../../clouds.js';

/** Null for no answer. `error` is in units of the cloud's size. */
export type Grade = { readonly exact: boolean; readonly error: number } | null;

/**
 * An answer is exact if it is closed, convex and holds every point. Extra vertices within a face, flat simplices and
 * a boundary that faces inward throughout are conventions, not errors.
 */
export function grade(simplices: number[] | null, points: Float64Array, dimension: number): Grade {
  if (!simplices?.length) return null;
  const mirrored = simplices.map((_, at) => simplices[at % dimension > 1 ? at : at + 1 - 2 * (at % dimension)]);
  const exact = [simplices, mirrored].some((claim) =>
    verify({ dimension, simplices: claim }, points).faults.every(
      ({ kind }) => kind === 'not-extreme' || kind === 'flat',
    ),
  );
  return { exact, error: exact ? 0 : errorOf(simplices, normalised(points, dimension), dimension) };
}

/** Moved to the origin and scaled to size 1, so that distances of round-off size can be measured. */
function normalised(points: Float64Array, dimension: number): Float64Array[] {
  const moved = points.map((value, at) => value - points[at % dimension]);
  const size = moved.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return splitClouds(
    moved.map((value) => value / size),
    dimension,
  );
}

/** The greater of how far a point lies beyond the hull of the vertices, and how deep a simplex's centre lies. */
function errorOf(simplices: number[], points: Float64Array[], dimension: number): number {
  const claimed = convexHull([...new Set(simplices)].map((index) => points[index]));
  const truth = convexHull(points);
  let error = points.reduce((most, point) => Math.max(most, heightOver(claimed, point)), 0);
  for (let at = 0; at < simplices.length; at += dimension) {
    const corners = simplices.slice(at, at + dimension).map((index) => points[index]);
    const centre = corners[0].map((_, k) => corners.reduce((sum, corner) => sum + corner[k], 0) / dimension);
    error = Math.max(error, -heightOver(truth, centre));
  }
  return error;
}

function heightOver({ facets, equalities }: ExactHull, point: Float64Array): number {
  const over = ({ normal, offset }: ExactHull['equalities'][number]): number =>
    normal.reduce((height, entry, k) => height + entry * point[k], offset);
  return Math.max(...facets.map(over), ...equalities.map((plane) => Math.abs(over(plane))));
}
