// Merges the cells with the walls of the box. The box of a lattice runs through vertices, edges and faces of its
// diagram, but only to within round-off, and an exact cut leaves faces and whole cells that are no wider than that.
import type { Bounds } from '../bounds.js';
import { faultsOf } from '../plane/faults.js';
import { ringOf } from '../plane/ring.js';
import type { Cells, DirectParts, CellShape } from '../shape.js';
import { siteCount, type Sites } from '../sites.js';
import type { Groups } from './grouping.js';
import { sliverVolumes } from './sliver-volumes.js';
import { SnappedShapes } from './snapped-shapes.js';
import { WallSnap } from './wall-snap.js';

/** A vertex is a few times as far off as its sites, and an edge from it crosses a wall further off again. */
const REACHES = 8;
/** Corners never move by more than this share of the box's shortest side. */
const MOST_OF_BOX = 2 ** -10;

export function snappedToWalls(cells: Cells, sites: Sites, groups: Groups, bounds: Bounds): Cells {
  const shortest = Math.min(...bounds.max.map((high, k) => high - bounds.min[k]));
  const distance = Math.min(REACHES * groups.reach, MOST_OF_BOX * shortest);
  const snap = new WallSnap(bounds, cells.vertices, distance);
  const isCandidate = sitesNearWalls(sites, groups, cells.vertices, bounds, distance);
  const shapes = new SnappedShapes(sites, bounds, snap);
  const snapped = new WallCells(cells, shapes, isCandidate, sliverVolumes(cells, sites, shapes, isCandidate));
  // In the plane, cells share their corners and are simple, so either all of them are snapped or none.
  return sites.dimension !== 2 || snapped.tilesPlane(sites, snap) ? snapped : cells;
}

/** Marks all sites but those whose closed cells are well inside the box, or well beyond one wall. */
function sitesNearWalls(
  sites: Sites,
  { dual }: Groups,
  vertices: Float64Array,
  bounds: Bounds,
  distance: number,
): Uint8Array {
  const { dimension } = sites;
  const { simplices, neighbors, cellOf, rank } = dual;
  const count = siteCount(sites);
  if (rank < dimension) return new Uint8Array(count).fill(1);
  // For each site: whether it is in any simplex, whether any of those is near a wall, and the walls that all are beyond.
  const isUsed = new Uint8Array(count);
  const isNear = new Uint8Array(count);
  const beyond = new Int32Array(count).fill(-1);
  for (let simplex = 0, first = 0; simplex < cellOf.length; simplex++, first += rank + 1) {
    let isClosed = cellOf[simplex] >= 0;
    for (let at = first; at <= first + rank; at++) isClosed &&= neighbors[at] >= 0;
    let isInside = isClosed;
    let walls = 0;
    for (let k = 0; isClosed && k < dimension; k++) {
      const below = bounds.min[k] - vertices[cellOf[simplex] * dimension + k];
      const above = vertices[cellOf[simplex] * dimension + k] - bounds.max[k];
      isInside &&= Math.max(below, above) < -distance;
      if (k < 16) walls |= (+(below > distance) | (+(above > distance) << 1)) << (2 * k);
    }
    for (let at = first; at <= first + rank; at++) {
      isUsed[simplices[at]] = 1;
      isNear[simplices[at]] |= +!isInside;
      beyond[simplices[at]] &= walls;
    }
  }
  return isNear.map((near, site) => +(!isUsed[site] || (near === 1 && beyond[site] === 0)));
}

class WallCells implements Cells {
  readonly rank: number;
  readonly vertices: Float64Array;

  constructor(
    private readonly cells: Cells,
    private readonly shapes: SnappedShapes,
    private readonly isCandidate: Uint8Array,
    private readonly gains: ReadonlyMap<number, number>,
  ) {
    this.rank = cells.rank;
    this.vertices = cells.vertices;
  }

  direct(site: number): DirectParts | null {
    const direct = this.cells.direct(site);
    return direct && this.isCandidate[site] && this.shapes.wouldChange(direct) ? null : direct;
  }

  directVolume(site: number): number {
    return this.cells.directVolume(site) + (this.gains.get(site) ?? 0);
  }

  hasTrueFaces(site: number): boolean {
    return !this.isCandidate[site] && this.cells.hasTrueFaces(site);
  }

  shape(site: number): CellShape {
    const shape = this.cells.shape(site);
    const snapped = (this.isCandidate[site] && this.shapes.snapped(site, shape)) || shape;
    const gain = this.gains.get(site);
    return gain === undefined ? snapped : { ...snapped, volume: () => snapped.volume() + gain };
  }

  /** Whether the snapped plane cells are simple, and have the same edges towards the others as before. */
  tilesPlane(sites: Sites, snap: WallSnap): boolean {
    const { isCandidate, cells, shapes } = this;
    const balance = new Map<string, number>();
    for (let site = isCandidate.indexOf(1); site >= 0; site = isCandidate.indexOf(1, site + 1)) {
      if (this.direct(site)) continue;
      const shape = cells.shape(site);
      const snapped = shapes.snapped(site, shape);
      if (snapped === shape) continue;
      if (!snapped || faultsOf(sites, ringOf(site, snapped)).length > 0) return false;
      countInnerEdges(shape.coordinates, -1, snap, balance);
      countInnerEdges(snapped.coordinates, 1, snap, balance);
    }
    return [...balance.values()].every((count) => count === 0);
  }
}

/** Counts each edge of a ring that does not run along a wall, and takes it from the count of the reversed edge. */
function countInnerEdges(ring: Float64Array, sign: number, snap: WallSnap, balance: Map<string, number>): void {
  const add = (key: string, count: number): unknown => balance.set(key, (balance.get(key) ?? 0) + count);
  for (let before = ring.length - 2, at = 0; at < ring.length; before = at, at += 2) {
    const [from, to] = [ring.subarray(before, before + 2), ring.subarray(at, at + 2)];
    if (snap.wallsAt(from).some((wall) => snap.wallsAt(to).includes(wall))) continue;
    add(`${from} ${to}`, sign);
    add(`${to} ${from}`, -sign);
  }
}
