// The insertions of Bowyer and Watson in the plane, on the arrays of a mesh with links. This is portable code.
// It keeps its own walk and cavity search, since that is over twice as fast as those of mesh/ on random sites.
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { ORIENT2D_ERROR } from '../../../predicates/orient2d.js';
import type { Double } from '../../core/portable.js';
import type { TriangleHost } from './triangle-host.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const TURN_ERROR: Double = ORIENT2D_ERROR;
const TINY: Double = UNDERFLOW;
/** The bound of `side2d` for a plain lift is 13u · size² + TINY · (1 + size), and size is below 1 + size². */
const SIDE_ERROR: Double = 14 * ROUNDOFF;

const sideError = (size: Double): Double => SIDE_ERROR * (size * size) + 2 * TINY;

/** The corner after corner k, counter-clockwise. */
const next = (k: number): number => (1 << k) & 3;

/** INFINITE is corner 1 or 2 of a triangle, never corner 0. A vacant slot has −1 there. */
export class TriangleKernel {
  /** The slots that are in use or vacant. */
  slotCount = 4;
  /** The slots that are in use. */
  private count = 4;
  private readonly corners: Int32Array;
  private readonly links: Int32Array;
  private readonly host: TriangleHost;
  private readonly projection: Float64Array;
  /** 0 if a site sees a triangle just when it is in its circumcircle. Otherwise −1, and the host makes every test. */
  private readonly unfiltered: number;
  /** The first vacant slot, or −1. Each has the next as its first link. */
  private vacant = -1;
  /** A triangle near the last site. */
  private recent = 0;
  /** Links out of the cavity that are still to be followed, the next one counter-clockwise on top, and −1 at the bottom. */
  private readonly pending: Int32Array;
  /** The slots for a cone: two new ones, and those of the cavity as they are found. */
  private readonly slots: Int32Array;

  /** The arrays start with the first mesh, and have room for every triangle. */
  constructor(host: TriangleHost, projection: Float64Array, corners: Int32Array, links: Int32Array, isPlain: boolean) {
    this.host = host;
    this.projection = projection;
    this.corners = corners;
    this.links = links;
    this.unfiltered = isPlain ? 0 : -1;
    this.pending = new Int32Array(((corners.length / 3) | 0) + 3);
    this.slots = new Int32Array(this.pending.length);
  }

  /** Inserts the sites from `start` up to `end`. False if it stopped since the mesh could pass `maxFacets`. */
  insertAll(start: number, end: number, maxFacets: Double): boolean {
    for (let site = start; site < end; site++) {
      const triangle = this.walkTo(site);
      this.recent = triangle;
      if (this.unfiltered < 0 && this.host.isHidden(site, triangle)) continue;
      if (this.count + 2 > maxFacets) return false;
      this.replaceCavity(site, triangle);
    }
    return true;
  }

  /**
   * After the last insertion, renames the sites of some slots and turns their links into neighbours. It adds those that are
   * vacant or infinite to the `count` slots in `unwanted`, and returns how many that has then.
   */
  finish(start: number, end: number, names: Int32Array, unwanted: Int32Array, count: number): number {
    const { corners, links } = this;
    for (let slot = start, at = 3 * start; slot < end; slot++, at += 3) {
      const a = corners[at];
      const b = corners[at + 1];
      const c = corners[at + 2];
      if ((a | b | c) < 0) unwanted[count++] = slot;
      if (a >= 0) corners[at] = names[a];
      if (b >= 0) corners[at + 1] = names[b];
      if (c >= 0) corners[at + 2] = names[c];
      links[at] >>= 2;
      links[at + 1] >>= 2;
      links[at + 2] >>= 2;
    }
    return count;
  }

  /** A triangle that the site sees, or else the one that holds it. */
  private walkTo(site: number): number {
    const { projection, corners, links, unfiltered } = this;
    const x = projection[2 * site];
    const y = projection[2 * site + 1];
    let triangle = this.recent;
    if (corners[3 * triangle + 1] < 0) triangle = links[3 * triangle + 1] >> 2;
    else if (corners[3 * triangle + 2] < 0) triangle = links[3 * triangle + 2] >> 2;
    while (true) {
      const at = 3 * triangle;
      const a = corners[at];
      const b = corners[at + 1];
      const c = corners[at + 2];
      if ((b | c) < 0) return triangle;
      const ax = projection[2 * a] - x;
      const ay = projection[2 * a + 1] - y;
      const bx = projection[2 * b] - x;
      const by = projection[2 * b + 1] - y;
      const cx = projection[2 * c] - x;
      const cy = projection[2 * c + 1] - y;
      const aTurn = bx * cy - by * cx;
      const bTurn = cx * ay - cy * ax;
      const cTurn = ax * by - ay * bx;
      const aRise = ax * ax + ay * ay;
      const bRise = bx * bx + by * by;
      const cRise = cx * cx + cy * cy;
      const size = aRise + bRise + cRise;
      if (unfiltered === 0 && aRise * aTurn + bRise * bTurn + cRise * cTurn > sideError(size)) return triangle;
      // The permanent of each turn is at most half the size.
      const error = TURN_ERROR * size + TINY;
      // The signs are kept as bits, since the processor could not predict branches on them.
      let beyond = +(aTurn < -error) | (+(bTurn < -error) << 1) | (+(cTurn < -error) << 2);
      if (beyond === 0) {
        if (aTurn > error && bTurn > error && cTurn > error) return triangle;
        beyond = this.host.edgeBeyond(a, b, c, site);
        if (beyond === 0) return triangle;
      }
      triangle = links[at + 31 - Math.clz32(beyond)] >> 2;
    }
  }

  /**
   * Releases the triangles that the site sees, and joins it to each edge round them. A depth-first search meets those
   * edges counter-clockwise, so each new triangle lies beside the one before.
   */
  private replaceCavity(site: number, start: number): void {
    const { projection, corners, links, pending, slots, unfiltered } = this;
    const x = projection[2 * site];
    const y = projection[2 * site + 1];
    pending[0] = -1;
    pending[1] = links[3 * start + 2];
    pending[2] = links[3 * start + 1];
    let link = links[3 * start];
    let top = 2;
    slots[0] = start;
    slots[1] = this.allocate();
    slots[2] = this.allocate();
    let found = 3;
    let used = 0;
    // The first new triangle learns what comes before it only at the end.
    let previous = start;
    let from = 0;
    do {
      const at = 3 * (link >> 2);
      const a = corners[at];
      const b = corners[at + 1];
      const c = corners[at + 2];
      let side: Double = 0;
      let error: Double = 0;
      if ((b | c | unfiltered) >= 0) {
        const ax = projection[2 * a] - x;
        const ay = projection[2 * a + 1] - y;
        const bx = projection[2 * b] - x;
        const by = projection[2 * b + 1] - y;
        const cx = projection[2 * c] - x;
        const cy = projection[2 * c + 1] - y;
        const aRise = ax * ax + ay * ay;
        const bRise = bx * bx + by * by;
        const cRise = cx * cx + cy * cy;
        const size = aRise + bRise + cRise;
        side = aRise * (bx * cy - cx * by) + bRise * (cx * ay - ax * cy) + cRise * (ax * by - bx * ay);
        error = sideError(size);
      }
      if (!(Math.abs(side) > error)) {
        side = this.host.visit(site, link);
        if (side === 0) {
          link = pending[top--];
          continue;
        }
      }
      const right = at + next(link & 3);
      if (side > 0) {
        pending[++top] = links[at + next(next(link & 3))];
        slots[found++] = link >> 2;
        link = links[right];
        continue;
      }
      const triangle = slots[used++];
      const own = 3 * triangle;
      const to = corners[right];
      corners[own] = site;
      corners[own + 1] = from;
      corners[own + 2] = to;
      from = to;
      links[own] = link;
      links[at + (link & 3)] = triangle << 2;
      join(links, previous, triangle);
      previous = triangle;
      link = pending[top--];
    } while (link >= 0);
    while (used < found) this.release(slots[used++]);
    corners[3 * start + 1] = from;
    join(links, previous, start);
  }

  private allocate(): number {
    this.count++;
    const slot = this.vacant;
    if (slot < 0) return this.slotCount++;
    this.vacant = this.links[3 * slot];
    return slot;
  }

  private release(slot: number): void {
    this.corners[3 * slot] = -1;
    this.links[3 * slot] = this.vacant;
    this.vacant = slot;
    this.count--;
  }
}

/** Links two triangles round their corner 0, the second counter-clockwise from the first. */
function join(links: Int32Array, triangle: number, following: number): void {
  links[3 * triangle + 1] = 4 * following + 2;
  links[3 * following + 2] = 4 * triangle + 1;
}
