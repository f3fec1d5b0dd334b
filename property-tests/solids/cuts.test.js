import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot } from '../../predicates/integer-matrix.js';
import { toDouble } from '../../predicates/integers.js';
import {
  clip,
  convexHull,
  halfspaceIntersection,
  intersection,
  intersects,
  minkowskiSum,
  verify,
} from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { CornerTable } from '../../src/solids/cuts/corner-table.js';
import { commonCorners, cornersWithinRows } from '../../src/solids/cuts/cut-hull.js';
import { CutFrame } from '../../src/solids/cuts/frame.js';
import { crossingPoint } from '../../src/solids/cuts/meeting-point.js';
import { sumCorners } from '../../src/solids/cuts/sum-corners.js';
import { hardPoints } from '../../src/testing/index.js';
import { chunks, times } from '../../test/helpers.js';
import { check } from '../check.js';
import { signOf } from '../oracle/rationals.js';
import { below, largest, randoms } from '../inputs.js';
import { cornersOf, homogeneous, rankOf, rounded, rowsAround, wholeMultiple } from '../oracle/cuts.js';

const pointsOf = ({ coordinates, dimension }) => chunks(coordinates, dimension);
const sorted = (points) => points.map(String).sort();
/** Merged hulls refuse planes beyond the largest double. */
const hard = (options) => hardPoints(options).filter((points) => largest(points) < 1e305);
/** Two parts of one set, which may share points. */
const parts = (points, random) => {
  const size = Math.ceil(points.length / 2);
  return [points.slice(0, size + below(2, random)), points.slice(-1 - below(size, random))];
};
const gridPoints = (count, dimension, side, random) => times(count, () => times(dimension, () => below(side, random)));

function expectCorners(found, corners) {
  expect(found.rank).toBe(rankOf(corners));
  expect(sorted(pointsOf(found))).toEqual(sorted(corners.map(rounded)));
}

function expectSolid(solid, trueRank) {
  expect([...solid.vertices]).toEqual([...solid.vertices.keys()]);
  expect(solid.rank).toBeLessThanOrEqual(trueRank);
  expect(solid.rank < 0).toBe(trueRank < 0);
  if (solid.rank >= 0) expect(verify(solid, solid.coordinates).faults).toEqual([]);
}

function expectIntersection(first, second) {
  const corners = cornersOf([first, second].flatMap((points) => rowsAround(points.map(homogeneous))));
  const [a, b] = [convexHull(first), convexHull(second)];
  expectCorners(commonCorners(a, b), corners);
  expectSolid(intersection(b, a), rankOf(corners));
}

test('an intersection has the corners and the rank that trying all planes gives', () => {
  check(40, hard({ dimension: [1, 2, 3], minPoints: 2, maxPoints: 9 }), randoms, (points, random) => {
    expectIntersection(...parts(points, random));
  });
  check(80, fc.integer({ min: 2, max: 3 }), randoms, (dimension, random) => {
    expectIntersection(...times(2, () => gridPoints(1 + below(7, random), dimension, 3, random)));
  });
});

test('a clipped hull has the corners and the rank that trying all planes gives', () => {
  check(80, hard({ dimension: [1, 2, 3], minPoints: 1, maxPoints: 6 }), randoms, (points, random) => {
    const rows = times(1 + below(3, random), () => {
      const normal = points[0].map(() => (random() < 0.7 ? below(3, random) - 1 : random() - 0.5));
      const [p, q] = times(2, () => points[below(points.length, random)]);
      return [...normal, -normal.reduce((sum, entry, k) => sum + entry * (p[k] / 2 + q[k] / 2), 0)];
    });
    if (random() < 0.3) rows.push(rows[0].map((entry) => -entry));
    const corners = cornersOf([...rowsAround(points.map(homogeneous)), ...rows.map(wholeMultiple)]);
    const hull = convexHull(points);
    expectCorners(cornersWithinRows(hull, Float64Array.from(rows.flat())), corners);
    expectSolid(clip(hull, rows), rankOf(corners));
  });
});

test('a cube under many rows that tie has the vertices of their halfspace intersection, up to 6-d', () => {
  check(60, fc.integer({ min: 2, max: 6 }), randoms, (dimension, random) => {
    const cube = convexHull(times(2 ** dimension, (i) => times(dimension, (k) => 2 * ((i >> k) & 1) - 1)));
    const rows = times(1 + below(12, random), () => [
      ...times(dimension, () => below(3, random) - 1),
      -below(3, random),
    ]);
    const walls = cube.facets.map(({ normal, offset }) => [...normal, offset]);
    const { vertices, rank } = halfspaceIntersection([...walls, ...rows]);
    const found = cornersWithinRows(cube, Float64Array.from(rows.flat()));
    expect(sorted(pointsOf(found))).toEqual(sorted(pointsOf({ coordinates: vertices, dimension })));
    expect([found.rank, clip(cube, rows).rank]).toEqual([rank, rank]);
  });
});

test('larger hulls have an intersection just if they meet, and it is the same from either side', () => {
  check(50, hard({ dimension: [2, 3, 4], minPoints: 8, maxPoints: 30 }), randoms, (points, random) => {
    const [a, b] = parts(points, random).map((part) => convexHull(part));
    const found = commonCorners(a, b);
    expect(found.rank >= 0).toBe(intersects(a, b));
    expect(sorted(pointsOf(commonCorners(b, a)))).toEqual(sorted(pointsOf(found)));
    expect(sorted(pointsOf(commonCorners(convexHull(points), a)))).toEqual(sorted(pointsOf(a)));
    expectSolid(intersection(a, b), found.rank);
  });
});

test('cuts one after another give the facets that all at once give, and those keep their promises far away too', () => {
  check(40, fc.integer({ min: 3, max: 4 }), fc.constantFrom(0, 1e3, 1e6), randoms, (dimension, shift, random) => {
    const hull = convexHull(times(12, () => times(dimension, () => shift + random() - 0.5)));
    const rows = times(4, () => {
      const normal = times(dimension, () => random() - 0.5);
      return [...normal, -0.1 * random() - shift * normal.reduce((sum, entry) => sum + entry)];
    });
    const atOnce = clip(hull, rows);
    const inTurn = rows.reduce((solid, row) => clip(solid, [row]), hull);
    for (const solid of [atOnce, inTurn]) expectSolid(solid, atOnce.rank);
    expect(inTurn.facets.length).toBe(atOnce.facets.length);
    expect(inTurn.volume).toBeCloseTo(atOnce.volume, 7);
  });
});

test('a sum has the extreme points of all exact sums', () => {
  check(50, hard({ dimension: [1, 2, 3], minPoints: 2, maxPoints: 6 }), randoms, (points, random) => {
    const [first, second] = parts(points, random);
    const [ofFirst, ofSecond] = [first, second].map((part) => part.map(homogeneous));
    const add = (p, q) => p.map((entry, k) => entry * q.at(-1) + (k < p.length - 1 ? q[k] * p.at(-1) : 0n));
    const corners = cornersOf(rowsAround(ofFirst.flatMap((p) => ofSecond.map((q) => add(p, q)))));
    const [a, b] = [convexHull(first), convexHull(second)];
    expect(sumCorners(a, b).rank).toBe(rankOf(corners));
    expect(sumCorners(a, b).coordinates).toHaveLength(corners.length * a.dimension);
    expectSolid(minkowskiSum(a, b), rankOf(corners));
  });
  check(150, fc.integer({ min: 1, max: 5 }), fc.integer({ min: 2, max: 9 }), randoms, (dimension, side, random) => {
    const [first, second] = times(2, () => gridPoints(1 + below(12, random), dimension, side, random));
    const expected = convexHull(first.flatMap((p) => second.map((q) => p.map((x, k) => x + q[k]))));
    const found = sumCorners(convexHull(first), convexHull(second));
    expect([found.rank, sorted(pointsOf(found))]).toEqual([expected.rank, sorted(pointsOf(expected))]);
  });
});

test('the filter gives no wrong side for corners of corners, against planes that all but hold them', () => {
  check(150, hard({ dimension: [2, 3, 5], minPoints: 4, maxPoints: 8 }), randoms, (points, random) => {
    const cloud = new Cloud(Float64Array.from(points.flat()), points[0].length);
    const frame = new CutFrame(cloud);
    const exact = points.map((_, i) => frame.exactPoint(cloud.coordinates, i));
    const table = new CornerTable(frame, cloud.coordinates, (corner) => exact[corner]);
    const anyNormal = () => points[0].map(() => BigInt(below(2 ** 30, random) - 2 ** 29) << 80n);
    // A plane that all but runs along an edge makes the most uncertain crossing.
    const grazingNormal = (p, q) => {
      const edge = points[0].map((_, k) => p[k] * q.at(-1) - q[k] * p.at(-1));
      const normal = anyNormal();
      const along = dot(normal, edge) - (dot(normal, edge) >> BigInt(1 + below(50, random)));
      return normal.map((entry, k) => entry - (along * edge[k]) / (dot(edge, edge) || 1n));
    };
    const aimNear = (point, normal, bits) => {
      const offset = -dot(normal, point) / point.at(-1);
      const row = [...normal, offset + (offset >> BigInt(bits)) * BigInt(below(3, random) - 1)];
      table.aim(row, frame.unitRow(row));
      return row;
    };
    for (let step = 0; step < 8; step++) {
      const [p, q] = [exact.length - 1, below(points.length, random)];
      const between = exact[p].map((entry, k) => entry * exact[q].at(-1) + exact[q][k] * exact[p].at(-1));
      const row = aimNear(between, grazingNormal(exact[p], exact[q]), 200);
      const [above, under] = dot(row, exact[p]) > 0n ? [p, q] : [q, p];
      if (dot(row, exact[above]) > 0n && dot(row, exact[under]) < 0n) {
        exact[table.addCrossing(above, under)] = crossingPoint(row, exact[above], exact[under]);
      }
    }
    for (const [corner, point] of exact.entries()) {
      const row = aimNear(point, anyNormal(), 30 + below(30, random));
      expect(table.side(corner)).toBe(signOf(dot(row, point)));
    }
  });
});

test('a corner just beyond the middle of two doubles is rounded to the nearer one', () => {
  const tie = (2n ** 53n + 1n) << 100n;
  for (const sign of [1n, -1n]) {
    expect(toDouble(sign * (3n * tie + 1n), 3n, -100)).toBe(Number(sign) * (2 ** 53 + 2));
    expect(toDouble(sign * 3n * tie, 3n, -100)).toBe(Number(sign) * 2 ** 53);
  }
});
