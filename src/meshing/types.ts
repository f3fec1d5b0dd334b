// The public types of constrained triangulations.
import type { Point, Points } from '../points/source.js';

/**
 * What `triangulate` takes. Points are numbered `points` first, then ring by ring. Segments are numbered `segments` first,
 * then one for each ring point: the edge to the next point of its ring. Anything may cross, overlap or repeat.
 */
export interface Shape {
  readonly points?: Points;
  /** Pairs of indices into `points`, as tuples or one after another. */
  readonly segments?: readonly ArrayLike<number>[] | ArrayLike<number>;
  /** Each in either direction, closed or not. */
  readonly rings?: readonly Points[];
  /** In the plane, a number for each point, those of the rings too. It is interpolated at added points. */
  readonly heights?: ArrayLike<number> | null;
}

/**
 * Which triangles are kept: those that the rings wind round an odd number of times, or at all; all that segments and
 * rings cut off from the outside; or the whole convex hull.
 */
export type Fill = 'evenodd' | 'nonzero' | 'enclosed' | 'hull';

export interface TriangulateOptions {
  /** `'evenodd'` by default with rings, and `'hull'` without. */
  readonly fill?: Fill;
  /** Points whose regions are left out. */
  readonly holes?: Points;
  /** In degrees, up to 34. Points are added until no triangle has a smaller angle, unless the input forces one. */
  readonly minAngle?: number;
  /** The largest area of a triangle: one number, or a function of the x and y of its centroid. */
  readonly maxArea?: number | ((x: number, y: number) => number);
  /** Refinement stops after this many points, with a valid mesh. The default is 5,000,000. */
  readonly maxAdded?: number;
  /** 2 or 3. Needed only for flat input. In 3-d the shape is one flat face. */
  readonly dimension?: number;
}

/** The triangles of a shape. The members made on first use read the arrays: copy before changing one. */
export interface ShapeMesh {
  readonly dimension: number;
  /** The rule that was used. */
  readonly fill: Fill;
  /** The caller's points, unmoved, and then the added ones: `dimension` numbers for each. */
  readonly points: Float64Array;
  /** One for each of `points`, if the shape had them. */
  readonly heights: Float64Array | null;
  /** Three point indices for each triangle: counter-clockwise, or in 3-d wound like the first ring. None is flat. */
  readonly simplices: Uint32Array;
  /** For each entry of `simplices`, the triangle opposite that vertex, or −1 on the boundary. */
  readonly neighbors: Int32Array;
  /** For each of the caller's points, the lowest index of those that equal it. */
  readonly representative: Int32Array;
  /** For each entry of `simplices`, the lowest input segment along the opposite edge, or −1. */
  readonly segmentAt: Int32Array;
  /** For each triangle, the number of the part that segments wall off, from 0 up. */
  readonly regionOf: Int32Array;
  /** The ascending triangles that miss `minAngle` or `maxArea`. */
  readonly skinny: Uint32Array;
  /** The number of input segments, those of the rings too. */
  readonly segmentCount: number;
  /** Of all the triangles. */
  readonly area: number;
  /** The vertices along an input segment, from the representative of its start to that of its end. */
  chain(segment: number): Uint32Array;
  /** A triangle that holds the point, inside or on its boundary, or −1 if there is none. */
  locate(point: Point): number;
  /** `locate` for many points, which may be flat. */
  locateAll(points: Points): Int32Array;
  /**
   * What is kept, as valid polygons. Each is a counter-clockwise ring and then its clockwise holes, and each ring is a
   * list of points that does not repeat its first.
   */
  outline(): number[][][][];
}
