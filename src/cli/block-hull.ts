// Builds the exact hull of a stream block by block, keeping only the vertices of each.
import { withRoom } from '../core/arrays.js';
import { newJob } from '../core/job.js';
import { defaultMaxFacets } from '../core/options.js';
import { exactHull } from '../hull/convex-hull.js';
import type { ExactHull } from '../hull/types.js';
import { FlatSource } from '../points/source.js';
import { FASTEST } from '../quickhull/exact/build.js';
import { extremePoints } from '../solids/input.js';

/** Fewer vertices than this are not worth reducing again. */
const SLACK = 20_000;

/**
 * The exact hull of a stream, as the hull of its blocks' hulls. Those are kept in the stream's order, so the first of
 * equal points still stands for all, and are reduced again each time they have doubled, so each costs O(log n) in all.
 */
export class BlockHull {
  /** For each point that is kept, its index in the stream. */
  indices: number[] = [];
  private coordinates: Float64Array = new Float64Array(0);
  private count = 0;
  private limit = SLACK;
  private readonly stats = newJob(Infinity).stats;
  private readonly maxFacets: number | undefined;

  constructor(maxFacets?: number) {
    this.maxFacets = maxFacets;
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  add(block: Float64Array, dimension: number): void {
    const first = this.count;
    this.count += block.length / dimension;
    this.keepExtreme(block, dimension, (point) => first + point);
    if (this.indices.length <= this.limit) return;
    const { indices } = this;
    this.indices = [];
    this.keepExtreme(this.coordinates.subarray(0, indices.length * dimension), dimension, (point) => indices[point]);
    this.limit = 2 * this.indices.length + SLACK;
  }

  /** Its vertices are positions in `indices`, and its stats count the work on the blocks too. */
  hull(dimension: number): ExactHull {
    const kept = this.coordinates.subarray(0, this.indices.length * dimension);
    const hull = exactHull(kept, { dimension, maxFacets: this.maxFacets }, FASTEST);
    for (const name of ['processedPoints', 'createdFacets', 'distanceTests', 'exactSigns', 'culledPoints'] as const) {
      hull.stats[name] += this.stats[name];
    }
    return hull;
  }

  private keepExtreme(block: Float64Array, dimension: number, indexOf: (point: number) => number): void {
    const job = { ...newJob(this.maxFacets ?? defaultMaxFacets(dimension)), stats: this.stats };
    const extreme = extremePoints(new FlatSource(block, dimension), job);
    const end = this.indices.length * dimension;
    this.coordinates = withRoom(this.coordinates, end + extreme.coordinates.length);
    this.coordinates.set(extreme.coordinates, end);
    for (let point = 0; point < extreme.count; point++) this.indices.push(indexOf(extreme.idOf(point)));
  }
}
