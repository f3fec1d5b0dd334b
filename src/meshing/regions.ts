// Labels each triangle with the region that the segments wall off round it, or as dropped.
import { entryOfEdge } from '../mesh/marked-triangles.js';
import { DROPPED, type Constrained } from './constrained.js';
import type { Fill } from './types.js';

/** `holes` has x and y of each. Segments from `firstRingSegment` on belong to rings. */
export function labelRegions(
  triangulation: Constrained,
  fill: Fill,
  firstRingSegment: number,
  holes: Float64Array,
): void {
  const { mesh, vertices } = triangulation;
  const { windings, isOpen } = floodRegions(triangulation, firstRingSegment);
  const isKept = windings.map((winding, region) => {
    if (fill === 'evenodd') return winding % 2 !== 0;
    return fill === 'nonzero' ? winding !== 0 : fill === 'hull' || !isOpen[region];
  });
  isKept[0] = isKept[OUTSIDE] = false;
  for (let at = 0, triangle = 0; at < holes.length; at += 2) {
    triangle = triangulation.walkTo(vertices.propose(holes[at], holes[at + 1]), triangle) >> 2;
    isKept[mesh.labels[triangle]] = false;
  }
  let keptCount = 0;
  const numbers = isKept.map((kept) => (kept ? keptCount++ : DROPPED));
  const { labels, count } = mesh;
  for (let triangle = 0; triangle < count; triangle++) labels[triangle] = numbers[labels[triangle]];
}

/** The region of the infinite triangles. The label 0 is that of a triangle which has none yet. */
const OUTSIDE = 1;

/** For each region: how often the rings wind round it, and whether it reaches the hull along an edge with no segment. */
function floodRegions(triangulation: Constrained, firstRingSegment: number): { windings: number[]; isOpen: boolean[] } {
  const { mesh } = triangulation;
  const { corners, neighbors, marks, labels } = mesh;
  const windings = [0, 0];
  const isOpen = [true, true];
  // Edges whose twins have a region, by which their own triangles may enter a new one.
  const gates: number[] = [];
  let start = 0;
  while (mesh.isFinite(start)) start++;
  let spoke = 4 * start;
  while (mesh.from(spoke) >= 0) spoke++;
  for (; labels[spoke >> 2] === 0; spoke = mesh.around(spoke)) {
    labels[spoke >> 2] = OUTSIDE;
    let edge = spoke & -4;
    while (corners[entryOfEdge(edge)] >= 0) edge++;
    gates.push(mesh.twin(edge));
  }

  const stack: number[] = [];
  for (let gate = gates.pop(); gate !== undefined; gate = gates.pop()) {
    if (labels[gate >> 2] !== 0) continue;
    const region = windings.length;
    windings.push(windings[labels[mesh.twin(gate) >> 2]] + windingAcross(triangulation, gate, firstRingSegment));
    isOpen.push(false);
    labels[gate >> 2] = region;
    for (let triangle: number | undefined = gate >> 2; triangle !== undefined; triangle = stack.pop()) {
      for (let at = 3 * triangle; at < 3 * triangle + 3; at++) {
        const beyond = neighbors[at] >> 2;
        const label = labels[beyond];
        if (label === OUTSIDE && marks[at] === 0) isOpen[region] = true;
        if (label !== 0) continue;
        if (marks[at] !== 0) {
          gates.push(neighbors[at]);
        } else {
          labels[beyond] = region;
          stack.push(beyond);
        }
      }
    }
  }
  return { windings, isOpen };
}

/** How much more the rings wind round an edge's own triangle than round the one beyond. */
function windingAcross({ mesh, chains }: Constrained, edge: number, firstRingSegment: number): number {
  let winding = 0;
  for (let piece = mesh.markOf(edge); piece !== 0; piece = chains.beside(piece)) {
    if (chains.segmentOf(piece) >= firstRingSegment) winding += chains.from(piece) === mesh.from(edge) ? 1 : -1;
  }
  return winding;
}
