// Prepares the groups of simplices that become a merged diagram's vertices.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { listAt } from '../../core/lists.js';
import { reachOf } from '../../halfspace/merged.js';
import { Cloud } from '../../points/cloud.js';
import { roundoffOf } from '../../points/roundoff.js';
import { Dual, loneSimplices, type Sites } from '../sites.js';
import { EdgeFrame } from './edge-frame.js';

/** Sites are crowded if they are within this many tolerances, plus this many round-offs, of each other. */
const CROWDED_TOLERANCES = 16;
const CROWDED_ROUNDOFFS = 2 ** 12;
/** A site in more simplices than this is asked about by so many neighbours that its groups are kept. */
const LARGE_STAR = 64;

/** The groups of a merged triangulation, each of which gives the diagram one vertex. */
export interface Groups {
  readonly dual: Dual;
  /** For each simplex, 1 if it was in a group with crowded sites. */
  readonly crowded: Uint8Array;
  /** For each simplex, 1 if it is a group by itself. */
  readonly lone: Uint8Array;
  /** For each group, its largest simplex. */
  readonly largest: Int32Array;
  readonly frame: EdgeFrame;
  /** How far round-off and tolerance can move a site. */
  readonly reach: number;
  /** The distance within which sites are crowded, and a corner can count as on a bisector. */
  readonly crowdingDistance: number;
  /** The groups that have a site as a vertex. */
  groupsAt(site: number): ReadonlySet<number>;
}

export function groupsOf(sites: Sites, merged: Dual, tolerance: number): Groups {
  const cloud = new Cloud(sites.points, sites.dimension);
  const roundoff = roundoffOf(cloud);
  const crowdingDistance = CROWDED_TOLERANCES * tolerance + CROWDED_ROUNDOFFS * roundoff;
  const { dual, crowded } = withoutCrowding(sites, merged, crowdingDistance);
  const extent = cloud.greatestExtent();
  const frame = new EdgeFrame(sites, powerOfTwo(-exponentAbove(extent)));
  const lone = loneSimplices(dual);
  const largest = largestSimplices(dual, lone, frame);
  const reach = reachOf(tolerance, roundoff);
  return { dual, crowded, lone, largest, frame, reach, crowdingDistance, groupsAt: groupFinder(dual) };
}

function groupFinder({ stars, cellOf, rank }: Dual): Groups['groupsAt'] {
  const kept = new Map<number, Set<number>>();
  return (site) => {
    const known = kept.get(site);
    if (known) return known;
    const star = listAt(stars, site);
    const groups = new Set(star.map((position) => cellOf[(position / (rank + 1)) | 0]));
    groups.delete(-1);
    if (star.length > LARGE_STAR) kept.set(site, groups);
    return groups;
  };
}

/** Whether two sites of a simplex are within a distance on every axis. */
function hasShortEdge(
  { points, dimension }: Sites,
  { simplices, rank }: Dual,
  simplex: number,
  short: number,
): boolean {
  const first = simplex * (rank + 1);
  for (let i = first; i < first + rank; i++) {
    for (let j = i + 1; j <= first + rank; j++) {
      const p = simplices[i] * dimension;
      const q = simplices[j] * dimension;
      let k = 0;
      while (k < dimension && Math.abs(points[p + k] - points[q + k]) <= short) k++;
      if (k === dimension) return true;
    }
  }
  return false;
}

const product = (factors: readonly number[]): number => factors.reduce((all, factor) => all * factor, 1);

/** For each group, its largest simplex, whose centre the sites' errors move least. */
function largestSimplices(
  { simplices, cellOf, cellCount, rank }: Dual,
  lone: Uint8Array,
  frame: EdgeFrame,
): Int32Array {
  const largest = new Int32Array(cellCount);
  const sizes = new Float64Array(cellCount).fill(-1);
  for (let simplex = 0; simplex < cellOf.length; simplex++) {
    const cell = cellOf[simplex];
    if (cell < 0) continue;
    const size = lone[simplex] ? 1 : product(frame.span(simplices, simplex * (rank + 1), rank + 1).heights);
    if (!(size > sizes[cell])) continue;
    largest[cell] = simplex;
    sizes[cell] = size;
  }
  return largest;
}

/**
 * Two sites that nearly coincide are on every sphere through either, so their simplices are grouped though their
 * centres are far apart. Such groups are taken apart again, and their simplices marked as crowded.
 */
function withoutCrowding(sites: Sites, dual: Dual, short: number): { dual: Dual; crowded: Uint8Array } {
  const crowded = new Uint8Array(dual.cellOf.length);
  for (let simplex = 0; simplex < crowded.length; simplex++)
    crowded[simplex] = +hasShortEdge(sites, dual, simplex, short);
  if (!crowded.includes(1)) return { dual, crowded };
  const crowdedCells = new Set(dual.cellOf.filter((cell, simplex) => cell >= 0 && crowded[simplex]));
  const numbers = new Int32Array(dual.cellCount).fill(-1);
  let cellCount = 0;
  const cellOf = dual.cellOf.map((cell, simplex) => {
    if (crowdedCells.has(cell)) crowded[simplex] = 1;
    if (crowded[simplex]) return cellCount++;
    if (cell >= 0 && numbers[cell] < 0) numbers[cell] = cellCount++;
    return cell < 0 ? cell : numbers[cell];
  });
  return { dual: new Dual(dual, dual.stars, cellOf), crowded };
}
