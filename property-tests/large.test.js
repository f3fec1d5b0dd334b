// From a thousand points on, clouds are sorted in space, and a plane cloud that is mostly extreme is swept.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { convexHull, verify } from '../src/index.js';
import { toTuples } from '../src/testing/generate.js';
import { generatePoints, hardPoints } from '../src/testing/index.js';
import { times } from '../test/helpers.js';
import { check } from './check.js';
import { agreedHulls, KERNELS } from './strategies.js';
import { below, nudged, onHyperplane, randoms, scaled } from './inputs.js';

test('half a circle keeps the right points of its slanted, crowded diameter', () => {
  check(24, randoms, fc.constantFrom(1, 1, 2 ** -520, 2 ** 1020), (random, scale) => {
    const line = onHyperplane(2, 200, 8, random);
    const [x, y] = line.reduce((a, b) => (Math.hypot(...a) > Math.hypot(...b) ? a : b));
    const arc = times(900, () => Math.PI * random()).map((angle) => {
      const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
      return [cosine * x - sine * y, sine * x + cosine * y];
    });
    const repeats = times(20, () => arc[below(arc.length, random)]);
    const diameter = random() < 0.5 ? line : nudged(line, random);
    agreedHulls(scaled([...repeats, ...diameter, ...arc, [x, y], [-x, -y]], scale), KERNELS);
  });
});

test('clusters on a circle, and its upright sides, give one polygon', () => {
  check(8, fc.nat(), fc.constantFrom(0, 256, 1e9), fc.constantFrom(0.45, 1), (seed, offset, side) => {
    const circle = toTuples(generatePoints('sphere', 1500, { dimension: 2, seed }), 2);
    const clusters = toTuples(generatePoints('near-duplicates', 700, { dimension: 2, seed }), 2);
    const points = [...circle, ...clusters].map(([x, y]) => [Math.max(-side, Math.min(x, side)) + offset, y]);
    agreedHulls(points, KERNELS);
  });
});

test('large degenerate clouds verify', () => {
  const family = ['small-integers', 'cospherical', 'rotated-grid', 'decimal-grid', 'ulp-neighbors'];
  check(10, hardPoints({ dimension: [2, 3, 3], family, minPoints: 1000, maxPoints: 1100 }), (points) => {
    assert.deepEqual(verify(convexHull(points), points).faults, []);
  });
});
