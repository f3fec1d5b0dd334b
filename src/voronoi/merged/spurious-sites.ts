// Leaves out the sites that have a cell only through round-off or within the tolerance.
import { range } from '../../core/arrays.js';
import { convexHull } from '../../hull/convex-hull.js';
import { Cloud } from '../../points/cloud.js';
import { siteCount, someSimplexAt, type Dual, type Sites } from '../sites.js';
import { groupsOf, type Groups } from './grouping.js';
import { starOf } from './star.js';

/**
 * With weights or `furthest`, a site's error can be all that gives it a cell: a flat one, or one that begins remotely far
 * away. Such sites are left out. `triangulate` gives the merged triangulation of those that stay.
 */
export function withoutSpuriousSites(
  sites: Sites,
  first: Groups,
  tolerance: number,
  triangulate: (ids: Int32Array) => Dual,
): { groups: Groups; ids: Int32Array | null } {
  let groups = first;
  let ids: Int32Array | null = null;
  // A remote corner would hide that a neighbour's cell is flat, so those go first.
  for (const isSpurious of [isRemote, isFlat]) {
    const { dual, crowded } = groups;
    if (dual.rank < 1) break;
    const visible = range(siteCount(sites)).filter((site) => someSimplexAt(dual, site, () => true));
    const doubted = visible.filter(
      (site) => !someSimplexAt(dual, site, (simplex) => crowded[simplex] === 1) && isSpurious(sites, groups, site),
    );
    if (doubted.length === 0) continue;
    const cloud = new Cloud(sites.points, sites.dimension);
    const hull = convexHull(cloud.coordinatesOf(visible), { mode: 'merged', dimension: sites.dimension, tolerance });
    const dropped = new Set(
      doubted.filter((site) => isSpurious === isFlat || hull.locate(cloud.point(site)) !== 'inside'),
    );
    // A corner of the hull always has a cell. Keeping it also stops a densely sampled curve from losing every site.
    for (const vertex of hull.vertices) dropped.delete(visible[vertex]);
    if (dropped.size === 0) continue;
    ids = visible.filter((site) => !dropped.has(site));
    groups = groupsOf(sites, triangulate(ids), tolerance);
  }
  return { groups, ids };
}

/** Whether the site is in slivers alone. */
function isRemote(_: Sites, { dual, frame, reach }: Groups, site: number): boolean {
  const { simplices, rank } = dual;
  const isThick = (simplex: number): boolean => {
    const { heights } = frame.spanFlat(simplices.subarray(simplex * (rank + 1), (simplex + 1) * (rank + 1)), rank);
    return heights[rank - 1] > 2 * rank * reach * frame.scale;
  };
  return !someSimplexAt(dual, site, isThick);
}

/** Whether another site is as near as this one to every corner and ray of its cell. */
function isFlat(sites: Sites, groups: Groups, site: number): boolean {
  const { dual, lone } = groups;
  if (someSimplexAt(dual, site, (simplex) => lone[simplex] === 1)) return false;
  const { corners, rays } = starOf(sites, groups, site);
  const [some, ...others] = [...corners.values(), ...rays.map((ray) => ray.sites)];
  return some !== undefined && [...some].some((rival) => others.every((near) => near.has(rival)));
}
