import { describe, expect, test } from 'vitest';
import { assertPolygons } from '../../property-tests/oracle/polygons.js';
import { convexHull, massProperties, voronoi } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { cellsOf } from '../helpers.js';
import { refusal } from '../hull/solids.js';

const boxOf = (dimension, low, high) => ({ min: Array(dimension).fill(low), max: Array(dimension).fill(high) });

describe('centroid', () => {
  test.each([1, 2, 3, 4])('is that of the hull of the corners in %s-d', (dimension) => {
    const points = generatePoints('cube', 30, { dimension });
    for (const mode of ['exact', 'merged']) {
      const cells = cellsOf(voronoi(points, { dimension, mode, bounds: boxOf(dimension, -1, 1) }));
      for (const { centroid, coordinates } of cells) {
        const expected = massProperties(convexHull(coordinates, { dimension })).centroid;
        expect([...centroid]).toEqual(Array.from(expected, (value) => expect.closeTo(value, 11)));
      }
      // The cells tile a box whose centre is the origin.
      expect(cells.reduce((sum, { volume, centroid }) => sum + volume * centroid[0], 0)).toBeCloseTo(0, 11);
    }
  });

  test('is null for an open cell and an empty one', () => {
    const cells = cellsOf(voronoi([0, 0, 2, 0, 2, 2, 0, 2, 1, 1, 1, 1], { dimension: 2 }));
    expect(cells.map(({ centroid }) => centroid && [...centroid])).toEqual([null, null, null, null, [1, 1], null]);
  });

  test.each([1e-300, 1e300, 1.7e308])('is right at a scale of %s', (size) => {
    const { centroid } = voronoi([-size / 2, 0, size / 2, 0], { dimension: 2, bounds: boxOf(2, -size, size) }).cell(1);
    expect(Array.from(centroid, (value) => value / size)).toEqual([expect.closeTo(0.5, 12), expect.closeTo(0, 12)]);
  });
});

describe('a lattice in merged mode', () => {
  const BASES = {
    'face-centred cubic': [
      [0, 0, 0],
      [0.5, 0.5, 0],
      [0.5, 0, 0.5],
      [0, 0.5, 0.5],
    ],
    'body-centred cubic': [
      [0, 0, 0],
      [0.5, 0.5, 0.5],
    ],
    'simple cubic': [[0, 0, 0]],
    'centred square': [
      [0, 0],
      [0.5, 0.5],
    ],
  };
  /** The walls run through sites, through vertices, along faces, and beyond the lattice. */
  const WALLS = [
    [0, 2],
    [0.25, 2.25],
    [0.5, 1.5],
    [-0.5, 3],
  ];
  const figuresOf = (diagram) =>
    cellsOf(diagram).map(({ coordinates, faces, neighbors }) => ({
      corners: coordinates.length,
      faces: faces.map(({ neighbor, vertices }) => `${neighbor}: ${vertices.length}`).sort(),
      neighbors: [...neighbors],
    }));

  test.each(Object.keys(BASES))('%s has the faces that exact mode finds when nothing is rounded', (name) => {
    const dimension = BASES[name][0].length;
    const whole = Array.from({ length: 3 ** dimension }, (_, i) =>
      BASES[name].flatMap((site) => site.map((value, k) => value + (Math.floor(i / 3 ** k) % 3))),
    ).flat();
    const noise = generatePoints('cube', whole.length, { dimension: 1 });
    for (const [low, high] of WALLS) {
      const expected = figuresOf(voronoi(whole, { dimension, bounds: boxOf(dimension, low, high) }));
      for (const [spacing, tolerance] of [
        [0.1, 0],
        [3.615, 1e-7],
      ]) {
        const points = whole.map((value, at) => value * spacing + (noise[at] * tolerance) / 2);
        const bounds = boxOf(dimension, low * spacing, high * spacing);
        const diagram = voronoi(points, { dimension, mode: 'merged', tolerance, bounds });
        expect(figuresOf(diagram)).toEqual(expected);
        const total = diagram.cellTable.volumes.reduce((sum, volume) => sum + volume);
        expect(total / ((high - low) * spacing) ** dimension).toBeCloseTo(1, 11);
        if (dimension === 2) assertPolygons(diagram);
      }
    }
  });
});

describe('clip', () => {
  const square = (low, high) => [
    [low, low],
    [high, low],
    [high, high],
    [low, high],
  ];
  const letterU = [
    [0, 0],
    [3, 0],
    [3, 4],
    [2, 4],
    [2, 1],
    [1, 1],
    [1, 4],
    [0, 4],
  ];

  test('a cell falls into parts, the largest first', () => {
    const clip = [letterU.map(([x, y]) => [x === 3 ? 4 : x, y])];
    const [low, high] = cellsOf(
      voronoi(
        [
          [1, 0],
          [1, 4],
        ],
        { clip },
      ),
    );
    expect([low.volume, low.parts.length, high.volume, high.parts.length]).toEqual([7, 1, 6, 2]);
    expect(high.parts.map(([ring]) => convexHull(ring).volume)).toEqual([4, 2]);
    expect([...high.coordinates]).toEqual(high.parts[0][0].flat());
    expect([...high.centroid]).toEqual([expect.closeTo(13 / 6, 12), expect.closeTo(3, 12)]);
    expect(high.faces.map(({ neighbor }) => neighbor).sort()).toEqual([-1, -1, -1, 0]);
  });

  test('a hole stays in its cell, and cells that meet only outside are no neighbours', () => {
    const islands = [[square(0, 3), square(1, 2)], [square(10, 11)]];
    const diagram = voronoi(
      [
        [0, 0],
        [12, 12],
        [100, 0],
        [0, 0],
      ],
      { clip: islands },
    );
    expect(cellsOf(diagram).map(({ parts }) => parts.map(({ length }) => length))).toEqual([[2], [1], [], []]);
    expect(diagram.cellTable).toMatchObject({ volumes: Float64Array.of(8, 1, 0, 0), neighbors: new Uint32Array(0) });
    expect(diagram.cell(2)).toMatchObject({ coordinates: new Float64Array(0), centroid: null });
  });

  test('goes with bounds and weights', () => {
    const options = { clip: [square(0, 4)], bounds: { min: [0, 1], max: [9, 2] }, weights: [8, 0] };
    expect([
      ...voronoi(
        [
          [0, 0],
          [4, 0],
        ],
        options,
      ).cellTable.volumes,
    ]).toEqual([3, 1]);
  });

  test('no sites, no rings and a flat ring have an answer', () => {
    expect(voronoi([], { clip: [letterU] }).count).toBe(0);
    for (const clip of [
      [],
      [[]],
      [
        [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
      ],
    ])
      expect(voronoi([[0, 1]], { clip }).cell(0).parts).toEqual([]);
  });

  test('takes GeoJSON positions that have an altitude', () => {
    const ring = square(0, 4).map(([x, y]) => [x, y, 7 + x]);
    for (const clip of [[ring], [[ring]]]) expect(voronoi([[1, 1]], { clip }).cell(0).volume).toBe(16);
  });

  test.each([
    [[[0, 0]], letterU, /For one ring, pass \{ clip: \[ring\] \}/],
    [[[0, 0]], letterU.flat(), /For one ring/],
    [[[0, 0]], { type: 'Polygon', coordinates: [letterU] }, /the coordinates of a GeoJSON polygon/],
    [[[0, 0]], 'coast', /option clip/],
    [[[0, 0]], [letterU, [[0, NaN]]], /option clip is faulty. In ring 1/],
    [[[0, 0, 0]], [letterU], /for the plane, and the points are 3-d/],
  ])('bad input %# is refused', (points, clip, message) => {
    expect(() => voronoi(points, { clip })).toThrow(refusal('INVALID_OPTION', message));
  });
});
