// Checks the lists of vertices and neighbours against those that the simplices imply.
import type { Cloud } from '../points/cloud.js';
import { flatEntries, type ClaimedHull } from './claim.js';
import type { Faults } from './faults.js';

/** Holds `vertices` and `coordinates` against the ascending points of the simplices. */
export function checkVertices(claim: ClaimedHull, cloud: Cloud, expected: Int32Array, faults: Faults): void {
  if (!claim.vertices) return;
  const { coordinates, dimension } = claim;
  const listed = Array.from(claim.vertices);
  const unlisted = new Set(expected);
  listed.forEach((point, i) => {
    if (!unlisted.delete(point)) {
      faults.add('vertices', `Point ${point} is in vertices twice, or is on no simplex.`, { point });
    } else if (coordinates && cloud.point(point).some((value, k) => value !== coordinates[i * dimension + k])) {
      faults.add('vertices', `The coordinates of vertex ${point} are not those of that point.`, { point });
    }
  });
  for (const point of unlisted) faults.add('vertices', `Point ${point} is missing from vertices.`, { point });
  if (coordinates && coordinates.length !== listed.length * dimension) {
    faults.add('vertices', `There are ${coordinates.length} coordinates for ${listed.length} vertices.`);
  }
}

/** Holds `vertices` to ascending order, or at rank 2 to that of the boundary. */
export function checkVertexOrder(listed: ArrayLike<number>, rank: number, corners: Int32Array, faults: Faults): void {
  const after = new Map<number, number>();
  if (rank === 2) for (let at = 0; at < corners.length; at += 2) after.set(corners[at], corners[at + 1]);
  for (let i = 1; i < listed.length; i++) {
    if (rank === 2 ? after.get(listed[i - 1]) === listed[i] : listed[i - 1] < listed[i]) continue;
    faults.add('vertices', `Vertex ${listed[i]} is out of order.`, { point: listed[i] });
  }
}

export function checkNeighbors(claim: ClaimedHull, expected: Int32Array, rank: number, faults: Faults): void {
  if (!claim.neighbors) return;
  const neighbors = flatEntries(claim.neighbors);
  if (neighbors.length !== expected.length) {
    return faults.add('neighbors', `There are ${neighbors.length} neighbours for ${expected.length} ridges.`);
  }
  expected.forEach((neighbor, at) => {
    if (neighbors[at] === neighbor) return;
    const simplex = Math.floor(at / rank);
    faults.add('neighbors', `Simplex ${simplex} names ${neighbors[at]} where its neighbour is ${neighbor}.`, {
      simplex,
    });
  });
}

export function sameOrder(listed: ArrayLike<number> | undefined, expected: Int32Array | number[]): boolean {
  return listed?.length === expected.length && expected.every((item, i) => item === listed[i]);
}
