import { readFileSync } from 'node:fs';
import { OBJLoader } from 'three/examples/jsm/loaders/OBJLoader.js';
import { describe, expect, test } from 'vitest';
import { convexHull } from '../../src/index.js';
import { readPoints, writeHulls } from '../../src/io/index.js';
import { decoded } from '../helpers.js';

const vertices = (count) => Array.from({ length: count }, (_, i) => `v ${i} ${i * i} ${i % 2}\n`).join('');
const partsIn = (text, options) =>
  readPoints(text, { format: 'obj', parts: true, ...options }).parts.map(({ name, points }) => `${name}: ${points}`);

describe('the parts of a file', () => {
  test('objects come before the groups within them', () => {
    const text = `o left wing\n${vertices(4)}g a\nf 1 2 3\ng b\nf 2 3 4\no tail\n${vertices(3)}f -1 -2 -3\n`;
    expect(partsIn(text)).toEqual(['left wing: 0,1,2,3', 'tail: 4,5,6']);
    expect(partsIn(text.replaceAll('\n', '\r\n'))).toEqual(partsIn(text));
  });

  test('groups count where there is one object, and one that is taken up again is united', () => {
    const text = `o all\ng default\n${vertices(6)}g a\nf 1 2 3\ng b\nf 3/1 4/1 5/1\ng a\nl 1 6\n`;
    expect(partsIn(text)).toEqual(['a: 0,1,2,5', 'b: 2,3,4']);
    expect(partsIn(`${vertices(3)}g only\nf 1 2 3\n`)).toEqual(['only: 0,1,2']);
    expect(partsIn(`o part\n${vertices(3)}g paint\nf 1 2 3\n`)).toEqual(['part: 0,1,2']);
  });

  test('an object without faces is a cloud, also past the first block of a long file', () => {
    const text = `o scan\n${vertices(90_000)}o marker\n${vertices(2)}o nothing\n`;
    const { parts } = readPoints(text, { parts: true });
    expect(parts.map(({ name, points }) => [name, points[0], points.length])).toEqual([
      ['scan', 0, 90_000],
      ['marker', 90_000, 2],
    ]);
  });

  test('a dropped point leaves its part', () => {
    const text = `o a\nv 0 nan 0\n${vertices(3)}p 1 2 3 4\no b\n${vertices(2)}l 5 6\n`;
    expect(partsIn(text, { skipInvalid: true })).toEqual(['a: 0,1,2', 'b: 3,4']);
  });

  test('a line through a vertex that the file lacks is refused', () => {
    expect(() => partsIn(`${vertices(2)}l 1 3\n`)).toThrow(/uses vertex 3, but the file has 2/);
  });

  test('a glTF has one for each placed mesh, and another format is one part', () => {
    const { parts, coordinates } = readPoints(readFileSync('examples/lamp.glb'), { parts: true });
    expect(parts.map(({ name }) => name)).toEqual(['base', 'lower arm', 'upper arm', 'shade', 'bulb']);
    expect(parts.flatMap(({ points }) => points)).toEqual([...Array(coordinates.length / 3).keys()]);
    expect(readPoints('0 0\n1 2\n', { parts: true }).parts).toEqual([{ name: '', points: [0, 1] }]);
    expect(readPoints('0 0\n1 2\n')).not.toHaveProperty('parts');
  });
});

describe('writeHulls', () => {
  const tetrahedron = (x) => convexHull([x, 0, 0, x + 1, 0, 0, x, 1, 0, x, 0, 1], { dimension: 3 });
  const parts = [
    { name: 'först', hull: tetrahedron(0) },
    { name: 'second', hull: tetrahedron(5) },
  ];
  const textOf = (list, format) => decoded(writeHulls(list, { format }));

  test.each(['obj', 'glb', 'gltf'])('%s reads back part by part', (format) => {
    const file = readPoints(writeHulls(parts, { format }).bytes, { parts: true });
    expect(file.parts).toEqual([
      { name: 'först', points: [0, 1, 2, 3] },
      { name: 'second', points: [4, 5, 6, 7] },
    ]);
    expect([...file.coordinates]).toEqual(parts.flatMap(({ hull }) => [...hull.coordinates]));
  });

  test.each(['ply', 'off', 'stl', 'stl-ascii'])('%s holds them as one mesh, and says so', (format) => {
    const { bytes, notes } = writeHulls(parts, { format });
    const { faces, coordinates } = readPoints(bytes, { faces: true });
    expect(faces.map((face) => face.every((point) => coordinates[3 * point] >= 5))).toEqual(
      [0, 0, 0, 0, 1, 1, 1, 1].map(Boolean),
    );
    expect(notes).toEqual([expect.stringContaining('one mesh')]);
  });

  test('JSON has a document for each', () => {
    expect(JSON.parse(textOf(parts, 'json')).parts).toMatchObject([
      { name: 'först', rank: 3, inputIndices: [0, 1, 2, 3] },
      { name: 'second', rank: 3 },
    ]);
    expect(JSON.parse(textOf([], 'json'))).toEqual({ parts: [] });
  });

  test('a name stays text', () => {
    const named = (name) => [{ ...parts[0], name }, parts[1]];
    const { children } = new OBJLoader().parse(textOf(named('a\nv 9 9 9 #\\'), 'obj'));
    expect(children.map(({ name }) => name)).toEqual(['a_v 9 9 9 __', 'second']);
    expect(textOf(named('=1+1'), 'csv')).toMatch(/^x,y,z,part\n0,0,0,"'=1\+1"\n/);
    expect(JSON.parse(textOf(named('a\n"b'), 'json')).parts[0].name).toBe('a\n"b');
  });

  test('a point, a segment and an empty hull keep their places in OBJ', () => {
    const hulls = [[], [0, 0, 0], [1, 1, 1, 2, 2, 2]].map((points) => convexHull(points, { dimension: 3 }));
    const text = textOf(
      hulls.map((hull) => ({ name: '', hull })),
      'obj',
    );
    expect(text.match(/^[opl] .*/gm)).toEqual(['o hull', 'o hull', 'p 1', 'o hull', 'l 2 3']);
  });

  test('what is no list of named hulls of one dimension is refused', () => {
    const write = (list) => () => writeHulls(list, { format: 'obj' });
    expect(write(parts[0])).toThrow('Pass a list of { name, hull }');
    expect(write([parts[0].hull])).toThrow('Part 0 has no name');
    expect(write([parts[0], { name: 'dot', hull: convexHull([[0, 0]]) }])).toThrow('The hulls are 3-d and 2-d');
  });
});
