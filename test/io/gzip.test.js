import { Buffer } from 'node:buffer';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readHalfspaces, readPoints } from '../../src/io/index.js';
import { ByteStream, pullFrom } from '../../src/io/read/byte-stream.js';
import { streamPoints } from '../../src/io/read/read-points.js';
import { FORMAT_FILES, joined } from './format-samples.js';
import { binaryPly, binaryStl, expectRefusal, POINTS, read, rows, TEXTS } from './samples.js';

test.each([...Object.entries(TEXTS), ['stl', binaryStl()], ['ply', binaryPly('BE')], ...FORMAT_FILES])(
  'a packed %s file reads as the plain one does: %#',
  (format, content) => {
    expect(readPoints(gzipSync(content))).toEqual(readPoints(content));
    expect(readPoints(gzipSync(content), { format })).toEqual(readPoints(content));
  },
);

test('the name before .gz tells the format, and halfspaces are unpacked too', () => {
  expect(read(gzipSync(rows(' ', '', ' 255 0 0')), { name: 'scan.XYZ.GZ' })).toEqual(POINTS);
  expect(readHalfspaces(gzipSync(rows(','))).rows).toEqual(POINTS);
});

test('members are joined, wherever they part the text, and zeros may follow', () => {
  const members = [TEXTS.csv.slice(0, 9), '', TEXTS.csv.slice(9)].map((part) => gzipSync(part));
  expect(read(joined(members, Buffer.alloc(500)))).toEqual(POINTS);
});

test('a long file is checked to its last byte', () => {
  const bytes = gzipSync(rows(' ').repeat(20_000));
  expect(readPoints(bytes).coordinates.length).toBe(12 * 20_000);
  expectRefusal(() => readPoints(bytes.subarray(0, -1)), /gzip data ends too soon/);
  expectRefusal(() => readPoints(joined(bytes, '1 2 3\n')), /Other bytes follow/);
  bytes[bytes.length - 8] ^= 1;
  expectRefusal(() => readPoints(bytes), /gzip data is damaged: incorrect data check/);
});

test('a gzip that is cut at any byte is refused', () => {
  const bytes = gzipSync(TEXTS.csv);
  for (let length = 0; length < bytes.length; length++) expectRefusal(() => readPoints(bytes.subarray(0, length)), /./);
});

test('points are drained while most of the gzip is still to come', () => {
  const member = gzipSync('1 2 3\n'.repeat(10_000), { level: 0 });
  let given = 0;
  function* members() {
    for (; given < 250; given++) yield member;
  }
  const givenAtDrains = [];
  streamPoints(new ByteStream(pullFrom(members())), { drain: () => givenAtDrains.push(given) });
  expect(givenAtDrains[0]).toBeLessThan(125);
});

test('text that is parsed whole has a limit', () => {
  const blanks = gzipSync(`${' '.repeat(1023)}\n`.repeat(1024));
  const bytes = joined(gzipSync('[[1, 2],'), Array(129).fill(blanks), gzipSync('[3, 4]]'));
  expectRefusal(() => readPoints(bytes), /128 MiB/, 'LIMIT');
});
