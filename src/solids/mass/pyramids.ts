// Cuts a solid into pyramids from its first vertex, which is the form in which it is integrated.
import { range } from '../../core/arrays.js';
import { exactHull } from '../../hull/convex-hull.js';
import { anyShapeOf } from '../../hull/shape.js';
import type { ExactHull, Hull } from '../../hull/types.js';
import { WholeShape } from '../../hull/whole-shape.js';
import { Cloud } from '../../points/cloud.js';
import { complementOf, dotAt } from '../../points/vectors.js';
import { countSimplices, simplexOn, type Face } from '../../polytope/face-lattice.js';
import { FaceWeights } from '../../polytope/face-weights.js';
import { FASTEST } from '../../quickhull/exact/build.js';
import { exactHullOf } from '../solid.js';
import { unitFrame } from '../unit-frame.js';

export interface Pyramids {
  /** The vertices, which the faces count from 0. */
  readonly cloud: Cloud;
  /** The solid itself, as a face of dimension `rank`. */
  readonly whole: Face;
  readonly rank: number;
  readonly weights: FaceWeights;
}

/**
 * For a hull that is not empty. One that is flat within round-off or its tolerance is weighed within that flat: the
 * sliver between its vertices is as thick as chance made it, and its centroid would be anywhere.
 */
export function pyramidsOf(hull: Hull): Pyramids {
  if (hull.mode === 'exact' || hull.rank < 1 || !hull.equalities?.length) return exactPyramids(exactHullOf(hull));
  const cloud = new Cloud(hull.coordinates, hull.dimension);
  const { coordinates } = unitFrame(cloud);
  const axes = complementOf(
    hull.equalities.map(({ normal }) => normal),
    hull.dimension,
  );
  const inFlat = Array.from(range(cloud.count), (vertex) =>
    axes.map((axis) => dotAt(axis, 0, coordinates, vertex * axis.length, axis.length)),
  );
  const projection = exactHull(inFlat, {}, FASTEST);
  const vertices = new Cloud(cloud.coordinatesOf(Int32Array.from(projection.vertices)), hull.dimension);
  return { ...exactPyramids(projection), cloud: vertices };
}

function exactPyramids(hull: ExactHull): Pyramids {
  const { rank } = hull;
  const shape = anyShapeOf(hull);
  const facets = shape instanceof WholeShape ? shape.faces : simplexFaces(shape.corners, rank);
  const bases = facets.filter(({ vertices }) => !vertices.includes(0));
  const vertices = Array.from(range(shape.cloud.count));
  const whole = { vertices, bases: vertices.length > rank + 1 ? bases : null, simplexCount: countSimplices(bases) };
  return { cloud: shape.cloud, whole, rank, weights: new FaceWeights(shape.cloud) };
}

function simplexFaces(corners: Int32Array, rank: number): Face[] {
  const faces: Face[] = [];
  for (let at = 0; at < corners.length; at += rank) {
    const vertices: number[] = [];
    for (let k = 0; k < rank; k++) vertices.push(corners[at + k]);
    faces.push(simplexOn(vertices));
  }
  return faces;
}
