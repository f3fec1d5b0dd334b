// Renumbers a hull's boundary over its own vertices, which is the form that all derived members are made from.
import type { KnownFaces } from '../core/boundary.js';
import { Cloud } from '../points/cloud.js';
import { findFlat, type Flat } from '../points/flat.js';
import { WholeShape, type WholeFacets } from './whole-shape.js';

/** The flat arrays of a hull, with the caller's point indices. */
export interface HullArrays {
  readonly dimension: number;
  readonly rank: number;
  readonly vertices: Uint32Array | Int32Array;
  readonly coordinates: Float64Array;
  readonly simplices: Uint32Array | Int32Array;
  readonly neighbors: Int32Array;
}

/** A hull's own vertices, which are numbered from 0. */
export interface Vertices {
  readonly rank: number;
  /** The caller's index of each vertex. */
  readonly ids: Uint32Array | Int32Array;
  readonly cloud: Cloud;
  /** Null at full rank. */
  readonly flat: Flat | null;
  /** The vertices projected on the flat's own axes, where the hull has full rank. */
  readonly projection: Cloud;
}

/** A hull's triangulated boundary over its own vertices. */
export interface HullShape extends Vertices {
  readonly corners: Int32Array;
  readonly neighbors: Int32Array;
  readonly faces?: KnownFaces;
}

export type AnyShape = HullShape | WholeShape;

interface WholeHull {
  readonly whole: WholeFacets;
  /** Copies of the hull's own arrays, which the caller may change or transfer before the simplices are made. */
  readonly arrays: VertexArrays;
  shape?: WholeShape;
}

type VertexArrays = Omit<HullArrays, 'simplices' | 'neighbors'>;

/** The hulls whose facets were kept whole. */
export const wholeHulls = /* @__PURE__ */ new WeakMap<object, WholeHull>();

export function keepWhole(hull: VertexArrays, whole: WholeFacets): void {
  const { dimension, rank, vertices, coordinates } = hull;
  wholeHulls.set(hull, {
    whole,
    arrays: { dimension, rank, vertices: vertices.slice(), coordinates: coordinates.slice() },
  });
}

export function verticesOf({ dimension, rank, vertices }: VertexArrays, coordinates: Float64Array): Vertices {
  const cloud = new Cloud(coordinates, dimension);
  const flat = rank < dimension ? findFlat(cloud) : null;
  const projection = flat && rank > 0 ? cloud.project(flat.axes) : cloud;
  return { rank, ids: vertices, cloud, flat, projection };
}

export function shapeOf(hull: HullArrays, coordinates = hull.coordinates, faces?: KnownFaces): HullShape {
  const { rank, ids, cloud, flat, projection } = verticesOf(hull, coordinates);
  const { simplices, neighbors } = hull;
  // Above rank 2 the vertices ascend, so they are then all points up to the last of them.
  const arePositions = rank > 2 && ids[ids.length - 1] === ids.length - 1;
  // It is a copy either way, since the caller may later change or transfer the simplices.
  const corners = arePositions ? new Int32Array(simplices) : positionsIn(ids, simplices);
  return { rank, ids, cloud, flat, projection, corners, neighbors, faces };
}

/** A hull's shape, without cutting whole facets into simplices. A decimal hull passes its exact `coordinates`. */
export function anyShapeOf(hull: HullArrays, coordinates = hull.coordinates, faces?: KnownFaces): AnyShape {
  const entry = wholeHulls.get(hull);
  if (!entry) return shapeOf(hull, coordinates, faces);
  if (coordinates !== hull.coordinates) return new WholeShape(verticesOf(entry.arrays, coordinates), entry.whole);
  return (entry.shape ??= new WholeShape(verticesOf(entry.arrays, entry.arrays.coordinates), entry.whole));
}

/** The same boundary on other coordinates, which serves only for its measures. */
export function withCloud(shape: AnyShape, cloud: Cloud): AnyShape {
  return shape instanceof WholeShape ? new WholeShape({ ...shape, cloud }, shape.whole) : { ...shape, cloud };
}

/** On a small hull, a new table would cost more than its use. */
const smallTable = /* @__PURE__ */ new Int32Array(1024);

/** Where in `vertices` each entry of `indices` stands. */
export function positionsIn(vertices: Uint32Array | Int32Array, indices: Uint32Array | Int32Array): Int32Array {
  let greatest = 0;
  for (let i = 0; i < vertices.length; i++) greatest = Math.max(greatest, vertices[i]);
  // The indices of an incremental hull count a whole stream.
  if (greatest > 16 * indices.length + 1024) {
    const places = new Map(Array.from(vertices, (vertex, i) => [vertex, i]));
    return Int32Array.from(indices, (vertex) => places.get(vertex) ?? 0);
  }
  const table = greatest < smallTable.length ? smallTable.fill(0, 0, greatest + 1) : new Int32Array(greatest + 1);
  for (let i = 0; i < vertices.length; i++) table[vertices[i]] = i;
  const positions = new Int32Array(indices.length);
  for (let at = 0; at < indices.length; at++) positions[at] = table[indices[at]];
  return positions;
}
