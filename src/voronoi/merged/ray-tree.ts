// A k-d tree of a cell's rays, which finds those near a direction or a plane without a look at all the others.
import { dot, norm } from '../../points/vectors.js';

export interface Direction {
  /** A unit vector. */
  readonly place: Float64Array;
  /** The angle by which the sites' errors can turn it. */
  readonly angleError: number;
}

/** Fewer rays than this are looked at one by one. */
const LEAF_SIZE = 16;

/**
 * A box is tested by the same rounded operations as a ray, on bounds of the ray's numbers. Rounding keeps order, so no
 * box is passed over that holds a ray which would pass.
 */
export class RayTree<Ray extends Direction> {
  private readonly low: number[] = [];
  private readonly high: number[] = [];
  private readonly angleError: number = 0;
  private readonly halves: RayTree<Ray>[] = [];

  constructor(private readonly rays: readonly Ray[]) {
    if (rays.length < LEAF_SIZE) return;
    const { low, high } = this;
    let widest = 0;
    for (let k = 0; k < rays[0].place.length; k++) {
      low[k] = rays.reduce((least, { place }) => Math.min(least, place[k]), Infinity);
      high[k] = rays.reduce((most, { place }) => Math.max(most, place[k]), -Infinity);
      if (high[k] - low[k] > high[widest] - low[widest]) widest = k;
    }
    this.angleError = rays.reduce((most, ray) => Math.max(most, ray.angleError), 0);
    const sorted = [...rays].sort((a, b) => a.place[widest] - b.place[widest]);
    const middle = rays.length >> 1;
    this.halves = [new RayTree(sorted.slice(0, middle)), new RayTree(sorted.slice(middle))];
  }

  /** Visits the rays that differ from one by no more than the errors of both. */
  forEachTwin(ray: Direction, visit: (twin: Ray) => void): void {
    if (this.halves.length === 0) {
      for (const other of this.rays) if (isTwin(ray, other)) visit(other);
      return;
    }
    const most = ray.angleError + this.angleError;
    if (ray.place.some((entry, k) => this.low[k] - entry > most || entry - this.high[k] > most)) return;
    for (const half of this.halves) half.forEachTwin(ray, visit);
  }

  /** Visits the rays that are at a right angle to a unit vector, within their errors. */
  forEachAcross(normal: Float64Array, visit: (ray: Ray) => void): void {
    if (this.halves.length === 0) {
      for (const ray of this.rays) if (Math.abs(dot(normal, ray.place)) <= ray.angleError) visit(ray);
      return;
    }
    let least = 0;
    let most = 0;
    for (let k = 0; k < normal.length; k++) {
      least += normal[k] * (normal[k] < 0 ? this.high : this.low)[k];
      most += normal[k] * (normal[k] < 0 ? this.low : this.high)[k];
    }
    if (least > this.angleError || most < -this.angleError) return;
    for (const half of this.halves) half.forEachAcross(normal, visit);
  }
}

/** One coordinate tells most pairs apart. */
function isTwin(ray: Direction, other: Direction): boolean {
  const most = ray.angleError + other.angleError;
  for (let k = 0; k < ray.place.length; k++) if (Math.abs(ray.place[k] - other.place[k]) > most) return false;
  return norm(ray.place.map((entry, k) => entry - other.place[k])) <= most;
}
