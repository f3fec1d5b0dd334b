// What the tetrahedron kernel asks of JavaScript, in whichever form it runs: the tests that its own filters leave open.
import { ConeLinker } from '../../mesh/cone-linker.js';
import type { Lift } from '../lift/lift.js';
import { side3d, turnWith3d } from '../lift/space.js';
import { tieIsBelow } from '../lift/ties.js';

export class TetrahedronHost {
  private linker: ConeLinker | null = null;

  /** The arrays are the kernel's own. */
  constructor(
    private readonly lift: Lift,
    private readonly corners: Int32Array,
    private readonly links: Int32Array,
    private readonly cavity: Int32Array,
  ) {}

  /** Negative if the site is beyond the face opposite a corner. */
  turn(site: number, tetrahedron: number, corner: number): number {
    return turnWith3d(this.lift, this.corners, tetrahedron, corner, site);
  }

  /** Whether a site does not even see the tetrahedron that holds it. */
  isHidden(site: number, tetrahedron: number): boolean {
    return this.lift.canHide && this.sees(site, tetrahedron) === 0;
  }

  /** 1 or 0. A site in the plane of a hull face sees it just if it sees the tetrahedron within. */
  sees(site: number, tetrahedron: number): number {
    const { lift, corners } = this;
    if (corners[tetrahedron + 3] < 0) {
      const turn = turnWith3d(lift, corners, tetrahedron, 3, site);
      if (turn !== 0) return +(turn > 0);
      tetrahedron = this.links[tetrahedron + 3] & ~3;
    }
    const side = side3d(lift, corners, tetrahedron, site);
    return side === 0 ? +tieIsBelow(lift, corners, tetrahedron, site, turnWith3d) : (side + 1) >> 1;
  }

  /** Links a cone that is too large for the kernel's table. */
  link(count: number): void {
    this.linker ??= new ConeLinker(this.lift.projection.length / 3);
    this.linker.link({ corners: this.corners, neighbors: this.links }, this.cavity, count);
  }
}
