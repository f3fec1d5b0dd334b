// The stages between the plain filter and BigInt above 3-d, each held against BigInt on input that is hard for it.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DoubleDoubleElimination } from '../predicates/double-double-elimination.js';
import { integerOrientation } from '../predicates/exact-stage.js';
import { integerNormal } from '../predicates/integer-plane.js';
import { absolute, toDouble, toIntegers } from '../predicates/integers.js';
import { range } from '../src/core/arrays.js';
import { ExactPlanes } from '../src/planes/exact-planes.js';
import { PlaneTable } from '../src/planes/plane-table.js';
import { NORMAL_FLOOR, UnitNormals } from '../src/planes/unit-normals.js';
import { Cloud } from '../src/points/cloud.js';
import { times } from '../test/helpers.js';
import { check } from './check.js';
import { below, nudged, onHyperplane, randoms, scaled } from './inputs.js';

/** Rounded points of a flat of this rank, which make slivers. */
function nearFlat(dimension, count, rank, random) {
  const frame = times(rank + 1, () => times(dimension, () => random() - 0.5));
  return times(count, () => {
    const weights = [1, ...times(rank, () => random() - 0.5)];
    return times(dimension, (k) => frame.reduce((sum, row, i) => sum + weights[i] * row[k], 0));
  });
}

/** Each gives d + 1 points: a simplex, and then a point that is on its plane or near it. */
const HARD_CASES = {
  'a slanted plane': (d, random) => onHyperplane(d, d + 1, below(20, random), random),
  'a slanted plane, nudged': (d, random) => nudged(onHyperplane(d, d + 1, 4, random), random),
  'a rounded flat': (d, random) => nearFlat(d, d + 1, 1 + below(d - 1, random), random),
  'a rounded circle among other points': (d, random) => [
    ...times(d - 4, () => times(d, random)),
    ...nearFlat(d, 5, 2, random),
  ],
  'small whole numbers': (d, random) => times(d + 1, () => times(d, () => below(2, random))),
  'a determinant of 1 in large whole numbers': (d, random) => {
    const rows = times(d, (i) => times(d, (k) => +(i === k)));
    for (let step = 0; rows.flat().every((value) => Math.abs(value) < 2 ** 46) && step < 600 * random(); step++) {
      const [to, from] = [step % d, (step + 1 + below(d - 1, random)) % d];
      const factor = below(60, random) - 30;
      rows[to] = rows[to].map((value, k) => value + factor * rows[from][k]);
    }
    return [times(d, () => 0), ...rows];
  },
  'a finer lattice for the point': (d, random) => {
    const points = times(d + 1, () => times(d, () => below(3, random)));
    return points.with(
      d,
      points[0].map((value) => value || (below(3, random) - 1) * 2 ** -below(300, random)),
    );
  },
  'a prism, whose steps may differ by less than they round': (d, random) => {
    const points = times(d - 1, () => times(d, random));
    const lift = (point, low) => [point.with(0, low), point.with(0, 1)];
    const [a, aTop] = lift(points[0], 2 ** -200);
    const [b, bTop] = lift(points[1], 2 ** -200);
    const tilt = random() < 0.5 ? 0 : 2 ** -400;
    return [a.with(1, 0), aTop.with(1, tilt), b, ...points.slice(2), bTop];
  },
};

const dimensions = fc.constantFrom(4, 5, 6, 9);
const scales = fc.constantFrom(1, 1, 2 ** -60, 2 ** -960, 2 ** 900);
const cloudOf = (points) => new Cloud(Float64Array.from(points.flat()), points[0].length);

test.each(Object.keys(HARD_CASES))('a plane gives the exact sign for %s', (name) => {
  check(150, dimensions, scales, randoms, (d, scale, random) => {
    const points = scaled(HARD_CASES[name](d, random), scale);
    const cloud = cloudOf(points);
    const table = new PlaneTable(cloud, { corners: range(d) });
    table.reserve(1);
    // The height has the sign of det[p − p0; p1 − p0; …].
    const expected = integerOrientation([points[0], points[d], ...points.slice(1, d)].flat(), d);
    assert.equal(Math.sign(table.height(0, cloud.coordinates, d * d)) + 0, expected);
    table.reverse(0);
    assert.equal(Math.sign(table.height(0, cloud.coordinates, d * d)) + 0, 0 - expected);
  });
});

test('a plane gives the exact sign where the step to the point overflows', () => {
  const huge = [-1.5, -1, -0.5, 0, 0.5, 1, 1.5].map((factor) => factor * 2 ** 1023);
  check(300, fc.constantFrom(2, 3, 4, 5), randoms, (d, random) => {
    const points = times(d + 1, () => times(d, () => huge[below(huge.length, random)]));
    const cloud = cloudOf(points);
    const table = new PlaneTable(cloud, { corners: range(d) });
    table.reserve(1);
    const expected = integerOrientation([points[0], points[d], ...points.slice(1, d)].flat(), d);
    assert.equal(Math.sign(table.height(0, cloud.coordinates, d * d)) + 0, expected);
  });
});

test.each(['a rounded flat', 'a rounded circle among other points', 'small whole numbers'])(
  'BigInt is seldom needed for %s',
  (name) => {
    let needed = 0;
    let runs = 0;
    check(100, randoms, (random) => {
      const cloud = cloudOf(HARD_CASES[name](6, random));
      const stages = new ExactPlanes(cloud);
      const plane = stages.open(range(6), 0);
      stages.height(plane, range(6), 0, cloud.coordinates, 36);
      // A flat simplex has no normal, and is never a facet.
      if (integerNormal(cloud.gather(range(6), 0, 6), 6).every((entry) => entry === 0n)) return;
      runs++;
      expect(plane).toHaveProperty('integer');
      if (plane.integer) needed++;
    });
    expect(needed).toBeLessThan(runs / 20);
  },
);

/** How far each entry of a vector, given as some parts, is from the multiple of a true normal that agrees on an axis. */
function errorsOf(parts, normal, axis) {
  const { integers, exponent } = toIntegers(parts.flatMap((part) => [...part]));
  const sums = normal.map((_, k) => parts.reduce((sum, __, i) => sum + integers[i * normal.length + k], 0n));
  assert.ok(sums[axis] * normal[axis] > 0n, 'the vector points the wrong way');
  return sums.map((sum, k) =>
    toDouble(absolute(sum * normal[axis] - sums[axis] * normal[k]), absolute(normal[axis]), exponent),
  );
}

test('a null vector in twice the precision is within its bound', () => {
  let factored = 0;
  check(300, dimensions, fc.constantFrom(...Object.values(HARD_CASES)), randoms, (d, make, random) => {
    const points = make(d, random).slice(1);
    const elimination = new DoubleDoubleElimination(d - 1, d);
    elimination.loadEdges(cloudOf(points).coordinates, range(d), 0);
    if (!elimination.factor()) return;
    factored++;
    const size = elimination.nullVector();
    const { high, low, errorBound } = elimination;
    const free = high.findIndex((entry, k) => Math.abs(entry) === 1 && low[k] === 0);
    for (const error of errorsOf([high, low], integerNormal(points.flat(), d), free))
      assert.ok(error <= 3 * errorBound * size);
  });
  expect(factored).toBeGreaterThan(150);
});

test("a sliver's unit normal is as accurate as any other", () => {
  check(600, fc.constantFrom(3, 3, 4, 5, 6, 9), randoms, (d, random) => {
    const thickness = 2 ** -below(70, random);
    const flat = nearFlat(d, d, 1 + below(d - 2, random), random);
    const points = flat.map((point) => point.map((value) => value + thickness * random()));
    const normal = new Float64Array(d);
    new UnitNormals(cloudOf(points)).fit(range(d), 0, normal);
    const largest = normal.reduce((best, entry, k) => (Math.abs(entry) > Math.abs(normal[best]) ? k : best), 0);
    // The entry that the true normal is matched on has the same error, so the bound is doubled.
    errorsOf([normal], integerNormal(points.flat(), d), largest).forEach((error, k) => {
      assert.ok(error <= 2 * (2.1 * 2 ** -53 * Math.abs(normal[k]) + NORMAL_FLOOR), `entry ${k} is off by ${error}`);
    });
  });
});

test('a plane that is shared keeps to the lattice of the simplex that was fitted', () => {
  // Two simplices of the plane x = y: a tiny one on a fine lattice, and a large one on whole numbers.
  const step = 2 ** -20;
  const large = [
    [0, 0, 0, 0],
    [1, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  const cloud = cloudOf([...scaled(large, step), ...large, [1, 0, 0, 0]]);
  const table = new PlaneTable(cloud, { corners: range(8) });
  table.reserve(2);
  expect(table.height(0, cloud.coordinates, 4 * 5)).toBe(0);
  table.share(1, 0);
  const above = Math.sign(table.height(1, cloud.coordinates, 4 * 8));
  expect(table.height(1, Float64Array.of(0.5, 0.5, 1, 1), 0)).toBe(0);
  for (const exponent of [60, 110, 160]) {
    expect(Math.sign(table.height(1, Float64Array.of(2 ** -exponent, 0, 1, 1), 0))).toBe(above);
  }
});
