import { describe, expect, test } from 'vitest';
import { voronoi } from '../../src/index.js';
import { cloud, grid, SQUARE } from '../delaunay/shapes.js';
import { cellsOf, chunks } from '../helpers.js';

const volumesOf = (diagram) => cellsOf(diagram).map((cell) => cell.volume);
const neighborsOf = (diagram) => cellsOf(diagram).map((cell) => [...cell.neighbors]);
const namesOf = (flat, dimension) => chunks(flat, dimension).map(String).sort();
const box = (low, high, dimension = 2) => ({ min: Array(dimension).fill(low), max: Array(dimension).fill(high) });
const CENTRED = [...SQUARE, [1, 1]];

describe.each(['exact', 'merged'])('in %s mode', (mode) => {
  const diagramOf = (flat, options) => voronoi(flat, { mode, dimension: 2, ...options });

  test('a square has one vertex, and four quadrants', () => {
    const diagram = diagramOf(SQUARE);
    expect([...diagram.vertices]).toEqual([1, 1]);
    expect(neighborsOf(diagram).join(' ')).toBe('1,3 0,2 1,3 0,2');
    const { coordinates, rays, volume } = diagram.cell(0);
    expect([[...coordinates], [...rays], volume]).toEqual([[1, 1], [-1, 0, 0, -1], Infinity]);
  });

  test('its centre gets a diamond, and a box closes the rest', () => {
    expect(namesOf(diagramOf(CENTRED).cell(4).coordinates, 2)).toEqual(['0,1', '1,0', '1,2', '2,1']);
    const diagram = diagramOf(CENTRED, { bounds: box(0, 2) });
    expect(volumesOf(diagram)).toEqual([0.5, 0.5, 0.5, 0.5, 2]);
    expect(
      diagram
        .cell(0)
        .faces.map((face) => face.neighbor)
        .sort(),
    ).toEqual([-1, -1, 4]);
  });

  test('no site gives no cell, and one site gets everything', () => {
    expect(voronoi([], { mode, bounds: box(0, 1) })).toMatchObject({ count: 0, rank: -1, dimension: 2 });
    expect(namesOf(diagramOf([5, 5]).cell(0).rays, 2)).toEqual(['-1,0', '0,-1', '0,1', '1,0']);
    expect(volumesOf(diagramOf([5, 5], { bounds: box(0, 3) }))).toEqual([9]);
  });

  test('two sites get half-planes, and collinear sites strips', () => {
    const { coordinates, rays } = diagramOf([0, 0, 2, 0]).cell(0);
    expect([[...coordinates], namesOf(rays, 2)]).toEqual([
      [1, 0],
      ['-1,0', '0,-1', '0,1'],
    ]);
    const strips = diagramOf([0, 1, 6, 1, 2, 1], { bounds: box(0, 6) });
    expect([strips.rank, strips.vertices.length, ...volumesOf(strips)]).toEqual([1, 0, 6, 12, 18]);
    expect(neighborsOf(strips)).toEqual([[2], [2], [0, 1]]);
  });

  test('a duplicate, and a site whose cell misses the box, have empty cells', () => {
    const diagram = diagramOf([0, 0, 2, 0, -0, 0, 90, 0], { bounds: box(0, 2) });
    expect(volumesOf(diagram)).toEqual([2, 2, 0, 0]);
    expect([diagram.cell(2).coordinates.length, ...neighborsOf(diagram)]).toEqual([0, [1], [0], [], []]);
  });

  test('weights move a bisector, and can hide a site', () => {
    expect(volumesOf(diagramOf([0, 0, 4, 0], { weights: [8, 0], bounds: box(0, 4) }))).toEqual([12, 4]);
    for (const weight of [-2, -3]) {
      expect(volumesOf(diagramOf(CENTRED, { weights: [0, 0, 0, 0, weight], bounds: box(0, 2) }))).toEqual([
        1, 1, 1, 1, 0,
      ]);
    }
  });

  test('the furthest site is the opposite corner', () => {
    const diagram = diagramOf(CENTRED, { furthest: true, bounds: box(0, 3) });
    expect(volumesOf(diagram)).toEqual([4, 2, 1, 2, 0]);
  });

  test('sites an ulp apart part the box between them', () => {
    const diagram = diagramOf([1, 1, 1 + 2 ** -52, 1], { bounds: box(0, 2) });
    expect(volumesOf(diagram)).toEqual([2, 2 - 2 ** -52]);
  });

  test('map coordinates lose nothing', () => {
    const [east, north] = [500_000, 6_000_000];
    const { coordinates, volume } = diagramOf(CENTRED.map(([x, y]) => [east + x / 1024, north + y / 1024])).cell(4);
    expect(chunks(coordinates, 2)).toContainEqual([east + 1 / 1024, north]);
    expect(volume).toBe(2 ** -19);
  });

  test.each([
    [1, 2],
    [3, 8],
    [4, 16],
  ])('the middle of a %i-d grid gets a cube', (dimension, corners) => {
    const cell = voronoi(grid(3, dimension), { mode }).cell((3 ** dimension - 1) / 2);
    expect([cell.coordinates.length / dimension, cell.neighbors.length, cell.volume]).toEqual([
      corners,
      2 * dimension,
      1,
    ]);
    expect(cell.faces.map((face) => face.vertices.length)).toEqual(Array(2 * dimension).fill(corners / 2));
  });

  test('a body-centred site gets a truncated octahedron', () => {
    const corners = grid(2, 3).map((point) => point.map((x) => 2 * x - 1));
    const others = [0, 1, 2].flatMap((axis) => [-2, 2].map((x) => [0, 0, 0].with(axis, x)));
    const { faces, volume, coordinates } = voronoi([[0, 0, 0], ...corners, ...others], { mode }).cell(0);
    expect([
      faces
        .map((face) => face.vertices.length)
        .sort()
        .join(''),
      coordinates.length / 3,
    ]).toEqual(['44444466666666', 24]);
    expect(volume).toBeCloseTo(4, 12);
  });
});

describe('merged mode', () => {
  const [cosine, sine] = [Math.cos(0.1), Math.sin(0.1)];
  const twist = ([x, y, ...rest]) => [...rest, cosine * x - sine * y, sine * x + cosine * y];
  const turned = (flat, dimension) => chunks(flat, dimension).map((point) => twist(twist(point)));

  test('gives a rotated grid one vertex for each square', () => {
    const points = grid(6, 2, { rotate: true });
    expect(voronoi(points).vertices.length).toBeGreaterThan(2 * 25);
    expect(voronoi(points, { mode: 'merged' }).vertices).toHaveLength(2 * 25);
  });

  test('takes no ray from the sliver in a flat face', () => {
    const pyramid = turned([0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 0, 0], 3);
    const { neighbors, rays } = voronoi(pyramid, { mode: 'merged' }).cell(4);
    expect([...neighbors, rays.length / 3]).toEqual([0, 1, 2, 3]);
  });

  test('keeps a corner whose ray leaves through a face that a sliver covers', () => {
    const points = [
      -0.7821312529783153, 1.081685785499861, 0.4671472621798392, 0.26078899223136687, 1.3116695555318512,
      -0.4599044233553575, 0.022510132563151403, 1.6748631470750324, 0.440825058840701, 0, 0, -0.03,
      -0.5438523933100998, 0.7184921939566796, -0.4335822200162194,
    ];
    const bounds = { min: [-14, -13, -13], max: [0.055, 0.837, 0.377] };
    const diagram = voronoi(points, { dimension: 3, mode: 'merged', bounds });
    expect(chunks(diagram.cell(2).coordinates, 3)).toContainEqual([...diagram.vertices]);
  });

  test('keeps a corner on the box where two groups cut their common square by different diagonals', () => {
    const points = [1, 0, 1, 2, 0, 1, 1, 1, 1 - 2 ** -53, 2, 1, 1, 0, 0, 0, 0, 0, 2];
    const { coordinates } = voronoi(points, { dimension: 3, mode: 'merged', bounds: box(0, 2, 3) }).cell(2);
    expect(namesOf(coordinates.map(Math.fround), 3)).toContain('1,0.5,0');
  });

  test('gives a noisy grid its cubes, up to the box', () => {
    const points = grid(4, 3, { noise: 1e-4 });
    const cells = cellsOf(voronoi(points, { mode: 'merged', tolerance: 2e-4, bounds: box(-1, 4, 3) }));
    expect(cells.map((cell) => [cell.coordinates.length / 3, cell.faces.length])).toEqual(Array(64).fill([8, 6]));
  });

  test('leaves the wedge between bisectors that drift apart before they reach the box', () => {
    const points = [
      0, 0.20366743, -0.19244702, 0, 0.20366743, -0.192447023322648, 0, 0.20366743209358956, -0.1924, 1, 0, 0,
    ];
    const cornersIn = (mode) =>
      cellsOf(voronoi(points, { dimension: 3, mode, bounds: box(-1, 2, 3) })).map((cell) =>
        namesOf(cell.coordinates, 3),
      );
    expect(cornersIn('merged').slice(0, 3)).toEqual(cornersIn('exact').slice(0, 3));
  });

  test('gives no cell to a site that only rounding brought onto the hull', () => {
    const points = turned([0, 0, 3, 0, 0, 1, 0, 3], 2);
    expect(voronoi(points, { furthest: true }).cell(2).volume).toBe(Infinity);
    expect(volumesOf(voronoi(points, { furthest: true, mode: 'merged' }))).toEqual([Infinity, Infinity, 0, Infinity]);
  });

  test('gives none to a site whose weight all but hides it', () => {
    const weights = [0, 0, 0, 0, -2 + 2 ** -51];
    expect(voronoi(CENTRED, { weights }).cell(4).volume).toBeGreaterThan(0);
    expect(voronoi(CENTRED, { weights, mode: 'merged' }).cell(4).coordinates).toHaveLength(0);
  });

  test('keeps neighbours mutual where the tolerance nears the spacing', () => {
    const neighbors = neighborsOf(voronoi(cloud('cube', 200, 2), { mode: 'merged', tolerance: 1e-3 }));
    expect(neighbors.flat().length).toBeGreaterThan(5 * 200);
    neighbors.forEach((others, site) => others.forEach((other) => expect(neighbors[other]).toContain(site)));
  });
});

test('a sliver gets the double nearest to its centre', () => {
  expect([...voronoi([-1, 0, 1, 0, 0, 2 ** -200], { dimension: 2 }).vertices]).toEqual([0, -(2 ** 199)]);
});
