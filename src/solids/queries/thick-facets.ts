// Tells which of a merged or decimal hull's own facets stands where a ray enters the exact hull of its vertices.
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Hull } from '../../hull/types.js';
import { dotAt, largestOf } from '../../points/vectors.js';
import { Planes } from './planes.js';
import type { RoundedRay } from './ray.js';

/** Each plane is moved inward by the width of its band, so that every point of the band is on or above it. */
export function innerPlanesOf(hull: Hull): Planes {
  const { facetTable: table, equalities, dimension } = hull;
  // The coordinates of a decimal hull are rounded, and so can be just outside their bands.
  const rounding = 2 * dimension * ROUNDOFF * largestOf(hull.coordinates);
  const lift = (plane: number): number =>
    rounding + (plane < table.count ? table.outers[plane] - table.inners[plane] : 0);
  const normals = equalities.map(({ normal }) => normal);
  return new Planes(hull, normals, lift);
}

/**
 * Of the planes whose bands hold the ray's `point`, the one whose normal is nearest to that of the true plane that it
 * enters. Both sets of planes have one frame, since they have one bounding box.
 */
export function thickPlaneAt(inner: Planes, { point, planes }: RoundedRay, margin: number, entered: number): number {
  const { rows, width, cloud } = inner;
  let best = -1;
  let greatest = -Infinity;
  for (const plane of inner.inDoubt(point, margin, -1)) {
    const agreement = dotAt(rows, plane * width + 1, planes.rows, entered * width + 1, cloud.dimension);
    if (agreement <= greatest) continue;
    greatest = agreement;
    best = plane;
  }
  return best < 0 ? inner.tree.highest(point) : best;
}
