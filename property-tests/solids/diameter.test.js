import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diameter } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { dot, minus, wholePoints } from '../oracle/rationals.js';

function expectLongestOfAllPairs(points) {
  const whole = wholePoints(points);
  let longest = { pair: [0, 0], square: 0n };
  whole.forEach((p, i) => {
    for (let j = i + 1; j < whole.length; j++) {
      const square = dot(minus(p, whole[j]), minus(p, whole[j]));
      if (square > longest.square) longest = { pair: [i, j], square };
    }
  });
  const { pair, length } = diameter(points);
  expect(pair).toEqual(longest.pair);
  const rounded = Math.hypot(...minus(points[pair[0]], points[pair[1]]));
  if (rounded < 1e308) expect(Math.abs(length - rounded)).toBeLessThanOrEqual(1e-15 * rounded + 1e-323);
}

test('the pair is the first of the longest of all pairs', () => {
  check(300, hardPoints({ dimension: [1, 2, 3, 4, 9] }), expectLongestOfAllPairs);
  check(25, hardPoints({ dimension: [2, 3, 4], minPoints: 60, maxPoints: 120 }), expectLongestOfAllPairs);
});

test('the pair is right between two clusters that round-off cannot see into', () => {
  check(40, hardPoints({ dimension: [2, 3], family: ['cospherical', 'sampled'], maxPoints: 80 }), (points) => {
    expectLongestOfAllPairs(points.map((point, i) => [i % 2, ...point.map((value) => value * 2 ** -70)]));
  });
});

test('the pair is right between two crossed arcs, however short, and at any scale', () => {
  const places = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 120, maxLength: 160 });
  const scales = fc.constantFrom(2 ** -1000, 1, 2 ** 1023);
  check(15, fc.noBias(places), fc.integer({ min: 1, max: 6 }), scales, (steps, digits, scale) => {
    const points = steps.map((step, i) => {
      const angle = step / 1000 / 10 ** digits;
      const [x, y, z] = i % 2 ? [Math.cos(angle), Math.sin(angle), 0] : [1 - Math.cos(angle), 0, Math.sin(angle)];
      return [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y, z].map((value) => value * scale);
    });
    expectLongestOfAllPairs(points);
  });
});
