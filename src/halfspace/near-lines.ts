// Finds the directions that run along every plane but for round-off. Merged mode takes them for lines.
//
// Every line of the set crosses the flat where some coordinates are zero. With those entries of the rows made zero, the
// set has the same cut there and exact lines along those axes. That cut is then moved along the near lines instead.
import { range } from '../core/arrays.js';
import { identity, normalize, rejectFrom } from '../points/vectors.js';
import { rejectRows, widestBasis } from './basis.js';
import type { Figure } from './polyhedron.js';
import { RAY_SLOPE, type UnitPlanes } from './unit-planes.js';

export interface NearLines {
  /** Orthonormal. */
  readonly units: Float64Array[];
  /** As many axes, which are the nearest to their span. */
  readonly axes: number[];
}

/** This many rows usually span the space, which spares a look at the rest. */
const FEW_ROWS = 128;

export function nearLines({ dimension, count, normals }: UnitPlanes): NearLines {
  const spanOfFirst = (some: number): Float64Array[] =>
    widestBasis(normals, dimension, range(some), dimension, RAY_SLOPE).units;
  let span = spanOfFirst(Math.min(count, FEW_ROWS));
  if (span.length < dimension && count > FEW_ROWS) span = spanOfFirst(count);
  if (span.length === dimension) return { units: [], axes: [] };
  const rests = identity(dimension);
  for (const unit of span) rejectRows(rests, dimension, unit);
  const { units, rows } = widestBasis(rests, dimension, range(dimension), dimension - span.length);
  return { units, axes: rows };
}

/** The rows with no entry on the lines' axes. */
export const withoutAxes = (values: Float64Array, width: number, { axes }: NearLines): Float64Array =>
  values.map((value, at) => (axes.includes(at % width) ? 0 : value));

/** Gives the figure of those rows the near lines in place of its own, and cuts it across them through the origin. */
export function alongLines(figure: Figure, { units }: NearLines): Figure {
  const dimension = units[0].length;
  const vertices = figure.vertices.slice();
  const rays = figure.rays.slice();
  for (let at = 0; at < vertices.length; at += dimension) rejectFrom(vertices.subarray(at, at + dimension), units);
  for (let at = 0; at < rays.length; at += dimension) normalize(rejectFrom(rays.subarray(at, at + dimension), units));
  const lines = new Float64Array(units.flatMap((unit) => [...unit]));
  const { rank, rowsAt, generatorsOn, facets } = figure;
  return { rank, vertices, rays, lines, rowsAt, generatorsOn, facets, rings: () => [], volume: () => figure.volume() };
}
