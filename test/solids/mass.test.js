import { expect, test } from 'vitest';
import { convexHull, massProperties } from '../../src/index.js';
import { boxCorners } from '../hull/solids.js';

const near = (values, digits = 10) => values.map((value) => expect.closeTo(value, digits));

test.each(['exact', 'merged'])('a box far from the origin, in %s mode', (mode) => {
  const found = massProperties(convexHull(boxCorners([2, 4, 6], 1e9), { mode }));
  expect(found.volume).toBe(48);
  expect([...found.centroid]).toEqual([1e9 + 1, 1e9 + 2, 1e9 + 3]);
  expect([...found.inertia]).toEqual(near([208, 0, 0, 0, 160, 0, 0, 0, 80]));
  expect([...found.principalMoments]).toEqual(near([80, 160, 208]));
  expect([...found.principalAxes]).toEqual([0, 0, 1, 0, 1, 0, -1, 0, 0]);
});

test('the trace of a plane tensor is the polar moment', () => {
  const { inertia } = massProperties(convexHull(boxCorners([6, 2])));
  expect([...inertia]).toEqual(near([4, 0, 0, 36]));
});

test('a 10-d cube is integrated without its millions of simplices', () => {
  const { volume, centroid, principalMoments } = massProperties(convexHull(boxCorners(Array(10).fill(1))));
  expect(volume).toBeCloseTo(1, 10);
  expect([...centroid]).toEqual(near(Array(10).fill(0.5)));
  expect([...principalMoments]).toEqual(near(Array(10).fill(9 / 12)));
});

test('a segment, a point and an empty hull have no mass', () => {
  const segment = massProperties(convexHull([0, 0, 0, 0, 6, 8], { dimension: 3 }));
  expect([segment.volume, ...segment.centroid, ...segment.principalMoments]).toEqual([0, 0, 3, 4, 0, 0, 0]);
  expect([...segment.principalAxes.subarray(0, 3)]).toEqual(near([0, 0.6, 0.8]));
  expect([...massProperties(convexHull([[1, 2, 3]])).centroid]).toEqual([1, 2, 3]);
  expect(massProperties(convexHull([]))).toMatchObject({ volume: 0, centroid: new Float64Array(3).fill(NaN) });
});

test('the centroid is right where the volume overflows or underflows', () => {
  for (const size of [1e-320, 1e-200, 1e200, 1.7e308]) {
    const corners = boxCorners([2, 2, 1], -1).map((corner) => corner.map((value) => value * size));
    const { centroid, inertia } = massProperties(convexHull(corners));
    expect(Array.from(centroid, (value) => value / size)).toEqual(near([0, 0, -0.5], 3));
    expect(inertia[0]).toBe(size < 1 ? 0 : Infinity);
  }
});

test('a clone will do, and what is no hull is refused', () => {
  const hull = convexHull(boxCorners([1, 2, 3]));
  expect(massProperties(structuredClone(hull))).toEqual(massProperties(hull));
  expect(() => massProperties([[0, 0]])).toThrow('The hull is an array. Pass a result of convexHull.');
});
