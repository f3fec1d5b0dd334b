// Splits an edge that lies along segments.
//
// Each split moves the chain by the rounding of one point and a nudge, a few ulps. A new point's distance from its side is
// at most that plus a mean of its neighbours', and an edge is halved some 42 times at most, so the sum stays under 2⁻⁴⁵ · M.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import type { Constrained } from '../constrained.js';
import type { Sides } from './sides.js';
import type { TriangleShape } from './triangle-shape.js';

/** A split point leaves at least this share of the edge on each side, where it follows another point. */
const LEAST_SHARE = 0.25;
/**
 * The radii of the shells, from one power of 8 to the next. With Ruppert's powers of two, a corner that fails above 30°
 * fails in the same way on every smaller shell.
 */
const SHELLS = [1, 2.3, 3.9, 8];
const MOST_NUDGES = 4;
const NONE = -1;

export class EdgeSplitter {
  constructor(
    private readonly triangulation: Constrained,
    private readonly shape: TriangleShape,
    private readonly sides: Sides,
  ) {}

  /** Returns the new vertex, or −1 if doubles are too coarse for one. */
  split(edge: number): number {
    const { triangulation, shape } = this;
    const { mesh, vertices } = triangulation;
    const from = mesh.from(edge);
    const to = mesh.to(edge);
    const length = Math.sqrt(shape.squaredLength(from, to));
    if (!(length > shape.finestNear(from, to))) return NONE;
    const vertex = vertices.count;
    this.sides.record(vertex, from, to);
    const host = this.place(edge, this.shareOf(edge, vertex, length));
    if (host < 0) {
      this.sides.forget(vertex);
      return NONE;
    }
    vertices.accept(vertices.heightAlong(vertex, from, to));
    triangulation.insertAt(host, vertex, true);
    return vertex;
  }

  /**
   * How far along an edge to split it. In a corner the two sides must be split at the same distances from the tip, or they
   * would split each other for ever. So a point follows one on the other side, or goes on one of some concentric shells.
   */
  private shareOf(edge: number, vertex: number, length: number): number {
    const { shape, sides } = this;
    const { mesh, vertices } = this.triangulation;
    const { xy } = vertices;
    const from = mesh.from(edge);
    const to = mesh.to(edge);
    vertices.propose(xy[2 * from] / 2 + xy[2 * to] / 2, xy[2 * from + 1] / 2 + xy[2 * to + 1] / 2);
    for (const apex of [mesh.apex(edge), mesh.apex(mesh.twin(edge))]) {
      const tip = sides.sharpTipBetween(vertex, apex);
      if (tip < 0) continue;
      const radiusOf = (point: number): number => Math.sqrt(shape.squaredLength(tip, point));
      const share = (radiusOf(apex) - radiusOf(from)) / (radiusOf(to) - radiusOf(from));
      if (share > LEAST_SHARE && share < 1 - LEAST_SHARE) return share;
    }
    // The scale is that of the bad triangle, at which a far longer edge overflows.
    if (length === Infinity || sides.isTip(from) === sides.isTip(to)) return 0.5;
    const share = shellNear(length / 2) / length;
    return sides.isTip(from) ? share : 1 - share;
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
      const largest = Math.max(vertices.sizeOf(from), vertices.sizeOf(to));
      const ulp = powerOfTwo(Math.max(-1074, exponentAbove(largest) - 53));
      if (Math.abs(halfX) > Math.abs(halfY)) y += direction * Math.sign(halfX) * ulp;
      else x -= direction * Math.sign(halfY) * ulp;
    }
    return NONE;
  }
}

/** The radius of the shell that is nearest to this one. */
function shellNear(radius: number): number {
  const base = powerOfTwo(3 * Math.floor((exponentAbove(radius) - 1) / 3));
  let shell = 0;
  while (SHELLS[shell] + SHELLS[shell + 1] < (2 * radius) / base) shell++;
  return base * SHELLS[shell];
}
