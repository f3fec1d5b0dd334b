// Checks the hulls that the functions on solids are given, and finds the true polytope that each stands for.
import { describe, invalidInput } from '../../predicates/error.js';
import { pickPoints, range } from '../core/arrays.js';
import { cached } from '../core/cache.js';
import { newJob } from '../core/job.js';
import { badOption, defaultMaxFacets, MAX_DIMENSION } from '../core/options.js';
import { hullToPass } from '../hull/check-hull.js';
import { exactResult, ExactResult } from '../hull/exact-result.js';
import { lattices } from '../hull/lattices.js';
import type { ExactHull, Hull } from '../hull/types.js';
import { Cloud } from '../points/cloud.js';
import { openWithDimension, type DimensionOptions, type Points } from '../points/source.js';
import { buildOn, FASTEST } from '../quickhull/exact/build.js';

export const isEmpty = (hull: Hull): boolean => hull.coordinates.length === 0;

/** Only the vertices are needed, so a structured clone of a hull will do. `name` is what the message calls it. */
export function checkSolid(hull: Hull, name = 'The hull'): void {
  if (hull?.coordinates instanceof Float64Array && hull.dimension >= 1 && hull.dimension <= MAX_DIMENSION) {
    if (hull.coordinates.length === hull.vertices?.length * hull.dimension) return;
  }
  throw invalidInput(`${name} is ${describe(hull)}. Pass ${hullToPass(hull) ?? 'a result of convexHull'}.`);
}

/** With no points the dimension may be only a default, so an empty hull goes with any other. */
export function checkPair(a: Hull, b: Hull): void {
  checkSolid(a, 'The first hull');
  checkSolid(b, 'The second hull');
  if (a.dimension === b.dimension || isEmpty(a) || isEmpty(b)) return;
  throw invalidInput(
    `The first hull is ${a.dimension}-d and the second is ${b.dimension}-d. Give both the same dimension.`,
  );
}

/** For the functions that work in the plane and in space alone. */
export function checkPlaneOrSpace({ dimension }: Hull, functionName: string): void {
  if (dimension === 2 || dimension === 3) return;
  throw invalidInput(`${functionName} works in 2-d and 3-d, and this hull is ${dimension}-d.`);
}

export const haveDisjointBoxes = (a: Cloud, b: Cloud): boolean =>
  a.min.some((low, axis) => low > b.max[axis] || a.max[axis] < b.min[axis]);

/** For the functions that take points or a hull. */
export const isHull = (value: Points | Hull): value is Hull =>
  typeof value === 'object' && value !== null && 'coordinates' in value && 'vertices' in value;

/** Checks a hull that is given in place of points, and the options that go with those. */
export function checkInPlaceOfPoints(hull: Hull, options: DimensionOptions): void {
  checkSolid(hull);
  const { dimension } = openWithDimension([], options);
  if (options.dimension === undefined || dimension === hull.dimension) return;
  throw badOption('dimension', dimension, `the hull's own, ${hull.dimension}, or be left out`);
}

/** A checked hull's vertices in the order of their indices, and those indices. */
export function sortedVertices({ coordinates, vertices, dimension }: Hull): { points: Float64Array; ids: Int32Array } {
  const order = range(vertices.length).sort((a, b) => vertices[a] - vertices[b]);
  return { points: pickPoints(coordinates, dimension, order), ids: order.map((position) => vertices[position]) };
}

/**
 * The exact hull of a checked hull's `coordinates`, with the same point indices. An exact hull is its own. That of a
 * merged or decimal hull can have other facets, fewer vertices and a higher rank, and is kept for later calls.
 */
export function exactHullOf(hull: Hull): ExactHull {
  return hull instanceof ExactResult && !lattices.has(hull) ? hull : hullOfVertices(hull);
}

const hullOfVertices = /* @__PURE__ */ cached((hull: Hull): ExactHull => {
  const { points, ids } = sortedVertices(hull);
  const cloud = new Cloud(points, hull.dimension, ids);
  const job = newJob(defaultMaxFacets(hull.dimension));
  return exactResult(cloud, buildOn(cloud, job, FASTEST).boundary, job);
});
