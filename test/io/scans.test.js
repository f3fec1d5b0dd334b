import { Buffer } from 'node:buffer';
import Big from 'big.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { seeded } from '../../property-tests/check.js';
import { allPacked, compressed, EIGHTHS, joined, las, pcdHeader, transposed } from './format-samples.js';
import { expectRefusal, packed, POINTS, read, rows, tuples } from './samples.js';

function patched(bytes, at, patch) {
  const copy = Buffer.from(bytes);
  copy.set(patch, at);
  return copy;
}

describe('LAS', () => {
  test.each([1, 1, 3, 5, 10].map((lastFormat, minor) => [minor, lastFormat]))(
    'version 1.%i is read in each point format up to %i',
    (minor, lastFormat) => {
      for (let format = 0; format <= lastFormat; format++) {
        expect(read(las(EIGHTHS, { minor, format, extra: format % 3 }))).toEqual(POINTS);
      }
    },
  );

  test('gives the double nearest to the decimal value', () => {
    const integer = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());
    const offset = fc.oneof(
      fc.integer().map((units) => units / 100),
      fc.noBias(fc.integer()).map((units) => units / 997),
      fc.double({ min: -1e30, max: 1e30, noNaN: true }),
    );
    const scale = fc.constantFrom(10, 1, 0.1, 0.01, 0.001, 1e-7, 0.00025, -0.01);
    const property = fc.property(fc.tuple(integer, integer, integer), scale, offset, (stored, scale, offset) => {
      const expected = stored.map((value) => Number(new Big(value).times(scale).plus(offset).toString()) + 0);
      expect(read(las([stored], { scale, offset }))).toEqual([expected]);
    });
    fc.assert(property, seeded(2000));
  });

  test('takes z as an altitude, and offers the intensity', () => {
    const file = readPoints(las(EIGHTHS), { plane: true, heights: true, weights: 'intensity' });
    expect(tuples(file)).toEqual(POINTS.map(([x, y]) => [x, y]));
    expect([[...file.heights], [...file.weights]]).toEqual([transposed(POINTS)[2], [0, 1, 2, 3]]);
  });

  test('notes withheld points', () => {
    expect(readPoints(patched(las(EIGHTHS), 227 + 54 + 15, [0x80])).notes[0]).toMatch(/withheld: 1/);
  });

  test.each([
    [/LAZ.*laszip/, 104, [0x80]],
    [/goes on after the 0 points/, 107, [0]],
    [/ends after 4 of the 4294967295 points/, 107, [255, 255, 255, 255]],
    [/cannot have 8 bytes/, 105, [8]],
    [/x has the scale 0/, 131, packed('DoubleLE', 0)],
    [/LAS 2.2/, 24, [2]],
  ])('refuses a header: %s', (message, at, patch) => {
    expectRefusal(() => readPoints(patched(las(EIGHTHS), at, patch)), message);
  });
});

describe('PCD', () => {
  const FIELDS = 'FIELDS h z _ x y\nSIZE 2 8 1 4 4\nTYPE U F U F F\nCOUNT 2 1 3 1 1';
  const cloud = [POINTS[0], [NaN, NaN, NaN], ...POINTS.slice(1)];
  const fieldsOf = ([x, y, z]) => [
    allPacked('UInt16LE', [7, 9]),
    packed('DoubleLE', z),
    Buffer.alloc(3),
    packed('FloatLE', x),
    packed('FloatLE', y),
  ];
  const byField = transposed(cloud.map(fieldsOf));

  test.each([
    ['ascii', cloud.map(([x, y, z]) => `7 9 ${z} 0 0 0 ${x} ${y}\n`.toLowerCase()).join('')],
    ['ascii', cloud.map(([x, y, z]) => `7 9 ${z} ${x} ${y}\r\n`).join('')],
    ['binary', joined(...cloud.map(fieldsOf), Buffer.alloc(4000))],
    ['binary_compressed', compressed(joined(...byField))],
    ['binary_compressed', compressed(joined(...byField.toSpliced(2, 1)))],
  ])('reads any layout of fields, and drops missing returns: %s %#', (encoding, data) => {
    const file = readPoints(joined(pcdHeader(encoding, 5, FIELDS), data), { weights: 'h[1]' });
    expect([tuples(file), file.skipped, [...file.weights]]).toEqual([POINTS, 1, [9, 9, 9, 9]]);
  });

  test('unpacks copies that overlap their own output', () => {
    // Four literal bytes, then a long copy of 40 and a short one of 4, each from 4 back.
    const data = joined(Uint8Array.of(3), packed('FloatLE', 1.5), Uint8Array.of(0xe0, 31, 3, 0x40, 3));
    const file = (bytes) => joined(pcdHeader('binary_compressed'), allPacked('UInt32LE', [bytes.length, 48]), bytes);
    expect(read(file(data))).toEqual(POINTS.map(() => [1.5, 1.5, 1.5]));
    expectRefusal(() => readPoints(file(patched(data, 7, [4]))), /damaged/);
  });

  test('counts missing returns in a long text', () => {
    const file = readPoints(
      pcdHeader('ascii', 20_000) + `${rows(' ').repeat(1249)}${'nan nan nan\n'.repeat(4)}`.repeat(4),
    );
    expect([file.coordinates.length / 3, file.skipped]).toEqual([19_984, 16]);
  });

  test.each([
    [/ends after 4 of the 5/, pcdHeader('ascii', 5) + rows(' ')],
    [/goes on after the 3/, pcdHeader('ascii', 3) + rows(' ')],
    [/goes on after the 3/, joined(pcdHeader('binary', 3), allPacked('FloatLE', POINTS))],
    [/WIDTH times HEIGHT is 8/, pcdHeader('ascii').replace('HEIGHT 1', 'HEIGHT 2') + rows(' ')],
    [/Line 11: column "x" is "inf"/, `${pcdHeader('ascii', 1)}inf 0 0\n`],
    [/named x, y and z/, pcdHeader('ascii', 4, 'FIELDS j1 j2 j3') + rows(' ')],
  ])('refuses a file: %s', (message, content) => expectRefusal(() => readPoints(content), message));
});
