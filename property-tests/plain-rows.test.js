// The fast path of the text readers must give what `Number` gives, or leave the row alone: in WebAssembly and without.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, EMBEDDED } from '../assembly/build-rows.js';
import { streamOf } from '../src/io/read/byte-stream.js';
import { nearestDouble, powersOfTen } from '../src/io/read/nearest-double.js';
import { PlainRows } from '../src/io/read/plain-rows.js';
import { PointList } from '../src/io/read/point-list.js';
import { loadSimdRows } from '../src/io/read/simd-rows.js';
import { copierOf } from '../test/fresh-copy.js';
import { seeded } from './check.js';

const copyWith = copierOf('io/read/plain-rows.js', 'io/read/point-list.js');
const WITH_KERNEL = { PlainRows, PointList };
const WITHOUT_KERNEL = copyWith(undefined);

function rowsOf(library, names, shape = {}) {
  const points = new library.PointList({});
  points.setColumns(names, (free) => free.filter((at) => names[at] !== 'other'));
  return { points, rows: new library.PlainRows(points, { width: names.length, ...shape }) };
}

/** How far the fast path gets in a text, and what it reads. */
function skim(library, text, names, shape) {
  const { points, rows } = rowsOf(library, names, shape);
  const stream = streamOf(Buffer.from(text));
  const taken = rows.take(stream, stream.end, 1000);
  return { ...taken, at: stream.at, values: [...points.values.subarray(0, points.length)] };
}

/** Each gives the value of one number, or undefined if it leaves the number alone. */
const READERS = {
  JavaScript: (text) => skim(WITHOUT_KERNEL, `${text}\n`, ['x']).values[0],
  WebAssembly(text) {
    const { rows } = rowsOf(WITH_KERNEL, ['x']);
    const bytes = Buffer.from(`${text}\n`);
    const into = new Float64Array(1);
    return loadSimdRows(rows, bytes, 0, bytes.length).take(rows, 0, 1, into, 0).points > 0 ? into[0] : undefined;
  },
};

const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'00123456789'), maxLength, size: 'max' });
const mantissas = fc.noBias(fc.bigInt(2n ** 52n, 2n ** 53n - 1n));

/** The text of `whole` · 10^decade, with `places` of its digits after a point. */
function spelt(whole, decade, places) {
  const text = `${whole}`.padStart(places + 1, '0');
  return places === 0 ? `${text}e${decade}` : `${text.slice(0, -places)}.${text.slice(-places)}e${decade + places}`;
}

/** The numbers p below 10¹⁹ for which p / q is a convergent of a / b, and so as near to it as such fractions come. */
function* convergents(a, b) {
  for (let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n]; b > 0n && p < 10n ** 19n; [a, b] = [b, a % b]) {
    [p, q, lastP, lastQ] = [(a / b) * p + lastP, (a / b) * q + lastQ, p, q];
    yield [p, q];
  }
}

test('the embedded kernel is the compiled source', async () => {
  expect(readFileSync(EMBEDDED, 'utf8')).toBe(await compile());
});

test('each power of ten is within 2⁻⁹⁶', () => {
  const powers = powersOfTen(200);
  for (let decade = -200; decade <= 200; decade++) {
    const shift = 200 - Math.round(decade * Math.log2(10));
    const [high, low] = powers.slice(2 * (decade + 200)).map((part) => part * 2 ** shift);
    const ten = 10n ** BigInt(Math.abs(decade));
    const error = BigInt(high) + BigInt(low) - (decade < 0 ? (1n << BigInt(shift)) / ten : ten << BigInt(shift));
    expect(Math.abs(Number(error)) / high).toBeLessThan(2 ** -96);
  }
  expect(nearestDouble(900719925474, 1e4, 993, 0)).toBeNaN();
});

describe.each(Object.entries(READERS))('in %s, the fast path', (name, read) => {
  const expectRightOrSilent = (text) => assert.equal(read(text) ?? Number(text), Number(text), text);

  test('reads the usual spellings of doubles itself', () => {
    const decades = fc.integer({ min: name === 'JavaScript' ? -100 : -29, max: 11 });
    const property = fc.property(mantissas, fc.noBias(decades), (mantissa, decade) => {
      const value = (Number(mantissa) / 2 ** 52) * 10 ** decade;
      for (const text of [`${value}`, `-${value.toExponential(18)}`, value.toPrecision(16), value.toFixed(6)]) {
        assert.equal(read(text), Number(text), text);
      }
    });
    fc.assert(property, seeded(1000));
  });

  test('is right or silent on digits of any length', () => {
    const exponent = fc.oneof(
      fc.constantFrom('', 'E+07'),
      fc.integer({ min: -250, max: 250 }).map((n) => `e${n}`),
    );
    const parts = [fc.constantFrom('', '-', '+'), digits(22), fc.nat(20), digits(22), exponent];
    const property = fc.property(...parts, (sign, whole, zeros, fraction, power) => {
      expectRightOrSilent(`${sign}${whole}0${power}`);
      for (const start of [whole, '0', ''])
        expectRightOrSilent(`${sign}${start}.${'0'.repeat(zeros)}${fraction}${power}`);
    });
    fc.assert(property, seeded(3000));
  });

  test('is right or silent at and beside the midpoint of two doubles', () => {
    const powers = fc.oneof(
      fc.integer({ min: -4, max: 12 }),
      fc.integer({ min: -160, max: 160 }),
      fc.integer({ min: -400, max: 400 }),
    );
    const lengths = fc.oneof(fc.integer({ min: 16, max: 19 }), fc.integer({ min: 16, max: 30 }));
    const property = fc.property(mantissas, powers, lengths, fc.nat(24), (mantissa, power, length, places) => {
      const midpoint = `${(2n * mantissa + 1n) * (power < 0 ? 5n : 2n) ** BigInt(Math.abs(power))}`;
      const kept = midpoint.slice(0, length);
      const decade = midpoint.length - kept.length + Math.min(power, 0);
      for (const nudge of [-1n, 0n, 1n]) expectRightOrSilent(spelt(BigInt(kept) + nudge, decade, places));
    });
    fc.assert(property, seeded(3000));
  });

  // A midpoint is an odd q of 54 bits times a power of two, so the decimals nearest to one come from continued fractions.
  test('is right or silent on the short decimals that lie nearest to a midpoint', () => {
    let tried = 0;
    for (let decade = -48; decade <= 48; decade++) {
      for (let bits = 0; bits <= 10; bits++) {
        const power = bits + Math.floor(decade * Math.log2(10));
        const scaled = (twos, tens) => 2n ** BigInt(Math.max(twos, 0)) * 10n ** BigInt(Math.max(tens, 0));
        for (const [p, q] of convergents(scaled(power, -decade), scaled(-power, decade))) {
          const factor = (2n ** 53n / (q || 1n) + 1n) | 1n;
          if (q % 2n === 0n || q < 2n ** 10n || q * factor >= 2n ** 54n) continue;
          expectRightOrSilent(spelt(p * factor, decade, bits));
          tried++;
        }
      }
    }
    expect(tried).toBeGreaterThan(5000);
  });

  const SLIPS = [
    '',
    '-',
    '.',
    '1e',
    '1e+',
    '1.2.3',
    '0x1f',
    '1e400',
    '1e99999',
    '--1',
    '1_0',
    '1,5',
    '0.123:',
    '0.12/4',
  ];
  test.each([...SLIPS, '0.1°', '9007199254740993', '18446744073709551616'])('leaves %j alone', (text) => {
    expect(read(text)).toBeUndefined();
  });
});

test('the kernel changes nothing in which rows are taken, or in their values', () => {
  const cell = fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom('1', '-2.5', '.125', '3e-2', '0.1234567890123456789', '7e90') },
    fc.constantFrom('', 'P1', '1.', '"1"', '#', 'é', '1,5', '1 2'),
  );
  const blank = fc.oneof({ weight: 12, arbitrary: fc.constant('') }, fc.constantFrom(' ', '  ', '\t', ' \t', '\r'));
  const padded = fc.tuple(blank, cell, blank).map((parts) => parts.join(''));
  const row = fc.tuple(fc.array(padded, { minLength: 3, maxLength: 3 }), fc.constantFrom('\n', '\n', '\r\n', '\n\n'));
  const shapes = fc.record({
    delimiter: fc.constantFrom(...' ,;\t'),
    keyword: fc.constantFrom(undefined, 'v'),
    hasLabels: fc.boolean(),
  });
  const columns = fc.shuffledSubarray(['x', 'y', 'z', 'other'], { minLength: 3, maxLength: 3 });
  const property = fc.property(fc.array(row, { minLength: 1 }), shapes, columns, (rows, shape, names) => {
    const start = shape.keyword ? 'v ' : '';
    const text = rows.map(([cells, end]) => start + cells.join(shape.delimiter) + end).join('');
    expect(skim(WITH_KERNEL, text, names, shape)).toEqual(skim(WITHOUT_KERNEL, text, names, shape));
  });
  fc.assert(property, seeded(3000));
});
