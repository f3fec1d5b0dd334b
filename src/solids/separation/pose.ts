// Reads a pose, and checks that it is a rigid motion.
import { describe, HullError } from '../../../predicates/error.js';
import { badOption } from '../../core/options.js';
import type { Pose } from './types.js';

/** Three columns of a rotation and then a translation, of three numbers each. A plane's motion leaves z alone. */
export type Motion = Float64Array;

/** Where the translation starts in a motion. */
export const TRANSLATION = 9;

/** How far an entry may be from that of a rigid motion. It allows for a few dozen products of 32-bit matrices. */
const SLACK = 1e-5;

/** `name` is that of the option. No pose is the motion that moves nothing. */
export function readPose(pose: Pose | undefined, dimension: number, name: string, motion: Motion): void {
  if (pose === undefined || dimension === 2) {
    for (let at = 0; at < 12; at++) motion[at] = at % 4 === 0 ? 1 : 0;
    if (pose === undefined) return;
  }
  const entries = entriesOf(pose, dimension, name);
  for (let column = 0, at = 0; column <= dimension; column++) {
    const start = column === dimension ? TRANSLATION : 3 * column;
    for (let row = 0; row <= dimension; row++, at++) {
      const entry = entries[at];
      if (!Number.isFinite(entry)) throw badPose(name, `has ${describe(entry)} at index ${at}. Pass finite numbers`);
      if (row < dimension) motion[start + row] = entry;
      else if (Math.abs(column === dimension ? entry - 1 : entry) > SLACK) throw badLastRow(name, entries, dimension);
    }
  }
  checkRotation(motion, name);
}

function entriesOf(pose: Pose, dimension: number, name: string): ArrayLike<number> {
  const count = (dimension + 1) * (dimension + 1);
  const entries = (pose as { elements?: ArrayLike<number> } | null)?.elements ?? (pose as ArrayLike<number> | null);
  if (typeof entries !== 'object' || typeof entries?.length !== 'number') {
    throw badOption(name, pose, `a column-major matrix of ${count} numbers, or an object with those as its elements`);
  }
  if (entries.length === count) return entries;
  throw badPose(name, `has ${entries.length} numbers. In ${dimension}-d, pass a column-major matrix of ${count}`);
}

function checkRotation(m: Motion, name: string): void {
  for (let column = 0; column < 3; column++) {
    const at = 3 * column;
    const square = m[at] * m[at] + m[at + 1] * m[at + 1] + m[at + 2] * m[at + 2];
    if (Math.abs(square - 1) <= 2 * SLACK) continue;
    const scale = `${'xyz'[column]} by ${Number(Math.sqrt(square).toPrecision(7))}`;
    throw badPose(name, `is not rigid: it scales ${scale}. Scale the points before you make their hull`);
  }
  const xy = m[0] * m[3] + m[1] * m[4] + m[2] * m[5];
  const yz = m[3] * m[6] + m[4] * m[7] + m[5] * m[8];
  const zx = m[6] * m[0] + m[7] * m[1] + m[8] * m[2];
  if (Math.abs(xy) > SLACK || Math.abs(yz) > SLACK || Math.abs(zx) > SLACK) {
    throw badPose(name, 'is not rigid: it shears. Shear the points before you make their hull');
  }
  const determinant =
    m[0] * (m[4] * m[8] - m[5] * m[7]) + m[1] * (m[5] * m[6] - m[3] * m[8]) + m[2] * (m[3] * m[7] - m[4] * m[6]);
  if (determinant < 0) throw badPose(name, 'is not rigid: it mirrors. Mirror the points before you make their hull');
}

function badLastRow(name: string, entries: ArrayLike<number>, dimension: number): HullError {
  const row = Array.from(entries).filter((_, at) => at % (dimension + 1) === dimension);
  const fault = `its last row is ${row.join(', ')} and not ${'0, '.repeat(dimension)}1`;
  return badPose(name, `is not rigid: ${fault}. If it is row-major, transpose it`);
}

const badPose = (name: string, fault: string): HullError =>
  new HullError('INVALID_OPTION', `The option ${name} ${fault}.`);
