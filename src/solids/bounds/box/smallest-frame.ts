// Chooses the axes of the smallest box around a hull, by the searches that its shape calls for.
import { exponentAbove } from '../../../../predicates/float.js';
import { range } from '../../../core/arrays.js';
import type { ExactHull } from '../../../hull/types.js';
import { BestBox, TOLERANCE } from './best-box.js';
import { Calipers } from './calipers.js';
import { EdgeGraph } from './edge-graph.js';
import { tryFacets } from './facet-boxes.js';
import { rangesAlong, roughFrame } from './frame.js';
import { OrientationSearch, type SearchPlan } from './orientation-search.js';

/** In the unit cube, a half size below this is mostly round-off, and a search would only follow that. */
export const THIN = 2 ** -46;

/** Some axis of any box is within an angle of arctan √2 of the base's third, and a right angle about it repeats the box. */
const ALL_ORIENTATIONS = [Math.SQRT2, Math.SQRT2, 1];

/** Up to this many vertices, the whole search is short even at its worst, and gets far more room. */
const SMALL_HULL = 256;

const REFINEMENT: SearchPlan = { depth: 0, advance: 0, firstBudget: 0, secondBudget: 250 };

/** `points` are the hull's vertices in the unit cube, with a third coordinate of 0 in the plane. */
export function smallestFrame(hull: ExactHull, points: Float64Array): Float64Array {
  const vertices = range(hull.vertices.length);
  const rough = roughFrame(points, vertices);
  const ranges = rangesAlong(rough, points, vertices);
  if (hull.rank < 2 || ranges[3] < THIN) return rough;
  const graph = new EdgeGraph(hull, points);
  const best = new BestBox();
  if (hull.rank === 2 || ranges[5] < THIN) {
    const normal = hull.rank < hull.dimension ? hull.equalities[0].normal : rough.subarray(6);
    new Calipers(graph, best).turnAbout(normal, 1);
    return best.frame;
  }
  const search = new OrientationSearch(graph, best);
  if (search.run(rough, ALL_ORIENTATIONS, planFor(vertices.length))) return best.frame;
  // Very many boxes are nearly tied, as around a cone. The facets are tried one by one, and the best box is refined.
  tryFacets(hull, graph, best);
  best.tolerate(TOLERANCE);
  for (let reach = 2 ** -8; reach > 2 ** -40; reach /= 16) {
    if (search.run(best.frame, [reach, reach, reach], REFINEMENT)) break;
  }
  return best.frame;
}

/** A sphere is the hardest shape. Its cells must get about as narrow as its facets, and the count^1.5 of those is the scale. */
function planFor(count: number): SearchPlan {
  const scale = count * Math.sqrt(count);
  const isSmall = count <= SMALL_HULL;
  return {
    depth: exponentAbove(32 * scale),
    advance: isSmall ? Infinity : 16_000 + scale / 32,
    firstBudget: scale / 2,
    secondBudget: isSmall ? 50_000 : 8000 + count / 8,
  };
}
