import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convexHull, convexLayers } from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { findFlat } from '../../src/points/flat.js';
import { hardPoints } from '../../src/testing/index.js';
import { widened } from '../../src/toolbox/layers/widen.js';
import { times } from '../../test/helpers.js';
import { check } from '../check.js';
import { bruteForceHull } from '../oracle/index.js';
import { below, midRange, randoms } from '../inputs.js';

function expectPeeledBy(hullOf, points) {
  const depth = new Int32Array(points.length);
  let count = 0;
  for (let left = [...points.keys()]; left.length > 0; count++) {
    const rest = left.map((index) => points[index]);
    const layer = new Set(Array.from(hullOf(rest).vertices, (vertex) => rest[vertex].join()));
    for (const index of left) depth[index] = count;
    left = left.filter((index) => !layer.has(points[index].join()));
  }
  expect(convexLayers(points)).toEqual({ depth, count });
}

test('the layers are those of brute force', () => {
  check(40, hardPoints({ dimension: [1, 2, 3], family: midRange, maxPoints: 9 }), (points) =>
    expectPeeledBy(bruteForceHull, points),
  );
});

test('the layers are those of one hull after another', () => {
  check(100, hardPoints({ dimension: [2, 3, 4], maxPoints: 40 }), (points) => expectPeeledBy(convexHull, points));
  check(40, hardPoints({ dimension: 2, minPoints: 100, maxPoints: 300 }), (points) =>
    expectPeeledBy(convexHull, points),
  );
});

test('in seven dimensions, where no facet is built, the layers are those of one hull after another', () => {
  const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 });
  check(12, hardPoints({ dimension: 7, minPoints: 8, maxPoints: 11 }), pairs, (points, picks) => {
    const at = (pick) => points[pick % points.length];
    const middles = picks.map(([a, b]) => at(a).map((value, axis) => value / 2 + at(b)[axis] / 2));
    expectPeeledBy(convexHull, [...middles, ...points]);
  });
});

/** Points of a line or a plane, rounded. `spread` gives their parameters, and `offset` says how far off the origin. */
function roundedFlat(count, dimension, rank, spread, offset, random) {
  const origin = times(dimension, () => offset * random());
  const basis = times(rank, () => times(dimension, () => random() - 0.5));
  return times(count, () => {
    const weights = times(rank, () => spread(random));
    return origin.map((start, k) => basis.reduce((sum, vector, i) => sum + weights[i] * vector[k], start));
  });
}

test('rounded lines and planes, which are widened first, have the layers of one hull after another', () => {
  const spreads = fc.constantFrom(
    (random) => random(),
    (random) => below(50, random),
    (random) => random() * 2 ** -below(40, random),
    (random) => random() * 2 ** -below(400, random),
  );
  const shapes = fc.constantFrom([3, 1], [3, 2], [4, 1], [4, 2], [4, 3]);
  check(30, randoms, shapes, spreads, fc.constantFrom(0, 1, 1e6), (random, [dimension, rank], spread, offset) => {
    const outliers = times(below(3, random), () => times(dimension, random));
    expectPeeledBy(convexHull, [...roundedFlat(70, dimension, rank, spread, offset, random), ...outliers]);
  });
});

test('a widened line needs next to no exact sign', () => {
  check(6, randoms, fc.constantFrom(3, 4), fc.constantFrom(0, 1), (random, dimension, offset) => {
    const points = roundedFlat(200, dimension, 1, () => random(), offset, random);
    const cloud = new Cloud(Float64Array.from(points.flat()), dimension);
    const image = widened(cloud, findFlat(cloud).simplex);
    const [thin, wide] = [cloud, image].map(({ coordinates }) => convexHull(coordinates, { dimension }));
    expect(wide.vertices).toEqual(thin.vertices);
    expect(wide.stats.exactSigns).toBeLessThan(thin.stats.exactSigns / 20);
  });
});

test('points that share lines along the axes have the layers of one hull after another', () => {
  const sides = fc.constantFrom([4, 4, 4], [2, 2, 150], [150, 2, 2], [3, 3, 3, 3]);
  check(12, randoms, sides, (random, lengths) => {
    const points = times(lengths.includes(150) ? 600 : 80, () => lengths.map((length) => below(length, random)));
    expectPeeledBy(convexHull, points);
  });
  expectPeeledBy(
    convexHull,
    times(200, (i) => [0.1 * i, 0.3 * i, 0.7 * i]),
  );
  // Two long lines give layers of four points, so few that the groups come into use.
  expectPeeledBy(
    convexHull,
    times(1400, (i) => (i % 2 === 0 ? [i, 0, 0] : [700, 1, i])),
  );
});
