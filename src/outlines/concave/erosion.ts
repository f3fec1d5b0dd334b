// Removes triangles from the boundary of a triangulation, longest edge first, which leaves the χ-shape.
import { entryAcross, nextEntry, previousEntry } from '../../core/arrays.js';
import { keptRows, type TriangulatedSites } from '../sites.js';
import { EdgeQueue } from './edge-queue.js';

/**
 * A triangle goes only if its third corner is not yet on the ring. So the ring stays simple, and no point is left outside.
 * Eroding to one length and then to a shorter one gives what the shorter alone gives.
 */
export class Erosion {
  readonly sites: TriangulatedSites;
  /** The vertices of the ring, in the order in which they joined it. None ever leaves. */
  readonly members: number[] = [];
  /** The ring's edges, less those that are known to stay. */
  readonly queue: EdgeQueue;
  /** For each vertex of the ring, the entry of `corners` that lies opposite its edge. */
  readonly entryOf: Int32Array;
  /** For each vertex of the ring the next one, counter-clockwise. It is −1 for the other points. */
  private readonly next: Int32Array;
  private readonly isRemoved: Uint8Array;
  private keptCount: number;

  /** The sites have rank 2. */
  constructor(sites: TriangulatedSites) {
    const { cloud, neighbors } = sites;
    this.sites = sites;
    this.next = new Int32Array(cloud.count).fill(-1);
    this.entryOf = new Int32Array(cloud.count);
    this.keptCount = neighbors.length / 3;
    this.isRemoved = new Uint8Array(this.keptCount);
    this.queue = new EdgeQueue(sites, this.next);
    for (let entry = neighbors.indexOf(-1); entry >= 0; entry = neighbors.indexOf(-1, entry + 1)) {
      this.members.push(this.expose(entry));
    }
  }

  erodeTo(maxEdge: number): void {
    while (this.queue.hasLongerThan(maxEdge)) this.erodeLongest();
  }

  /** Takes the top edge off the queue, and removes its triangle if that can go. */
  erodeLongest(): void {
    const { sites } = this;
    const entry = this.entryOf[this.queue.pop()];
    const corner = sites.corners[entry];
    if (this.next[corner] >= 0) return;
    this.isRemoved[Math.floor(entry / 3)] = 1;
    this.keptCount--;
    this.members.push(corner);
    this.expose(entryAcross(sites.neighbors, nextEntry(entry)));
    this.expose(entryAcross(sites.neighbors, previousEntry(entry)));
  }

  /** The ring's vertices, counter-clockwise from the lowest index. */
  ring(): Uint32Array {
    const { members, next } = this;
    const ring = new Uint32Array(members.length);
    ring[0] = members.reduce((a, b) => Math.min(a, b));
    for (let at = 1; at < ring.length; at++) ring[at] = next[ring[at - 1]];
    return ring;
  }

  triangles(): Uint32Array {
    return new Uint32Array(keptRows(this.sites.corners, 3, this.isRemoved, this.keptCount).buffer);
  }

  /** Puts the edge opposite an entry on the ring, and returns its start. */
  private expose(entry: number): number {
    const { corners } = this.sites;
    const start = corners[nextEntry(entry)];
    this.next[start] = corners[previousEntry(entry)];
    this.entryOf[start] = entry;
    if (this.next[corners[entry]] < 0) this.queue.push(start);
    return start;
  }
}
