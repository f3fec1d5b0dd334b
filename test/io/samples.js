import { Buffer } from 'node:buffer';
import { expect } from 'vitest';
import { HullError } from '../../predicates/error.js';
import { readPoints } from '../../src/io/index.js';
import { chunks } from '../helpers.js';
import { refusal } from '../hull/solids.js';

/** A tetrahedron whose coordinates are all 32-bit floats, and its faces. */
export const POINTS = [
  [0.5, -1.25, 0],
  [4, 0, 0.125],
  [0, 3.5, -2],
  [1, 1, 1024.75],
];
const FACES = [
  [0, 2, 1],
  [0, 1, 3],
  [1, 2, 3],
  [2, 0, 3],
];
export const CORNERS = FACES.flat().map((vertex) => POINTS[vertex]);

export const rows = (separator, prefix = '', suffix = '') =>
  POINTS.map((point) => `${prefix}${point.join(separator)}${suffix}\n`).join('');
const countedFaces = FACES.map((face) => `3 ${face.join(' ')}\n`).join('');
const stlFacet = (face) =>
  `facet normal 0 0 0\nouter loop\n${face.map((vertex) => `vertex ${POINTS[vertex].join(' ')}\n`).join('')}endloop\nendfacet\n`;

export const plyHeader = (encoding, type = 'float') => `ply
format ${encoding} 1.0
comment a tetrahedron
element vertex 4
property ${type} x
property ${type} y
property ${type} z
element face 4
property list uchar int vertex_indices
end_header
`;

export const TEXTS = {
  stl: `solid part\n${FACES.map(stlFacet).join('')}endsolid part\n`,
  ply: plyHeader('ascii') + rows(' ') + countedFaces,
  obj: rows(' ', 'v ') + FACES.map((face) => `f ${face.map((vertex) => vertex + 1).join(' ')}\n`).join(''),
  off: `OFF\n4 4 6\n${rows(' ')}${countedFaces}`,
  xyz: rows(' '),
  csv: `x,y,z\n${rows(',')}`,
  tsv: `x\ty\tz\n${rows('\t')}`,
  json: JSON.stringify(POINTS, null, 1),
  geojson: JSON.stringify({ type: 'MultiPoint', coordinates: POINTS }, null, 1),
  qhull: `3 a tetrahedron\n4\n${rows(' ')}`,
};

export function binaryStl(header = '') {
  const bytes = Buffer.alloc(84 + 50 * FACES.length);
  bytes.write(header);
  bytes.writeUInt32LE(FACES.length, 80);
  CORNERS.flat().forEach((value, at) => bytes.writeFloatLE(value, 96 + 50 * Math.floor(at / 9) + 4 * (at % 9)));
  return bytes;
}

/** One value as `Buffer` writes it, by a name such as FloatLE. */
export function packed(type, value) {
  const bytes = Buffer.alloc(8);
  return bytes.subarray(0, bytes[`write${type}`](value));
}

export function binaryPly(order, header = plyHeader(order === 'LE' ? 'binary_little_endian' : 'binary_big_endian')) {
  return Buffer.concat([
    Buffer.from(header),
    ...POINTS.flat().map((value) => packed(`Float${order}`, value)),
    ...FACES.flatMap((face) => [packed('UInt8', 3), ...face.map((vertex) => packed(`Int32${order}`, vertex))]),
  ]);
}

export const tuples = ({ coordinates, dimension }) => chunks(coordinates, dimension);

export const read = (content, options) => tuples(readPoints(content, options));

/** The file or its refusal. Any other error fails the test. */
export function outcomeOf(content, options, reader = readPoints) {
  try {
    return reader(content, options);
  } catch (error) {
    if (error instanceof HullError) return error;
    throw error;
  }
}

export function expectRefusal(run, message, code = 'INVALID_INPUT') {
  expect(run).toThrow(refusal(code, message));
}
