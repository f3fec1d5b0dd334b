import { withRoom } from '../../core/arrays.js';
import { checkFacetLimit, type Job } from '../../core/job.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import type { Cloud } from '../../points/cloud.js';
import { findFlat, type Flat } from '../../points/flat.js';
import type { PointStore } from './point-store.js';
import { turnOn } from './turns.js';
import { Walker } from './walker.js';

/** The boundary of a growing hull of rank 2 or more, within its flat. Corners are slots of the store. */
export class Surface {
  readonly mesh: SimplexMesh;
  readonly axes: readonly number[];
  /** Whether a corner may lie within an edge or a face: an apex was on the plane of a facet beyond its horizon. */
  sawCoplanar = false;

  private readonly store: PointStore;
  private walker: Walker;
  /** A facet of the latest cone. */
  private newest = 0;
  /** For each facet: `mark` if the current apex is above it, `mark + 1` if not; else less. */
  private marks: Int32Array = new Int32Array(0);
  private mark = 0;

  /** Starts as the flat's simplex. The cloud holds the points in `slots`. */
  constructor(store: PointStore, slots: Int32Array, cloud: Cloud, flat: Flat) {
    const simplex = flat.simplex.map((point) => slots[point]);
    const turn = turnOn(store, flat.axes);
    if (turn(store.coordinates, simplex[0] * store.dimension, Int32Array.from(simplex.slice(1))) < 0) {
      [simplex[0], simplex[1]] = [simplex[1], simplex[0]];
    }
    this.store = store;
    this.axes = flat.axes;
    this.mesh = new SimplexMesh(simplex);
    this.walker = new Walker(store, this.mesh, cloud, flat);
  }

  /** Makes a stored point of the flat a corner, unless it is in the hull already. */
  insert(apex: number, job: Job): boolean {
    const { mesh, walker } = this;
    const start = walker.facetTowards(apex, this.newest, job.stats);
    job.stats.distanceTests++;
    if (walker.side(start, apex) <= 0) return false;
    const { visible, horizon } = this.findHorizon(start, apex, job);
    checkFacetLimit(job, mesh.facetCount - visible.length + horizon.length);
    const cone = horizon.map((ridge) => mesh.raise(ridge, apex));
    this.marks = withRoom(this.marks, mesh.slotCount);
    for (const ridge of horizon) mesh.link(ridge, this.marks, this.mark);
    this.replace(visible, horizon, cone);
    this.newest = start;
    job.stats.processedPoints++;
    job.stats.createdFacets += cone.length;
    return true;
  }

  /** Follows the store to its new numbering, and moves the centre of the walks into the hull as it now is. */
  renumber(places: Int32Array, vertices: Cloud): void {
    const { corners, dimension: rank, slotCount } = this.mesh;
    for (let first = 0; first < slotCount * rank; first += rank) {
      if (corners[first] < 0) continue;
      for (let at = first; at < first + rank; at++) corners[at] = places[corners[at]];
    }
    const { simplex, rank: flatRank } = findFlat(vertices.project(this.axes));
    this.walker = new Walker(this.store, this.mesh, vertices, { rank: flatRank, simplex, axes: [...this.axes] });
  }

  /** Each horizon ridge is the position in `mesh.corners` opposite it, in its visible facet. */
  private findHorizon(start: number, apex: number, { stats }: Job): { visible: number[]; horizon: number[] } {
    const { neighbors, dimension: rank, slotCount } = this.mesh;
    const marks = (this.marks = withRoom(this.marks, slotCount));
    if (this.mark > 2 ** 30) {
      marks.fill(0);
      this.mark = 0;
    }
    const mark = (marks[start] = this.mark += 2);
    const visible = [start];
    const horizon: number[] = [];
    for (const facet of visible) {
      for (let ridge = facet * rank; ridge < (facet + 1) * rank; ridge++) {
        const beyond = neighbors[ridge];
        if (marks[beyond] < mark) {
          const side = this.walker.side(beyond, apex);
          stats.distanceTests++;
          marks[beyond] = side > 0 ? mark : mark + 1;
          if (side > 0) visible.push(beyond);
          if (side === 0) this.sawCoplanar = true;
        }
        if (marks[beyond] !== mark) horizon.push(ridge);
      }
    }
    return { visible, horizon };
  }

  /**
   * Moves the cone into the slots of the facets that it replaces, each over its own ridge where it can. A slot so keeps
   * its place on the hull, and the walkStarts stays right. The first visible slot is always filled.
   */
  private replace(visible: number[], horizon: number[], cone: number[]): void {
    const { mesh, marks, mark } = this;
    const spare: number[] = [];
    const first = visible[0];
    cone.forEach((facet, i) => {
      const slot = marks[first] === mark ? first : Math.floor(horizon[i] / mesh.dimension);
      if (marks[slot] === mark) this.move(facet, slot);
      else spare.push(facet);
    });
    for (const slot of visible) {
      if (marks[slot] !== mark) continue;
      const facet = spare.pop();
      if (facet === undefined) mesh.release(slot);
      else this.move(facet, slot);
    }
  }

  private move(facet: number, slot: number): void {
    const { corners, neighbors, dimension: rank } = this.mesh;
    for (let k = 0; k < rank; k++) {
      corners[slot * rank + k] = corners[facet * rank + k];
      const neighbor = (neighbors[slot * rank + k] = neighbors[facet * rank + k]);
      neighbors[neighbors.indexOf(facet, neighbor * rank)] = slot;
    }
    this.marks[slot] = 0;
    this.mesh.release(facet);
  }
}
