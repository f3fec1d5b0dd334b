// Replaces the triangles that a new edge cuts through by the Delaunay triangles of the polygons on its two sides.
import { entryOfEdge, nextEdge, previousEdge } from '../../mesh/marked-triangles.js';
import type { Constrained } from '../constrained.js';
import { randomTriangles, wrappingApex, type ApexOf } from './side-polygon.js';

/** Gift wrapping can take the square of a polygon's size, but is the quicker way up to about this many corners. */
const MOST_TO_WRAP = 64;

export class SegmentCavity {
  private readonly slots: number[] = [];
  /** The edges round the cavity, from its own side, in the order of the walk. */
  private readonly right: number[] = [];
  private readonly left: number[] = [];
  /**
   * All of those counter-clockwise from the start, each as the vertex that it leaves and its mark. The start comes
   * again last.
   */
  private readonly ring: number[] = [];
  private readonly marks: number[] = [];
  /** For each, its twin; or the complement of its position in the ring, where the cavity is on both its sides. */
  private readonly twins: number[] = [];
  /** For each, the edge of a new triangle that takes its place. */
  private readonly successors: number[] = [];
  /** For each polygon that is still to be filled, its first and last position and the twin of its base. */
  private readonly pending: number[] = [];
  private usedSlots = 0;

  constructor(private readonly triangulation: Constrained) {}

  /** Starts with the triangle of an edge that leaves the start, to the right of the new edge. */
  open(edge: number): void {
    this.slots.length = this.right.length = this.left.length = 0;
    this.slots.push(edge >> 2);
    this.right.push(edge);
    this.left.push(previousEdge(edge));
  }

  /** Adds the triangle that is entered through an edge. Its apex is on the left if `side` is positive, and the end if 0. */
  extend(entered: number, side: number): void {
    this.slots.push(entered >> 2);
    if (side <= 0) this.right.push(nextEdge(entered));
    if (side >= 0) this.left.push(previousEdge(entered));
  }

  /** Returns the new edge. */
  refill(): number {
    const { right, left, twins, marks, successors } = this;
    const { mesh } = this.triangulation;
    const size = right.length + left.length;
    for (let i = 0; i < size; i++) this.record(i < right.length ? right[i] : left[size - 1 - i], i);
    this.ring[size] = this.ring[0];
    this.usedSlots = 0;
    const edge = this.fill(0, right.length);
    mesh.link(edge, this.fill(right.length, size), 0);
    for (let i = 0; i < size; i++) mesh.link(successors[i], twins[i] < 0 ? successors[~twins[i]] : twins[i], marks[i]);
    if (size <= MOST_TO_WRAP) return edge;
    return this.flipToDelaunay(edge, this.ring[0], this.ring[right.length]);
  }

  /** Leaves the position in the twin's link, where it is found again if the twin too is an edge round the cavity. */
  private record(edge: number, position: number): void {
    const { mesh } = this.triangulation;
    const twin = mesh.twin(edge);
    this.ring[position] = mesh.from(edge);
    this.marks[position] = mesh.markOf(edge);
    this.twins[position] = twin;
    if (twin < 0) this.twins[~twin] = ~position;
    else mesh.neighbors[entryOfEdge(twin)] = ~position;
  }

  /** Fills the polygon between two positions of the ring, and returns its base: the edge from the last back to the first. */
  private fill(first: number, last: number): number {
    const { ring, pending } = this;
    const { mesh, vertices } = this.triangulation;
    const apexOf: ApexOf | null =
      last - first > MOST_TO_WRAP ? randomTriangles(this.triangulation, ring, first, last) : null;
    const base = 4 * this.slots[this.usedSlots];
    for (let low = first, high = last, twin = -1; ;) {
      if (high === low + 1) {
        this.successors[low] = twin;
      } else {
        const middle = apexOf ? apexOf(low, high) : wrappingApex(vertices, ring, low, high);
        const edge = 4 * this.slots[this.usedSlots++];
        mesh.setCorners(edge >> 2, ring[middle], ring[high], ring[low]);
        if (twin >= 0) mesh.link(edge, twin, 0);
        pending.push(middle, high, edge + 2);
        high = middle;
        twin = edge + 1;
        continue;
      }
      if (pending.length === 0) return base;
      twin = pending.pop() as number;
      high = pending.pop() as number;
      low = pending.pop() as number;
    }
  }

  /**
   * Random insertion can leave a few edges that are not Delaunay. The new edge is held by a mark meanwhile, and found
   * again.
   */
  private flipToDelaunay(edge: number, start: number, end: number): number {
    const { triangulation } = this;
    const { mesh, suspects } = triangulation;
    mesh.setMark(edge, -1);
    for (const slot of this.slots) suspects.push(4 * slot);
    triangulation.flipSuspects();
    let found = mesh.edgeFrom[start];
    while (mesh.to(found) !== end) found = mesh.around(found);
    mesh.setMark(found, 0);
    return found;
  }
}
