import { Buffer } from 'node:buffer';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HullError } from '../../predicates/error.js';
import { readHalfspaces, readPoints } from '../../src/io/index.js';
import { seeded } from '../../property-tests/check.js';
import { FORMAT_FILES, glb, joined, vtk, VTK_POINTS } from './format-samples.js';
import { SCENES } from './gltf-scenes.js';
import { binaryStl, expectRefusal, outcomeOf, POINTS, read, TEXTS, tuples } from './samples.js';

const settings = seeded(200);

function isSound(outcome) {
  return outcome instanceof HullError || outcome.coordinates.every(Number.isFinite);
}

describe.each(FORMAT_FILES)('%s %#', (format, bytes) => {
  test('is known by its content, whatever its name', () => {
    for (const name of [undefined, 'a.csv', `A.${format.toUpperCase()}`]) {
      const file = readPoints(bytes, { name });
      expect([file.format, file.notes, tuples(file)]).toEqual([format, [], POINTS]);
    }
  });

  test('gives the columns and weights that are asked for', () => {
    expect(read(bytes, { columns: ['Z', 1] })).toEqual(POINTS.map(([x, , z]) => [z, x]));
    const { dimension, weights } = readPoints(bytes, { weights: 'z' });
    expect([dimension, [...weights]]).toEqual([2, POINTS.map(([, , z]) => z)]);
  });

  test('cut at any byte is refused, has lost no point, or says that its last number may be cut', () => {
    for (let length = 0; length < bytes.length; length++) {
      const outcome = outcomeOf(bytes.subarray(0, length), { name: `a.${format}` });
      if (outcome instanceof HullError) continue;
      const compared = /cut short/.test(outcome.notes.join()) ? 11 : 12;
      expect(outcome.coordinates.length, `cut at ${length}`).toBe(12);
      expect([...outcome.coordinates].slice(0, compared), `cut at ${length}`).toEqual(POINTS.flat().slice(0, compared));
    }
  });
});

test.each(FORMAT_FILES.filter(([format]) => format !== 'npy'))('%s is refused as halfspaces: %#', (_, bytes) => {
  expectRefusal(() => readHalfspaces(bytes), /holds points/);
});

const CELLS = ['CELLS 2 3', 'OFFSETS int', ['Int32BE', [0, 3]], 'CONNECTIVITY int', ['Int32BE', [0, 1, 2]]];
const DATA = ['CELL_TYPES 1', ['Int32BE', [6]], 'POINT_DATA 4', 'FIELD f 1', 'names 1 1 string', 'A'];
const MORE_FILES = [
  ...['ASCII', 'BINARY'].map((kind) => [
    'vtk',
    vtk(kind, 'UNSTRUCTURED_GRID', [...VTK_POINTS, ...CELLS, ...DATA], '5.1'),
  ]),
  ['vtk', vtk('ASCII', 'STRUCTURED_POINTS', ['EXTENT 0 1 0 1 0 0', 'ORIGIN 0 0 0', 'SPACING 1 1 1'])],
  ['csv', gzipSync(TEXTS.csv)],
];

test.each([...FORMAT_FILES, ...MORE_FILES])(
  'a damaged %s file gives finite points or a HullError: %#',
  (format, bytes) => {
    const scrap = fc.oneof(
      fc.constantFrom('', '\n', ' ', '0', '-1', '99999999999', 'nan', ',', '(', '[', "'", '"'),
      fc.uint8Array({ minLength: 1, maxLength: 4 }),
    );
    const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), scrap, fc.option(fc.nat(6), { freq: 2 }));
    // Most edits keep the length, since a shifted binary file is refused at once.
    const edited = (content, [at, added, removed]) =>
      joined(content.subarray(0, at), Buffer.from(added), content.subarray(at + (removed ?? added.length)));
    const options = fc.constantFrom(
      {},
      { format },
      { faces: true, skipInvalid: true },
      { columns: ['y', 1], heights: true },
    );
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), options, (edits, chosen) =>
      isSound(outcomeOf(edits.reduce(edited, bytes), chosen)),
    );
    fc.assert(property, settings);
  },
);

/** Each object or list of a JSON value, with each of its keys. */
const slotsOf = (value) =>
  Object.entries(value).flatMap(([key, item]) => [
    [value, key],
    ...(item && typeof item === 'object' ? slotsOf(item) : []),
  ]);

test.each(Object.entries(SCENES))(
  'a glTF with wrong values gives sound faces or a HullError: %s',
  (_, { json, data }) => {
    const value = fc.constantFrom(
      undefined,
      null,
      -1,
      0,
      1,
      2,
      3,
      0.5,
      5121,
      5126,
      2 ** 32,
      1e308,
      'VEC3',
      true,
      [],
      [0],
      {},
    );
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(slotsOf(json).length - 1)), value), {
      minLength: 1,
      maxLength: 2,
    });
    const property = fc.property(edits, (chosen) => {
      const copy = structuredClone(json);
      const slots = slotsOf(copy);
      for (const [at, item] of chosen) Reflect.set(...slots[at], item);
      const outcome = outcomeOf(glb({ json: copy, data }), { faces: true });
      const isCorner = (corner) => corner >= 0 && 3 * corner < outcome.coordinates.length;
      return isSound(outcome) && (outcome.faces ?? []).flat().every(isCorner);
    });
    fc.assert(property, settings);
  },
);

test("an STL's faces stay right where a corner is dropped", () => {
  const bytes = binaryStl();
  bytes.writeFloatLE(NaN, 96 + 50);
  for (const content of [bytes, TEXTS.stl.replace(/(endfacet[^]*?vertex) \S+/, '$1 nan')]) {
    const { faces } = readPoints(content, { faces: true, skipInvalid: true });
    expect(faces.map(String)).toEqual(['0,1,2', '5,6,7', '8,9,10']);
  }
});
