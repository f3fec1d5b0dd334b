// Finds the coordinates among the named fields of a binary record.
import { axisNames } from '../formats.js';
import { positionsNamed } from './columns.js';
import { badFile } from './faults.js';

/** The positions of x and y, and of z if there is one. */
export function xyzFields(names: readonly string[]): number[] {
  const [x, y, z] = axisNames(3).map((axis) => positionsNamed(axis, names));
  if (x.length === 1 && y.length === 1 && z.length <= 1) return [...x, ...y, ...z];
  throw badFile('The points do not have one value each named x, y and z. Choose with the columns option.');
}
