import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convexHull, enclosingBall, orientedBox } from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { PowerTest } from '../../src/solids/bounds/ball/power.js';
import { ExactSupport } from '../../src/solids/bounds/ball/support-set.js';
import { BestBox } from '../../src/solids/bounds/box/best-box.js';
import { OrientationCell } from '../../src/solids/bounds/box/orientation-cell.js';
import { EdgeGraph } from '../../src/solids/bounds/box/edge-graph.js';
import { tryFacets } from '../../src/solids/bounds/box/facet-boxes.js';
import { OrientationSearch } from '../../src/solids/bounds/box/orientation-search.js';
import { THIN } from '../../src/solids/bounds/box/smallest-frame.js';
import { toTuples } from '../../src/testing/generate.js';
import { generatePoints, hardPoints } from '../../src/testing/index.js';
import { cross } from '../../test/helpers.js';
import { check } from '../check.js';
import { largest, seeds } from '../inputs.js';
import { determinant, dot, minus, wholePoints } from '../oracle/rationals.js';

const IDENTITY = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
const product = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const unit = (a) => a.map((x) => x / Math.hypot(...a));

function widthAlong(points, axis) {
  const levels = points.map((point) => product(point, axis));
  return Math.max(...levels) - Math.min(...levels);
}

/** The sizes of the box with one axis along `normal` and another across it and `edge`, or null if that fixes none. */
function sizesOn(points, normal, edge) {
  const first = unit(normal);
  const third = unit(cross(first, cross(first, edge)));
  const sizes = [first, unit(cross(first, third)), third].map((axis) => widthAlong(points, axis));
  return Math.abs(product(first, third)) < 1e-15 ? sizes : null;
}

const volumeOf = (sizes, margin = 0) => sizes?.reduce((volume, size) => volume * (size + margin), 1) ?? Infinity;

function edgesOf(hull, points) {
  return hull.facets.flatMap(({ vertices }) =>
    [...vertices].flatMap((v, k) => (v < vertices.at(k - 1) ? [minus(points[v], points[vertices.at(k - 1)])] : [])),
  );
}

const stretchedClouds = (most) =>
  fc
    .tuple(
      fc.constantFrom('sphere', 'ball', 'cube', 'cube-surface', 'near-duplicates', 'grid', 'cone', 'lens'),
      fc.noBias(fc.integer({ min: 4, max: most })),
      seeds,
      fc.constantFrom([1, 1, 1], [1, 1, 1], [1, 2, 3], [1, 1, 1e-3], [1, 1e-3, 1e-4]),
    )
    .map(([name, count, seed, scales]) =>
      toTuples(generatePoints(name, count, { seed, rotate: true }), 3).map((point) => {
        const [x, y, z] = point.map((value, k) => value * scales[k]);
        return [0.6 * x - 0.8 * z, y, 0.8 * x + 0.6 * z];
      }),
    );

test('a box holds every vertex in real arithmetic, on ordered, orthonormal, right-handed axes', () => {
  check(150, hardPoints({ dimension: [2, 3] }), fc.constantFrom('exact', 'merged'), (points, mode) => {
    const hull = convexHull(points, { mode: largest(points) < 1e307 ? mode : 'exact' });
    const { center, axes, halfSizes } = orientedBox(hull);
    const frame = toTuples(axes, hull.dimension);
    frame.forEach((a, i) => frame.forEach((b, j) => expect(product(a, b)).toBeCloseTo(+(i === j), 14)));
    expect([...halfSizes]).toEqual([...halfSizes].sort((a, b) => b - a));
    expect([...center, ...axes, ...halfSizes].some((value) => Object.is(value, -0))).toBe(false);
    const [[one], ...wholeAxes] = wholePoints([frame[0].map(() => 1), ...frame]);
    expect(determinant(wholeAxes)).toBeGreaterThan(0n);
    const limits = [...halfSizes].map((size) => Math.min(size, Number.MAX_VALUE));
    const [middle, sizes, ...vertices] = wholePoints([
      [...center],
      limits,
      ...toTuples(hull.coordinates, frame.length),
    ]);
    const holds = (vertex) =>
      wholeAxes.every(
        (axis, k) => halfSizes[k] === Infinity || dot(minus(vertex, middle), axis) ** 2n <= (sizes[k] * one) ** 2n,
      );
    expect(vertices.every(holds)).toBe(true);
  });
});

function expectNoneSmallerOnFacets(given) {
  const scale = 2 ** -Math.ceil(Math.log2(Math.max(largest(given), 2 ** -1000)));
  const points = given.map(([x, y, z = 0]) => [x * scale, y * scale, z * scale]);
  const hull = convexHull(points);
  if (hull.rank < 2) return;
  const vertices = toTuples(hull.coordinates, 3);
  const edges = edgesOf(hull, points);
  const normals = hull.rank === 2 ? hull.equalities : hull.facets;
  // Each size may be off by the rounding of the centre and of the axes.
  const volumes = normals.flatMap(({ normal }) =>
    edges.map((edge) => volumeOf(sizesOn(vertices, [...normal], edge), 1e-13)),
  );
  const { halfSizes } = orientedBox(convexHull(given.map((point) => point.map((value) => value * scale))));
  const sizes = [...halfSizes, 0].slice(0, 3).map((half) => 2 * half);
  expect(volumeOf(sizes, 1e-14)).toBeLessThanOrEqual(Math.min(...volumes) * (1 + 1e-9));
}

test('no box on a facet is smaller, nor any rectangle on an edge', () => {
  check(120, hardPoints({ dimension: [2, 3], maxPoints: 16 }), expectNoneSmallerOnFacets);
  check(25, stretchedClouds(40), expectNoneSmallerOnFacets);
  check(20, fc.integer({ min: 3, max: 150 }), seeds, (count, seed) => {
    expectNoneSmallerOnFacets(toTuples(generatePoints('sphere', count, { dimension: 2, seed }), 2));
  });
});

test('no box that has two edges in adjacent faces is smaller', () => {
  check(30, stretchedClouds(8), (points) => {
    const hull = convexHull(points);
    if (hull.rank < 3) return;
    const edges = edgesOf(hull, points);
    let least = Infinity;
    edges.forEach((edge, i) => {
      const across = unit(cross(edge, [0.3, 0.5, 0.7]));
      const other = unit(cross(edge, across));
      for (let angle = 0; angle < Math.PI; angle += 0.1) {
        const normal = across.map((x, k) => x * Math.cos(angle) + other[k] * Math.sin(angle));
        for (const second of edges.slice(0, i))
          least = Math.min(least, volumeOf(sizesOn(points, normal, second), 1e-14));
      }
    });
    expect(orientedBox(hull).volume).toBeLessThanOrEqual(least * (1 + 1e-9));
  });
});

test('on a round hull, the search by the shortest axis finds what the general search finds', () => {
  check(3, seeds, (seed) => {
    const points = toTuples(generatePoints('sphere', 300, { seed }), 3);
    const hull = convexHull(points);
    const best = new BestBox();
    const plan = { depth: 18, advance: Infinity, firstBudget: 0, secondBudget: Infinity };
    new OrientationSearch(new EdgeGraph(hull, hull.coordinates), best).run(IDENTITY, [Math.SQRT2, Math.SQRT2, 1], plan);
    expect(orientedBox(hull).volume).toBeCloseTo(best.volume, 12);
  });
});

test('the facets alone give the best box on a facet, also where each has an opposite one', () => {
  check(25, stretchedClouds(14), fc.boolean(), (cloud, isMirrored) => {
    const given = isMirrored ? [...cloud, ...cloud.map((point) => point.map((x) => -x))] : cloud;
    const points = given.map((point) => point.map((x) => x / largest(cloud)));
    const hull = convexHull(points);
    // A hull that is flat but for round-off never gets to its facets.
    if (orientedBox(hull).halfSizes[2] < THIN) return;
    const best = new BestBox();
    tryFacets(hull, new EdgeGraph(hull, hull.coordinates), best, 0);
    const edges = edgesOf(hull, points);
    const volumes = hull.facets.flatMap(({ normal }) =>
      edges.map((edge) => volumeOf(sizesOn(points, [...normal], edge), 1e-13)),
    );
    expect(best.volume).toBeLessThanOrEqual(Math.min(...volumes) * (1 + 1e-9));
  });
});

test('a search that runs out of budget gives a lower bound on what it missed', () => {
  check(12, seeds, fc.constantFrom(128, 1000, Infinity), (seed, advance) => {
    const hull = convexHull(generatePoints('sphere', 60, { seed }), { dimension: 3 });
    const best = new BestBox();
    const search = new OrientationSearch(new EdgeGraph(hull, hull.coordinates), best);
    const floor = search.run(IDENTITY, [Math.SQRT2, Math.SQRT2, 1], {
      depth: 14,
      advance,
      firstBudget: 0,
      secondBudget: 5,
    });
    expect(Math.min(floor, best.volume)).toBeLessThanOrEqual(orientedBox(hull).volume * (1 + 1e-12));
  });
});

test("no box within a cell of orientations is below the cell's bound", () => {
  const halves = fc.noBias(fc.array(fc.nat(1), { minLength: 40, maxLength: 40 }));
  check(150, stretchedClouds(30), halves, (points, path) => {
    const hull = convexHull(points);
    if (hull.rank < 3 || largest(points) > 1) return;
    const graph = new EdgeGraph(hull, hull.coordinates);
    let cell = new OrientationCell(IDENTITY);
    let bound = 0;
    cell.surround([1, 1, 1]);
    for (const half of path) {
      cell.measure(graph, new BestBox());
      if (cell.volume === Infinity) return;
      bound = Math.max(bound, cell.bound);
      const sizes = toTuples(cell.frame, 3).map((axis) => widthAlong(points, axis));
      expect(volumeOf(sizes, 1e-14)).toBeGreaterThanOrEqual(bound);
      const parent = cell;
      cell = new OrientationCell(IDENTITY);
      cell.halve(parent, half);
    }
  });
});

/** The weights of the centre of the smallest sphere through some whole points, and each point's power times their sum. */
function circumsphere([origin, ...others]) {
  const edges = others.map((point) => minus(point, origin));
  const gram = edges.map((a) => edges.map((b) => 2n * dot(a, b)));
  const total = determinant(gram);
  const squares = edges.map((edge) => dot(edge, edge));
  const parts = edges.map((_, i) => determinant(gram.with(i, squares)));
  const centre = origin.map((_, k) => edges.reduce((sum, edge, i) => sum + parts[i] * edge[k], 0n));
  const powerOf = (point) =>
    total * dot(minus(point, origin), minus(point, origin)) - 2n * dot(minus(point, origin), centre);
  return { weights: [parts.reduce((rest, part) => rest - part, total), ...parts], total, centre, powerOf };
}

function expectSmallestBall(points) {
  const { center, radius, support } = enclosingBall(points);
  const limit = Math.min(radius, Number.MAX_VALUE);
  const [middle, [reach], ...whole] = wholePoints([[...center], points[0].map(() => limit), ...points]);
  const squares = whole.map((point) => dot(minus(point, middle), minus(point, middle)));
  expect(radius === Infinity || squares.every((square) => square <= reach * reach)).toBe(true);
  if (radius > 1e-300) expect(squares.some((square) => square << 50n >= reach * reach * (2n ** 50n - 1n))).toBe(true);
  for (const index of support) expect(whole.findIndex((point) => `${point}` === `${whole[index]}`)).toBe(index);
  // Positive weights prove that no smaller ball holds the support.
  const { weights, total, centre, powerOf } = circumsphere([...support].map((index) => whole[index]));
  expect(weights.every((weight) => weight > 0n)).toBe(true);
  expect(whole.every((point) => (powerOf(point) * total) << 90n <= dot(centre, centre))).toBe(true);
  centre.forEach((entry, k) => {
    const gap = entry + total * (whole[support[0]][k] - middle[k]);
    if (Math.abs(center[k]) > 1e-300) expect((gap << 52n) ** 2n).toBeLessThanOrEqual((total * middle[k]) ** 2n);
  });
}

test('the ball is that of its support, holds every point, and has the least radius that does', () => {
  check(300, hardPoints({ dimension: [1, 2, 3, 4, 5] }), expectSmallestBall);
  check(15, hardPoints({ dimension: [2, 3], minPoints: 200, maxPoints: 300 }), expectSmallestBall);
});

test('in many dimensions, a ball that holds every point is no larger than that of its support', () => {
  check(25, hardPoints({ dimension: [9, 16, 32], maxPoints: 40 }), (points) => {
    const { radius, support } = enclosingBall(points);
    const own = enclosingBall([...support].map((index) => points[index]));
    expect(own.support).toHaveLength(support.length);
    expect(radius).toBeLessThanOrEqual(own.radius * (1 + 1e-12) + 1e-14 * largest(points) + 1e-320);
  });
});

test('the powers of points near a sphere are within their error bounds', () => {
  check(60, fc.integer({ min: 2, max: 5 }), seeds, (dimension, seed) => {
    const coordinates = generatePoints('sphere', 30, { dimension, seed }).map((value) => value + 0.1);
    const powers = new PowerTest(new Cloud(coordinates, dimension));
    const { points, sphere } = new ExactSupport(powers, [...enclosingBall(coordinates, { dimension }).support]);
    const [[one], ...whole] = wholePoints([
      Array(dimension).fill(2 ** powers.exponent),
      ...toTuples(coordinates, dimension),
    ]);
    const { total, powerOf } = circumsphere(points.map((index) => whole[index]));
    whole.forEach((point, index) => {
      const power = Number((powerOf(point) << 200n) / (total * one * one)) / 2 ** 200;
      const rounding = 2 ** -51 * Math.abs(power);
      expect(Math.abs(powers.rounded(index, sphere) - power)).toBeLessThanOrEqual(
        powers.roundedError(sphere) + rounding,
      );
      expect(Math.abs(powers.doubleDouble(index, sphere) - power)).toBeLessThanOrEqual(
        powers.doubleDoubleError(sphere) + rounding,
      );
    });
  });
});
