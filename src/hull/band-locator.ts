// Point location among the inner and outer planes of a merged hull that is not empty, in real arithmetic.
import { levelSign } from '../../predicates/level.js';
import { Cloud } from '../points/cloud.js';
import { readPoint, type Point } from '../points/source.js';
import { PlaneTree } from '../quickhull/merged/plane-tree.js';
import type { Location, MergedHull, ThickFacet } from './types.js';

/** A tree that finds the facets whose inner plane a point is on or above. There is at least one facet. */
export function innerPlaneTree(facets: readonly ThickFacet[], dimension: number): PlaneTree {
  const rows = new Float64Array(facets.length * (dimension + 1));
  const centrums = new Float64Array(facets.length * dimension);
  facets.forEach(({ normal, offset, centrum }, facet) => {
    rows.set(normal, facet * (dimension + 1));
    rows[facet * (dimension + 1) + dimension] = offset;
    centrums.set(centrum, facet * dimension);
  });
  const inners = Float64Array.from(facets, ({ inner }) => inner);
  return new PlaneTree(rows, inners, new Cloud(centrums, dimension));
}

export class BandLocator {
  private readonly tree: PlaneTree | null;
  private readonly query: Float64Array;

  constructor(private readonly hull: MergedHull) {
    this.tree = hull.rank > 0 ? innerPlaneTree(hull.facets, hull.dimension) : null;
    this.query = new Float64Array(hull.dimension);
  }

  locate(point: Point): Location {
    const { query, tree } = this;
    const { facets, equalities } = this.hull;
    readPoint(point, query.length, query);
    for (const plane of equalities) {
      if (levelSign(plane, query, 0, plane.outer) > 0 || levelSign(plane, query, 0, plane.inner) < 0) return 'outside';
    }
    let inBand = false;
    const outside = tree?.some(query, 0, (index) => {
      const facet = facets[index];
      inBand ||= levelSign(facet, query, 0, facet.inner) >= 0;
      return levelSign(facet, query, 0, facet.outer) > 0;
    });
    return outside ? 'outside' : inBand ? 'boundary' : 'inside';
  }
}
