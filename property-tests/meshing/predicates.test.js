import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crossingOf, doubledArea, nearestToLines } from '../../predicates/crossing.js';
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { incircleAt } from '../../predicates/incircle-at.js';
import { tiltedIncircle } from '../../predicates/tilted-incircle.js';
import { stepUlps } from '../../src/testing/families.js';
import { hardPoints, hardShapes } from '../../src/testing/index.js';
import { Choices, times } from '../../src/testing/shape-parts.js';
import { isWithin } from '../../src/verify/meshing/distance.js';
import { check } from '../check.js';
import { pointsOf } from '../fuzz/meshes.js';
import { exact, exactPoint, similarPoints } from '../oracle/index.js';
import * as oracle from '../oracle/mesh.js';
import { absolute, dot, minus, signOf, wholePoints } from '../oracle/rationals.js';

const flat = (points) => Float64Array.from(points.flat());
const area = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const choices = fc.noBias(fc.nat()).map((seed) => ({ draw: () => new Choices(seed) }));
const scales = fc.constantFrom(
  1,
  1,
  1,
  2 ** -1040,
  2 ** -530,
  2 ** -400,
  2 ** -265,
  2 ** 254,
  2 ** 340,
  2 ** 511,
  2 ** 990,
);
const hardTuple = (count) =>
  fc.oneof(
    hardPoints({ dimension: 2, minPoints: count, maxPoints: count }),
    fc
      .tuple(hardShapes({ maxPoints: 12 }), scales)
      .map(([shape, scale]) =>
        pointsOf(shape)
          .slice(0, count)
          .map((p) => p.map((x) => x * scale)),
      )
      .filter((points) => points.length === count && points.flat().every(Number.isFinite)),
  );

const tilts = fc.record({ x: fc.integer({ min: -(2 ** 20), max: 2 ** 20 }), y: fc.constantFrom(0, 2 ** 20, -777_777) });
const slopesOf = ({ x, y }) => ({ x: x / 2 ** 20, y: y / 2 ** 20 });

function expectTiltedSign(points, tilt) {
  const [a, b, c, d] = wholePoints(points);
  const lift = (p) =>
    dot(minus(p, d), minus(p, d)) * 2n ** 40n + dot(minus(p, d), [BigInt(tilt.x), BigInt(tilt.y)]) ** 2n;
  const expected = signOf(lift(a) * area(d, b, c) + lift(b) * area(d, c, a) + lift(c) * area(d, a, b));
  expect(tiltedIncircle(flat(points), 0, 1, 2, 3, slopesOf(tilt))).toBe(expected);
}

test('tiltedIncircle is exact on hard points', () => check(600, hardTuple(4), tilts, expectTiltedSign));

test('tiltedIncircle is exact within round-off of a circle in the plane', () => {
  check(3000, choices, tilts, scales, ({ draw }, tilt, scale) => {
    const random = draw();
    const { x, y } = slopesOf(tilt);
    const centre = random.pick([0, 0], [random.signed(), random.signed()]);
    const points = times(4, () => {
      const [u, v] = random.direction();
      const length = Math.hypot(u, v, x * u + y * v);
      return [u, v].map((entry, k) => (centre[k] + entry / length) * scale);
    });
    expectTiltedSign(points, tilt);
  });
});

function expectCircleSign(points) {
  const [a, b, c, d] = wholePoints(points);
  const lift = (p) => dot(minus(p, d), minus(p, d));
  const expected = signOf(lift(a) * area(d, b, c) + lift(b) * area(d, c, a) + lift(c) * area(d, a, b));
  expect(incircleAt(flat(points), 0, 1, 2, 3)).toBe(expected);
}

test('incircleAt is exact on hard points', () => check(600, hardTuple(4), expectCircleSign));

test('incircleAt is exact on ties whose differences are rounded, and a hair from them', () => {
  check(3000, choices, scales, ({ draw }, scale) => {
    const random = draw();
    const whole = 2 ** random.between(8, 30);
    const any = random.pick(
      () => random.signed(),
      () => random.signed() * 2 ** -random.below(60),
      () => random.below(whole),
    );
    // A trapezium that is its own mirror image is on a circle. Moving a very small coordinate barely takes it off.
    const [a, b, c, d] = times(4, any);
    const points = [
      [a, b],
      [-a, b],
      [c, d],
      [-c, random.pick(d, stepUlps(d, 1))],
    ];
    expectCircleSign(random.shuffle(points).map((p) => p.map((x) => x * scale)));
  });
});

/** Two lines whose crossing cancels to every degree: they are nearly parallel, or it is near an axis. */
const cancelling = fc.tuple(choices, scales).map(([{ draw }, scale]) => {
  const random = draw();
  const small = () => random.signed() * 2 ** -random.between(0, 55);
  const [centre, [x, y], angle] = [[small(), small()], random.direction(), random.pick(1, small())];
  const line = (u, v) => [random.uniform(), -random.uniform()].map((t) => [centre[0] + t * u, centre[1] + t * v]);
  return [...line(x, y), ...line(x - angle * y, y + angle * x)].map((p) => p.map((entry) => entry * scale));
});

test('crossingOf is within about half an ulp of the crossing', () => {
  check(3000, fc.oneof(hardTuple(4), cancelling, cancelling), (points) => {
    const out = new Float64Array(2);
    const isFound = crossingOf(flat(points), 0, 1, 2, 3, out);
    const limits = [...out].map((x) => Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE)));
    const near = [-1, 0, 1].map((steps) => limits.map((x) => stepUlps(x, steps)));
    const [a, b, c, d, before, found, after] = wholePoints([...points, ...near]);
    const [s, t] = [area(c, d, a), area(c, d, b)];
    expect(isFound).toBe(s !== t);
    for (let k = 0; isFound && k < 2; k++) {
      const dividend = s * b[k] - t * a[k];
      if (!Number.isFinite(out[k])) expect(absolute(dividend) >= absolute(found[k] * (s - t))).toBe(true);
      const ulp = absolute(after[k] - found[k]) || absolute(found[k] - before[k]);
      // A subnormal result is rounded twice.
      const share = Math.abs(out[k]) < 2 ** -1022 ? 100n : 51n;
      if (Number.isFinite(out[k]))
        expect(100n * absolute(dividend - found[k] * (s - t)) <= share * ulp * absolute(s - t)).toBe(true);
    }
  });
});

test('doubledArea is off by less than 2⁻¹⁰² of the permanent that it returns', () => {
  check(400, fc.oneof(hardTuple(4), cancelling), (points) => {
    const sum = new DoubleDoubleSum();
    const permanent = doubledArea(flat(points), 0, 1, 2, sum);
    fc.pre(Number.isFinite(permanent + sum.high + sum.low));
    const error = oracle
      .doubledArea(...points.slice(0, 3).map(exactPoint))
      .minus(exact(sum.high))
      .minus(exact(sum.low));
    expect(error.abs().lte(exact(permanent, -102))).toBe(true);
  });
});

test('nearestToLines picks the first point whose greater distance is least', () => {
  check(300, hardTuple(8), (points) => {
    const [a, b, c, d, ...others] = wholePoints(points);
    const [first, second] = [minus(b, a), minus(d, c)].map(([x, y]) => absolute(x) + absolute(y));
    const distances = others.map((p) => [absolute(area(a, b, p)) * second, absolute(area(c, d, p)) * first]);
    const greater = distances.map(([u, v]) => (u > v ? u : v));
    const nearest = greater.findIndex((distance) => greater.every((other) => distance <= other));
    expect(nearestToLines(flat(points), [0, 1, 2, 3], points.slice(4).flat())).toBe(2 * nearest);
  });
});

test("verify's distance test is exact near its limit", () => {
  check(500, choices, scales, ({ draw }, scale) => {
    fc.pre(scale > 2 ** -900);
    const random = draw();
    const [a, b] = times(2, () => [random.signed(), random.signed()]);
    const share = random.pick(0, 1, random.uniform());
    const reach = 2 ** -44 * random.pick(0.3, 0.5, 1, 1, 2 * random.uniform());
    const p = random.direction().map((entry, k) => a[k] + share * (b[k] - a[k]) + reach * entry);
    const points = [p, a, b, [1, 1]].map((point) => point.map((x) => x * scale));
    const [point, start, end, [largest]] = similarPoints(points);
    expect(isWithin(flat(points), 0, 1, 2, 2 ** -44 * scale)).toBe(oracle.isNear(point, [start, end], largest));
  });
});
