// The options that ask for a hull of few vertices, and their checks.
import { HullError } from '../../../predicates/error.js';
import { badOption, type HullOptions, type Mode } from '../../core/options.js';
import type { ExactHull, Hull } from '../../hull/types.js';

/** Give one of `distance` and `maxVertices`. */
export interface BudgetOptions {
  /** How far outside the hull a point may be left, or how far a cover may stand out. 0 asks for the whole hull. */
  readonly distance?: number;
  /** A budget: the hull gets at most this many vertices, and `error` tells how near that comes. */
  readonly maxVertices?: number;
  /** Whether the hull must contain every point. Its vertices are then new corners, and not the caller's points. */
  readonly cover?: boolean;
}

/** Give one of `distance` and `maxVertices`. */
export interface ApproximateOptions<InMode extends Mode = 'exact'> extends BudgetOptions, HullOptions {
  /** `'exact'`, the default, or `'merged'`, which unites the faces that are flat within `tolerance`. */
  readonly mode?: InMode;
}

/** The options once `'auto'` has been replaced by a distance. */
export type ResolvedOptions = ApproximateOptions<Mode> & { readonly tolerance?: number };

export interface ApproximateHull<Result extends Hull = ExactHull> {
  /**
   * The hull of some of the points, whose indices refer to all of them. A cover's indices count its own `coordinates`.
   */
  readonly hull: Result;
  /**
   * In real arithmetic, no point is further than this from the hull of the vertices. For a cover, no point of that hull
   * is further than this from the true hull.
   */
  readonly error: number;
}

export const BUDGET_NAMES = ['distance', 'maxVertices', 'cover'];

export function checkBudget({ distance, maxVertices, cover }: BudgetOptions): void {
  if (cover !== undefined && typeof cover !== 'boolean') throw badOption('cover', cover, 'true or false');
  if ((distance === undefined) === (maxVertices === undefined)) {
    const found = distance === undefined ? 'neither' : 'both';
    throw new HullError(
      'INVALID_OPTION',
      `An approximate hull takes one of the options distance and maxVertices, and was given ${found}. Give just one.`,
    );
  }
  if (distance !== undefined && !(Number.isFinite(distance) && distance >= 0)) {
    throw badOption('distance', distance, 'a finite distance of 0 or more');
  }
  if (maxVertices !== undefined && !(Number.isInteger(maxVertices) && maxVertices >= 1)) {
    throw badOption('maxVertices', maxVertices, 'a whole number of at least 1');
  }
}

/**
 * The tolerances to try in turn, where merging at the caller's own would break the promise of a distance or a cover.
 */
export const tolerancesUpTo = (tolerance: number): number[] =>
  tolerance > 0 ? [1, 1 / 4, 1 / 16, 1 / 256, 0].map((share) => share * tolerance) : [0];
