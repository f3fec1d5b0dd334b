import { Buffer } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HullError } from '../../predicates/error.js';
import { readHalfspaces, readPoints } from '../../src/io/index.js';
import { parseDecimal } from '../../src/io/read/numbers.js';
import { seeded } from '../../property-tests/check.js';
import { binaryPly, binaryStl, outcomeOf, read, TEXTS } from './samples.js';

const settings = seeded(300);
const FILES = [
  ...Object.entries(TEXTS).map(([format, text]) => [format, Buffer.from(text)]),
  ...[
    ['wkt', 'SRID=4326;GEOMETRYCOLLECTION (MULTIPOINT ((1 2), (3 4)), POLYGON ((0 0, 4 0, 0 4, 0 0)), POINT EMPTY)'],
    ['ext', 'name\nV-representation\nbegin\n3 3 rational\n1 0 1/3\n2 1e2 -4\n1 .5 7\nend'],
    ['ine', 'H-representation\nlinearity 1 2\nnonnegative\nbegin\n2 3 rational\n1 0 1/3\n2 1e2 -4\nend'],
    ['csv', 'name,stop_lat,n,geometry\n"a b",1,2,POINT (1 2)\nc,3,4,"LINESTRING (1 2, 3 4)"\n'],
    ['csv', '0,1,2\n1.0,2.5,3\n2.0,0.5,4\n3.0,1.5,5\n4.0,7.5,6\n5.0,3.5,7\n'],
    ['csv', '"x" "y"\n"1" 1.5 2\n"2" 3 4\n"3 a" 5 6\n'],
    ['xyz', '(y, x)\narray([[1., 2.],\n [3., 4.]], dtype=float32)\nP1 = {5, 6}\n'],
    ['xyz', '3\nProperties=species:S:1:pos:R:3\nO 0 0 0.1\nH 0 0.7 -0.5\nH 0 -0.7 -0.5\n'],
    ['json', '{"x":{"0":1,"1":2},"y":{"0":9007199254740993,"1":4},"n":{"0":"a","1":null}}'],
  ].map(([format, text]) => [format, Buffer.from(text)]),
  ['stl', binaryStl('solid')],
  ['ply', binaryPly('LE')],
  ['ply', binaryPly('BE')],
];

/** The file, or undefined after a refusal. */
function attempt(content, options, reader) {
  const outcome = outcomeOf(content, options, reader);
  return outcome instanceof HullError ? undefined : outcome;
}

const EVERYTHING = { attributes: true, heights: true, plane: true, faces: true, rings: true, skipInvalid: true };

const scraps = [
  '(',
  ')',
  '/',
  '',
  '\n',
  '\r',
  ' ',
  '\t',
  ',',
  ';',
  '"',
  '#',
  '\\',
  '-',
  '.',
  'e',
  '0',
  '[',
  ']',
  '{',
  'null',
  '4294967295',
];
const edit = fc.record({
  at: fc.noBias(fc.nat(1000)),
  removed: fc.nat(12),
  added: fc.oneof(fc.constantFrom(...scraps), fc.uint8Array({ maxLength: 4 })),
});

function edited(bytes, { at, removed, added }) {
  const start = at % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, start), Buffer.from(added), bytes.subarray(start + removed)]);
}

test.each(FILES)('a damaged %s file gives finite points or a HullError: %#', (format, bytes) => {
  const options = fc.constantFrom(
    {},
    { format },
    { name: `a.${format}` },
    { columns: ['y', 1] },
    { header: true },
    EVERYTHING,
  );
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), options, (edits, chosen) => {
    const damaged = edits.reduce(edited, bytes);
    expect(attempt(damaged, {}, readHalfspaces)?.rows.flat().every(Number.isFinite) ?? true).toBe(true);
    const file = attempt(damaged, chosen);
    if (file?.attributes) expect(file.attributes.properties).toHaveLength(file.coordinates.length / file.dimension);
    return !file || (file.coordinates.length % file.dimension === 0 && file.coordinates.every(Number.isFinite));
  });
  fc.assert(property, settings);
});

test.each(FILES.filter(([format]) => /stl|ply|off|json|wkt|ext/.test(format)))(
  'a %s file cut at any byte is refused, or has lost no point: %#',
  (format, bytes) => {
    const whole = readPoints(bytes).coordinates;
    for (let length = 0; length < bytes.length; length++) {
      const file = attempt(bytes.subarray(0, length), { name: `a.${format}` });
      if (file) expect(file.coordinates, `cut at ${length}`).toEqual(whole);
    }
  },
);

test('a decimal is read as the engine reads it, and nothing else is read', () => {
  const decimal = fc.stringMatching(/^[+-]?[0-9]{0,18}\.?[0-9]{1,25}([eE][+-]?[0-9]{1,3})?$/);
  fc.assert(
    fc.property(decimal, (text) => Object.is(parseDecimal(text), Number(text))),
    settings,
  );
  for (const text of ['9007199254740991', '9007199254740993', '900719925474099.3', '-0', '5.']) {
    expect(parseDecimal(text)).toBe(Number(text));
  }
  for (const text of ['', '-', '.', '+.', '1.2.3', '1e', 'e5', '0x1f', '1_000', ' 1', 'Infinity', '--1']) {
    expect(parseDecimal(text), text).toBeNaN();
  }
});

test('any table of doubles is read exactly, whatever its delimiter and header', () => {
  const number = fc.oneof(fc.integer({ min: -3, max: 9 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const table = fc.integer({ min: 2, max: 3 }).chain((length) =>
    fc.array(
      fc.array(
        number.map((value) => value + 0),
        { minLength: length, maxLength: length },
      ),
      { minLength: 1 },
    ),
  );
  const header = fc.constantFrom([], ['x', 'y', 'z'], ['a', 'b', 'c']);
  const property = fc.property(
    table,
    fc.constantFrom(',', ', ', ';', '\t', ' ', '|'),
    header,
    (points, delimiter, names) => {
      const text = [names.slice(0, points[0].length), ...points].map((row) => row.join(delimiter)).join('\n');
      expect(read(text, { name: 'a.csv' })).toEqual(points);
    },
  );
  fc.assert(property, settings);
});
