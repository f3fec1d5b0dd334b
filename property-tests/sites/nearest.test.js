import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareDistances } from '../../predicates/compare-distances.js';
import { range } from '../../src/core/arrays.js';
import { delaunay, interpolate, nearest, nearestAll } from '../../src/index.js';
import { Capsules } from '../../src/interpolation/search/capsules.js';
import { SiteTree } from '../../src/interpolation/search/site-tree.js';
import { SiteWalk } from '../../src/interpolation/search/site-walk.js';
import { stepUlps } from '../../src/testing/families.js';
import { toTuples } from '../../src/testing/generate.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { dot, minus, signOf, wholePoints } from '../oracle/rationals.js';
import { barycentricWeights, isOnLine, powersOf, sibsonWeights } from '../oracle/nearest.js';

const picks = fc.nat(1e6);
const anyPoints = hardPoints({ dimension: [1, 2, 2, 3, 4], maxPoints: 40 });
const clamped = (value) => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));

const middleOf = (p, q) => p.map((entry, k) => entry / 2 + q[k] / 2);
const nudged = (point, pick) => point.with(pick % point.length, stepUlps(point[pick % point.length], (pick & 2) - 1));

/** A site, rounded midpoints, and points an ulp from those. */
function probesOf(points, pick) {
  const [a, b, c, d] = [1, 7, 49, 343].map((step) => points[Math.floor(pick / step) % points.length]);
  const near = [a, middleOf(a, b), middleOf(c, middleOf(a, b)), middleOf(middleOf(a, b), middleOf(c, d))];
  return [...near, ...near.map((point) => nudged(point, pick))].filter((point) => point.every(Number.isFinite));
}

/** The probes, and some of them moved far out. */
function queriesOf(points, pick) {
  const probes = probesOf(points, pick);
  const far = [3, -1e9, 2 ** 70, 1e300].map((factor, i) =>
    probes[i % probes.length].map((value, k) => ((pick >> k) & 1 ? value : clamped(factor * value))),
  );
  return [...probes, ...far];
}

/** For one pick in three: small multiples of a squared distance between sites, so that powers tie on grids. */
function weightsOf(points, pick) {
  if (pick % 3 > 0) return undefined;
  const unit = (points[0][0] - points.at(-1)[0]) ** 2;
  return points.map((_, i) => clamped((((pick >> (i % 17)) & 3) - 1) * clamped(unit)));
}

const firstLeast = (powers, sites) => sites.reduce((best, site) => (powers[site] < powers[best] ? site : best));

test('two distances are compared exactly', () => {
  check(300, anyPoints, picks, (points, pick) => {
    const weights = weightsOf(points, pick);
    const flat = Float64Array.from(points.flat());
    const [a, b] = [1, 7].map((step) => Math.floor(pick / step) % points.length);
    for (const query of queriesOf(points, pick)) {
      const [one, other] = powersOf([points[a], points[b]], weights && [weights[a], weights[b]], query);
      const sign = compareDistances(flat, a, b, Float64Array.from(query), weights && Float64Array.from(weights));
      expect(sign).toBe(signOf(one - other));
    }
  });
});

test('the walk and the tree each find the first site of least power', () => {
  check(200, anyPoints, picks, (points, pick) => {
    const weights = weightsOf(points, pick);
    const mesh = delaunay(points, { weights });
    const query = new Float64Array(mesh.dimension);
    const walk = new SiteWalk(mesh, query);
    const tree = new SiteTree(mesh.points, mesh.weights, range(points.length), query);
    for (const point of queriesOf(points, pick)) {
      query.set(point);
      const powers = powersOf(points, weights, point);
      expect(walk.walk(Infinity)).toBe(firstLeast(powers, mesh.vertices));
      expect(tree.find()).toBe(firstLeast(powers, range(points.length)));
    }
  });
});

test('nearest and nearestAll agree with brute force on every kind of triangulation', () => {
  const kinds = fc.constantFrom({}, { mode: 'merged' }, { mode: 'merged', tolerance: 0.3 }, { furthest: true });
  check(200, anyPoints, picks, kinds, (points, pick, kind) => {
    const weights = kind.mode ? undefined : weightsOf(points, pick);
    const mesh = delaunay(points, { ...kind, weights });
    const sites = weights && !kind.furthest ? mesh.vertices : range(points.length);
    const queries = queriesOf(points, pick);
    const expected = queries.map((query) => firstLeast(powersOf(points, weights, query), sites));
    expect(queries.map((query) => nearest(mesh, query))).toEqual(expected);
    expect([...nearestAll(mesh, Array(20).fill(queries).flat())]).toEqual(Array(20).fill(expected).flat());
  });
});

test('no site is nearer than the distance to its capsule', () => {
  check(300, hardPoints({ dimension: [1, 2, 3], maxPoints: 5 }), picks, (points, pick) => {
    const query = new Float64Array(points[0].length);
    const capsules = new Capsules(Float64Array.from(points.flat()), query, 1);
    for (const point of queriesOf(points, pick)) {
      query.set(point);
      const [[distance], from, ...sites] = wholePoints([[capsules.distanceTo(0, 0, points.length)], point, ...points]);
      expect(sites.filter((site) => dot(minus(site, from), minus(site, from)) < distance * distance)).toEqual([]);
    }
  });
});

test('the tree is right beside many sites on a line or a circle', () => {
  const curves = fc.constantFrom(
    (t) => [0.1 * t, 0.3 * t],
    (t) => [Math.cos(t), Math.sin(t)],
  );
  const scales = fc.constantFrom(1, 2 ** -1000, 2 ** -400, 2 ** 400, 2 ** 900);
  check(20, curves, scales, picks, (curve, scale, pick) => {
    const points = Array.from({ length: 200 }, (_, t) => curve(t).map((value) => scale * value));
    const weights = weightsOf(points, pick)?.map((weight) => weight / 1e6);
    const query = new Float64Array(2);
    const tree = new SiteTree(
      Float64Array.from(points.flat()),
      weights ? Float64Array.from(weights) : null,
      range(200),
      query,
    );
    const [, [x, y]] = probesOf(points, pick);
    for (const away of [0, 1, 1e3, 1e8, 1e15]) {
      query.set([x + 3 * away * scale, y - away * scale]);
      expect(tree.find()).toBe(firstLeast(powersOf(points, weights, [...query]), range(200)));
    }
  });
});

/** A value of 1 at one site gives its weight, and a NaN there must not show if that is 0. */
function expectWeights(mesh, query, method, sites, expected) {
  const withValue = (site, value) => {
    const values = new Float64Array(mesh.representative.length).with(site, value);
    return interpolate(mesh, values, [query], { method })[0];
  };
  expected.forEach(({ weight, isZero }, i) => {
    if (isZero) expect(withValue(sites[i], NaN)).toBe(0);
    else expect(Math.abs(withValue(sites[i], 1) - weight)).toBeLessThan(2 ** -41);
  });
}

test('linear weights are the barycentric coordinates', () => {
  check(200, hardPoints({ dimension: [1, 2, 3, 4], minPoints: 5, maxPoints: 12 }), picks, (points, pick) => {
    const mesh = delaunay(points, { weights: weightsOf(points, pick) });
    fc.pre(mesh.rank === mesh.dimension);
    for (const query of probesOf(points, pick)) {
      const corners = toTuples(mesh.simplices, mesh.rank + 1)[mesh.locate(query)];
      if (!corners) continue;
      const expected = barycentricWeights(
        corners.map((corner) => points[corner]),
        query,
      );
      expectWeights(mesh, query, 'linear', corners, expected);
    }
  });
});

test('natural weights are the areas that the query takes from the cells', () => {
  check(100, hardPoints({ dimension: 2, minPoints: 3, maxPoints: 9 }), picks, (points, pick) => {
    const mesh = delaunay(points);
    fc.pre(mesh.rank === 2);
    const sites = [...mesh.vertices].map((vertex) => points[vertex]);
    const hullEdges = toTuples(mesh.simplices, 3).flatMap((corners, triangle) =>
      [0, 1, 2].filter((k) => mesh.neighbors[3 * triangle + k] < 0).map((k) => corners.toSpliced(k, 1)),
    );
    for (const query of probesOf(points, pick)) {
      if (mesh.locate(query) < 0 || sites.some(([x, y]) => x === query[0] && y === query[1])) continue;
      if (hullEdges.some(([a, b]) => isOnLine(points[a], points[b], query))) continue;
      expectWeights(mesh, query, 'natural', mesh.vertices, sibsonWeights(sites, query));
    }
  });
});

test('every method is NaN just outside, is exact at sites, and but for nearest reproduces the coordinates', () => {
  check(200, anyPoints, picks, fc.constantFrom('exact', 'merged'), (points, pick, mode) => {
    const mesh = delaunay(points, { mode });
    const queries = probesOf(points, pick);
    const values = points.map((point) => point[pick % mesh.dimension]);
    // Merged mode moves sites into their flat by the round-off of the largest coordinate on any axis.
    const size = Math.max(...(mode === 'merged' ? points.flat() : values).map(Math.abs));
    for (const method of ['linear', 'nearest', ...(mesh.dimension === 2 ? ['natural'] : [])]) {
      const atSites = interpolate(mesh, range(points.length), points, { method });
      if (mode === 'exact' || method !== 'nearest') expect([...atSites]).toEqual([...mesh.representative]);
      interpolate(mesh, values, queries, { method }).forEach((value, i) => {
        expect(Number.isNaN(value)).toBe(mesh.locate(queries[i]) < 0);
        if (method === 'nearest' || Number.isNaN(value)) return;
        expect(Math.abs(value - queries[i][pick % mesh.dimension])).toBeLessThanOrEqual(2 ** -43 * size + 2 ** -1068);
      });
    }
  });
});
