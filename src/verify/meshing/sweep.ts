// Shamos and Hoey's plane sweep. It finds two edges that cross, or else the faces that the edges divide the plane into.
// Points are met by x and then by y, so an upright edge counts as leaning a little to the right.
import { EdgeOrder, EMPTY } from './edge-order.js';
import type { MeshPoints } from './mesh-points.js';

/** The face that has no bound. */
export const OUTER = 0;

export class Sweep {
  /** Two edges whose insides cross in one point. The sweep stops there. */
  crossing: [number, number] | null = null;
  /** An end of one edge that is inside another. The faces mean nothing if there is one, or a crossing. */
  touch: { point: number; edge: number } | null = null;
  /** The edges in an order in which the face below each is the outer one, or is above an earlier edge. */
  readonly started: number[] = [];

  /** For each edge, the face below it and then the one above. */
  private readonly sides: Int32Array;
  /** The same for each point that ends no edge. The two differ only where it is on an edge. */
  private readonly around: Int32Array;
  /** For each face, one with a lower number that has proved to be the same, or itself. */
  private readonly sameAs = [OUTER];
  private readonly order: EdgeOrder;
  /** The edges that the sweep line meets, from below. */
  private active = EMPTY;

  /** `ends` has the two points of each edge, the earlier one first. No other end is at the place of either. */
  constructor(
    private readonly points: MeshPoints,
    private readonly ends: readonly number[],
  ) {
    const { sorted } = points;
    this.sides = new Int32Array(ends.length);
    this.around = new Int32Array(2 * sorted.length);
    this.order = new EdgeOrder(ends.length / 2);
    const firstAt = new Int32Array(sorted.length).fill(-1);
    const nextAt = new Int32Array(ends.length);
    ends.forEach((point, at) => {
      nextAt[at] = firstAt[point];
      firstAt[point] = at;
    });
    for (let i = 0; i < sorted.length && !this.crossing; i++) {
      const point = sorted[i];
      const leaving: number[] = [];
      for (let at = firstAt[point]; at >= 0; at = nextAt[at]) if (at % 2 === 0) leaving.push(at / 2);
      this.visit(point, firstAt[point] >= 0 ? leaving : null);
    }
  }

  /** All faces have numbers under this, though not every such number is in use. */
  get faceLimit(): number {
    return this.sameAs.length;
  }

  /** The face below an edge for the side 0, and above it for 1. Above is to the left, seen from its first end. */
  faceBeside(edge: number, side: number): number {
    return this.find(this.sides[2 * edge + side]);
  }

  faceAround(point: number, side: number): number {
    return this.find(this.around[2 * point + side]);
  }

  /** `leaving` has the edges that start at the point, and is null if none starts or ends there. */
  private visit(point: number, leaving: number[] | null): void {
    const { order, points, ends, sides } = this;
    const sideOf = (edge: number): number => points.turn(ends[2 * edge], ends[2 * edge + 1], point);
    const below = order.cut(this.active, (edge) => sideOf(edge) > 0);
    let through = order.cut(order.rest, (edge) => sideOf(edge) === 0);
    const above = order.rest;
    const under = order.end(below, 1);
    const lowerFace = under === EMPTY ? OUTER : sides[2 * under + 1];
    const upperFace = through === EMPTY ? lowerFace : sides[2 * order.end(through, 1) + 1];
    if (leaving) {
      for (const edge of order.dissolve(through, [])) {
        if (ends[2 * edge + 1] === point) continue;
        this.touch ??= { point, edge };
        leaving.push(edge);
      }
      through = this.start(this.fanOf(point, leaving), lowerFace, upperFace);
      const over = order.end(above, 0);
      this.testPair(under, through === EMPTY ? over : order.end(through, 0));
      this.testPair(order.end(through, 1), over);
    } else {
      this.around[2 * point] = lowerFace;
      this.around[2 * point + 1] = upperFace;
    }
    this.active = order.join(order.join(below, through), above);
  }

  /** The edges that go on from a point, from below. Of those that overlap, the longest stands for all. */
  private fanOf(point: number, edges: number[]): number[] {
    if (edges.length < 2) return edges;
    const { points, ends } = this;
    const turn = (first: number, second: number): number =>
      points.turn(point, ends[2 * first + 1], ends[2 * second + 1]);
    edges.sort((first, second) => -turn(first, second) || points.compare(ends[2 * second + 1], ends[2 * first + 1]));
    return edges.filter((edge, i) => i === 0 || turn(edges[i - 1], edge) !== 0);
  }

  /** Gives each gap of a fan a new face, and returns the fan as a sequence. Without a fan the two faces meet. */
  private start(fan: number[], lowerFace: number, upperFace: number): number {
    const { sides, sameAs } = this;
    let sequence = EMPTY;
    let face = lowerFace;
    for (let i = 0; i < fan.length; i++) {
      sides[2 * fan[i]] = face;
      if (i === fan.length - 1) {
        face = upperFace;
      } else {
        face = sameAs.length;
        sameAs.push(face);
      }
      sides[2 * fan[i] + 1] = face;
      sequence = this.order.join(sequence, fan[i]);
      this.started.push(fan[i]);
    }
    const [first, second] = [this.find(face), this.find(upperFace)];
    sameAs[Math.max(first, second)] = Math.min(first, second);
    return sequence;
  }

  private testPair(first: number, second: number): void {
    if (first === EMPTY || second === EMPTY) return;
    if (this.straddles(first, second) && this.straddles(second, first)) this.crossing = [first, second];
  }

  private straddles(edge: number, line: number): boolean {
    const { points, ends } = this;
    const [a, b] = [ends[2 * line], ends[2 * line + 1]];
    return points.turn(a, b, ends[2 * edge]) * points.turn(a, b, ends[2 * edge + 1]) < 0;
  }

  private find(face: number): number {
    const { sameAs } = this;
    while (sameAs[face] !== face) {
      sameAs[face] = sameAs[sameAs[face]];
      face = sameAs[face];
    }
    return face;
  }
}
