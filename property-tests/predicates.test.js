// Holds the public predicates against the oracle, and against degenerate input at every scale.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { incircle, insphere, orient2d, orient3d, orientation, sideOfSphere } from '../predicates/index.js';
import { levelSign } from '../predicates/level.js';
import { hardPoints } from '../src/testing/index.js';
import { times } from '../test/helpers.js';
import { check } from './check.js';
import * as oracle from './oracle/index.js';
import { below, midRange, nudged, onHyperplane, onSphere, randoms, scaled } from './inputs.js';

const turnOf = (points) => ({ 3: orient2d, 4: orient3d })[points.length]?.(...points.flat()) ?? orientation(points);
const sphereOf = (points) =>
  ({ 4: incircle, 5: insphere })[points.length]?.(...points.flat()) ?? sideOfSphere(points.slice(0, -1), points.at(-1));
const trueSphereOf = (points) => oracle.sideOfSphere(points.slice(0, -1), points.at(-1));

const exactly = (count, dimension, family) => hardPoints({ dimension, family, minPoints: count, maxPoints: count });

describe.each([1, 2, 3, 4, 5])('in %i dimensions the oracle agrees', (d) => {
  test('on orientations', () => {
    const agree = (points) => {
      const expected = oracle.orientation(points);
      assert.equal(turnOf(points), expected);
      assert.equal(orientation(points), expected);
    };
    check(400 / d, exactly(d + 1, d, midRange), agree);
    if (d <= 3) check(300 / d ** 2, exactly(d + 1, d, 'extreme-exponents'), agree);
  });

  test('on spheres', () => {
    const agree = (points) => {
      const expected = trueSphereOf(points);
      assert.equal(sphereOf(points), expected);
      assert.equal(sideOfSphere(points.slice(0, -1), points.at(-1)), expected);
    };
    check(400 / d ** 2, exactly(d + 2, d, midRange), agree);
    if (d <= 3) check(150 / d ** 3, exactly(d + 2, d, 'extreme-exponents'), agree);
  });
});

describe('no filter gives a sign to round-off', () => {
  const expectZeros = (cases, predicate, make) =>
    check(10, randoms, (random) => {
      for (let run = 0; run < cases / 10; run++) {
        const points = make(random);
        if (predicate(points) !== 0) assert.fail(`${JSON.stringify(points)} is degenerate`);
      }
    });

  test.each([2, 3, 4, 6, 12])('on a hyperplane in %i dimensions', (d) => {
    expectZeros(80_000 / d ** 3, turnOf, (random) => onHyperplane(d, d + 1, 8, random));
  });

  test.each([2, 3, 4, 6, 12])('on a sphere in %i dimensions', (d) => {
    expectZeros(80_000 / d ** 3, sphereOf, (random) => onSphere(d, d + 2, random));
  });
});

describe.each([2, 3, 4])('in %i dimensions a sign is the same at every scale', (d) => {
  // The exponents pass through the ends of each stage's range, and those where products underflow or overflow.
  const sweep = (predicate, truth, make) =>
    check(4, randoms, (random) => {
      const degenerate = make(random);
      const near = nudged(degenerate, random);
      const expected = truth(near);
      for (let exponent = -1000 + below(d, random); exponent <= 1022; exponent += d) {
        assert.equal(predicate(scaled(degenerate, 2 ** exponent)), 0, `at 2^${exponent}`);
        assert.equal(predicate(scaled(near, 2 ** exponent)), expected, `at 2^${exponent}`);
      }
    });

  test('for orientations', () => sweep(turnOf, oracle.orientation, (random) => onHyperplane(d, d + 1, 8, random)));
  test('for spheres', () => sweep(sphereOf, trueSphereOf, (random) => onSphere(d, d + 2, random)));
});

test.each([2, 3, 4])('an orientation in %i dimensions is the same when each axis has its own scale', (d) => {
  check(40, randoms, (random) => {
    const degenerate = onHyperplane(d, d + 1, 8, random);
    const near = nudged(degenerate, random);
    const expected = oracle.orientation(near);
    for (let run = 0; run < 30; run++) {
      // One product of two axes is just subnormal, and a third axis can magnify what that loses.
      const first = below(900, random) - 1000;
      const exponents = [first, -1030 - below(40, random) - first, below(1000, random), 0];
      const shift = below(d, random);
      const stretch = (points) => points.map((point) => point.map((x, axis) => x * 2 ** exponents[(axis + shift) % d]));
      assert.equal(turnOf(stretch(degenerate)), 0);
      assert.equal(turnOf(stretch(near)), expected);
    }
  });
});

describe.each([4, 5, 8])('elimination in %i dimensions gives no sign to underflow', (d) => {
  /** The origin, and d points of small whole numbers of which the last is the sum of the others. */
  const dependent = (random) => {
    const rows = times(d - 1, () => times(d, () => below(2001, random) - 1000));
    return [times(d, () => 0), ...rows, times(d, (axis) => rows.reduce((sum, row) => sum + row[axis], 0))];
  };

  test('where its products are subnormal', () => {
    check(50, randoms, (random) => assert.equal(orientation(scaled(dependent(random), Number.MIN_VALUE)), 0));
  });

  test('where one row is so much smaller than the others that its multipliers vanish', () => {
    check(50, randoms, (random) => {
      const points = dependent(random);
      assert.equal(orientation([...scaled(points.slice(0, d), 2 ** 600), ...scaled(points.slice(d), 2 ** -600)]), 0);
    });
  });
});

test('a point is compared with a level of a rounded plane in real arithmetic', () => {
  check(1000, randoms, fc.constantFrom(2, 3, 6), fc.constantFrom(1, 1, 1, 2 ** 70), (random, d, scale) => {
    const normal = times(d, () => random() - 0.5);
    const point = times(d, () => (random() - 0.5) * scale);
    const level = (random() - 0.5) * scale * 2 ** -below(60, random);
    const plane = { normal, offset: normal.reduceRight((rest, entry, k) => rest - entry * point[k], level) };
    const expected = oracle.height(plane, point).cmp(oracle.exact(level));
    assert.equal(levelSign(plane, Float64Array.from(point), 0, level), expected);
  });
});
