// Sites with weights, from which a weighted mean of their values is taken.
import { withRoom } from '../../core/arrays.js';

/** A rounded weight is accepted if its error is proven to be at most this share of the sum of all. */
export const WEIGHT_TOLERANCE = 2 ** -42;

export class Blend {
  count = 0;
  sites: Int32Array = new Int32Array(0);
  /** None is negative, and their sum is positive and finite. */
  weights: Float64Array = new Float64Array(0);

  /** Makes room for this many sites, and keeps those that it has. */
  resize(count: number): void {
    this.count = count;
    if (count <= this.sites.length) return;
    this.sites = withRoom(this.sites, count);
    this.weights = withRoom(this.weights, count);
  }

  total(): number {
    let total = 0;
    for (let i = 0; i < this.count; i++) total += this.weights[i];
    return total;
  }

  /** A site of weight 0 is left out, so its value may be NaN. Rounding never takes the mean beyond the other values. */
  mean(values: ArrayLike<number>): number {
    const { sites, weights } = this;
    const total = this.total();
    let sum = 0;
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < this.count; i++) {
      const share = weights[i] / total;
      if (share === 0) continue;
      const value = values[sites[i]];
      sum += share * value;
      if (value < low) low = value;
      if (value > high) high = value;
    }
    return (sum < low ? low : sum > high ? high : sum) + 0;
  }
}
