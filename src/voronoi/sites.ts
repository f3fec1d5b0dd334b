// The sites of a diagram and their Delaunay triangulation, with the queries that cells make of it.
import { positionsByKey, type Lists } from '../core/lists.js';
import type { Triangulation } from '../delaunay/types.js';

/** What defines the cells. */
export type Sites = Pick<Triangulation, 'dimension' | 'points' | 'weights' | 'furthest'>;

/** A Delaunay triangulation of the sites that have cells. Each group of its simplices has one centre. */
export interface Dual extends Pick<Triangulation, 'rank' | 'simplices' | 'neighbors' | 'cellOf'> {
  readonly cellCount: number;
  /** For each site, its positions in `simplices`. */
  readonly stars: Lists;
}

export const siteCount = ({ points, dimension }: Sites): number => points.length / dimension;

/** `ids` gives the site of each of the triangulation's points, if they are not the same. */
export function dualOf(triangulation: Triangulation, count: number, ids: Int32Array | null): Dual {
  const { rank, neighbors, cellOf } = triangulation;
  const simplices = ids ? triangulation.simplices.map((point) => ids[point]) : triangulation.simplices;
  const stars = positionsByKey(new Int32Array(simplices.buffer, simplices.byteOffset, simplices.length), count);
  return { rank, simplices, neighbors, cellOf, cellCount: countCells(cellOf), stars };
}

export const countCells = (cellOf: Int32Array): number => cellOf.reduce((most, cell) => Math.max(most, cell + 1), 0);

/** For each simplex, whether it has a centre that it shares with no other. */
export function loneSimplices({ cellOf, cellCount }: Dual): Uint8Array {
  const sizes = new Int32Array(cellCount);
  for (const cell of cellOf) if (cell >= 0) sizes[cell]++;
  return new Uint8Array(cellOf.length).map((_, simplex) =>
    Number(cellOf[simplex] >= 0 && sizes[cellOf[simplex]] === 1),
  );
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
