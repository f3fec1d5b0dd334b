// Writes a surface as STL, in binary or as text.
import { crossOf } from '../../points/vectors.js';
import { HEADER_BYTES, TRIANGLE_BYTES, TRIANGLES_START } from '../stl-layout.js';
import { invalidOption } from '../options.js';
import { noteRounding, roundingOf } from './rounding.js';
import { creditOf, type Surface } from './surface.js';
import { encodeLines, pointTexts } from './text.js';

/** Scaled to unit length, or zero where it has no direction: STL readers then use the order of the corners. */
function unit(vector: readonly number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((part) => (length > 0 && length < Infinity ? part / length : 0));
}

/** Each triangle's normal and then its corners, in an array that the next triangle overwrites. */
function* records(positions: Float64Array, indices: Uint32Array): Generator<Float64Array> {
  if (indices.length === 0 && positions.length > 0) {
    throw invalidOption('STL holds only triangles, and this hull is a point or a segment. Write OBJ, PLY or OFF.');
  }
  const record = new Float64Array(12);
  const edgeTo = (corner: number): number[] => unit([0, 1, 2].map((axis) => record[corner + axis] - record[3 + axis]));
  for (let at = 0; at < indices.length; at += 3) {
    for (let part = 0; part < 9; part++) {
      record[3 + part] = positions[3 * indices[at + Math.floor(part / 3)] + (part % 3)];
    }
    record.set(unit(crossOf(edgeTo(6), edgeTo(9))));
    yield record;
  }
}

export function binaryStl(surface: Surface, notes: string[]): Uint8Array {
  noteRounding('binary STL', roundingOf(surface.positions), notes);
  const indices = surface.triangles();
  const count = indices.length / 3;
  const bytes = new Uint8Array(TRIANGLES_START + count * TRIANGLE_BYTES);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto(creditOf(surface), bytes.subarray(0, HEADER_BYTES));
  view.setUint32(HEADER_BYTES, count, true);
  let at = TRIANGLES_START;
  for (const record of records(surface.positions, indices)) {
    for (let part = 0; part < record.length; part++) view.setFloat32(at + 4 * part, record[part], true);
    at += TRIANGLE_BYTES;
  }
  return bytes;
}

export function asciiStl(surface: Surface): Uint8Array {
  return encodeLines(asciiLines(surface));
}

function* asciiLines(surface: Surface): Generator<string> {
  yield 'solid hull';
  for (const record of records(surface.positions, surface.triangles())) {
    const [normal, ...corners] = pointTexts(record, 3, ' ');
    yield `facet normal ${normal}\n  outer loop`;
    for (const corner of corners) yield `    vertex ${corner}`;
    yield '  endloop\nendfacet';
  }
  yield 'endsolid hull';
}
