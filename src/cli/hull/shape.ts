// Makes the hull of some points as the flags ask: whole, cut by halfspaces, within a budget, or both.
import { convexHull } from '../../hull/convex-hull.js';
import type { Hull } from '../../hull/types.js';
import { approximateFor } from '../../io/write/approximate-for.js';
import type { WriteFormat } from '../../io/write/write-hull.js';
import { clip } from '../../solids/cuts/clip.js';
import { hasBudget } from '../../toolbox/approximate/has-budget.js';
import { modeOptions } from '../mode.js';
import type { HullFlags } from './flags.js';

export interface MadeHull {
  readonly hull: Hull;
  /** The input's index of each point that the hull was made from, if that was not all of them. Null for new corners. */
  readonly indices?: readonly number[] | null;
  readonly error?: number;
  /** On what a written file would not hold. */
  readonly notes?: readonly string[];
}

/** The cut comes first, so that the budget holds for what is written. */
export function makeHull(
  points: Float64Array,
  dimension: number,
  flags: HullFlags,
  format?: WriteFormat,
  rows?: number[][],
): MadeHull {
  const { maxFacets, maxVertices, distance, cover } = flags;
  const options = { ...modeOptions(flags), dimension, maxFacets };
  if (rows) {
    const cut = clip(convexHull(points, { dimension, maxFacets }), rows);
    if (!hasBudget(flags) && !flags.tolerance) return { hull: cut, indices: null };
    // The corners of a cut are rounded, so that only merged mode finds its faces flat.
    return { ...makeHull(cut.coordinates, dimension, { ...flags, mode: 'merged' }, format), indices: null };
  }
  if (!hasBudget(flags)) return { hull: convexHull(points, options) };
  const approximate = approximateFor(format, points, { ...options, maxVertices, distance, cover });
  return { ...approximate, indices: cover ? null : undefined };
}
