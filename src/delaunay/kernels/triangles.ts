// The Delaunay kernel for rank 2: the lifted kernel's triangulation, by the insertions of Bowyer and Watson.
// It keeps its own walk and cavity search, since that is 1.8 times as fast as those of mesh/ on 200,000 random sites.
import { withRoom } from '../../core/arrays.js';
import { linksToNeighbors } from '../../mesh/links.js';
import type { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { INFINITE } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';
import { quickSide2d, side2d, turn2d, turnWith2d } from '../lift/plane.js';
import { tieIsBelow } from '../lift/ties.js';
import { checkSimplexLimit, finiteInPlace, type Complex, type Insertions } from './complex.js';
import { firstMeshWithLinks } from './links.js';

export function triangulatePlane(insertions: Insertions): Complex {
  return finiteInPlace(planeMesh(insertions), insertions.names);
}

/** The closed mesh of the sites and INFINITE. */
export function planeMesh(insertions: Insertions): SimplexMesh {
  const { order } = insertions;
  const kernel = new TriangleKernel(insertions);
  for (let i = 3; i < order.length; i++) kernel.insert(order[i]);
  linksToNeighbors(kernel.mesh);
  return kernel.mesh;
}

/** The corner after corner k, counter-clockwise. */
const next = (k: number): number => (1 << k) & 3;

/**
 * INFINITE is corner 1 or 2 of a triangle, never corner 0. A search can meet a triangle twice only by going round a
 * vertex that the site hides. So the triangles that a site sees are marked, with `site + 1`, only if sites can hide.
 */
class TriangleKernel {
  readonly mesh: SimplexMesh;
  private readonly lift: Lift;
  private readonly maxFacets: number;
  private readonly marks: Int32Array;
  /** A triangle near the last site. */
  private recent = 0;
  /** Links out of the cavity that are still to be followed, the next one counter-clockwise on top. */
  private pending: Int32Array = new Int32Array(64);

  constructor(insertions: Insertions) {
    this.lift = insertions.lift;
    this.maxFacets = insertions.maxFacets;
    // By Euler's formula n sites make at most 2n − 2 triangles, so the arrays never grow.
    this.mesh = firstMeshWithLinks(insertions, 2 * insertions.order.length);
    this.marks = new Int32Array(Math.floor(this.mesh.corners.length / 3));
  }

  insert(site: number): void {
    const start = this.walkTo(site);
    this.recent = start;
    if (!this.lift.canHide || this.sees(site, start, -1)) this.replaceCavity(site, start);
  }

  /** A triangle that holds the site, or an infinite one whose edge the site is beyond. */
  private walkTo(site: number): number {
    const { lift } = this;
    const { corners, neighbors: links } = this.mesh;
    let triangle = this.recent;
    if (corners[3 * triangle + 1] === INFINITE) triangle = links[3 * triangle + 1] >> 2;
    else if (corners[3 * triangle + 2] === INFINITE) triangle = links[3 * triangle + 2] >> 2;
    for (let entry = -1; ;) {
      const at = 3 * triangle;
      const a = corners[at];
      const b = corners[at + 1];
      const c = corners[at + 2];
      if ((b | c) < 0) return triangle;
      let link;
      if (entry !== 0 && turn2d(lift, b, c, site) < 0) link = links[at];
      else if (entry !== 1 && turn2d(lift, c, a, site) < 0) link = links[at + 1];
      else if (entry !== 2 && turn2d(lift, a, b, site) < 0) link = links[at + 2];
      else return triangle;
      triangle = link >> 2;
      entry = link & 3;
    }
  }

  /** `entry` is the edge across which the search came from a triangle that the site sees, or −1. */
  private sees(site: number, triangle: number, entry: number): boolean {
    const { corners } = this.mesh;
    const at = 3 * triangle;
    if ((corners[at + 1] | corners[at + 2]) < 0) return this.seesInfinite(site, at, entry);
    const side = side2d(this.lift, corners, at, site);
    return side === 0 ? tieIsBelow(this.lift, corners, at, site, turnWith2d) : side > 0;
  }

  /** A site on the line of a hull edge sees it just if it sees the triangle within, which may be gone already. */
  private seesInfinite(site: number, at: number, entry: number): boolean {
    const { corners, neighbors: links } = this.mesh;
    const infinite = corners[at + 1] === INFINITE ? 1 : 2;
    const turn = turnWith2d(this.lift, corners, at, infinite, site);
    if (turn !== 0) return turn > 0;
    const within = links[at + infinite] >> 2;
    return entry === infinite || this.marks[within] === site + 1 || this.sees(site, within, -1);
  }

  /**
   * Releases the triangles that the site sees, and joins it to each edge round them. A depth-first search meets those
   * edges counter-clockwise, so each new triangle lies beside the one before.
   */
  private replaceCavity(site: number, start: number): void {
    const { mesh, lift, marks } = this;
    checkSimplexLimit(mesh.count + 2, this.maxFacets);
    const { corners, neighbors: links } = mesh;
    const { shadow } = lift;
    const canHide = lift.canHide === true;
    const isQuick = lift.plain === true && !canHide;
    const x = shadow[2 * site];
    const y = shadow[2 * site + 1];
    let { pending } = this;
    let count = 0;
    for (let k = 2; k >= 0; k--) pending[count++] = links[3 * start + k];
    if (canHide) marks[start] = site + 1;
    // The cavity's slots that are not yet used again, each with the next in its first link.
    let spare = start;
    links[3 * start] = -1;
    let first = -1;
    let previous = -1;
    while (count > 0) {
      const link = pending[--count];
      const beyond = link >> 2;
      if (canHide && marks[beyond] === site + 1) continue;
      const at = 3 * beyond;
      const entry = link & 3;
      const right = at + next(entry);
      const left = at + next(next(entry));
      const far = corners[at + entry];
      const from = corners[left];
      const to = corners[right];
      const side = isQuick && (far | from | to) >= 0 ? quickSide2d(shadow, far, to, from, x, y) : 0;
      if (side === 0 ? this.sees(site, beyond, entry) : side > 0) {
        if (count + 2 > pending.length) {
          pending = withRoom(pending, count + 2);
          this.pending = pending;
        }
        pending[count++] = links[left];
        pending[count++] = links[right];
        if (canHide) marks[beyond] = site + 1;
        links[at] = spare;
        spare = beyond;
        continue;
      }
      const triangle = spare < 0 ? mesh.allocate() : spare;
      const own = 3 * triangle;
      if (spare >= 0) spare = links[own];
      corners[own] = site;
      corners[own + 1] = from;
      corners[own + 2] = to;
      links[own] = link;
      links[at + entry] = triangle << 2;
      if (first < 0) first = triangle;
      else join(links, previous, triangle);
      previous = triangle;
    }
    while (spare >= 0) {
      const slot = spare;
      spare = links[3 * slot];
      mesh.release(slot);
    }
    join(links, previous, first);
    this.recent = first;
  }
}

/** Links two triangles round their corner 0, the second counter-clockwise from the first. */
function join(links: Int32Array, triangle: number, following: number): void {
  links[3 * triangle + 1] = 4 * following + 2;
  links[3 * following + 2] = 4 * triangle + 1;
}
