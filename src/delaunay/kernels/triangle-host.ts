// What the triangle kernel asks of JavaScript, in whichever form it runs: the tests that its own filters leave open.
import { INFINITE } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';
import { side2d, turn2d, turnWith2d } from '../lift/plane.js';
import { tieIsBelow } from '../lift/ties.js';

/**
 * A search can meet a triangle twice only by going round a vertex that the site hides. So the triangles that a site sees
 * are marked, with `site + 1`, only if sites can hide.
 */
export class TriangleHost {
  private readonly marks: Int32Array | null;

  /** The arrays are the kernel's own. */
  constructor(
    private readonly lift: Lift,
    private readonly corners: Int32Array,
    private readonly links: Int32Array,
  ) {
    this.marks = lift.canHide ? new Int32Array(corners.length / 3) : null;
  }

  /** 2ᵏ if the site is beyond the edge opposite corner k of a triangle, or 0 if the triangle holds it. */
  edgeBeyond(a: number, b: number, c: number, site: number): number {
    const { lift } = this;
    if (turn2d(lift, b, c, site) < 0) return 1;
    if (turn2d(lift, c, a, site) < 0) return 2;
    return turn2d(lift, a, b, site) < 0 ? 4 : 0;
  }

  /** Whether a site does not even see the triangle that holds it. */
  isHidden(site: number, triangle: number): boolean {
    if (!this.marks) return false;
    if (!this.sees(site, triangle, -1)) return true;
    this.marks[triangle] = site + 1;
    return false;
  }

  /** For a link out of the cavity: 1 if the site sees the triangle beyond, −1 if not, and 0 if that is in the cavity. */
  visit(site: number, link: number): number {
    const { marks } = this;
    if (marks && marks[link >> 2] === site + 1) return 0;
    if (!this.sees(site, link >> 2, link & 3)) return -1;
    if (marks) marks[link >> 2] = site + 1;
    return 1;
  }

  /** `entry` is the edge across which the search came from a triangle that the site sees, or −1. */
  private sees(site: number, triangle: number, entry: number): boolean {
    const { corners } = this;
    const at = 3 * triangle;
    if ((corners[at + 1] | corners[at + 2]) < 0) return this.seesInfinite(site, at, entry);
    const side = side2d(this.lift, corners, at, site);
    return side === 0 ? tieIsBelow(this.lift, corners, at, site, turnWith2d) : side > 0;
  }

  /** A site on the line of a hull edge sees it just if it sees the triangle within, which may be gone already. */
  private seesInfinite(site: number, at: number, entry: number): boolean {
    const { corners, links } = this;
    const infinite = corners[at + 1] === INFINITE ? 1 : 2;
    const turn = turnWith2d(this.lift, corners, at, infinite, site);
    if (turn !== 0) return turn > 0;
    const within = links[at + infinite] >> 2;
    return entry === infinite || this.marks?.[within] === site + 1 || this.sees(site, within, -1);
  }
}
