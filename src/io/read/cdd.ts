// Reads the inequalities (.ine) and the vertices (.ext) of cdd and lrs.
import { axisNames, type ReadFormat } from '../formats.js';
import { invalidOption } from '../options.js';
import type { ByteStream } from './byte-stream.js';
import { readCddFile, type CddFile, type CddRow } from './cdd-file.js';
import { badFile, badLine, quote } from './faults.js';
import { Lines } from './lines.js';
import { parseDecimal } from './numbers.js';
import type { PointList } from './point-list.js';
import { fitsDouble, integerRow, parseRational, reduced, roundedValue, type Rational } from './rationals.js';

export function readCdd(stream: ByteStream, points: PointList, claimed?: ReadFormat): ReadFormat {
  const file = readCddFile(new Lines(stream), claimed === 'ext');
  const { halfspaces } = points.request;
  if (file.isVertices && halfspaces) {
    throw badFile('The file holds vertices, not halfspaces. "hullwright hull FILE --to ine" gives their halfspaces.');
  }
  if (!file.isVertices && !halfspaces) {
    throw badFile('The file holds halfspaces, not points. "hullwright halfspace FILE --to ext" gives their vertices.');
  }
  if (file.width - 1 > points.maxWidth) throw badFile(`The matrix has ${file.width} columns, which is too many.`);
  const rounded: CddRow[] = [];
  if (file.isVertices) addVertices(file, points, rounded);
  else addInequalities(file, points, rounded);
  if (rounded.length > 0) {
    points.notes.push(`Rounded rows that doubles cannot hold: ${rounded.length}. The first: Line ${rounded[0].line}.`);
  }
  return file.isVertices ? 'ext' : 'ine';
}

function exactRow({ words, line }: CddRow): Rational[] {
  return words.map((word) => {
    const value = parseRational(word);
    if (!value) throw badLine(line, `${quote(word)} is not an integer, a fraction or a decimal that can be read.`);
    return value;
  });
}

const hasFraction = ({ words }: CddRow): boolean => words.some((word) => word.includes('/'));

/** A row is 1 and then a vertex, or any positive multiple of that. A row that starts with 0 is a ray. */
function addVertices({ rows, width, linearity }: CddFile, points: PointList, rounded: CddRow[]): void {
  points.setColumns(axisNames(width - 1));
  rows.forEach((row, index) => {
    const { words, line } = row;
    const [scale, ...rest] = exactRow(row);
    if (scale[0] === 0n || linearity.has(index + 1)) {
      const kind = linearity.has(index + 1) ? 'a line, as "linearity" says' : 'a ray, as it starts with 0';
      throw badLine(line, `the row is ${kind}. A hull is of points alone: remove it, or bound the set first.`);
    }
    if (scale[0] < 0n) throw badLine(line, `the row starts with ${quote(words[0])}, but a vertex starts with 1.`);
    if (!hasFraction(row) && scale[0] === scale[1]) return points.addWords(words, 1, line);
    if (points.request.decimals) throw invalidOption(`Line ${line} holds fractions. Leave out the decimals option.`);
    const vertex = rest.map(([numerator, denominator]) => reduced(numerator * scale[1], denominator * scale[0]));
    if (!vertex.every(fitsDouble)) rounded.push(row);
    points.addNumbers(vertex.map(roundedValue), () => `Line ${line}`);
  });
}

/** The file's row "b a" stands for b + a · x ≥ 0. The rows that a statement implies follow the file's own. */
function addInequalities(file: CddFile, points: PointList, rounded: CddRow[]): void {
  const { rows, width, linearity, isNonnegative } = file;
  points.setColumns([...axisNames(width - 1), 'offset']);
  const add = (values: readonly number[], line: number): void => points.addNumbers(values, () => `Line ${line}`);
  const opposite = (values: readonly number[]): number[] => values.map((value) => 0 - value);
  const inward = rows.map((row) => {
    const [offset, ...normal] = valuesOf(row, points, rounded);
    return [...normal, offset];
  });
  inward.forEach((values, index) => add(opposite(values), rows[index].line));

  for (const row of [...linearity].sort((a, b) => a - b)) add(inward[row - 1], rows[row - 1].line);
  if (linearity.size > 0) {
    points.notes.push(`Equations: ${linearity.size}. The opposite of each is a further row, after the file's own.`);
  }
  if (!isNonnegative) return;
  for (let axis = 0; axis < width - 1; axis++) {
    const row = Array.from({ length: width }, (_, at) => (at === axis ? -1 : 0));
    add(row, 0);
  }
  points.notes.push(`"nonnegative" adds a row for each of the ${width - 1} variables, at the end.`);
}

/** A positive factor does not change an inequality, so a row that doubles cannot hold is tried as integers. */
function valuesOf(row: CddRow, points: PointList, rounded: CddRow[]): number[] {
  const exact = exactRow(row);
  // As in every other format, a decimal stands for the nearest double.
  if (!hasFraction(row) && row.words.some((word) => /[.e]/i.test(word))) return row.words.map(parseDecimal);
  if (!hasFraction(row) && exact.every(fitsDouble)) return exact.map(roundedValue);
  const scaled = integerRow(exact).map((integer): Rational => [integer, 1n]);
  const fitting = [scaled, exact].find((values) => values.every(fitsDouble));
  if (fitting) return fitting.map(roundedValue);
  rounded.push(row);
  return exact.map((value) => (value[1] === 1n ? points.toDouble(value[0]) : roundedValue(value)));
}
