import fc from 'fast-check';
import { Matrix4, Quaternion } from 'three';
import { expect, test } from 'vitest';
import { convexHull, intersects, separation } from '../../src/index.js';
import { newCollider } from '../../src/solids/separation/collider.js';
import { posedExactly } from '../../src/solids/separation/exact-difference.js';
import { exactSeparation } from '../../src/solids/separation/exact-separation.js';
import { readPose } from '../../src/solids/separation/pose.js';
import { RoundedSearch } from '../../src/solids/separation/search.js';
import { distributions, generatePoints, hardPoints } from '../../src/testing/index.js';
import { chunks, cross } from '../../test/helpers.js';
import { check } from '../check.js';
import { largest } from '../inputs.js';
import { comesWithin, dot, minus, wholePoints } from '../oracle/rationals.js';

const along = (normal, point) => point.reduce((sum, value, axis) => sum + value * normal[axis], 0);
const pairsOf = (list) => list.flatMap((p, i) => list.slice(0, i).map((q) => [p, q]));

/** Whether no plane through the origin has all the vectors on one side. If one does, so does one through d − 1 of them. */
function surroundOrigin(vectors) {
  const normals = vectors[0].length === 2 ? vectors.map(([x, y]) => [-y, x]) : pairsOf(vectors).map((p) => cross(...p));
  const proper = normals.filter((normal) => normal.some((entry) => entry !== 0n));
  const splits = (normal) => [1n, -1n].every((side) => vectors.some((vector) => side * dot(normal, vector) > 0n));
  return proper.length > 0 && proper.every(splits);
}

/** The normal is a unit vector with that gap along it, and the points are in their hulls and that far apart. */
function expectConsistent({ distance, normal, pointA, pointB }, a, b) {
  const slack = 1e-12 * largest([...a, ...b]) + 1e-322;
  const gap = Math.min(...b.map((q) => along(normal, q))) - Math.max(...a.map((p) => along(normal, p)));
  expect(Math.hypot(...normal)).toBeCloseTo(1, 14);
  expect(Math.abs(gap - distance)).toBeLessThanOrEqual(slack);
  normal.forEach((entry, k) => expect(Math.abs(pointB[k] - pointA[k] - distance * entry)).toBeLessThanOrEqual(slack));
  expect(separation(convexHull(a), convexHull([pointA])).distance).toBeLessThanOrEqual(slack);
  expect(separation(convexHull(b), convexHull([pointB])).distance).toBeLessThanOrEqual(slack);
  expect([distance, ...normal, ...pointA, ...pointB].some((value) => Object.is(value, -0))).toBe(false);
}

/** Two sets from one hard set, which may share points. */
const hardPair = (maxPoints) =>
  fc.tuple(hardPoints({ dimension: [2, 3], minPoints: 2, maxPoints }), fc.nat(), fc.nat()).map(([points, i, j]) => {
    const cut = 1 + (i % (points.length - 1));
    return [points.slice(0, cut), points.slice(j % (cut + 1))];
  });

function poseOf(dimension, turn, place) {
  const rotation = new Quaternion(...turn.map((entry, k) => (dimension === 2 && k < 2 ? 0 : entry))).normalize();
  const { elements } = new Matrix4().makeRotationFromQuaternion(rotation).setPosition(...place);
  return dimension === 3 ? elements : [0, 1, 3, 4, 5, 7, 12, 13, 15].map((at) => elements[at]);
}

const turns = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 4, maxLength: 4 });
const places = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 3, maxLength: 3 });

test('the sign is that of brute force in whole numbers', () => {
  check(250, hardPair(6), ([a, b]) => {
    const whole = wholePoints([...a, ...b]);
    const differences = whole.slice(0, a.length).flatMap((p) => whole.slice(a.length).map((q) => minus(p, q)));
    const sign = surroundOrigin(differences) ? -1 : comesWithin(differences, 0n) ? 0 : 1;
    expect(Math.sign(separation(convexHull(a), convexHull(b)).distance)).toBe(sign);
  });
});

test('the answer proves itself, and no facet of the differences is shallower', () => {
  check(300, hardPair(30), fc.constantFrom('exact', 'merged'), (pair, mode) => {
    fc.pre(largest(pair.flat()) < 1e307);
    const hulls = pair.map((points) => convexHull(points, { mode }));
    const [a, b] = hulls.map(({ coordinates, dimension }) => chunks(coordinates, dimension).map((point) => [...point]));
    const found = separation(...hulls);
    expect(found.distance <= 0).toBe(intersects(...hulls));
    expectConsistent(found, a, b);
    const differences = convexHull(a.flatMap((p) => b.map((q) => p.map((value, axis) => value - q[axis]))));
    const bound = differences.rank < a[0].length ? 0 : Math.max(...differences.facets.map(({ offset }) => offset));
    expect(found.distance).toBeGreaterThanOrEqual(bound - 1e-12 * largest([...a, ...b]) - 1e-322);
  });
});

test('a pose is as good as moving the points', () => {
  check(150, hardPair(20), turns, places, ([a, b], turn, place) => {
    const size = largest([...a, ...b]);
    fc.pre(size > 1e-305 && size < 1e305);
    const { length } = a[0];
    const offsets = place.map((entry) => (entry * size) / 8);
    const poseB = poseOf(length, turn, offsets);
    const row = (k) => poseB.filter((_, at) => at % (length + 1) === k);
    const posed = b.map((point) => point.map((_, k) => along(row(k), [...point, 1])));
    const found = separation(convexHull(a), convexHull(b), { poseB });
    const { distance } = separation(convexHull(a), convexHull(posed));
    expect(Math.abs(found.distance - distance)).toBeLessThanOrEqual(1e-12 * size);
    expectConsistent(found, a, posed);
  });
});

test('the floating-point stage agrees with the exact one on hulls that are moved to within round-off of touching', () => {
  const clouds = fc.record({
    distribution: fc.constantFrom(...distributions),
    count: fc.constantFrom(8, 64, 200),
    dimension: fc.constantFrom(2, 3, 3),
    seed: fc.nat(),
    rotate: fc.boolean(),
  });
  const gaps = fc.constantFrom(0, 1e-15, 3e-14, 1e-13, 3e-13, 1e-12, 1e-9, 0.1);
  const signs = fc.constantFrom(-1, 1);
  let answers = 0;
  check(300, clouds, turns, turns, places, gaps, signs, ({ distribution, count, ...options }, ...rest) => {
    const [turnA, turnB, place, gap, sign] = rest;
    const { dimension } = options;
    const hull = convexHull(generatePoints(distribution, count, options), { dimension });
    const poseA = poseOf(dimension, turnA, [0, 0, 0]);
    const poseB = poseOf(dimension, options.seed % 2 ? turnA : turnB, place);
    const { distance, normal } = separation(hull, hull, { poseA, poseB });
    normal.forEach((entry, k) => (poseB[dimension * (dimension + 1) + k] += (sign * gap - distance) * entry));

    const [search, collider] = [new RoundedSearch(), newCollider(hull)];
    const { motionA, motionB } = search.difference;
    readPose(poseA, dimension, 'poseA', motionA);
    readPose(poseB, dimension, 'poseB', motionB);
    const found = search.run(collider, collider);
    if (!found) return;
    answers++;
    const exact = exactSeparation(posedExactly([collider, collider], [motionA, motionB]), [0]);
    const { tolerance, scale } = search.difference;
    expect(Math.abs(found.distance - exact.distance)).toBeLessThanOrEqual((4 * tolerance) / scale);
    if (found.distance !== 0) expect(Math.sign(found.distance)).toBe(Math.sign(exact.distance));
  });
  expect(answers).toBeGreaterThan(0);
});

test('a walk finds the highest vertex, also from a cluster or from the far side of a nearly flat face', () => {
  check(60, hardPoints({ dimension: [2, 3], minPoints: 60, maxPoints: 120 }), (points) => {
    fc.pre(largest(points) > 1e-290 && largest(points) < 1e305);
    const hull = convexHull(points);
    const collider = newCollider(hull);
    const vertices = chunks(collider.local, 3);
    for (const { normal } of [...hull.equalities, ...hull.facets.slice(0, 20)]) {
      for (const sign of [1, -1]) {
        const direction = Float64Array.from([0, 1, 2], (k) => sign * (normal[k] ?? 0));
        const levels = vertices.map((vertex) => along(direction, vertex));
        const tie = 12 * 2 ** -53 * along(direction.map(Math.abs), collider.half);
        expect(levels[collider.highest(direction)]).toBeGreaterThanOrEqual(Math.max(...levels) - tie);
      }
    }
  });
});
