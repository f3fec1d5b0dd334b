import { describe, expect, test } from 'vitest';
import { delaunay } from '../../src/index.js';
import { readPoints, writeDelaunay } from '../../src/io/index.js';
import { vtk, VTK_POINTS } from './format-samples.js';
import { expectRefusal, POINTS, read, tuples } from './samples.js';

const integers = (...values) => ['Int32BE', values];
const longs = (...values) => ['BigInt64BE', values.map(BigInt)];
const ones = (count) => ['FloatBE', Array(count).fill(1)];

describe.each(['ASCII', 'BINARY'])('%s', (encoding) => {
  const facesOf = (...parts) => readPoints(vtk(encoding, ...parts), { faces: true }).faces.map((face) => face.join(''));

  test('reads polygons and strips as faces', () => {
    const lines = ['LINES 1 3', integers(2, 0, 1)];
    const surfaces = ['POLYGONS 1 5', integers(4, 3, 2, 1, 0), 'TRIANGLE_STRIPS 1 5', integers(4, 0, 1, 2, 3)];
    expect(facesOf('POLYDATA', [...VTK_POINTS, ...lines, ...surfaces])).toEqual(['3210', '012', '132']);
  });

  test('reads the offsets of version 5.1, and makes faces of flat cells alone', () => {
    const offsets = ['OFFSETS vtktypeint64', longs(0, 3, 7, 11)];
    const corners = ['CONNECTIVITY vtktypeint32', integers(2, 1, 0, 0, 1, 2, 3, 0, 1, 2, 3)];
    const sections = [...VTK_POINTS, 'CELLS 4 11', ...offsets, ...corners, 'CELL_TYPES 3', integers(5, 10, 8)];
    expect(facesOf('UNSTRUCTURED_GRID', sections, '5.1')).toEqual(['210', '0132']);
  });

  test('walks fields, metadata and attributes, and refuses a cut among them', () => {
    const sections = [
      ...['FIELD FieldData 2', 'TIME 1 1 float', ones(1), 'NULL_ARRAY'],
      ...[...VTK_POINTS, 'METADATA\nCOMPONENT_NAMES\nX\n\nZ\nINFORMATION 0\n'],
      ...['POINT_DATA 4', 'SCALARS s float 2\nLOOKUP_TABLE t', ones(8), 'LOOKUP_TABLE t 1', ['UInt8', [0, 0, 1, 1]]],
      ...['TEXTURE_COORDINATES uv 2 float', ones(8), 'NORMALS n float', ones(12)],
    ];
    const bytes = vtk(encoding, 'POLYDATA', sections, '4.2');
    expect(read(bytes)).toEqual(POINTS);
    expectRefusal(() => readPoints(bytes.subarray(0, -3)), /ends within NORMALS/);
  });

  test('generates the points of grids, with x running fastest', () => {
    const axes = [[1, 1.5], [2], [3, 7]].flatMap((values, axis) => [
      `${'XYZ'[axis]}_COORDINATES ${values.length} float`,
      ['FloatBE', values],
    ]);
    const expected = [
      [1, 2, 3],
      [1.5, 2, 3],
      [1, 2, 7],
      [1.5, 2, 7],
    ];
    expect(read(vtk(encoding, 'RECTILINEAR_GRID', ['DIMENSIONS 2 1 2', ...axes]))).toEqual(expected);
    for (const placing of ['DIMENSIONS 2 1 2\nORIGIN 1 2 3', 'EXTENT 2 3 0 0 -1 0\nORIGIN 0 2 7']) {
      expect(read(vtk(encoding, 'STRUCTURED_POINTS', [placing, 'SPACING 0.5 1 4']))).toEqual(expected);
    }
  });

  test.each([
    [/no CELL_TYPES/, 'UNSTRUCTURED_GRID', [...VTK_POINTS, 'CELLS 1 2', integers(1, 0)]],
    [/do not add up/, 'POLYDATA', [...VTK_POINTS, 'POLYGONS 1 3', integers(3, 0, 1, 2)]],
    [/uses point 4/, 'POLYDATA', [...VTK_POINTS, 'LINES 1 3', integers(2, 0, 4)]],
    [/no keyword/, 'POLYDATA', ['POINTS 3 float', VTK_POINTS[1]]],
    [/ends within POINTS/, 'POLYDATA', ['POINTS 99999999999 float', VTK_POINTS[1]]],
    [/declares 5 points/, 'POLYDATA', [...VTK_POINTS, 'POINT_DATA 5']],
    [/declares 8 points/, 'STRUCTURED_GRID', ['DIMENSIONS 2 2 2', ...VTK_POINTS]],
    [/no SPACING/, 'STRUCTURED_POINTS', ['DIMENSIONS 2 2 2', 'ORIGIN 0 0 0']],
    [/"MULTIBLOCK"/, 'MULTIBLOCK', []],
  ])('refuses a file: %s', (message, kind, sections) => {
    expectRefusal(() => readPoints(vtk(encoding, kind, sections)), message);
  });
});

test('limits a grid that stores no points', () => {
  const bytes = vtk('ASCII', 'STRUCTURED_POINTS', ['DIMENSIONS 9999 9999 9999', 'ORIGIN 0 0 0', 'SPACING 1 1 1']);
  expectRefusal(() => readPoints(bytes), /limit/, 'LIMIT');
});

test('reads back the triangulation that the library writes', () => {
  const points = [
    [0, 0, 0],
    [0.1, 0, 0],
    [0, 1e-9, 0],
  ];
  const { bytes } = writeDelaunay(delaunay(points.map(([x, y]) => [x, y])), { format: 'vtk' });
  const file = readPoints(bytes, { faces: true });
  expect([tuples(file), file.faces.map((face) => face.toSorted())]).toEqual([points, [[0, 1, 2]]]);
});
