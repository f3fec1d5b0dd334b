// Searches a Dobkin–Kirkpatrick hierarchy for the vertex that a wrapping plane meets first.
import { NONE } from './edge-mesh.js';
import type { Hierarchies, Top } from './hierarchy.js';
import type { Hinge } from './hinge.js';

/**
 * A polyhedron's best vertex for a wrapping step, in constant time for each level of its hierarchy.
 *
 * A vertex can have any number of removed neighbours, so the search also keeps its two edges on the silhouette, as seen
 * from a point of the hinge. The tangent plane is a blend of the four faces beside those edges: a removed vertex that
 * is beyond it is above one of them, and is that face's cap. The same holds for one that widens the silhouette.
 */
export function tangentVertex(hierarchies: Hierarchies, { spokes, depth }: Top, hinge: Hinge): number {
  const { mesh, cap } = hierarchies;
  const better = (best: number, rival: number): number =>
    rival !== NONE && hinge.prefers(mesh.tail(best), mesh.tail(rival)) ? rival : best;
  let leader = spokes.reduce(better);
  let silhouette: number[] | null = null;
  for (let level = depth; level > 0; level--) {
    silhouette ??= [1, -1].map((side) => outermost(hierarchies, hinge, mesh.spokes(leader), side));
    const [left, right]: number[] = silhouette;
    const caps = [cap[left], cap[left ^ 1], cap[right], cap[right ^ 1]];
    leader = caps.filter((spoke, i) => caps.indexOf(spoke) === i).reduce(better, left);
    if (leader !== left) silhouette = null;
    else if (level > 1) silhouette = [refine(hierarchies, hinge, left, 1), refine(hierarchies, hinge, right, -1)];
  }
  return mesh.tail(leader);
}

/** What a silhouette edge becomes on the next finer level, when its tail stays the best vertex. */
function refine(hierarchies: Hierarchies, hinge: Hinge, edge: number, side: number): number {
  const { mesh, finer, cap } = hierarchies;
  const candidates = finer[edge] === NONE ? [] : [finer[edge]];
  for (const capSpoke of new Set([cap[edge], cap[edge ^ 1]])) {
    if (capSpoke === NONE) continue;
    for (const spoke of mesh.spokes(capSpoke)) if (mesh.head[spoke] === mesh.tail(edge)) candidates.push(spoke ^ 1);
  }
  return outermost(hierarchies, hinge, candidates, side);
}

/** Of some half-edges that leave the best vertex, the furthest to one side. They lie within less than a half turn. */
function outermost({ mesh }: Hierarchies, hinge: Hinge, spokes: number[], side: number): number {
  const vertex = mesh.tail(spokes[0]);
  return spokes.reduce((best, rival) =>
    hinge.turn(vertex, mesh.head[best], mesh.head[rival]) === side ? rival : best,
  );
}
