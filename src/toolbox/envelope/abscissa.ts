// Exact places on the x-axis and their order, including those where two segments cross.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { absolute, toIntegers } from '../../../predicates/integers.js';
import { ORIENT2D_ERROR } from '../../../predicates/orient2d.js';

/** A place on the x-axis, held exactly: a double, perhaps infinite, or where two segments cross. */
export type Abscissa = number | Crossing;

/** The number x / weight · 2^exponent, with a positive weight. */
interface Fraction {
  readonly x: bigint;
  readonly weight: bigint;
  readonly exponent: number;
}

/** The point at which two segments cross, strictly within both. Its x is from `low` to `high`. */
export class Crossing {
  readonly low: number;
  readonly high: number;
  readonly first: number;
  readonly second: number;
  private fraction: Fraction | undefined;

  /** The crossing divides the first segment as the areas that its ends span with the second. */
  constructor(
    private readonly ends: Float64Array,
    s: number,
    t: number,
  ) {
    this.first = Math.min(s, t);
    this.second = Math.max(s, t);
    const a = 4 * this.first;
    const c = 4 * this.second;
    const run = ends[c + 2] - ends[c];
    const rise = ends[c + 3] - ends[c + 1];
    let total = 0;
    let area = 0;
    let error = 0;
    for (let end = a + 2; end >= a; end -= 2) {
      const left = run * (ends[end + 1] - ends[c + 1]);
      const right = rise * (ends[end] - ends[c]);
      area = Math.abs(left - right);
      total += area;
      error += ORIENT2D_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
    }
    const width = ends[a + 2] - ends[a];
    const x = ends[a] + width * (area / total);
    // The areas move the share by at most error / total. It has four roundings more, and x and its bounds one each.
    const margin = width * (error / total + 6 * ROUNDOFF) + 3 * ROUNDOFF * Math.abs(x) + UNDERFLOW;
    const isBounded = margin < Infinity && total < Infinity;
    this.low = Math.max(ends[a], ends[c], isBounded ? x - margin : -Infinity);
    this.high = Math.min(ends[a + 2], ends[c + 2], isBounded ? x + margin : Infinity);
  }

  get exact(): Fraction {
    if (this.fraction) return this.fraction;
    const { ends, first, second } = this;
    const values = [...ends.subarray(4 * first, 4 * first + 4), ...ends.subarray(4 * second, 4 * second + 4)];
    const { integers, exponent } = toIntegers(values);
    const [ax, ay, bx, by, cx, cy, dx, dy] = integers;
    const atA = absolute((dx - cx) * (ay - cy) - (dy - cy) * (ax - cx));
    const atB = absolute((dx - cx) * (by - cy) - (dy - cy) * (bx - cx));
    return (this.fraction = { x: ax * atB + bx * atA, weight: atA + atB, exponent });
  }
}

const lowOf = (x: Abscissa): number => (typeof x === 'number' ? x : x.low);
const highOf = (x: Abscissa): number => (typeof x === 'number' ? x : x.high);

/** The exact sign of a − b. */
export function compare(a: Abscissa, b: Abscissa): Sign {
  if (a === b) return 0;
  if (highOf(a) < lowOf(b)) return -1;
  if (lowOf(a) > highOf(b)) return 1;
  if (typeof a !== 'number' && typeof b !== 'number' && a.first === b.first && a.second === b.second) return 0;
  const [p, q] = [exactOf(a), exactOf(b)];
  const shared = Math.min(p.exponent, q.exponent);
  return signOf(((p.x * q.weight) << BigInt(p.exponent - shared)) - ((q.x * p.weight) << BigInt(q.exponent - shared)));
}

export function exactOf(x: Abscissa): Fraction {
  if (typeof x !== 'number') return x.exact;
  const { integers, exponent } = toIntegers([x]);
  return { x: integers[0], weight: 1n, exponent };
}
