// Splits the edges that lie along segments, and knows which of the new vertices face each other across a sharp angle.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
import type { Constrained } from '../constrained.js';
import type { TriangleShape } from './triangle-shape.js';

/** At 60° and more, two segments do not make each other split without end. */
const SHARP_COSINE = 0.5;
/** A split point leaves at least this share of the edge on each side, where it follows another point. */
const LEAST_SHARE = 0.25;
const MOST_NUDGES = 4;
const NONE = -1;

/**
 * A side is an edge along segments as refinement found it. Its ends are fixed vertices: the caller's, or crossings.
 *
 * Each split moves the chain by the rounding of one point and a nudge, a few ulps. A new point's distance from the side is
 * at most that plus a mean of its neighbours', and an edge is halved some 42 times at most, so the sum stays under 2⁻⁴⁵ · M.
 */
export class EdgeSplitter {
  private readonly fixedCount: number;
  /** For each added vertex, one more than each end of its side, or two zeros if it is on none. */
  private sides: Int32Array = new Int32Array(0);
  /** For each fixed vertex, 1 if two sides meet there at a sharp angle. */
  private readonly isSharp: Uint8Array;

  constructor(
    private readonly triangulation: Constrained,
    private readonly shape: TriangleShape,
  ) {
    this.fixedCount = triangulation.vertices.count;
    this.isSharp = new Uint8Array(this.fixedCount);
    this.findSharpVertices();
  }

  private findSharpVertices(): void {
    const { mesh } = this.triangulation;
    for (let edge = 0; edge < 4 * mesh.count; edge++) {
      if ((edge & 3) === 3 || mesh.markOf(edge) === 0 || mesh.labels[edge >> 2] < 0) continue;
      let other = mesh.around(edge);
      while (mesh.markOf(other) === 0) other = mesh.around(other);
      const vertex = mesh.from(edge);
      if (other !== edge && this.shape.isCosineAbove(vertex, mesh.to(edge), mesh.to(other), SHARP_COSINE)) {
        this.isSharp[vertex] = 1;
      }
    }
  }

  private endOf(vertex: number, end: number): number {
    const at = 2 * (vertex - this.fixedCount) + end;
    return at >= 0 && at < this.sides.length ? this.sides[at] - 1 : NONE;
  }

  /** The tip of the sharp angle between the sides of two added vertices, if they are on the two sides of one; or −1. */
  tipBetween(a: number, b: number): number {
    const aStart = this.endOf(a, 0);
    const bStart = this.endOf(b, 0);
    if (aStart < 0 || bStart < 0) return NONE;
    const aEnd = this.endOf(a, 1);
    const bEnd = this.endOf(b, 1);
    const sharesStart = aStart === bStart || aStart === bEnd;
    if (sharesStart === (aEnd === bStart || aEnd === bEnd)) return NONE;
    const tip = sharesStart ? aStart : aEnd;
    return this.shape.isCosineAbove(tip, a, b, SHARP_COSINE) ? tip : NONE;
  }

  /** Returns the new vertex, or −1 if doubles are too coarse for one. */
  split(edge: number): number {
    const { triangulation, shape } = this;
    const { mesh, vertices } = triangulation;
    const from = mesh.from(edge);
    const to = mesh.to(edge);
    const length = Math.sqrt(shape.squaredLength(from, to));
    if (!(length > shape.finestNear(from, to))) return NONE;
    const vertex = vertices.count;
    this.recordSide(vertex, from, to);
    const host = this.place(edge, this.shareOf(edge, vertex, length));
    if (host < 0) {
      this.forget(vertex);
      return NONE;
    }
    vertices.accept(vertices.heightAlong(vertex, from, to));
    const isOn = vertices.turn(from, to, vertex) === 0;
    const base = mesh.splitTriangle(host, vertex);
    triangulation.bendThrough(base);
    if (isOn) mesh.flip(base);
    triangulation.flipAround(vertex);
    return vertex;
  }

  private recordSide(vertex: number, from: number, to: number): void {
    const added = Math.max(from, to);
    const start = added < this.fixedCount ? from : this.endOf(added, 0);
    const end = added < this.fixedCount ? to : this.endOf(added, 1);
    const at = 2 * (vertex - this.fixedCount);
    this.sides = withRoom(this.sides, at + 2);
    this.sides[at] = start + 1;
    this.sides[at + 1] = end + 1;
  }

  private forget(vertex: number): void {
    const at = 2 * (vertex - this.fixedCount);
    this.sides.fill(0, at, at + 2);
  }

  /**
   * How far along an edge to split it. At a sharp angle the two sides must be split at the same distances from the tip, or
   * they would split each other for ever. So a point follows one on the other side, or goes on one of Ruppert's concentric
   * shells, whose radii are powers of two.
   */
  private shareOf(edge: number, vertex: number, length: number): number {
    const { shape, isSharp, fixedCount } = this;
    const { mesh, vertices } = this.triangulation;
    const { xy } = vertices;
    const from = mesh.from(edge);
    const to = mesh.to(edge);
    vertices.propose(xy[2 * from] / 2 + xy[2 * to] / 2, xy[2 * from + 1] / 2 + xy[2 * to + 1] / 2);
    for (const apex of [mesh.apex(edge), mesh.apex(mesh.twin(edge))]) {
      const tip = this.tipBetween(vertex, apex);
      if (tip < 0) continue;
      const radiusOf = (point: number): number => Math.sqrt(shape.squaredLength(tip, point));
      const share = (radiusOf(apex) - radiusOf(from)) / (radiusOf(to) - radiusOf(from));
      if (share > LEAST_SHARE && share < 1 - LEAST_SHARE) return share;
    }
    const isFromSharp = from < fixedCount && isSharp[from] === 1;
    if (isFromSharp === (to < fixedCount && isSharp[to] === 1)) return 0.5;
    const share = powerOfTwo(exponentAbove(length / 3)) / length;
    return isFromSharp ? share : 1 - share;
  }

  /**
   * Proposes a vertex that is on an edge, or else within one of its two triangles, and returns the edge as that triangle has
   * it; or −1. The rounded point can miss a triangle that is a sliver, and is then nudged toward the other one.
   */
  private place(edge: number, share: number): number {
    const { mesh, vertices } = this.triangulation;
    const { xy } = vertices;
    const from = mesh.from(edge);
    const to = mesh.to(edge);
    const halfX = xy[2 * to] / 2 - xy[2 * from] / 2;
    const halfY = xy[2 * to + 1] / 2 - xy[2 * from + 1] / 2;
    let x = xy[2 * from] + share * halfX + share * halfX;
    let y = xy[2 * from + 1] + share * halfY + share * halfY;
    let direction = 0;
    for (let nudges = 0; nudges <= MOST_NUDGES; nudges++) {
      const vertex = vertices.propose(x, y);
      const turn = vertices.turn(from, to, vertex);
      if (turn === 0) return edge;
      const host = turn > 0 ? edge : mesh.twin(edge);
      const apex = mesh.apex(host);
      if (
        apex >= 0 &&
        vertices.turn(mesh.to(host), apex, vertex) > 0 &&
        vertices.turn(apex, mesh.from(host), vertex) > 0
      ) {
        return host;
      }
      if (turn === direction) break;
      direction = -turn;
      // The step must make up for the rounding of both coordinates, whose ulps may be far apart.
      const ulpX = this.stepAt(2 * from, 2 * to);
      const ulpY = this.stepAt(2 * from + 1, 2 * to + 1);
      const slope = Math.abs(halfY / halfX);
      if (slope < 1) y += direction * Math.sign(halfX) * Math.max(ulpY, ulpX * slope);
      else x -= direction * Math.sign(halfY) * Math.max(ulpX, ulpY / slope);
    }
    return NONE;
  }

  /** An ulp of the larger of two coordinates. */
  private stepAt(a: number, b: number): number {
    const { xy } = this.triangulation.vertices;
    return powerOfTwo(Math.max(-1074, exponentAbove(Math.max(Math.abs(xy[a]), Math.abs(xy[b]))) - 53));
  }
}
