// Finds the vertices where planes meet that are parallel but for round-off. Merged mode takes them for rays.
//
// A direction is a near ray if it leaves no facet more steeply than RAY_SLOPE. A remote vertex is replaced by one
// that runs along all its rows, since those rows then fix no point.
//
// From the centre of a ball of radius r within a polytope of diameter D, every direction meets a facet at
// a slope of at least r / D. So a polytope with r / D > RAY_SLOPE has no near ray, and stays bounded.
import { range } from '../core/arrays.js';
import { listAt } from '../core/lists.js';
import { roundoffOf } from '../points/roundoff.js';
import { norm, normalize, rejectFrom } from '../points/vectors.js';
import { toUnit } from './angular-order.js';
import { widestBasis } from './basis.js';
import type { Polyhedron } from './polyhedron.js';
import { RAY_SLOPE, type UnitPlanes } from './unit-planes.js';

/**
 * A vertex this many times further from a point than any plane comes from nearly parallel planes, and sets no scale.
 */
export const REMOTE = 2 ** 10;
/** Normals that are this far from each other's span fix a direction well within RAY_SLOPE. */
const CLEAR_ANGLE = 2 ** -4;

/** The near ray of each remote vertex that has one, the furthest first. The `equalities` hold every vertex. */
export function remoteVertices(
  { vertices, rowsAt, facets }: Polyhedron,
  planes: UnitPlanes,
  equalities: readonly number[],
): Map<number, Float64Array> {
  const { dimension } = planes;
  const all = range(vertices.length / dimension);
  const pointOf = (vertex: number): Float64Array => vertices.subarray(vertex * dimension, (vertex + 1) * dimension);
  const gapOf = (vertex: number, point: Float64Array): number => {
    let gap = 0;
    for (let k = 0; k < dimension; k++) gap = Math.max(gap, Math.abs(vertices[vertex * dimension + k] - point[k]));
    return gap;
  };
  const origin = new Float64Array(dimension);
  const first = all.reduce((best, vertex) => (gapOf(vertex, origin) < gapOf(best, origin) ? vertex : best));
  const nearest = pointOf(first);
  const depth = facets.reduce((most, row) => Math.max(most, -planes.height(row, nearest)), 0);
  const least = REMOTE * (depth + roundoffOf({ min: [...nearest], max: [...nearest] }));
  const far = all.filter((vertex) => gapOf(vertex, nearest) > least);
  const remote = new Map<number, Float64Array>();
  if (far.length === 0) return remote;

  // The furthest vertices fix their directions best, and the others share those where they can.
  const known: Float64Array[] = [];
  for (const vertex of far.sort((a, b) => gapOf(b, nearest) - gapOf(a, nearest))) {
    const own = [...listAt(rowsAt, vertex), ...equalities];
    const away = pointOf(vertex).map((value, k) => value - nearest[k]);
    const same = known.find((ray) => own.every((row) => runsAlong(planes, row, ray)));
    const ray = same ?? nearRay(planes, toUnit(away), own, facets);
    if (ray) remote.set(vertex, ray);
    if (ray && !same) known.push(ray);
  }
  return remote;
}

const runsAlong = (planes: UnitPlanes, row: number, direction: Float64Array): boolean =>
  Math.abs(planes.slope(row, direction)) <= RAY_SLOPE;

/** Turns a unit vector along some rows, and along each facet that it would leave. Null if that turns it far. */
function nearRay(
  planes: UnitPlanes,
  guess: Float64Array,
  own: number[],
  facets: readonly number[],
): Float64Array | null {
  const { dimension, normals } = planes;
  const { units } = widestBasis(normals, dimension, own, dimension, CLEAR_ANGLE);
  while (units.length < dimension) {
    const ray = rejectFrom(guess.slice(), units);
    if (norm(ray) < 1 / 2) break;
    normalize(ray);
    const crossed =
      own.find((row) => !runsAlong(planes, row, ray)) ?? facets.find((row) => planes.slope(row, ray) > RAY_SLOPE);
    if (crossed === undefined) return ray;
    units.push(normalize(rejectFrom(planes.normal(crossed).slice(), units)));
  }
  return null;
}
