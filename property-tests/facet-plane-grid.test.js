import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../src/core/arrays.js';
import { Cloud } from '../src/points/cloud.js';
import { roundoffOf } from '../src/points/roundoff.js';
import { dot, normalize } from '../src/points/vectors.js';
import { FacetPlaneGrid } from '../src/quickhull/merged/facet-plane-grid.js';
import { PlaneList } from '../src/quickhull/merged/plane-list.js';
import { check } from './check.js';
import { below, randoms, times } from './traps.js';

const PLANES = 60;
const POINTS = 300;

test.each([2, 3, 4, 6])('in %i dimensions a clearing reports just the planes that a full search does', (d) => {
  let [answered, crossings] = [0, 0];
  const sizes = fc.constantFrom(0.3, 1e-9);
  const tolerances = fc.constantFrom(0, 1e-3);
  check(40, randoms, sizes, tolerances, fc.constantFrom(32, 1000, 1e6), (random, size, tolerance, crowd) => {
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
    const clearing = new FacetPlaneGrid({ rows, list, levels, band, roundoff }, 0, cloud, crowd);

    const [found, heights] = [new Int32Array(PLANES), new Float64Array(PLANES)];
    const report = (count) => [[...found.subarray(0, count)], [...heights.subarray(0, count)]];
    for (const point of points) {
      const expected = report(list.collect(point, 0, range(PLANES), 0, PLANES, levels, found, heights));
      const count = clearing.collect(point, 0, found, heights);
      if (count < 0) continue;
      assert.deepEqual(report(count), expected);
      answered++;
      crossings += count - 1;
    }
    for (const away of [own, own.map((value) => -value), anyVector().map((value) => 1e3 * value)]) {
      const stray = centre.map(
        (value, k) => value + away[k] * 3 * band + 10 * size * (away[k] - dot(away, own) * own[k]),
      );
      assert.equal(clearing.collect(stray, 0, found, heights), -1);
    }
  });
  expect(answered).toBeGreaterThan(30 * POINTS);
  expect(crossings).toBeGreaterThan(answered);
});
