// Reads the corners and rays of a merged cell from the simplices around its site.
import { listAt } from '../../core/lists.js';
import { linkOf, type Sites } from '../sites.js';
import type { Groups } from './grouping.js';
import { RayTree, type Direction } from './ray-tree.js';

/** A corner or a ray of an unclipped merged cell, with the other sites that are as near to it as the cell's own. */
export interface StarGenerator {
  readonly place: Float64Array;
  readonly sites: Set<number>;
}

type StarRay = StarGenerator & Direction;

const MOST_ANGLE_ERROR = 1 / 8;

/**
 * A cell's corners, by the group that gives each, and its rays. A linked site counts at every one that it is as near to,
 * whether or not the diagonals that cut up the group, or the boundary, happen to join the two there.
 */
export function starOf(
  sites: Sites,
  groups: Groups,
  site: number,
): { corners: Map<number, Set<number>>; rays: StarGenerator[] } {
  const { simplices, cellOf, stars, rank } = groups.dual;
  const corners = new Map<number, Set<number>>();
  // The groups of several simplices, whose sites are not known from those at hand.
  const united = new Set<number>();
  const sharing = new Set<number>();
  for (let i = stars.starts[site]; i < stars.starts[site + 1]; i++) {
    const simplex = (stars.items[i] / (rank + 1)) | 0;
    const group = cellOf[simplex];
    if (group < 0 || corners.has(group)) continue;
    const near = new Set<number>();
    corners.set(group, near);
    if (!groups.lone[simplex]) united.add(group);
    for (let at = simplex * (rank + 1); at < (simplex + 1) * (rank + 1); at++) {
      if (at === stars.items[i]) continue;
      near.add(simplices[at]);
      sharing.add(simplices[at]);
    }
  }
  const rays = uniteRays(boundaryNormals(sites, groups, site));
  const tree = new RayTree(rays);
  for (const other of linkOf(groups.dual, site)) {
    const theirs = united.size > 0 ? groups.groupsAt(other) : united;
    for (const group of united.size < theirs.size ? united : theirs) {
      if (!united.has(group) || !theirs.has(group)) continue;
      corners.get(group)?.add(other);
      sharing.add(other);
    }
    if (rays.length === 0 || !sharing.has(other)) continue;
    const edge = groups.frame.span([site, other], 0, 2).axis(0);
    tree.forEachAcross(edge, (ray) => ray.sites.add(other));
  }
  return { corners, rays };
}

/** One for each face at the site that has a group on one side alone. */
function boundaryNormals({ furthest }: Sites, { dual, largest, frame, reach }: Groups, site: number): StarRay[] {
  const { simplices, neighbors, cellOf, stars, rank } = dual;
  const size = rank + 1;
  const normals: StarRay[] = [];
  const doubtful: StarRay[] = [];
  for (const position of listAt(stars, site)) {
    const first = position - (position % size);
    const cell = cellOf[first / size];
    for (let at = first; cell >= 0 && at < first + size; at++) {
      if (at === position || (neighbors[at] >= 0 && cellOf[neighbors[at]] >= 0)) continue;
      const narrowest = Math.min(...frame.span(simplices, first, size, site, simplices[at]).heights);
      // The face's own simplex may be a sliver, whose apex points inward no more than outward or across the flat.
      frame.addFurthest(simplices.subarray(largest[cell] * size, (largest[cell] + 1) * size));
      const angleError = (rank * reach * frame.scale) / narrowest;
      // From rank 4 a face can be flat though its sites are well apart. It then lies along a ridge, and has no normal.
      const list = rank > 3 && angleError > 1 ? doubtful : normals;
      const place = frame.axis(rank - 1).map((inward) => (furthest ? inward : 0 - inward));
      const others = simplices
        .subarray(first, first + size)
        .filter((other) => other !== site && other !== simplices[at]);
      list.push({ place, sites: new Set(others), angleError: Math.min(MOST_ANGLE_ERROR, angleError) });
    }
  }
  return normals.length > 0 ? normals : doubtful;
}

/** Each normal joins the surest ray that is its twin, or else is a ray itself. */
function uniteRays(normals: StarRay[]): StarRay[] {
  const tree = new RayTree(normals);
  // A set's loop skips the items that are deleted before it reaches them.
  const waiting = new Set([...normals].sort((a, b) => a.angleError - b.angleError));
  const rays: StarRay[] = [];
  for (const ray of waiting) {
    waiting.delete(ray);
    rays.push(ray);
    tree.forEachTwin(ray, (twin) => {
      if (waiting.delete(twin)) for (const site of twin.sites) ray.sites.add(site);
    });
  }
  return rays;
}
