// Most tests run the sources as tsc compiles them. These hold the two shipped builds to the sources' answers, in every chunk.
import { describe, expect, test } from 'vitest';
import * as algorithms from '../../src/algorithms/index.js';
import * as decimal from '../../src/decimal/index.js';
import * as main from '../../src/index.js';
import * as io from '../../src/io/index.js';
import { generatePoints } from '../../src/testing/index.js';

const SOURCES = { ...main, ...algorithms, ...decimal, ...io };

/** Each has a dimension and flat coordinates. The rounded clouds are full of ties. */
const CLOUDS = [2, 3, 4, 5].flatMap((dimension) => {
  const ball = generatePoints('ball', 40, { dimension, seed: dimension });
  return [
    [dimension, 'round', ball],
    [dimension, 'rounded', ball.map((value) => Math.round(3 * value))],
  ];
});

const hullAnswer = ({ vertices, simplices, facets, volume, surface }) => [vertices, simplices, facets, volume, surface];

function answersOf(library, points, dimension) {
  const options = { dimension };
  const hull = library.convexHull(points, options);
  const merged = library.convexHull(points, { dimension, mode: 'merged', tolerance: 1e-3 });
  const rows = Array.from({ length: points.length / dimension }, (_, row) => [
    ...points.subarray(row * dimension, (row + 1) * dimension),
  ]);
  const { coordinates, neighbors, volume } = library.voronoi(points, options).cell(0);
  const decimalHull = library.decimalHull(rows.map((row) => row.map((value) => value.toFixed(2))));
  return {
    hulls: [hull, merged, decimalHull, library.giftWrap(points, options)].map(hullAnswer),
    verdicts: [
      library.verify(hull, points),
      library.verify(merged, points),
      library.intersects(decimalHull, decimalHull),
    ],
    simplices: library.delaunay(points, options).simplices,
    cell: [coordinates, neighbors, volume],
    corners: library.halfspaceIntersection(rows.slice(0, 12).map((row) => [...row, -1])).vertices,
    layers: library.convexLayers(points, options).depth,
    files: ['csv', 'ext'].map((format) => library.readPoints(library.writeHull(hull, { format }).bytes).coordinates),
  };
}

describe.each([
  ['esm', 'js'],
  ['node', 'mjs'],
])('dist/%s', async (folder, extension) => {
  const load = (name) => import(new URL(`../../dist/${folder}/${name}.${extension}`, import.meta.url).href);
  const built = Object.assign({}, ...(await Promise.all(['index', 'algorithms', 'decimal', 'io'].map(load))));

  test.each(CLOUDS)("gives the sources' answers in %i-d, on a %s cloud", (dimension, _, points) => {
    expect(answersOf(built, points, dimension)).toEqual(answersOf(SOURCES, points, dimension));
  });

  test('a hull has the same class from every entry point, under its own name', () => {
    const points = [[1], [4]];
    expect(built.giftWrap(points).constructor).toBe(built.convexHull(points).constructor);
    expect(built.convexHull(points).constructor.name).toBe(main.convexHull(points).constructor.name);
  });
});
