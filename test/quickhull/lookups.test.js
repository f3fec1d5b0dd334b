// The WebAssembly look-up matches its source and its JavaScript twin, and the hull does not depend on which runs.
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { compile, EMBEDDED } from '../../assembly/build.js';
import { convexHull } from '../../src/index.js';
import { FlatSource } from '../../src/points/source.js';
import { polygonColumns, polyhedronColumns } from '../../src/quickhull/cull/columns.js';
import { sampleOf } from '../../src/quickhull/cull/sample.js';
import { gridOver } from '../../src/quickhull/cull/grid.js';
import { BLOCK_POINTS, ScalarLookup, cellTableOf } from '../../src/quickhull/cull/cell-table.js';
import { openSimdLookup } from '../../src/quickhull/cull/simd-lookup.js';
import { exactBoundary, FASTEST } from '../../src/quickhull/exact/build.js';
import { newJob } from '../../src/core/job.js';
import { generatePoints } from '../../src/testing/index.js';

afterEach(() => vi.unstubAllGlobals());

test('the embedded WebAssembly is what its source compiles to', async () => {
  expect(readFileSync(EMBEDDED, 'utf8')).toBe(await compile());
});

test.each([
  [2, 1024],
  [3, 16],
  [3, 64],
])('in %i dimensions, with %i cells, the SIMD and the scalar look-up list the same points', (dimension, size) => {
  const points = generatePoints('ball', 5 * BLOCK_POINTS - 7, { dimension });
  const source = new FlatSource(points, dimension);
  const sample = sampleOf(source, 500);
  const hull = exactBoundary(sample, newJob(Infinity), FASTEST);
  const grid = gridOver(sample, hull, size);
  const table = cellTableOf(
    grid,
    dimension === 2 ? polygonColumns(grid, hull.corners) : polyhedronColumns(grid, hull.corners, 2),
  );
  const oddValues = [NaN, Infinity, -Infinity, 1e308, -1e308, 1.5, -1.5, 3, -0, 5e-324];
  for (let at = 0; at < 300; at++) points[31 * at] = oddValues[at % oddValues.length];

  const [simd, scalar] = [openSimdLookup(table), new ScalarLookup(table)];
  for (let first = 0; first < source.count; first += BLOCK_POINTS) {
    const count = Math.min(BLOCK_POINTS, source.count - first);
    const listed = (lookup) => lookup.unproven.slice(0, lookup.listUnproven(source, first, count));
    expect(listed(simd)).toEqual(listed(scalar));
    expect(listed(scalar).length).toBeLessThan(0.8 * count);
  }
  simd.close();
});

test('without WebAssembly the hull and its counts are the same', async () => {
  const points = generatePoints('ball', 30_000);
  const expected = convexHull(points, { dimension: 3 });
  vi.stubGlobal('WebAssembly', undefined);
  vi.resetModules();
  const hull = (await import('../../src/hull/convex-hull.js')).convexHull(points, { dimension: 3 });
  expect((await import('../../src/quickhull/cull/simd-lookup.js')).openSimdLookup(null)).toBeNull();
  expect([hull.simplices, hull.stats]).toEqual([expected.simplices, expected.stats]);
  expect(hull.stats.culledPoints).toBeGreaterThan(20_000);
});
