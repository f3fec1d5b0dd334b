// Devillers's Delaunay hierarchy. Each level triangulates a random sample of the one below, and a walk on each level starts
// where the one above ended. So a point is located in logarithmic expected time, however the sites cluster.
import { withRoom } from '../core/arrays.js';
import { hashOfPosition } from '../core/random.js';
import { Level } from './level.js';
import { FIRST_VERTEX } from './lifted-sites.js';
import { HashedStartGrid } from './hashed-start-grid.js';

/**
 * Of each block of 2^BLOCK_BITS vertices, one is on the level above. The block gives its number there, so no table is
 * needed.
 */
const BLOCK_BITS = 4;
/** A top level with more vertices than this gets another above it. */
const MOST_ON_TOP = 8 << BLOCK_BITS;
/** A walk from the grid's start is given up after this many steps for each axis, as within a dense cluster. */
const STEPS_PER_AXIS = 8;

const coarser = (vertex: number): number => (vertex >> BLOCK_BITS) + FIRST_VERTEX;
const finer = (vertex: number): number =>
  ((vertex - FIRST_VERTEX) << BLOCK_BITS) | (hashOfPosition(vertex) >>> (32 - BLOCK_BITS));
const isSampled = (vertex: number): boolean => finer(coarser(vertex)) === vertex;

export class Hierarchy {
  /** The first has every vertex. None is empty. */
  readonly levels: Level[] = [];
  /** A running count of the simplices that edits have made and dropped. */
  changed = 0;
  private readonly dimension: number;
  /** It belongs to the first level, and is made again when that has doubled or halved. */
  private grid: HashedStartGrid | undefined;

  /** Takes over the array that has the coordinates of these distinct vertices. */
  constructor(coordinates: Float64Array, dimension: number, vertices: readonly number[]) {
    this.dimension = dimension;
    this.build(0, coordinates, vertices);
    for (let isGrowing = true; isGrowing;) isGrowing = this.addLevel();
    if (vertices.length > MOST_ON_TOP) this.grid = new HashedStartGrid(this.levels[0]);
  }

  has(vertex: number): boolean {
    return this.levels.length > 0 && this.levels[0].has(vertex);
  }

  /** Gives the vertex that is now at the point: this one, or an equal one that was there before. */
  insert(vertex: number, point: Float64Array): number {
    const { levels, dimension } = this;
    if (levels.length === 0) {
      this.buildWith(0, vertex, point);
      return vertex;
    }
    // A sampled vertex must be located on the levels above too.
    let near = isSampled(vertex) ? -1 : this.locateByGrid(point);
    if (near < 0) near = this.descend(point, false);
    const { coordinates } = levels[0].sites;
    let equal = 0;
    while (equal < dimension && coordinates[near * dimension + equal] === point[equal]) equal++;
    if (equal === dimension) return near;

    for (let height = 0, own = vertex; height < levels.length; height++, own = coarser(own)) {
      if (levels[height].insert(own, point)) this.changed += levels[height].changed;
      else this.buildWith(height, own, point);
      if (height === 0) this.grid?.remember(vertex);
      if (!isSampled(own)) return vertex;
    }
    this.addLevel();
    return vertex;
  }

  remove(vertex: number): void {
    const { levels } = this;
    for (let height = 0, own = vertex; height < levels.length; height++, own = coarser(own)) {
      const level = levels[height];
      if (level.remove(own)) this.changed += level.changed;
      else this.buildWithout(height, own);
      if (height === 0) this.grid?.forget(vertex);
      if (!isSampled(own)) return;
    }
  }

  /** Every vertex that is nearest to a point. */
  nearestVertices(point: Float64Array): Iterable<number> {
    if (this.levels.length === 0) return [];
    const [level] = this.levels;
    const near = this.locateByGrid(point);
    const start = near >= 0 && level.surrounds(point) ? near : this.descend(point, true);
    return level.nearestVertices(point, start);
  }

  /** Builds the first level again, on the axes that `delaunay` would now choose. */
  chooseAxes(): void {
    const [level] = this.levels;
    this.build(0, level.sites.coordinates, level.vertices());
  }

  /** Locates a point on the first level alone, and gives a vertex near it; or −1 if the grid has no good start. */
  private locateByGrid(point: Float64Array): number {
    const level = this.levels[0];
    if (level.count <= MOST_ON_TOP) return -1;
    if (!this.grid?.suitsCount) this.grid = new HashedStartGrid(level);
    const start = this.grid.startFor(point);
    return start < 0 ? -1 : level.locate(point, start, STEPS_PER_AXIS * level.sites.rank);
  }

  /**
   * Locates a point on every level, and gives a vertex of the first that is near it. A walk to a point outside can end far
   * from the nearest vertex, so a caller who needs that one has it sought on each level.
   */
  private descend(point: Float64Array, seeksNearest: boolean): number {
    const { levels } = this;
    let start = levels[levels.length - 1].recent;
    for (let height = levels.length - 1; height > 0; height--) {
      const level = levels[height];
      let near = level.locate(point, start);
      if (seeksNearest && !level.surrounds(point)) [near] = level.nearestVertices(point, start);
      start = finer(near);
    }
    const near = levels[0].locate(point, start);
    return seeksNearest && !levels[0].surrounds(point) ? start : near;
  }

  /** False if the top level is small enough, or has no sample. */
  private addLevel(): boolean {
    const { levels, dimension } = this;
    const top = levels.at(-1);
    if (!top || top.count <= MOST_ON_TOP) return false;
    const sample = top.vertices().filter(isSampled);
    if (sample.length === 0) return false;
    const coordinates = new Float64Array((coarser(sample[sample.length - 1]) + 1) * dimension);
    for (const vertex of sample) {
      const to = coarser(vertex) * dimension;
      for (let k = 0; k < dimension; k++) coordinates[to + k] = top.sites.coordinates[vertex * dimension + k];
    }
    this.build(levels.length, coordinates, sample.map(coarser));
    return true;
  }

  // An edit that changes the rank changes every simplex, so the level is built again.

  private buildWith(height: number, vertex: number, point: Float64Array): void {
    const level = this.levels.at(height);
    const coordinates = withRoom(level?.sites.coordinates ?? new Float64Array(0), (vertex + 1) * this.dimension);
    coordinates.set(point, vertex * this.dimension);
    this.build(height, coordinates, (level?.vertices() ?? []).concat(vertex));
  }

  private buildWithout(height: number, vertex: number): void {
    const level = this.levels[height];
    const others = level.vertices().filter((other) => other !== vertex);
    this.build(height, level.sites.coordinates, others);
  }

  private build(height: number, coordinates: Float64Array, vertices: readonly number[]): void {
    if (height === 0) this.grid = undefined;
    if (vertices.length === 0) {
      this.levels.length = height;
      return;
    }
    this.levels[height] = new Level(coordinates, this.dimension, Int32Array.from(vertices));
    this.changed += this.levels[height].mesh.count;
  }
}
