// Chooses distinct points of a unit frame, each time the one furthest from the hull of those chosen. Every other point
// has a proven bound: its distance from one weighted mean of chosen points. As the hull only grows, an old bound stays
// true, and a point is measured again only when its bound is the largest.
import { ROUNDOFF } from '../../../predicates/float.js';
import { Heap } from '../../core/heap.js';
import { Corral } from '../../planes/nearest-point.js';
import { dotAt } from '../../points/vectors.js';
import { ChosenSet } from './chosen-set.js';

/**
 * What round-off can hide of a distance in the unit frame. A coordinate of a corral's vertex is at most 2, and off by
 * 2u from the frame and 2u from the difference. The mean of d + 1 of them adds 2·(2d + 2)·u, and the length of a vector
 * with entries up to 2 is off by less than (d + 3)·u·√d. The rest covers second-order terms and the last sum.
 */
export const slackOf = (dimension: number): number => Math.sqrt(dimension) * (5 * dimension + 16) * ROUNDOFF;

/** Of points equally far from the hull, the one furthest from the centre is extreme. This weight prefers it. */
const TIE_BREAK = 2 ** -30;

export class VertexChooser {
  readonly chosen: number[] = [];
  private readonly corral: Corral;
  private readonly set: ChosenSet;
  private readonly queue: Heap;
  private readonly bounds: Float64Array;
  /** For each point, the size of its latest corral and then room for d + 1 tags. */
  private readonly faces: Int32Array;
  /** For each point, the `version` of the hull at which its bound was its distance. */
  private readonly measuredAt: Int32Array;
  private version = 1;

  constructor(
    private readonly points: Float64Array,
    private readonly dimension: number,
    maxFacets: number,
  ) {
    const count = points.length / dimension;
    this.corral = new Corral(dimension);
    this.set = new ChosenSet(dimension, this.corral, maxFacets);
    this.faces = new Int32Array(count * (dimension + 2));
    this.measuredAt = new Int32Array(count);
    // The bounds start beyond any distance in the frame and all equal, so the first choice is furthest from the centre.
    this.bounds = new Float64Array(count).fill(4 * dimension);
    this.queue = new Heap(this.bounds.map((_, point) => this.priorityOf(point)));
    this.chooseTop();
  }

  /** Chooses until every point is within `target` or `budget` points are chosen. Gives the largest bound left. */
  run(target: number, budget: number): number {
    const { queue, bounds, chosen } = this;
    let settled = 0;
    while (queue.size > 0) {
      const point = queue.top;
      if (bounds[point] <= target) {
        settled = Math.max(settled, bounds[point]);
        queue.pop();
      } else if (this.measuredAt[point] !== this.version) {
        this.measure(point, Math.max(target, bounds[point] / 16));
        queue.lowerTop(this.priorityOf(point));
      } else if (chosen.length < budget) {
        this.chooseTop();
        if (chosen.length === budget) this.set.unlink();
      } else {
        return bounds.reduce((largest, bound) => Math.max(largest, bound));
      }
    }
    return settled;
  }

  private priorityOf(point: number): number {
    const { points, dimension } = this;
    const squaredLength = dotAt(points, point * dimension, points, point * dimension, dimension);
    return this.bounds[point] * (1 + TIE_BREAK * squaredLength);
  }

  private chooseTop(): void {
    const { points, dimension, faces } = this;
    const point = this.queue.top;
    const at = point * (dimension + 2);
    this.queue.pop();
    this.chosen.push(point);
    this.bounds[point] = 0;
    const face = faces.subarray(at + 1, at + 1 + faces[at]);
    this.set.add(points.subarray(point * dimension, (point + 1) * dimension), face);
    this.version++;
  }

  /** Lowers a point's bound to its distance from the hull, or at least to `enough`. */
  private measure(point: number, enough: number): void {
    const { points, dimension, corral, set, faces, bounds } = this;
    const at = point * (dimension + 2);
    const slack = slackOf(dimension);
    for (let k = 0; k < dimension; k++) set.origin[k] = points[point * dimension + k];
    const size = Math.max(1, faces[at]);
    corral.size = 0;
    for (let i = 1; i <= size; i++) corral.add(set, faces[at + i], 1 / size);
    corral.approach(set, enough - 2 * slack, Infinity);
    faces[at] = corral.size;
    for (let i = 0; i < corral.size; i++) faces[at + 1 + i] = corral.tags[i];
    const bound = corral.distance() + slack;
    if (bound < bounds[point]) bounds[point] = bound;
    if (bounds[point] > enough) this.measuredAt[point] = this.version;
  }
}
