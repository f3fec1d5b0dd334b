import { describe, expect, test } from 'vitest';
import { convexHull, verify } from '../../src/index.js';
import { chunks } from '../helpers.js';
import { crossPolytope, cube, cyclic, expectRefusal, lattice, moved, parse } from '../hull/solids.js';

const MEMBERS = 'mode dimension rank vertices coordinates simplices neighbors facets equalities'.split(' ');
const plain = (hull) => Object.fromEntries(MEMBERS.map((name) => [name, hull[name]]));
const flipped = ([a, b, ...rest]) => [b, a, ...rest];
const ring = (order) => order.map((from, at) => [from, order[(at + 1) % order.length]]);

function faultsOf(claim, points) {
  const { ok, faults } = verify(claim, points);
  expect(ok).toBe(faults.length === 0);
  return faults;
}
const kindsOf = (claim, points) => [...new Set(faultsOf(claim, points).map(({ kind }) => kind))];
const bare = (simplices, points) => kindsOf({ dimension: points[0].length, simplices }, points);

test('a hull that is flatter than its points is said to be so', () => {
  const messageFor = (simplices) => faultsOf({ dimension: 2, simplices }, [0, 0, 1, 0, 0, 1])[0].message;
  expect(messageFor(ring([0, 1]))).toContain('only 1-dimensional, but the points span 2 dimensions');
  expect(messageFor([])).toContain('The hull is empty');
});

describe.each([2, 3, 4])('simplices in %i dimensions', (d) => {
  const points = crossPolytope(d);
  const good = chunks(convexHull(points).simplices, d);

  test('pass as lists, flat, and in any order', () => {
    for (const simplices of [good, good.flat(), Uint16Array.from(good.flat()), good.toReversed()]) {
      expect(bare(simplices, points)).toEqual([]);
    }
  });

  test.each([
    ['one missing', good.slice(1), 'open'],
    ['one twice', [...good, good[1]], 'open'],
    ['one flipped', good.with(2, flipped(good[2])), 'orientation'],
    ['all flipped', good.map(flipped), 'orientation'],
    ['none', [], 'rank'],
    ['an index too large', good.with(1, good[1].with(0, 2 * d)), 'malformed'],
    ['a negative index', good.with(1, good[1].with(0, -1)), 'malformed'],
    ['a fraction', good.with(1, good[1].with(0, 0.5)), 'malformed'],
    ['a point twice', good.with(1, good[1].with(0, good[1][1])), 'malformed'],
    ['a short list', good.with(1, good[1].slice(1)), 'malformed'],
    ['a short end', good.flat().slice(1), 'malformed'],
  ])('fail with %s', (_, simplices, kind) => expect(bare(simplices, points)).toContain(kind));

  test('fail with a point the least bit outside, which is named', () => {
    const outside = [0.5, 0.5 + 2 ** -53, 0, 0].slice(0, d);
    expect(bare(good, [...points, outside.with(1, 0.5)])).toEqual([]);
    const faults = faultsOf({ dimension: d, simplices: good }, [...points, outside]);
    expect(faults).toMatchObject([{ kind: 'outside', point: 2 * d }]);
  });

  test('fail with a dent, or with a vertex that is level with its neighbours', () => {
    const withTip = (x) => points.with(0, points[0].with(0, x));
    expect(bare(good, withTip(Number.MIN_VALUE))).toEqual([]);
    expect(bare(good, withTip(-Number.MIN_VALUE))).toContain('concave');
    expect(faultsOf({ dimension: d, simplices: good }, withTip(0))).toMatchObject([{ kind: 'not-extreme', point: 0 }]);
  });

  test('fail as two shells, nested or apart', () => {
    const both = [...good, ...moved(good, (index) => index + 2 * d)];
    for (const change of [(x) => x / 2, (x) => 2 * x, (x) => x + 5, (x) => x]) {
      expect(bare(both, [...points, ...moved(points, change)])).not.toEqual([]);
    }
  });
});

describe('surfaces that are convex at every ridge', () => {
  const pentagon = parse('0 0, 4 0, 5 3, 2 5, -1 3');
  const star = ring([0, 2, 4, 1, 3]);

  test('a pentagram fails', () => {
    expect(bare(ring([0, 1, 2, 3, 4]), pentagon)).toEqual([]);
    expect(bare(star, pentagon)).toContain('outside');
  });

  test('a double pyramid over a pentagram fails', () => {
    const points = [...pentagon.map((point) => [...point, 0]), [2, 2, 1], [2, 2, -1]];
    const simplices = star.flatMap(([a, b]) => [[a, b, 5], flipped([a, b, 6])]);
    expect(bare(simplices, points)).toContain('outside');
  });

  test('a square that is run twice fails', () => {
    expect(bare(ring([0, 1, 3, 2, 4, 5, 7, 6]), [...cube(2), ...cube(2)])).toContain('overlap');
  });

  test('a flat triangle along an edge fails', () => {
    const points = parse('0 0 0, 2 0 0, 0 2 0, 0 0 2, 1 0 0');
    expect(bare(parse('0 2 1, 0 3 2, 1 2 3, 0 4 3, 4 1 3, 0 1 4'), points)).toContain('flat');
  });
});

describe('the other members', () => {
  const points = lattice(3, 3);
  const hull = plain(convexHull(points));
  const [first] = hull.facets;
  const withFacet = (change) => ({ facets: hull.facets.with(0, { ...first, ...change }) });

  test('pass untouched, with the facets in any order', () => {
    expect(kindsOf(hull, points)).toEqual([]);
    const facets = hull.facets.toReversed().map((f) => ({ ...f, neighbors: f.neighbors.map((at) => 5 - at) }));
    expect(kindsOf({ ...hull, facets }, points)).toEqual([]);
  });

  test.each([
    ['a wrong rank', { rank: 2 }, 'rank'],
    ['a missing vertex', { vertices: hull.vertices.slice(0, -1) }, 'vertices'],
    ['an inner vertex', { vertices: hull.vertices.with(4, 13) }, 'vertices'],
    ['vertices out of order', { vertices: hull.vertices.toReversed(), coordinates: undefined }, 'vertices'],
    ['a wrong coordinate', { coordinates: hull.coordinates.with(5, 1e-300) }, 'vertices'],
    ['a wrong neighbour', { neighbors: hull.neighbors.with(0, hull.neighbors[1]) }, 'neighbors'],
    ['too few neighbours', { neighbors: hull.neighbors.slice(3) }, 'neighbors'],
    ['a missing facet', { facets: hull.facets.slice(1) }, 'facets'],
    ['a facet twice', { facets: hull.facets.with(1, first) }, 'facets'],
    ['half a facet', withFacet({ vertices: first.vertices.slice(1) }), 'facets'],
    ['a facet beside itself', withFacet({ neighbors: first.neighbors.with(0, 0) }), 'neighbors'],
    ['an inward plane', withFacet({ normal: first.normal.map((x) => -x), offset: -first.offset }), 'plane'],
    ['a long normal', withFacet({ normal: first.normal.map((x) => 2 * x), offset: 2 * first.offset }), 'plane'],
    ['a tilted normal', withFacet({ normal: first.normal.map((x) => x || 1e-200) }), 'plane'],
    ['an offset of NaN', withFacet({ offset: NaN }), 'plane'],
    ['a low outer plane', withFacet({ inner: -1, outer: -Number.MIN_VALUE }), 'plane'],
    ['a high inner plane', withFacet({ inner: Number.MIN_VALUE, outer: 1 }), 'plane'],
    ['an equality', { equalities: [first] }, 'plane'],
  ])('fail with %s', (_, change, kind) => expect(kindsOf({ ...hull, ...change }, points)).toEqual([kind]));

  test('a clockwise facet fails', () => {
    expect(kindsOf({ ...hull, ...withFacet({ vertices: first.vertices.toReversed() }) }, points)).toContain('facets');
  });

  test("a later duplicate fails only in this library's hulls", () => {
    const padded = [[2, 2, 2], ...points];
    const simplices = hull.simplices.map((index) => index + 1);
    expect(kindsOf({ dimension: 3, simplices }, padded)).toEqual([]);
    expect(kindsOf({ mode: 'exact', dimension: 3, simplices }, padded)).toEqual(['duplicate']);
  });
});

describe('below full rank', () => {
  test('a segment must reach both ends', () => {
    const points = parse('0 0, 1 1, 3 3, 2 2');
    expect(
      [
        [0, 2],
        [2, 0],
        [0, 3],
        [0, 1, 2],
      ].map((ends) => bare(ends, points)),
    ).toEqual([[], [], ['outside'], ['open']]);
  });

  test('a polygon must hold its points, and its plane must hold them too', () => {
    const points = cyclic(2, 5).map(([x, y]) => [x, y, x + y]);
    const hull = plain(convexHull(points));
    expect(kindsOf(hull, [...points, [2, 3, 5]])).toEqual(['outside']);
    expect(kindsOf(hull, [...points, [2, 5, 7.000000000000001]])).toEqual(['rank']);
    for (const offset of [-1e-9, 1e-9]) {
      expect(kindsOf({ ...hull, equalities: [{ ...hull.equalities[0], offset }] }, points)).toEqual(['plane']);
    }
  });
});

test('at most twenty faults of a kind are listed', () => {
  const points = [...cube(2), ...moved(lattice(2, 10), (value) => value + 2)];
  expect(faultsOf({ dimension: 2, simplices: ring([0, 1, 3, 2]) }, points)).toHaveLength(20);
});

test('what is no hull is refused', () => {
  for (const claim of [null, {}, cube(3), { dimension: 3 }, { dimension: 0, simplices: [] }]) {
    expectRefusal(() => verify(claim, cube(3)), 'INVALID_INPUT', /verify takes/);
  }
  expectRefusal(() => verify(convexHull(cube(3)), cube(2)), 'INVALID_INPUT', /dimension is 3/);
});
