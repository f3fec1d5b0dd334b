// Reads the halfspaces of --clip: a bound on one axis, a row of numbers, or a file of rows.
import { existsSync } from 'node:fs';
import { axisNames } from '../../io/formats.js';
import { invalidOption } from '../../io/options.js';
import { numberIn } from '../arguments.js';
import { readHalfspaceInput } from '../input.js';

/** Gives the rows for points of a dimension, or refuses that dimension. */
export type RowsFor = (dimension: number) => number[][];

const AXIS_BOUND = /^\s*([a-z]\d*)\s*(<=?|>=?|==?|≤|≥)(.+)$/i;

/** Files are read, and mistakes are refused, before any point is read. */
export function readClipFlags(texts: readonly string[]): RowsFor {
  const parts = texts.map(readClipFlag);
  return (dimension) => parts.flatMap((rowsFor) => rowsFor(dimension));
}

function readClipFlag(text: string): RowsFor {
  const [, axis, relation, level = ''] = AXIS_BOUND.exec(text) ?? [];
  if (Number.isFinite(numberIn(level))) return axisRows(text, axis.toLowerCase(), relation[0], numberIn(level));
  const row = text.split(',').map(numberIn);
  const isRow = row.length > 1 && row.every(Number.isFinite);
  if (!isRow && !existsSync(text)) {
    throw invalidOption(
      `--clip ${text} is no halfspace and no file. Give a bound in quotes, such as 'z<=5', or a row such as 0,0,1,-5.`,
    );
  }
  const rows = isRow ? [row] : readHalfspaceInput(text, {}).rows;
  return (dimension) => {
    if (rows.every(({ length }) => length === dimension + 1)) return rows;
    throw invalidOption(
      `--clip ${text} has ${rows[0].length} numbers to a halfspace, but ${dimension}-d points need ${dimension + 1}: ` +
        'a normal and then an offset.',
    );
  };
}

function axisRows(text: string, axis: string, relation: string, level: number): RowsFor {
  const sides = relation === '=' ? [1, -1] : '<≤'.includes(relation) ? [1] : [-1];
  return (dimension) => {
    const names = axisNames(dimension);
    if (!names.includes(axis)) throw invalidOption(`--clip ${text} names no axis. Use one of ${names.join(', ')}.`);
    return sides.map((side) => [...names.map((name) => (name === axis ? side : 0)), -side * level]);
  };
}
