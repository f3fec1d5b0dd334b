// Makes the hull of some points as the flags ask: whole, cut by halfspaces, within a budget, or both.
import { convexHull } from '../../hull/convex-hull.js';
import type { Hull } from '../../hull/types.js';
import type { WriteFormat } from '../../io/write/write-hull.js';
import { Cloud } from '../../points/cloud.js';
import { findFlat } from '../../points/flat.js';
import { openPoints } from '../../points/source.js';
import { clip } from '../../solids/cuts/clip.js';
import { approximateHull } from '../../toolbox/approximate/approximate-hull.js';
import { coveringHull } from '../../toolbox/approximate/cover/cover.js';
import { SINGLES } from '../../toolbox/approximate/cover/frame.js';
import { modeOptions } from '../mode.js';
import { hasBudget, type HullFlags } from './flags.js';

export interface MadeHull {
  readonly hull: Hull;
  /** The input's index of each point that the hull was made from, if that was not all of them. Null for new corners. */
  readonly indices?: readonly number[] | null;
  readonly error?: number;
}

const SINGLE_FORMATS: readonly (WriteFormat | undefined)[] = ['stl', 'glb', 'gltf'];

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
  const budgeted = { ...options, maxVertices, distance, cover };
  // Such a cover still holds every point once it is written.
  if (cover && SINGLE_FORMATS.includes(format) && suitsSingles(new Cloud(points, dimension), distance)) {
    return { ...coveringHull(openPoints(points, dimension), budgeted, SINGLES), indices: null };
  }
  return { ...approximateHull(points, budgeted), indices: cover ? null : undefined };
}

/**
 * 32-bit floats are too coarse far from the origin, near the ends of their range, and for a very small distance. A flat
 * cover would have to be a solid in them.
 */
function suitsSingles(cloud: Cloud, distance = Infinity): boolean {
  const { min, max, dimension } = cloud;
  const size = Math.max(...min.map((low, axis) => max[axis] - low));
  const reach = Math.max(...min.map((low, axis) => Math.max(-low, max[axis])));
  const isInRange = size > 2 ** -100 && size < 2 ** 100;
  return isInRange && reach <= 16 * size && distance > 2 ** -16 * reach && findFlat(cloud).rank === dimension;
}
