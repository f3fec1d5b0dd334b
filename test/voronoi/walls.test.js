// Merged cells that the snap to the box flattens, and the volume that they hand on.
import { expect, test, vi } from 'vitest';
import { voronoi } from '../../src/index.js';
import { seededRandom } from '../../src/testing/random.js';
import { SnappedShapes } from '../../src/voronoi/merged/snapped-shapes.js';
import { cellsOf } from '../helpers.js';

const SIDE = 4;
const TOLERANCE = 1e-7;

/** A noisy lattice whose box runs along the faces of the outer cells, so that many of those are slivers. */
function diagramOf(dimension, seed) {
  const random = seededRandom(seed);
  const points = Array.from({ length: SIDE ** dimension }, (_, site) =>
    Array.from({ length: dimension }, (_, k) => (Math.floor(site / SIDE ** k) % SIDE) + TOLERANCE * (random() - 0.5)),
  );
  const bounds = { min: Array(dimension).fill(0.5), max: Array(dimension).fill(SIDE - 1.5) };
  return voronoi(points, { mode: 'merged', tolerance: TOLERANCE, bounds });
}

test.each([2, 3])('in %i-d, the volume of slivers goes to cells that are not empty', (dimension) => {
  for (const seed of [1, 2, 3]) {
    const cells = cellsOf(diagramOf(dimension, seed));
    const empty = cells.filter(({ coordinates }) => coordinates.length === 0);
    expect(empty.length).toBe(SIDE ** dimension - (SIDE - 2) ** dimension);
    expect(empty.filter(({ volume }) => volume !== 0).length).toBe(0);
    expect(cells.reduce((sum, { volume }) => sum + volume, 0)).toBeCloseTo((SIDE - 2) ** dimension, 12);
  }
});

test.each([2, 3])('in %i-d, no member depends on when the first volume is read', (dimension) => {
  const [early, late] = [diagramOf(dimension, 1), diagramOf(dimension, 1)];
  const lateFaces = cellsOf(late).map(({ faces }) => faces);
  for (let site = early.count - 1; site >= 0; site--) {
    expect(early.cell(site).volume).toBe(late.cell(site).volume);
    expect(early.cell(site).faces).toEqual(lateFaces[site]);
  }
});

test('in space, only a volume starts the search for slivers, and that passes over the cells that were read', () => {
  const isFlattened = vi.spyOn(SnappedShapes.prototype, 'isFlattened');
  const inner = 1 + SIDE + SIDE * SIDE;
  expect(cellsOf(diagramOf(3, 1))[inner].volume).toBeCloseTo(1, 5);
  const cell = diagramOf(3, 1).cell(inner);
  expect(cell.faces.length).toBe(6);
  expect(isFlattened).not.toHaveBeenCalled();
  expect(cell.volume).toBeCloseTo(1, 5);
  expect(isFlattened).toHaveBeenCalled();
});
