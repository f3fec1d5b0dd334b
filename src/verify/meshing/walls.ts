// The edges that can divide one face of the plane from another: steps of chains, the mesh's boundary, and the hull.
import type { MeshPoints } from './mesh-points.js';

export class Walls {
  /** The two points of each, in the order of the sweep. */
  readonly ends: number[] = [];
  /** For each, the lowest segment whose chain has it as a step, or −1. */
  readonly segments: number[] = [];
  /** For each, how much more the rings wind round the face above it than round the face below. */
  readonly windings: number[] = [];
  /** For each, the triangle below it and then the one above, or −1. */
  readonly triangles: number[] = [];
  /** Those that are edges of the convex hull, if that has been added. */
  readonly onHull = new Set<number>();

  private readonly numbers = new Map<number, number>();
  private readonly isEnd: Uint8Array;

  constructor(private readonly points: MeshPoints) {
    this.isEnd = new Uint8Array(points.cloud.count);
  }

  get count(): number {
    return this.segments.length;
  }

  endsAt(point: number): boolean {
    return this.isEnd[point] === 1;
  }

  /** The wall between two points, or −1. */
  find(a: number, b: number): number {
    return this.isEnd[a] & this.isEnd[b] ? (this.numbers.get(this.keyOf(a, b)) ?? -1) : -1;
  }

  /** The wall between two points, which is new if there was none. */
  add(a: number, b: number): number {
    const found = this.find(a, b);
    if (found >= 0) return found;
    this.numbers.set(this.keyOf(a, b), this.count);
    this.isEnd[a] = this.isEnd[b] = 1;
    if (this.points.compare(a, b) < 0) this.ends.push(a, b);
    else this.ends.push(b, a);
    this.windings.push(0);
    this.triangles.push(-1, -1);
    return this.segments.push(-1) - 1;
  }

  /** The side of a wall that is on the left of one who leaves it from this end: 0 below, 1 above. */
  leftSide(wall: number, from: number): number {
    return +(this.ends[2 * wall] === from);
  }

  /** Andrew's monotone chains, with every point that is on an edge. */
  addHull(): void {
    const { points } = this;
    const { sorted, firstEqual, cloud } = points;
    const distinct = sorted.filter((point) => point < cloud.count && firstEqual[point] === point);
    for (const sign of [1, -1]) {
      const chain: number[] = [];
      for (const point of distinct) {
        while (chain.length > 1 && sign * points.turn(chain[chain.length - 2], chain[chain.length - 1], point) < 0) {
          chain.pop();
        }
        chain.push(point);
      }
      for (let i = 1; i < chain.length; i++) this.onHull.add(this.add(chain[i - 1], chain[i]));
    }
  }

  /** The words for a wall in a message. */
  nameOf(wall: number): string {
    const { segment, simplex, ridge } = this.placeOf(wall);
    const edge = `the edge ${ridge.join('–')}`;
    if (segment !== undefined) return `${edge} of segment ${segment}`;
    return simplex === undefined ? `${edge} of the hull` : `${edge} of triangle ${simplex}`;
  }

  /** The indices that show a wall in a fault. */
  placeOf(wall: number): { point: number; ridge: number[]; segment?: number; simplex?: number } {
    const ridge = this.ends.slice(2 * wall, 2 * wall + 2);
    const segment = this.segments[wall];
    const simplex = Math.max(this.triangles[2 * wall], this.triangles[2 * wall + 1]);
    return { point: ridge[0], ridge, ...(segment >= 0 && { segment }), ...(simplex >= 0 && { simplex }) };
  }

  private keyOf(a: number, b: number): number {
    return Math.min(a, b) * this.isEnd.length + Math.max(a, b);
  }
}
