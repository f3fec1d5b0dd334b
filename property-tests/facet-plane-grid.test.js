// A facet's grid reports just the planes that a search of all of them does.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../src/core/arrays.js';
import { Cloud } from '../src/points/cloud.js';
import { roundoffOf } from '../src/points/roundoff.js';
import { dot, normalize } from '../src/points/vectors.js';
import { FacetPlaneGrid } from '../src/quickhull/merged/facet-plane-grid.js';
import { PlaneList } from '../src/quickhull/merged/plane-list.js';
import { times } from '../test/helpers.js';
import { check } from './check.js';
import { below, randoms } from './inputs.js';

const PLANES = 60;
const POINTS = 300;

test.each([2, 3, 4, 6])('in %i dimensions a grid reports just the planes that a full search does', (d) => {
  let [answered, crossings] = [0, 0];
  const sizes = fc.constantFrom(0.3, 1e-9);
  const tolerances = fc.constantFrom(0, 1e-3);
  check(40, randoms, sizes, tolerances, fc.constantFrom(32, 1000, 1e6), (random, size, tolerance, pointCount) => {
    const anyVector = () => Float64Array.from(times(d, () => 2 * random() - 1));
    const own = normalize(random() < 0.3 ? anyVector().map((_, k) => +(k === 1)) : anyVector());
    const centre = anyVector().map((value) => value / 3);
    const points = times(POINTS, () => {
      // Points on a coarse lattice fall on the borders of cells.
      const step = anyVector().map((value) => size * (random() < 0.5 ? value : Math.round(4 * value) / 4));
      const height = dot(step, own) - size * tolerance * (random() - 0.5);
      return step.map((value, k) => centre[k] + value - height * own[k]);
    });
    // Each plane passes through a point, and many are nearly the facet's own.
    const planes = times(PLANES - 1, () => {
      const tilt = [1e-14, 1e-7, 0.1, 100][below(4, random)];
      const normal = normalize(anyVector().map((value, k) => own[k] + tilt * value));
      return [...normal, -dot(normal, points[below(POINTS, random)])];
    });
    const rows = Float64Array.from([[...own, -dot(own, centre)], ...planes].flat());
    const cloud = new Cloud(Float64Array.from(points.flatMap((point) => [...point])), d);
    const roundoff = roundoffOf(cloud);
    const band = size * tolerance + 4 * roundoff;
    const levels = new Float64Array(PLANES).fill(-band, 0, 1);
    const list = new PlaneList();
    list.load(rows, range(PLANES), d);
    const grid = new FacetPlaneGrid({ rows, list, levels, band, roundoff }, 0, cloud, pointCount);

    const [found, heights] = [new Int32Array(PLANES), new Float64Array(PLANES)];
    const report = (count) => [[...found.subarray(0, count)], [...heights.subarray(0, count)]];
    for (const point of points) {
      const expected = report(list.collect(point, 0, range(PLANES), 0, PLANES, levels, found, heights));
      const count = grid.collect(point, 0, found, heights);
      if (count < 0) continue;
      assert.deepEqual(report(count), expected);
      answered++;
      crossings += count - 1;
    }
    for (const away of [own, own.map((value) => -value), anyVector().map((value) => 1e3 * value)]) {
      const stray = centre.map(
        (value, k) => value + away[k] * 3 * band + 10 * size * (away[k] - dot(away, own) * own[k]),
      );
      assert.equal(grid.collect(stray, 0, found, heights), -1);
    }
  });
  expect(answered).toBeGreaterThan(30 * POINTS);
  expect(crossings).toBeGreaterThan(answered);
});

// A plane at right angles to the facet gets no room from the band. If it passes through a point at a corner of a cell,
// its bound over that cell is zero but for rounding. A band of 0 holds the allowance for the cloud's size, and a band
// far wider than the cloud holds the allowance for the band's.
test.each([2, 3, 4].flatMap((d) => [0, 1e6].map((band) => [d, band])))(
  'in %i dimensions, with a band of %d, rounding hides no plane through the corner of a cell',
  (d, band) => {
    check(40, randoms, (random) => {
      const inFacet = () => Float64Array.of(0, ...times(d - 1, () => 2 * random() - 1));
      const cloud = new Cloud(Float64Array.of(...inFacet(), ...inFacet()), d);
      // The first halving of each axis goes through the middle of the box.
      const middle = Float64Array.from(cloud.min, (low, k) => (low + cloud.max[k]) / 2);
      const normals = [middle.map((_, k) => +(k === 0)), ...times(PLANES - 1, () => normalize(inFacet()))];
      const rows = Float64Array.from(normals.flatMap((normal) => [...normal, -dot(normal, middle)]));
      const levels = new Float64Array(PLANES);
      const list = new PlaneList();
      list.load(rows, range(PLANES), d);
      const grid = new FacetPlaneGrid({ rows, list, levels, band, roundoff: roundoffOf(cloud) }, 0, cloud, 1e6);

      const [found, heights] = [new Int32Array(PLANES), new Float64Array(PLANES)];
      assert.equal(list.collect(middle, 0, range(PLANES), 0, PLANES, levels, found, heights), PLANES);
      assert.equal(grid.collect(middle, 0, found, heights), PLANES);
    });
  },
);
