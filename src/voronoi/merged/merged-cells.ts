// The cells of merged mode.
import { listCount, listSize } from '../../core/lists.js';
import { dot } from '../../points/vectors.js';
import { Bisectors } from '../bisectors.js';
import type { Bounds } from '../bounds.js';
import { centresOf } from '../corners/centres.js';
import { DualHullCells } from '../dual-hull-cells.js';
import { directCellOf, type DirectCell } from '../direct/index.js';
import { intersect, type ExactCells } from '../exact-cells.js';
import { faultsOf } from '../plane/faults.js';
import { ringOf } from '../plane/ring.js';
import { simpleCells } from '../plane/simple-cells.js';
import { mergedSuspects } from '../plane/suspects.js';
import { EMPTY, NO_POINTS, withLines, type Cells, type CellShape } from '../shape.js';
import { linkOf, siteCount, type Sites } from '../sites.js';
import { assemble, clippedCorners, contactsOf } from './assemble.js';
import type { Groups } from './grouping.js';
import { MatchedCells } from './matching.js';
import { starOf } from './star.js';
import { snappedToWalls } from './wall-cells.js';

/** The cells with one vertex for each group of the merged triangulation. Their volumes are the exact cells'. */
export function mergedCells(sites: Sites, groups: Groups, bounds: Bounds | null, makeExact: () => ExactCells): Cells {
  const { dual, crowded } = groups;
  if (dual.rank < 1 || (dual.rank < sites.dimension && crowded.includes(1))) return makeExact().repaired();
  const cells = new MergedCells(sites, groups, bounds, makeExact).repaired();
  return bounds ? snappedToWalls(cells, sites, groups, bounds) : cells;
}

/** A site's marks: one of its simplices is in a larger group or in none; one is crowded; it has none. */
const MERGED = 1;
const CROWDED = 2;
const HIDDEN = 4;

function marksOf({ dual, lone, crowded }: Groups): Uint8Array {
  const { simplices, stars, rank } = dual;
  const marks = new Uint8Array(listCount(stars));
  for (let site = 0; site < marks.length; site++) if (listSize(stars, site) === 0) marks[site] = HIDDEN;
  for (let simplex = 0; simplex < lone.length; simplex++) {
    const mark = (lone[simplex] ? 0 : MERGED) | (crowded[simplex] ? CROWDED : 0);
    for (let k = 0; mark !== 0 && k <= rank; k++) marks[simplices[simplex * (rank + 1) + k]] |= mark;
  }
  return marks;
}

class MergedCells implements Cells {
  readonly rank: number;
  readonly vertices: Float64Array = NO_POINTS;
  /** For each group. Below full rank, within the sites' flat. */
  private readonly centres: Float64Array;
  /** The directions across that flat. */
  private readonly lines: Float64Array = NO_POINTS;
  /** For each site, the marks of its simplices. */
  private readonly marks: Uint8Array;
  private readonly reader: DirectCell | null = null;
  private clipped: DualHullCells | undefined;
  private readonly rows: Bisectors;
  private exactCells: ExactCells | undefined;

  constructor(
    private readonly sites: Sites,
    private readonly groups: Groups,
    private readonly bounds: Bounds | null,
    private readonly makeExact: () => ExactCells,
  ) {
    const { dual, frame, largest } = groups;
    const size = dual.rank + 1;
    this.rank = dual.rank;
    this.rows = new Bisectors(sites, bounds);
    this.marks = marksOf(groups);
    if (dual.rank === sites.dimension) {
      const centres = centresOf(sites, dual, largest);
      this.vertices = this.centres = centres.coordinates;
      this.reader = directCellOf(sites, dual, centres, bounds);
      return;
    }
    this.centres = new Float64Array(largest.length * sites.dimension);
    largest.forEach((simplex, cell) => {
      this.centres.set(frame.span(dual.simplices, simplex * size, size).centre(), cell * sites.dimension);
    });
    this.lines = frame.spanFlat(dual.simplices, dual.rank).complement();
  }

  private get exact(): ExactCells {
    return (this.exactCells ??= this.makeExact());
  }

  /** The same cells, but in the plane as simple polygons that agree with their neighbours. */
  repaired(): Cells {
    const { sites, bounds, vertices } = this;
    const { dual, lone, crowded } = this.groups;
    if (sites.dimension !== 2 || (dual.rank < 2 && !bounds)) return this;
    const isPlain = lone.slice();
    for (let at = crowded.indexOf(1); at >= 0; at = crowded.indexOf(1, at + 1)) isPlain[at] = 0;
    const suspects = mergedSuspects(sites, dual, vertices, bounds, isPlain);
    const doubtful: number[] = [];
    for (let site = suspects.indexOf(1); site >= 0; site = suspects.indexOf(1, site + 1)) {
      const closed = this.reader?.place(site) === 'inside' && this.direct(site);
      if (closed) suspects[site] = Number(faultsOf(sites, ringOf(site, this.shape(site))).length > 0);
      else if (this.missesBox(site)) suspects[site] = 0;
      else doubtful.push(site);
    }
    const matched = new MatchedCells(this, (site) => this.exact.shape(site), dual, bounds);
    matched.match(doubtful);
    for (const site of matched.remade) suspects[site] = 1;
    return simpleCells(sites, dual, bounds, matched, suspects);
  }

  /** A closed cell that is in the box, or is untouched by merging and then clipped as in exact mode. */
  direct(site: number): DirectCell | null {
    const { reader } = this;
    if (!reader || this.marks[site] & (CROWDED | HIDDEN)) return null;
    const placement = reader.place(site);
    if (this.marks[site] & MERGED) return placement === 'inside' && reader.isPolytope() ? reader : null;
    return placement !== 'open' && reader.visit(site) ? reader : null;
  }

  directVolume(site: number): number {
    return this.marks[site] === 0 ? (this.direct(site)?.volume() ?? NaN) : this.exact.directVolume(site);
  }

  hasTrueFaces(site: number): boolean {
    return this.marks[site] === 0 && this.reader?.isClosed(site) === true;
  }

  shape(site: number): CellShape {
    const direct = this.direct(site);
    if (direct) return direct.shape(() => this.volumeOfDirect(site));
    // Only the box can give a cell to a site that merging hid.
    if (this.marks[site] & HIDDEN) return this.bounds ? this.exact.shape(site) : EMPTY;
    if (this.missesBox(site)) return EMPTY;
    const merged = this.marks[site] & CROWDED ? null : (this.clippedShape(site) ?? this.starShape(site));
    if (!merged) return this.exact.shape(site);
    if (merged === EMPTY) return EMPTY;
    return { ...merged, volume: () => (merged.rays.length > 0 ? Infinity : this.exact.volume(site)) };
  }

  private volumeOfDirect(site: number): number {
    const quick = this.directVolume(site);
    return Number.isNaN(quick) ? this.exact.volume(site) : quick;
  }

  /** A quick test that finds most of the cells that miss the box. Unmerged vertices are the exact ones. */
  private missesBox(site: number): boolean {
    const { reader } = this;
    if (!this.bounds || !reader || this.marks[site] & HIDDEN) return false;
    if (this.marks[site] & MERGED) return reader.place(site) !== 'inside' && this.exact.direct(site)?.cornerCount === 0;
    return reader.visit(site) && reader.cornerCount === 0;
  }

  /** Null unless there is a box, and the cell is closed and untouched by merging. It is then clipped as in exact mode. */
  private clippedShape(site: number): CellShape | null {
    const { sites } = this;
    if (!this.bounds || !this.hasTrueFaces(site)) return null;
    this.clipped ??= new DualHullCells(sites.dimension, siteCount(sites));
    return this.clipped.shape(this.rows.load(site, linkOf(this.groups.dual, site)));
  }

  /** Null if merging leaves too little of the cell. */
  private starShape(site: number): Omit<CellShape, 'volume'> | null {
    const { sites, groups, bounds, rank, lines, centres } = this;
    const { corners: nearAt, rays } = starOf(sites, groups, site);
    const corners = Array.from(nearAt, ([group, near]) => ({
      place: centres.slice(group * sites.dimension, (group + 1) * sites.dimension),
      sites: near,
    }));
    if (corners.length === 0 || corners.length + rays.length <= rank) return null;
    if (!bounds) {
      const rows = this.rows.load(site, linkOf(groups.dual, site));
      const shape = assemble(contactsOf(corners, rows), contactsOf(rays, rows), rows, lines.length === 0);
      return withLines({ ...EMPTY, ...shape }, lines, sites.dimension);
    }
    // A merged triangulation of the plane has the exact one's triangles, so the exact cell needs no second one.
    const isPlane = rank === 2 && sites.dimension === 2;
    const rows = isPlane ? this.rows : this.exact.rows;
    const polyhedron = isPlane
      ? intersect(rows.load(site, linkOf(groups.dual, site)), Infinity)
      : this.exact.polyhedron(site);
    if (!polyhedron) return EMPTY;
    const isNear = (place: Float64Array, row: number): boolean => {
      const foot = groups.frame.span([site, rows.neighborAt(row)], 0, 2).centre();
      const offset = place.map((x, k) => x - foot[k]);
      return Math.abs(dot(groups.frame.axis(0), offset)) <= groups.crowdingDistance;
    };
    const star = contactsOf([...corners, ...rays], rows);
    const kept = clippedCorners(polyhedron, rows, bounds, star, corners.length, isNear);
    return kept.length > sites.dimension ? assemble(kept, [], rows, true) : null;
  }
}
