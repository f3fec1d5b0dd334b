// The sites of a diagram and their Delaunay triangulation, with the queries that cells make of it.
import { positionsByKey, type Lists } from '../core/lists.js';
import type { Triangulation } from '../delaunay/types.js';

/** What defines the cells. */
export type Sites = Pick<Triangulation, 'dimension' | 'points' | 'weights' | 'furthest'>;

/** A Delaunay triangulation of the sites that have cells. */
export type Simplices = Pick<Triangulation, 'rank' | 'simplices' | 'neighbors'>;

class Stars implements Lists {
  constructor(
    readonly starts: Int32Array,
    readonly items: Int32Array,
  ) {}
}

/**
 * Such a triangulation in groups, each of which has one centre. They are numbered in the order of their first simplex.
 * This and its stars are classes since V8 drops all the code that reads an object literal when that is made a second time.
 */
export class Dual implements Simplices {
  readonly rank: number;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  /** For each site, its positions in `simplices`. */
  readonly stars: Lists;
  /** For each simplex, its group, or −1. */
  readonly cellOf: Int32Array;
  readonly cellCount: number;
  /** Whether each simplex is a group by itself, which then has its number. */
  readonly isGeneric: boolean;

  constructor(mesh: Simplices, stars: Lists, cellOf: Int32Array) {
    this.rank = mesh.rank;
    this.simplices = mesh.simplices;
    this.neighbors = mesh.neighbors;
    this.stars = new Stars(stars.starts, stars.items);
    this.cellOf = cellOf;
    this.cellCount = countCells(cellOf);
    this.isGeneric = this.cellCount === cellOf.length;
  }
}

export const siteCount = ({ points, dimension }: Sites): number => points.length / dimension;

/** `ids` gives the site of each of the triangulation's points, if they are not the same. */
export function simplicesOf({ rank, simplices, neighbors }: Triangulation, ids: Int32Array | null): Simplices {
  return { rank, simplices: ids ? simplices.map((point) => ids[point]) : simplices, neighbors };
}

/** `count` is the number of sites. */
export function dualOf(mesh: Simplices, cellOf: Int32Array, count: number): Dual {
  const { buffer, byteOffset, length } = mesh.simplices;
  return new Dual(mesh, positionsByKey(new Int32Array(buffer, byteOffset, length), count), cellOf);
}

export function countCells(cellOf: Int32Array): number {
  let count = 0;
  for (let simplex = 0; simplex < cellOf.length; simplex++) count = Math.max(count, cellOf[simplex] + 1);
  return count;
}

/** For each simplex, whether it has a centre that it shares with no other. */
export function loneSimplices({ cellOf, cellCount, isGeneric }: Dual): Uint8Array {
  const lone = new Uint8Array(cellOf.length);
  if (isGeneric) return lone.fill(1);
  const sizes = new Int32Array(cellCount);
  for (let simplex = 0; simplex < cellOf.length; simplex++) if (cellOf[simplex] >= 0) sizes[cellOf[simplex]]++;
  for (let simplex = 0; simplex < cellOf.length; simplex++)
    lone[simplex] = +(cellOf[simplex] >= 0 && sizes[cellOf[simplex]] === 1);
  return lone;
}

/** Whether some simplex at a site passes a test. */
export function someSimplexAt({ stars, rank }: Dual, site: number, test: (simplex: number) => boolean): boolean {
  for (let i = stars.starts[site]; i < stars.starts[site + 1]; i++) {
    if (test((stars.items[i] / (rank + 1)) | 0)) return true;
  }
  return false;
}

/** The ascending sites that share a simplex with one. */
export function linkOf({ stars, simplices, rank }: Dual, site: number): number[] {
  const link = new Set<number>();
  for (let i = stars.starts[site]; i < stars.starts[site + 1]; i++) {
    const first = stars.items[i] - (stars.items[i] % (rank + 1));
    for (let at = first; at <= first + rank; at++) link.add(simplices[at]);
  }
  link.delete(site);
  return [...link].sort((a, b) => a - b);
}
