// Reads and checks the options `bounds` and `periodic`.
import { describe, HullError } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { badOption } from '../core/options.js';
import type { PointObject } from '../points/source.js';
import type { VoronoiOptions } from './types.js';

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

/** For each axis whether it wraps around, or null if none does. */
export function readPeriodic({ periodic = false, bounds, furthest, clip }: VoronoiOptions): boolean[] | null {
  if (periodic === false) return null;
  if (
    periodic !== true &&
    !(Array.isArray(periodic) && Array.from(periodic).every((flag) => typeof flag === 'boolean'))
  ) {
    throw badOption('periodic', periodic, 'true, false, or a list with one of those for each axis');
  }
  if (furthest) throw refusal('No site is the furthest in a periodic box. Leave out periodic or furthest.');
  if (clip !== undefined) throw refusal('Periodic cells cannot be cut to an outline. Leave out periodic or clip.');
  const box = readBounds(bounds);
  if (!box) throw refusal('The option periodic needs a box. Give bounds too, as in { min: [0, 0], max: [1, 1] }.');
  const flags = periodic === true ? Array.from(box.min, () => true) : [...periodic];
  if (flags.length !== box.min.length) {
    throw refusal(
      `The list periodic has a length of ${flags.length}, but the bounds are ${box.min.length}-d. Give one for each axis.`,
    );
  }
  return flags.includes(true) ? flags : null;
}

function readCorner(corner: unknown, name: string): Float64Array {
  if (typeof corner !== 'object' || corner === null) throw badOption(name, corner, 'a point');
  const { x, y, z } = corner as PointObject;
  const values = isList(corner) ? Array.from(corner) : z === undefined ? [x, y] : [x, y, z];
  const axis = values.findIndex((value) => !Number.isFinite(value));
  if (axis < 0) return Float64Array.from(values as number[], (value) => value + 0);
  throw refusal(`Coordinate ${axis} of ${name} is ${describe(values[axis])}. Give it a finite number.`);
}
