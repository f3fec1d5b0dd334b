// The Delaunay kernel for rank 3: the lifted kernel's triangulation, by the insertions of Bowyer and Watson.
// It keeps its own walk and cavity search, since that is 1.7 times as fast as those of mesh/ on 30,000 random sites.
import { withRoom } from '../../core/arrays.js';
import { ConeLinker } from '../../mesh/cone-linker.js';
import { linksToNeighbors } from '../../mesh/links.js';
import type { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { INFINITE } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';
import { faceCorner, side3d, turnWith3d } from '../lift/space.js';
import { tieIsBelow } from '../lift/ties.js';
import { checkSimplexLimit, finiteInPlace, type Complex, type Insertions } from './complex.js';
import { firstMeshWithLinks } from './links.js';

/** Evenly scattered sites have about 6.77 tetrahedra each. */
const EXPECTED_PER_SITE = 7;

export function triangulateSpace(insertions: Insertions): Complex {
  return finiteInPlace(spaceMesh(insertions), insertions.names);
}

/** The closed mesh of the sites and INFINITE. */
export function spaceMesh(insertions: Insertions): SimplexMesh {
  const { order } = insertions;
  const kernel = new TetrahedronKernel(insertions);
  for (let i = 4; i < order.length; i++) kernel.insert(order[i]);
  linksToNeighbors(kernel.mesh);
  return kernel.mesh;
}

/**
 * A tetrahedron is known here by the position of its first corner, so a link is the position of the far corner.
 * INFINITE is only ever the last corner.
 */
class TetrahedronKernel {
  readonly mesh: SimplexMesh;
  private readonly lift: Lift;
  private readonly maxFacets: number;
  private readonly linker: ConeLinker;
  /** A tetrahedron near the last site. */
  private recent = 0;
  /** For each slot: `mark` if the current site sees it, and `~mark` if it was tested and is not seen. */
  private marks: Int32Array;
  private mark = 0;
  /** The link into each tetrahedron that the current site sees, and later the tetrahedra that take their place. */
  private cavity: Int32Array = new Int32Array(256);
  /** The links out of the cavity: at most two for each of its tetrahedra, and two more. As long as `cavity`. */
  private horizon: Int32Array = new Int32Array(256);
  private cavityCount = 0;
  private horizonCount = 0;

  constructor(insertions: Insertions) {
    this.lift = insertions.lift;
    this.maxFacets = insertions.maxFacets;
    this.mesh = firstMeshWithLinks(insertions, EXPECTED_PER_SITE * insertions.order.length);
    this.marks = new Int32Array(this.mesh.corners.length >> 2);
    this.linker = new ConeLinker(insertions.names.length);
  }

  insert(site: number): void {
    const start = this.walkTo(site);
    this.recent = start;
    if (this.lift.canHide && !this.sees(site, start)) return;
    while (!this.findCavity(site, start)) this.enlarge();
    this.fill(site);
  }

  /** A tetrahedron that holds the site, or an infinite one whose face the site is beyond. */
  private walkTo(site: number): number {
    const { lift, recent } = this;
    const { corners, neighbors: links } = this.mesh;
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
    const { corners, neighbors: links } = this.mesh;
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
  private findCavity(site: number, start: number): boolean {
    const { neighbors: links } = this.mesh;
    const { cavity, horizon, marks } = this;
    this.mark = (this.mark + 1) | 0;
    const seen = this.mark;
    cavity[0] = start;
    marks[start >> 2] = seen;
    let cavityCount = 1;
    let horizonCount = 0;
    for (let i = 0; i < cavityCount; i++) {
      if (2 * cavityCount + 10 > horizon.length) return false;
      const entry = cavity[i];
      for (let k = +(i > 0); k < 4; k++) {
        const link = links[entry ^ k];
        const mark = marks[link >> 2];
        if (mark === seen) continue;
        const isSeen = mark === ~seen ? 0 : this.sees(site, link & ~3) | 0;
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

  private enlarge(): void {
    this.cavity = new Int32Array(2 * this.horizon.length);
    this.horizon = new Int32Array(this.cavity.length);
  }

  /** Joins the site to each face of the horizon, in the cavity's slots as far as they go. */
  private fill(site: number): void {
    const { mesh, cavity, cavityCount, horizon, horizonCount } = this;
    const count = mesh.count + horizonCount - cavityCount;
    checkSimplexLimit(count, this.maxFacets);
    if (count > this.marks.length) this.marks = withRoom(this.marks, count);
    for (let i = horizonCount; i < cavityCount; i++) mesh.release(cavity[i] >> 2);
    for (let i = cavityCount; i < horizonCount; i++) cavity[i] = mesh.allocate() << 2;
    const { corners, neighbors: links } = mesh;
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
    this.linker.link(mesh, cavity, horizonCount);
    this.recent = cavity[0];
  }
}
