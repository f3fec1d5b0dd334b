// The Delaunay triangulation of three or more sites on a sphere, which is the boundary of their hull.
import { signOf } from '../../predicates/float.js';
import { dot } from '../../predicates/integer-matrix.js';
import { nextEntry, previousEntry, range } from '../core/arrays.js';
import { bigNormal } from './fixed-point.js';
import type { SphereSites } from './sites.js';

/**
 * Triangle t has the edges 3t to 3t + 2, counter-clockwise from outside. Sites on one circle are covered from both
 * sides.
 */
export class SphereTriangulation {
  /** The site at which each edge starts. */
  readonly origins: Int32Array;
  /** For each edge, the same one in the triangle across it. */
  readonly twins: Int32Array;
  private readonly sites: SphereSites;
  private edgeCount = 0;
  /** The edges opposite the newest site that are still to be tested. */
  private readonly pending: Int32Array;

  constructor(sites: SphereSites) {
    const { count } = sites;
    this.sites = sites;
    this.origins = new Int32Array(6 * count - 12);
    this.twins = new Int32Array(6 * count - 12);
    this.pending = new Int32Array(count);
    let apex = 3;
    while (apex < count && sites.side(0, 1, 2, apex) === 0) apex++;
    if (apex === count) {
      this.coverPolygon(orderOnCircle(sites));
    } else {
      this.coverPolygon(range(3));
      this.insert(apex, sites.side(0, 1, 2, apex) > 0 ? 0 : 3);
      this.insertOthers(apex);
    }
  }

  /** Makes a fan of triangles on each side of a convex polygon. */
  private coverPolygon(ring: Int32Array): void {
    let topEdge = -1;
    let bottomEdge = -1;
    for (let k = 2; k < ring.length; k++) {
      const top = this.addTriangle(ring[0], ring[k - 1], ring[k]);
      const bottom = this.addTriangle(ring[0], ring[k], ring[k - 1]);
      this.link(top + 1, bottom + 1);
      this.link(top, k === 2 ? bottom + 2 : topEdge);
      if (k > 2) this.link(bottom + 2, bottomEdge);
      topEdge = top + 2;
      bottomEdge = bottom;
    }
    this.link(topEdge, bottomEdge);
  }

  private insertOthers(apex: number): void {
    for (let site = 3; site < this.sites.count; site++) if (site !== apex) this.insert(site, this.walkTo(site));
  }

  /**
   * The first edge of a triangle whose circle holds the site. Seen from site 0, the triangles without it are a Delaunay
   * triangulation of the plane, so this is the walk of the plane, and it ends wherever the centre of the sphere lies.
   */
  private walkTo(site: number): number {
    const { origins, twins, sites } = this;
    let edge = this.edgeCount - 3;
    while (origins[edge] === 0 || origins[nextEntry(edge)] === 0) edge++;
    if (origins[previousEntry(edge)] === 0) edge = twins[edge];
    if (sites.side(origins[nextEntry(edge)], origins[edge], 0, site) > 0) edge = twins[edge];
    while (true) {
      const right = nextEntry(edge);
      const left = nextEntry(right);
      const ahead = origins[left];
      if (ahead === 0) break;
      if (sites.side(ahead, origins[right], 0, site) > 0) edge = twins[right];
      else if (sites.side(origins[edge], ahead, 0, site) > 0) edge = twins[left];
      else break;
    }
    return edge - (edge % 3);
  }

  /** Splits a triangle whose circle holds the site, and takes in each other such triangle by a flip. */
  private insert(site: number, first: number): void {
    const { origins, twins, pending, sites } = this;
    const second = this.addTriangle(origins[first + 1], origins[first + 2], site);
    const third = this.addTriangle(origins[first + 2], origins[first], site);
    origins[first + 2] = site;
    this.link(second, twins[first + 1]);
    this.link(third, twins[first + 2]);
    this.link(first + 1, second + 2);
    this.link(second + 1, third + 2);
    this.link(third + 1, first + 2);
    pending[0] = first;
    pending[1] = second;
    pending[2] = third;
    for (let top = 3; top > 0;) {
      const edge = pending[--top];
      const twin = twins[edge];
      const opposite = origins[previousEntry(twin)];
      const side = sites.side(origins[twin], origins[edge], opposite, site);
      // A tie goes to site 0. A triangle on a circle through it, but without it, would be flat to the walk.
      if (side < 0 || (side === 0 && opposite !== 0)) continue;
      this.flip(edge, twin);
      pending[top++] = edge;
      pending[top++] = previousEntry(twin);
    }
  }

  /** Afterwards `edge` and the one before `twin` are opposite the corner that `edge` was opposite. */
  private flip(edge: number, twin: number): void {
    const { origins, twins } = this;
    const afterEdge = nextEntry(edge);
    const afterTwin = nextEntry(twin);
    origins[afterEdge] = origins[previousEntry(twin)];
    origins[afterTwin] = origins[previousEntry(edge)];
    this.link(edge, twins[afterTwin]);
    this.link(twin, twins[afterEdge]);
    this.link(afterEdge, afterTwin);
  }

  private addTriangle(a: number, b: number, c: number): number {
    const first = this.edgeCount;
    this.origins[first] = a;
    this.origins[first + 1] = b;
    this.origins[first + 2] = c;
    this.edgeCount += 3;
    return first;
  }

  private link(edge: number, twin: number): void {
    this.twins[edge] = twin;
    this.twins[twin] = edge;
  }
}

/** Sites in one plane, in their order round their circle. */
function orderOnCircle({ count, exact }: SphereSites): Int32Array {
  const normalOf = (a: number, b: number): bigint[] =>
    bigNormal(exact.position(0), exact.position(a), exact.position(b));
  const axis = normalOf(1, 2);
  const ring = range(count);
  ring.subarray(1).sort((a, b) => signOf(dot(axis, normalOf(b, a))));
  return ring;
}
