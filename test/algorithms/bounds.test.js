// Counts of predicate calls, which do not depend on the machine.
import { describe, expect, test } from 'vitest';
import * as algorithms from '../../src/algorithms/index.js';
import { Random } from '../../src/core/random.js';
import { Signs } from '../../src/algorithms/signs.js';
import { median } from '../../src/algorithms/sorting.js';
import { Groups } from '../../src/algorithms/space/groups.js';
import { Hinge } from '../../src/algorithms/space/hinge.js';
import { convexHull } from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { times } from '../helpers.js';
import { lattice } from '../hull/solids.js';

const callsPerPoint = (name, points) => algorithms[name](points).stats.distanceTests / points.length;

const parabola = (count) => times(count, (i) => [i, i * i]);
/** Two vertices are neighbours of all the others. */
const bipyramid = (count) => [...times(count, (i) => [i, i * i, 0]), [1, 2, 1], [1, 2, -1]];
const twistedCubic = (count) => times(count, (i) => [i, i * i, i * i * i]);
/** A square or cube, with all the other points on its boundary. Shuffled, so that ties are as common at every size. */
const box = (dimension, side) =>
  new Random(1989).shuffle(lattice(dimension, side).filter((point) => point.some((x) => x % (side - 1) === 0)));

test.each([
  ['grahamScan', parabola],
  ['monotoneChain', parabola],
  ['kirkpatrickSeidel', parabola],
  ['chanHull', parabola],
  ['randomizedIncremental', parabola],
  ['preparataHong', twistedCubic],
  ['preparataHong', bipyramid],
  ['chanHull', twistedCubic],
  ['randomizedIncremental', twistedCubic],
])('%s takes n log n on sorted points in convex position (%#)', (name, shape) => {
  expect(callsPerPoint(name, shape(2000)) / callsPerPoint(name, shape(200))).toBeLessThan(2.5);
});

test.each([
  ['jarvisMarch', 2, 40, 200],
  ['kirkpatrickSeidel', 2, 40, 200],
  ['chanHull', 2, 40, 200],
  ['chanHull', 3, 10, 24],
  ['giftWrap', 3, 10, 24],
])('%s in %i-d does not count points within edges and faces towards h', (name, dimension, side, longer) => {
  expect(callsPerPoint(name, box(dimension, longer)) / callsPerPoint(name, box(dimension, side))).toBeLessThan(1.25);
});

test.each([
  ['rising', (i) => i],
  ['rising and falling', (i) => Math.abs(i - 2500)],
  ['three values', (i) => i % 3],
  ['scattered', (i) => (i * 2741) % 5003],
])('the median of %s takes linear time', (_, valueAt) => {
  const values = times(5000, valueAt);
  let calls = 0;
  const found = median([...values.keys()], (a, b) => (calls++, values[a] - values[b]));
  expect(values[found]).toBe(values.toSorted((a, b) => a - b)[2499]);
  expect(calls).toBeLessThan(12 * values.length);
});

describe.each([
  ['a bipyramid', bipyramid],
  ['a twisted cubic', twistedCubic],
  ['a paraboloid of squares', (count) => lattice(2, Math.round(count ** 0.5)).map(([x, y]) => [x, y, x * x + y * y])],
])('the hierarchy of %s', (_, shape) => {
  test('finds the next vertex around each facet in logarithmic time', () => {
    const points = shape(900);
    const { facets } = convexHull(points);
    const stats = { distanceTests: 0, processedPoints: 0, createdFacets: 0 };
    const signs = new Signs(new Cloud(Float64Array.from(points.flat()), 3), stats);
    const groups = new Groups(signs, [...points.keys()], points.length);
    let most = 0;
    for (const { vertices, neighbors } of facets) {
      const [a, b, c] = vertices;
      const beyond = facets[neighbors[0]].vertices;
      stats.distanceTests = 0;
      expect(groups.wrap(new Hinge(signs, a, b, c))).toBe(beyond[(beyond.indexOf(a) + 1) % beyond.length]);
      most = Math.max(most, stats.distanceTests);
    }
    expect(most).toBeLessThan(40 * Math.log2(points.length));
  });
});
