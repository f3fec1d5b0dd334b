// The kernels have filters of their own, which the tests of the public predicates do not reach.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { isPlainlyCoplanar } from '../predicates/coplanar.js';
import { DoubleDoublePlane } from '../predicates/double-double-plane.js';
import { incircleAt } from '../predicates/incircle-at.js';
import { orient3dAt } from '../predicates/orient3d.js';
import { quickSide3d, quickTurn3d } from '../src/delaunay/kernels/tetrahedron-filters.js';
import { triangulatePlane } from '../src/delaunay/kernels/triangles.js';
import { Lift } from '../src/delaunay/lift/lift.js';
import { side2d, turn2d } from '../src/delaunay/lift/plane.js';
import { side4d, turnWith4d } from '../src/delaunay/lift/rank-four.js';
import { side3d, turnWith3d } from '../src/delaunay/lift/space.js';
import { sidesOfTetrahedron, sidesOfTriangle } from '../src/delaunay/locate/ridge-sides.js';
import { range } from '../src/core/arrays.js';
import { repeatedSideTest } from '../src/planes/sides.js';
import { Cloud } from '../src/points/cloud.js';
import { chunks, times } from '../test/helpers.js';
import { check } from './check.js';
import { onHyperplane, onSphere, randoms } from './inputs.js';
import { canonical } from './oracle/index.js';

const liftOf = (projection, rank) =>
  new Lift({ rank, projection, dimension: rank, metric: projection, weights: null, direction: 1 });

function doubleDoubleHeight(coordinates) {
  const plane = new DoubleDoublePlane();
  plane.load(coordinates, 0, 1, 2);
  return plane.height(coordinates, 9);
}

/** The bits for the last point against the ridge through the others, with that ridge opposite each corner in turn. */
function ridgeBits(sidesOf, coordinates, rank) {
  let bits = 0;
  for (let opposite = 0; opposite <= rank; opposite++) {
    const corners = Int32Array.from([...range(rank)].toSpliced(opposite, 0, 0));
    bits |= sidesOf(coordinates, corners, 0, coordinates, rank * rank) & (0x11 << opposite);
  }
  return bits;
}

describe('no filter gives degenerate points a sign at any scale', () => {
  const flat = (d) => (random) => onHyperplane(d, d + 1, 8, random);
  const round = (d) => (random) => onSphere(d, d + 2, random);

  test.each([
    ['turn2d', flat(2), (p) => turn2d(liftOf(p, 2), 0, 1, 2)],
    ['side2d', round(2), (p) => side2d(liftOf(p, 2), range(3), 0, 3)],
    ['sidesOfTriangle', flat(2), (p) => ridgeBits(sidesOfTriangle, p, 2)],
    ['sidesOfTetrahedron', flat(3), (p) => ridgeBits(sidesOfTetrahedron, p, 3)],
    ['turnWith3d', flat(3), (p) => turnWith3d(liftOf(p, 3), range(4), 0, 3, 3)],
    ['side3d', round(3), (p) => side3d(liftOf(p, 3), range(4), 0, 4)],
    ['quickTurn3d', flat(3), (p) => quickTurn3d(p, range(4), 0, 3, 3)],
    ['quickSide3d', round(3), (p) => quickSide3d(p, range(4), 0, 4)],
    ['turnWith4d', flat(4), (p) => turnWith4d(liftOf(p, 4), range(5), 0, 4, 4)],
    ['side4d', round(4), (p) => side4d(liftOf(p, 4), range(5), 0, 5)],
    ['DoubleDoublePlane', flat(3), doubleDoubleHeight],
    ['incircleAt', round(2), (p) => incircleAt(p, 0, 1, 2, 3)],
    ['repeatedSideTest', flat(3), (p) => repeatedSideTest(new Cloud(p, 3), range(3))(0, p, 9)],
  ])('%s', (_, degenerate, filter) => {
    check(12, randoms, (random) => {
      const coordinates = Float64Array.from(degenerate(random).flat());
      // Products of two to six differences pass through the subnormals in this range.
      for (let exponent = -560; exponent <= 0; exponent++) {
        const sign = filter(coordinates.map((value) => value * 2 ** exponent));
        if (sign !== 0) assert.fail(`${sign} at 2^${exponent}`);
      }
    });
  });
});

test('the ridge filters give flat points no sign where products overflow', () => {
  check(12, randoms, (random) => {
    for (const [rank, sidesOf] of [
      [2, sidesOfTriangle],
      [3, sidesOfTetrahedron],
    ]) {
      const coordinates = Float64Array.from(onHyperplane(rank, rank + 1, 8, random).flat());
      for (let exponent = 250; exponent <= 560; exponent++) {
        assert.equal(
          ridgeBits(
            sidesOf,
            coordinates.map((value) => value * 2 ** exponent),
            rank,
          ),
          0,
        );
      }
    }
  });
});

test('the triangle kernel breaks the ties of a circle and a line alike at any scale', () => {
  check(6, randoms, (random) => {
    const rows = [...onSphere(2, 8, random), ...onHyperplane(2, 5, 8, random)];
    const sites = [...new Map(rows.map((row) => [String(row), row])).values()];
    const trianglesAt = (exponent) => {
      const lift = liftOf(
        Float64Array.from(sites.flat(), (value) => value * 2 ** exponent),
        2,
      );
      const order = range(sites.length);
      return canonical(chunks(triangulatePlane({ lift, order, names: order, maxFacets: Infinity }).corners, 3));
    };
    const expected = trianglesAt(0);
    for (let exponent = -600; exponent <= 560; exponent += 5) assert.deepEqual(trianglesAt(exponent), expected);
  });
});

test('turn2d gives no sign where rounded differences underflow to different products', () => {
  // These lie on y = 3x. Their differences round, and one product falls on each side of a tie between two subnormals.
  check(20, randoms, (random) => {
    let differing = 0;
    for (let run = 0; run < 2000; run++) {
      const xs = [1, 1, 2 ** -7].map((size) => size * Math.round((1 + random()) * 2 ** 50) * 2 ** -564);
      const [a, b, c] = xs.map((x) => [x, 3 * x]);
      if ((a[0] - c[0]) * (b[1] - c[1]) !== (a[1] - c[1]) * (b[0] - c[0])) differing++;
      assert.equal(turn2d(liftOf(Float64Array.of(...a, ...b, ...c), 2), 0, 1, 2), 0);
    }
    assert.ok(differing > 0, 'no pair of products differed');
  });
});

test('equal coordinates prove a point on the plane of a triangle just when they force it there', () => {
  const values = [0.1, 0.37, 1.9, 5.3];
  // Each axis has one of the 15 ways in which four coordinates can be equal.
  const patterns = times(256, (code) => times(4, (i) => (code >> (2 * i)) & 3)).filter((pattern) =>
    pattern.every((value, i) => value <= Math.max(-1, ...pattern.slice(0, i)) + 1),
  );
  const verdicts = patterns.flatMap((x) =>
    patterns.flatMap((y) =>
      patterns.map((z) => {
        const p = Float64Array.from(times(4, (i) => [values[x[i]], values[y[i]] ** 2, values[z[i]] ** 5]).flat());
        const isTriangle = orient3dAt(p, 0, 3, 6, Float64Array.of(7.1, -3.3, 0.77), 0) !== 0;
        return { isTriangle, isProven: isPlainlyCoplanar(p, 0, 3, 6, p, 9), sign: orient3dAt(p, 0, 3, 6, p, 9) };
      }),
    ),
  );
  assert.equal(verdicts.length, 15 ** 3);
  assert.ok(verdicts.every(({ isProven, sign }) => !isProven || sign === 0));
  assert.ok(verdicts.every(({ isTriangle, isProven, sign }) => isProven || !isTriangle || sign !== 0));
});
