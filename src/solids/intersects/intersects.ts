// `intersects`, which checks two hulls and keeps what it prepares of each for later calls.
import type { Lists } from '../../core/lists.js';
import { ExactResult } from '../../hull/exact-result.js';
import { lattices } from '../../hull/lattices.js';
import { positionsIn } from '../../hull/shape.js';
import type { Hull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { checkPair } from '../solid.js';
import { vertexGraph } from '../vertex-graph.js';
import { Body } from './body.js';
import { onCommonLattice } from './common-lattice.js';
import { bodiesMeet } from './meet.js';

const bodies = /* @__PURE__ */ new WeakMap<Hull, Body>();

/** Whether two hulls share a point, exactly; touching counts. A merged hull stands for the hull of its vertices. */
export function intersects(a: Hull, b: Hull): boolean {
  checkPair(a, b);
  if (a.coordinates.length === 0 || b.coordinates.length === 0) return false;
  if (!lattices.has(a) && !lattices.has(b)) return bodiesMeet(bodyOf(a), bodyOf(b));
  const [first, second] = onCommonLattice(lattices.get(a), lattices.get(b));
  return bodiesMeet(new Body(first), new Body(second));
}

function bodyOf(hull: Hull): Body {
  let body = bodies.get(hull);
  if (!body) {
    const { vertices, rank } = hull;
    // Going downhill is right only on a boundary that is exactly convex, and pays only where edges are few.
    const isWalkable = hull instanceof ExactResult && rank <= 4 && vertices.length > 64;
    const listEdges = (): Lists => vertexGraph(positionsIn(vertices, hull.simplices), rank, vertices.length);
    body = new Body(new Cloud(hull.coordinates, hull.dimension), isWalkable ? listEdges : undefined);
    bodies.set(hull, body);
  }
  return body;
}
