import { describe, expect, test } from 'vitest';
import {
  birkhoff,
  crossPolytope,
  metricCone,
  opposite,
  orthant,
  transportation,
  turned,
} from '../../property-tests/degenerate-systems.js';
import { Random } from '../../src/core/random.js';
import { halfspaceIntersection } from '../../src/index.js';

// Each call has a limit that the simplices of its vertices would pass many times over.
const intersect = (rows, options) => halfspaceIntersection(rows, { maxVertices: 1500, ...options });
const merged = (rows, options) => intersect(rows, { mode: 'merged', ...options });
const countsOf = ({ rank, dimension, vertices, rays, facets, redundant }) => ({
  rank,
  vertices: vertices.length / dimension,
  rays: rays.length / dimension,
  facets: facets.length,
  redundant: redundant.length,
});
const moved = (rows, step) => rows.map((row) => row.with(-1, row.at(-1) + step * (row[0] - 2 * row[1] + 3 * row[2])));
const inDigits = (rows, digits) => rows.map((row) => row.map((entry) => Number(entry.toFixed(digits))));

describe('an 8-d cross-polytope', () => {
  const rows = crossPolytope(8);
  const counts = { rank: 8, vertices: 16, rays: 0, facets: 256, redundant: 0 };
  const volume = 2 ** 8 / 40320;
  const sheared = rows.map((row) => row.map((entry, k) => (k < 8 ? entry + (k + 1) * (row[k - 1] ?? 0) : entry)));

  test.each([
    ['as it is', rows, volume],
    ['sheared and shuffled', new Random(1).shuffle(sheared), volume],
    ['with a factor on each row', rows.map((row, i) => row.map((entry) => entry * Math.sqrt(i + 2))), volume],
    [
      'with a factor on each axis',
      rows.map((row) => row.map((entry, k) => (k < 8 ? entry * 0.1 : entry))),
      1e8 * volume,
    ],
    ['moved too far for small whole numbers', moved(rows, 123456789012345), volume],
  ])('%s', (_, given, expected) => {
    const result = intersect(given);
    expect(countsOf(result)).toEqual(counts);
    expect(result.incidence.map(({ length }) => length)).toEqual(Array(16).fill(128));
    expect(result.volume / expected).toBeCloseTo(1, 12);
  });

  test.each([
    ['turned', turned(rows, 1), 0],
    ['turned and far away', moved(turned(rows, 1), 1e5), 0],
    ['turned and cut to eight digits', inDigits(turned(rows, 1), 8), 1e-7],
  ])('%s is whole again in merged mode', (_, given, tolerance) => {
    const result = merged(given, { tolerance });
    expect(countsOf(result)).toEqual(counts);
    if (tolerance === 0) expect(result.volume / volume).toBeCloseTo(1, 8);
  });

  test('lists the rows that only touch it', () => {
    const atVertex = [1, 0, 0, 0, 0, 0, 0, 0, -1];
    const atEdge = atVertex.with(1, 1);
    const result = intersect([atVertex, atEdge, atVertex.with(8, -2), rows[0], ...rows]);
    const holders = (row) => result.incidence.filter((list) => list.includes(row)).length;
    expect([[...result.redundant], [0, 1, 2, 3, 4].map(holders)]).toEqual([
      [0, 1, 2, 4],
      [1, 2, 0, 8, 8],
    ]);
  });

  test('names its own option at the limit', () => {
    expect(() => intersect(rows, { maxVertices: 15 })).toThrow(/past maxVertices, 15 vertices and rays/);
  });
});

test('the metric cone on six points has 296 rays', () => {
  expect(countsOf(intersect(metricCone(6)))).toEqual({ rank: 15, vertices: 1, rays: 296, facets: 60, redundant: 0 });
});

test('with a tolerance, the volume of a small merged solid is still that of the exact set', () => {
  const rows = inDigits(turned(crossPolytope(5), 1), 7);
  const result = merged(rows, { tolerance: 1e-6 });
  expect([result.vertices.length / 5, result.volume]).toEqual([10, expect.closeTo(intersect(rows).volume, 13)]);
});

describe('the Birkhoff polytope of order 4', () => {
  const rows = birkhoff(4);
  const counts = { rank: 9, vertices: 24, rays: 0, facets: 16, redundant: 8 };

  test('is the same in both modes', () => {
    const [exact, found] = [intersect(rows), merged(rows)];
    expect(countsOf(exact)).toEqual(counts);
    expect([found.vertices, found.redundant, found.equalities]).toEqual([
      exact.vertices,
      exact.redundant,
      exact.equalities,
    ]);
  });

  test.each([
    ['turned', turned(rows, 1), 0],
    ['turned and far away', moved(turned(rows, 1), 1e8), 0],
    ['turned and cut to eight digits', inDigits(turned(rows, 1), 8), 1e-7],
  ])('%s has its equations found in merged mode', (_, given, tolerance) => {
    const result = merged(given, { tolerance });
    expect([countsOf(result), result.equalities.length]).toEqual([counts, 16]);
  });

  test('keeps them among large offsets that stand in for no bound', () => {
    const walls = orthant(16).map((row) => opposite(row).with(16, -1e30));
    expect(countsOf(merged(turned([...rows, ...walls], 1)))).toEqual({ ...counts, redundant: 24 });
  });
});

test('merged mode finds equations that no two rows make, in sums that rounding has unbalanced', () => {
  const atMostAndAtLeast = (rows) => rows.filter((_, row) => row < 20 || row >= 28);
  const whole = intersect(atMostAndAtLeast(transportation([1, 2, 3, 4], [4, 3, 2, 1])));
  const tenths = merged(atMostAndAtLeast(transportation([0.1, 0.2, 0.3, 0.4], [0.4, 0.3, 0.2, 0.1])));
  expect([countsOf(tenths), tenths.equalities.length]).toEqual([countsOf(whole), 8]);
});

test('merged mode takes unbalanced sums as a contradiction, unless they are within the tolerance', () => {
  const rows = transportation([1, 1, 1], [1, 1, 1.000001]);
  expect([merged(rows).status, merged(rows).redundant]).toEqual(['empty', intersect(rows).redundant]);
  expect(merged(rows, { tolerance: 1e-6 }).rank).toBe(4);
});

test('a slack row that is parallel to a rounded flat does not close it far away', () => {
  const line = [
    [1, 2, -1],
    [-1, -2 - 2 ** -50, 1],
    [1, 2, -5],
    [-1, -2, -5],
  ];
  for (const angle of [0.1, 0.4, 0.7, 1, 1.3]) {
    const { status, rank, lines, redundant } = merged(turned(line, angle));
    expect([status, rank, lines.length, ...redundant]).toEqual(['unbounded', 1, 2, 2, 3]);
  }
});
