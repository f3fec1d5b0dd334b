// The insertions of Bowyer and Watson in space, on the arrays of a mesh with links. This is portable code.
// It keeps its own walk and cavity search, since that is over twice as fast as those of mesh/ on random sites.
import { ConeTable } from '../../mesh/cone-table.js';
import { faceCorner } from '../lift/space.js';
import { quickSide3d, quickTurn3d } from './tetrahedron-filters.js';
import type { TetrahedronHost } from './tetrahedron-host.js';

/** The entries of a kernel's state, from which a kernel with more room can go on. */
export const STATE_SIZE = 6;
/** The slots that are in use or vacant, and those that are in use. */
export const SLOT_COUNT = 0;
export const COUNT = 1;
/** The first vacant slot, or −1. Each has the next as its first link. */
export const VACANT = 2;
/** A tetrahedron near the last site. */
export const RECENT = 3;
/** The position in the order of the next site. */
export const POSITION = 4;
/** The most tetrahedra that an insertion has asked for and not got. */
export const REFUSED = 5;

/** The host links a cone with more vertices than this. */
const MOST_VERTICES = 64;

/**
 * A tetrahedron is known here by the position of its first corner, so a link is the position of the far corner.
 * INFINITE is only ever the last corner. A vacant slot has −1 as its first.
 */
export class TetrahedronKernel {
  private readonly host: TetrahedronHost;
  private readonly projection: Float64Array;
  private readonly corners: Int32Array;
  private readonly links: Int32Array;
  private readonly state: Int32Array;
  /** Whether a site sees a tetrahedron just when it is in its circumsphere. Otherwise the host makes those tests. */
  private readonly isPlain: boolean;
  private readonly cones: ConeTable;
  private readonly edges: Int32Array;
  /** For each slot: `mark` if the current site sees it, and `~mark` if it was tested and is not seen. */
  private readonly marks: Int32Array;
  private mark = 0;
  /** The link into each tetrahedron that the current site sees, and later the tetrahedra that take their place. */
  private readonly cavity: Int32Array;
  /** The links out of the cavity: at most two for each of its tetrahedra, and two more. As long as `cavity`. */
  private readonly horizon: Int32Array;
  private cavityCount = 0;
  private horizonCount = 0;

  constructor(
    host: TetrahedronHost,
    projection: Float64Array,
    corners: Int32Array,
    links: Int32Array,
    cavity: Int32Array,
    state: Int32Array,
    isPlain: boolean,
  ) {
    this.host = host;
    this.projection = projection;
    this.corners = corners;
    this.links = links;
    this.state = state;
    this.isPlain = isPlain;
    this.cones = new ConeTable((projection.length / 3) | 0, MOST_VERTICES);
    this.edges = new Int32Array(MOST_VERTICES * MOST_VERTICES);
    this.marks = new Int32Array(corners.length >> 2);
    this.cavity = cavity;
    this.horizon = new Int32Array(cavity.length);
  }

  /** Inserts the sites of an order up to a position. False if it stopped for want of room, or at `most` tetrahedra. */
  insertAll(order: Int32Array, end: number, most: number): boolean {
    const { state } = this;
    for (; state[POSITION] < end; state[POSITION] = state[POSITION] + 1) {
      const site = order[state[POSITION]];
      const start = this.walkTo(site);
      state[RECENT] = start;
      if (!this.isPlain && this.host.isHidden(site, start)) continue;
      if (!this.findCavity(site, start)) return false;
      const count = state[COUNT] + this.horizonCount - this.cavityCount;
      if (count > most) {
        state[REFUSED] = count;
        return false;
      }
      state[COUNT] = count;
      this.matchSlots();
      this.fill(site);
    }
    return true;
  }

  /**
   * After the last insertion, renames the sites of some slots and turns their links into neighbours. It adds those that are
   * vacant or infinite to the `count` slots in `unwanted`, and returns how many that has then.
   */
  finish(start: number, end: number, names: Int32Array, unwanted: Int32Array, count: number): number {
    const { corners, links } = this;
    for (let slot = start; slot < end; slot++) {
      if ((corners[slot << 2] | corners[(slot << 2) | 3]) < 0) unwanted[count++] = slot;
      for (let at = slot << 2; at < (slot + 1) << 2; at++) {
        const site = corners[at];
        if (site >= 0) corners[at] = names[site];
        links[at] >>= 2;
      }
    }
    return count;
  }

  /** A tetrahedron that holds the site, or an infinite one whose face the site is beyond. */
  private walkTo(site: number): number {
    const { projection, corners, links } = this;
    const recent = this.state[RECENT];
    let tetrahedron = corners[recent + 3] < 0 ? links[recent + 3] & ~3 : recent;
    let entry = -1;
    while (corners[tetrahedron + 3] >= 0) {
      let exit = 0;
      for (; exit < 4; exit++) {
        if (exit === entry) continue;
        const turn = quickTurn3d(projection, corners, tetrahedron, exit, site);
        if (turn < 0 || (turn === 0 && this.host.turn(site, tetrahedron, exit) < 0)) break;
      }
      if (exit === 4) break;
      const link = links[tetrahedron + exit];
      tetrahedron = link & ~3;
      entry = link & 3;
    }
    return tetrahedron;
  }

  /**
   * Lists the tetrahedra that the site sees, and the faces round them. No branch waits for a test's answer, which
   * cannot be predicted, so the processor works on several tests at once. False if it ran out of room.
   */
  private findCavity(site: number, start: number): boolean {
    const { projection, corners, links, cavity, horizon, marks, isPlain } = this;
    const room = horizon.length;
    this.mark = (this.mark + 1) | 0;
    const seen = this.mark;
    cavity[0] = start;
    marks[start >> 2] = seen;
    let cavityCount = 1;
    let horizonCount = 0;
    for (let i = 0; i < cavityCount; i++) {
      if (2 * cavityCount + 10 > room) return false;
      const entry = cavity[i];
      for (let k = +(i > 0); k < 4; k++) {
        const link = links[entry ^ k];
        const mark = marks[link >> 2];
        if (mark === seen) continue;
        let isSeen = 0;
        if (mark !== ~seen) {
          const side = isPlain && corners[link | 3] >= 0 ? quickSide3d(projection, corners, link & ~3, site) : 0;
          isSeen = side === 0 ? this.host.sees(site, link & ~3) | 0 : (side + 1) >> 1;
        }
        marks[link >> 2] = seen ^ (isSeen - 1);
        // The link is stored in both lists, and only the right one's count advances.
        cavity[cavityCount] = link;
        horizon[horizonCount] = link;
        cavityCount = (cavityCount + isSeen) | 0;
        horizonCount = (horizonCount + 1 - isSeen) | 0;
      }
    }
    this.cavityCount = cavityCount;
    this.horizonCount = horizonCount;
    return true;
  }

  /** Releases the cavity's spare slots, or adds to them, so that there is one for each face of the horizon. */
  private matchSlots(): void {
    const { corners, links, state, cavity, cavityCount, horizonCount } = this;
    let vacant = state[VACANT];
    let slotCount = state[SLOT_COUNT];
    for (let i = horizonCount; i < cavityCount; i++) {
      corners[cavity[i] & ~3] = -1;
      links[cavity[i] & ~3] = vacant;
      vacant = cavity[i] >> 2;
    }
    for (let i = cavityCount; i < horizonCount; i++) {
      cavity[i] = (vacant < 0 ? slotCount++ : vacant) << 2;
      if (vacant >= 0) vacant = links[vacant << 2];
    }
    state[VACANT] = vacant;
    state[SLOT_COUNT] = slotCount;
  }

  /** Joins the site to each face of the horizon. */
  private fill(site: number): void {
    const { corners, links, cavity, horizon, horizonCount } = this;
    for (let i = 0; i < horizonCount; i++) {
      const tetrahedron = cavity[i] & ~3;
      cavity[i] = tetrahedron;
      const link = horizon[i];
      const beyond = link & ~3;
      corners[tetrahedron] = site;
      corners[tetrahedron | 1] = corners[beyond | faceCorner(link & 3, 1)];
      corners[tetrahedron | 2] = corners[beyond | faceCorner(link & 3, 0)];
      corners[tetrahedron | 3] = corners[beyond | faceCorner(link & 3, 2)];
      links[tetrahedron] = link;
      links[link] = tetrahedron;
    }
    if (!this.cones.link(corners, links, cavity, horizonCount, this.edges)) this.host.link(horizonCount);
    this.state[RECENT] = cavity[0];
  }
}
