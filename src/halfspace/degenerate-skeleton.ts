// Chooses between the dual hull of simplices and the double description, which takes over when rows prove degenerate.
import { dot, negated } from '../../predicates/integer-matrix.js';
import { listAt } from '../core/lists.js';
import { WholePlanes } from '../polytope/whole-planes.js';
import { independentAmong } from './basis.js';
import { CertifiedRays } from './certified-rays.js';
import { describeCone, type DescribedCone } from './described-cone.js';
import { exactRay } from './ray-table.js';
import { normalSize, type Rows } from './rows.js';
import { skeletonOf, type Skeleton, type SkeletonMaker } from './skeleton.js';
import { wholeRows } from './whole-rows.js';

/** Below 4-d a vertex on m rows has fewer than m simplices, and the mesh gives the order around a facet. */
const LEAST_WIDTH = 5;
/** A few ties, such as those of one small vertex in a large polyhedron, are not worth starting again for. */
const FEW_TIES = 8;
const FACETS_TO_A_TIE = 8;

const DEGENERATE = Symbol('the rows are degenerate');

/** The skeleton from the dual hull of simplices, or undefined once too many of its open signs pass `isTie`. */
export function skeletonUnlessTied(
  rows: Rows,
  independent: readonly number[],
  limit: number,
  isTie: (sign: number) => boolean,
): Skeleton | null | undefined {
  if (rows.width < LEAST_WIDTH) return skeletonOf(rows, independent, limit);
  let ties = 0;
  try {
    return skeletonOf(rows, independent, limit, (sign, createdFacets) => {
      if (isTie(sign) && ++ties > FEW_TIES + createdFacets / FACETS_TO_A_TIE) throw DEGENERATE;
    });
  } catch (error) {
    if (error === DEGENERATE) return undefined;
    throw error;
  }
}

/** For rows that have an interior. */
export const fastestSkeleton: SkeletonMaker = (rows, independent, limit) =>
  skeletonUnlessTied(rows, independent, limit, (sign) => sign === 0) ??
  wholeSkeleton(rows, independent, limit) ??
  certifiedSkeleton(rows, independent, limit) ??
  skeletonOf(rows, independent, limit);

/** Null unless the rows, and all the rays on the way, are small whole numbers. */
export const wholeSkeleton: SkeletonMaker = (rows, independent, limit) => {
  const whole = wholeRows(rows);
  if (!whole) return null;
  const { entries, factors } = whole;
  const cone = describeCone(rows, independent, entries, (graph) => new WholePlanes(entries, rows.width, graph), limit);
  if (!cone) return null;
  const exact = (generator: number): bigint[] => {
    const ray = cone.planes.normalOf(cone.slots[generator]);
    return factors.map((factor, k) => factor * BigInt(ray[k]));
  };
  return { ...skeletonOfCone(cone, rows), exact, knowsExact: true };
};

/** Null only if the random keys of two faces clash, which is all but impossible. */
export const certifiedSkeleton: SkeletonMaker = (rows, independent, limit) => {
  const cone = describeCone(rows, independent, sortKeys(rows), (graph) => new CertifiedRays(rows, graph), limit);
  return cone && skeletonOfCone(cone, rows);
};

/** The rows with normals of one size, in single precision, so that round-off seldom decides their order. */
export function sortKeys({ count, width, head }: Rows): Float64Array {
  const keys = new Float64Array(head.length);
  for (let row = 0; row < count; row++) {
    const size = Math.max(normalSize(head, row, width), 2 ** -20);
    for (let at = row * width; at < (row + 1) * width; at++) keys[at] = Math.fround(head[at] / size);
  }
  return keys;
}

function skeletonOfCone({ vertexCount, rowsAt, generatorsOn, edges }: DescribedCone<unknown>, rows: Rows): Skeleton {
  const basisOf = (generator: number): ArrayLike<number> => independentAmong(rows, listAt(rowsAt, generator));
  const exact = (generator: number): bigint[] => {
    const ray = exactRay(rows, basisOf(generator), 0);
    // The ray is strictly inside some row, and any row that is not tight on it tells its sense.
    for (let row = rows.count - 1; ; row--) {
      const height = dot(rows.exact(row).integers, ray);
      if (height !== 0n) return height < 0n ? ray : negated(ray);
    }
  };
  return { vertexCount, rowsAt, generatorsOn, mesh: null, basisOf, exact, edges: () => edges };
}
