// The smallest box that a search has met, and the volume below which another is worth looking for.
import { LEVEL_ERROR } from './frame.js';

/** A relative gain in volume that is little more than round-off. */
export const TOLERANCE = 2 ** -44;

export class BestBox {
  readonly frame = new Float64Array(9);
  volume = Infinity;
  /** A search passes over the boxes that it proves to be no smaller than this. */
  cutoff = Infinity;
  /** Turning the box by a small angle changes its volume by at most this times the angle, relatively. */
  sensitivity = 0;
  /** The least of the box's three widths. */
  leastWidth = 0;
  /** The relative gain that is not worth a search. */
  tolerance = TOLERANCE;

  /** Takes the box with these axes and widths, if it is smaller. */
  offer(frame: Float64Array, a: number, b: number, c: number): void {
    if (!(a * b * c < this.volume)) return;
    this.frame.set(frame);
    this.volume = a * b * c;
    this.leastWidth = Math.min(a, b, c);
    this.sensitivity = Math.sqrt(a * a + b * b + c * c) * (1 / a + 1 / b + 1 / c);
    this.tolerate(this.tolerance);
  }

  /** Settles for less, so that a search that is taking too long passes over more. */
  loosen(): void {
    this.tolerate(Math.min(1, Math.max(2 ** -32, 2 * this.tolerance)));
  }

  /** The round-off of the widths is tolerated too, which counts on a sliver. */
  tolerate(tolerance: number): void {
    this.tolerance = tolerance;
    this.cutoff = this.volume * (1 - tolerance - LEVEL_ERROR * this.sensitivity);
  }
}
