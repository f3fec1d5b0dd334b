// Makes the hull of some points as the flags ask: whole, cut by halfspaces, within a budget, or both.
import { convexHull } from '../../hull/convex-hull.js';
import type { Hull } from '../../hull/types.js';
import { clip } from '../../solids/cuts/clip.js';
import { approximateHull } from '../../toolbox/approximate/approximate-hull.js';
import { modeOptions } from '../mode.js';
import { hasBudget, type HullFlags } from './flags.js';

export interface MadeHull {
  readonly hull: Hull;
  /** The input's index of each point that the hull was made from, if that was not all of them. Null for new corners. */
  readonly indices?: readonly number[] | null;
  readonly error?: number;
}

/** The cut comes first, so that the budget holds for what is written. */
export function makeHull(points: Float64Array, dimension: number, flags: HullFlags, rows?: number[][]): MadeHull {
  const { maxFacets, maxVertices, distance, cover } = flags;
  const options = { ...modeOptions(flags), dimension, maxFacets };
  if (rows) {
    const cut = clip(convexHull(points, { dimension, maxFacets }), rows);
    if (!hasBudget(flags) && !flags.tolerance) return { hull: cut, indices: null };
    // The corners of a cut are rounded, so that only merged mode finds its faces flat.
    return { ...makeHull(cut.coordinates, dimension, { ...flags, mode: 'merged' }), indices: null };
  }
  if (!hasBudget(flags)) return { hull: convexHull(points, options) };
  return {
    ...approximateHull(points, { ...options, maxVertices, distance, cover }),
    indices: cover ? null : undefined,
  };
}
