// Planes with exact BigInt normals, for the side tests that floating point leaves open.
import { powerOfTwo, ROUNDOFF, UNDERFLOW } from './float.js';
import { cofactors } from './integer-matrix.js';
import { edgeVectors, toDirection, toDouble, toIntegers } from './integers.js';

/** The exact normal n of d points in d dimensions, given flat: n · v is a positive multiple of det[v; p1 − p0; …]. */
export function integerNormal(points: ArrayLike<number>, dimension: number): bigint[] {
  return cofactors(edgeVectors(toIntegers(points).integers, dimension));
}

/** A finite, non-zero height with the given exact sign, as near to the estimate as that allows. */
export function signedHeight(sign: number, estimate: number): number {
  return sign * (Math.min(Math.abs(estimate), Number.MAX_VALUE) || Number.MIN_VALUE);
}

/** A plane with an exact normal, kept so that each further test against it is one dot product. */
export class IntegerPlane {
  /** The normal times 2^−exponent, rounded; its largest entry is in 1/16..1. */
  readonly direction: Float64Array;
  private readonly exponent: number;
  /** The axes on which the normal is not zero. */
  private readonly axes: number[] = [];

  constructor(
    private readonly normal: bigint[],
    private readonly origin: ArrayLike<number>,
  ) {
    const { direction, exponent } = toDirection(normal);
    this.direction = direction;
    this.exponent = exponent;
    for (let k = 0; k < normal.length; k++) if (normal[k] !== 0n) this.axes.push(k);
  }

  /** About `direction · (point − origin)`, with the exact sign. */
  height(point: Float64Array, at: number): number {
    const { axes, direction, origin } = this;
    let height = 0;
    let permanent = 0;
    let reach = 0;
    for (let i = 0; i < axes.length; i++) {
      const k = axes[i];
      const difference = point[at + k] - origin[k];
      height += direction[k] * difference;
      permanent += Math.abs(direction[k] * difference);
      reach += Math.abs(difference);
    }
    // The point agrees with the origin on every axis of the normal, which settles axis-parallel planes at once.
    if (reach === 0) return 0;
    // Each term is rounded in the direction, the difference, the product, and the sums.
    if (Math.abs(height) > (axes.length + 3) * ROUNDOFF * permanent + UNDERFLOW * (1 + reach)) return height;
    // Whole numbers that stay below 2⁵³ were never rounded.
    if (this.exponent <= 53 && permanent < powerOfTwo(53 - this.exponent) && this.isWhole(point, at)) return height;
    return this.exactHeight(point, at);
  }

  private isWhole(point: Float64Array, at: number): boolean {
    for (const k of this.axes) if (!Number.isInteger(point[at + k]) || !Number.isInteger(this.origin[k])) return false;
    return true;
  }

  private exactHeight(point: Float64Array, at: number): number {
    const { axes, normal, origin } = this;
    const ends: number[] = [];
    for (const k of axes) ends.push(point[at + k], origin[k]);
    const { integers, exponent } = toIntegers(ends);
    let sum = 0n;
    for (let i = 0; i < axes.length; i++) sum += normal[axes[i]] * (integers[2 * i] - integers[2 * i + 1]);
    return sum === 0n ? 0 : signedHeight(sum > 0n ? 1 : -1, toDouble(sum, 1n, exponent - this.exponent));
  }
}
