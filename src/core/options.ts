// The options that all calls share, and their checks.
import { describe, HullError } from '../../predicates/error.js';

export const MAX_DIMENSION = 32;

export type Mode = 'exact' | 'merged';

export type Tolerance = ModeOptions['tolerance'];

/** The options that hulls, Delaunay triangulations, Voronoi diagrams and halfspace intersections share. */
export interface ModeOptions {
  /**
   * `'exact'`, the default, takes the coordinates as they are and rounds no decision. `'merged'` joins what is flat
   * within round-off and the `tolerance`.
   */
  readonly mode?: Mode;
  /** The number of coordinates of a point, 1 to 32. Needed only for flat input. */
  readonly dimension?: number;
  /**
   * In merged mode, the input's own error as a distance; 0 by default. `'auto'` reads it from coordinates that were
   * rounded to 32-bit floats or to decimals, and the result's `tolerance` is the number that was chosen.
   */
  readonly tolerance?: number | 'auto';
}

export interface HullOptions extends ModeOptions {
  /**
   * A limit on memory: past it, the call throws a `HullError` with the code `'LIMIT'`. It counts simplices, such as
   * triangles in 3-d, and not the result's `facets`: a cube has 6 facets and needs 12. Only where a hull above 3-d is
   * built without simplices does it count facets. The default keeps a call under about 4 GB.
   */
  readonly maxFacets?: number;
}

/** Checks the shared options, and that there is none but those and the `others`. */
export function checkModeOptions(options: ModeOptions, others: readonly string[] = []): void {
  checkOptionNames(options, ['mode', 'dimension', 'tolerance', ...others]);
  const { mode, dimension, tolerance } = options;
  if (mode !== undefined && mode !== 'exact' && mode !== 'merged') throw badOption('mode', mode, "'exact' or 'merged'");
  checkDimension(dimension);
  if (tolerance === undefined) return;
  if (tolerance !== 'auto' && !(Number.isFinite(tolerance) && tolerance >= 0)) {
    throw badOption('tolerance', tolerance, "a finite distance of 0 or more, or 'auto'");
  }
  if (tolerance !== 0 && mode !== 'merged') {
    throw new HullError(
      'INVALID_OPTION',
      "Exact mode has no tolerance. Set mode to 'merged', or leave the tolerance out.",
    );
  }
}

export function checkHullOptions(options: HullOptions): void {
  checkModeOptions(options, ['maxFacets']);
  checkLimitOption('maxFacets', options.maxFacets);
}

/** Checks the options of a call that has only the exact mode. */
export function checkExactOptions(options: Pick<HullOptions, 'dimension' | 'maxFacets'>): void {
  checkOptionNames(options, ['dimension', 'maxFacets']);
  checkHullOptions(options);
}

export function checkLimitOption(name: string, limit: number | undefined, least = 1): void {
  if (limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit >= least)) return;
  throw badOption(name, limit, `a whole number of at least ${least}, or Infinity`);
}

export function checkOptionNames(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new HullError(
      'INVALID_OPTION',
      `The options are ${describe(options)}. Pass an object, which may hold ${known.join(', ')}.`,
    );
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw new HullError('INVALID_OPTION', `There is no option ${JSON.stringify(name)}. Use ${known.join(', ')}.`);
  }
}

export function checkDimension(dimension: number | undefined): void {
  if (dimension === undefined || (Number.isInteger(dimension) && dimension >= 1 && dimension <= MAX_DIMENSION)) return;
  throw badOption('dimension', dimension, `a whole number from 1 to ${MAX_DIMENSION}`);
}

export function badOption(name: string, value: unknown, expected: string): HullError {
  return new HullError('INVALID_OPTION', `The option ${name} is ${describe(value)}. It must be ${expected}.`);
}

/**
 * A simplex takes about 16 bytes for each dimension and 16 more, in arrays that are copied as they double. From 14-d up
 * its time, which grows as d³, is the tighter limit: a hull that explodes should say so soon. A thick one costs thrice.
 */
export function defaultMaxFacets(dimension: number, mode: Mode = 'exact'): number {
  const most = Math.min(4e9 / (64 * (dimension + 1)), 1e10 / (dimension * dimension * dimension));
  return Math.floor(mode === 'exact' ? most : most / 3);
}
