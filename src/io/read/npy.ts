// Reads a NumPy array as points or halfspaces: a row each, or a record each.
import { axisNames } from '../formats.js';
import { axesByName, halfspaceColumns, numericColumns } from './axis-columns.js';
import { BinaryRecords, checkRecordSize, goesOn, type BinaryColumn } from './binary-records.js';
import type { ByteStream } from './byte-stream.js';
import type { AxisChoice } from './columns.js';
import { badFile, CUT_SHORT, quote } from './faults.js';
import { takeWithinLimit, tooLargeToHold } from './limits.js';
import { readNpyHeader, sizeOf, type NpyHeader } from './npy-header.js';
import type { PointList } from './point-list.js';

/** The values of a field that is named as a whole point. */
const POINT_FIELD = /^(?:xyz?|pos|positions?|points?|coords?|coordinates|vertex|vertices)\[\d+\]$/i;
const TRANSPOSE = 'If each column is a point, save the transpose.';

export function readNpy(stream: ByteStream, points: PointList): 'npy' {
  const header = readNpyHeader(stream);
  const count = header.isStructured ? readRecords(stream, header, points) : readRows(stream, header, points);
  if (stream.fill(1)) throw goesOn(count);
  return 'npy';
}

/** Gives the number of rows. */
function readRows(stream: ByteStream, header: NpyHeader, points: PointList): number {
  const { shape, isFortranOrder, values, elementBytes } = header;
  const [count, width = 1] = shape;
  checkRows(header, points);
  const isByColumn = isFortranOrder && width > 1;
  const columnBytes = isByColumn ? count * elementBytes : elementBytes;
  const names = axisNames(width).map((name) => (points.request.halfspaces ? '' : name));
  const columns = names.map((name, at) => ({ ...values[0], name, start: at * columnBytes, stride: elementBytes }));
  points.setColumns(names);
  const records = new BinaryRecords(points, columns);
  if (!isByColumn) {
    records.addStreamed(stream, count, width * elementBytes);
    return count;
  }
  const tooLarge = (): Error => tooLargeToHold('An array in Fortran order', 'Save it in C order.');
  const bytes = takeWithinLimit(stream, width * columnBytes, tooLarge);
  if (!bytes) throw badFile(`The file ends within the ${count} rows that its header declares. ${CUT_SHORT}`);
  records.addHeld(bytes, count);
  return count;
}

function checkRows({ shape, values, elementBytes }: NpyHeader, points: PointList): void {
  const [count, width = 1] = shape;
  const subject = `The array has the shape (${shape.join(', ')}${shape.length === 1 ? ',' : ''})`;
  if (!values[0].read) throw badFile('The array holds no integers or floats of up to 64 bits. Save it as float64.');
  if (shape.length !== 1 && shape.length !== 2) {
    throw badFile(`${subject}. Reshape it to one row for each point, as with reshape(-1, 3).`);
  }
  if (width > points.maxWidth && !points.wanted) {
    throw badFile(
      `${subject}, but a row may have ${points.maxWidth} numbers. ${TRANSPOSE} Or else choose with the columns option.`,
    );
  }
  checkRecordSize(width, width * elementBytes);
  if (points.wanted || points.request.halfspaces) return;
  if (shape.length === 1) points.notes.push(`${subject}, so each number is read as a point on a line.`);
  else if (width > 3 && (count === 2 || count === 3)) {
    points.notes.push(`${subject}, and each row is read as a point. ${TRANSPOSE}`);
  }
}

/** Gives the number of records. */
function readRecords(stream: ByteStream, { shape, values, elementBytes }: NpyHeader, points: PointList): number {
  const columns = values.map((value) => ({ ...value, stride: elementBytes }));
  const names = columns.map(({ name }) => name);
  points.setColumns(names, fieldChoice(columns, points));
  if (!points.wanted && points.fields.length < names.length) {
    const chosen = points.positions.map((at) => quote(names[at])).join(', ');
    points.notes.push(`Read the fields ${chosen} out of ${names.length}. Choose others with the columns option.`);
  }
  const count = sizeOf(shape);
  new BinaryRecords(points, columns).addStreamed(stream, count, elementBytes);
  return count;
}

function fieldChoice(columns: readonly BinaryColumn[], points: PointList): AxisChoice {
  const names = columns.map(({ name }) => name);
  // The rules for a table's header apply, with one row that shows which fields are numbers.
  const sample = { names, hasHeader: true, rows: [columns.map(({ read }) => (read ? '0' : 'text'))] };
  return (free) => {
    const numeric = numericColumns(sample, free);
    if (points.request.halfspaces) return halfspaceColumns(names, numeric);
    const whole = numeric.filter((at) => POINT_FIELD.test(names[at]));
    if (whole.filter((at) => names[at].endsWith('[0]')).length === 1) return whole;
    const named = axesByName(sample, free);
    if (named) return named;
    if (numeric.length <= 3) return numeric;
    throw badFile('No fields are named as axes, such as x, y and z. Choose the coordinates with the columns option.');
  };
}
