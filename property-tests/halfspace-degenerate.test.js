import fc from 'fast-check';
import { expect, test } from 'vitest';
import { determinant } from '../predicates/integer-matrix.js';
import { signOf } from '../predicates/float.js';
import { RayTable } from '../src/halfspace/ray-table.js';
import { placeRows } from '../src/halfspace/rows.js';
import { check } from './check.js';
import { degenerateSystems, turned } from './degenerate-systems.js';
import { assertHullVolume, assertMergesToExact, assertSameSkeletons } from './skeleton-checks.js';

const angles = fc.double({ min: 0.1, max: 1.4, noNaN: true });

test('both double descriptions agree with the dual hull of simplices in 6-d to 10-d', () => {
  const counts = [];
  check(40, degenerateSystems(6), (rows) => void counts.push(assertSameSkeletons(rows)));
  expect(counts).toContain(2);
  expect(counts).not.toContain(1);
});

test('the three methods agree where only some ties outlast rounding', () => {
  check(15, degenerateSystems(4), (rows) => {
    const rounded = rows.map((row) => row.with(0, row[0] / 3 + row[1] / 7).with(-1, row.at(-1) + 0.1 * row[2]));
    assertSameSkeletons(rounded);
  });
});

test('the volume is that of the hull of the vertices', () => {
  check(20, degenerateSystems(4), (rows) => assertHullVolume(rows));
});

test('merged mode finds the exact structure again after rounding', () => {
  check(50, degenerateSystems(6), angles, (rows, angle) => assertMergesToExact(rows, angle));
});

test('a side test has the sign of the determinant, however nearly the rows depend', () => {
  check(40, degenerateSystems(6), angles, fc.constantFrom(0, 30, 50, 100, 1070), (whole, angle, tiny) => {
    const width = whole[0].length;
    const nudged = whole.map((row, i) => row.map((entry, k) => entry || ((i * k) % 3) * 2 ** -tiny));
    for (const given of [turned(whole, angle), nudged]) {
      const rows = placeRows(Float64Array.from(given.flat()), width);
      if (rows.count < width) continue;
      const corners = Int32Array.from({ length: width - 1 }, (_, i) => i);
      for (let row = 0; row < rows.count; row++) {
        const table = new RayTable(rows, { corners }, 1);
        table.fit(0);
        const matrix = [row, ...corners].map((one) => [...rows.exact(one).integers]);
        expect(signOf(table.height(0, row))).toBe(signOf(determinant(matrix)));
      }
    }
  });
});
