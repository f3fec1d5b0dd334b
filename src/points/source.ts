// Checks the caller's points, in any of the shapes that are accepted, and reads them as flat coordinates.
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { finiteCoordinate, isList } from '../../predicates/tuples.js';
import { checkDimension, checkOptionNames, MAX_DIMENSION } from '../core/options.js';

export interface PointObject {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

export type Point = ArrayLike<number> | PointObject;

/** Tuples, `{x, y}` or `{x, y, z}` objects, or flat coordinates with the option `dimension`. */
export type Points = readonly Point[] | ArrayLike<number>;

/** The dimension of a result whose input is empty, unless the caller gives one. */
export const DEFAULT_DIMENSION = 3;

/** The caller's points, in whatever shape they came, to be read a block at a time without a copy of the whole. */
export interface PointSource {
  readonly count: number;
  readonly dimension: number;
  /** The caller's own array, if it is a Float64Array. It must not be written to or kept. */
  readonly direct: Float64Array | null;
  /**
   * Copies points from `first` on to `into[at]`. Shapes and types are checked; finiteness may be left to the reader.
   */
  read(first: number, count: number, into: Float64Array, at: number): void;
}

/** `likelyDimension` is the one to suggest for flat coordinates that come without any. */
export function openPoints(points: Points, dimension: number | undefined, likelyDimension = 3): PointSource {
  if (!isList(points)) {
    const shapes = 'an array of tuples, an array of {x, y, z} objects, or flat coordinates with the option dimension';
    const hint =
      typeof points === 'object' && points !== null ? ' Put one point in [ ], and spread a Set into one.' : '';
    throw invalidInput(`The points are ${describe(points)}. Pass ${shapes}.${hint}`);
  }
  if (points.length === 0) return new FlatSource([], dimension ?? DEFAULT_DIMENSION);
  const first: unknown = points[0];
  if (typeof first === 'object' && first !== null) return new RowSource(points, dimension ?? rowDimension(first));
  finiteCoordinate(first, 0, 0);
  if (dimension === undefined) {
    throw new HullError(
      'INVALID_OPTION',
      `Flat coordinates need the option dimension, as in { dimension: ${likelyDimension} }.`,
    );
  }
  if (points.length % dimension !== 0) {
    throw invalidInput(
      `${points.length} coordinates are not a whole number of ${dimension}-d points. Check the option dimension.`,
    );
  }
  return new FlatSource(points, dimension);
}

/**
 * For the calls that work only in the plane, where flat coordinates need no dimension. The caller checks that it is 2.
 */
export function openPlanePoints(points: Points, dimension: number | undefined): PointSource {
  const isFlat = isList(points) && typeof points[0] === 'number';
  return openPoints(points, dimension ?? (isFlat ? 2 : undefined));
}

/** One point, such as a query, checked against the dimension. */
export function readPoint(point: Point, dimension: number, into: Float64Array): void {
  readRow(point, 0, dimension, into, 0);
}

export interface DimensionOptions {
  /** The number of coordinates of a point, 1 to 32. Needed only for flat input. */
  readonly dimension?: number;
}

export function openWithDimension(points: Points, options: DimensionOptions): PointSource {
  checkOptionNames(options, ['dimension']);
  checkDimension(options.dimension);
  return openPoints(points, options.dimension);
}

export class FlatSource implements PointSource {
  readonly count: number;
  readonly dimension: number;
  readonly direct: Float64Array | null;
  private readonly values: ArrayLike<unknown>;

  constructor(values: ArrayLike<unknown>, dimension: number) {
    this.count = values.length / dimension;
    this.dimension = dimension;
    this.direct = values instanceof Float64Array ? values : null;
    this.values = values;
  }

  read(first: number, count: number, into: Float64Array, at: number): void {
    const { values, dimension } = this;
    const start = first * dimension;
    const length = count * dimension;
    if (count > 1 && ArrayBuffer.isView(values)) {
      into.set((values as Float32Array).subarray(start, start + length), at);
    } else {
      for (let i = 0; i < length; i++) {
        const value = values[start + i];
        into[at + i] =
          typeof value === 'number' ? value : finiteCoordinate(value, first + Math.floor(i / dimension), i % dimension);
      }
    }
  }
}

class RowSource implements PointSource {
  readonly count: number;
  readonly dimension: number;
  readonly direct = null;
  private readonly rows: ArrayLike<unknown>;

  constructor(rows: ArrayLike<unknown>, dimension: number) {
    this.count = rows.length;
    this.dimension = dimension;
    this.rows = rows;
  }

  read(first: number, count: number, into: Float64Array, at: number): void {
    const { rows, dimension } = this;
    for (let i = first; i < first + count; i++, at += dimension) {
      if (!copyPlainRow(rows[i], dimension, into, at)) readRow(rows[i], i, dimension, into, at);
    }
  }
}

/** The usual rows, with no call that would box their numbers. False for any other, and for all that are faulty. */
function copyPlainRow(row: unknown, dimension: number, into: Float64Array, at: number): boolean {
  if (Array.isArray(row)) {
    for (let k = 0; k < dimension; k++) {
      const value: unknown = row[k];
      if (typeof value !== 'number') return false;
      into[at + k] = value;
    }
    return row.length === dimension;
  }
  if (dimension !== 3 || typeof row !== 'object' || row === null) return false;
  const { x, y, z } = row as Partial<PointObject>;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') return false;
  into[at] = x;
  into[at + 1] = y;
  into[at + 2] = z;
  return true;
}

export function rowDimension(row: unknown): number {
  if (!isList(row)) return (row as Partial<PointObject> | null)?.z === undefined ? 2 : 3;
  if (row.length >= 1 && row.length <= MAX_DIMENSION) return row.length;
  throw invalidInput(`Point 0 has ${row.length} coordinates. Use 1 to ${MAX_DIMENSION}.`);
}

function readRow(row: unknown, index: number, dimension: number, into: Float64Array, at: number): void {
  if (isList(row)) {
    if (row.length !== dimension) throw raggedPoint(index, row.length, dimension);
    for (let k = 0; k < dimension; k++) into[at + k] = finiteCoordinate(row[k], index, k);
  } else if (typeof row === 'object' && row !== null && 'x' in row) {
    const { x, y, z } = row as PointObject;
    const length = z === undefined ? 2 : 3;
    if (length !== dimension) throw raggedPoint(index, length, dimension);
    into[at] = finiteCoordinate(x, index, 0);
    into[at + 1] = finiteCoordinate(y, index, 1);
    if (length === 3) into[at + 2] = finiteCoordinate(z, index, 2);
  } else {
    throw invalidInput(
      `Point ${index} is ${describe(row)}. Give it as an array of numbers, or with the members x, y and perhaps z.`,
    );
  }
}

export function raggedPoint(index: number, length: number, dimension: number): HullError {
  return invalidInput(
    `Point ${index} has ${length} coordinates, but the dimension is ${dimension}. Give every point ${dimension}.`,
  );
}
