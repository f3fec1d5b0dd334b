// The halfspaces of one cell, with its site p as the origin: the walls of the box, low and then high, a row for each
// other site q, and the row at infinity. With a = q − p, q's row is a · z − (|a|² − (weight of q − weight of p)) / 2.
import { conversionError, differenceError, DoubleDoubleSum } from '../../predicates/double-double.js';
import { exponentAbove, powerOfTwo, timesPowerOfTwo } from '../../predicates/float.js';
import { dot, negated } from '../../predicates/integer-matrix.js';
import { bitLength, toIntegers, type Scaled } from '../../predicates/integers.js';
import { withRoom } from '../core/arrays.js';
import { inUnit, type PlacedRows } from '../halfspace/rows.js';
import type { Bounds } from './bounds.js';
import type { Sites } from './sites.js';

/** A row is made exactly if its exponents are beyond RANGE, or its offset is less than CANCELLED times its terms. */
const RANGE = 900;
const CANCELLED = 2 ** -6;

const sum = /* @__PURE__ */ new DoubleDoubleSum();

export class Bisectors implements PlacedRows {
  readonly width: number;
  readonly wallCount: number;
  readonly origin: Float64Array;
  count = 0;
  unit = 0;
  head: Float64Array = new Float64Array(0);
  tail: Float64Array = new Float64Array(0);

  private site = 0;
  private others: ArrayLike<number> = [];
  /** For each row, the power of two by which it was scaled. */
  private readonly shifts: number[] = [];
  /** The exact rows that have been made so far, with holes for the others. */
  private exactRows: Scaled[] = [];

  constructor(
    private readonly sites: Sites,
    private readonly bounds: Bounds | null,
  ) {
    this.width = sites.dimension + 1;
    this.wallCount = bounds ? 2 * sites.dimension : 0;
    this.origin = new Float64Array(sites.dimension);
  }

  /** Replaces the rows. */
  load(site: number, others: ArrayLike<number>): this {
    const { points, dimension } = this.sites;
    const { width, wallCount, bounds } = this;
    this.site = site;
    this.others = others;
    this.count = wallCount + others.length + 1;
    if (this.exactRows.length > 0) this.exactRows = [];
    this.head = withRoom(this.head, this.count * width);
    this.tail = withRoom(this.tail, this.count * width);
    for (let k = 0; k < dimension; k++) this.origin[k] = points[site * dimension + k];
    let reach = others.length > 0 ? 0 : bounds ? bounds.max[0] - bounds.min[0] : 1;
    for (let i = 0; i < others.length; i++) reach = Math.max(reach, this.distanceTo(others[i]));
    this.unit = exponentAbove(reach);

    const inRange = Math.abs(this.unit) < RANGE;
    for (let row = 0; row < this.count - 1; row++) {
      const made = inRange && (bounds && row < wallCount ? this.makeWall(row, bounds) : this.makeBisector(row));
      if (!made) this.roundExactRow(row);
    }
    this.clearRow(this.count - 1);
    this.head[this.count * width - 1] = -1;
    return this;
  }

  /** The site across a row; −1 for a wall. */
  neighborAt(row: number): number {
    return row < this.wallCount ? -1 : this.others[row - this.wallCount];
  }

  exact(row: number): Scaled {
    if (!this.exactRows[row]) {
      const { integers, exponent } = this.unscaled(row);
      this.exactRows[row] = { integers, exponent: exponent + this.shifts[row] };
    }
    return this.exactRows[row];
  }

  private distanceTo(other: number): number {
    const { points, dimension } = this.sites;
    let most = 0;
    for (let k = 0; k < dimension; k++) most = Math.max(most, Math.abs(points[other * dimension + k] - this.origin[k]));
    return most;
  }

  private clearRow(row: number): void {
    for (let at = row * this.width; at < (row + 1) * this.width; at++) this.head[at] = this.tail[at] = 0;
    this.shifts[row] = 0;
  }

  private makeWall(row: number, { min, max }: Bounds): boolean {
    const axis = row % min.length;
    const from = row < min.length ? this.origin[axis] : max[axis];
    const to = row < min.length ? min[axis] : this.origin[axis];
    this.clearRow(row);
    this.head[row * this.width + axis] = row < min.length ? -1 : 1;
    return this.setOffset(row, to - from, differenceError(to, from), powerOfTwo(-this.unit));
  }

  private makeBisector(row: number): boolean {
    const { points, dimension, weights, furthest } = this.sites;
    const { head, tail, origin } = this;
    const other = this.neighborAt(row);
    const shift = -exponentAbove(this.distanceTo(other));
    if (shift > RANGE) return false;
    const scale = furthest ? -powerOfTwo(shift) : powerOfTwo(shift);
    sum.reset(0, 0);
    for (let k = 0, at = row * this.width; k < dimension; k++, at++) {
      const end = points[other * dimension + k];
      head[at] = (end - origin[k]) * scale;
      tail[at] = differenceError(end, origin[k]) * scale;
      sum.addProduct(head[at], head[at], 2 * head[at] * tail[at]);
    }
    if (weights) {
      const term = (weights[this.site] - weights[other]) * scale * scale;
      if (!(Math.abs(sum.high + term) > CANCELLED * sum.high)) return false;
      sum.add(term, differenceError(weights[this.site], weights[other]) * scale * scale);
    }
    this.shifts[row] = shift;
    const factor = timesPowerOfTwo(furthest ? 0.5 : -0.5, -shift - this.unit);
    return Math.abs(factor) > 2 ** -RANGE && this.setOffset(row, sum.rounded, sum.remainder, factor);
  }

  /** Completes a row, and shrinks it if its offset is over 1. False on overflow. */
  private setOffset(row: number, offset: number, rest: number, factor: number): boolean {
    const { head, tail, width } = this;
    const last = (row + 1) * width - 1;
    head[last] = offset * factor;
    tail[last] = rest * factor;
    if (!Number.isFinite(head[last] + tail[last])) return false;
    if (Math.abs(head[last]) <= 1) return true;
    const shift = -exponentAbove(head[last]);
    const scale = powerOfTwo(shift);
    for (let at = row * width; at <= last; at++) {
      head[at] *= scale;
      tail[at] *= scale;
    }
    this.shifts[row] += shift;
    return true;
  }

  private roundExactRow(row: number): void {
    const { integers, exponent } = this.unscaled(row);
    const length = Math.max(...integers.map(bitLength));
    this.shifts[row] = -length - exponent;
    this.exactRows[row] = { integers, exponent: -length };
    integers.forEach((entry, k) => {
      const dropped = Math.max(0, bitLength(entry) - 120);
      const top = entry >> BigInt(dropped);
      this.head[row * this.width + k] = timesPowerOfTwo(Number(top), dropped - length);
      this.tail[row * this.width + k] = timesPowerOfTwo(conversionError(top), dropped - length);
    });
  }

  private unscaled(row: number): Scaled {
    const { points, dimension, weights, furthest } = this.sites;
    const { bounds, origin, site } = this;
    if (row === this.count - 1) return toIntegers(this.head.subarray(row * this.width, (row + 1) * this.width));
    if (bounds && row < this.wallCount) {
      const axis = row % dimension;
      const side = row < dimension ? -1n : 1n;
      const { integers, exponent } = toIntegers([1, origin[axis], (side < 0n ? bounds.min : bounds.max)[axis]]);
      const normal = Array.from(origin, (_, k) => (k === axis ? side * integers[0] : 0n));
      return inUnit({ integers: [...normal, side * (integers[1] - integers[2])], exponent }, this.unit);
    }
    const other = this.neighborAt(row);
    const both: number[] = [];
    for (let k = 0; k < dimension; k++) both.push(origin[k], points[other * dimension + k]);
    const ends = toIntegers(both);
    const edge: bigint[] = [];
    for (let k = 0; k < dimension; k++) edge.push(ends.integers[2 * k + 1] - ends.integers[2 * k]);
    const powers = weights && toIntegers([weights[site], weights[other]]);
    // The exponent of the offset before it is halved, and that of the whole row.
    const low = Math.min(2 * ends.exponent, powers?.exponent ?? Infinity);
    const exponent = Math.min(ends.exponent, low - 1 - this.unit);
    let offset = dot(edge, edge) << BigInt(2 * ends.exponent - low);
    if (powers) offset += (powers.integers[0] - powers.integers[1]) << BigInt(powers.exponent - low);
    const shift = BigInt(ends.exponent - exponent);
    const integers = edge.map((entry) => entry << shift);
    integers.push(-offset << BigInt(low - 1 - this.unit - exponent));
    return { integers: furthest ? negated(integers) : integers, exponent };
  }
}
