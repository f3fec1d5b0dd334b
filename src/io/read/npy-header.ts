// Reads and checks the header of a NumPy array file, versions 1 to 3.
import { checkRecordSize, numberReader, type BinaryColumn } from './binary-records.js';
import { byteText, viewOf, type ByteStream } from './byte-stream.js';
import { badFile, CUT_SHORT, quote } from './faults.js';
import { overLimit } from './limits.js';
import { parseLiteral, type Literal } from './python-literal.js';

/** One value within an element of the array. */
export type NpyValue = Omit<BinaryColumn, 'stride'>;

export interface NpyHeader {
  readonly shape: readonly number[];
  readonly isFortranOrder: boolean;
  /** Whether each element is a record of named fields. Otherwise it is one value. */
  readonly isStructured: boolean;
  readonly values: readonly NpyValue[];
  readonly elementBytes: number;
}

const MAGIC = '\x93NUMPY';
/** Version 1 can hold no longer header, and NumPy itself reads less. */
const MAX_HEADER_BYTES = 2 ** 16;

const damaged = (): Error => badFile('The NPY header is damaged. Save the array again with numpy.save.');
const isList = (value: Literal | undefined): value is readonly Literal[] => Array.isArray(value);
const isShape = (value: Literal | undefined): value is readonly number[] =>
  isList(value) && value.every((length) => Number.isSafeInteger(length));

export const sizeOf = (shape: readonly number[]): number => shape.reduce((size, length) => size * length, 1);

/** Leaves the stream at the first element. */
export function readNpyHeader(stream: ByteStream): NpyHeader {
  const header = parseLiteral(headerText(stream));
  if (!(header instanceof Map)) throw damaged();
  const [type, isFortranOrder, shape] = ['descr', 'fortran_order', 'shape'].map((key): Literal | undefined =>
    header.get(key),
  );
  if (type === undefined || typeof isFortranOrder !== 'boolean' || !isShape(shape)) throw damaged();
  const values: NpyValue[] = [];
  addValues(type, '', values);
  const elementBytes = endOf(values);
  // A field with no name is padding.
  const named = isList(type) ? values.filter(({ name }) => name !== '') : values;
  return { shape, isFortranOrder, isStructured: isList(type), values: named, elementBytes };
}

function headerText(stream: ByteStream): string {
  const take = (count: number): Uint8Array => {
    const bytes = stream.take(count);
    if (!bytes) throw badFile(`The file ends within the NPY header. ${CUT_SHORT}`);
    return bytes;
  };
  if (byteText(take(MAGIC.length)) !== MAGIC) throw badFile('The file does not start as NPY does. Check the format.');
  const [version] = take(2);
  if (version < 1 || version > 3) throw badFile(`The file is NPY version ${version}. Save it in version 1, 2 or 3.`);
  const length = version === 1 ? viewOf(take(2)).getUint16(0, true) : viewOf(take(4)).getUint32(0, true);
  if (stream.fill(MAX_HEADER_BYTES) && length > MAX_HEADER_BYTES) {
    throw overLimit(`The NPY header is over ${MAX_HEADER_BYTES / 1024} KiB. Save the coordinates alone.`);
  }
  const bytes = take(length);
  if (version === 3) return new TextDecoder().decode(bytes);
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

function endOf(values: readonly NpyValue[]): number {
  const last = values.at(-1);
  return last ? last.start + last.bytes : 0;
}

/** Appends the values of a type: one for a type string, and those of each field for a list of fields. */
function addValues(type: Literal, name: string, values: NpyValue[]): void {
  if (typeof type === 'string') {
    values.push(valueOf(type, name, endOf(values)));
    checkRecordSize(values.length, endOf(values));
    return;
  }
  if (!isList(type) || type.length === 0) throw damaged();
  for (const field of type) {
    if (!isList(field) || field.length < 2) throw damaged();
    const [label, fieldType, shape = []] = field;
    // A field with a title has both that and its name.
    const ownName = isList(label) ? label[1] : label;
    if (typeof ownName !== 'string' || !isShape(shape) || sizeOf(shape) === 0) throw damaged();
    const path = name && ownName ? `${name}.${ownName}` : ownName;
    for (let at = 0; at < sizeOf(shape); at++) addValues(fieldType, shape.length > 0 ? `${path}[${at}]` : path, values);
  }
}

function valueOf(type: string, name: string, start: number): NpyValue {
  if (/^[<>|=]?O/.test(type)) {
    throw badFile('The array holds pickled Python objects, which are not read. Save it with a numeric dtype.');
  }
  const [, order, kind, size] = /^([<>|=]?)([a-zA-Z])(\d+)(?:\[\w+\])?$/.exec(type) ?? [];
  if (!kind) throw badFile(`${quote(type)} is no NumPy type. Save the array again with numpy.save.`);
  // The size of a Unicode string counts characters of four bytes.
  const bytes = Number(size) * (kind === 'U' ? 4 : 1);
  return { name, bytes, start, read: numberReader(kind, bytes), littleEndian: order !== '>' };
}
