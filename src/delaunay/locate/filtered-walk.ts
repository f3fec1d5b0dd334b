// Walks toward points through triangles or tetrahedra by floating-point filters alone, which settle nearly every query.
import type { Cloud } from '../../points/cloud.js';
import type { Complex } from '../kernels/complex.js';
import { sidesOfTetrahedron, sidesOfTriangle } from './ridge-sides.js';

/** The answer of a walk that reached its limit. */
export const UNFINISHED = -2;
/** The answer of a walk that the filters could take no further. The point is then on or near a ridge. */
export const IN_DOUBT = -3;

/** `prefetch` takes 2 to this power of simplices at a time. */
const BLOCK_BITS = 8;

/** It crosses only ridges that the point is proven to be beyond, and accepts only a simplex that strictly holds it. */
export class FilteredWalk {
  /** The number of simplices on the last call of `walk`, and the one at which it ended. */
  steps = 0;
  last = 0;
  /** Whether there are filters for the rank. If not, every walk is in doubt from its start. */
  readonly hasFilters: boolean;
  private readonly rank: number;
  private readonly coordinates: Float64Array;
  private readonly corners: Int32Array;
  private readonly neighbors: Int32Array;
  /** The sides of a point that is strictly within a simplex. */
  private readonly within: number;

  constructor({ coordinates, dimension: rank }: Cloud, { corners, neighbors }: Complex) {
    this.hasFilters = rank === 2 || rank === 3;
    this.rank = rank;
    this.coordinates = coordinates;
    this.corners = corners;
    this.neighbors = neighbors;
    this.within = rank === 2 ? 0x70 : 0xf0;
  }

  /** The simplex that holds the point at `points[at]`, −1 if it is outside, UNFINISHED after `limit` steps, or IN_DOUBT. */
  walk(points: Float64Array, at: number, start: number, limit: number): number {
    const { rank, coordinates, corners, neighbors } = this;
    let simplex = start;
    let steps = 0;
    let found = this.hasFilters ? UNFINISHED : IN_DOUBT;
    while (found === UNFINISHED && steps++ < limit) {
      const first = simplex * (rank + 1);
      // This load starts before the signs are known, so that its cache miss overlaps with theirs.
      const firstNeighbor = neighbors[first];
      const sides =
        rank === 2
          ? sidesOfTriangle(coordinates, corners, first, points, at)
          : sidesOfTetrahedron(coordinates, corners, first, points, at);
      const beyond = sides & 15;
      if (beyond === 0) {
        found = sides === this.within ? simplex : IN_DOUBT;
        break;
      }
      // Always taking the lowest corner could lead along a whole row of simplices, so odd steps take the highest.
      const corner = 31 - Math.clz32(steps & 1 ? beyond : beyond & -beyond);
      // The second term changes nothing, but keeps the engine from dropping the early load.
      const next = neighbors[first + corner] | (firstNeighbor & ((corner - 1) >> 31));
      if (next < 0) found = -1;
      else simplex = next;
    }
    this.steps = steps;
    this.last = simplex;
    return found;
  }

  /**
   * Writes the answers for the points from `start` up to `end`, each by a walk from where the last one ended. It stops
   * at one that it cannot settle, whose entry is then UNFINISHED or IN_DOUBT, and returns where it stopped.
   */
  walkEach(
    points: Float64Array,
    start: number,
    end: number,
    limit: number,
    answers: Int32Array,
    marks: Uint8Array | null,
  ): number {
    for (let point = start; point < end; point++) {
      const found = this.walk(points, point * this.rank, this.last, limit);
      answers[point] = found;
      if (found < -1) return point;
      if (marks && marks[this.last >> BLOCK_BITS] === 0) this.prefetch(this.last >> BLOCK_BITS, marks);
    }
    return end;
  }

  /** Zeros, in which `walkEach` marks the blocks of simplices that it has read ahead. */
  newBlockMarks(): Uint8Array {
    return new Uint8Array(((this.corners.length / (this.rank + 1)) >> BLOCK_BITS) + 1);
  }

  /**
   * Reads the sites of a block of simplices. Simplices that are near in number are
   * near in space, but their sites are anywhere in memory. A walk waits for each in turn, while here the misses overlap.
   */
  private prefetch(block: number, marks: Uint8Array): void {
    const { rank, coordinates, corners, neighbors } = this;
    const length = (rank + 1) << BLOCK_BITS;
    const end = Math.min((block + 1) * length, corners.length);
    let bits = 0;
    for (let at = block * length; at < end; at++) bits |= +(coordinates[rank * corners[at]] > 0) | neighbors[at];
    // The mark depends on what was read, so that the engine cannot drop the reading.
    marks[block] = bits | 1;
  }
}
