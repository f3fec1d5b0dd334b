// Packs a subject into the JSON that a page holds, and unpacks it there.
import { bytesOfBase64 } from '../../io/read/byte-stream.js';
import { areaLimitsOf } from '../../io/shape/regions.js';
import { triangulate } from '../../meshing/triangulate.js';
import type { Subject } from './subject.js';

/** How a page starts. Without a name, it holds no subject and opens a sample. */
export interface Start {
  readonly name?: string;
  readonly tolerance?: number;
}

const ARRAY_TYPES = { Float64Array, Float32Array, Uint32Array, Int32Array };

interface PackedArray {
  readonly arrayType: keyof typeof ARRAY_TYPES;
  readonly base64: string;
}

/** A page may be shared, so it gets no attributes, and nothing of where the file lay. */
export function packSubject(subject: Subject, toBase64: (array: ArrayBufferView) => string): string {
  const { format, dimension, total, notes, lonLat, placedTolerance, part, table, coordinates } = subject;
  const shape = subject.shape && { ...subject.shape, attributes: undefined, polygonOf: undefined };
  const doubles = toBase64(coordinates);
  const content = { format, dimension, total, notes, lonLat, placedTolerance, part, table, shape, doubles };
  return JSON.stringify(content, (_, value: unknown) =>
    ArrayBuffer.isView(value) ? { arrayType: value.constructor.name, base64: toBase64(value) } : value,
  );
}

export function unpackSubject(json: string): Subject {
  const { doubles, ...subject } = JSON.parse(json, (key, value: PackedArray | null) => {
    // JSON writes the Infinity of a region without a limit as null.
    if (key === 'maxArea') return value ?? Infinity;
    return value?.arrayType ? new ARRAY_TYPES[value.arrayType](bufferOf(value.base64)) : value;
  }) as Omit<Subject, 'coordinates'> & { doubles: string };
  return { ...subject, coordinates: new Float64Array(bufferOf(doubles)), shape: withAreaLimits(subject.shape) };
}

const bufferOf = (base64: string): ArrayBuffer => bytesOfBase64(base64).buffer as ArrayBuffer;

/** The limits of a `.poly`'s regions are a function, which JSON drops. */
function withAreaLimits(file: Subject['shape']): Subject['shape'] {
  if (!file?.regions?.some(({ maxArea }) => maxArea < Infinity)) return file;
  const maxArea = areaLimitsOf(triangulate(file.shape, { dimension: 2, fill: 'hull' }), file.regions);
  return { ...file, options: { ...file.options, maxArea } };
}
