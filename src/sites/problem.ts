// Decides which sites are triangulated, and in which flat. The builder and `verify` both start from this.
import type { Mode } from '../core/options.js';
import type { Cloud } from '../points/cloud.js';
import { findFlat, type Flat } from '../points/flat.js';
import { ThickFlat } from './thick-flat.js';

const SAMPLE_SIZE = 100;

/** The sites whose exact triangulation is wanted. */
export interface Problem {
  readonly cloud: Cloud;
  readonly flat: Flat;
  readonly weights: Float64Array | null;
  readonly furthest: boolean;
  /** In merged mode, unless all the points are equal. */
  readonly thickFlat: ThickFlat | null;
  /** Whether the cloud is the places in `thickFlat`, and not the caller's points. */
  readonly flattened: boolean;
}

export interface Settings {
  readonly mode: Mode;
  readonly tolerance: number;
  readonly weights: Float64Array | null;
  readonly furthest: boolean;
}

/** Exact mode, with no weights and of the nearest sites. */
export const PLAIN_SETTINGS: Settings = { mode: 'exact', tolerance: 0, weights: null, furthest: false };

/** The caller's points; or in merged mode, where they are nearly but not exactly flat, their places in that flat. */
export function poseProblem(points: Cloud, { mode, tolerance, weights, furthest }: Settings): Problem {
  const flat = flatOfSites(points);
  const thickFlat = mode === 'merged' && flat.rank > 0 ? new ThickFlat(points, flat.rank, tolerance) : null;
  if (!thickFlat || thickFlat.rank === flat.rank)
    return { cloud: points, flat, weights, furthest, thickFlat, flattened: false };
  const cloud = thickFlat.places();
  return {
    cloud,
    flat: flatOfSites(cloud),
    weights: thickFlat.scaleWeights(weights),
    furthest,
    thickFlat,
    flattened: true,
  };
}

/** `findFlat`, without a pass over every site where a few of them already span the space. */
function flatOfSites(cloud: Cloud): Flat {
  if (cloud.count < 4 * SAMPLE_SIZE) return findFlat(cloud);
  // The squares keep the sample out of step with the rows of a grid.
  const sample = Int32Array.from(
    { length: SAMPLE_SIZE },
    (_, i) => i + (i / SAMPLE_SIZE) ** 2 * (cloud.count - SAMPLE_SIZE),
  );
  const { rank, simplex, axes } = findFlat(cloud.subset(sample));
  return rank === varyingAxes(cloud).length ? { rank, simplex: simplex.map((i) => sample[i]), axes } : findFlat(cloud);
}

export function varyingAxes(cloud: Cloud): number[] {
  return cloud.min.map((_, axis) => axis).filter((axis) => cloud.extent(axis) > 0);
}
