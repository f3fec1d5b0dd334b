// Tries the smallest box on each facet of a hull.
//
// A round face, such as the end of a cylinder, is the one costly case. The calipers must visit each of its edges, and
// rounding can break it into as many facets, all with nearly one normal and one box. So a facet is passed over if its box
// is within the tolerance of that of the last costly one, and the tolerance grows if such facets still take too long.
import type { ExactHull } from '../../../hull/types.js';
import type { BestBox } from './best-box.js';
import { Calipers } from './calipers.js';
import { orderInCube, type EdgeGraph } from './edge-graph.js';
import { LEVEL_ERROR, unitCross } from './frame.js';

/** A box can be missed by this once in the calipers and once by passing over its facet, which is under a part in 10⁹. */
const FACET_TOLERANCE = 2 ** -32;

/** A facet is costly from this many positions of the calipers on. */
const COSTLY = 64;

/** Costly facets count as parts of one face if the sine between their normals is below this. */
const SAME_FACE = 2 ** -10;

export function tryFacets({ facetTable, vertices }: ExactHull, graph: EdgeGraph, best: BestBox): void {
  const { tree } = graph;
  const calipers = new Calipers(graph, best);
  const contacts = new Int32Array(2);
  const normal = new Float64Array(3);
  const lastCostly = new Float64Array(3).fill(NaN);
  const scratch = new Float64Array(3);
  const budget = 1_000_000 + 4 * vertices.length;
  let left = budget;
  best.tolerate(FACET_TOLERANCE);
  for (const facet of orderInCube(facetTable.normals)) {
    for (let k = 0; k < 3; k++) normal[k] = facetTable.normals[3 * facet + k];
    const sine = unitCross(normal, 0, lastCostly, 0, scratch, 0);
    if (sine * best.sensitivity < best.tolerance) continue;
    const before = tree.work;
    tree.slack = Math.max(LEVEL_ERROR, (best.tolerance * best.leastWidth) / 8);
    const measured = calipers.turnAbout(normal, graph.width(normal, 0, contacts));
    if (measured >= COSTLY) lastCostly.set(normal);
    if (sine < SAME_FACE) left -= measured + tree.work - before;
    // The tree is slow only along the normal of such a face, where it cannot tell the vertices apart.
    else left -= Math.max(0, tree.work - before - 16 * measured);
    if (left > 0) continue;
    best.loosen();
    left = budget / 16;
  }
}
