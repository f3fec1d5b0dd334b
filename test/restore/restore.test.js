import { readFileSync } from 'node:fs';
import { inspect, TextEncoder } from 'node:util';
import { describe, expect, test } from 'vitest';
import { decimalHull } from '../../src/decimal/index.js';
import { fromRecord, toRecord } from '../../src/hull/record.js';
import { approximateHull, clip, convexHull, massProperties, restoreHull, toMesh, verify } from '../../src/index.js';
import { readPoints, writeHull, writeHulls } from '../../src/io/index.js';
import { generatePoints } from '../../src/testing/generate.js';
import { decoded } from '../helpers.js';
import { cube, expectRefusal, lattice, moved, parse, simplex } from '../hull/solids.js';
import { CASES } from './first-release/cases.js';

const fileOf = (hull) => decoded(writeHull(hull, { format: 'json' }));
const boundaryOf = ({ mode, dimension, rank, vertices, coordinates, simplices, neighbors }) => {
  return { mode, dimension, rank, vertices, coordinates, simplices, neighbors };
};
const withoutStats = (hull) => ({ ...hull.toJSON(), stats: null });

const INPUTS = {
  'no points': [],
  'a point': parse('1 2, 1 2'),
  'a line': parse('2, 5, 1, 3'),
  'a segment': parse('1 1 1, 2 2 2, 0 0 0'),
  'a polygon': lattice(2, 3).reverse(),
  'a flat polygon': CASES['noisy-flat'].points,
  'a tetrahedron': [[0.1, 0.1, 0.1], ...simplex(3)],
  'a noisy cube': CASES['noisy-cube'].points,
  'a cube in 4-d': lattice(3, 3).map((point) => [...point, point[0]]),
  'whole facets': cube(5),
  'an infinite volume': moved(cube(3), (x) => x * 1e200),
  subnormals: moved(cube(3), (x) => x * 1e-310),
  'the largest doubles': moved(cube(3), (x) => x * Number.MAX_VALUE),
};

describe.each([{ mode: 'exact' }, { mode: 'merged' }, { mode: 'merged', tolerance: 1e-5 }])('%o', (options) => {
  test.each(Object.entries(INPUTS))('%s comes back from each form', (_, points) => {
    const hull = convexHull(points, options);
    const text = JSON.stringify(hull);
    for (const stored of [text, JSON.parse(text), hull.toJSON(), hull]) {
      expect(JSON.stringify(restoreHull(stored))).toBe(text);
    }
    expect(withoutStats(restoreHull(fileOf(hull)))).toEqual(withoutStats(hull));
    expect(verify(JSON.parse(text), points).faults).toEqual([]);
    for (const stored of [structuredClone(hull), JSON.stringify({ ...hull })]) {
      const restored = restoreHull(stored);
      expect(restored).toMatchObject({ rank: hull.rank, vertices: hull.vertices, stats: hull.stats });
      if (hull.mode === 'exact') expect(boundaryOf(restored)).toEqual(boundaryOf(hull));
      expect(verify(restored, points).faults).toEqual([]);
    }
  });
});

describe.each(Object.entries(CASES))('the first release: %s', (name, { points, decimal }) => {
  test.each(['stringified', 'command'])('%s', (form) => {
    const text = readFileSync(`test/restore/first-release/${name}.${form}.json`, 'utf8');
    const stored = JSON.parse(text);
    const hull = restoreHull(text);
    const indices = Object.values(stored.inputIndices ?? stored.vertices);
    if (decimal) return expect(hull.vertices.toSorted()).toEqual(Uint32Array.from(indices).sort());
    expect([...hull.vertices]).toEqual(indices);
    expect(verify(hull, points).faults).toEqual([]);
    if (form === 'command') expect([hull.facets.length, hull.width]).toEqual([stored.facets.length, stored.width]);
  });
});

describe('toJSON', () => {
  test.each(['exact', 'merged'])('keeps the keys and entries that a hull in %s mode was stringified with', (mode) => {
    const hull = convexHull(lattice(3, 3), { mode });
    const before = JSON.parse(JSON.stringify({ ...hull }));
    const now = JSON.parse(JSON.stringify(hull));
    expect(Object.keys(now).slice(0, Object.keys(before).length)).toEqual(Object.keys(before));
    for (const [key, value] of Object.entries(before)) expect(Object.entries(now[key])).toEqual(Object.entries(value));
    expect(now).toMatchObject({ vertices: [0, 2, 6, 8, 18, 20, 24, 26], volume: 8, surface: 24, equalities: [] });
    expect(now.facets[5].normal).toEqual([...hull.facets[5].normal]);
  });

  test('spells out infinities, in measures and in bands', () => {
    expect(convexHull(INPUTS['an infinite volume']).toJSON().volume).toBe('Infinity');
    const wide = convexHull(parse('-1.7e308, 1.7e308'), { mode: 'merged', tolerance: 1.7e308 });
    expect(wide.toJSON().width).toBe('Infinity');
    expect(verify(wide.toJSON(), [-1.7e308, 1.7e308]).faults).toEqual([]);
    for (const text of [JSON.stringify(wide), fileOf(wide)]) {
      expect(restoreHull(text).equalities).toEqual(wide.equalities);
    }
  });

  test('is read as a mesh of its coordinates, and not of its indices', () => {
    const hull = convexHull(lattice(3, 3));
    const read = (text) => readPoints(new TextEncoder().encode(text), { faces: true });
    const { coordinates, faces, notes } = read(JSON.stringify(hull));
    expect({ coordinates, faces, notes }).toEqual({
      coordinates: hull.coordinates,
      faces: read(fileOf(hull)).faces,
      notes: [],
    });
  });
});

describe('restoreHull', () => {
  test('shares nothing with what it is given', () => {
    const clone = structuredClone(convexHull(cube(3)));
    const hull = restoreHull(clone);
    for (const key of ['vertices', 'coordinates', 'simplices', 'neighbors']) clone[key].fill(0);
    expect(verify(hull, cube(3)).faults).toEqual([]);
  });

  test('takes a part of a file, and a file with no input indices or with unsorted ones', () => {
    const hull = convexHull(lattice(4, 3));
    const [part] = JSON.parse(decoded(writeHulls([{ name: 'block', hull }], { format: 'json' }))).parts;
    expect(boundaryOf(restoreHull(part))).toEqual(boundaryOf(hull));
    expect(verify(restoreHull({ ...part, inputIndices: undefined }), part.points).faults).toEqual([]);
    const inputIndices = part.points.map((_, at) => 15 - at);
    expect(verify(restoreHull({ ...part, inputIndices }), part.points.toReversed()).faults).toEqual([]);
  });

  test('takes a cut solid, an empty one, and a hull that came from a worker', () => {
    const block = convexHull(cube(3));
    const sent = fromRecord(structuredClone(toRecord(convexHull(cube(5), { mode: 'merged' }))));
    for (const hull of [clip(block, [[1, 1, 1, -1.3]]), clip(block, [[1, 0, 0, 5]]), sent]) {
      expect(restoreHull(JSON.stringify(hull)).toJSON()).toEqual(hull.toJSON());
      const restored = restoreHull(structuredClone(hull));
      expect([restored.vertices, restored.facets.length]).toEqual([hull.vertices, hull.facets.length]);
      expect(restored.volume).toBeCloseTo(hull.volume, 12);
    }
  });

  test.each([2, 3, 4])('new facets hold the points that a merged hull in %i-d dropped', (dimension) => {
    const points = generatePoints('sphere', 150, { dimension });
    const hull = convexHull(points, { mode: 'merged', tolerance: 0.02, dimension });
    expect(hull.vertices.length).toBeLessThan(150);
    expect(verify(restoreHull(structuredClone(hull)), points).faults).toEqual([]);
  });

  test('a decimal hull comes back as the exact hull of its rounded vertices', () => {
    const prism = cube(3).map(([x, y, z]) => [x + 1, y + 1, 3 * x + 2 * y + z + 1].map((c) => c / 10));
    for (const points of [prism, CASES['decimal-flat'].points]) {
      const hull = decimalHull(points);
      const rounded = convexHull(hull.coordinates, { dimension: 3 });
      expect(rounded.facets.length === hull.facets.length && rounded.rank === hull.rank).toBe(false);
      for (const stored of [JSON.stringify(hull), structuredClone(hull), fileOf(hull)]) {
        const restored = restoreHull(stored);
        expect([restored.mode, restored.facets.length]).toEqual(['exact', rounded.facets.length]);
        expect(restored.vertices.toSorted()).toEqual(hull.vertices.toSorted());
      }
    }
  });
});

test('functions that need a working hull say how to get one', () => {
  const hull = convexHull(cube(3));
  const approximate = approximateHull(cube(3), { maxVertices: 6 });
  for (const use of [toMesh, massProperties, restoreHull]) {
    expectRefusal(() => use(approximate), 'INVALID_INPUT', /its member hull/);
  }
  for (const use of [toMesh, massProperties]) {
    expectRefusal(() => use(hull.toJSON()), 'INVALID_INPUT', /restoreHull/);
    expectRefusal(() => use(JSON.parse(fileOf(hull))), 'INVALID_INPUT', /restoreHull/);
  }
});

describe('console.log', () => {
  test('shows one line', () => {
    expect(inspect(convexHull(cube(3)))).toBe('ExactHull <3-d, rank 3, 8 vertices, 6 facets, volume 1, surface 6>');
    expect(inspect(convexHull([]))).toMatch(/rank -1, 0 vertices, 0 facets/);
    expect(inspect(convexHull([[1]], { mode: 'merged' }))).toMatch(/^MergedHull <.* 1 vertex, .*tolerance 0, width/);
    expect(inspect(decimalHull(cube(2)))).toMatch(/^DecimalHull <2-d/);
  });

  test('makes no simplices of whole facets', () => {
    for (const hull of [convexHull(cube(6)), convexHull(cube(6), { mode: 'merged' }), decimalHull(cube(6))]) {
      expect(inspect(hull)).toMatch(/64 vertices, 12 facets/);
      expect(Object.getOwnPropertyDescriptor(hull, 'simplices').get).toBeDefined();
    }
  });

  test('reads nothing of a hull whose arrays were transferred', () => {
    const hull = convexHull(cube(3));
    structuredClone(hull.coordinates, { transfer: [hull.coordinates.buffer] });
    expect(inspect(hull)).toBe('ExactHull <3-d, rank 3, arrays transferred>');
  });
});

test('a proxy of a hull, as a reactive store makes, is stringified with its arrays alone and can be restored', () => {
  const hull = convexHull([0, 0, 4, 0, 0, 3], { dimension: 2 });
  expect(restoreHull(JSON.stringify(new Proxy(hull, {}))).volume).toBe(6);
});
