import { Buffer } from 'node:buffer';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { binaryPly, binaryStl, CORNERS, expectRefusal, POINTS, read, TEXTS, tuples } from './samples.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVINGS = {
  plainly: (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'in UTF-16 with no mark': (text) => utf16(text),
  'in big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with blank rows': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
  'with trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'with no last line end': (text) => text.trimEnd(),
};

describe.each(Object.entries(TEXTS))('%s', (format, text) => {
  const expected = format === 'stl' ? CORNERS : POINTS;

  test.each(Object.entries(SAVINGS))('is known by its content when saved %s', (_, save) => {
    const file = readPoints(save(text));
    expect([file.format, file.notes, tuples(file)]).toEqual([format, [], expected]);
  });

  test('is read by name, and by the format option, in any letter case', () => {
    expect(read(text, { name: `C:\\parts\\A.${format.toUpperCase()}` })).toEqual(expected);
    expect(read(text, { format: format.toUpperCase() })).toEqual(expected);
  });

  test('gives the columns that are asked for', () => {
    const projected = expected.map(([x, , z]) => [z, x]);
    expect(read(text, { columns: ['Z', 'x'] })).toEqual(projected);
    expect(read(text, { columns: [3, 1] })).toEqual(projected);
  });

  test('names the line of a bad coordinate', () => {
    const line = text.slice(0, text.indexOf('3.5')).split('\n').length;
    // JSON names the line on which the point opens.
    const expectedLine = format.endsWith('json') ? line - 2 : line;
    for (const bad of ['1e999', format.endsWith('json') ? 'null' : 'NaN']) {
      const content = text.replace('3.5', bad).replaceAll('\n', '\r\n');
      expectRefusal(() => readPoints(content), new RegExp(`^Line ${expectedLine}\\b.*column ("y"|2)`));
    }
  });
});

test('content outweighs a wrong extension', () => {
  expect(readPoints(binaryPly('LE'), { name: 'a.stl' }).format).toBe('ply');
  expect(readPoints(binaryStl(), { name: 'a.obj' }).format).toBe('stl');
  expect(readPoints(TEXTS.qhull, { name: 'a.xyz' }).format).toBe('qhull');
  expect(readPoints(TEXTS.geojson, { name: 'a.json' }).format).toBe('geojson');
});

test('takes an ArrayBuffer, and a view into a larger buffer, and changes neither', () => {
  for (const bytes of [binaryStl(), binaryPly('BE')]) {
    const larger = Buffer.concat([Buffer.from('abc'), bytes, Buffer.from('def')]);
    expect(read(larger.subarray(3, -3))).toEqual(read(new Uint8Array(bytes).buffer));
    expect(larger.subarray(3, -3)).toEqual(bytes);
  }
});

test.each(['\n', '\r\n', '\r'])('counts lines that end in %j across the pieces of a long file', (end) => {
  const body = `1 2 3 # é${end}`.repeat(2000);
  for (let shift = 0; shift < 13; shift++) {
    expectRefusal(() => readPoints(`${' '.repeat(shift)}${body}1 2 ?`), /^Line 2001:/);
  }
});

test.each([
  ['', /empty/],
  ['\ufeff \r\n', /empty/],
  ['Dear reader,\nthere are no points here.', /no row of numbers/],
  [gzipSync(''), /empty/],
  ['ISO-10303-21;\nHEADER;', /STEP/],
  [new Uint8Array(300).fill(7).fill(0, 0, 20), /binary/],
  [[1, 2, 3], /Uint8Array/],
])('refuses what holds no points: %#', (content, message) => expectRefusal(() => readPoints(content), message));

test.each([
  [{ fromat: 'csv' }, /fromat/],
  [{ format: 'dxf' }, /one of stl/],
  ['csv', /object/],
  [{ columns: 'x,y' }, /list/],
  [{ columns: [0, 1] }, /from 1/],
  [{ columns: [4] }, /only 3/],
  [{ columns: ['w'] }, /"w".*"x", "y", "z"/],
  [{ columns: ['x', 1] }, /twice/],
])('refuses the options %j', (options, message) => {
  expectRefusal(() => readPoints(TEXTS.csv, options), message, 'INVALID_OPTION');
});
