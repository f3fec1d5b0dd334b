import { Buffer } from 'node:buffer';
import { expect, test } from 'vitest';
import { readHalfspaces, readPoints } from '../../src/io/index.js';
import { allPacked, joined, npy } from './format-samples.js';
import { expectRefusal, packed, POINTS, read } from './samples.js';

test.each([
  ['|i1', 'Int8', [-128, 127]],
  ['|u1', 'UInt8', [255, 0]],
  ['>i2', 'Int16BE', [-32768, 5]],
  ['<u2', 'UInt16LE', [65535, 5]],
  ['<i4', 'Int32LE', [-(2 ** 31), 5]],
  ['>u4', 'UInt32BE', [2 ** 32 - 1, 5]],
  ['>i8', 'BigInt64BE', [-(2n ** 60n), 5n]],
  ['<u8', 'BigUInt64LE', [2n ** 63n, 5n]],
])('reads the type %s', (descr, type, point) => {
  const file = readPoints(npy(`'${descr}'`, '1L, 2L', allPacked(type, point)));
  expect([[...file.coordinates], file.notes]).toEqual([point.map(Number), []]);
});

test('reads half floats, subnormal ones too', () => {
  const bytes = npy("'<f2'", '1, 4', allPacked('UInt16LE', [0x3c00, 0xc100, 0x7bff, 0x0001]));
  expect(read(bytes)).toEqual([[1, -2.5, 65504, 2 ** -24]]);
  expectRefusal(() => readPoints(npy("'<f2'", '1, 1', packed('UInt16LE', 0x7c00))), /Point 1.*Infinity/);
});

test('notes an integer that a double cannot hold', () => {
  const { notes } = readPoints(npy("'<i8'", '1, 2', allPacked('BigInt64LE', [2n ** 53n + 1n, 0n])));
  expect(notes).toEqual([expect.stringContaining('9007199254740993')]);
});

test('finds the axes among the fields of a structured array', () => {
  const descr =
    "[('name', '<U2'), ('z', '>f4'), ('', '|V3'), (('a title', 'x'), '<f8'), ('y', '<f4'), ('more', [('w', '|u1')])]";
  const record = ([x, y, z], at) =>
    joined(
      Buffer.alloc(8),
      packed('FloatBE', z),
      'pad',
      packed('DoubleLE', x),
      packed('FloatLE', y),
      Uint8Array.of(at),
    );
  const bytes = npy(descr, '4,', joined(POINTS.map(record)));
  expect(read(bytes)).toEqual(POINTS);
  expect([...readPoints(bytes, { weights: 'more.w' }).weights]).toEqual([0, 1, 2, 3]);
  expectRefusal(() => readPoints(bytes, { columns: ['name', 'x'] }), /"name" holds no integers or floats/);
});

test('takes a field that holds a whole position', () => {
  const data = allPacked(
    'FloatLE',
    POINTS.map((point) => [9, 9, 9, ...point]),
  );
  expect(read(npy("[('normal', '<f4', (3,)), ('position', '<f4', (3,))]", '4,', data))).toEqual(POINTS);
});

test('reads rows of halfspaces', () => {
  const file = readHalfspaces(npy("'<f8'", '4, 3', allPacked('DoubleLE', POINTS)));
  expect(file).toMatchObject({ rows: POINTS, dimension: 2, format: 'npy' });
});

test.each([
  ['12,', /point on a line/],
  ['2, 6', /transpose/],
])('notes the doubtful shape (%s)', (shape, note) => {
  expect(readPoints(npy("'<f4'", shape, allPacked('FloatLE', POINTS))).notes).toEqual([expect.stringMatching(note)]);
});

test.each([
  [/pickled/, "'|O'", '4, 3'],
  [/pickled/, "[('x', '<f4'), ('tag', '|O')]", '4,'],
  [/no integers or floats/, "'<c8'", '2, 3'],
  [/Reshape/, "'<f4'", '2, 2, 3'],
  [/transpose/, "'<f4'", '3, 1000000000000'],
  [/ends after 4 of the 1000000000000/, "'<f4'", '1000000000000, 3'],
  [/goes on after the 3/, "'<f4'", '3, 3'],
  [/damaged/, "__import__('os')", '4, 3'],
  [/damaged/, '['.repeat(20_000), '4, 3'],
])('refuses an array: %s %#', (message, descr, shape) => {
  expectRefusal(() => readPoints(npy(descr, shape, allPacked('FloatLE', POINTS))), message);
});

test('limits the values of one record', () => {
  expectRefusal(() => readPoints(npy("[('x', '<f4', (100000, 100000))]", '1,', '')), /record/, 'LIMIT');
});
