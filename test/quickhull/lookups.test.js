// The SIMD look-up matches its JavaScript twin.
import { expect, test } from 'vitest';
import { newJob } from '../../src/core/job.js';
import { FlatSource } from '../../src/points/source.js';
import { BLOCK_POINTS } from '../../src/quickhull/cull/cell-table.js';
import { tablesOfHull } from '../../src/quickhull/cull/culler.js';
import { sampleOf } from '../../src/quickhull/cull/sample.js';
import { ScalarLookup } from '../../src/quickhull/cull/scalar-lookup.js';
import { openLookup } from '../../src/quickhull/cull/simd-lookup.js';
import { exactBoundary, FASTEST } from '../../src/quickhull/exact/build.js';
import { generatePoints } from '../../src/testing/index.js';

test.each([
  [2, 10_000],
  [3, 10_000],
  [3, 1_000_000],
])(
  'in %i dimensions, with tables for %i points, the SIMD and the scalar look-up list the same points',
  (dimension, sizedFor) => {
    const points = generatePoints('ball', 5 * BLOCK_POINTS - 7, { dimension });
    const source = new FlatSource(points, dimension);
    const sample = sampleOf(source, 500);
    const hull = exactBoundary(sample, newJob(Infinity), FASTEST);
    const tables = tablesOfHull(sample, hull, sizedFor);
    const oddValues = [NaN, Infinity, -Infinity, 1e308, -1e308, 1.5, -1.5, 3, -0, 5e-324];
    for (let at = 0; at < 300; at++) points[31 * at] = oddValues[at % oddValues.length];

    const [simd, scalar] = [openLookup(tables), new ScalarLookup(tables)];
    expect(simd).not.toBeInstanceOf(ScalarLookup);
    for (let first = 0; first < source.count; first += BLOCK_POINTS) {
      const count = Math.min(BLOCK_POINTS, source.count - first);
      const listed = (lookup) => lookup.unproven.slice(0, lookup.listUnproven(source, first, count));
      expect(listed(simd)).toEqual(listed(scalar));
      expect(listed(scalar).length).toBeLessThan(0.8 * count);
    }
    simd.close();
  },
);
