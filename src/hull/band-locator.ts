// Point location among the inner and outer planes of a merged hull that is not empty, in real arithmetic.
import type { Sign } from '../../predicates/float.js';
import { levelSign, levelSignAt } from '../../predicates/level.js';
import { Cloud } from '../points/cloud.js';
import { PlaneTree } from '../quickhull/merged/plane-tree.js';
import { rowsOfTable } from './plane-rows.js';
import type { PointLocator } from './result.js';
import type { MergedHull, Plane, ThickFacetTable } from './types.js';

export class BandLocator implements PointLocator {
  private readonly tree: PlaneTree | null;
  private readonly table: ThickFacetTable;
  private readonly equalities: readonly Plane[];

  constructor({ facetTable, equalities, dimension }: MergedHull) {
    const { count, inners, centrums } = facetTable;
    const rows = rowsOfTable(facetTable, dimension);
    this.tree = count > 0 ? new PlaneTree(rows, inners, new Cloud(centrums, dimension)) : null;
    this.table = facetTable;
    this.equalities = equalities;
  }

  sideOf(point: Float64Array): Sign {
    const { normals, offsets, inners, outers } = this.table;
    const dimension = point.length;
    for (const plane of this.equalities) {
      if (levelSign(plane, point, 0, plane.outer) > 0 || levelSign(plane, point, 0, plane.inner) < 0) return 1;
    }
    let inBand = false;
    const outside = this.tree?.some(point, 0, (facet) => {
      const row = facet * dimension;
      if (levelSignAt(normals, row, dimension, offsets[facet], point, 0, outers[facet]) > 0) return true;
      inBand ||= levelSignAt(normals, row, dimension, offsets[facet], point, 0, inners[facet]) >= 0;
      return false;
    });
    return outside ? 1 : inBand ? 0 : -1;
  }
}
