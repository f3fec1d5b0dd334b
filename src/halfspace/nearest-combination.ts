// Finds the non-negative combination of rows that is nearest to a vector, in floating point: Lawson and Hanson's
// non-negative least squares. Merged mode uses it to ask what holds within round-off, which exact pivots cannot tell.
import { addMultiple, dot, dotAt, norm, normalize, rejectFrom } from '../points/vectors.js';

export interface Combination {
  /** Independent rows, and their positive weights. */
  readonly support: number[];
  readonly weights: number[];
  /** The length of the target less the combination. */
  readonly distance: number;
}

/** A row whose product with the residual is less than this leans toward it only by round-off. */
const LEAST_GAIN = 2 ** -50;
/** It usually takes one or two steps for each dimension. */
const MOST_STEPS = 20;

/**
 * Combines some of a table's rows, which are about 1 long at most. It ends early once it is within `near` of the
 * target. Null if round-off keeps it from ending.
 */
export function nearestCombination(
  table: Float64Array,
  some: Iterable<number>,
  target: Float64Array,
  near: number,
): Combination | null {
  const width = target.length;
  const fit = new ActiveSet(table, target);
  let weights: number[] = [];
  for (let step = 0; step < MOST_STEPS * width; step++) {
    const residual = rejectFrom(target.slice(), fit.units);
    const distance = norm(residual);
    let entering = -1;
    let greatest = LEAST_GAIN;
    for (const row of distance > near ? some : []) {
      const gain = dotAt(table, row * width, residual, 0, width);
      if (!(gain > greatest)) continue;
      greatest = gain;
      entering = row;
    }
    if (entering < 0) return { support: fit.rows, weights, distance };
    fit.add(entering);
    weights = moveToward(fit, [...weights, 0]);
  }
  return null;
}

/** Moves weights toward the least-squares ones, and drops each row whose weight reaches 0 on the way. */
function moveToward(fit: ActiveSet, start: number[]): number[] {
  for (let weights = start; ;) {
    const best = fit.solve();
    const shares = best.map((weight, i) => (weight > 0 ? Infinity : weights[i] / (weights[i] - weight) || 0));
    const share = Math.min(...shares);
    if (share === Infinity) return best;
    const leaving = shares.indexOf(share);
    weights = weights.map((weight, i) => weight + share * (best[i] - weight)).toSpliced(leaving, 1);
    fit.remove(leaving);
  }
}

/** The least-squares weights of some independent rows, through their orthonormal basis. */
class ActiveSet {
  readonly rows: number[] = [];
  readonly units: Float64Array[] = [];

  constructor(
    private readonly table: Float64Array,
    private readonly target: Float64Array,
  ) {}

  add(row: number): void {
    const width = this.target.length;
    this.rows.push(row);
    this.units.push(normalize(rejectFrom(this.table.slice(row * width, (row + 1) * width), this.units)));
  }

  remove(position: number): void {
    this.units.length = position;
    for (const row of this.rows.splice(position).slice(1)) this.add(row);
  }

  /** Each unit is orthogonal to the rows before its own, so the last weight is found first. */
  solve(): number[] {
    const { table, rows, units } = this;
    const rest = this.target.slice();
    const weights = rows.map(() => 0);
    for (let i = rows.length - 1; i >= 0; i--) {
      const at = rows[i] * rest.length;
      weights[i] = dot(rest, units[i]) / dotAt(table, at, units[i], 0, rest.length);
      addMultiple(rest, -weights[i], table, at);
    }
    return weights;
  }
}
