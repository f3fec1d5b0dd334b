import { describe, expect, test } from 'vitest';
import { voronoi } from '../../src/index.js';
import { writeVoronoi } from '../../src/io/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { cellsOf, decoded, times } from '../helpers.js';

const totalOf = (diagram) => cellsOf(diagram).reduce((sum, { volume }) => sum + volume, 0);
const box = (...max) => ({ min: max.map(() => 0), max });
const wrapped = (points, bounds, options) => voronoi(points, { bounds, periodic: true, ...options });
const written = (diagram, format) => decoded(writeVoronoi(diagram, { format }));
const facesOf = ({ faces }) => faces.map(({ neighbor, image }) => `${neighbor}:${image}`).sort();

const BASES = {
  simple: [[0, 0, 0]],
  bcc: [[0, 0, 0], [0.5, 0.5, 0.5]],
  fcc: [[0, 0, 0], [0.5, 0.5, 0], [0.5, 0, 0.5], [0, 0.5, 0.5]],
}; // prettier-ignore

function lattice(name, size, spacing, start = 0) {
  const origins = times(size ** 3, (i) => times(3, (k) => Math.floor(i / size ** k) % size));
  const points = origins.flatMap((origin) =>
    BASES[name].map((offset) => times(3, (k) => start + (origin[k] + offset[k]) * spacing)),
  );
  return [points, { min: times(3, () => start), max: times(3, () => start + size * spacing) }];
}

describe('a periodic box', () => {
  test('gives one site the box around it, and its own images as faces', () => {
    const diagram = wrapped([[1, 1]], box(4, 2));
    const cell = diagram.cell(0);
    expect([cell.volume, [...cell.centroid], [...cell.neighbors]]).toEqual([8, [1, 1], []]);
    expect(facesOf(cell)).toEqual(['0:-1,0', '0:0,-1', '0:0,1', '0:1,0']);
    expect([diagram.periodic, diagram.rank, [...diagram.vertices]]).toEqual([[true, true], 2, [3, 2]]);
  });

  test('keeps a cell around a site that is outside, and names the images of the sites as given', () => {
    const diagram = wrapped([[1], [23]], box(10));
    expect(cellsOf(diagram).map(({ coordinates }) => [...coordinates])).toEqual([[-3, 2], [22, 27]]); // prettier-ignore
    expect(cellsOf(diagram).map(facesOf)).toEqual([['1:-2', '1:-3'], ['0:2', '0:3']]); // prettier-ignore
    expect([...diagram.cell(0).neighbors]).toEqual([1]);
  });

  test('takes images of one another for duplicates, of which the heaviest and then the first has the cell', () => {
    const points = [[4, 1], [0, 1], [-8, 5]]; // prettier-ignore
    expect([...wrapped(points, box(4, 4)).cellTable.volumes]).toEqual([16, 0, 0]);
    expect([...wrapped(points, box(4, 4), { weights: [0, 1, 1] }).cellTable.volumes]).toEqual([0, 16, 0]);
  });

  test('does not round an image: 0.1 + 1 is not 1.1', () => {
    expect([...wrapped([[0.1], [1.1]], box(1)).cellTable.volumes]).toEqual([0.5, 0.5]);
  });

  test('has walls on the other axes', () => {
    const diagram = voronoi([[1, 1], [1, 2]], { bounds: box(4, 4), periodic: [true, false] }); // prettier-ignore
    expect([...diagram.cellTable.volumes]).toEqual([6, 10]);
    expect(facesOf(diagram.cell(0))).toEqual(['-1:0,0', '0:-1,0', '0:1,0', '1:0,0']);
  });

  test('names the site beyond a flat cell as the neighbour', () => {
    const diagram = wrapped([[1, 0], [2, 0], [3, 0]], box(8, 8), { weights: [1, 0, 1] }); // prettier-ignore
    expect(cellsOf(diagram).map(({ neighbors }) => [...neighbors])).toEqual([[2], [], [0]]);
  });

  test('has no cell for no sites', () => {
    const { count, rank, vertices, cellTable } = wrapped([], box(1, 1, 1));
    expect([count, rank, vertices.length, cellTable.volumes.length]).toEqual([0, -1, 0, 0]);
  });

  test.each([
    ['simple', 6, 8, 1],
    ['bcc', 14, 24, 6],
    ['fcc', 12, 14, 3],
  ])('gives every cell of a %s lattice %i faces and %i corners', (name, faceCount, cornerCount, verticesPerSite) => {
    const diagrams = [
      wrapped(...lattice(name, 1, 1)),
      wrapped(...lattice(name, 3, 1)),
      wrapped(...lattice(name, 3, 0.1), { mode: 'merged' }),
      wrapped(...lattice(name, 4, 0.7, 1e6), { mode: 'merged' }),
    ];
    for (const diagram of diagrams) {
      const kinds = cellsOf(diagram).map(({ faces, coordinates }) => `${faces.length} ${coordinates.length / 3}`);
      expect([...new Set(kinds)]).toEqual([`${faceCount} ${cornerCount}`]);
      expect(diagram.vertices.length / 3).toBe(verticesPerSite * diagram.count);
    }
  });

  test('merges within a tolerance', () => {
    const [points, bounds] = lattice('fcc', 3, 1);
    const noise = generatePoints('cube', points.length, { dimension: 3 });
    const shaken = points.map((point, i) => point.map((x, k) => x + 1e-6 * noise[3 * i + k]));
    const diagram = wrapped(shaken, bounds, { mode: 'merged', tolerance: 1e-6 });
    expect([...new Set(cellsOf(diagram).map(({ faces }) => faces.length))]).toEqual([12]);
  });

  test.each([
    [1, 1, 1],
    [1e6, 1, 1],
    [1, 1, 1e-6],
    [1e-90, 1e-90, 1e-90],
  ])('tiles a box of %d by %d by %d', (...sides) => {
    const points = generatePoints('cube', 300, { dimension: 3 }).map((x, at) => x * sides[at % 3]);
    const diagram = wrapped(points, box(...sides), { dimension: 3 });
    expect(totalOf(diagram) / (sides[0] * sides[1] * sides[2])).toBeCloseTo(1, 12);
  });

  test('has the same numbers in its table, in whatever order the cells are read', () => {
    const make = () => wrapped(generatePoints('cube', 2500, { dimension: 2 }), box(1, 1), { dimension: 2 });
    const [{ cellTable, vertices }, cells] = [make(), cellsOf(make())];
    expect(cells.flatMap(({ coordinates }) => [...coordinates])).toEqual([...cellTable.coordinates]);
    expect(cells.flatMap(({ neighbors }) => [...neighbors])).toEqual([...cellTable.neighbors]);
    expect(cells.map(({ volume }) => volume)).toEqual([...cellTable.volumes]);
    expect(vertices.length / 2).toBe(2 * 2500);
  });

  test('has room for a cell with hundreds of faces', () => {
    const points = [0, 0, 0, ...generatePoints('sphere', 400, { dimension: 3 })];
    const diagram = wrapped(points, box(9, 9, 9), { dimension: 3 });
    expect(diagram.cell(0).faces).toHaveLength(400);
    expect(totalOf(diagram)).toBeCloseTo(729, 9);
  });

  test('is not disturbed by reading another diagram in between', () => {
    const make = (dimension) =>
      wrapped(generatePoints('cube', 40, { dimension }), box(...times(dimension, () => 1)), { dimension });
    const [first, second] = [make(3), make(2)];
    const mixed = times(40, (site) => [first.cell(site), second.cell(site), first.cell(site).neighbors][2]);
    expect(mixed).toEqual(cellsOf(make(3)).map(({ neighbors }) => neighbors));
  });

  test.each([1e-320, 1e-300, 1e300, 2 ** 1021])('has the same neighbours at a scale of %d', (size) => {
    const scale = 2 ** Math.round(Math.log2(size));
    const points = [0, 0, 1, 2, -3, 1, 2, -2, 3, 3, -1, -3];
    const at = (unit) =>
      wrapped(
        points.map((x) => x * unit),
        { min: [-4 * unit, -4 * unit], max: [5 * unit, 4 * unit] },
        { dimension: 2 },
      );
    expect(cellsOf(at(scale)).map(facesOf)).toEqual(cellsOf(at(1)).map(facesOf));
  });

  test('is written with its images, and drawn with whole cells', () => {
    const diagram = wrapped([[0, 0], [5, 1]], box(2, 2)); // prettier-ignore
    const json = JSON.parse(written(diagram, 'json'));
    expect([json.periodic, facesOf(json.cells[0])]).toEqual([[true, true], facesOf(diagram.cell(0))]);
    const svg = written(diagram, 'svg');
    const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number);
    const places = [...svg.matchAll(/points="([^"]*)"/g)].flatMap(([, text]) => text.split(/[ ,]/).map(Number));
    expect(places.filter((value, at) => value > 0 && value < (at % 2 ? height : width))).toHaveLength(24);
    expect(JSON.parse(written(diagram, 'geojson')).features).toHaveLength(2);
    expect(written(wrapped(BASES.bcc, box(1, 1, 1)), 'obj').match(/^f /gm)).toHaveLength(28);
  });

  test('is a plain box if no axis wraps', () => {
    const diagram = voronoi([[1, 1]], { bounds: box(4, 4), periodic: [false, false] });
    expect(['periodic' in diagram, 'image' in diagram.cell(0).faces[0]]).toEqual([false, false]);
  });

  test.each([
    [{ bounds: undefined }, /needs a box/],
    [{ periodic: [true] }, /list periodic/],
    [{ periodic: [1, 0] }, /periodic/],
    [{ furthest: true }, /furthest/],
    [{ clip: [] }, /clip/],
    [{ weights: [1, 2] }, /number of weights/],
  ])('refuses %j', (options, message) => {
    expect(() => wrapped([[0, 0]], box(1, 1), options)).toThrow(message);
  });

  test('refuses four dimensions, and NaN', () => {
    expect(() => wrapped([[0, 0, 0, 0]], box(1, 1, 1, 1))).toThrow(/1 to 3 dimensions/);
    expect(() => wrapped([[0, NaN]], box(1, 1))).toThrow(/NaN/);
  });
});
