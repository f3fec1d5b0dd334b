// Reads and checks the option `bounds`.
import { describe, HullError } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { badOption } from '../core/options.js';
import type { PointObject } from '../points/source.js';

export interface Bounds {
  readonly min: Float64Array;
  readonly max: Float64Array;
}

const refusal = (message: string): HullError => new HullError('INVALID_OPTION', message);

/** A checked copy of the option `bounds`. */
export function readBounds(bounds: unknown): Bounds | null {
  if (bounds === undefined) return null;
  if (typeof bounds !== 'object' || bounds === null || isList(bounds)) {
    throw badOption('bounds', bounds, 'two corners of a box, as in { min: [0, 0], max: [1, 1] }');
  }
  const { min: low, max: high } = bounds as Record<string, unknown>;
  const [min, max] = [readCorner(low, 'bounds.min'), readCorner(high, 'bounds.max')];
  if (min.length !== max.length) {
    throw refusal(
      `bounds.min has ${min.length} coordinates, and bounds.max ${max.length}. Give each one for each axis.`,
    );
  }
  const axis = min.findIndex((value, k) => value >= max[k]);
  if (axis < 0) return { min, max };
  throw refusal(
    `The bounds are ${min[axis] > max[axis] ? 'inverted' : 'flat'} on axis ${axis}: min is ${min[axis]} and max is ` +
      `${max[axis]}. Give a min below the max on every axis.`,
  );
}

export function checkBoundsDimension(bounds: Bounds | null, dimension: number): void {
  if (!bounds || bounds.min.length === dimension) return;
  throw refusal(
    `The bounds are ${bounds.min.length}-d, but the points are ${dimension}-d. Give a range for each axis.`,
  );
}

function readCorner(corner: unknown, name: string): Float64Array {
  if (typeof corner !== 'object' || corner === null) throw badOption(name, corner, 'a point');
  const { x, y, z } = corner as PointObject;
  const values = isList(corner) ? Array.from(corner) : z === undefined ? [x, y] : [x, y, z];
  const axis = values.findIndex((value) => !Number.isFinite(value));
  if (axis < 0) return Float64Array.from(values as number[], (value) => value + 0);
  throw refusal(`Coordinate ${axis} of ${name} is ${describe(values[axis])}. Give it a finite number.`);
}
