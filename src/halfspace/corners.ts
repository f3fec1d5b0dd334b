// Computes the coordinates of an intersection's vertices from the rows that meet there.
import { conversionError, DoubleDoubleSum, sumError } from '../../predicates/double-double.js';
import { Elimination } from '../../predicates/elimination.js';
import { powerOfTwo, ROUNDOFF, timesPowerOfTwo, UNDERFLOW } from '../../predicates/float.js';
import { bitLength, oddRoundedQuotient, toIntegers } from '../../predicates/integers.js';
import { exactRay } from './ray-table.js';
import type { PlacedRows } from './rows.js';

/**
 * Constructed points. Each coordinate is the double nearest to the true one, so a point comes out the same from
 * whatever rows it is made. Tails keep differences accurate where points are close together and far from the origin.
 */
export class Corners {
  readonly coordinates: Float64Array;
  readonly tails: Float64Array;
  /** For each point, a bound on the error of a coordinate plus its tail. */
  readonly errors: Float64Array;

  constructor(
    readonly count: number,
    readonly dimension: number,
  ) {
    const length = count * dimension;
    this.coordinates = new Float64Array(length);
    this.tails = new Float64Array(length);
    this.errors = new Float64Array(count);
  }

  /** One coordinate of `to − from`, within three roundings and the errors of both. */
  difference(to: number, from: number, axis: number): number {
    const { coordinates, tails, dimension } = this;
    const i = to * dimension + axis;
    const j = from * dimension + axis;
    return coordinates[i] - coordinates[j] + (tails[i] - tails[j]);
  }

  /** Sets a point to where `dimension` independent rows meet. */
  solve(point: number, rows: PlacedRows, basis: ArrayLike<number>): void {
    if (!this.refine(point, rows, basis)) this.setExact(point, rows, exactRay(rows, basis, 0));
  }

  /** Sets a point from its homogeneous coordinates in the rows' frame. */
  setExact(point: number, { origin, unit }: Pick<PlacedRows, 'origin' | 'unit'>, ray: bigint[]): void {
    const { dimension } = this;
    const start = toIntegers(origin);
    const exponent = Math.min(start.exponent, unit);
    let largest = 0;
    for (let k = 0; k < dimension; k++) {
      const numerator =
        ((start.integers[k] * ray[dimension]) << BigInt(start.exponent - exponent)) +
        (ray[k] << BigInt(unit - exponent));
      this.divide(point * dimension + k, numerator, ray[dimension], exponent);
      largest = Math.max(largest, Math.abs(this.coordinates[point * dimension + k]));
    }
    this.errors[point] = 2 ** -103 * largest + 2 * Number.MIN_VALUE;
  }

  private divide(at: number, numerator: bigint, denominator: bigint, exponent: number): void {
    const shift = 120 + bitLength(denominator) - bitLength(numerator);
    const quotient = oddRoundedQuotient(numerator, denominator, shift);
    this.coordinates[at] = nearestDouble(quotient, exponent - shift) + 0;
    this.tails[at] = timesPowerOfTwo(conversionError(quotient), exponent - shift);
  }

  /**
   * One step of iterative refinement; false if that leaves a rounding open. Solving for the correction c is off by at
   * most 5ε·‖c‖, where ε is the elimination's `errorBound`. A residual is within 2⁻⁸⁸·|A||z|, which the inverse
   * enlarges by at most ε / 2u.
   */
  refine(point: number, rows: PlacedRows, basis: ArrayLike<number>): boolean {
    const { dimension, coordinates, tails } = this;
    const { head, width, origin, unit } = rows;
    const { elimination, right, guess, correction, factored } = factorNormals(rows, basis);
    if (Math.abs(unit) > 900 || !factored) return false;
    for (let i = 0; i < dimension; i++) right[i] = -head[basis[i] * width + dimension];
    elimination.solve(right, guess);
    for (let i = 0; i < dimension; i++) right[i] = -residual(rows, basis[i], guess);
    elimination.solve(right, correction);

    let spread = 0;
    for (let k = 0; k < dimension; k++) {
      spread = Math.max(spread, 8 * Math.abs(correction[k]) + 2 ** -35 * Math.abs(guess[k]));
    }
    const scale = powerOfTwo(unit);
    const solved = elimination.errorBound * (spread + 2 ** -60) * scale + UNDERFLOW;
    let worst = 0;
    for (let k = 0, at = point * dimension; k < dimension; k++, at++) {
      const sum = origin[k] + guess[k] * scale;
      const rest = sumError(origin[k], guess[k] * scale) + correction[k] * scale;
      const error = solved + 4 * ROUNDOFF * Math.abs(rest);
      coordinates[at] = sum + (rest - error);
      if (coordinates[at] !== sum + (rest + error)) return false;
      tails[at] = sumError(sum, rest);
      worst = Math.max(worst, error + 2 * ROUNDOFF * Math.abs(tails[at]));
    }
    this.errors[point] = worst;
    return true;
  }
}

/** The double nearest to mantissa · 2^exponent. The mantissa is 0, or has over 53 bits. */
function nearestDouble(mantissa: bigint, exponent: number): number {
  const rounded = timesPowerOfTwo(Number(mantissa), exponent);
  if (mantissa === 0n || Math.abs(rounded) > 2 ** -1022) return rounded;
  // A subnormal number has fewer bits, so the scaling rounded it a second time. This rounds once, with ties to even.
  const dropped = BigInt(-1074 - exponent);
  const isOdd = (mantissa >> dropped) & 1n;
  const belowHalf = (1n << (dropped - 1n)) - 1n;
  return Number((mantissa + belowHalf + isOdd) >> dropped) * Number.MIN_VALUE;
}

const rowSum = /* @__PURE__ */ new DoubleDoubleSum();

/** A row's value at a point, in twice the precision. */
function residual({ head, tail, width }: PlacedRows, row: number, point: Float64Array): number {
  const at = row * width;
  rowSum.reset(head[at + width - 1], tail ? tail[at + width - 1] : 0);
  for (let k = 0; k < width - 1; k++) {
    rowSum.addProduct(head[at + k], point[k], 0);
    if (tail) rowSum.low += tail[at + k] * point[k];
  }
  return rowSum.rounded;
}

class FactoredNormals {
  readonly elimination: Elimination;
  readonly right: Float64Array;
  readonly guess: Float64Array;
  readonly correction: Float64Array;
  factored = false;

  constructor(dimension: number) {
    this.elimination = new Elimination(dimension, dimension + 1);
    this.right = new Float64Array(dimension);
    this.guess = new Float64Array(dimension + 1);
    this.correction = new Float64Array(dimension + 1);
  }
}

const workspaces: FactoredNormals[] = [];

/**
 * Factors the normals of `width − 1` rows, in a workspace that lasts until the next call. If the rows are fewer, the
 * flat vectors `others` make up the number.
 */
export function factorNormals(
  { head, width }: PlacedRows,
  basis: ArrayLike<number>,
  others?: Float64Array,
): FactoredNormals {
  const work = (workspaces[width] ??= new FactoredNormals(width - 1));
  const { matrix } = work.elimination;
  for (let i = 0; i < width - 1; i++) {
    const from = others && i >= basis.length ? others : head;
    const at = from === head ? basis[i] * width : (i - basis.length) * (width - 1);
    for (let k = 0; k < width - 1; k++) matrix[i * width + k] = from[at + k];
    matrix[(i + 1) * width - 1] = 0;
  }
  work.factored = work.elimination.factor(1);
  return work;
}
