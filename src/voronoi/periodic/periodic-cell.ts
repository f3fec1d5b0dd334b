// Works out one cell of a periodic diagram after another, in a workspace.
import { NO_POINTS, type DirectParts } from '../shape.js';
import { CellCutter } from './cell-cutter.js';
import type { CellCorners } from './cell-corners.js';
import { areWithin, outlineOf, type CutCell, type Outline } from './cell-outline.js';
import { NORM, WALL } from './cell-planes.js';
import { CellSearch } from './cell-search.js';
import { CellVolume } from './cell-volume.js';
import { CornerRounder } from './corner-rounder.js';
import type { Frame } from './frame.js';
import { simplePolygon } from './simple-polygon.js';
import type { SiteTree } from './site-tree.js';
import { PLANE_SIZE, work } from './workspace.js';

/** In merged mode: how far a site may be from its true place, in the frame's scale. */
export interface Noise {
  readonly tolerance: number;
  readonly roundoff: number;
}

/** Noise in the sites parts the corners of a lattice by up to this many times as much. */
const SPREAD = 8;
/** Round-off parts them further in a cell that is long beside its nearest image, but is allowed this factor at most. */
const MOST_LEVERAGE = 2 ** 10;

const NO_OUTLINE: Outline = { corners: [], planes: [], rings: [] };

export class PeriodicCell implements DirectParts, CutCell {
  readonly corners: CellCorners;
  readonly rayCount = 0;
  cornerCount = 0;
  /** After `findFaces`: the other sites across its faces, each once. */
  readonly across: Int32Array;
  faceCount = 0;
  volume = 0.5;

  private readonly cutter: CellCutter;
  private readonly search: CellSearch;
  private readonly rounder: CornerRounder;
  private readonly measure: CellVolume;
  /** Null while it is not needed: in space, if no corners are united. */
  private known: Outline | null = null;
  /** For each site, the last call of `findFaces` that met it. */
  private readonly seen: Float64Array;
  private stamp = 0;
  private loaded = -1;
  private readonly user = ++work.lastUser;

  constructor(
    private readonly frame: Frame,
    tree: SiteTree,
    private readonly noise: Noise | null,
  ) {
    this.cutter = new CellCutter(frame);
    this.corners = this.cutter.corners;
    this.search = new CellSearch(frame, tree, this.cutter);
    this.rounder = new CornerRounder(this.corners);
    this.measure = new CellVolume(this.corners);
    this.across = new Int32Array(frame.indexOf.length);
    this.seen = new Float64Array(frame.indexOf.length);
  }

  get sawTie(): boolean {
    return this.cutter.sawTie;
  }

  get outline(): Outline {
    return (this.known ??= outlineOf(this, 0));
  }

  /** The sites past those of the frame are repeats, and have no cell. */
  load(site: number): this {
    if (work.user !== this.user) this.loaded = this.search.near.leaf = -1;
    work.user = this.user;
    if (site !== this.loaded) this.workOut(site);
    this.loaded = site;
    return this;
  }

  private workOut(site: number): void {
    const { corners, frame } = this;
    if (site < frame.indexOf.length) this.search.run(site);
    else corners.clear();
    if (corners.end === 0) {
      this.known = NO_OUTLINE;
      this.cornerCount = this.volume = 0;
      return;
    }
    this.listFaces();
    this.rounder.run(this.faceCount);
    this.volume = this.measure.find(this.faceCount);
    const reach = this.noise && frame.dimension > 1 ? this.mergingReach(this.noise) : 0;
    this.known = frame.dimension < 3 || this.sawTie || reach > 0 ? outlineOf(this, reach) : null;
    this.cornerCount = this.known ? this.known.corners.length : corners.end / 4;
  }

  writeCorners(target: Float64Array, at: number): void {
    const { known, rounder, cornerCount } = this;
    const { dimension } = this.frame;
    if (dimension === 2) return target.set(this.polygon(), at);
    for (let i = 0; i < cornerCount; i++) rounder.write(known ? known.corners[i] : 4 * i, target, at + i * dimension);
  }

  writeRays(): void {
    // A periodic cell is closed.
  }

  findFaces(): number {
    const { known, seen } = this;
    const { across } = work;
    const { site } = this.corners.planes;
    const faceCount = known ? known.planes.length : this.faceCount;
    const stamp = ++this.stamp;
    let count = 0;
    for (let face = 0; face < faceCount; face++) {
      const other = across[known ? known.planes[face] : work.faces[face]];
      if (other === WALL || other === site || seen[other] === stamp) continue;
      seen[other] = stamp;
      this.across[count++] = other;
    }
    return count;
  }

  private polygon(): Float64Array {
    const { corners, planes } = this.outline;
    if (corners.length === 0) return NO_POINTS;
    const { across } = work;
    const { site } = this.corners.planes;
    const rounded = new Float64Array(2 * corners.length);
    corners.forEach((corner, i) => this.rounder.write(corner, rounded, 2 * i));
    const isWall = planes.map((plane) => across[plane] === WALL);
    return simplePolygon(this.frame, this.frame.indexOf[site], rounded, isWall);
  }

  private listFaces(): void {
    const { planesAt, faces, entryOf } = work;
    const { end, planes } = this.corners;
    const { count } = planes;
    for (let plane = 0; plane < count; plane++) entryOf[plane] = -1;
    for (let corner = 0; corner < end; corner += 4) {
      for (let at = corner; at < corner + 3; at++) entryOf[planesAt[at]] = at;
    }
    let faceCount = 0;
    for (let plane = 0; plane < count; plane++) {
      // Every plane is stored, but only one with a corner is counted, which needs no branch.
      faces[faceCount] = plane;
      faceCount += +(entryOf[plane] >= 0);
    }
    this.faceCount = faceCount;
  }

  /** The length up to which an edge is due to noise, or 0 if the cell has no such edge. */
  private mergingReach({ tolerance, roundoff }: Noise): number {
    const { offsets, faces, links } = work;
    const { faceCount } = this;
    const { end } = this.corners;
    let nearest = Infinity;
    let furthest = 0;
    for (let face = 0; face < faceCount; face++)
      nearest = Math.min(nearest, work.values[faces[face] * PLANE_SIZE + NORM]);
    for (let at = 0; at < end; at++) furthest = Math.max(furthest, Math.abs(offsets[at]));
    const reach = SPREAD * (tolerance + 2 * roundoff * Math.min(1 + furthest / nearest, MOST_LEVERAGE));
    for (let corner = 0; corner < end; corner += 4) {
      for (let at = corner; at < corner + 3; at++) if (areWithin(offsets, corner, links[at] & ~3, reach)) return reach;
    }
    return 0;
  }
}
