// Knows which side each added vertex is on. A side is an edge along segments as refinement found it, so its ends are fixed
// vertices: the caller's, or crossings. A vertex that is neither fixed nor on a side is free.
import { withRoom } from '../../core/arrays.js';
import type { Constrained } from '../constrained.js';
import type { TriangleShape } from './triangle-shape.js';

/**
 * In a corner of under about 87°, two sides can make each other split without end, unless they do so at the same distances
 * from their tip. For a least angle above 30°, that holds up to about 100°.
 */
const cornerCosineFor = (sine: number): number => (sine > 0.501 ? -0.2 : 0.05);
/** Under 60°, a vertex on one side is near enough to the other to need one there too. */
const SHARP_COSINE = 0.5;
const NONE = -1;

export class Sides {
  private readonly fixedCount: number;
  /** For each added vertex, one more than each end of its side, or two zeros. */
  private ends: Int32Array = new Int32Array(0);
  /** For each fixed vertex, 1 if two sides make such a corner there. */
  private readonly tips: Uint8Array;

  /** `sine` is that of the least angle. */
  constructor(
    { mesh, vertices }: Constrained,
    private readonly shape: TriangleShape,
    sine: number,
  ) {
    this.fixedCount = vertices.count;
    this.tips = new Uint8Array(vertices.count);
    for (let edge = 0; edge < 4 * mesh.count; edge++) {
      if ((edge & 3) === 3 || mesh.markOf(edge) === 0 || mesh.labels[edge >> 2] < 0) continue;
      let other = mesh.around(edge);
      while (mesh.markOf(other) === 0) other = mesh.around(other);
      const tip = mesh.from(edge);
      if (other !== edge && shape.isCosineAbove(tip, mesh.to(edge), mesh.to(other), cornerCosineFor(sine)))
        this.tips[tip] = 1;
    }
  }

  isTip(vertex: number): boolean {
    return vertex < this.fixedCount && this.tips[vertex] === 1;
  }

  /** Puts a proposed vertex on the side that an edge is part of. */
  record(vertex: number, from: number, to: number): void {
    const later = Math.max(from, to);
    const start = later < this.fixedCount ? from : this.endOf(later, 0);
    const end = later < this.fixedCount ? to : this.endOf(later, 1);
    const at = 2 * (vertex - this.fixedCount);
    this.ends = withRoom(this.ends, at + 2);
    this.ends[at] = start + 1;
    this.ends[at + 1] = end + 1;
  }

  forget(vertex: number): void {
    const at = 2 * (vertex - this.fixedCount);
    this.ends.fill(0, at, at + 2);
  }

  /** Where the sides of two added vertices meet, if they are two and meet at a sharp angle; or −1. */
  sharpTipBetween(a: number, b: number): number {
    if (this.endOf(a, 0) === NONE || this.endOf(b, 0) === NONE) return NONE;
    const sharesStart = this.touches(b, this.endOf(a, 0));
    if (sharesStart === this.touches(b, this.endOf(a, 1))) return NONE;
    const tip = this.endOf(a, sharesStart ? 0 : 1);
    return this.shape.isCosineAbove(tip, a, b, SHARP_COSINE) ? tip : NONE;
  }

  /** Whether two vertices are fixed or on sides, and these do not meet. The input alone then bounds their distance. */
  areApart(a: number, b: number): boolean {
    const later = Math.max(a, b);
    const earlier = Math.min(a, b);
    if (later < this.fixedCount) return true;
    if (this.endOf(later, 0) === NONE || (earlier >= this.fixedCount && this.endOf(earlier, 0) === NONE)) return false;
    return !this.touches(earlier, this.endOf(later, 0)) && !this.touches(earlier, this.endOf(later, 1));
  }

  /** Whether a vertex is a fixed one itself, or is on a side that ends there. */
  private touches(vertex: number, fixed: number): boolean {
    return vertex === fixed || this.endOf(vertex, 0) === fixed || this.endOf(vertex, 1) === fixed;
  }

  private endOf(vertex: number, end: number): number {
    const at = 2 * (vertex - this.fixedCount) + end;
    return at >= 0 && at < this.ends.length ? this.ends[at] - 1 : NONE;
  }
}
