// The cells of merged mode.
import { listSize } from '../../core/lists.js';
import { dot } from '../../points/vectors.js';
import { Bisectors } from '../bisectors.js';
import type { Bounds } from '../bounds.js';
import { centresOf } from '../centres.js';
import { ClippedCells } from '../clipped-cells.js';
import { ClosedCells } from '../closed-cells.js';
import { intersect, type ExactCells } from '../exact-cells.js';
import { faultsOf } from '../plane/faults.js';
import { ringOf } from '../plane/ring.js';
import { simpleCells } from '../plane/simple-cells.js';
import { mergedSuspects } from '../plane/suspects.js';
import { EMPTY, NO_POINTS, withLines, type Cells, type Shape } from '../shape.js';
import { linkOf, siteCount, someSimplexAt, type Sites } from '../sites.js';
import { assemble, clippedCorners, contactsOf } from './assemble.js';
import type { Groups } from './grouping.js';
import { MatchedCells } from './matching.js';
import { starOf } from './star.js';

/** The cells with one vertex for each group of the merged triangulation. Their volumes are the exact cells'. */
export function mergedCells(sites: Sites, groups: Groups, bounds: Bounds | null, makeExact: () => ExactCells): Cells {
  const { dual, crowded } = groups;
  if (dual.rank < 1 || (dual.rank < sites.dimension && crowded.includes(1))) return makeExact().repaired();
  return new MergedCells(sites, groups, bounds, makeExact).repaired();
}

class MergedCells implements Cells {
  readonly rank: number;
  readonly vertices: Float64Array = NO_POINTS;
  /** For each group. Below full rank, within the sites' flat. */
  private readonly centres: Float64Array;
  /** The directions across that flat. */
  private readonly lines: Float64Array = NO_POINTS;
  private readonly closed: ClosedCells | undefined;
  private readonly clipped: ClippedCells | undefined;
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
    if (dual.rank === sites.dimension) {
      const centres = centresOf(sites, dual, largest);
      this.vertices = this.centres = centres.coordinates;
      if (ClosedCells.suit(sites, dual)) this.closed = new ClosedCells(sites, dual, centres);
      if (this.closed && bounds) this.clipped = new ClippedCells(sites.dimension, siteCount(sites));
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
    const isPlain = (simplex: number): boolean => lone[simplex] === 1 && crowded[simplex] === 0;
    const suspects = mergedSuspects(sites, dual, vertices, bounds, isPlain);
    const doubtful: number[] = [];
    for (let site = suspects.indexOf(1); site >= 0; site = suspects.indexOf(1, site + 1)) {
      const closed = listSize(dual.stars, site) > 0 && !this.isCrowded(site) && this.closedShape(site);
      if (closed) suspects[site] = Number(faultsOf(sites, ringOf(site, closed)).length > 0);
      else if (this.isOutside(site)) suspects[site] = 0;
      else doubtful.push(site);
    }
    const matched = new MatchedCells(this, (site) => this.exact.shape(site), dual, bounds);
    matched.match(doubtful);
    for (const site of matched.remade) suspects[site] = 1;
    return simpleCells(sites, dual, bounds, matched, suspects);
  }

  shape(site: number): Shape {
    const { dual } = this.groups;
    // Only the box can give a cell to a site that merging hid.
    if (listSize(dual.stars, site) === 0) return this.bounds ? this.exact.shape(site) : EMPTY;
    const merged = this.isCrowded(site)
      ? null
      : (this.closedShape(site) ?? this.clippedShape(site) ?? this.starShape(site));
    if (!merged) return this.exact.shape(site);
    if (merged === EMPTY) return EMPTY;
    return { ...merged, volume: () => (merged.rays.length > 0 ? Infinity : this.exact.shape(site).volume()) };
  }

  /** A quick test that finds most of the closed cells that miss the box. Unmerged vertices are the exact ones. */
  private isOutside(site: number): boolean {
    const { closed, bounds } = this;
    const { dual, lone } = this.groups;
    if (!bounds || listSize(dual.stars, site) === 0) return false;
    if (someSimplexAt(dual, site, (simplex) => lone[simplex] === 0 && dual.cellOf[simplex] >= 0))
      return this.exact.isOutside(site);
    return closed?.visit(site) === true && closed.placeIn(bounds) === 'outside';
  }

  private isCrowded(site: number): boolean {
    const { dual, crowded } = this.groups;
    return someSimplexAt(dual, site, (simplex) => crowded[simplex] === 1);
  }

  /** Whether a simplex at the site is in a larger group, or in none. */
  private isMerged(site: number): boolean {
    const { dual, lone } = this.groups;
    return someSimplexAt(dual, site, (simplex) => lone[simplex] === 0);
  }

  /** Null unless there is a box, and the cell is closed and untouched by merging. It is then clipped as in exact mode. */
  private clippedShape(site: number): Shape | null {
    const { closed, clipped } = this;
    if (!clipped || this.isMerged(site) || !closed?.visit(site)) return null;
    if (closed.placeIn(this.bounds) === 'outside') return EMPTY;
    return clipped.shape(this.rows.load(site, linkOf(this.groups.dual, site)));
  }

  /** Null unless the cell is closed and in the box, and no face passes a corner twice. */
  private closedShape(site: number): Omit<Shape, 'volume'> | null {
    const { closed, rank } = this;
    if (!closed?.visit(site) || closed.placeIn(this.bounds) !== 'inside') return null;
    const shape = closed.shape();
    if (!this.isMerged(site)) return shape;
    const rings = shape.rings();
    const corners = shape.coordinates.length / rank;
    // Euler's formula holds just if each group's simplices at the site form a disc.
    const isPolytope = rank === 2 || corners + rings.length - rings.flat().length / 2 === 2;
    return corners > rank && isPolytope && rings.every((ring) => new Set(ring).size === ring.length) ? shape : null;
  }

  /** Null if merging leaves too little of the cell. */
  private starShape(site: number): Omit<Shape, 'volume'> | null {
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
