// Labels each triangle with the region that the segments wall off round it, or as dropped.
import { nextEdge, type MarkedTriangles } from '../mesh/marked-triangles.js';
import { DROPPED, type Constrained } from './constrained.js';
import type { Fill } from './types.js';
import type { Workspace } from './workspace.js';

/** The region of the infinite triangles. The label 0 is that of a triangle which has none yet. */
const OUTSIDE = 1;

/** `holes` has x and y of each. Segments from `firstRingSegment` on belong to rings. */
export function labelRegions(
  triangulation: Constrained,
  fill: Fill,
  firstRingSegment: number,
  holes: Float64Array,
  workspace: Workspace,
): void {
  const { mesh, vertices } = triangulation;
  const hull = labelOutside(mesh);
  const windings = floodRegions(triangulation, hull, firstRingSegment, workspace);
  const isKept = windings.map((winding) =>
    fill === 'evenodd' ? winding % 2 !== 0 : fill !== 'nonzero' || winding !== 0,
  );
  isKept[0] = isKept[OUTSIDE] = false;
  if (fill === 'enclosed') {
    for (const edge of hull) if (mesh.markOf(edge) === 0) isKept[mesh.labels[edge >> 2]] = false;
  }
  for (let at = 0, triangle = 0; at < holes.length; at += 2) {
    triangle = triangulation.walkTo(vertices.propose(holes[at], holes[at + 1]), triangle) >> 2;
    isKept[mesh.labels[triangle]] = false;
  }
  let keptCount = 0;
  const numbers = isKept.map((kept) => (kept ? keptCount++ : DROPPED));
  const { labels, count } = mesh;
  for (let triangle = 0; triangle < count; triangle++) labels[triangle] = numbers[labels[triangle]];
}

/** Returns the edges of the hull, as its own triangles have them. */
function labelOutside(mesh: MarkedTriangles): number[] {
  const hull: number[] = [];
  let start = 0;
  while (mesh.isFinite(start)) start++;
  let spoke = 4 * start;
  while (mesh.from(spoke) >= 0) spoke++;
  for (; mesh.labels[spoke >> 2] === 0; spoke = mesh.around(spoke)) {
    mesh.labels[spoke >> 2] = OUTSIDE;
    hull.push(mesh.twin(nextEdge(spoke)));
  }
  return hull;
}

/** Returns for each region how often the rings wind round it. */
function floodRegions(
  triangulation: Constrained,
  hull: number[],
  firstRingSegment: number,
  workspace: Workspace,
): number[] {
  const { mesh, chains } = triangulation;
  const windings = [0, 0];
  const queue = workspace.ints(mesh.count + 1);
  // Edges whose twins have a region, by which their own triangles may enter a new one. Each is on the hull or has a piece.
  const entrances = workspace.ints(hull.length + chains.pieceCount + 1);
  hull.forEach((edge, i) => (entrances[i] = edge));
  for (let entranceCount = hull.length; entranceCount > 0;) {
    const entrance = entrances[--entranceCount];
    if (mesh.labels[entrance >> 2] !== 0) continue;
    mesh.labels[entrance >> 2] = windings.length;
    windings.push(
      windings[mesh.labels[mesh.twin(entrance) >> 2]] + windingAcross(triangulation, entrance, firstRingSegment),
    );
    queue[0] = entrance >> 2;
    entranceCount = flood(mesh, queue, entrances, entranceCount);
  }
  return windings;
}

/**
 * Spreads the label of the first triangle in the queue, and returns the new number of entrances. Every neighbour is
 * stored in both lists, but counted in one at most. That needs no branch, which could not be predicted.
 */
function flood(
  { neighbors, marks, labels }: MarkedTriangles,
  queue: Int32Array,
  entrances: Int32Array,
  entranceCount: number,
): number {
  const region = labels[queue[0]];
  for (let head = 0, tail = 1; head < tail; head++) {
    for (let at = 3 * queue[head], end = at + 3; at < end; at++) {
      const beyond = neighbors[at] >> 2;
      const isNew = +(labels[beyond] === 0);
      const joins = isNew & +(marks[at] === 0);
      labels[beyond] |= region & -joins;
      queue[tail] = beyond;
      tail += joins;
      entrances[entranceCount] = neighbors[at];
      entranceCount += isNew - joins;
    }
  }
  return entranceCount;
}

/** How much more the rings wind round an edge's own triangle than round the one beyond. */
function windingAcross({ mesh, chains }: Constrained, edge: number, firstRingSegment: number): number {
  let winding = 0;
  for (let piece = mesh.markOf(edge); piece !== 0; piece = chains.beside(piece)) {
    if (chains.segmentOf(piece) >= firstRingSegment) winding += chains.from(piece) === mesh.from(edge) ? 1 : -1;
  }
  return winding;
}
