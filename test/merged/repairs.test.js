// Each repair of merged mode is reached, and leaves a sound hull.
import { beforeEach, expect, test, vi } from 'vitest';
import { convexHull, verify } from '../../src/index.js';
import { Cloud } from '../../src/points/cloud.js';
import { newJob } from '../../src/core/job.js';
import { DoubleDescription } from '../../src/polytope/double-description.js';
import { ThickHorizon } from '../../src/quickhull/merged/horizon.js';
import { MergingKernel } from '../../src/quickhull/merged/kernel.js';
import { Polygons } from '../../src/quickhull/merged/polygons.js';
import { Repairs } from '../../src/quickhull/merged/repairs.js';
import { measureCloud } from '../../src/points/precision.js';
import { toTuples } from '../../src/testing/generate.js';
import { generatePoints } from '../../src/testing/index.js';
import { cube, parse } from '../hull/solids.js';

// Whole facets would take the degenerate input above 3-d that these tests give to the merging kernel, so they fail.
beforeEach(() => void vi.spyOn(DoubleDescription.prototype, 'failed', 'get').mockReturnValue(true));

function expectSoundWithoutBackstop(points, tolerance = 0) {
  const hull = convexHull(points, { mode: 'merged', tolerance });
  expect(verify(hull, points).faults).toEqual([]);
  expect(hull.stats).toMatchObject({ backstop: false, exactSigns: 0 });
  return hull;
}

const noisy = (distribution, count, dimension, noise, seed) =>
  toTuples(generatePoints(distribution, count, { dimension, noise, seed, rotate: true }), dimension);

test.each([
  ['mergeContainedFacet', Repairs, 'grid', 12, 4, 1e-14],
  ['mergeFacetWithFewNeighbors', Repairs, 'grid', 200, 4, 1e-13],
  ['mergeFlippedFacet', Repairs, 'near-duplicates', 12, 4, 0],
  ['mergeConcaveRidge', Repairs, 'cube-surface', 30, 3, 1e-14],
  ['mergeCoplanarRidge', Repairs, 'grid', 12, 3, 1e-14],
  ['mergeTiltedFacet', Repairs, 'near-duplicates', 80, 3, 0],
  ['mergeAtCrowdedRidge', ThickHorizon, 'grid', 80, 4, 1e-13],
])('%s is reached, and leaves a sound hull', (repair, owner, ...shape) => {
  const spy = vi.spyOn(owner.prototype, repair);
  for (const seed of [1, 2, 3, 4]) expectSoundWithoutBackstop(noisy(...shape, seed));
  expect(spy).toHaveReturnedWith(true);
});

test('mergeCoplanarHorizon extends the faces of a turned cube', () => {
  const spy = vi.spyOn(MergingKernel.prototype, 'mergeCoplanarHorizon');
  expect(expectSoundWithoutBackstop(noisy('grid', 8, 3, 0, 1)).facets).toHaveLength(6);
  expect(spy).toHaveBeenCalled();
});

test.each([
  ['an edge', [0.5, -1e-4, -1e-4]],
  ['a face', [0.5, 0.5, -1e-4]],
])('removeRedundantVertices drops a point within %s, though it was taken in first', (_, bump) => {
  const points = [bump, ...cube(3)].map((point) => point.map((value) => value * 10));
  const sheared = points.map(([x, y, z]) => [x / 8, y, z]);
  expect([...convexHull(sheared).vertices]).toContain(0);
  for (const input of [points, sheared]) {
    expect([...expectSoundWithoutBackstop(input, 0.01).vertices]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  }
});

/** The thick hull of a pyramid whose tip is cut off, and a last point that is not taken in: it is over that tip. */
function frustum() {
  const points = parse('-4 -4 0, 4 -4 0, 4 4 0, -4 4 0, -1 -1 3, 1 -1 3, 1 1 3, -1 1 3, 0 0 1');
  const { cloud, scale, precision, span } = measureCloud(new Cloud(Float64Array.from(points.flat()), 3), 0);
  const kernel = new MergingKernel(cloud, span, precision, newJob(Infinity));
  kernel.grow();
  cloud.coordinates[26] = 6 * scale;
  const { mesh, planes } = kernel.hull;
  const facing = (test) => mesh.facets().filter((facet) => test(planes.normal(facet)[2]));
  const sides = facing((z) => z > 0 && z < 0.9);
  expect(sides).toHaveLength(4);
  return { ...kernel, top: facing((z) => z > 0.9)[0], sides, apex: 8 };
}

test('mergeIsland takes in a facet that round-off hides amid visible ones', () => {
  const { hull, top, sides, apex } = frustum();
  hull.planes.rows[4 * top + 3] -= hull.planes.height(top, apex);
  const horizon = new ThickHorizon(hull);
  horizon.find(sides[0], apex);
  expect(horizon.visible.toSorted()).toEqual([top, ...sides].toSorted());
  expect(horizon.ridges).toHaveLength(4);
});

test('mergeEnclosedFacets closes the hole of a ring-shaped facet', () => {
  const { hull, merger, top, sides } = frustum();
  expect(new Polygons(hull).mergeEnclosedFacets(merger, sides[0])).toBe(false);
  for (const side of sides.slice(1)) merger.merge(side, sides[0]);
  expect(new Polygons(hull).mergeEnclosedFacets(merger, sides[0])).toBe(true);
  expect(hull.mesh.facetOf[top]).toBe(sides[0]);
});

test('the backstop gives a sound hull when every repair fails', () => {
  vi.spyOn(MergingKernel.prototype, 'grow').mockImplementation(function () {
    this.repairs.failed = true;
  });
  for (const dimension of [2, 3, 4]) {
    const points = noisy('grid', 3 ** dimension, dimension, 0, 1);
    const hull = convexHull(points, { mode: 'merged' });
    expect(verify(hull, points).faults).toEqual([]);
    expect([hull.stats.backstop, hull.facets.length]).toEqual([true, 2 * dimension]);
  }
});
