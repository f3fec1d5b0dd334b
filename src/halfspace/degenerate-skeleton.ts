// Chooses between the dual hull of simplices and the double description, which takes over when rows prove degenerate.
import { dot, negated } from '../../predicates/integer-matrix.js';
import { listAt, listHolds } from '../core/lists.js';
import { WholePlanes } from '../polytope/whole-planes.js';
import { independentAmong } from './basis.js';
import { CertifiedRays } from './certified-rays.js';
import { describeCone, type DescribedCone } from './described-cone.js';
import { exactRay } from './ray-table.js';
import { isZeroRow, type Rows } from './rows.js';
import { skeletonOf, type Skeleton, type SkeletonMaker } from './skeleton.js';
import { wholeRows } from './whole-rows.js';

/** Below 4-d a vertex on m rows has fewer than m simplices, and the mesh gives the order around a facet. */
const LEAST_WIDTH = 5;
/** A few ties, such as those of one small vertex in a large polyhedron, are not worth starting again for. */
const FEW_TIES = 8;
const FACETS_TO_A_TIE = 8;

const DEGENERATE = Symbol('the rows are degenerate');

/**
 * The skeleton from the dual hull of simplices, or null once it meets too many heights up to `tie`. Whole numbers are
 * tried after the first few, since their double description is quicker however few the ties are.
 */
export function unlessTied(rows: Rows, independent: readonly number[], limit: number, tie: number): Skeleton | null {
  let ties = 0;
  let whole: Skeleton | null = null;
  const onTie = (createdFacets: number): void => {
    if (++ties === FEW_TIES) whole = wholeSkeleton(rows, independent, limit);
    if (whole || ties > FEW_TIES + createdFacets / FACETS_TO_A_TIE) throw DEGENERATE;
  };
  try {
    return skeletonOf(rows, independent, limit, rows.width < LEAST_WIDTH ? undefined : { tie, onTie });
  } catch (error) {
    if (error === DEGENERATE) return whole;
    throw error;
  }
}

/** For rows that have an interior. */
export const fastestSkeleton: SkeletonMaker = (rows, independent, limit) =>
  unlessTied(rows, independent, limit, 0) ??
  certifiedSkeleton(rows, independent, limit) ??
  skeletonOf(rows, independent, limit);

/** Null unless the rows, and all the rays on the way, are small whole numbers. */
export const wholeSkeleton: SkeletonMaker = (rows, independent, limit) => {
  const whole = wholeRows(rows);
  if (!whole) return null;
  const { entries, factors } = whole;
  const cone = describeCone(rows, independent, (graph) => new WholePlanes(entries, rows.width, graph), limit);
  if (!cone) return null;
  const exact = (generator: number): bigint[] => {
    const ray = cone.planes.normalOf(cone.slots[generator]);
    return factors.map((factor, k) => factor * BigInt(ray[k]));
  };
  return { ...skeletonOfCone(cone, rows), exact, knowsExact: true };
};

/** Null only if the random keys of two faces clash, which is all but impossible. */
export const certifiedSkeleton: SkeletonMaker = (rows, independent, limit) => {
  const cone = describeCone(rows, independent, (graph) => new CertifiedRays(rows, graph), limit);
  return cone && skeletonOfCone(cone, rows);
};

/** `basisOf` gives `width − 1` independent rows of a generator. */
export function skeletonOfCone(
  { vertexCount, rowsAt, generatorsOn, edges }: DescribedCone<unknown>,
  rows: Rows,
  basisOf = (generator: number): ArrayLike<number> => independentAmong(rows, listAt(rowsAt, generator)),
): Skeleton {
  const exact = (generator: number): bigint[] => {
    const ray = exactRay(rows, basisOf(generator), 0);
    // A row that the generator is strictly inside tells its sense.
    let row = rows.count - 1;
    while (listHolds(rowsAt, generator, row) || isZeroRow(rows, row)) row--;
    return dot(rows.exact(row).integers, ray) < 0n ? ray : negated(ray);
  };
  return { vertexCount, rowsAt, generatorsOn, mesh: null, basisOf, exact, edges: () => edges };
}
