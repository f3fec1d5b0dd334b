// The options of the parallel calls, and their checks.
import { badOption, checkHullOptions, checkOptionNames, type HullOptions, type Mode } from '../core/options.js';
import { hasBudget } from '../toolbox/approximate/has-budget.js';
import {
  BUDGET_NAMES,
  checkBudget,
  type ApproximateOptions,
  type BudgetOptions,
} from '../toolbox/approximate/options.js';

export interface ParallelOptions extends HullOptions, BudgetOptions {
  /** Aborting stops the call's workers at once, and rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called as work finishes, and last with `done === total`. It counts clouds, or the steps of one cloud. */
  readonly onProgress?: (done: number, total: number) => void;
  /** The most workers for this call. By default, and at most, one for each core. */
  readonly workers?: number;
}

/** Checks all the options, and returns those that the workers need. */
export function hullOptionsOf(options: ParallelOptions): ApproximateOptions<Mode> {
  checkOptionNames(options, [
    'mode',
    'dimension',
    'tolerance',
    'maxFacets',
    'signal',
    'onProgress',
    'workers',
    ...BUDGET_NAMES,
  ]);
  const { signal, onProgress, workers, distance, maxVertices, cover, ...hullOptions } = options;
  checkHullOptions(hullOptions);
  if (hasBudget(options)) checkBudget(options);
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw badOption('signal', signal, "an AbortController's signal");
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw badOption('onProgress', onProgress, 'a function of (done, total)');
  }
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1)) {
    throw badOption('workers', workers, 'a whole number of at least 1');
  }
  return hasBudget(options) ? { ...hullOptions, distance, maxVertices, cover } : hullOptions;
}
