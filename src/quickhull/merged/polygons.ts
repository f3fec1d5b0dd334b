// Treats the thick facets of a 3-d hull as polygons: finds their loops of edges, fills holes, and cuts them into fans.
import { nextEntry, previousEntry } from '../../core/arrays.js';
import type { Lists } from '../../core/lists.js';
import { dotAt, norm } from '../../points/vectors.js';
import { Triangle } from '../triangle.js';
import type { Merger, ThickHull } from './merger.js';
import { NONE } from './thick-mesh.js';
import type { Triangulator } from './triangulator.js';

/** A thick facet can have a dent, so this many corners are tried as the apex of a fan that does not fold over. */
const APEXES_TRIED = 16;
/** A ring crosses itself at a cluster of vertices, so each edge is compared with only this many after it. */
const EDGES_COMPARED = 16;

export class Polygons {
  /** The facets whose rings `addFan` has found to cross themselves, or to be a triangle that is turned over. */
  readonly crossed: number[] = [];

  private readonly hull: ThickHull;
  private readonly triangle: Triangle;
  private readonly corners = new Int32Array(3);
  /** For each point, an unused edge that leaves it, and its place on the path; both counted from 1, and 0 when idle. */
  private readonly leaving: Int32Array;
  private readonly placeOnPath: Int32Array;
  /** For each facet that was found to be a disk, its loop. So any merge puts this object out of date. */
  private readonly disks = new Map<number, number[]>();

  constructor(hull: ThickHull) {
    const { coordinates, count } = hull.planes.cloud;
    this.hull = hull;
    this.triangle = new Triangle(coordinates);
    this.leaving = new Int32Array(count);
    this.placeOnPath = new Int32Array(count);
  }

  /** A facet with a hole takes in the facets at the edge of that hole. False if it is a disk already. */
  mergeEnclosedFacets(merger: Merger, facet: number): boolean {
    const { mesh } = this.hull;
    if (mesh.sizes[facet] <= 2) return false;
    const loops = this.loopsOf(facet);
    if (loops.length < 2) {
      this.disks.set(facet, loops[0]);
      return false;
    }
    const lengths = loops.map((loop) => loop.reduce((sum, ridge) => sum + this.edgeLength(ridge), 0));
    // The longest loop is the outer one.
    const longest = lengths.reduce((a, b) => Math.max(a, b));
    loops.splice(lengths.indexOf(longest), 1);
    for (const enclosed of new Set(loops.flat().map((ridge) => mesh.across(ridge)))) merger.merge(enclosed, facet);
    return true;
  }

  /** For each facet, which must be a disk, its kept vertices from the lowest on, and the face beyond each edge. */
  outlines(facets: readonly number[], faceOf: Int32Array, kept: Uint8Array): { vertices: Lists; neighbors: Lists } {
    const { mesh } = this.hull;
    const starts = new Int32Array(facets.length + 1);
    const mostEdges = facets.reduce((sum, facet) => sum + mesh.sizes[facet] + 2, 0);
    const points = new Int32Array(mostEdges);
    const faces = new Int32Array(mostEdges);
    const { corners } = mesh.surface;
    let length = 0;
    for (let face = 0; face < facets.length; face++) {
      const facet = facets[face];
      const at = 3 * facet;
      if (mesh.sizes[facet] === 1 && (kept[corners[at]] & kept[corners[at + 1]] & kept[corners[at + 2]]) === 1) {
        this.writeTriangle(at, faceOf, points, faces, length);
        length += 3;
        starts[face + 1] = length;
        continue;
      }
      const loop = mesh.sizes[facet] === 1 ? [at, at + 1, at + 2] : (this.disks.get(facet) ?? this.loopsOf(facet)[0]);
      let first = 0;
      for (let i = 0, lowest = kept.length; i < loop.length; i++) {
        const point = this.edgeStart(loop[i]);
        if (!kept[point] || point > lowest) continue;
        lowest = point;
        first = i;
      }
      for (let i = first; i < first + loop.length; i++) {
        const edge = loop[i < loop.length ? i : i - loop.length];
        const point = this.edgeStart(edge);
        if (!kept[point]) continue;
        points[length] = point;
        faces[length++] = faceOf[mesh.across(edge)];
      }
      starts[face + 1] = length;
    }
    const fitted = (items: Int32Array): Lists => ({
      starts,
      items: length < mostEdges ? items.slice(0, length) : items,
    });
    return { vertices: fitted(points), neighbors: fitted(faces) };
  }

  /** The outline of a facet that is one triangle, as most are. The edge from a corner is opposite the one before it. */
  private writeTriangle(at: number, faceOf: Int32Array, points: Int32Array, faces: Int32Array, to: number): void {
    const { mesh } = this.hull;
    const { corners } = mesh.surface;
    let k = corners[at + 1] < corners[at] ? 1 : 0;
    if (corners[at + 2] < corners[at + k]) k = 2;
    for (let i = 0, before = k === 0 ? 2 : k - 1; i < 3; i++, before = k, k = k === 2 ? 0 : k + 1) {
      points[to + i] = corners[at + k];
      faces[to + i] = faceOf[mesh.across(at + before)];
    }
  }

  /** Adds a fan of the ring from `ring[start]` up to `ring[end]`. Its apex is `offset` places after the best one. */
  addFan(facet: number, ring: Int32Array, start: number, end: number, offset: number, into: Triangulator): void {
    const apex = this.bestFanApex(facet, ring, start, end) + offset;
    into.startFacet(facet);
    const count = end - start;
    for (let i = 2; i < count; i++) into.add(this.triangleAt(ring, start, count, apex, apex + i - 1, apex + i), 0);
  }

  /** The place in a ring from which a fan folds over least. If every fan does, the ring may belong in `crossed`. */
  private bestFanApex(facet: number, ring: Int32Array, start: number, end: number): number {
    if (this.hull.planes.cloud.dimension > 3) return 0;
    const count = end - start;
    const area = (a: number, b: number, c: number): number => {
      this.triangle.load(this.triangleAt(ring, start, count, a, b, c), 0);
      return dotAt(this.triangle.normal, 0, this.hull.planes.rows, 4 * facet, 3);
    };
    let best = 0;
    let least = Infinity;
    for (let apex = 0; apex < Math.min(count, APEXES_TRIED) && least > 0; apex++) {
      let folded = 0;
      for (let i = 2; i < count && folded < least; i++) folded -= Math.min(0, area(apex, apex + i - 1, apex + i));
      if (!(folded < least)) continue;
      least = folded;
      best = apex;
    }
    if (least > 0 && (count === 3 || crossesItself(count, area))) this.crossed.push(facet);
    return best;
  }

  /** The triangle on three places of a ring of `count` points. It lasts until the next call. */
  private triangleAt(ring: Int32Array, start: number, count: number, a: number, b: number, c: number): Int32Array {
    const { corners } = this;
    corners[0] = ring[start + (a % count)];
    corners[1] = ring[start + (b % count)];
    corners[2] = ring[start + (c % count)];
    return corners;
  }

  /** The simple loops of edges around a facet. A disk has one. */
  private loopsOf(facet: number): number[][] {
    const { leaving, placeOnPath } = this;
    const edges = this.hull.mesh.ridgesOf(facet);
    // Where the outline touches itself, several edges leave one point. They are stacked through this list.
    const below = edges.map((edge, i) => {
      const previous = leaving[this.edgeStart(edge)];
      leaving[this.edgeStart(edge)] = i + 1;
      return previous;
    });
    const loops: number[][] = [];
    let path: number[] = [];
    for (const first of edges) {
      for (let point = this.edgeStart(first); leaving[point] > 0;) {
        const i = leaving[point] - 1;
        leaving[point] = below[i];
        placeOnPath[point] = path.push(edges[i]);
        point = this.edgeEnd(edges[i]);
        const place = placeOnPath[point] - 1;
        if (place === NONE) continue;
        const loop = place === 0 ? path : path.splice(place);
        if (place === 0) path = [];
        for (const edge of loop) placeOnPath[this.edgeStart(edge)] = 0;
        loops.push(loop);
      }
    }
    return loops;
  }

  /** The point at which a ridge of rank 3, an edge, starts when its facet is counter-clockwise. */
  private edgeStart(ridge: number): number {
    return this.hull.mesh.surface.corners[nextEntry(ridge)];
  }

  private edgeEnd(ridge: number): number {
    return this.hull.mesh.surface.corners[previousEntry(ridge)];
  }

  private edgeLength(ridge: number): number {
    const { cloud } = this.hull.planes;
    const start = cloud.point(this.edgeStart(ridge));
    return norm(cloud.point(this.edgeEnd(ridge)).map((value, k) => value - start[k]));
  }
}

/** Whether two edges of a ring cross. `area` gives the signed area of the triangle on three of its places. */
function crossesItself(count: number, area: (a: number, b: number, c: number) => number): boolean {
  const parts = (edge: number, other: number): boolean =>
    area(edge, edge + 1, other) * area(edge, edge + 1, other + 1) < 0;
  for (let edge = 0; edge < count; edge++) {
    for (let other = edge + 2; other <= edge + Math.min(count / 2, EDGES_COMPARED); other++) {
      if (parts(edge, other) && parts(other, edge)) return true;
    }
  }
  return false;
}
