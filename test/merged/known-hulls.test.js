// Merged hulls with known answers.
import { describe, expect, test } from 'vitest';
import { compareModes, convexHull, toMesh, verify } from '../../src/index.js';
import { toTuples } from '../../src/testing/generate.js';
import { generatePoints } from '../../src/testing/index.js';
import { rotate, seededRandom } from '../../src/testing/random.js';
import { isWithinThickFacets } from '../../src/verify/compare.js';
import { counts, cube, expectRefusal, lattice, moved, parse } from '../hull/solids.js';

function merged(points, tolerance) {
  const hull = convexHull(points, { mode: 'merged', tolerance });
  expect(verify(hull, points).faults).toEqual([]);
  return hull;
}

function turned(points) {
  const flat = Float64Array.from(points.flat());
  rotate(flat, points[0].length, seededRandom(7));
  return toTuples(flat, points[0].length);
}

test.each([2, 3, 4, 5])('a turned grid in %i dimensions is a cube, in floating point alone', (d) => {
  const hull = merged(turned(lattice(d, 3)));
  expect(counts(hull)).toEqual([d, 2 ** d, 2 * d]);
  expect(hull.volume).toBeCloseTo(2 ** d, 11);
  expect(hull.stats).toMatchObject({ backstop: false, exactSigns: 0 });
});

test('a turned cylinder has two caps and its sides, as polygons', () => {
  const circle = Array.from({ length: 500 }, (_, i) => [Math.cos(i / 80), Math.sin(i / 80)]);
  const hull = merged(turned([0, 1, 2].flatMap((z) => circle.map((point) => [...point, z]))));
  expect(counts(hull)).toEqual([3, 1000, 502]);
  expect(hull.facets.map(({ vertices }) => vertices.length).filter((size) => size > 4)).toEqual([500, 500]);
  expect(hull.stats.backstop).toBe(false);
});

test('a float32 box needs the documented tolerance to get its six faces back', () => {
  const points = moved(turned(lattice(3, 5)), (value) => Math.fround(25.4 * value));
  const largest = Math.max(...points.flat().map(Math.abs));
  expect(merged(points).facets.length).toBeGreaterThan(20);
  const hull = merged(points, 2e-7 * largest);
  expect(counts(hull)).toEqual([3, 8, 6]);
  expect(toMesh(hull).indices).toHaveLength(36);
});

test.each([2 ** -1040, 2 ** -500, 1e300])('a turned cube scaled by %d has six faces', (scale) => {
  expect(counts(merged(moved(turned(cube(3)), (value) => value * scale)))).toEqual([3, 8, 6]);
});

test.each([
  ['a point', parse('1 2 3, 1 2 3.0000000000000004'), 0, [0, 1, 0]],
  ['a turned line', turned(parse('0 0 0, 1 0 0, 3 0 0, 2 0 0')), 0, [1, 2, 2]],
  ['a turned square', turned(lattice(2, 4).map((point) => [...point, 0])), 0, [2, 4, 4]],
  ['a sheet thinner than the tolerance', moved(cube(3), (value, k) => (k < 2 ? value : value / 1e4)), 1e-3, [2, 4, 4]],
  ['a cube smaller than the tolerance', cube(3), 5, [0, 1, 0]],
])('%s gets the lower rank', (_, points, tolerance, expected) => {
  const hull = merged(points, tolerance);
  expect(counts(hull)).toEqual(expected);
  expect([hull.equalities.length, hull.volume]).toEqual([3 - hull.rank, 0]);
  expect(points.every((point) => hull.contains(point))).toBe(true);
});

test.each([0, 1, 2])('a polygon across axis %i turns as it does in exact mode', (axis) => {
  const points = parse('3 1, 0 0, 1 4, 2 -2, 1 1').map((point) => point.toSpliced(axis, 0, 5));
  for (const input of [points, points.toReversed()]) expect(merged(input).vertices).toEqual(convexHull(input).vertices);
});

test('a volume whose cones overflow both ways is infinite', () => {
  const shape = parse('0 0 0 0, -1 0 0 0, 1 1 0 0, 0 0 0 1, 0 1 0 0, 0 0 -1 0');
  const points = moved(shape, (value) => value * 1.7976931e308);
  points[3][2] = points[4][3] = -1;
  expect(merged(points).volume).toBe(Infinity);
});

test('no points give the empty hull', () => {
  expect(counts(convexHull([], { mode: 'merged' }))).toEqual([-1, 0, 0]);
});

test('the boundary is the band between the inner and outer planes', () => {
  const hull = merged([...cube(3), [0.5, 0.5, 1.001]], 0.01);
  const at = (z) => hull.locate([0.5, 0.5, z]);
  expect([0.99, 1, 1.001, 1.01].map(at)).toEqual(['inside', 'boundary', 'boundary', 'outside']);
});

test('merged mode has its own refusals', () => {
  for (const tolerance of [-1, NaN, Infinity, '1']) {
    expectRefusal(() => convexHull(cube(3), { mode: 'merged', tolerance }), 'INVALID_OPTION', /tolerance/);
  }
  expectRefusal(() => convexHull(cube(3), { tolerance: 1 }), 'INVALID_OPTION', /merged/);
  expectRefusal(() => convexHull([...cube(3), [0, NaN, 0]], { mode: 'merged' }), 'INVALID_INPUT', /8/);
  const far = parse('0 0, 1.7e308 1.7e308');
  expectRefusal(() => convexHull(far, { mode: 'merged' }), 'LIMIT', /largest double/);
  expectRefusal(() => convexHull(turned(lattice(4, 3)), { mode: 'merged', maxFacets: 9 }), 'LIMIT', /maxFacets/);
});

describe('verify on a merged hull', () => {
  const points = turned([...cube(3), [0.5, 0.5, 1.001]]);
  const hull = merged(points, 0.01);
  const members = 'mode dimension rank vertices coordinates simplices neighbors facets equalities roundoff width';
  const claim = Object.fromEntries(members.split(' ').map((name) => [name, hull[name]]));
  const everyFacet = (change) => ({ facets: hull.facets.map((facet) => ({ ...facet, ...change(facet) })) });
  const cornerOf = ({ vertices }) => Float64Array.from(points[vertices[0]]);

  test('passes it as it is', () => expect(verify(claim, points).ok).toBe(true));

  test.each([
    ['low outer planes', everyFacet(({ outer }) => ({ outer: Math.min(outer, 1e-6) })), 'plane'],
    ['high inner planes', everyFacet(({ outer }) => ({ inner: outer })), 'plane'],
    ['centrums on ridges', everyFacet((facet) => ({ centrum: cornerOf(facet) })), 'concave'],
    ['centrums off their planes', everyFacet(({ centrum }) => ({ centrum: centrum.map((x) => x * 0.9) })), 'plane'],
    ['no centrums', everyFacet(() => ({ centrum: undefined })), 'malformed'],
    ['shuffled neighbours', everyFacet(({ neighbors }) => ({ neighbors: neighbors.toReversed() })), 'neighbors'],
    ['a neighbour too large to count up from', { neighbors: [4e15, ...hull.neighbors.slice(1)] }, 'neighbors'],
    ['an understated width', { width: hull.width / 2 }, 'width'],
    ['an understated roundoff', { roundoff: hull.roundoff / 2 }, 'width'],
    ['a width of over ten merges', { tolerance: 0 }, 'width'],
    ['a missing simplex', { simplices: hull.simplices.slice(3), neighbors: undefined }, 'open'],
  ])('rejects %s', (_, change, kind) => {
    expect(verify({ ...claim, ...change }, points).faults.map((fault) => fault.kind)).toContain(kind);
  });
});

describe('compareModes', () => {
  test('gives the counts of both, and the vertices that only one has', () => {
    const comparison = compareModes([...cube(3), [0.5, 0.5, 1.003]], { tolerance: 0.01 });
    expect(comparison.figures).toMatchObject({ exact: { vertices: 9, facets: 9 }, merged: { vertices: 8, facets: 6 } });
    expect([[...comparison.onlyExact], [...comparison.onlyMerged]]).toEqual([[8], []]);
    expect(comparison.volumeGap).toBeCloseTo(0.001, 12);
    expect(comparison.width).toBeGreaterThan(0.002);
    expect(comparison.withinThickFacets).toBe(true);
  });

  test('notices an exact boundary that leaves the thick facets', () => {
    const sphere = toTuples(generatePoints('sphere', 30), 3);
    const thick = merged(sphere);
    expect(isWithinThickFacets(convexHull(moved(sphere, (value) => value * 1.001)), thick)).toBe(false);
  });

  test('takes no mode', () => {
    expectRefusal(() => compareModes(cube(2), { mode: 'exact' }), 'INVALID_OPTION', /mode/);
  });
});
