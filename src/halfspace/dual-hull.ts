import { HullError } from '../../predicates/error.js';
import { withRoom } from '../core/arrays.js';
import { SimplexMesh } from '../mesh/simplex-mesh.js';
import { RayTable } from './ray-table.js';
import { isZeroRow, type Rows } from './rows.js';

export const NONE = -1;

/**
 * Quickhull on the rows as vectors, so that no dual point is ever formed. A facet is `width − 1` rows and stands for
 * the ray on which they are tight; a row is above the facet if it cuts that ray off. The width is at least 3.
 */
export class DualHull {
  readonly mesh: SimplexMesh;
  readonly rays: RayTable;
  /** Without this, each facet has a ray of its own. */
  sawCoplanar = false;
  /** For each facet, the first of some rows that are tight on its ray and cut off none. The rest follow in `next`. */
  readonly touching: number[] = [];
  readonly next: number[];

  /** For each facet, the deepest cut of its outside set. The rest follow in `next`. */
  private readonly outside: number[] = [];
  private readonly depths: number[] = [];
  /** For each row, what turns a height into a distance. */
  private readonly scales: number[] = [];
  /** For each facet: `mark` if the current row is above it, `mark + 1` if on it, `mark + 2` if below; else less. */
  private marks: Int32Array = new Int32Array(0);
  private mark = 0;
  private pending: number[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly independent: readonly number[],
    private readonly limit: number,
  ) {
    // Row 0 must be below the facet opposite it.
    const first = { corners: Int32Array.from(independent.slice(1)) };
    const { width } = rows;
    const probe = new RayTable(rows, first, 1);
    probe.fit(0);
    const turned = probe.height(0, independent[0]) > 0;
    this.mesh = new SimplexMesh(turned ? [independent[1], independent[0], ...independent.slice(2)] : independent);
    this.rays = new RayTable(rows, this.mesh, Math.min(3 * rows.count, 256));
    this.next = new Array<number>(rows.count).fill(NONE);
    this.checkLimit(width);
    for (let facet = 0; facet < width; facet++) this.open(facet, NONE);
  }

  /** Takes in the `leading` rows, then the rest. False, leaving the hull unfinished, if they have no interior. */
  build(leading = 0): boolean {
    return this.takeIn(0, leading) && this.takeIn(leading, this.rows.count);
  }

  liveSlots(): number[] {
    const slots: number[] = [];
    for (let slot = 0; slot < this.mesh.slotCount; slot++) if (this.isLive(slot)) slots.push(slot);
    return slots;
  }

  private takeIn(first: number, end: number): boolean {
    const { rows } = this;
    const facets = this.liveSlots();
    for (let row = first; row < end; row++) {
      let squares = 2 ** -200;
      for (let at = row * rows.width; at < (row + 1) * rows.width - 1; at++) squares += rows.head[at] * rows.head[at];
      this.scales.push(1 / Math.sqrt(squares));
      if (!this.independent.includes(row) && !isZeroRow(rows, row)) this.assign(row, facets);
    }
    while (this.pending.length > 0) {
      const round = this.pending;
      this.pending = [];
      for (const facet of round) if (this.outside[facet] !== NONE && !this.cut(facet)) return false;
    }
    return true;
  }

  private isLive(slot: number): boolean {
    return this.mesh.corners[slot * this.mesh.dimension] >= 0;
  }

  private cut(start: number): boolean {
    const { mesh } = this;
    const row = this.outside[start];
    this.outside[start] = this.next[row];
    const visible = [start];
    const horizon = this.spread(row, visible);
    const { mark } = this;
    if (horizon.every((ridge) => this.marks[mesh.neighbors[ridge]] === mark + 1) && !this.spares(row)) return false;
    this.checkLimit(mesh.facetCount - visible.length + horizon.length);

    const cone = horizon.map((ridge) => {
      const beyond = mesh.neighbors[ridge];
      const facet = mesh.raise(ridge, row);
      this.open(facet, this.marks[beyond] === mark + 1 ? beyond : NONE);
      return facet;
    });
    for (const ridge of horizon) mesh.link(ridge, this.marks, mark);
    for (const facet of visible) {
      this.reassign(this.outside[facet], cone);
      this.reassign(this.touching[facet], cone);
      this.outside[facet] = NONE;
      mesh.release(facet);
    }
    return true;
  }

  /** Whether some ray is strictly inside a row. */
  private spares(row: number): boolean {
    for (let slot = this.mesh.slotCount - 1; slot >= 0; slot--) {
      if (this.isLive(slot) && this.rays.height(slot, row) < 0) return true;
    }
    return false;
  }

  /** Extends `visible` to all facets below a row, and gives the ridges around them as positions in the mesh. */
  private spread(row: number, visible: number[]): number[] {
    const { dimension, neighbors } = this.mesh;
    const { marks } = this;
    const mark = (marks[visible[0]] = this.mark += 3);
    const horizon: number[] = [];
    for (const facet of visible) {
      for (let ridge = facet * dimension; ridge < (facet + 1) * dimension; ridge++) {
        const other = neighbors[ridge];
        if (marks[other] < mark) {
          marks[other] = mark + 1 - Math.sign(this.rays.height(other, row));
          if (marks[other] === mark) visible.push(other);
        }
        if (marks[other] !== mark) horizon.push(ridge);
      }
    }
    return horizon;
  }

  /** Starts a new facet, which has the same ray as its `twin` if it has one. */
  private open(facet: number, twin: number): void {
    if (facet >= this.marks.length) this.marks = withRoom(this.marks, Math.max(facet + 1, 16));
    this.depths[facet] = 0;
    this.outside[facet] = this.touching[facet] = NONE;
    this.sawCoplanar ||= twin !== NONE;
    if (twin === NONE) this.rays.fit(facet);
    else this.rays.share(facet, twin);
  }

  private reassign(first: number, cone: number[]): void {
    for (let row = first, after; row !== NONE; row = after) {
      after = this.next[row];
      this.assign(row, cone);
    }
  }

  /** A row that was above or on a facet that has gone is above or on one of the cone, or else strictly redundant. */
  private assign(row: number, cone: number[]): void {
    const { next, outside, depths } = this;
    let touched = NONE;
    for (const facet of cone) {
      const height = this.rays.height(facet, row);
      if (height === 0) touched = facet;
      if (height <= 0) continue;
      const depth = height * this.scales[row];
      const leader = outside[facet];
      if (leader === NONE) this.pending.push(facet);
      if (leader !== NONE && depth <= depths[facet]) {
        next[row] = next[leader];
        next[leader] = row;
      } else {
        next[row] = leader;
        outside[facet] = row;
        depths[facet] = depth;
      }
      return;
    }
    if (touched === NONE) return;
    next[row] = this.touching[touched];
    this.touching[touched] = row;
  }

  private checkLimit(count: number): void {
    if (count > this.limit) throw tooManyVertices(this.limit);
  }
}

export function tooManyVertices(limit: number): HullError {
  return new HullError(
    'LIMIT',
    `The intersection grew past maxVertices, ${limit} vertices and rays. ` +
      'Raise that option if memory allows, or use fewer rows or dimensions.',
  );
}
