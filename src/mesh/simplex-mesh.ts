// The one editable triangulation: oriented simplices of any dimension and their neighbours, without coordinates.
//
// A simplex is known by its slot, and a ridge by the entry of `corners` that is opposite it. Every edit makes its new
// simplices first and releases the old ones last, so both can be read in between. The edits are in the files beside
// this one, so that a bundle holds only those that it uses.
import { withRoom } from '../core/arrays.js';
import { usedPoints, type Boundary } from '../core/boundary.js';

/** In `corners`, the first entry of a slot that holds no simplex. */
const VACANT = -1;

/** Simplices end to end, with no vacant slot among them. */
export interface Simplices {
  readonly corners: Int32Array;
  /** For each entry of `corners`, the simplex opposite, or −1. */
  readonly neighbors: Int32Array;
}

export class SimplexMesh {
  /**
   * The number of corners of a simplex. That is the dimension of the hull, or of the lifted sites, whose surface this
   * is.
   */
  readonly dimension: number;
  /** `dimension` vertices for each slot. A vertex is 0 or more, or −2 for a point at infinity. */
  corners: Int32Array;
  /** For each entry of `corners`, the simplex opposite, or −1 at a boundary. Both arrays are replaced as they grow. */
  neighbors: Int32Array;
  /** The number of slots that are in use or vacant. */
  slotCount: number;
  /** The number of slots that are in use. */
  count: number;
  /** The first vacant slot, or −1. Each holds the next in its first entry of `neighbors`. */
  private vacant = -1;

  /** Starts empty, or takes over the arrays of a snapshot or of a finished hull or triangulation. */
  constructor(dimension: number, simplices?: Simplices) {
    this.dimension = dimension;
    this.corners = simplices?.corners ?? new Int32Array(0);
    this.neighbors = simplices?.neighbors ?? this.corners;
    this.count = this.corners.length / dimension;
    this.slotCount = this.count;
  }

  isLive(slot: number): boolean {
    return this.corners[slot * this.dimension] !== VACANT;
  }

  /** The entry at which a simplex has a vertex, or −1. */
  entryOf(simplex: number, vertex: number): number {
    const { corners, dimension } = this;
    for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) if (corners[at] === vertex) return at;
    return -1;
  }

  /** The entry of a simplex that is opposite its ridge with a neighbour. */
  entryFacing(simplex: number, neighbor: number): number {
    let at = simplex * this.dimension;
    while (this.neighbors[at] !== neighbor) at++;
    return at;
  }

  /** Makes room for this many slots in all. */
  reserve(slotCount: number): void {
    const length = slotCount * this.dimension;
    if (length <= this.corners.length) return;
    this.corners = withRoom(this.corners, length + 64);
    this.neighbors = withRoom(this.neighbors, length + 64);
  }

  /** A slot whose entries the caller must fill. */
  allocate(): number {
    this.count++;
    const slot = this.vacant;
    if (slot >= 0) {
      this.vacant = this.neighbors[slot * this.dimension];
      return slot;
    }
    this.reserve(++this.slotCount);
    return this.slotCount - 1;
  }

  /** Makes a simplex without neighbours, whose corners start at `source[from]`. */
  add(source: ArrayLike<number>, from = 0): number {
    const simplex = this.allocate();
    const { corners, neighbors, dimension } = this;
    for (let k = 0; k < dimension; k++) {
      corners[simplex * dimension + k] = source[from + k];
      neighbors[simplex * dimension + k] = -1;
    }
    return simplex;
  }

  /**
   * Makes the simplex that joins an apex to a ridge, and hands the ridge over to it. It is the ridge's old simplex with
   * the apex in place of the opposite corner, which keeps the orientation. Its other ridges have no neighbours yet.
   */
  raise(ridge: number, apex: number): number {
    const simplex = this.allocate();
    const { corners, neighbors, dimension } = this;
    const place = ridge % dimension;
    const first = simplex * dimension;
    for (let k = 0; k < dimension; k++) {
      corners[first + k] = corners[ridge - place + k];
      neighbors[first + k] = -1;
    }
    corners[first + place] = apex;
    this.handOver(ridge, first + place);
    return simplex;
  }

  /** Gives an old simplex's ridge, with the neighbour beyond it, to a new simplex. The old then points to the new. */
  handOver(from: number, to: number): void {
    const { neighbors, dimension } = this;
    const beyond = neighbors[from];
    const successor = (to / dimension) | 0;
    neighbors[to] = beyond;
    neighbors[from] = successor;
    if (beyond >= 0) neighbors[this.entryFacing(beyond, (from / dimension) | 0)] = successor;
  }

  /** Makes the simplices of two entries neighbours across the ridge that is opposite both. */
  join(ridge: number, other: number): void {
    this.neighbors[ridge] = (other / this.dimension) | 0;
    this.neighbors[other] = (ridge / this.dimension) | 0;
  }

  /** Frees the slot of a simplex that has been replaced. */
  release(simplex: number): void {
    this.corners[simplex * this.dimension] = VACANT;
    this.neighbors[simplex * this.dimension] = this.vacant;
    this.vacant = simplex;
    this.count--;
  }

  /** Moves a simplex to the slot of one that has been replaced, and frees its own. */
  move(simplex: number, slot: number): void {
    const { corners, dimension } = this;
    for (let k = 0; k < dimension; k++) corners[slot * dimension + k] = corners[simplex * dimension + k];
    for (let k = 0; k < dimension; k++) this.handOver(simplex * dimension + k, slot * dimension + k);
    this.release(simplex);
  }

  /** Forgets the list of vacant slots, and counts just the first `count` slots as in use. */
  truncate(count: number): void {
    this.count = count;
    this.slotCount = count;
    this.vacant = -1;
  }

  /** A copy of the simplices, or of those that pass a test, in the order of their slots. The mesh is left as it is. */
  snapshot(keeps?: (simplex: number) => boolean): Simplices {
    const { dimension, slotCount } = this;
    const numbers = new Int32Array(slotCount);
    let count = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      numbers[slot] = this.isLive(slot) && (!keeps || keeps(slot)) ? count++ : -1;
    }
    const corners = new Int32Array(count * dimension);
    const neighbors = new Int32Array(corners.length);
    for (let slot = 0, to = 0; slot < slotCount; slot++) {
      if (numbers[slot] < 0) continue;
      for (let from = slot * dimension; from < (slot + 1) * dimension; from++, to++) {
        const beyond = this.neighbors[from];
        corners[to] = this.corners[from];
        neighbors[to] = beyond < 0 ? -1 : numbers[beyond];
      }
    }
    return { corners, neighbors };
  }

  /** A snapshot of the surface of a hull, whose vertices are below `pointCount`. */
  toBoundary(pointCount: number): Boundary {
    const { corners, neighbors } = this.snapshot();
    return { rank: this.dimension, vertices: usedPoints(corners, new Uint8Array(pointCount)), corners, neighbors };
  }
}

/** The closed surface of a simplex, with facet i opposite its point i. Facet 0 keeps the points' order. */
export function surfaceOfSimplex(points: readonly number[]): SimplexMesh {
  const mesh = new SimplexMesh(points.length - 1);
  for (let facet = 0; facet < points.length; facet++) {
    const others = points.map((_, i) => i).filter((i) => i !== facet);
    if (facet % 2 === 1) [others[0], others[1]] = [others[1], others[0]];
    mesh.add(others.map((i) => points[i]));
    mesh.neighbors.set(others, facet * mesh.dimension);
  }
  return mesh;
}
