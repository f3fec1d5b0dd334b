// Tells from the vertices alone which cells a snap to the walls could change, and which it could flatten.
import type { Bounds } from '../bounds.js';
import { siteCount, type Dual, type Sites } from '../sites.js';

/** Each has 1 or 0 for each site. */
export interface NearWalls {
  /** All but the closed cells that are well inside the box, or well beyond one wall. */
  readonly mayChange: Uint8Array;
  /** Those of them that have no vertex well inside the box, and whose sites are outside it. */
  readonly mayVanish: Uint8Array;
}

/** Corners move by `distance` at most. */
export function cellsNearWalls(
  sites: Sites,
  dual: Dual,
  vertices: Float64Array,
  bounds: Bounds,
  distance: number,
): NearWalls {
  const { dimension } = sites;
  const { simplices, neighbors, cellOf, rank } = dual;
  const count = siteCount(sites);
  // For each site: whether it is in any simplex, whether any of those is near a wall or well inside, and the walls that
  // all are beyond. Below full rank there are no vertices, and no simplex is looked at.
  const isUsed = new Uint8Array(count);
  const isNear = new Uint8Array(count);
  const reachesIn = new Uint8Array(count);
  const beyond = new Int32Array(count).fill(-1);
  for (let simplex = 0, first = 0; rank === dimension && simplex < cellOf.length; simplex++, first += rank + 1) {
    const vertex = cellOf[simplex];
    let isClosed = vertex >= 0;
    for (let at = first; at <= first + rank; at++) isClosed &&= neighbors[at] >= 0;
    let isInside = vertex >= 0;
    let walls = 0;
    for (let k = 0; vertex >= 0 && k < dimension; k++) {
      const below = bounds.min[k] - vertices[vertex * dimension + k];
      const above = vertices[vertex * dimension + k] - bounds.max[k];
      isInside &&= Math.max(below, above) < -distance;
      if (isClosed && k < 16) walls |= (+(below > distance) | (+(above > distance) << 1)) << (2 * k);
    }
    for (let at = first; at <= first + rank; at++) {
      isUsed[simplices[at]] = 1;
      isNear[simplices[at]] |= +!(isClosed && isInside);
      reachesIn[simplices[at]] |= +isInside;
      beyond[simplices[at]] &= walls;
    }
  }
  const mayChange = isNear.map((near, site) => +(!isUsed[site] || (near === 1 && beyond[site] === 0)));
  const mayVanish = mayChange.map((changes, site) => +(changes && !reachesIn[site] && !isInBox(sites, site, bounds)));
  return { mayChange, mayVanish };
}

function isInBox({ points, dimension }: Sites, site: number, { min, max }: Bounds): boolean {
  return min.every((low, k) => points[site * dimension + k] >= low && points[site * dimension + k] <= max[k]);
}
