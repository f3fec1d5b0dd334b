import assert from 'node:assert/strict';
import { convexHull, verify } from '../../dist/src/index.js';
import { isBeyondPlanes } from '../../dist/src/cli/fuzz/hull-subjects.js';
import { checkProperties, properties } from '../../dist/src/testing/properties.js';
import { assertBands, assertExactHull } from '../oracle/index.js';

export function assertVerifies(result, points, context = '') {
  const [fault] = verify(result, points).faults;
  if (fault) assert.fail(`${context}${fault.kind}: ${fault.message}`);
}

/** The longest side of the bounding box. */
export const extentOf = (points) =>
  Math.max(...points[0].map((_, k) => Math.max(...points.map((p) => p[k])) - Math.min(...points.map((p) => p[k]))));

export function checkExact(points) {
  checkProperties(convexHull, points, properties);
  assertHolds(convexHull(points), points);
}

export function checkAgainstOracle(points) {
  const hull = convexHull(points);
  assertExactHull(points, hull);
  assertBands(points, hull);
}

export function checkMerged(points, tolerance = 0) {
  let hull;
  try {
    hull = convexHull(points, { mode: 'merged', tolerance });
  } catch (error) {
    if (error.code === 'LIMIT' && isBeyondPlanes(points)) return;
    throw error;
  }
  const context = `With the tolerance ${tolerance}, `;
  assertVerifies(hull, points, context);
  assertHolds(hull, points);
  const bound = 10 * (hull.dimension * (tolerance + 2 * hull.roundoff) + hull.roundoff);
  assert.ok(hull.width <= bound, `${context}the width is ${hull.width}, over ten single merges, ${bound}.`);
  return hull;
}

export function checkTolerance(points) {
  for (const share of [1e-13, 1e-8, 1e-3]) checkMerged(points, share * extentOf(points));
}

function assertHolds(hull, points) {
  points.forEach((point, index) => assert.ok(hull.contains(point), `Point ${index} is located outside.`));
  assert.ok(hull.volume >= 0 && hull.surface >= 0, `The volume is ${hull.volume} and the surface ${hull.surface}.`);
}
