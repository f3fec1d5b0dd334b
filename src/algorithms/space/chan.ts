// Chan's algorithm in space. Only the groups' hulls are perturbed. The wrapping follows the true edges, so points
// within edges and faces do not count towards h.
import type { Boundary } from '../../core/boundary.js';
import type { HullProblem } from '../run.js';
import type { Signs } from '../signs.js';
import { EdgeMesh } from './edge-mesh.js';
import { Groups } from './groups.js';
import { Hinge } from './hinge.js';

/** An edge from a to b, counter-clockwise around a facet whose plane also holds c. */
type FacetEdge = [a: number, b: number, c: number];

export function chanBoundary({ signs, points }: HullProblem): Boundary {
  const start = firstEdge(signs, points);
  // The guess H of h is squared in each round, and the groups have H log H points.
  for (let bits = 4; ; bits *= 2) {
    const guess = 2 ** bits;
    const size = Math.min(guess * bits, points.length);
    const groups = new Groups(signs, points, size);
    // A polyhedron of H vertices has at most 3H − 6 edges. With one group, a further round could not be quicker.
    const mesh = wrapEdges(signs, groups, start, size === points.length ? Infinity : 3 * guess - 6);
    if (mesh) return triangulated(mesh).toBoundary(0, signs.cloud.count);
    points = groups.survivors;
  }
}

/** Three linear passes: for the least point, for the end of an edge from it, and for a facet at that edge. */
function firstEdge(signs: Signs, points: number[]): FacetEdge {
  const a = signs.least(points);
  // The least slope in y, then in z, is a vertex of the cone of directions from a.
  const b = points.reduce((best, rival) => {
    const turn = signs.firstTurn(a, best, rival);
    return turn < 0 || (turn === 0 && signs.reachesFurther(a, best, rival)) ? rival : best;
  });
  const offEdge = points.filter((point) => signs.firstTurn(a, b, point) !== 0);
  return [a, b, offEdge.reduce((best, rival) => (signs.side(a, b, best, rival) > 0 ? rival : best))];
}

/** The hull with its facets as whole polygons, from one wrapping step for each half-edge; null past so many edges. */
function wrapEdges(signs: Signs, groups: Groups, [a, b, c]: FacetEdge, maxEdges: number): EdgeMesh | null {
  const mesh = new EdgeMesh();
  const keyOf = (from: number, to: number): number => from * signs.cloud.count + to;
  /** The half-edges that have not yet been found to follow another, by their ends. */
  const unlinked = new Map<number, number>();
  const addEdge = (from: number, to: number): number => {
    const edge = mesh.add(from, to);
    unlinked.set(keyOf(from, to), edge);
    unlinked.set(keyOf(to, from), edge ^ 1);
    return edge;
  };
  const queue = [addEdge(a, b)];
  /** For each half-edge that was ever queued, a third point of its facet. */
  const thirds = [c];
  const enqueue = (edge: number, third: number): void => {
    if (thirds[edge] !== undefined) return;
    thirds[edge] = third;
    queue.push(edge);
  };
  for (const edge of queue) {
    const from = mesh.tail(edge);
    const to = mesh.head[edge];
    const found = groups.wrap(new Hinge(signs, from, to, thirds[edge]));
    const following = unlinked.get(keyOf(from, found)) ?? addEdge(from, found);
    unlinked.delete(keyOf(from, found));
    if (mesh.size > 2 * maxEdges) return null;
    mesh.next[edge ^ 1] = following;
    enqueue(edge ^ 1, found);
    enqueue(following, to);
  }
  return mesh;
}

/** Cuts each facet into a fan. Its corners are extreme, so no triangle is flat. */
function triangulated(mesh: EdgeMesh): EdgeMesh {
  for (let first = 0; first < mesh.size; first++) {
    const second = mesh.next[first];
    const third = mesh.next[second];
    if (mesh.next[third] === first) continue;
    let chord = first;
    let side = second;
    for (let after = third; mesh.next[after] !== first; side = after, after = mesh.next[after]) {
      chord = mesh.cutEar(chord, side);
    }
    mesh.linkTriangle(chord, side, mesh.next[side]);
  }
  return mesh;
}
