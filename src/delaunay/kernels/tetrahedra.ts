import { INFINITE } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';
import { faceCorner, side3d, turnWith3d } from '../lift/space.js';
import { tieIsBelow } from '../lift/ties.js';
import type { Complex, Insertions } from './complex.js';
import { ConeLinker } from './cone-linker.js';
import { LinkedMesh } from './linked-mesh.js';

/** Evenly scattered sites have about 6.77 tetrahedra each. */
const EXPECTED_PER_SITE = 7;

/** The lifted kernel's triangulation at rank 3, by the insertions of Bowyer and Watson. */
export function triangulateSpace(insertions: Insertions): Complex {
  const { order, names } = insertions;
  const kernel = new TetrahedronKernel(insertions);
  for (let i = 4; i < order.length; i++) kernel.insert(order[i]);
  return kernel.mesh.finish(names);
}

/**
 * A tetrahedron is known here by the position of its first corner, so a link is the position of the far corner.
 * INFINITE is only ever the last corner. Its mark is `mark` if the current site sees it, and `~mark` if not.
 */
class TetrahedronKernel {
  readonly mesh: LinkedMesh;
  private readonly lift: Lift;
  private readonly linker: ConeLinker;
  /** A tetrahedron near the last site. */
  private recent = 0;
  private mark = 0;
  /** The link into each tetrahedron that the current site sees, and later the tetrahedra that take their place. */
  private cavity: Int32Array = new Int32Array(256);
  /** The links out of the cavity: at most two for each of its tetrahedra, and two more. As long as `cavity`. */
  private wall: Int32Array = new Int32Array(256);
  private cavityCount = 0;
  private wallCount = 0;

  constructor(insertions: Insertions) {
    this.lift = insertions.lift;
    this.mesh = new LinkedMesh(insertions, EXPECTED_PER_SITE * insertions.order.length);
    this.linker = new ConeLinker(insertions.names.length);
  }

  insert(site: number): void {
    const start = (this.recent = this.walkTo(site));
    if (this.lift.canHide && !this.sees(site, start)) return;
    while (!this.dig(site, start)) this.enlarge();
    this.fill(site);
  }

  /** A tetrahedron that holds the site, or an infinite one whose face the site is beyond. */
  private walkTo(site: number): number {
    const { lift, recent } = this;
    const { corners, links } = this.mesh;
    let tetrahedron = corners[recent + 3] === INFINITE ? links[recent + 3] & ~3 : recent;
    for (let entry = -1; corners[tetrahedron + 3] !== INFINITE;) {
      let exit = 0;
      while (exit < 4 && (exit === entry || turnWith3d(lift, corners, tetrahedron, exit, site) >= 0)) exit++;
      if (exit === 4) break;
      const link = links[tetrahedron + exit];
      tetrahedron = link & ~3;
      entry = link & 3;
    }
    return tetrahedron;
  }

  /** 1 or 0. A site in the plane of a hull face sees it just if it sees the tetrahedron within. */
  private sees(site: number, tetrahedron: number): number {
    const { lift } = this;
    const { corners, links } = this.mesh;
    if (corners[tetrahedron + 3] < 0) {
      const turn = turnWith3d(lift, corners, tetrahedron, 3, site);
      if (turn !== 0) return +(turn > 0);
      tetrahedron = links[tetrahedron + 3] & ~3;
    }
    const side = side3d(lift, corners, tetrahedron, site);
    return side === 0 ? +tieIsBelow(lift, corners, tetrahedron, site, turnWith3d) : (side + 1) >> 1;
  }

  /**
   * Lists the tetrahedra that the site sees, and the faces round them. No branch waits for a test's answer, which
   * cannot be predicted, so the processor works on several tests at once. False if it ran out of room.
   */
  private dig(site: number, start: number): boolean {
    const { links, marks } = this.mesh;
    const { cavity, wall } = this;
    const seen = (this.mark = (this.mark + 1) | 0);
    cavity[0] = start;
    marks[start >> 2] = seen;
    let cavityCount = 1;
    let wallCount = 0;
    for (let i = 0; i < cavityCount; i++) {
      if (2 * cavityCount + 10 > wall.length) return false;
      const entry = cavity[i];
      for (let k = +(i > 0); k < 4; k++) {
        const link = links[entry ^ k];
        const mark = marks[link >> 2];
        if (mark === seen) continue;
        const isSeen = mark === ~seen ? 0 : this.sees(site, link & ~3) | 0;
        marks[link >> 2] = seen ^ (isSeen - 1);
        cavity[cavityCount] = wall[wallCount] = link;
        cavityCount = (cavityCount + isSeen) | 0;
        wallCount = (wallCount + 1 - isSeen) | 0;
      }
    }
    this.cavityCount = cavityCount;
    this.wallCount = wallCount;
    return true;
  }

  private enlarge(): void {
    this.cavity = new Int32Array(2 * this.wall.length);
    this.wall = new Int32Array(this.cavity.length);
  }

  /** Joins the site to each face of the wall, in the cavity's slots as far as they go. */
  private fill(site: number): void {
    const { mesh, cavity, cavityCount, wall, wallCount } = this;
    mesh.reserve(wallCount - cavityCount);
    for (let i = wallCount; i < cavityCount; i++) mesh.release(cavity[i] >> 2);
    for (let i = cavityCount; i < wallCount; i++) cavity[i] = mesh.take() << 2;
    const { corners, links } = mesh;
    for (let i = 0; i < wallCount; i++) {
      const tetrahedron = (cavity[i] &= ~3);
      const link = wall[i];
      const beyond = link & ~3;
      corners[tetrahedron] = site;
      corners[tetrahedron | 1] = corners[beyond | faceCorner(link & 3, 1)];
      corners[tetrahedron | 2] = corners[beyond | faceCorner(link & 3, 0)];
      corners[tetrahedron | 3] = corners[beyond | faceCorner(link & 3, 2)];
      links[tetrahedron] = link;
      links[link] = tetrahedron;
    }
    this.linker.link(mesh, cavity, wallCount);
    this.recent = cavity[0];
  }
}
