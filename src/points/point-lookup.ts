// Finds which of some points of a cloud equals a given one.
import type { Cloud } from './cloud.js';

export class PointLookup {
  /** Equal points have equal sums with these weights, and other points seldom do. */
  private readonly weights: Float64Array;
  private readonly bySum = new Map<number, number[]>();

  constructor(private readonly cloud: Cloud) {
    this.weights = Float64Array.from(cloud.min, (_, k) => 1 / Math.sqrt(Math.PI + k));
  }

  add(point: number): void {
    const sum = this.sumOf(this.cloud.coordinates, point * this.cloud.dimension);
    const points = this.bySum.get(sum);
    if (points) points.push(point);
    else this.bySum.set(sum, [point]);
  }

  /** The first point that was added and equals the one at `point[at]`, or −1. */
  find(point: Float64Array, at: number): number {
    const { coordinates, dimension } = this.cloud;
    for (const other of this.bySum.get(this.sumOf(point, at)) ?? []) {
      let k = 0;
      while (k < dimension && coordinates[other * dimension + k] === point[at + k]) k++;
      if (k === dimension) return other;
    }
    return -1;
  }

  /** Starting from 0 turns −0 into 0. */
  private sumOf(point: Float64Array, at: number): number {
    let sum = 0;
    for (let k = 0; k < this.weights.length; k++) sum += point[at + k] * this.weights[k];
    return sum;
  }
}
