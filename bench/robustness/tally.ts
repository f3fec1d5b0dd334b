// Builds merged hulls and sums up what became of them.
import { convexHull, verify } from 'hullwright';

export const SEEDS = Array.from({ length: 10 }, (_, i) => i + 1);

/** What became of one hull. Its width is in single merges, d · (tolerance + 2E) + E. */
export interface Trial {
  readonly failed: boolean;
  readonly backstop: boolean;
  readonly merges: number;
  readonly oneMerge: number;
}

export function trial(points: Float64Array, dimension: number, tolerance = 0): Trial {
  const hull = convexHull(points, { dimension, mode: 'merged', tolerance });
  const oneMerge = dimension * (tolerance + 2 * hull.roundoff) + hull.roundoff;
  const failed = !verify(hull, points).ok;
  if (failed) process.exitCode = 1;
  return { failed, backstop: hull.stats.backstop, merges: hull.width / oneMerge, oneMerge };
}

export const countOf = <T>(items: readonly T[], test: (item: T) => boolean): string => `${items.filter(test).length}`;

export function widest(widths: readonly number[]): string {
  if (widths.length === 0) return '–';
  const most = Math.max(...widths);
  return most < 1000 ? most.toFixed(1) : most.toExponential(0);
}
