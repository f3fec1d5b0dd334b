// Tells whether sites are on one sphere within the noise of merged mode.
import { ROUNDOFF } from '../../predicates/float.js';
import type { Cloud } from '../points/cloud.js';

/** The vertices of a merged cell are within this many times the noise of one sphere. */
const MOST_DEVIATION = 4;

/**
 * The least-squares sphere of a growing set of sites: the centre c and the level at which |p − c|² − weight is most
 * nearly the same for all. That is linear in both, so Givens rotations keep it up to date. To move a site by a small
 * distance changes its power by up to twice that distance times |p − c|, which turns residuals into distances.
 */
export class SphereFit {
  private readonly width: number;
  /** The triangular factor. Its columns are a site's offset from `origin`, then 1, then its power at `reference`. */
  private readonly factor: Float64Array;
  private readonly saved: Float64Array;
  private readonly row: Float64Array;
  /** The last sphere that was solved for, as twice the centre's offset and the level. Residuals from it stay small. */
  private readonly reference: Float64Array;
  private readonly solution: Float64Array;
  private origin = 0;
  private count = 0;
  private savedCount = 0;

  /** The places are of full rank, in orthonormal coordinates of at most about 1. */
  constructor(
    private readonly places: Cloud,
    private readonly weights: Float64Array | null,
    private readonly noise: number,
  ) {
    const width = places.dimension + 2;
    this.width = width;
    this.factor = new Float64Array((width - 1) * width);
    this.saved = new Float64Array(this.factor.length);
    this.row = new Float64Array(width);
    this.reference = new Float64Array(width - 1);
    this.solution = new Float64Array(width - 1);
  }

  /** Starts again from these sites, which span the space. */
  start(sites: ArrayLike<number>): void {
    this.origin = sites[0];
    this.reference.fill(0);
    this.addAll(sites);
  }

  /** Starts again from these sites, and tells whether every one of them is near their sphere. */
  holds(sites: ArrayLike<number>): boolean {
    this.start(sites);
    this.solve();
    this.reference.set(this.solution);
    this.addAll(sites);
    this.solve();
    let reach = 0;
    for (let i = 0; i < sites.length; i++) reach = Math.max(reach, this.reachTo(sites[i]));
    for (let i = 0; i < sites.length; i++) {
      this.load(sites[i], this.solution);
      if (!(Math.abs(this.row[this.width - 1]) <= MOST_DEVIATION * this.slack(sites[i], reach))) return false;
    }
    return true;
  }

  /**
   * Adds a site, and tells whether noise can explain the residual that it brings. That is a combination of all the
   * sites' errors whose coefficients have length 1, so it is at most √count of them, and seldom more than a few.
   */
  admit(site: number): boolean {
    const residual = this.add(site);
    this.solve();
    const reach = Math.max(this.reachTo(site), this.reachTo(this.origin));
    return Math.abs(residual) <= Math.min(Math.sqrt(this.count), MOST_DEVIATION) * this.slack(site, reach);
  }

  save(): void {
    this.saved.set(this.factor);
    this.savedCount = this.count;
  }

  restore(): void {
    this.factor.set(this.saved);
    this.count = this.savedCount;
  }

  /** The change of power that noise, and the rounding of weights, can make. NaN if there is no sphere. */
  private slack(site: number, reach: number): number {
    const { weights } = this;
    const weightError = weights ? 2 * ROUNDOFF * (Math.abs(weights[site]) + Math.abs(weights[this.origin])) : 0;
    return reach < Infinity ? 2 * reach * this.noise + weightError : NaN;
  }

  private reachTo(site: number): number {
    const { coordinates, dimension } = this.places;
    let squared = 0;
    for (let k = 0; k < dimension; k++) {
      const offset =
        coordinates[site * dimension + k] - coordinates[this.origin * dimension + k] - this.solution[k] / 2;
      squared += offset * offset;
    }
    return Math.sqrt(squared);
  }

  private addAll(sites: ArrayLike<number>): void {
    this.factor.fill(0);
    this.count = 0;
    for (let i = 0; i < sites.length; i++) this.add(sites[i]);
  }

  private load(site: number, sphere: Float64Array): void {
    const { row, origin, weights } = this;
    const { coordinates, dimension } = this.places;
    let power = (weights ? weights[origin] - weights[site] : 0) - sphere[dimension];
    for (let k = 0; k < dimension; k++) {
      row[k] = coordinates[site * dimension + k] - coordinates[origin * dimension + k];
      power += row[k] * (row[k] - sphere[k]);
    }
    row[dimension] = 1;
    row[dimension + 1] = power;
  }

  /** Gives the root of what the site adds to the sum of squared residuals. */
  private add(site: number): number {
    const { factor, row, width } = this;
    this.load(site, this.reference);
    this.count++;
    for (let i = 0; i < width - 1; i++) {
      const top = i * width;
      const length = Math.sqrt(factor[top + i] * factor[top + i] + row[i] * row[i]);
      if (length === 0) continue;
      const cosine = factor[top + i] / length;
      const sine = row[i] / length;
      for (let k = i; k < width; k++) {
        const upper = factor[top + k];
        factor[top + k] = cosine * upper + sine * row[k];
        row[k] = cosine * row[k] - sine * upper;
      }
    }
    return row[width - 1];
  }

  private solve(): void {
    const { factor, solution, reference, width } = this;
    for (let i = width - 2; i >= 0; i--) {
      let sum = factor[i * width + width - 1];
      for (let k = i + 1; k < width - 1; k++) sum -= factor[i * width + k] * solution[k];
      solution[i] = sum / factor[i * width + i];
    }
    for (let i = 0; i < width - 1; i++) solution[i] += reference[i];
  }
}
