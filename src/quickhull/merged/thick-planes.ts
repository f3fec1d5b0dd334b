// Keeps for each facet a plane, the band about it that holds the facet's points, and a centrum on it.
import { withRoom } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';
import { dotAt, writeMean } from '../../points/vectors.js';

export class ThickPlanes {
  readonly cloud: Cloud;
  /** For each facet, its unit normal and then its offset. */
  rows: Float64Array = new Float64Array(0);
  centrums: Float64Array = new Float64Array(0);
  /** The least and the greatest measured height of the corners of a facet's simplices. */
  lows: Float64Array = new Float64Array(0);
  highs: Float64Array = new Float64Array(0);
  private readonly dimension: number;
  private readonly saved: Float64Array;

  constructor(cloud: Cloud) {
    this.cloud = cloud;
    this.dimension = cloud.dimension;
    this.saved = new Float64Array(cloud.dimension);
  }

  reserve(facetCount: number): void {
    if (facetCount <= this.lows.length) return;
    this.lows = withRoom(this.lows, facetCount);
    this.highs = withRoom(this.highs, facetCount);
    this.rows = withRoom(this.rows, this.lows.length * (this.dimension + 1));
    this.centrums = withRoom(this.centrums, this.lows.length * this.dimension);
  }

  heightAt(facet: number, point: Float64Array, at: number): number {
    const { rows, dimension } = this;
    const row = facet * (dimension + 1);
    // This is the product of `dotAt`, with its first steps spelt out. Thick facets need two dimensions.
    let height = rows[row] * point[at] + rows[row + 1] * point[at + 1];
    if (dimension > 2) height += rows[row + 2] * point[at + 2];
    if (dimension > 3) height += rows[row + 3] * point[at + 3];
    for (let k = 4; k < dimension; k++) height += rows[row + k] * point[at + k];
    return height + rows[row + dimension];
  }

  height(facet: number, point: number): number {
    return this.heightAt(facet, this.cloud.coordinates, point * this.dimension);
  }

  /** The greater of the heights of each facet's centrum above the other's plane. */
  concavity(facet: number, other: number): number {
    const { centrums, dimension } = this;
    return Math.max(
      this.heightAt(facet, centrums, other * dimension),
      this.heightAt(other, centrums, facet * dimension),
    );
  }

  cosine(facet: number, other: number): number {
    const { rows, dimension } = this;
    return dotAt(rows, facet * (dimension + 1), rows, other * (dimension + 1), dimension);
  }

  thickness(facet: number): number {
    return this.highs[facet] - this.lows[facet];
  }

  /** A view, until the next `reserve`. */
  normal(facet: number): Float64Array {
    const row = facet * (this.dimension + 1);
    return this.rows.subarray(row, row + this.dimension);
  }

  /** A view, until the next `reserve`. */
  centrum(facet: number): Float64Array {
    return this.centrums.subarray(facet * this.dimension, (facet + 1) * this.dimension);
  }

  /** Gives a facet the plane with this normal through one of its points. Its band is then that point's alone. */
  setPlane(facet: number, normal: Float64Array, point: number): void {
    const { rows, dimension } = this;
    const row = facet * (dimension + 1);
    for (let k = 0; k < dimension; k++) rows[row + k] = normal[k];
    rows[row + dimension] = 0 - dotAt(normal, 0, this.cloud.coordinates, point * dimension, dimension);
    this.lows[facet] = this.highs[facet] = 0;
  }

  /** Widens a facet's band to hold `count` points from `points[at]` on. */
  widen(facet: number, points: ArrayLike<number>, at: number, count: number): void {
    const { lows, highs } = this;
    for (let i = at; i < at + count; i++) {
      const height = this.height(facet, points[i]);
      if (height < lows[facet]) lows[facet] = height;
      if (height > highs[facet]) highs[facet] = height;
    }
  }

  /** Puts the centrum at the mean of `count` points from `points[at]` on, projected to the plane. */
  centre(facet: number, points: ArrayLike<number>, at: number, count: number): void {
    const { centrums, rows, dimension } = this;
    const start = facet * dimension;
    writeMean(this.cloud, points, at, at + count, centrums, start);
    const height = this.heightAt(facet, centrums, start);
    const row = facet * (dimension + 1);
    for (let k = 0; k < dimension; k++) centrums[start + k] -= height * rows[row + k];
  }

  /** Like `centre`, if that leaves the centrum more than `depth` under each of some planes. Else it returns false. */
  tryCentre(
    facet: number,
    points: ArrayLike<number>,
    at: number,
    count: number,
    others: readonly number[],
    depth: number,
  ): boolean {
    const { centrums, saved, dimension } = this;
    const start = facet * dimension;
    for (let k = 0; k < dimension; k++) saved[k] = centrums[start + k];
    this.centre(facet, points, at, count);
    if (others.every((other) => this.heightAt(other, centrums, start) < -depth)) return true;
    centrums.set(saved, start);
    return false;
  }
}
