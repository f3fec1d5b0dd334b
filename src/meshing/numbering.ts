// Numbers the distinct points of a shape as vertices, in the order of their insertion: rounds that each run along a curve.
import { orient2d } from '../../predicates/orient2d.js';
import { inRounds } from '../delaunay/order/rounds.js';
import { CurveOrder } from '../points/curve-order.js';
import type { Workspace } from './workspace.js';

export class VertexNumbering {
  /** For each point, the lowest index of those that equal it. */
  readonly representative: Int32Array;
  /** The point that each of the first vertices is. There are none if all points are on one line. */
  readonly names: Int32Array;
  /** x and y of those vertices, and some spare room, in the workspace. The first three turn counter-clockwise. */
  readonly xy: Float64Array;

  /** `points` has x and y of each. */
  constructor(points: Float64Array, workspace: Workspace) {
    const { sites, coordinates, firstEqual, repeated } = new CurveOrder(points, 2);
    const first = firstTriangle(coordinates, repeated);
    const order = first ? inRounds(first, repeated) : new Int32Array(0);
    const xy = workspace.doubles(2 * (order.length + (order.length >> 5)));
    for (let vertex = 0; vertex < order.length; vertex++) {
      xy[2 * vertex] = coordinates[2 * order[vertex]];
      xy[2 * vertex + 1] = coordinates[2 * order[vertex] + 1];
      order[vertex] = sites[order[vertex]];
    }
    this.representative = firstEqual;
    this.names = order;
    this.xy = xy;
  }

  /** The vertex that stands for each of some points. */
  verticesOf(points: Int32Array, workspace: Workspace): Int32Array {
    const { names, representative } = this;
    const vertexOf = workspace.ints(representative.length);
    for (let vertex = 0; vertex < names.length; vertex++) vertexOf[names[vertex]] = vertex;
    const vertices = workspace.ints(points.length);
    for (let at = 0; at < points.length; at++) vertices[at] = vertexOf[representative[points[at]]];
    return vertices;
  }
}

/** The caller's index of a vertex. The added ones follow all of the caller's points. */
export const nameOf = (vertex: number, names: Int32Array, pointCount: number): number =>
  vertex < names.length ? names[vertex] : vertex - names.length + pointCount;

function firstTriangle(p: Float64Array, repeated: Uint8Array): Int32Array | null {
  const last = repeated.lastIndexOf(0);
  for (let other = 1; other < last; other++) {
    const turn = repeated[other]
      ? 0
      : orient2d(p[0], p[1], p[2 * last], p[2 * last + 1], p[2 * other], p[2 * other + 1]);
    if (turn !== 0) return turn > 0 ? Int32Array.of(0, last, other) : Int32Array.of(0, other, last);
  }
  return null;
}
