// Writes the sample tetrahedron, or other points, in the formats of scanners, arrays and scenes.
import { Buffer } from 'node:buffer';
import { packed, POINTS, rows } from './samples.js';

export const joined = (...pieces) => Buffer.concat(pieces.flat().map((piece) => Buffer.from(piece)));
export const allPacked = (type, values) => joined(values.flat().map((value) => packed(type, value)));

const LAS_RECORD_BYTES = [20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67];

/** `stored` holds integers. A variable-length record comes before the points, and in version 1.4 one after them. */
export function las(stored, { minor = 2, format = 0, scale = 0.125, offset = 0, extra = 0 } = {}) {
  const header = Buffer.alloc([227, 227, 227, 235, 375][minor]);
  const before = Buffer.alloc(54);
  const recordBytes = LAS_RECORD_BYTES[format] + extra;
  const records = stored.map((point, at) =>
    joined(allPacked('Int32LE', point), packed('UInt16LE', at % 100), Buffer.alloc(recordBytes - 14)),
  );
  header.write('LASF');
  header.set([1, minor], 24);
  header.writeUInt16LE(header.length, 94);
  header.writeUInt32LE(header.length + before.length, 96);
  header.writeUInt32LE(1, 100);
  header[104] = format;
  header.writeUInt16LE(recordBytes, 105);
  header.writeUInt32LE(format < 6 ? stored.length : 0, 107);
  header.set(allPacked('DoubleLE', [scale, scale, scale, offset, offset, offset]), 131);
  if (minor < 4) return joined(header, before, records);

  header.writeBigUInt64LE(BigInt(header.length + before.length + stored.length * recordBytes), 235);
  header.writeUInt32LE(1, 243);
  header.writeBigUInt64LE(BigInt(stored.length), 247);
  const after = Buffer.alloc(60 + 70);
  after.writeUInt32LE(70, 20);
  return joined(header, before, records, after);
}
export const EIGHTHS = POINTS.map((point) => point.map((value) => 8 * value));

export const pcdHeader = (data, count = 4, fields = 'FIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nCOUNT 1 1 1') =>
  `VERSION 0.7\n${fields}\nWIDTH ${count}\nHEIGHT 1\nVIEWPOINT 0 0 0 1 0 0 0\nPOINTS ${count}\nDATA ${data}\n`;

/** The sizes, and then LZF that has only literal runs. */
export function compressed(bytes) {
  const runs = [];
  for (let at = 0; at < bytes.length; at += 32) {
    const run = bytes.subarray(at, at + 32);
    runs.push(Uint8Array.of(run.length - 1), run);
  }
  const data = joined(runs);
  return joined(allPacked('UInt32LE', [data.length, bytes.length]), data);
}

export const transposed = (points) => points[0].map((_, axis) => points.map((point) => point[axis]));

export function npy(descr, shape, data, { version = 1, fortran = false } = {}) {
  const text = `{'descr': ${descr}, 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape}), }  \n`;
  const header = Buffer.from(text, version === 3 ? 'utf8' : 'latin1');
  const length = packed(version === 1 ? 'UInt16LE' : 'UInt32LE', header.length);
  return joined(Buffer.from('\x93NUMPY', 'latin1'), Uint8Array.of(version, 0), length, header, data);
}

/** Each section is a line of keywords, or else a type as `Buffer` names it and the values of an array. */
export function vtk(encoding, kind, sections, version = '3.0') {
  const written = (section) => {
    if (typeof section === 'string') return `${section}\n`;
    const [type, values] = section;
    return joined(encoding === 'BINARY' ? allPacked(type, values) : values.flat().join(' '), '\n');
  };
  return joined(`# vtk DataFile Version ${version}\n\n${encoding}\nDATASET ${kind}\n`, sections.map(written));
}
export const VTK_POINTS = ['POINTS 4 float', ['FloatBE', POINTS]];

const COMPONENT_TYPES = { Int8: 5120, UInt8: 5121, Int16LE: 5122, UInt16LE: 5123, UInt32LE: 5125, FloatLE: 5126 };
const ACCESSOR_TYPES = { 1: 'SCALAR', 3: 'VEC3', 4: 'VEC4', 16: 'MAT4' };

/** A glTF whose first accessor holds the sample's points. `describe` gives its JSON, and may add further accessors. */
export function model(describe = () => ({})) {
  let data = Buffer.alloc(0);
  const [accessors, bufferViews] = [[], []];
  const view = (bytes, byteStride) => {
    bufferViews.push({ buffer: 0, byteOffset: data.length, byteLength: bytes.length, byteStride });
    data = joined(data, bytes, Buffer.alloc(-bytes.length & 3));
    return bufferViews.length - 1;
  };
  const add = (type, elements, { padding = 0, ...more } = {}) => {
    const padded = elements.map((element) => joined(allPacked(type, [element]), Buffer.alloc(padding, 9)));
    accessors.push({
      bufferView: view(joined(padded), padding ? padded[0].length : undefined),
      componentType: COMPONENT_TYPES[type],
      count: elements.length,
      type: ACCESSOR_TYPES[elements[0].length ?? 1],
      ...more,
    });
    return accessors.length - 1;
  };
  add('FloatLE', POINTS, { min: [0, -1.25, -2], max: [4, 3.5, 1024.75] });
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode: 0 }] }],
    accessors,
    bufferViews,
    ...describe(add, view),
  };
  return { json, data };
}

export function gltf({ json, data }, uri = `data:application/octet-stream;base64,${data.toString('base64')}`) {
  return Buffer.from(JSON.stringify({ ...json, buffers: [{ byteLength: data.length, uri }] }));
}

export function glb({ json, data }) {
  const text = Buffer.from(JSON.stringify({ ...json, buffers: [{ byteLength: data.length }] }));
  const padded = joined(text, ' '.repeat(-text.length & 3));
  const body = joined(
    packed('UInt32LE', padded.length),
    'JSON',
    padded,
    packed('UInt32LE', data.length),
    'BIN\0',
    data,
  );
  return joined('glTF', allPacked('UInt32LE', [2, 12 + body.length]), body);
}

/** [format, content] for each way to store the sample's points. */
export const FORMAT_FILES = [
  ['las', las(EIGHTHS)],
  ['las', las(EIGHTHS, { minor: 4, format: 6 })],
  ['pcd', joined(pcdHeader('ascii'), rows(' '))],
  ['pcd', joined('# .PCD v0.7\n', pcdHeader('binary'), allPacked('FloatLE', POINTS))],
  ['pcd', joined(pcdHeader('binary_compressed'), compressed(allPacked('FloatLE', transposed(POINTS))))],
  ['npy', npy("'<f8'", '4, 3', allPacked('DoubleLE', POINTS))],
  ['npy', npy("'>f4'", '4, 3', allPacked('FloatBE', transposed(POINTS)), { version: 2, fortran: true })],
  ['npy', npy("[('x', '<f4'), ('y', '<f4'), ('z', '<f4')]", '4,', allPacked('FloatLE', POINTS), { version: 3 })],
  ['vtk', vtk('ASCII', 'POLYDATA', [...VTK_POINTS, 'POLYGONS 1 4', ['Int32BE', [3, 0, 1, 2]]])],
  ['vtk', vtk('BINARY', 'STRUCTURED_GRID', ['DIMENSIONS 2 2 1', ...VTK_POINTS])],
  ['gltf', gltf(model())],
  ['glb', glb(model())],
];
