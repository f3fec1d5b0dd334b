// Merged mode's choice of a skeleton. Where rounded rows nearly tie, it keeps each vertex whole from the start.
import { isLimitError } from '../../predicates/error.js';
import { range } from '../core/arrays.js';
import { listAt } from '../core/lists.js';
import { widestBasis } from './basis.js';
import { fastestSkeleton, skeletonOfCone, unlessTied } from './degenerate-skeleton.js';
import { describeCone } from './described-cone.js';
import { isotropic } from './isotropic.js';
import type { Rows } from './rows.js';
import type { Skeleton, SkeletonMaker } from './skeleton.js';
import { TIE_GAP, ThickRays } from './thick-rays.js';

/** A tie allows for the errors of all the rows that make a ray, and for the round-off of many blends. */
const ERRORS_TO_A_TIE = 8;
const LEAST_TIE = 2 ** -44;
/** With a larger tie, true heights would be as small. */
const MOST_TIE = 2 ** -12;
/** With a tolerance, the exact volume is sought among this many vertices, and this many more for each merged one. */
const FEW_VERTICES = 2 ** 12;
const SPLITS = 8;

/** For rows with an interior of this depth, whose planes have this error. Both are shares of the rows' scale. */
export const mergingSkeleton =
  (error: number, depth: number, hasTolerance: boolean): SkeletonMaker =>
  (rows, independent, limit) => {
    const tie = Math.min((ERRORS_TO_A_TIE * error) / depth, MOST_TIE);
    const untied = unlessTied(rows, independent, limit, tie);
    if (untied) return untied;
    const thick = thickSkeleton(rows, limit, tie, depth);
    if (!thick) return fastestSkeleton(rows, independent, limit);
    const most = FEW_VERTICES + SPLITS * thick.vertexCount;
    return hasTolerance ? { ...thick, unmerged: () => skeletonWithin(rows, independent, most) } : thick;
  };

const skeletonWithin: SkeletonMaker = (rows, independent, limit) => {
  try {
    return fastestSkeleton(rows, independent, limit);
  } catch (error) {
    if (isLimitError(error)) return null;
    throw error;
  }
};

/** Null unless every height on the way is either a tie or far larger. */
function thickSkeleton(rows: Rows, limit: number, leastTie: number, depth: number): Skeleton | null {
  const { count, width } = rows;
  const { table, growth } = isotropic(rows, 1, depth);
  const tie = Math.max(leastTie, LEAST_TIE * growth);
  const simplex = widestBasis(table, width, range(count), width).rows;
  if (!(tie <= MOST_TIE) || simplex.length < width) return null;
  const cone = describeCone(rows, simplex, (graph) => new ThickRays(table, width, tie, graph), limit);
  if (!cone || cone.planes.failed) return null;
  const bases = cone.slots.map(
    (_, i) => widestBasis(table, width, listAt(cone.rowsAt, i), width - 1, TIE_GAP * tie).rows,
  );
  if (bases.some((basis) => basis.length < width - 1)) return null;
  return { ...skeletonOfCone(cone, rows, (generator) => bases[generator]), isThick: true };
}
