// What programs can do with a cell, and with the table of all cells.
import { describe, expect, test } from 'vitest';
import { voronoi } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { seededRandom } from '../../src/testing/random.js';
import { LARGE_DIAGRAM } from '../../src/voronoi/numbering.js';

const CENTRED = [0, 0, 2, 0, 2, 2, 0, 2, 1, 1];

describe.each(['exact', 'merged'])('in %s mode', (mode) => {
  test('the table lists open, closed and empty cells', () => {
    const diagram = voronoi([...CENTRED, 1, 1], { dimension: 2, mode });
    const { cornerStarts, rayStarts, rays, neighborStarts, volumes } = diagram.cellTable;
    expect(cornerStarts).toEqual(Uint32Array.of(0, 2, 4, 6, 8, 12, 12));
    expect(rayStarts).toEqual(Uint32Array.of(0, 2, 4, 6, 8, 8, 8));
    expect(neighborStarts).toEqual(Uint32Array.of(0, 3, 6, 9, 12, 16, 16));
    expect([...rays.subarray(0, 4)]).toEqual([-1, 0, 0, -1]);
    expect([...volumes]).toEqual([Infinity, Infinity, Infinity, Infinity, 2, 0]);
    expect(diagram.cellTable).toBe(diagram.cellTable);
    expect(Object.keys(diagram)).not.toContain('cellTable');
  });

  test('no sites give an empty table', () => {
    const { cornerStarts, coordinates, volumes } = voronoi([], { dimension: 3, mode }).cellTable;
    expect([[...cornerStarts], coordinates.length, volumes.length]).toEqual([[0], 0, 0]);
  });

  test('the table does not disturb a cell that was made before it', () => {
    const diagram = voronoi([0, 0, 1, 0, 5, 0], { dimension: 2, mode, bounds: { min: [0, 0], max: [8, 1] } });
    const cell = diagram.cell(0);
    expect([[...diagram.cellTable.volumes], cell.volume]).toEqual([[0.5, 2.5, 5], 0.5]);
  });

  test.each([2, 3])('a cell of a large %i-d diagram is the same whenever it is read', (dimension) => {
    const points = generatePoints('cube', 2 * LARGE_DIAGRAM, { dimension });
    const bounds = { min: Array(dimension).fill(-0.4), max: Array(dimension).fill(0.6) };
    const [early, late] = [0, 1].map(() => voronoi(points, { dimension, mode, bounds }));
    const read = ({ coordinates, rays, neighbors, faces, volume }) => [coordinates, rays, neighbors, faces, volume];
    for (let site = late.count - 1; site >= 0; site--) read(late.cell(site));
    for (let site = 0; site < 30; site++) expect(read(late.cell(site))).toEqual(read(early.cell(site)));

    const cell = late.cell(0);
    expect(late.cell(0)).toBe(cell);
    expect(cell.neighbors).toBe(cell.neighbors);
    expect(cell.faces).toBe(cell.faces);
    expect(Object.keys({ ...cell })).toEqual(['coordinates', 'rays']);
    expect(structuredClone(cell)).toEqual({ coordinates: cell.coordinates, rays: cell.rays });
    expect(cell.coordinates.buffer.byteLength).toBeLessThanOrEqual(2 ** 17);
  });
});

test.each([50, LARGE_DIAGRAM])("reordering a merged cell's neighbours changes no other of %i cells", (count) => {
  const random = seededRandom(1);
  const points = Float64Array.from({ length: 2 * count }, () => random());
  const read = (use) => {
    const diagram = voronoi(points, { dimension: 2, mode: 'merged' });
    return Array.from({ length: count }, (_, site) => use(diagram.cell(site).neighbors).join());
  };
  expect(read((neighbors) => neighbors.reverse())).toEqual(read((neighbors) => neighbors.slice().reverse()));
});
