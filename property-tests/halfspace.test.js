import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convexHull, halfspaceIntersection } from '../src/index.js';
import { hardPoints } from '../src/testing/index.js';
import { ascending, chunks } from '../test/helpers.js';
import { check } from './check.js';
import { listOf, midRange } from './inputs.js';
import { cofactors, dot, edges, exactPoint, sign, similarPoints } from './oracle/index.js';
import {
  assertSamePoints,
  assertVolume,
  bruteForcePolyhedron,
  nearestPoint,
  unitDirection,
} from './oracle/polyhedron.js';

const tuples = (entry, length, maxLength, minLength = 0) =>
  fc.array(listOf(entry, length), { minLength, maxLength, size: 'max' });
const small = (reach) => fc.integer({ min: -reach, max: reach });
const product = (a, b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0);
const oracle = (rows, dimension) =>
  bruteForcePolyhedron(
    rows.map((row) => similarPoints([row])[0]),
    dimension,
  );
const signature = ({ rank, vertices, rays, lines }) => [
  rank,
  lines.length,
  ...[vertices.map(nearestPoint), rays.map(({ at }) => unitDirection(at))].map((all) => all.map(String).sort()),
];

function assertIntersection(rows, dimension) {
  const found = halfspaceIntersection(rows, { dimension });
  const expected = oracle(rows, dimension);
  expect([found.status, found.rank]).toEqual([expected.status, expected.rank]);
  const named = (points, rowsOf) =>
    points.map((point, i) => `${point.map((x) => (Math.abs(x) < 1e-307 ? 0 : x))} on ${rowsOf(i)}`).sort();
  expect(named(chunks(found.vertices, dimension), (i) => found.incidence[i])).toEqual(
    named(expected.vertices.map(nearestPoint), (i) => expected.vertices[i].rows),
  );
  assertSamePoints(
    chunks(found.rays, dimension),
    expected.rays.map(({ at }) => unitDirection(at)),
    1e-15,
    'rays',
  );
  const lines = chunks(found.lines, dimension);
  expect(lines.length).toBe(expected.lines.length);
  for (const line of expected.lines.map(unitDirection)) {
    expect(Math.hypot(...lines.map((other) => product(line, other)))).toBeCloseTo(1, 13);
  }
  expect(found.facets.map(({ row }) => row)).toEqual(ascending(expected.facets.map(([first]) => first)));
  const everywhere = (row) => [...expected.vertices, ...expected.rays].every((one) => one.rows.includes(row));
  expect([...found.equalities]).toEqual(expected.rank < 0 ? [] : [...rows.keys()].filter(everywhere));
  assertVolume(found.volume, expected.volume);

  const kept = rows.filter((_, row) => !found.redundant.includes(row));
  if (expected.rank === dimension) return void expect(kept.length).toBe(expected.facets.length);
  expect(signature(oracle(kept, dimension))).toEqual(signature(expected));
  for (const row of kept.keys()) {
    expect(signature(oracle(kept.toSpliced(row, 1), dimension))).not.toEqual(signature(expected));
  }
}

/** Small whole rows, most of which hold the origin, with multiples and opposites of some of them. */
const degenerateRows = (dimension, most) =>
  fc
    .tuple(
      tuples(small(2), dimension, most),
      listOf(fc.constantFrom(-3, -2, -2, -1, -1, -1, 0, 0, 0, 1), most),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(-1, -3, 1, 3, 0.5)), { maxLength: 2 }),
    )
    .map(([normals, offsets, copies]) => {
      const rows = normals.map((normal, row) => [...normal, offsets[row]]);
      for (const [at, factor] of rows.length > 0 ? copies : []) {
        rows.splice(
          at % 3,
          0,
          rows[at % rows.length].map((entry) => entry * factor),
        );
      }
      return rows;
    });

describe('exact mode against the oracle', () => {
  test.each([
    [1, 5, 60],
    [2, 7, 120],
    [3, 8, 80],
    [4, 8, 30],
    [5, 7, 8],
  ])('degenerate rows in %i-d', (dimension, most, runs) => {
    check(runs, degenerateRows(dimension, most), (rows) => assertIntersection(rows, dimension));
  });

  test.each([
    [2, 6, 40],
    [3, 6, 20],
    [4, 6, 5],
  ])('degenerate rows, scaled and moved with rounding, in %i-d', (dimension, most, runs) => {
    check(runs, degenerateRows(dimension, most), fc.constantFrom(0.1, 1e9 / 3), (rows, step) => {
      const moved = rows.map((row) => row.map((x, k) => (k < dimension ? x : x - step * row[0] + 0.7 * row[1]) / 3));
      assertIntersection(moved, dimension);
    });
  });

  test.each(midRange)('the polar of %s points', (family) => {
    check(6, hardPoints({ dimension: [2, 3], family, maxPoints: 7 }), (points) => {
      assertIntersection(
        points.map((point) => [...point, -1]),
        points[0].length,
      );
    });
  });

  test('entries of every size', () => {
    const entry = fc.tuple(small(3), fc.constantFrom(-1074, -600, 0, 0, 0, 500, 1021)).map(([m, e]) => m * 2 ** e);
    check(6, tuples(entry, 3, 4), (rows) => assertIntersection(rows, 2));
  });
});

test('powers of two on the rows and the axes change nothing but the scale', () => {
  const exponent = fc.constantFrom(-500, -60, 0, 60, 500);
  const input = fc
    .integer({ min: 1, max: 5 })
    .chain((dimension) => fc.tuple(fc.constant(dimension), degenerateRows(dimension, 16)));
  check(150, input, listOf(exponent, 23), ([dimension, rows], exponents) => {
    const unused = [...exponents];
    const next = () => 2 ** unused.pop();
    const scales = Array.from({ length: dimension }, next);
    const scaled = rows
      .map((row) => [row, next()])
      .map(([row, factor]) => row.map((x, k) => (x * factor) / (scales[k] ?? 1)));
    const [plain, found] = [rows, scaled].map((some) => halfspaceIntersection(some, { dimension }));
    const counts = (one) => [one.status, one.rank, one.rays.length, one.lines.length, one.incidence.map(String).sort()];
    expect(counts(found)).toEqual(counts(plain));
    if (plain.lines.length > 0) return;
    const back = chunks(found.vertices, dimension).map((vertex) => vertex.map((x, k) => x / scales[k]));
    assertSamePoints(back, chunks(plain.vertices, dimension), 0, 'vertices');
    const power = scales.reduce((sum, scale) => sum + Math.log2(scale), 0);
    if (Math.abs(power) < 900) assertVolume(found.volume, plain.volume * 2 ** Math.round(power));
  });
});

describe('a hull of whole points, taken to halfspaces and back', () => {
  const clouds = (reaches) =>
    fc
      .tuple(fc.integer({ min: 2, max: 5 }), fc.constantFrom(...reaches), fc.constantFrom(0, 0, 1000))
      .chain(([dimension, reach, far]) =>
        tuples(
          small(reach).map((x) => x + far),
          dimension,
          30,
          1,
        ),
      );

  test('gives the same vertices through whole normals', () => {
    check(60, clouds([1, 2, 30]), (points) => {
      const hull = convexHull(points);
      const { dimension } = hull;
      fc.pre(hull.rank === dimension);
      const rows = chunks(hull.simplices, dimension).map((simplex) => {
        const corners = simplex.map((index) => exactPoint(points[index]));
        const normal = cofactors(edges(corners));
        return [...normal, dot(normal, corners[0]).neg()].map(Number);
      });
      const found = halfspaceIntersection(rows);
      assertSamePoints(chunks(found.vertices, dimension), chunks(hull.coordinates, dimension), 0, 'vertices');
      expect(found.facets.length).toBe(hull.facets.length);
      assertVolume(found.volume, hull.volume);
      if (dimension === 2) assertTurnsLeft(chunks(found.vertices, 2));
      if (dimension === 3) assertFaces(found, rows);
    });
  });

  test('gives them in merged mode through rounded unit normals', () => {
    check(150, clouds([1, 2, 5, 1000]), (points) => {
      const hull = convexHull(points);
      const { dimension } = hull;
      const rows = [...hull.facets, ...hull.equalities].map(({ normal, offset }) => [...normal, offset]);
      // Thirds round anew, so that the two sides of a flat cross.
      rows.push(...hull.equalities.map(({ normal, offset }) => [...normal, offset].map((x) => -x / 3)));
      const found = halfspaceIntersection(rows, { mode: 'merged', dimension });
      expect([found.status, found.rank]).toEqual(['bounded', hull.rank]);
      assertSamePoints(chunks(found.vertices, dimension), chunks(hull.coordinates, dimension), 1e-6, 'vertices');
      expect(found.facets.map(({ row }) => row)).toEqual([...hull.facets.keys()]);
      expect(Math.abs(found.volume - hull.volume)).toBeLessThanOrEqual(1e-9 * hull.volume);
      const whole = { facets: found.facets, vertices: found.vertices.map(Math.round) };
      if (dimension === 2 && hull.rank === 2) assertTurnsLeft(chunks(whole.vertices, 2));
      if (dimension === 3 && hull.rank === 3) assertFaces(whole, rows);
    });
  });
});

test('merged mode keeps the structure of whole rows that were turned and moved with rounding', () => {
  const input = fc
    .integer({ min: 2, max: 4 })
    .chain((dimension) => degenerateRows(dimension, 9).map((rows) => [dimension, rows]));
  check(150, input, fc.double({ min: 0.1, max: 1.4, noNaN: true }), ([dimension, some], angle) => {
    const walls = Array.from({ length: 2 * dimension }, (_, i) =>
      Array.from({ length: dimension + 1 }, (_, k) => (k === dimension ? -4 : k === i >> 1 ? (-1) ** i : 0)),
    );
    const rows = [...some, ...walls];
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    const turned = rows.map(([x, y, ...rest]) => [
      cosine * x - sine * y,
      sine * x + cosine * y,
      ...rest.with(-1, rest.at(-1) + 0.3 * x),
    ]);
    const counts = ({ status, rank, vertices, facets }) => [status, rank, vertices.length, facets.length];
    expect(counts(halfspaceIntersection(turned, { mode: 'merged' }))).toEqual(counts(halfspaceIntersection(rows)));
  });
});

function assertTurnsLeft(ring, normal) {
  const points = ring.map(exactPoint);
  points.forEach((point, i) => {
    const [u, v] = edges([point, points[(i + 1) % ring.length], points[(i + 2) % ring.length]]);
    const turn = normal ? dot(cofactors([u, v]), exactPoint(normal)) : dot(cofactors([v]), u);
    assert.equal(sign(turn), 1, `the ring ${JSON.stringify(ring)} turns the wrong way`);
  });
}

function assertFaces({ vertices, facets }, rows) {
  const points = chunks(vertices, 3);
  for (const facet of facets)
    assertTurnsLeft(
      Array.from(facet.vertices, (vertex) => points[vertex]),
      rows[facet.row].slice(0, 3),
    );
}
