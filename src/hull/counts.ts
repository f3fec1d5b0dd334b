// Counts a hull's facets and simplices without making them, which could take an object or a row for each of millions.
import { countSimplices } from '../polytope/face-lattice.js';
import { ExactResult } from './exact-result.js';
import { trueFaces } from './facet-outlines.js';
import { anyShapeOf, wholeHulls } from './shape.js';
import type { Hull } from './types.js';
import { WholeShape } from './whole-shape.js';

export function facetCount(hull: Hull): number {
  if (!(hull instanceof ExactResult) || hull.rank < 1) return hull.facetTable.count;
  const shape = anyShapeOf(hull);
  return shape instanceof WholeShape ? shape.facetCount : trueFaces(shape).count;
}

export function simplexCount(hull: Hull): number {
  const shape = wholeHulls.has(hull) ? anyShapeOf(hull) : null;
  if (shape instanceof WholeShape) return countSimplices(shape.faces);
  return hull.rank > 0 ? hull.simplices.length / hull.rank : 0;
}
