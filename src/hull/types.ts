// The public types of a hull.
import type { Stats } from '../core/job.js';
import type { Mode } from '../core/options.js';
import type { Point, Points } from '../points/source.js';

/** The plane `normal · x + offset = 0`, with a unit normal, and the band `inner..outer` that round-off needs. */
export interface Plane {
  readonly normal: Float64Array;
  readonly offset: number;
  /** In real arithmetic, `normal · v + offset ≥ inner` for each vertex on the plane. */
  readonly inner: number;
  /** In real arithmetic, `normal · p + offset ≤ outer` for each input point. */
  readonly outer: number;
}

/** A whole face of a hull. Its normal points outward. */
export interface Facet extends Plane {
  /**
   * Indices of the caller's points: in boundary order up to rank 3 (counter-clockwise from outside), else ascending.
   */
  readonly vertices: Uint32Array;
  /** Indices into `facets`. At rank 3, `neighbors[k]` lies across the edge from `vertices[k]` to the next vertex. */
  readonly neighbors: Uint32Array;
}

export type Location = 'inside' | 'boundary' | 'outside';

/** A facet of a merged hull: its vertices lie between its inner and outer planes. */
export interface ThickFacet extends Facet {
  /** A point in the middle of the facet and on its plane, more than `roundoff` below each neighbour's plane. */
  readonly centrum: Float64Array;
}

/**
 * All facets in flat arrays, in the order of `facets`. The arrays share one buffer with each other and with `facets`.
 */
export interface FacetTable {
  readonly count: number;
  /** Facet i has the `vertices` from `vertexStarts[i]` up to `vertexStarts[i + 1]`. */
  readonly vertexStarts: Uint32Array;
  readonly vertices: Uint32Array;
  /** Facet i has the `neighbors` from `neighborStarts[i]` up to `neighborStarts[i + 1]`. */
  readonly neighborStarts: Uint32Array;
  readonly neighbors: Uint32Array;
  /** `dimension` numbers for each facet. */
  readonly normals: Float64Array;
  readonly offsets: Float64Array;
  readonly inners: Float64Array;
  readonly outers: Float64Array;
}

/** The facets of a merged hull in flat arrays. */
export interface ThickFacetTable extends FacetTable {
  /** `dimension` numbers for each facet. */
  readonly centrums: Float64Array;
}

/** A number that can overflow. JSON has no infinities, so they are spelt out, and `Number` reads them. */
export type JsonNumber = number | 'Infinity' | '-Infinity';

export interface PlaneJson {
  normal: number[];
  offset: number;
  inner: JsonNumber;
  outer: JsonNumber;
}

export interface FacetJson extends PlaneJson {
  vertices: number[];
  neighbors: number[];
  /** Merged mode only. */
  centrum?: number[];
}

/** The members of a hull as plain data, with the same layout and indices. */
export interface HullJson {
  dimension: number;
  rank: number;
  vertices: number[];
  coordinates: number[];
  simplices: number[];
  neighbors: number[];
  stats: Stats;
  mode: Mode;
  /** Merged mode only, as are `roundoff` and `width`. */
  tolerance?: number;
  roundoff?: number;
  width?: JsonNumber;
  volume: JsonNumber;
  surface: JsonNumber;
  facets: FacetJson[];
  equalities: PlaneJson[];
}

/** What hulls of both modes have. The members made on first use read the arrays: copy before changing one. */
export interface BaseHull {
  readonly dimension: number;
  /** The dimension of the affine hull: −1 for no points, 0 for a point, 1 for a segment, 2 for a polygon. */
  readonly rank: number;
  /** Indices of the extreme points: ascending, but in boundary order at rank 2. */
  readonly vertices: Uint32Array;
  /** `dimension` numbers for each of `vertices`. */
  readonly coordinates: Float64Array;
  /** The triangulated boundary, `rank` point indices for each simplex, oriented outward. */
  readonly simplices: Uint32Array;
  /** For each entry of `simplices`, the simplex opposite that vertex. */
  readonly neighbors: Int32Array;
  readonly facets: readonly Facet[];
  /** What `facets` holds, without an object for each: far quicker on a large hull. */
  readonly facetTable: FacetTable;
  /** `dimension − rank` mutually orthogonal planes that hold the flat. */
  readonly equalities: readonly Plane[];
  /** The volume in `dimension` dimensions: 0 below full rank. */
  readonly volume: number;
  /** The measure of `simplices`: a solid's area, a polygon's perimeter. */
  readonly surface: number;
  readonly stats: Stats;
  /** Where a point lies. Below full rank, `'inside'` means inside within the flat. */
  locate(point: Point): Location;
  /** Whether a point is inside or on the boundary. */
  contains(point: Point): boolean;
  /** `locate` for many points, which may be flat: −1 for inside, 0 for the boundary and 1 for outside. */
  locateAll(points: Points): Int8Array;
  /** `contains` for many points, which may be flat: 1 for true and 0 for false. */
  containsAll(points: Points): Uint8Array;
  /** A copy in plain arrays, with the facets and measures. `JSON.stringify` writes it, and `restoreHull` reads it. */
  toJSON(): HullJson;
}

/** The true convex hull of the doubles that were given. */
export interface ExactHull extends BaseHull {
  readonly mode: 'exact';
}

/** A hull of thick, clearly convex facets. For `locate`, the boundary is the band between inner and outer planes. */
export interface MergedHull extends BaseHull {
  readonly mode: 'merged';
  readonly facets: readonly ThickFacet[];
  readonly facetTable: ThickFacetTable;
  /** The distance that was given or that `'auto'` chose, and otherwise 0. */
  readonly tolerance: number;
  /** The error bound of one floating-point distance. */
  readonly roundoff: number;
  /** The largest `outer − inner` of any facet or equality. */
  readonly width: number;
}

export type Hull = ExactHull | MergedHull;
