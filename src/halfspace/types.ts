// The public types of halfspace intersection.
import type { Mode, ModeOptions } from '../core/options.js';

/** Rows `[a1, …, ad, b]` for `a · x + b ≤ 0`, or the same numbers flat with the option `dimension`, which is d. */
export type Halfspaces = readonly ArrayLike<number>[] | ArrayLike<number>;

export interface HalfspaceOptions extends ModeOptions {
  /** In merged mode, the planes' own error as a distance; 0 by default. It cannot be `'auto'`. */
  readonly tolerance?: number;
  /**
   * A limit on memory, and not a budget: nothing is simplified to meet it. With more vertices and rays than this at any
   * stage, the call throws a `HullError` with the code `'LIMIT'`. A vertex on more than d planes may count several
   * times.
   */
  readonly maxVertices?: number;
}

/** A face of one dimension less than the intersection. */
export interface IntersectionFacet {
  /** The first row that gives it. */
  readonly row: number;
  /** Counter-clockwise from outside for a solid in space that holds no line, else ascending. */
  readonly vertices: Uint32Array;
  readonly rays: Uint32Array;
}

/** The set of all sums of a convex combination of `vertices`, non-negative multiples of `rays`, and any of `lines`. */
export interface Intersection {
  readonly mode: Mode;
  readonly dimension: number;
  readonly status: 'empty' | 'bounded' | 'unbounded';
  /** The dimension of the set: −1 if it is empty, 0 for a point, and so on. */
  readonly rank: number;
  /** `dimension` numbers each, in boundary order at rank 2. With `lines`, those of the cut across them through 0. */
  readonly vertices: Float64Array;
  /** Unit vectors along the unbounded edges, each direction once, orthogonal to `lines`. */
  readonly rays: Float64Array;
  /** Orthonormal vectors that span the directions along which the set runs on both ways. */
  readonly lines: Float64Array;
  /** Ascending rows that can all be dropped at once without changing the set. No further row can be. */
  readonly redundant: Uint32Array;
  /** Ascending rows whose planes hold the whole set. */
  readonly equalities: Uint32Array;
  /** For each vertex, the ascending rows whose planes pass through it, redundant ones included. */
  readonly incidence: readonly Uint32Array[];
  readonly facets: readonly IntersectionFacet[];
  /** The volume in `dimension` dimensions: 0 below full rank, else infinite if unbounded. */
  readonly volume: number;
}
