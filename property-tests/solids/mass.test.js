import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDouble } from '../../predicates/integers.js';
import { convexHull, massProperties } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { absolute, determinant, dot, minus, sum, wholePoints } from '../oracle/rationals.js';

/** The centroid, and the moment about any pair of axes, from cones over the boundary in whole numbers. */
function exactMoments(hull, points) {
  const d = hull.dimension;
  const [[unit], ...whole] = wholePoints([points[0].map(() => 1), ...points]);
  const apex = whole[hull.vertices[0]];
  const cones = [];
  for (let at = 0; at < hull.simplices.length; at += d) {
    const edges = Array.from(hull.simplices.subarray(at, at + d), (vertex) => minus(whole[vertex], apex));
    const total = apex.map((_, k) => sum(edges.map((edge) => edge[k])));
    cones.push({ size: absolute(determinant(edges)), total, vectors: [...edges, total] });
  }
  const [n, size] = [BigInt(d + 1), sum(cones.map((cone) => cone.size))];
  const first = apex.map((_, k) => sum(cones.map((cone) => cone.size * cone.total[k])));
  const product = (u, v) =>
    n * size * sum(cones.map((cone) => cone.size * sum(cone.vectors.map((x) => dot(x, u) * dot(x, v))))) -
    (n + 1n) * dot(first, u) * dot(first, v);
  const axes = apex.map((_, i) => apex.map((_, k) => BigInt(i === k)));
  const trace = sum(axes.map((axis) => product(axis, axis)));
  const factorial = apex.reduce((value, _, k) => value * BigInt(k + 1), 1n);
  const divisor = factorial * n * n * (n + 1n) * size * unit ** BigInt(d + 2);
  return {
    axes,
    centroid: first.map((moment, k) => toDouble(moment + n * size * apex[k], n * size * unit, 0)),
    inertia: (u, v) => toDouble(trace * dot(u, v) - product(u, v), divisor * dot(u, u), 0),
  };
}

function expectExactMoments(points, { withInertia = true } = {}) {
  const hull = convexHull(points);
  const d = hull.dimension;
  if (hull.rank < d) return;
  const found = massProperties(hull);
  const exact = exactMoments(hull, points);
  const halfExtent = (k) => Math.max(...points.map((point) => Math.abs(point[k] / 2 - points[0][k] / 2)));
  exact.centroid.forEach((value, k) => {
    expect(Math.abs(found.centroid[k] - value)).toBeLessThanOrEqual(
      2e-12 * halfExtent(k) + 5e-16 * Math.abs(value) + 1e-322,
    );
  });

  const diagonal = exact.axes.map((axis) => exact.inertia(axis, axis));
  expect([...found.inertia, ...found.principalMoments].some(Number.isNaN)).toBe(false);
  if (!withInertia || !diagonal.every((moment) => moment > 1e-290 && moment < 1e290)) return;
  found.inertia.forEach((entry, at) => {
    const [i, j] = [Math.floor(at / d), at % d];
    const gap = Math.abs(entry - exact.inertia(exact.axes[i], exact.axes[j]));
    expect(gap).toBeLessThanOrEqual(1e-11 * Math.sqrt(diagonal[i]) * Math.sqrt(diagonal[j]));
  });
  // An axis is rounded, and the moment about it gains that error's square times the largest moment.
  found.principalMoments.forEach((moment, k) => {
    const [axis] = wholePoints([[...found.principalAxes.subarray(k * d, (k + 1) * d)]]);
    const gap = Math.abs(moment - exact.inertia(axis, axis));
    expect(gap).toBeLessThanOrEqual(1e-11 * moment + 1e-30 * Math.max(...diagonal));
  });
}

test('the centroid, the tensor and each principal moment are those of exact arithmetic', () => {
  check(200, hardPoints({ dimension: [2, 3], maxPoints: 24 }), expectExactMoments);
  check(25, hardPoints({ dimension: [4, 5], maxPoints: 10 }), expectExactMoments);
});

test('the centroid is right on an axis that is shorter than another by more than the range of doubles', () => {
  const corner = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 });
  const tiny = fc.constantFrom(2 ** -450, 2 ** -700, 2 ** -1066);
  check(40, fc.array(corner, { minLength: 4, maxLength: 10 }), tiny, (corners, scale) => {
    expectExactMoments(corners.map(([x, y, z]) => [x * 2 ** 1020, y, z * scale]));
  });
});

test('the centroid is right, and no moment is NaN, where edges overflow and other axes are subnormal', () => {
  const value = fc.constantFrom(0, 1, -1, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE, -Number.MIN_VALUE);
  const corner = fc.array(value, { minLength: 4, maxLength: 4 });
  check(60, fc.noBias(fc.array(corner, { minLength: 6, maxLength: 8 })), (points) =>
    expectExactMoments(points, { withInertia: false }),
  );
});

test('the moments are right for skew needles and plates', () => {
  const corner = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 3, maxLength: 3 });
  const thinness = fc.constantFrom(1, 1e-4, 1e-8, 1e-12);
  check(80, fc.array(corner, { minLength: 4, maxLength: 12 }), thinness, thinness, (corners, first, second) => {
    const squeezed = corners.map(([x, y, z]) => [x, y * first, z * second]);
    expectExactMoments(squeezed.map(([x, y, z]) => [x + 2 * y + 2 * z, 2 * x + y - 2 * z, 2 * x - 2 * y + z]));
  });
});

test('the moments are right for hulls whose facets are kept whole', () => {
  const vector = fc.array(fc.integer({ min: 0, max: 1 }), { minLength: 5, maxLength: 5 });
  check(4, fc.noBias(fc.array(vector, { minLength: 30, maxLength: 40 })), expectExactMoments);
});

test('a polygon keeps its centroid when it is set in space, exactly or with round-off', () => {
  const corner = fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -99, max: 99 }));
  check(60, fc.array(corner, { minLength: 1, maxLength: 12 }), (corners) => {
    const { centroid } = massProperties(convexHull(corners));
    for (const [mode, step] of [
      ['exact', 1],
      ['merged', 0.1],
    ]) {
      const inSpace = ([x, y]) => [x + y + 7, 3 * x, x - 5 * y].map((value) => value * step);
      const found = massProperties(convexHull(corners.map(inSpace), { mode }));
      inSpace(centroid).forEach((value, k) => expect(found.centroid[k]).toBeCloseTo(value, 9));
      expect([found.volume, ...found.inertia].every((value) => value === 0)).toBe(true);
    }
  });
});
