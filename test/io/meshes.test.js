import { Buffer } from 'node:buffer';
import { describe, expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import {
  binaryPly,
  binaryStl,
  CORNERS,
  expectRefusal,
  packed,
  plyHeader,
  POINTS,
  read,
  rows,
  TEXTS,
} from './samples.js';

describe('STL', () => {
  test.each(['', 'solid part', 'solid a\nfacet normal 0 0 1', 'ply'])('reads a binary file headed %j', (header) => {
    expect(read(binaryStl(header))).toEqual(CORNERS);
  });

  test('notes a few bytes of padding', () => {
    const padded = Buffer.concat([binaryStl('solid a\nfacet normal'), Buffer.from('\r\n')]);
    expect(read(padded)).toEqual(CORNERS);
    expect(readPoints(padded).notes).toEqual([expect.stringContaining('2 bytes')]);
  });

  test.each([0, 3, 5, 2 ** 32 - 1])('refuses a count of %i for 4 triangles', (count) => {
    const bytes = binaryStl();
    bytes.writeUInt32LE(count, 80);
    expectRefusal(() => readPoints(bytes, { name: 'a.stl' }), new RegExp(`declares ${count} triangles.*holds 4`));
  });

  test('refuses NaN in a corner, and not in a normal', () => {
    const bytes = binaryStl();
    bytes.writeFloatLE(NaN, 84);
    expect(read(bytes)).toEqual(CORNERS);
    bytes.writeFloatLE(NaN, 84 + 50 + 16);
    expectRefusal(() => readPoints(bytes), /^Triangle 2: column "y"/);
  });

  test.each([
    ['capitals', TEXTS.stl.toUpperCase()],
    ['one line', TEXTS.stl.replaceAll('\n', ' ')],
    ['a line for each word', TEXTS.stl.replaceAll(' part', '').replaceAll(' ', '\n')],
    ['keywords in its name', TEXTS.stl.replaceAll('part', 'vertex 1 2 3 facet')],
    ['normals that are no numbers', TEXTS.stl.replaceAll('normal 0 0', 'normal -1.#IND nan')],
  ])('reads text with %s', (_, text) => expect(read(text)).toEqual(CORNERS));

  test('reads every solid', () => {
    expect(read(TEXTS.stl.repeat(2))).toEqual([...CORNERS, ...CORNERS]);
    expect(read(TEXTS.stl.repeat(2).replaceAll('\n', ' '))).toEqual([...CORNERS, ...CORNERS]);
  });

  test.each([
    [TEXTS.stl.replace('endsolid part\n', ''), /^Line 29: .*endsolid/],
    [TEXTS.stl.replace('vertex 0 3.5 -2\n', ''), /^Line 6: .*2 of its 3/],
    [TEXTS.stl.replace('3.5 -2', '3.5'), /^Line 5: column "z"/],
    [TEXTS.stl.replace('vertex', 'vortex'), /^Line 4: .*"vortex"/],
  ])('refuses damaged text: %#', (text, message) => expectRefusal(() => readPoints(text), message));
});

describe('PLY', () => {
  test.each(['LE', 'BE'])('reads binary %s', (order) => expect(read(binaryPly(order))).toEqual(POINTS));

  test.each(['\r\n', '\r'])('reads binary under a header with %j', (end) => {
    expect(read(binaryPly('LE', plyHeader('binary_little_endian').replaceAll('\n', end)))).toEqual(POINTS);
  });

  test.each([
    ['char', 'Int8', -100],
    ['uint8', 'UInt8', 200],
    ['short', 'Int16BE', -30000],
    ['ushort', 'UInt16BE', 60000],
    ['int32', 'Int32BE', -2e9],
    ['uint', 'UInt32BE', 4e9],
    ['float32', 'FloatBE', 0.5],
    ['double', 'DoubleBE', 0.1],
  ])('reads %s among lists, after another element', (type, packing, value) => {
    const header = `ply\nformat binary_big_endian 1.0\ncomment end_header é\nelement camera 1\nproperty uchar lens
element nothing 99999999999\nelement vertex 1\nproperty ${type} y\nproperty list ushort uchar tags\nproperty ${type} x\nend_header\n`;
    const data = [Buffer.of(10), packed(packing, 7), Buffer.of(0, 2, 9, 9), packed(packing, value)];
    expect(read(Buffer.concat([Buffer.from(header), ...data]))).toEqual([[value, 7]]);
  });

  test('keeps the typed digits of a float', () => {
    expect(read(TEXTS.ply.replace('0.5', '0.1'))[0][0]).toBe(0.1);
  });

  test.each([
    [binaryPly('LE').subarray(0, -1), /3 of the 4 "face"/],
    [binaryPly('LE', plyHeader('binary_little_endian').replace('4', '999999999999')), /of the 999999999999 "vertex"/],
    [Buffer.concat([binaryPly('LE'), Buffer.alloc(12)]), /goes on/],
    [TEXTS.ply.replace('vertex 4', 'vertex 3'), /^Line 14: /],
    [TEXTS.ply.replace('vertex 4', 'vertex -4'), /^Line 4: .*whole number/],
    [TEXTS.ply.replace('3.5 ', ''), /^Line 13: .*2 values.*3/],
    [TEXTS.ply.replace('float x', 'real x'), /^Line 5: "real"/],
    [TEXTS.ply.replace('float x', 'float u'), /named x, y and z/],
    [TEXTS.ply.replace('float x', 'list uchar float x'), /list/],
    [TEXTS.ply.replace('end_header\n', ''), /^Line 10: /],
  ])('refuses a damaged file: %#', (content, message) => expectRefusal(() => readPoints(content), message));
});

describe('OBJ', () => {
  test.each([
    ['colours', rows(' ', 'v ', ' 0.1 0.2 0.3')],
    ['weights', rows(' ', 'v ', ' 2')],
    ['comments', `# v 9 9 9 \\\n${rows('\t', '  v ', ' # a corner')}`],
    ['continued lines', rows(' \\\n', 'v ')],
    ['a path that ends in a backslash', `mtllib C:\\parts\\\n${TEXTS.obj}`],
    ['other statements', `o part\nvn 9 9 9\nvt 9 9\nvp 9 9 9\n${rows(' ', 'v ')}s off\nf -1/1/1 -2//1 -4/1\nl 1 2`],
  ])('reads a file with %s', (_, text) => expect(read(text)).toEqual(POINTS));

  test('notes statements that it does not know', () => {
    expect(readPoints(`${TEXTS.obj}call more.obj`).notes).toEqual([expect.stringContaining('"call" on line 9')]);
  });

  test.each([
    ['v 1 2', /^Line 9: .*2 of its 3/],
    ['v1 2 3', /^Line 9: "v1"/],
    ['v 1,5 2 3', /^Line 9: .*decimal point/],
    ['v 1 2 3 v 4 5 6', /^Line 9: "v" follows/],
    ['f 1 2 5', /^Line 9: .*vertex 5/],
    ['f 1 2 -5', /^Line 9: "-5"/],
    ['f 1 2', /^Line 9: .*fewer than 3/],
  ])('refuses %j', (line, message) => expectRefusal(() => readPoints(TEXTS.obj + line), message));
});

describe('OFF', () => {
  test.each([
    ['no keyword', TEXTS.off.slice(4)],
    ['counts beside the keyword', TEXTS.off.replace('OFF\n', 'OFF ')],
    ['counts joined to the keyword', TEXTS.off.replace('OFF\n', 'OFF')],
    ['comments and a face colour', `# part\nOFF # kind\n4 1 0\n${rows(' ', '', ' # corner')}3 0 1 2 255 0 0`],
    ['normals, colours and texture', `STCNOFF\n4 0 0\n${rows(' ', '', ' 0 0 1 9 9 9 1 0 0')}`],
    ['all vertices on a line', `OFF\n4 0 0\n${POINTS.flat().join(' ')}`],
    ["Qhull's header", TEXTS.off.replace('OFF', '3')],
  ])('reads a file with %s', (_, text) => expect(read(text, { name: 'a.off' })).toEqual(POINTS));

  test('reads other dimensions, and homogeneous coordinates', () => {
    expect(read('nOFF\n5\n1 0 0\n1 2 3 4 5')).toEqual([[1, 2, 3, 4, 5]]);
    expect(read('4OFF\n1 0 0\n2 4 6 2')).toEqual([[1, 2, 3]]);
  });

  test.each([
    ['OFF\n999999999999 0 0\n1 2 3', /^Line 3: .*1 of its 999999999999/],
    ['nOFF\n999999999999\n1 0 0', /^Line 2: the dimension/],
    ['4OFF\n1 0 0\n2 4 6 0', /^Line 3, .*homogeneous/],
    ['OFF BINARY\n', /binary OFF/],
    [TEXTS.off.replace('4 4 6', '4 3 6'), /^Line 10: .*goes on/],
    [TEXTS.off.replace('3.5 ', ''), /^Line 5: .*2 values/],
    [TEXTS.off.replace('3 0 2 1', '3 0 2 4'), /^Line 7: .*vertex "4"/],
  ])('refuses a damaged file: %#', (text, message) => expectRefusal(() => readPoints(text), message));
});

describe('a mesh whose vertices are intact', () => {
  const withFaces = (content, options) => readPoints(content, { faces: true, ...options });
  const { faces } = withFaces(TEXTS.off);

  test.each([
    ['OFF faces over several lines', TEXTS.off.replace('3 0 1 3', '3\n0 1\n3 0.5 0.5 0.5'), []],
    ['a remark in a PLY header', TEXTS.ply.replace('format', 'Created by hand\nformat'), [/no keyword: 1.*Line 2/]],
    [
      'a remark in a binary one',
      binaryPly('LE', plyHeader('binary_little_endian').replace('comment ', '')),
      [/Line 3/],
    ],
    ['a colour after a PLY face', TEXTS.ply.replace('3 0 1 3', '3 0 1 3 255 0 0'), [/face rows.*Line 16/]],
    ['an OBJ face of two vertices', `${TEXTS.obj}f 1 2\n`, [/fewer than 3 vertices: 1.*Line 9/]],
    ['an OBJ face that counts from 0', `${TEXTS.obj}f 0 1 2\n`, [/from 0/]],
  ])('is read in spite of %s', (_, content, notes) => {
    expect(read(content)).toEqual(POINTS);
    expect(withFaces(content)).toMatchObject({ faces, notes: notes.map((note) => expect.stringMatching(note)) });
  });

  test('may have 64-bit integers, with a note where a coordinate is rounded', () => {
    const properties = 'property int64 x\nproperty uint64 y\nproperty int64 time\n';
    const header = Buffer.from(`ply\nformat binary_little_endian 1.0\nelement vertex 1\n${properties}end_header\n`);
    const file = (x) =>
      readPoints(Buffer.concat([header, ...[x, 5n, 2n ** 60n + 1n].map((n) => packed('BigInt64LE', n))]));
    expect(file(-7n)).toMatchObject({ coordinates: Float64Array.of(-7, 5), notes: [] });
    expect(file(2n ** 53n + 1n).notes).toEqual([expect.stringContaining('9007199254740993')]);
  });

  test.each(['ply', 'off', 'obj'])('loses the faces of a point that is dropped from %s', (format) => {
    const file = withFaces(TEXTS[format].replace('0.5 ', 'nan '), { skipInvalid: true });
    expect(file).toMatchObject({ coordinates: Float64Array.from(POINTS.slice(1).flat()), faces: [[0, 1, 2]] });
  });
});
