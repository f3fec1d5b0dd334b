// The rounding of exactly known corners.
import { expect, test } from 'vitest';
import { Corners } from '../../src/halfspace/corners.js';
import { voronoi } from '../../src/index.js';

/** numerator / denominator times the least double, in units of that double. */
function roundedSteps(numerator, denominator) {
  const corners = new Corners(1, 1);
  corners.setExact(0, { origin: new Float64Array(1), unit: -1074 }, [numerator, denominator]);
  return corners.coordinates[0] / Number.MIN_VALUE;
}

test.each([1n, -1n])('a subnormal corner of the sign %d is rounded once', (sign) => {
  const half = 2n ** 80n;
  for (const steps of [0n, 1n, 2n, 3n, 2n ** 51n, 2n ** 52n - 1n, 2n ** 52n]) {
    const tie = (2n * steps + 1n) * half;
    const found = [tie - 1n, tie, tie + 1n].map((numerator) => roundedSteps(sign * numerator, 2n * half));
    expect(found).toEqual([steps, steps + (steps % 2n), steps + 1n].map((nearest) => Number(sign * nearest)));
  }
});

test('a bisector just past halfway between two subnormal numbers goes to the nearer', () => {
  // The bisector is at the difference of the weights over 2¹⁰², which is 1/2 + 2⁻⁷⁵ steps of the least double.
  const weights = [2 ** -973, -(2 ** -1047)];
  const { vertices } = voronoi([-(2 ** 100), 2 ** 100], { dimension: 1, weights });
  expect([...vertices]).toEqual([Number.MIN_VALUE]);
});
