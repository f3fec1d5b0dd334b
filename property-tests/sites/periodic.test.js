import fc from 'fast-check';
import { expect, test } from 'vitest';
import { voronoi } from '../../src/index.js';
import { generatePoints, hardPoints } from '../../src/testing/index.js';
import { faultsOf } from '../../src/voronoi/plane/faults.js';
import { NO_EDGE } from '../../src/voronoi/plane/ring.js';
import { times } from '../../test/helpers.js';
import { check } from '../check.js';
import { periodicFault } from '../oracle/periodic.js';

const triple = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
const axes = fc.oneof(fc.constant([true, true, true]), triple(fc.boolean()));
const flagsFor = (flags, dimension) =>
  flags.slice(0, dimension).with(0, flags[0] || !flags.slice(0, dimension).includes(true));
const smallWeights = fc.option(fc.array(fc.integer({ min: -2, max: 4 }), { minLength: 7, maxLength: 7 }), {
  nil: undefined,
  freq: 2,
});

function expectTiling(diagram) {
  const { dimension, bounds, count } = diagram;
  const cells = times(count, (site) => diagram.cell(site));
  const box = bounds.max.reduce((volume, high, axis) => volume * (high - bounds.min[axis]), 1);
  if (box > 1e-290 && box < 1e300) expect(cells.reduce((sum, { volume }) => sum + volume / box, 0)).toBeCloseTo(1, 10);
  expect(cells.every(({ neighbors }, site) => neighbors.every((other) => cells[other].neighbors.includes(site)))).toBe(
    true,
  );
  for (const { coordinates, faces } of cells.filter((cell) => cell.coordinates.length > 0)) {
    const edges = faces.reduce((sum, { vertices }) => sum + vertices.length / 2, 0);
    if (dimension === 3) expect(coordinates.length / 3 - edges + faces.length).toBe(2);
    if (dimension === 2) expect(faultsOf(diagram, { coordinates, across: faces, entry: NO_EDGE })).toEqual([]);
  }
}

function expectTrueCells(points, options) {
  const diagram = voronoi(points, options);
  expect(periodicFault(diagram, points, options.weights)).toBe(null);
  expectTiling(diagram);
  expectTiling(voronoi(points, { ...options, mode: 'merged' }));
}

test('periodic cells of hard points are the true ones', () => {
  const margins = triple(fc.constantFrom(0, 0, 0.1, 1, -0.4, 1000));
  check(
    60,
    hardPoints({ dimension: [1, 2, 3], maxPoints: 10 }),
    axes,
    margins,
    smallWeights,
    (points, flags, margin, sizes) => {
      const dimension = points[0].length;
      const [min, high] = [Math.min, Math.max].map((pick) => times(dimension, (k) => pick(...points.map((p) => p[k]))));
      const extent = Math.max(...high.map((x, k) => x - min[k])) || Math.max(...high.map(Math.abs)) || 1;
      const max = high.map((x, k) => min[k] + (x - min[k] || extent) * (1 + margin[k]));
      const weights = sizes && points.map((_, i) => (sizes[i % 7] * extent * extent) / 16);
      fc.pre(max.every((x, k) => x > min[k] && x < Infinity) && (weights ?? []).every(Number.isFinite));
      expectTrueCells(points, { bounds: { min, max }, periodic: flagsFor(flags, dimension), weights });
    },
  );
});

test('periodic cells of sites on a lattice are the true ones, though doubles cannot hold their images', () => {
  const steps = fc.array(triple(fc.integer({ min: -2, max: 6 })), { minLength: 1, maxLength: 12 });
  const frames = fc.tuple(fc.constantFrom(1, 0.1, 1 / 3, 1e-100, 7e99), fc.constantFrom(0, 0, -0.7, 1e9));
  const shape = fc.tuple(fc.integer({ min: 1, max: 3 }), triple(fc.integer({ min: 1, max: 5 })));
  check(90, steps, frames, shape, axes, smallWeights, (cells, [spacing, start], [dimension, sides], flags, sizes) => {
    const place = (cell) => times(dimension, (k) => (start + cell[k]) * spacing);
    const bounds = { min: place([0, 0, 0]), max: place(sides) };
    const weights = sizes && cells.map((_, i) => sizes[i % 7] * spacing * spacing);
    expectTrueCells(cells.map(place), { bounds, periodic: flagsFor(flags, dimension), weights });
  });
});

// On multiples of a power of two every image is a double, so the plain diagram of all the images is the same one.
test('the cells of many clustered sites are those among their images', () => {
  const spreads = triple(fc.constantFrom(1, 1, 0.25, 2 ** -10));
  check(
    10,
    fc.integer({ min: 1, max: 1e6 }),
    fc.constantFrom(2, 3),
    spreads,
    smallWeights,
    (seed, dimension, spread, sizes) => {
      const count = dimension === 2 ? 600 : 200;
      const flat = generatePoints('cube', count, { dimension, seed });
      const shrink = (i, k) => (i % 16 === 0 && seed % 2 === 0 ? 1 : spread[k]);
      const points = times(count, (i) =>
        times(dimension, (k) => Math.round(flat[i * dimension + k] * shrink(i, k) * 2 ** 39) / 2 ** 40),
      );
      const weights = sizes && points.map((_, i) => (sizes[i % 7] * spread[0]) / count);
      const box = (half) => ({ min: times(dimension, () => -half), max: times(dimension, () => half) });
      const diagram = voronoi(points, { bounds: box(0.25), periodic: true, weights });
      const moves = times(3 ** dimension, (code) =>
        times(dimension, (k) => [0, -0.5, 0.5][Math.floor(code / 3 ** k) % 3]),
      );
      const images = moves.flatMap((move) => points.map((point) => point.map((x, k) => x + move[k])));
      const plain = voronoi(images, { weights: weights && moves.flatMap(() => weights), bounds: box(2) });
      const cornersOf = ({ coordinates }) =>
        times(coordinates.length / dimension, (i) => coordinates.subarray(i * dimension, (i + 1) * dimension).join())
          .sort()
          .join(' ');
      points.forEach((_, site) => {
        const [cell, expected] = [diagram.cell(site), plain.cell(site)];
        expect(cornersOf(cell)).toBe(cornersOf(expected));
        expect(Math.abs(cell.volume - expected.volume)).toBeLessThanOrEqual(2 ** -39 * expected.volume);
      });
    },
  );
});
