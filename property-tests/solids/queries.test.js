import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closestPoint, convexHull, intersects, raycast, support } from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { Body } from '../../src/solids/intersects/body.js';
import { OuterPoint } from '../../src/solids/queries/outer-point.js';
import { levelOf, newPadded } from '../../src/solids/search/rows.js';
import { SupportTree } from '../../src/solids/search/support-tree.js';
import { stepUlps } from '../../src/testing/families.js';
import { generatePoints, toTuples } from '../../src/testing/generate.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { comesWithin, compareFractions, determinant, dot, minus, wholePoints } from '../oracle/rationals.js';

const isFinitePoint = (point) => point.every(Number.isFinite);
const isDirection = (vector) => isFinitePoint(vector) && vector.some((entry) => entry !== 0);
const between = (p, q) => q.map((entry, k) => entry - p[k]);
const middleOf = (p, q) => p.map((entry, k) => entry / 2 + q[k] / 2);
const nudged = (point, pick) => point.with(pick % point.length, stepUlps(point[pick % point.length], (pick % 3) - 1));
const axisOf = (point, pick) => point.map((_, k) => (k === pick % point.length ? 1 - (pick & 2) : 0));

/** Some of the points, their rounded midpoints, and points an ulp from those. */
function probesOf(points, pick) {
  const [a, b, c] = [1, 7, 49].map((step) => points[Math.floor(pick / step) % points.length]);
  const near = [points[0], a, middleOf(a, b), middleOf(c, middleOf(a, b))];
  return [...near, ...near.map((point) => nudged(point, pick))].filter(isFinitePoint);
}

function firstFurthest(whole, vertices, direction) {
  const [vector] = wholePoints([direction]);
  const ascending = [...vertices].sort((a, b) => a - b);
  return ascending.reduce((best, vertex) => (dot(minus(whole[vertex], whole[best]), vector) > 0n ? vertex : best));
}

/** Whether a double is within a relative 2⁻³⁹ of a fraction that is not negative, or as near as doubles reach. */
function isNear(value, [numerator, denominator]) {
  if (value === Infinity) return numerator >= denominator << 1023n;
  const [[whole, one, least]] = wholePoints([[value, 1, value < 1e-290 ? 2 ** -1070 : 0]]);
  const gap = whole * denominator - numerator * one;
  return (gap < 0n ? -gap : gap) <= ((numerator * one) >> 39n) + least * denominator;
}

/** The exact ends of a ray in a hull of full rank, from the planes of all its simplices; null for a miss. */
function clipped(points, { simplices, dimension }, origin, direction) {
  const [from, along, ...whole] = wholePoints([origin, direction, ...points]);
  let enter = [0n, 1n];
  let exit = [1n, 0n];
  for (const [first, ...others] of toTuples(simplices, dimension)) {
    const edges = others.map((corner) => minus(whole[corner], whole[first]));
    const [height, slope] = [minus(from, whole[first]), along].map((vector) => determinant([vector, ...edges]));
    if (slope === 0n && height > 0n) return null;
    if (slope < 0n && compareFractions([height, -slope], enter) > 0) enter = [height, -slope];
    if (slope > 0n && compareFractions([-height, slope], exit) < 0) exit = [-height, slope];
  }
  return compareFractions(enter, exit) <= 0 ? { enter, exit } : null;
}

function expectTrueHit(points, hull, origin, direction) {
  const hit = raycast(hull, origin, direction);
  const truth = clipped(points, hull, origin, direction);
  expect(hit === null).toBe(truth === null);
  if (!hit) return;
  expect([isNear(hit.enter, truth.enter), isNear(hit.exit, truth.exit)]).toEqual([true, true]);
  if (truth.enter[0] > 0n) expect(hit.facet).toBeGreaterThanOrEqual(0);
  if (hit.facet < 0) return;
  const [from, along, ...corners] = wholePoints([
    origin,
    direction,
    ...[...hull.facets[hit.facet].vertices].map((v) => points[v]),
  ]);
  const entry = from.map((value, k) => value * truth.enter[1] + along[k] * truth.enter[0]);
  const spokes = corners.map((corner) => corner.map((value, k) => value * truth.enter[1] - entry[k]));
  if (spokes.length <= 4) expect(comesWithin(spokes, 0n)).toBe(true);
}

test('the tree finds every row that a scan finds, down to the last bit of the floor', () => {
  const shapes = fc.constantFrom('sphere', 'cone', 'grid', 'lens', 'spiral');
  check(12, shapes, fc.integer({ min: 2, max: 4 }), fc.nat(1000), (shape, dimension, seed) => {
    const flat = generatePoints(shape, 600, { dimension, seed, rotate: true });
    const largest = flat.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    const rows = toTuples(flat, dimension).map((row) => newPadded(dimension).map((_, k) => (row[k] ?? 0) / largest));
    const tree = new SupportTree(Float64Array.from(rows.flatMap((row) => [...row])), 4);
    for (const vector of rows.slice(0, 30)) {
      const levels = rows.map((row) => levelOf(row, 0, vector, 4));
      for (const floor of [Math.max(...levels), levels[seed % 600]]) {
        const expected = levels.flatMap((level, row) => (level >= floor ? [row] : []));
        expect(
          tree
            .reaching(vector, floor)
            .sort((a, b) => a - b)
            .join(),
        ).toBe(expected.join());
      }
    }
  });
});

test('support is the first of the exactly furthest vertices, along axes, edges and normals', () => {
  check(100, hardPoints({ dimension: [1, 2, 3, 4, 6], maxPoints: 14 }), fc.nat(), (points, pick) => {
    const hull = convexHull(points, { mode: pick % 4 === 0 ? 'merged' : 'exact' });
    const whole = wholePoints(points);
    const normals = [...hull.facets.slice(0, 4), ...hull.equalities].map(({ normal }) => [...normal]);
    const directions = [axisOf(points[0], pick), between(points[0], points.at(-1)), points[0], ...normals];
    for (const direction of directions.filter(isDirection)) {
      expect(support(hull, direction)).toBe(firstFurthest(whole, hull.vertices, direction));
    }
  });
});

test('a ray has the ends that exact planes give, when it is aimed at vertices and edges or an ulp away', () => {
  check(90, hardPoints({ dimension: [2, 3, 4], minPoints: 6, maxPoints: 9 }), fc.nat(), (all, pick) => {
    const points = all.slice(1);
    const hull = convexHull(points);
    if (hull.rank < hull.dimension) return;
    const probes = probesOf(all, pick);
    probes.forEach((origin, i) => {
      const direction = i % 3 === 2 ? axisOf(origin, pick) : between(origin, probes[(i + 1 + pick) % probes.length]);
      if (isDirection(direction)) expectTrueHit(points, hull, origin, direction);
    });
  });
});

test('at every rank, a ray hits just if a long segment along it meets the hull', () => {
  const point = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 4, maxLength: 4 });
  const cloud = fc.array(point, { minLength: 1, maxLength: 5 });
  check(200, cloud, point, fc.nat(), fc.integer({ min: 1, max: 4 }), (corners, start, pick, dimension) => {
    const points = corners.map((corner) => corner.slice(0, dimension));
    const hull = convexHull(points, { mode: pick % 4 === 0 ? 'merged' : 'exact' });
    const inFlat = points[0].map((entry, k) => 2 * entry - points.at(-1)[k]);
    for (const origin of [start.slice(0, dimension), inFlat]) {
      for (const direction of [
        ...probesOf(points, pick)
          .slice(0, 4)
          .map((probe) => between(origin, probe)),
        axisOf(origin, pick),
      ]) {
        if (!isDirection(direction)) continue;
        const at = (t) => origin.map((entry, k) => entry + t * direction[k]);
        const hit = raycast(hull, origin, direction);
        expect(hit !== null).toBe(intersects(hull, convexHull([origin, at(64)])));
        if (!hit) continue;
        for (const t of [hit.enter, hit.exit]) expect(closestPoint(hull, at(t)).distance).toBeLessThan(1e-12);
        expect(closestPoint(hull, at(hit.exit + 1e-3)).distance).toBeGreaterThan(1e-9);
        if (hit.enter > 0) expect(closestPoint(hull, at(hit.enter - 1e-3)).distance).toBeGreaterThan(1e-9);
        if (hit.facet < 0) continue;
        const { normal, offset } = hull.facets[hit.facet];
        expect(at(hit.enter).reduce((sum, entry, k) => sum + entry * normal[k], offset)).toBeCloseTo(0, 10);
      }
    }
  });
});

test('the distance has the sign of locate, and outside it is accurate relative to itself', () => {
  check(100, hardPoints({ dimension: [1, 2, 3, 4], minPoints: 2, maxPoints: 6 }), fc.nat(), (all, pick) => {
    const points = all.slice(1);
    const hull = convexHull(points);
    for (const probe of probesOf(all, pick)) {
      const { point, distance } = closestPoint(hull, probe);
      const [side] = hull.locateAll([probe]);
      expect(Math.sign(distance)).toBe(hull.rank === 0 ? Math.max(0, side) : side);
      expect(isFinitePoint(point)).toBe(true);
      if (!(distance > 1e-310 && distance < 1e308)) continue;
      const radii = [1 - 1e-12, 1 + 1e-12].map((factor) => probe.map(() => factor * distance));
      const [[less], [more], query, ...whole] = wholePoints([...radii, probe, ...points]);
      const spokes = whole.map((vertex) => minus(vertex, query));
      expect([comesWithin(spokes, less * less), comesWithin(spokes, more * more)]).toEqual([false, true]);
    }
  });
});

test('from inside, the distance is that to the nearest facet, and the point is that far away', () => {
  check(100, hardPoints({ dimension: [2, 3, 4], minPoints: 3, maxPoints: 8 }), fc.nat(), (points, pick) => {
    const hull = convexHull(points);
    const probe = points.reduce(middleOf, points[pick % points.length]);
    if (hull.rank < 1 || hull.locate(probe) !== 'inside') return;
    const { point, distance } = closestPoint(hull, probe);
    const toFacet = ({ vertices }) => closestPoint(convexHull([...vertices].map((v) => points[v])), probe).distance;
    expect(Math.abs(distance + Math.min(...hull.facets.map(toFacet)))).toBeLessThanOrEqual(-1e-11 * distance + 1e-322);
    const rounding = 1e-15 * Math.max(...probe.map(Math.abs)) + 1e-322;
    expect(Math.abs(Math.hypot(...between(probe, point)) + distance)).toBeLessThanOrEqual(rounding - 1e-11 * distance);
  });
});

test('large hulls, which are searched, give the answers of brute force', () => {
  check(
    3,
    fc.constantFrom('sphere', 'cone', 'lens'),
    fc.integer({ min: 2, max: 3 }),
    fc.nat(1000),
    (shape, dimension, seed) => {
      const points = toTuples(generatePoints(shape, 1600, { dimension, seed, rotate: true }), dimension);
      const hull = convexHull(points);
      const whole = wholePoints(points);
      for (const { normal } of hull.facets.slice(0, 100)) {
        expect(support(hull, normal)).toBe(firstFurthest(whole, hull.vertices, [...normal]));
      }
      const [a, b] = [...hull.facets[seed % hull.facets.length].vertices].map((vertex) => points[vertex]);
      const far = points[1].map((entry) => 3 * entry);
      expectTrueHit(points, hull, far, between(far, a));
      expectTrueHit(points, hull, far, between(far, middleOf(a, points[2])));
      expectTrueHit(
        points,
        hull,
        a.map((entry, k) => 2 * entry - b[k]),
        between(a, b),
      );
    },
  );
});

test('what floating point proves of the nearest point is what whole numbers find, on hulls that are walked', () => {
  const shapes = fc.constantFrom('sphere', 'cone', 'lens', 'grid');
  check(16, shapes, fc.integer({ min: 2, max: 4 }), fc.nat(1000), (shape, dimension, seed) => {
    const points = toTuples(generatePoints(shape, 200, { dimension, seed, rotate: true }), dimension);
    const hull = convexHull(points);
    const body = new Body(new Cloud(hull.coordinates, dimension));
    hull.facets.slice(0, 30).forEach(({ vertices, normal }, i) => {
      // Straight above a vertex or an edge, the nearest point is about to pass from one face to another.
      const below = middleOf(points[vertices[0]], points[vertices[i % 2]]);
      const query = Float64Array.from(below, (entry, k) => entry + normal[k] / 4 ** (i % 5) + (k ? 0 : 8 ** -i / 64));
      const found = closestPoint(hull, query);
      if (!hull.contains(query)) expect(found.distance).toBeGreaterThan(0);
      if (found.distance <= 0) return;
      // At this scale floating point proves nothing.
      const exact = new OuterPoint(body, 2 ** 100).nearestTo(query);
      expect(Math.abs(found.distance / exact.distance - 1)).toBeLessThan(1e-12);
      expect(Math.hypot(...between(found.point, exact.point))).toBeLessThan(1e-11);
    });
  });
});

test('a merged hull answers as the exact hull of its vertices, and the facet that it names is at the entry', () => {
  check(60, hardPoints({ dimension: [2, 3, 4], minPoints: 3, maxPoints: 16 }), fc.nat(), (all, pick) => {
    const points = all.slice(1);
    const size = Math.max(...all.flat().map(Math.abs));
    // Merged mode refuses planes that are beyond the largest double.
    if (size > 1e300) return;
    const merged = convexHull(points, { mode: 'merged' });
    const exact = convexHull([...merged.vertices].sort((a, b) => a - b).map((vertex) => points[vertex]));
    const origin = all[0];
    for (const probe of probesOf(all, pick)) {
      expect(closestPoint(merged, probe)).toEqual(closestPoint(exact, probe));
      const direction = between(origin, probe);
      if (!isDirection(direction)) continue;
      const [hit, truth] = [merged, exact].map((hull) => raycast(hull, origin, direction));
      expect([hit?.enter, hit?.exit]).toEqual([truth?.enter, truth?.exit]);
      if (hit && merged.rank === merged.dimension) expect(hit.facet < 0).toBe(truth.facet < 0);
      if (!(hit?.facet >= 0) || hit.enter === Infinity) continue;
      const { normal, offset } = merged.facets[hit.facet];
      const height = normal.reduce((sum, entry, k) => sum + entry * (origin[k] + hit.enter * direction[k]), offset);
      expect(Math.abs(height)).toBeLessThanOrEqual(2 * merged.width + 1e-10 * size + 1e-315);
    }
  });
});
