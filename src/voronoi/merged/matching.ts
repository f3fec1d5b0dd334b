// Makes merged cells in the plane agree with their neighbours corner for corner.
//
// Merging is judged cell by cell, and two cells can judge their common edge differently. Both are then made anew from
// their exact cells, by a rule that depends on the corner alone. Any two cells made so agree, so this spreads to the
// neighbours only as far as it must, and ends when each cell has been made anew at most once.
import type { Bounds } from '../bounds.js';
import { cornerVertices } from '../plane/corner-vertices.js';
import { acrossBefore, endOfEdge, isAt, isOpen, NO_EDGE, ringOf, Rings, startOfEdge, WALL } from '../plane/ring.js';
import type { Ring } from '../plane/ring.js';
import { EMPTY, type Cells, type DirectParts, type CellShape } from '../shape.js';
import { linkOf, type Dual } from '../sites.js';

/** The merged cells, but for those that `match` made anew. */
export class MatchedCells implements Cells {
  readonly rank: number;
  readonly vertices: Float64Array;
  /** The sites whose cells were made anew. */
  readonly remade = new Set<number>();
  /** The shapes of the doubtful cells, which are slow to make. */
  private readonly kept = new Map<number, CellShape>();
  /** For the place of each exact corner met so far, the merged vertex that stands for it, or −1 if it stays. */
  private readonly vertexAt = new Map<string, number>();

  constructor(
    private readonly merged: Cells,
    private readonly exactShape: (site: number) => CellShape,
    private readonly dual: Dual,
    private readonly bounds: Bounds | null,
  ) {
    this.rank = merged.rank;
    this.vertices = merged.vertices;
  }

  /** Any two cells but those of `doubtful` must agree already. */
  match(doubtful: readonly number[]): void {
    const { remade, dual } = this;
    const rings = new Rings((site) => ringOf(site, this.shape(site)));
    const pending = new Set(doubtful);
    for (const site of doubtful) {
      const shape = this.merged.shape(site);
      // A shape's own volume may read a workspace that the next shape overwrites.
      const volume = (): number => (shape.rays.length > 0 ? Infinity : this.exactShape(site).volume());
      this.kept.set(site, shape === EMPTY ? EMPTY : { ...shape, volume });
      if (shape !== EMPTY) for (const other of linkOf(dual, site)) pending.add(other);
    }
    // A set's loop also meets the items that are added to it again.
    for (const site of pending) {
      pending.delete(site);
      for (const other of disagreeing(rings, rings.get(site), this.bounds)) {
        if (remade.has(other)) continue;
        const before = rings.get(other);
        remade.add(other);
        rings.made.delete(other);
        for (const near of [other, site, before.entry, ...before.across]) if (near >= 0) pending.add(near);
      }
    }
  }

  shape(site: number): CellShape {
    return this.remade.has(site) ? this.contracted(site) : (this.kept.get(site) ?? this.merged.shape(site));
  }

  direct(site: number): DirectParts | null {
    return this.remade.has(site) ? null : this.merged.direct(site);
  }

  directVolume(site: number): number {
    return this.merged.directVolume(site);
  }

  hasTrueFaces(site: number): boolean {
    return !this.remade.has(site) && this.merged.hasTrueFaces(site);
  }

  /** The exact cell with its corners at their merged vertices, and without the edges within one such vertex. */
  private contracted(site: number): CellShape {
    const exact = this.exactShape(site);
    const ring = ringOf(site, exact);
    const count = ring.across.length;
    const places = exact.coordinates.slice();
    const vertexOf = cornerVertices(this.dual, ring).map((proposed, corner) => {
      const vertex = this.vertexFor(places.subarray(2 * corner, 2 * corner + 2), proposed);
      if (vertex >= 0) places.set(this.vertices.subarray(2 * vertex, 2 * vertex + 2), 2 * corner);
      return vertex;
    });
    const all = [...vertexOf.keys()];
    const isLast = (corner: number): boolean => isOpen(ring) && corner === count - 1;
    let kept = all.filter((i) => vertexOf[i] < 0 || isLast(i) || vertexOf[i] !== vertexOf[(i + 1) % count]);
    if (kept.length === count) return { ...exact, coordinates: places };
    if (kept.length < 3 && !isOpen(ring)) kept = all;
    const across = kept.map((corner) => ring.across[corner]);
    const faces = kept.map((_, i) => [i, isOpen(ring) ? i + 1 : (i + 1) % kept.length]);
    if (isOpen(ring)) {
      across.push(ring.entry);
      faces.push([0, kept.length + exact.rays.length / 2 - 1]);
    }
    const coordinates = Float64Array.from(kept.flatMap((corner) => [places[2 * corner], places[2 * corner + 1]]));
    return { ...exact, coordinates, across, rings: () => faces };
  }

  /** A corner on a wall stays, as does one whose vertex is outside the box. The first answer for a place is final. */
  private vertexFor(place: Float64Array, proposed: number): number {
    const { bounds, vertices, vertexAt } = this;
    const key = place.join();
    const isFree = (axis: number): boolean => {
      const value = vertices[2 * proposed + axis];
      if (!bounds) return true;
      const [low, high] = [bounds.min[axis], bounds.max[axis]];
      return place[axis] > low && place[axis] < high && value >= low && value <= high;
    };
    const vertex = vertexAt.get(key) ?? (proposed >= 0 && isFree(0) && isFree(1) ? proposed : -1);
    vertexAt.set(key, vertex);
    return vertex;
  }
}

/** The neighbours that lack one of a ring's edges, after its own site. None if all is well. */
function disagreeing(rings: Rings, ring: Ring, bounds: Bounds | null): number[] {
  const { site, coordinates, across } = ring;
  const others: number[] = [];
  for (let corner = 0; corner < across.length; corner++) {
    const [x, y] = [coordinates[2 * corner], coordinates[2 * corner + 1]];
    const check = (other: number, cornerOf: typeof endOfEdge): void => {
      if (other < 0 || isAt(rings.get(other), cornerOf(rings.get(other), site), x, y)) return;
      others.push(other);
    };
    if (across[corner] === NO_EDGE || (across[corner] === WALL && !isAlongWall(ring, corner, bounds))) return [site];
    check(across[corner], endOfEdge);
    check(acrossBefore(ring, corner), startOfEdge);
  }
  return others.length > 0 ? [site, ...others] : others;
}

function isAlongWall({ coordinates, across }: Ring, corner: number, bounds: Bounds | null): boolean {
  const next = (corner + 1) % across.length;
  return [0, 1].some((axis) => {
    const level = coordinates[2 * corner + axis];
    return level === coordinates[2 * next + axis] && (level === bounds?.min[axis] || level === bounds?.max[axis]);
  });
}
