// The planes of one cell, with its site as the origin. Each is a · z ≤ b, rounded, and exact on demand.
//
// The first six are the low and the high side on each axis: a wall, or the bisector with the site's own image. Every
// other is the bisector with an image at a, where b = (|a|² + the site's weight − the image's) / 2.
import { dot } from '../../../predicates/integer-matrix.js';
import { toDirection } from '../../../predicates/integers.js';
import { NO_SHIFT, periodsOf, type PeriodicFrame } from './frame.js';
import { PLANE_SIZE, work } from './workspace.js';

export const SIDE_COUNT = 6;
/** What is across a wall. */
export const WALL = -1;

/** Where the tails and the weight of the cell's site start in `own`. */
export const TAIL = 3;
export const WEIGHT = 6;

/** A plane's numbers are a, b, the 1-norm n of a, and B, which is b with every term made positive. */
export const OFFSET = 3;
export const NORM = 4;
export const MAGNITUDE = 5;
/** B / n. */
export const DISTANCE = 6;

/**
 * An entry of a has three roundings, and the frame adds 2⁻¹⁰² to its error, which is below 2⁻⁶⁰·n if n is above
 * LEAST_NORM. So a is within 3.1u·n in the 1-norm, and b within 11u·B. Other planes are rounded from the exact ones.
 */
const LEAST_NORM = 2 ** -40;
const MOST_MAGNITUDE = 2 ** 100;

export class CellPlanes {
  /** The cell's site. */
  site = 0;
  count = 0;
  /** The exact planes that have been made so far, with holes for the others. */
  private readonly rows: (bigint[] | undefined)[] = [];

  constructor(readonly frame: PeriodicFrame) {}

  /** Starts a cell with its six sides. On an axis that the sites lack, both are at 0. */
  start(site: number): void {
    const { own, values, across, shifts } = work;
    const { heads, tails, weights, sides, box, dimension } = this.frame;
    this.site = site;
    this.count = SIDE_COUNT;
    own[WEIGHT] = weights[site];
    if (this.rows.length > 0) this.rows.length = 0;
    for (let plane = 0, at = 0; plane < SIDE_COUNT; plane++, at += PLANE_SIZE) {
      const axis = plane >> 1;
      const way = 2 * (plane & 1) - 1;
      const wraps = axis < dimension && box.periodic[axis];
      const head = heads[3 * site + axis];
      const tail = tails[3 * site + axis];
      own[axis] = head;
      own[TAIL + axis] = tail;
      const offset = wraps ? sides[axis] / 2 : way < 0 ? head + tail : sides[axis] - head + (sides[3 + axis] - tail);
      values[at + axis] = way;
      values[at + OFFSET] = offset;
      values[at + NORM] = 1;
      values[at + MAGNITUDE] = values[at + DISTANCE] = Math.abs(offset) + LEAST_NORM;
      across[plane] = wraps ? site : WALL;
      shifts[plane] = wraps ? NO_SHIFT + way * (1 << (2 * axis)) : NO_SHIFT;
    }
  }

  /** Puts the bisector with an image after the last plane. It stays only if `count` is then raised. */
  propose(other: number, shift: number): void {
    const { own, values } = work;
    const { count } = this;
    const { heads, tails, weights } = this.frame;
    const to = (3 * other) | 0;
    let x = heads[to] - own[0] + (tails[to] - own[TAIL]);
    let y = heads[(to + 1) | 0] - own[1] + (tails[(to + 1) | 0] - own[TAIL + 1]);
    let z = heads[(to + 2) | 0] - own[2] + (tails[(to + 2) | 0] - own[TAIL + 2]);
    if (shift !== NO_SHIFT) {
      x = this.shiftedDifference(other, shift, 0);
      y = this.shiftedDifference(other, shift, 1);
      z = this.shiftedDifference(other, shift, 2);
    }
    const square = x * x + y * y + z * z;
    const excess = own[WEIGHT] - weights[other];
    const norm = Math.abs(x) + Math.abs(y) + Math.abs(z);
    const magnitude = (square + Math.abs(excess)) / 2;
    const at = count * PLANE_SIZE;
    values[at] = x;
    values[at | 1] = y;
    values[at | 2] = z;
    values[at | OFFSET] = (square + excess) / 2;
    values[at | NORM] = norm;
    values[at | MAGNITUDE] = magnitude;
    work.across[count] = other;
    work.shifts[count] = shift;
    work.isRescaled[count] = 0;
    if (count < this.rows.length) this.rows[count] = undefined;
    if (!(norm > LEAST_NORM && magnitude < MOST_MAGNITUDE)) this.roundExact(count);
  }

  /** Keeps the proposed plane. */
  accept(): void {
    const at = this.count++ * PLANE_SIZE;
    work.values[at | DISTANCE] = work.values[at | MAGNITUDE] / work.values[at | NORM];
  }

  /** A positive multiple of (a, −b), for points in the unit of the whole sites. */
  exact(plane: number): bigint[] {
    return (this.rows[plane] ??= plane < SIDE_COUNT ? this.exactSide(plane) : this.exactBisector(plane));
  }

  /** The period goes first to the coordinate that is near it if the two are close, so that their sum is then exact. */
  private shiftedDifference(other: number, shift: number, axis: number): number {
    const { heads, tails, sides } = this.frame;
    const periods = periodsOf(shift, axis);
    const from = 3 * this.site + axis;
    const to = 3 * other + axis;
    const period = periods * sides[axis];
    const head = periods > 0 ? heads[to] + (period - heads[from]) : heads[to] + period - heads[from];
    return head + (tails[to] - tails[from] + periods * sides[3 + axis]);
  }

  private exactSide(plane: number): bigint[] {
    const { whole, indexOf } = this.frame;
    const axis = plane >> 1;
    const isHigh = (plane & 1) === 1;
    const place = whole.at(indexOf[this.site]).place[axis];
    const row = [0n, 0n, 0n, 0n];
    row[axis] = isHigh ? 2n : -2n;
    row[3] = work.across[plane] === WALL ? -2n * (isHigh ? whole.sides[axis] - place : place) : -whole.sides[axis];
    return row;
  }

  private exactBisector(plane: number): bigint[] {
    const { whole, indexOf } = this.frame;
    const own = whole.at(indexOf[this.site]);
    const other = whole.at(indexOf[work.across[plane]]);
    const edge: bigint[] = [];
    for (let axis = 0; axis < 3; axis++) {
      const periods = periodsOf(work.shifts[plane], axis);
      const difference = other.place[axis] - own.place[axis];
      edge.push(periods === 0 ? difference : difference + BigInt(periods) * whole.sides[axis]);
    }
    return [2n * edge[0], 2n * edge[1], 2n * edge[2], other.weight - own.weight - dot(edge, edge)];
  }

  private roundExact(plane: number): void {
    const { unit, whole } = this.frame;
    const row = this.exact(plane).map((entry, k) => (k < 3 ? entry << BigInt(unit - whole.exponent) : -entry));
    const [x, y, z, offset] = toDirection(row).direction;
    work.values.set([x, y, z, offset, Math.abs(x) + Math.abs(y) + Math.abs(z), Math.abs(offset)], plane * PLANE_SIZE);
    work.isRescaled[plane] = 1;
  }
}
