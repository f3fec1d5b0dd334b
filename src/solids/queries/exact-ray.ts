// Clips a ray to a hull in whole numbers, going on from the planes that floating point proposed.
import { dot } from '../../../predicates/integer-matrix.js';
import { toDouble, toIntegers, type Scaled } from '../../../predicates/integers.js';
import { range } from '../../core/arrays.js';
import type { RoundedRay, RayHit } from './ray.js';

/** The multiple of the whole-number direction at which the ray crosses a plane. The denominator is not negative. */
interface Crossing {
  readonly plane: number;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** It has the sign of a − b. */
const compare = (a: Crossing, b: Crossing): bigint => a.numerator * b.denominator - b.numerator * a.denominator;

/** The part of a ray that some of the planes leave. It holds the true part, and is that once both ends are in the hull. */
export class ExactRay {
  private enter: Crossing = { plane: -1, numerator: 0n, denominator: 1n };
  private exit: Crossing = { plane: -1, numerator: 1n, denominator: 0n };
  private readonly direction: Scaled;

  /** `ray` has just been cast with this origin and direction. */
  constructor(
    private readonly ray: RoundedRay,
    private readonly origin: Float64Array,
    direction: Float64Array,
  ) {
    this.direction = toIntegers(direction);
  }

  /** Null for a miss, or a hit whose `facet` is one of the planes. */
  cast(): RayHit | null {
    const { ray } = this;
    if (!this.clip([ray.entered, ray.left].filter((plane) => plane >= 0))) return null;
    // Each round but the last moves an end inward, or just once to a plane that it prefers, so this ends.
    for (const side of ['enter', 'exit'] as const) {
      for (let checked: Crossing | null = null; checked !== this[side];) {
        checked = this[side];
        if (!this.clip(this.inDoubtAt(checked))) return null;
      }
    }
    const enter = this.rounded(this.enter, 0);
    const exit = compare(this.enter, this.exit) === 0n ? enter : Math.max(enter, this.rounded(this.exit, 0));
    return { enter, exit, facet: this.enter.plane };
  }

  private inDoubtAt(end: Crossing): Iterable<number> {
    const { ray } = this;
    if (end.denominator === 0n) return range(ray.planes.count);
    return ray.inDoubtAt(this.rounded(end, ray.exponent), end.plane);
  }

  /** The multiple of the caller's direction, times 2^exponent. */
  private rounded({ numerator, denominator }: Crossing, exponent: number): number {
    return toDouble(numerator, denominator, exponent - this.direction.exponent);
  }

  /** False if nothing of the ray is left. */
  private clip(some: Iterable<number>): boolean {
    const { planes } = this.ray;
    for (const plane of some) {
      if (plane === this.enter.plane || plane === this.exit.plane) continue;
      const { value, exponent } = planes.exactHeight(plane, this.origin);
      const height = exponent > 0 ? value << BigInt(exponent) : value;
      const slope = dot(planes.normalOf(plane), this.direction.integers) << BigInt(Math.max(0, -exponent));
      if (slope < 0n) this.offerEntry({ plane, numerator: height, denominator: -slope });
      else if (slope > 0n) this.offerExit({ plane, numerator: -height, denominator: slope });
      else if (height > 0n) return false;
      if (compare(this.enter, this.exit) > 0n) return false;
    }
    return true;
  }

  /** Of equal entries, a plane of the flat comes before a facet, and a facet before the mere start of the ray. */
  private offerEntry(crossing: Crossing): void {
    const { facetCount } = this.ray.planes;
    const { plane } = this.enter;
    const order = compare(crossing, this.enter);
    const isPreferred = plane < 0 || (plane < facetCount && crossing.plane >= facetCount);
    if (order > 0n || (order === 0n && isPreferred)) this.enter = crossing;
  }

  private offerExit(crossing: Crossing): void {
    if (compare(crossing, this.exit) < 0n) this.exit = crossing;
  }
}
