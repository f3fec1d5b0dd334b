// Merged mode takes the route that suits its input, and keeps within its limits. Work is counted, never timed.
import { expect, test, vi } from 'vitest';
import { range } from '../../src/core/arrays.js';
import { newJob } from '../../src/core/job.js';
import { convexHull, toMesh, verify } from '../../src/index.js';
import { repairTriangles } from '../../src/io/write/repair-triangles.js';
import { Cloud } from '../../src/points/cloud.js';
import { measureCloud } from '../../src/points/precision.js';
import { Apexes } from '../../src/quickhull/merged/apexes.js';
import { FacetPlaneGrid } from '../../src/quickhull/merged/facet-plane-grid.js';
import { startOnFlatFaces } from '../../src/quickhull/merged/flat-faces.js';
import { MergingKernel } from '../../src/quickhull/merged/kernel.js';
import { PlaneList } from '../../src/quickhull/merged/plane-list.js';
import { Survey } from '../../src/quickhull/merged/survey.js';
import { thickSimplices } from '../../src/quickhull/merged/thicken.js';
import { generatePoints } from '../../src/testing/index.js';
import { expectRefusal, lattice } from '../hull/solids.js';

function merged(points, dimension, options) {
  const hull = convexHull(points, { dimension, mode: 'merged', ...options });
  expect(verify(hull, points).faults).toEqual([]);
  return hull;
}

const prism = (sides) =>
  Float64Array.from(
    Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides).flatMap((angle) =>
      [0, 1].flatMap((z) => [Math.cos(angle), Math.sin(angle), z]),
    ),
  );

test.each([
  [2, 2500],
  [3, 2100],
  [4, 400],
])('in %i dimensions one flat ridge does not make a large hull start again', (dimension, count) => {
  const sphere = generatePoints('sphere', count, { dimension });
  // The new point is within round-off of the middle of a facet.
  const corners = [...convexHull(sphere, { dimension }).simplices.subarray(0, dimension)];
  const mean = [...range(dimension)].map(
    (k) => corners.reduce((sum, v) => sum + sphere[v * dimension + k], 0) / dimension,
  );
  const points = Float64Array.of(...sphere, ...mean.map((value) => value * (1 + 2 ** -51)));
  const grow = vi.spyOn(MergingKernel.prototype, 'grow');
  const measure = vi.spyOn(Survey.prototype, 'measure');
  const hull = merged(points, dimension);
  expect(hull.vertices).toHaveLength(count);
  expect(hull.stats).toMatchObject({ backstop: false, kernel: 'merging' });
  expect(hull.stats.merges).toBeGreaterThan(0);
  expect([grow.mock.calls.length, measure.mock.calls.length]).toEqual([0, 0]);
});

test('the merging kernel gives way on a degenerate hull with many vertices, unless that could pass the limit', () => {
  const points = prism(600);
  const raise = vi.spyOn(MergingKernel.prototype, 'raiseCone');
  const hull = merged(points, 3);
  expect([hull.facets.length, hull.stats.backstop]).toEqual([602, false]);
  expect(raise.mock.calls.length).toBeLessThan(200);
  // With this tolerance the merged hull has about 1,300 simplices, and the exact one 2,396.
  expect(merged(points, 3, { tolerance: 3e-5, maxFacets: 2000 }).stats.exactSigns).toBe(0);
});

test('the points of a box surface are placed in one pass, and the first of equal ones is the vertex', () => {
  const once = generatePoints('cube-surface', 15_000, { dimension: 3 });
  const points = new Float64Array(2 * once.length);
  points.set(once);
  points.set(once, once.length);
  const start = (coordinates) => {
    const { cloud, span, precision } = measureCloud(new Cloud(coordinates, 3), 0);
    return startOnFlatFaces(cloud, span, precision, newJob(Infinity));
  };
  expect(start(points)).not.toBeNull();
  expect(start(generatePoints('cube', 30_000, { dimension: 3 }))).toBeNull();
  const measure = vi.spyOn(Survey.prototype, 'measureUnmarked');
  const hull = convexHull(points, { dimension: 3, mode: 'merged' });
  expect(hull.vertices).toEqual(convexHull(once, { dimension: 3 }).vertices);
  expect(hull.stats).toMatchObject({ backstop: false, exactSigns: 0 });
  // One survey is of the sample that tells whether to cull.
  expect(measure.mock.calls.length).toBeLessThanOrEqual(2);
});

test('the surface of a 4-d box goes to the merging kernel, which takes in few of its points', () => {
  const grow = vi.spyOn(MergingKernel.prototype, 'grow');
  const points = generatePoints('cube-surface', 5000, { dimension: 4 });
  const hull = convexHull(points, { dimension: 4, mode: 'merged' });
  expect(hull.vertices).toEqual(convexHull(points, { dimension: 4 }).vertices);
  expect(grow).toHaveBeenCalledOnce();
  expect(hull.stats.processedPoints).toBeLessThan(5000 / 7);
});

test('a grid whose planes all reach every cell stops listing them, and still finds them', () => {
  const [planeCount, pointCount] = [300, 4096];
  const rows = Float64Array.from({ length: 4 * planeCount }, (_, at) => +(at % 4 === 2));
  const list = new PlaneList();
  list.load(rows, range(planeCount), 3);
  const planes = { rows, list, levels: new Float64Array(planeCount), band: 1e-9, roundoff: 1e-15 };
  const grid = new FacetPlaneGrid(planes, 0, { min: [0, 0, 0], max: [63, 63, 0] }, pointCount);
  const [found, heights] = [new Int32Array(planeCount), new Float64Array(planeCount)];
  const counts = lattice(2, 64).map(([x, y]) => grid.collect(Float64Array.of(x, y, 0), 0, found, heights));
  expect(new Set(counts)).toEqual(new Set([planeCount]));
  expect(grid.length).toBeLessThanOrEqual(32 * (pointCount + planeCount));
});

test('pulling a cube in 6-d takes a few apexes for each simplex, and gives a closed surface', () => {
  const search = vi.spyOn(Apexes.prototype, 'ofSimplex');
  const points = Float64Array.from(lattice(6, 2).flat());
  const { corners } = thickSimplices(new Cloud(points, 6), 0, newJob(Infinity));
  expect(corners).toHaveLength(6 * 12 * 120);
  expect(verify({ dimension: 6, simplices: corners }, points).faults).toEqual([]);
  expect(search.mock.calls.length).toBeLessThan(10 * 12 * 120);
});

test('the final triangulation counts toward the limit', () => {
  const cloud = new Cloud(Float64Array.from(lattice(5, 2).flat()), 5);
  const job = newJob(Infinity);
  const { grow } = MergingKernel.prototype;
  vi.spyOn(MergingKernel.prototype, 'grow').mockImplementation(function (mostSteps) {
    grow.call(this, mostSteps);
    this.hull.maxFacets = 239;
  });
  expectRefusal(() => thickSimplices(cloud, 0, job), 'LIMIT', /maxFacets/);
});

test.each([
  [30, 0.001, 0.001, 810],
  [30, 0.01, 0.03, 943],
  [100, 0.01, 0.03, 1760],
])(
  'dropping a vertex from a cluster leaves no outline crossed (%i points, %d, %d)',
  (count, noise, tolerance, seed) => {
    const points = generatePoints('near-duplicates', count, { dimension: 3, noise, seed, rotate: true });
    const hull = merged(points, 3, { tolerance });
    const { positions, polygons, indices } = toMesh(hull);
    const normals = hull.facets.map(({ normal }) => normal);
    expect(repairTriangles(positions, polygons, indices, normals)).toBe(true);
  },
);

test.each([1, 2, 3])('a facet on the rim of a thin lens is not folded into the other side (seed %i)', (seed) => {
  const lens = generatePoints('sphere', 4000, { dimension: 3, seed }).map((x, at) => (at % 3 === 2 ? x * 1e-13 : x));
  expect(convexHull(lens, { dimension: 3, mode: 'merged' }).stats.backstop).toBe(false);
});
