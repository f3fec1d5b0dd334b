// The types and the wording that the judges of a mesh share.
import type { ExactHull } from '../../hull/types.js';
import { exactText } from '../../io/write/text.js';
import type { Cloud } from '../../points/cloud.js';

/** One kind of thing that is wrong with a mesh, in a sentence or two. Faces are counted from 1. */
export interface Finding {
  readonly kind: string;
  readonly message: string;
}

/** What a mesh is held against. */
export interface Reference {
  readonly points: Cloud;
  readonly hull: ExactHull;
  /** The points on as many axes as they have rank. */
  readonly projected: Cloud;
}

/** Simplices of `rank` points each that should be the hull's whole boundary. */
export interface SurfacePatch {
  readonly corners: Int32Array;
  /** For each simplex, the mesh's face that it comes from. */
  readonly faces: readonly number[];
}

export const placeOf = (cloud: Cloud, point: number): string =>
  `(${Array.from(cloud.point(point), exactText).join(', ')})`;

export const roughly = (distance: number): number => Number(distance.toPrecision(3));
