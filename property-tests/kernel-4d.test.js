// The tuned 4-d kernel gives the general kernel's hull, and the bounds of its planes hold.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactHull } from '../src/hull/convex-hull.js';
import { convexHull, verify } from '../src/index.js';
import { Cloud } from '../src/points/cloud.js';
import { ERROR_AT, TetrahedronPlanes } from '../src/quickhull/exact/tetrahedron-planes.js';
import { toTuples } from '../src/testing/generate.js';
import { generatePoints, hardPoints } from '../src/testing/index.js';
import { check } from './check.js';
import { agreedHulls, KERNELS } from './strategies.js';
import { onHyperplane, randoms } from './inputs.js';

/** The plane of the first four points. */
function planeOf(coordinates) {
  const planes = new TetrahedronPlanes(new Cloud(Float64Array.from(coordinates), 4), {
    corners: Int32Array.of(0, 1, 2, 3),
  });
  planes.fit(Int32Array.of(0), 1);
  return planes;
}

test('the 4-d kernel agrees with the general kernel on hard points', () => {
  check(80, hardPoints({ dimension: 4, maxPoints: 40 }), (points) => void agreedHulls(points, KERNELS));
});

test('no point of a plane has a height beyond its error bound, at any scale', () => {
  let worst = 0;
  check(300, randoms, fc.constantFrom(0, 4, 30), (random, spread) => {
    const coordinates = onHyperplane(4, 5, spread, random).flat();
    // Products of two to four differences pass through the subnormals in this range, and at its end they overflow.
    for (let exponent = -560; exponent <= 280; exponent += 7) {
      const planes = planeOf(coordinates.map((value) => value * 2 ** exponent));
      const share = Math.abs(planes.height(0, 4)) / planes.rows[ERROR_AT];
      assert.ok(!(share > 1), `${share} of the bound at 2^${exponent}`);
      if (share > worst) worst = share;
    }
  });
  expect(worst).toBeGreaterThan(0.01);
});

test('a point is proven deep only if it is', () => {
  // The plane is x + y + z + w = 1, and the point is 1/8 below it.
  const planes = planeOf([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0.25, 0.25, 0.25, 0]);
  expect(planes.settle(0, 4)).toBeLessThan(0);
  expect(planes.height(0, 4)).toBeLessThan(planes.heightAtDepth(0, 0.06));
  expect(planes.height(0, 4)).toBeGreaterThan(planes.heightAtDepth(0, 0.125));
});

test('merged mode merges a low peak that the filters can tell from its face', () => {
  const corners = [0, 1, 2, 3, 4].map((corner) => [0, 1, 2, 3].map((axis) => +(axis === corner)));
  const points = [...corners, [0.2, 0.2, 0.2, -1e-6]];
  expect(convexHull(points, { mode: 'merged' }).facets).toHaveLength(8);
  expect(convexHull(points, { mode: 'merged', tolerance: 1e-5 }).facets).toHaveLength(5);
});

test('a horizon of thousands of ridges outgrows the workspace and the table of edges', () => {
  const rim = toTuples(generatePoints('sphere', 1200, { dimension: 3 }), 3).map((point) => [...point, 0]);
  const peaks = toTuples(generatePoints('sphere', 8, { dimension: 3 }), 3).map((point) => [
    ...point.map((value) => 1e-9 * value),
    1,
  ]);
  const points = [...rim, ...peaks];
  const hull = exactHull(points, {}, KERNELS[0]);
  expect(hull.vertices).toHaveLength(points.length);
  expect(verify(hull, points).faults).toEqual([]);
});

test('of equal points the first is the vertex', () => {
  const sphere = toTuples(generatePoints('sphere', 600, { dimension: 4 }), 4);
  const { vertices } = convexHull([...sphere, ...sphere.toReversed()]);
  expect(Array.from(vertices)).toEqual(sphere.map((_, point) => point));
});
