// The public types of Delaunay triangulations.
import type { Mode } from '../core/options.js';
import type { Point, Points } from '../points/source.js';

/** Simplices that share one sphere. */
export interface DelaunayCell {
  /** Indices of the caller's points: ascending, but in boundary order at rank 2, counter-clockwise in the plane. */
  readonly vertices: Uint32Array;
  /** Its simplices, ascending. */
  readonly simplices: Uint32Array;
  /** The cells that share a face with it, ascending. */
  readonly neighbors: Uint32Array;
}

/** A Delaunay triangulation. The members made on first use read the arrays: copy before changing one. */
export interface Triangulation {
  readonly mode: Mode;
  readonly dimension: number;
  /** The dimension of the sites' affine hull: −1 for no sites, 0 for one, 1 for a line, and so on. */
  readonly rank: number;
  readonly tolerance: number;
  readonly furthest: boolean;
  /** A copy of the weights, or null. */
  readonly weights: Float64Array | null;
  /** A copy of all the caller's points, `dimension` numbers for each. */
  readonly points: Float64Array;
  /** The points that occur in `simplices`, ascending. */
  readonly vertices: Uint32Array;
  /** `rank + 1` point indices for each simplex. None is flat, and at full rank each is positively oriented. */
  readonly simplices: Uint32Array;
  /** For each entry of `simplices`, the simplex opposite that vertex, or −1 on the boundary. */
  readonly neighbors: Int32Array;
  /** For each point, the vertex that stands for it, or −1 where `weights` or `furthest` hide it. */
  readonly representative: Int32Array;
  /** Cospherical simplices united: exactly, or in merged mode within round-off and tolerance. */
  readonly cells: readonly DelaunayCell[];
  /** For each simplex, its index in `cells`. In merged mode, −1 for a sliver that lies along the boundary. */
  readonly cellOf: Int32Array;
  /** A simplex that holds the point, inside or on its boundary, or −1 if there is none. */
  locate(point: Point): number;
  /** What `locate` gives for each of many points, and far sooner. Flat coordinates need no `dimension`. */
  locateAll(points: Points): Int32Array;
}
