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
  const isRound = vertices.length > SMALL_HULL && hasEqualWidths(ranges, vertices.length);
  const leastMissed = (isRound ? searchRound : searchAny)(search, rough, vertices.length);
  if (leastMissed === Infinity) return best.frame;
  // Very many boxes are nearly tied, as around a cone or a globe. The facets are tried one by one, and the best box is
  // refined.
  tryFacets(hull, graph, best, leastMissed);
  best.tolerate(TOLERANCE);
  for (let reach = 2 ** -8; reach > 2 ** -40; reach /= 16) {
    if (search.run(best.frame, [reach, reach, reach], REFINEMENT) === Infinity) break;
  }
  return best.frame;
}

/** Whether three widths differ by little more than the depth of a sphere's facets, which falls as 1 / count. */
function hasEqualWidths(ranges: Float64Array, count: number): boolean {
  const ratio = Math.min(ranges[1], ranges[3], ranges[5]) / Math.max(ranges[1], ranges[3], ranges[5]);
  return 1 - ratio < Math.min(0.05, 100 / count);
}

/** The first stage ends at cells that are about as wide as the facets of a sphere, of which there are some count^1.5. */
function searchAny(search: OrientationSearch, frame: Float64Array, count: number): number {
  const isSmall = count <= SMALL_HULL;
  return search.run(frame, ALL_ORIENTATIONS, {
    depth: exponentAbove(32 * count * Math.sqrt(count)),
    advance: isSmall ? Infinity : 16_000 + 2 * count,
    firstBudget: 16 * count,
    secondBudget: isSmall ? 50_000 : 8000 + count / 8,
  });
}

/**
 * The shortest axis passes through one of three faces of the cube on a frame, and each face has its own search. The
 * budgets are a little more than random points on a sphere need. An evenly divided sphere needs many times that.
 */
function searchRound(search: OrientationSearch, frame: Float64Array, count: number): number {
  const plan = {
    depth: exponentAbove(256 * count * Math.sqrt(count)),
    tiltRadius: 1 / Math.sqrt(count),
    advance: Math.max(12_000, 6 * count),
    firstBudget: 4 * count,
    secondBudget: 8000 + count,
  };
  const bases = [0, 3, 6].map((shift) => frame.map((_, at) => frame[(at + shift) % 9]));
  return Math.min(...bases.map((base) => search.run(base, [1, 1, 1], plan)));
}
