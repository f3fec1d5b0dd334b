// Merges the cells with the walls of the box. The box of a lattice runs through vertices, edges and faces of its
// diagram, but only to within round-off, and an exact cut leaves faces and whole cells that are no wider than that.
import type { Bounds } from '../bounds.js';
import { faultsOf } from '../plane/faults.js';
import { ringOf } from '../plane/ring.js';
import { EMPTY, type Cells, type CellShape, type DirectParts } from '../shape.js';
import type { Sites } from '../sites.js';
import type { Groups } from './grouping.js';
import { cellsNearWalls } from './near-walls.js';
import { Slivers } from './slivers.js';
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
  const near = cellsNearWalls(sites, groups.dual, cells.vertices, bounds, distance);
  const shapes = new SnappedShapes(sites, bounds, snap, near.mayVanish);
  const snapped = new WallCells(cells, shapes, near.mayChange, new Slivers(cells, sites, groups.dual, shapes, near));
  // In the plane, cells share their corners and are simple, so either all of them are snapped or none.
  return sites.dimension !== 2 || snapped.tilesPlane(sites, snap) ? snapped : cells;
}

class WallCells implements Cells {
  readonly rank: number;
  readonly vertices: Float64Array;

  constructor(
    private readonly cells: Cells,
    private readonly shapes: SnappedShapes,
    private readonly mayChange: Uint8Array,
    private readonly slivers: Slivers,
  ) {
    this.rank = cells.rank;
    this.vertices = cells.vertices;
  }

  direct(site: number): DirectParts | null {
    const direct = this.cells.direct(site);
    return direct && this.mayChange[site] && this.shapes.wouldChange(direct) ? null : direct;
  }

  directVolume(site: number): number {
    return this.cells.directVolume(site) + this.gainOf(site);
  }

  hasTrueFaces(site: number): boolean {
    return !this.mayChange[site] && this.cells.hasTrueFaces(site);
  }

  shape(site: number): CellShape {
    const { slivers } = this;
    const shape = this.snappedShape(site);
    // A shape lasts only until the next is made, so after the search for slivers it is made again.
    const wasSearched = slivers.isSearched;
    const current = (): CellShape => (slivers.isSearched === wasSearched ? shape : this.snappedShape(site));
    return { ...shape, rings: () => current().rings(), volume: () => current().volume() + this.gainOf(site) };
  }

  private gainOf(site: number): number {
    return this.mayChange[site] ? this.slivers.gainOf(site) : 0;
  }

  private snappedShape(site: number): CellShape {
    if (!this.mayChange[site]) return this.cells.shape(site);
    if (this.slivers.has(site)) return EMPTY;
    const shape = this.cells.shape(site);
    const snapped = this.shapes.snapped(site, shape) ?? shape;
    this.slivers.note(site, shape, snapped);
    return snapped;
  }

  /** Whether the snapped plane cells are simple, and have the same edges towards the others as before. */
  tilesPlane(sites: Sites, snap: WallSnap): boolean {
    const { mayChange, cells, shapes } = this;
    const balance = new Map<string, number>();
    for (let site = mayChange.indexOf(1); site >= 0; site = mayChange.indexOf(1, site + 1)) {
      if (this.direct(site)) continue;
      const shape = cells.shape(site);
      const snapped = shapes.snapped(site, shape);
      this.slivers.note(site, shape, snapped);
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
