// Works out one cell of a periodic diagram after another, in a workspace.
import { NO_POINTS, type DirectParts } from '../shape.js';
import { siteCount } from '../sites.js';
import { CellCutter } from './cell-cutter.js';
import type { CellCorners } from './cell-corners.js';
import { cellOutlineOf, type CutCell, type CellOutline } from './cell-outline.js';
import { WALL } from './cell-planes.js';
import { CellSearch } from './cell-search.js';
import { CellVolume } from './cell-volume.js';
import { CornerRounder } from './corner-rounder.js';
import type { PeriodicFrame } from './frame.js';
import { mergingReach, type Noise } from './merging-reach.js';
import { simplePolygon } from './simple-polygon.js';
import type { KdTree } from './kd-tree.js';
import { work } from './workspace.js';

const NO_OUTLINE: CellOutline = { corners: [], planes: [], rings: [] };

export class PeriodicCell implements DirectParts, CutCell {
  readonly corners: CellCorners;
  readonly rayCount = 0;
  /** The site that is asked for. Its cell is worked out when a member is read. */
  site = 0;
  /** After `findFaces`: the other sites across its faces, each once. */
  readonly across: Int32Array;
  faceCount = 0;

  private readonly cutter: CellCutter;
  private readonly search: CellSearch;
  private readonly rounder: CornerRounder;
  private readonly measure: CellVolume;
  /** Null while it is not needed: in space, if no corners are united. */
  private known: CellOutline | null = null;
  /** For each site, the last call of `findFaces` that met it. */
  private readonly seen: Float64Array;
  private stamp = 0;
  /** They are kept, since callers often read them in a pass of their own. NaN for a cell that has not been made. */
  private readonly volumes: Float64Array;
  private loaded = -1;
  private readonly user = ++work.lastUser;

  constructor(
    private readonly frame: PeriodicFrame,
    tree: KdTree,
    private readonly noise: Noise | null,
  ) {
    this.cutter = new CellCutter(frame);
    this.corners = this.cutter.corners;
    this.search = new CellSearch(frame, tree, this.cutter);
    this.rounder = new CornerRounder(this.corners);
    this.measure = new CellVolume(this.corners);
    this.across = new Int32Array(frame.indexOf.length);
    this.volumes = new Float64Array(siteCount(frame.sites)).fill(NaN);
    this.seen = new Float64Array(frame.indexOf.length);
  }

  get sawTie(): boolean {
    return this.cutter.sawTie;
  }

  get outline(): CellOutline {
    this.load();
    return (this.known ??= cellOutlineOf(this, 0));
  }

  get cornerCount(): number {
    this.load();
    return this.known ? this.known.corners.length : this.corners.end / 4;
  }

  get volume(): number {
    if (Number.isNaN(this.volumes[this.site])) this.load();
    return this.volumes[this.site];
  }

  writeCorners(target: Float64Array, at: number): void {
    this.load();
    const { known, rounder } = this;
    const { dimension } = this.frame;
    if (dimension === 2) return target.set(this.polygon(), at);
    if (!known) return rounder.writeAll(target, at);
    known.corners.forEach((corner, i) => rounder.write(corner, target, at + i * dimension));
  }

  writeRays(): void {
    // A periodic cell is closed.
  }

  findFaces(): number {
    this.load();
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

  private load(): void {
    if (work.user !== this.user) this.loaded = this.search.near.leaf = -1;
    work.user = this.user;
    if (this.site !== this.loaded) this.workOut(this.site);
    this.loaded = this.site;
  }

  /** The sites past those of the frame are repeats, and have no cell. */
  private workOut(site: number): void {
    const { corners, frame } = this;
    if (site < frame.indexOf.length) this.search.run(site);
    else corners.clear();
    if (corners.end === 0) {
      this.known = NO_OUTLINE;
      this.volumes[site] = 0;
      return;
    }
    this.listFaces();
    this.rounder.run(this.faceCount);
    if (Number.isNaN(this.volumes[site])) this.volumes[site] = this.measure.find(this.faceCount);
    const reach = this.noise && frame.dimension > 1 ? mergingReach(this, this.noise) : 0;
    this.known = frame.dimension < 3 || this.sawTie || reach > 0 ? cellOutlineOf(this, reach) : null;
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
}
