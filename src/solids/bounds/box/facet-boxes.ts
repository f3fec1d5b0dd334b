// Tries the smallest box on each facet of a hull.
//
// Around each facet of an evenly divided sphere the calipers must visit the whole outline, some √n of its n vertices,
// and the budget allows for that. For each of the facets into which rounding breaks a round face they would visit all n.
// Those facets are parallel but for that rounding, and only there does the budget run out and the tolerance grow.
import type { ExactHull } from '../../../hull/types.js';
import type { BestBox } from './best-box.js';
import { Calipers } from './calipers.js';
import { orderInCube, type EdgeGraph } from './edge-graph.js';
import { LEVEL_ERROR, unitCross } from './frame.js';

/** A box can be missed by this once in the calipers and once by passing over its facet, which is under a part in 10⁹. */
const FACET_TOLERANCE = 2 ** -32;

/** The positions of the calipers that may be saved up. Each facet adds a multiple of √n, or a few once they have run out. */
const BUDGET = 2_000_000;
const POSITIONS_PER_ROOT = 4;
const FEW_POSITIONS = 16;

/**
 * `floor` is a lower bound on the boxes that are still to be found, and the work ends once the tolerance reaches it.
 * Parallel and opposite facets have the same boxes, so only the first of them is tried.
 */
export function tryFacets(
  { facetTable: { normals } }: ExactHull,
  graph: EdgeGraph,
  best: BestBox,
  floor: number,
): void {
  const { tree } = graph;
  const calipers = new Calipers(graph, best);
  const contacts = new Int32Array(2);
  const normal = new Float64Array(3);
  const scratch = new Float64Array(3);
  const tried = new Map<number, number>();
  let left = BUDGET;
  let allowance = POSITIONS_PER_ROOT * Math.sqrt(graph.points.length / 3);
  best.tolerate(FACET_TOLERANCE);
  for (const facet of orderInCube(normals)) {
    if (best.cutoff <= floor) return;
    for (let k = 0; k < 3; k++) normal[k] = normals[3 * facet + k];
    const key = keyOfLine(normal);
    const twin = tried.get(key);
    const parallelSine = FACET_TOLERANCE / best.sensitivity;
    if (twin !== undefined && unitCross(normal, 0, normals, 3 * twin, scratch, 0) < parallelSine) continue;
    tried.set(key, facet);
    tree.slack = Math.max(LEVEL_ERROR, (best.tolerance * best.leastWidth) / 8);
    const before = tree.work;
    const positions = calipers.turnAbout(normal, graph.width(normal, 0, contacts));
    left = Math.min(BUDGET, left + allowance - positions - 2 * (tree.work - before));
    if (left > 0) continue;
    best.loosen();
    left = BUDGET / 64;
    allowance = FEW_POSITIONS;
  }
}

/** A small integer that nearly parallel or opposite unit vectors mostly share, and others seldom do. */
const keyOfLine = (unit: Float64Array): number =>
  (Math.abs(0.3137 * unit[0] + 0.5419 * unit[1] + 0.7793 * unit[2]) * 2 ** 30) | 0;
