import fc from 'fast-check';
import { expect, test } from 'vitest';
import { signOf } from '../../predicates/float.js';
import { toIntegers } from '../../predicates/integers.js';
import { sphericalVoronoi } from '../../src/index.js';
import { distinctSites } from '../../src/spherical/distinct-sites.js';
import { exactMeasures } from '../../src/spherical/exact-measures.js';
import { SphereSites } from '../../src/spherical/sites.js';
import { UNIT_ERROR } from '../../src/spherical/unit-vectors.js';
import { hardPoints } from '../../src/testing/index.js';
import { sumOf, times } from '../../test/helpers.js';
import { checkCells, checkMap, distance, unitOf } from '../../test/sites/sphere-checks.js';
import { check } from '../check.js';
import { determinant, dot, minus } from '../oracle/rationals.js';

const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((k) => min + ((max - min) * k) / 2 ** 30);
const longitudes = fc.oneof(between(-180, 180), fc.constantFrom(0, 180, -180, 90, 360));
const latitudes = fc.oneof(between(-90, 90), fc.constantFrom(0, 90, -90, 45));
const clamp = (latitude) => Math.max(-90, Math.min(90, latitude));

/** Hard plane points, laid round a place of the globe at one of these sizes in degrees. */
const placesOf = (...sizes) =>
  fc
    .tuple(hardPoints({ dimension: 2, maxPoints: 14 }), longitudes, latitudes, fc.constantFrom(...sizes))
    .map(([points, x, y, size]) => {
      const largest = Math.max(...points.flat().map(Math.abs)) || 1;
      return points.map((point) => [x + 2 * size * (point[0] / largest), clamp(y + size * (point[1] / largest))]);
    });
const places = placesOf(90, 30, 1, 1e-5, 1e-11, 1e-13);
const directions = fc.oneof(
  hardPoints({ dimension: 3, maxPoints: 14 }).map((points) => points.filter((point) => point.some(Boolean))),
  places.map((points) => points.map(unitOf)),
);
const anySites = fc.oneof(places, directions).filter((points) => points.length > 0);
const diagramOf = (points) => sphericalVoronoi(points, { lonLat: points[0].length === 2 });

function sitesOf(points) {
  const lonLat = points[0].length === 2;
  const { coordinates, ids } = distinctSites(Float64Array.from(points.flat()), lonLat);
  return { sites: new SphereSites(coordinates, lonLat), ids };
}

test('the cells cover the sphere, and each corner and centroid is nearest to its own site', () => {
  check(150, anySites, (points) => checkCells(diagramOf(points)));
});

test('the cells are right where many sites share circles exactly', () => {
  const whole = (most) => fc.noBias(fc.integer({ min: -most, max: most }));
  const lattice = fc.tuple(whole(1), whole(1), whole(2)).filter((point) => point.some(Boolean));
  const grid = fc.tuple(whole(4), whole(2)).map(([x, y]) => [45 * x, 45 * y]);
  const sets = [lattice, grid].map((site) => fc.array(site, { minLength: 5, maxLength: 25, size: 'max' }));
  check(400, fc.oneof(...sets), (points) => checkCells(diagramOf(points)));
});

test('the first of each direction has a cell, and no other', () => {
  check(100, directions, (points) => {
    const whole = points.map((point) => toIntegers(point).integers);
    const areParallel = (a, b) => dot(a, b) > 0n && dot(a, b) ** 2n === dot(a, a) * dot(b, b);
    const diagram = sphericalVoronoi(points);
    expect(points.map((_, site) => !Number.isNaN(diagram.cell(site).centroid[0]))).toEqual(
      whole.map((point, site) => whole.findIndex((other) => areParallel(point, other)) === site),
    );
  });
});

/** The neighbours of a site in their order, by wrapping the hull round it. Of those on one circle, the last is taken. */
function wrappedRing({ count, exact }, site) {
  const others = times(count, (k) => k).filter((other) => other !== site);
  const chord = (other) => minus(exact.position(other), exact.position(site));
  const normal = (a, b) => times(3, (k) => determinant([times(3, (axis) => BigInt(axis === k)), chord(a), chord(b)]));
  const isBetter = (from, best, other) =>
    exact.areCocircular(site, from, best, other)
      ? dot(normal(from, other), normal(best, other)) > 0n === dot(normal(from, other), normal(from, best)) > 0n
      : exact.height(site, from, best, other) > 0n;
  const ring = [others.reduce((a, b) => (dot(chord(b), chord(b)) < dot(chord(a), chord(a)) ? b : a))];
  while (ring.length <= count) {
    const from = ring.at(-1);
    const rest = others.filter((other) => other !== from);
    const next = rest.reduce((best, other) => (isBetter(from, best, other) ? other : best));
    if (next === ring[0]) break;
    ring.push(next);
  }
  return Int32Array.from(ring);
}

test('areas and centroids are those of exact corners, each relative to its own cell', () => {
  const inside = fc.tuple(placesOf(10, 1e-3, 1e-10), fc.boolean());
  check(40, inside, ([points, asDirections]) => {
    const given = asDirections ? points.map(unitOf) : points;
    const { sites, ids } = sitesOf(given);
    const isSolid =
      sites.count > 3 && times(sites.count - 3, (k) => sites.areCocircular(0, 1, 2, k + 3)).includes(false);
    fc.pre(isSolid);
    const diagram = diagramOf(given);
    const { exact } = sites;
    ids.forEach((id, site) => {
      const ring = wrappedRing(sites, site);
      const { area, centroid } = exactMeasures({
        centre: exact.unit(site),
        ring: Array.from(ring, (other) => exact.unit(other)),
        bits: exact.bits,
      });
      const cell = diagram.cell(id);
      expect([...cell.neighbors]).toEqual(Array.from(ring, (other) => ids[other]).sort((a, b) => a - b));
      expect(Math.abs(cell.volume - area)).toBeLessThanOrEqual(1e-11 * area);
      expect(distance(unitOf([...cell.centroid]), centroid)).toBeLessThan(1e-11 * Math.cbrt(area) + 2e-15);
    });
  });
});

test('unit vectors keep their error bound', () => {
  const anywhere = fc.array(fc.tuple(between(-180, 180), between(-90, 90)), { minLength: 1 });
  check(100, fc.oneof(anySites, anywhere), (points) => {
    const { units, exact, count } = sitesOf(points).sites;
    for (let site = 0; site < count; site++) {
      const scaled = (value) => BigInt(Math.round(value * 2 ** 200));
      const truth = exact.unit(site).map((entry) => entry >> BigInt(exact.bits - 200));
      const errors = truth.map((entry, k) => entry - scaled(units[6 * site + k]) - scaled(units[6 * site + k + 3]));
      expect(sumOf(errors.map((error) => Math.abs(Number(error)))) / 2 ** 200).toBeLessThan(UNIT_ERROR / 4);
    }
  });
});

test('the circle test has the exact sign, also for sites that are on one circle but for rounding', () => {
  const radii = fc.constantFrom(1e9, 1, 1e-4, 1e-9, 1e-14, 1e-30);
  const angles = fc.array(between(0, 7), { minLength: 4, maxLength: 8 });
  const rounded = fc.tuple(radii, angles, fc.constantFrom(0, 0.3)).map(([radius, turns, tilt]) =>
    turns.map((angle) => {
      const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      return [x, y * Math.cos(tilt) - Math.sin(tilt), y * Math.sin(tilt) + Math.cos(tilt)];
    }),
  );
  check(400, fc.oneof(anySites, rounded), (points) => {
    const { sites } = sitesOf(points);
    for (let a = 0; a + 3 < sites.count; a++) {
      expect(sites.side(a, a + 1, a + 2, a + 3)).toBe(signOf(sites.exact.height(a, a + 1, a + 2, a + 3)));
    }
  });
});

test('the written polygons are valid and tile the map', () => {
  check(40, anySites, (points) => checkMap(diagramOf(points), false));
  const sizes = fc.constantFrom(90, 1, 1e-5);
  const steps = fc.array(fc.tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -6, max: 6 })), { minLength: 1 });
  check(30, steps, longitudes, latitudes, sizes, (offsets, x, y, size) => {
    const points = offsets.map(([i, j]) => [((x + (i * size) / 3 + 360) % 360) - 360, clamp(y + (j * size) / 6)]);
    // Beside a pole, the finest steps of longitude are nanometres, which is within rounding.
    const isResolved = size >= 1 || Math.abs(y) < 89;
    checkMap(diagramOf(points), isResolved);
  });
});
