// The public types of Voronoi diagrams.
import type { Mode } from '../core/options.js';
import type { Point, Points } from '../points/source.js';
import type { DelaunayOptions } from '../sites/options.js';

export interface VoronoiOptions extends DelaunayOptions {
  /** A box to which the cells are clipped, and which they then tile. Sites may lie outside it. */
  readonly bounds?: { readonly min: Point; readonly max: Point };
  /**
   * In the plane, the rings of an outline to which the cells are cut. A place is inside if it is within an odd number of
   * them, so the coordinates of a GeoJSON Polygon or MultiPolygon will do.
   */
  readonly clip?: readonly Points[] | readonly (readonly Points[])[];
  /**
   * In 1 to 3 dimensions, the box of `bounds` wraps around: on every axis, or on those of a list that are true. Each cell
   * is then whole, around its site as given.
   */
  readonly periodic?: boolean | readonly boolean[];
}

/** Where a cell meets another, or the box: an edge in the plane, a polygon in space. */
export interface VoronoiFace {
  /** The site across it, or −1 for a wall of the box. */
  readonly neighbor: number;
  /** Corners of the cell, by their number in its `coordinates`. In space, counter-clockwise from outside. */
  readonly vertices: Uint32Array;
  /** By their number in the cell's `rays`. */
  readonly rays: Uint32Array;
  /** Only in a periodic box: the site across it is at `neighbor`'s point plus so many periods on each axis. */
  readonly image?: Float64Array;
}

/** The sums of a convex combination of the corners and non-negative multiples of the rays. */
export interface VoronoiCell {
  /**
   * `dimension` numbers for each corner; none if the cell is empty. In the plane they make a simple counter-clockwise
   * polygon, though consecutive ones can coincide. A cell thinner than an ulp can be left a segment or a point.
   */
  readonly coordinates: Float64Array;
  /** Unit vectors. In the plane, the first leaves the last corner, and the last leaves the first. */
  readonly rays: Float64Array;
  /** The ascending sites whose cells share a face with this one, within any bounds. Each lists this site too. */
  readonly neighbors: Uint32Array;
  readonly faces: readonly VoronoiFace[];
  /** Infinite for an open cell. */
  readonly volume: number;
  /** The centre of mass. Null for an open or empty cell. */
  readonly centroid: Float64Array | null;
}

/** A cell that is cut to an outline. Its `coordinates` and `faces` are those of the outer ring of its first part. */
export interface ClippedCell extends VoronoiCell {
  /**
   * Valid polygons, the largest first. Each is a counter-clockwise ring and then its clockwise holes, and each ring is a
   * list of points that does not repeat its first.
   */
  readonly parts: number[][][][];
}

/**
 * Every cell in flat arrays, with the very numbers that `cell(i)` has. Each `…Starts` has an entry for each site and one
 * more: cell i has the corners from `cornerStarts[i]` up to `cornerStarts[i + 1]`, and so on.
 */
export interface CellTable {
  readonly cornerStarts: Uint32Array;
  /** `dimension` numbers for each corner. */
  readonly coordinates: Float64Array;
  readonly rayStarts: Uint32Array;
  /** `dimension` numbers for each ray. */
  readonly rays: Float64Array;
  readonly neighborStarts: Uint32Array;
  readonly neighbors: Uint32Array;
  readonly volumes: Float64Array;
}

/** A Voronoi diagram. The members made on first use read the arrays: copy before changing one. */
export interface VoronoiDiagram {
  readonly mode: Mode;
  readonly dimension: number;
  /** The dimension of the sites' affine hull. */
  readonly rank: number;
  /** The number of sites, and so of cells. */
  readonly count: number;
  /** A copy of the caller's points, `dimension` numbers for each. */
  readonly points: Float64Array;
  readonly bounds: { readonly min: Float64Array; readonly max: Float64Array } | null;
  /** Only if some axis wraps around: for each axis, whether it does. */
  readonly periodic?: readonly boolean[];
  /** Only with `tolerance: 'auto'`: the distance that was chosen. */
  readonly tolerance?: number;
  /** `dimension` numbers for each vertex of the unclipped diagram. There is none below full rank. */
  readonly vertices: Float64Array;
  /** All the cells at once, made on first use. */
  readonly cellTable: CellTable;
  cell(site: number): VoronoiCell;
}

/** A diagram that is cut to an outline. Without the option `bounds`, its `bounds` are the box around that outline. */
export interface ClippedDiagram extends VoronoiDiagram {
  /** A copy of the outline's rings, each flat. */
  readonly clip: readonly Float64Array[];
  cell(site: number): ClippedCell;
}
