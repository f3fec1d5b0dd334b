// Reads the corners and rays of a merged cell from the simplices around its site.
import { listAt } from '../../core/lists.js';
import { dot, norm } from '../../points/vectors.js';
import { linkOf, type Sites } from '../sites.js';
import type { Groups } from './grouping.js';

/** A corner or a ray of an unclipped merged cell, with the other sites that are as near to it as the cell's own. */
export interface Generator {
  readonly place: Float64Array;
  readonly sites: Set<number>;
}

interface Ray extends Generator {
  /** The angle by which the sites' errors can turn it. */
  readonly angleError: number;
}

const MOST_ANGLE_ERROR = 1 / 8;

/**
 * A cell's corners, by the group that gives each, and its rays. A linked site counts at every one that it is as near to,
 * whether or not the diagonals that cut up the group, or the boundary, happen to join the two there.
 */
export function starOf(
  sites: Sites,
  groups: Groups,
  site: number,
): { corners: Map<number, Set<number>>; rays: Generator[] } {
  const own = groups.groupsAt(site);
  const corners = new Map(Array.from(own, (group) => [group, new Set<number>()]));
  const rays = uniteRays(boundaryNormals(sites, groups, site));
  for (const other of linkOf(groups.dual, site)) {
    const theirs = groups.groupsAt(other);
    const shared = [...(own.size < theirs.size ? own : theirs)].filter((group) => own.has(group) && theirs.has(group));
    for (const group of shared) corners.get(group)?.add(other);
    if (rays.length === 0 || shared.length === 0) continue;
    const edge = groups.frame.span([site, other], 0, 2).axis(0);
    for (const ray of rays) if (Math.abs(dot(edge, ray.place)) <= ray.angleError) ray.sites.add(other);
  }
  return { corners, rays };
}

/** One for each face at the site that has a group on one side alone. */
function boundaryNormals({ furthest }: Sites, { dual, largest, frame, reach }: Groups, site: number): Ray[] {
  const { simplices, neighbors, cellOf, stars, rank } = dual;
  const size = rank + 1;
  const normals: Ray[] = [];
  const doubtful: Ray[] = [];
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

function uniteRays(normals: Ray[]): Ray[] {
  const rays: Ray[] = [];
  for (const normal of normals.sort((a, b) => a.angleError - b.angleError)) {
    const twin = rays.find(({ place, angleError }) => {
      const gap = place.map((entry, k) => entry - normal.place[k]);
      return norm(gap) <= angleError + normal.angleError;
    });
    if (!twin) rays.push(normal);
    else for (const site of normal.sites) twin.sites.add(site);
  }
  return rays;
}
