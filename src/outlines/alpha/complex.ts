// The simplices that an alpha shape keeps, with their neighbours and their boundary.
import { keptRows, type TriangulatedSites } from '../sites.js';
import { Circumradii } from './circumradii.js';

interface AlphaComplex {
  readonly radius: number;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly boundary: Uint32Array;
  readonly outside: Uint32Array;
}

/** At the least radius that leaves no point out, round-off would decide which cells of a grid are kept. */
const DEFAULT_MARGIN = 1.01;

export function alphaComplex(sites: TriangulatedSites, asked: number | undefined): AlphaComplex {
  const size = sites.cloud.dimension + 1;
  const radii = sites.rank === size - 1 ? new Circumradii(sites) : undefined;
  const radius = asked ?? DEFAULT_MARGIN * (radii?.leastCovering() ?? 0);
  const isDropped = radii?.above(radius) ?? new Uint8Array(0);
  const newIndex = new Int32Array(isDropped.length);
  const count = numberKept(isDropped, newIndex);
  const simplices = new Uint32Array(keptRows(sites.corners, size, isDropped, count).buffer);
  const neighbors = keptRows(sites.neighbors, size, isDropped, count);
  const faceCount = relink(neighbors, newIndex);
  const boundary = outwardFaces(simplices, neighbors, size, faceCount);
  const outside = new Uint32Array(pointsOutside(simplices, sites.representative));
  return { radius, simplices, neighbors, boundary, outside };
}

function pointsOutside(simplices: Uint32Array, representative: Int32Array): number[] {
  const isCorner = new Uint8Array(representative.length);
  for (let at = 0; at < simplices.length; at++) isCorner[simplices[at]] = 1;
  const outside: number[] = [];
  for (let point = 0; point < isCorner.length; point++) if (!isCorner[representative[point]]) outside.push(point);
  return outside;
}

/** Gives each kept simplex the next index, and each other −1. Returns the number kept. */
function numberKept(isDropped: Uint8Array, newIndex: Int32Array): number {
  let count = 0;
  for (let simplex = 0; simplex < isDropped.length; simplex++) newIndex[simplex] = isDropped[simplex] ? -1 : count++;
  return count;
}

/** Renumbers the neighbours, and returns how many are then missing. */
function relink(neighbors: Int32Array, newIndex: Int32Array): number {
  let missing = 0;
  for (let at = 0; at < neighbors.length; at++) {
    if (neighbors[at] >= 0) neighbors[at] = newIndex[neighbors[at]];
    if (neighbors[at] < 0) missing++;
  }
  return missing;
}

/**
 * Without an even corner, the others of a positive simplex face outward in their order. Without an odd one they face
 * inward.
 */
function outwardFaces(simplices: Uint32Array, neighbors: Int32Array, size: number, count: number): Uint32Array {
  const faces = new Uint32Array(count * (size - 1));
  for (let at = 0, to = 0; at < neighbors.length; at++) {
    if (neighbors[at] >= 0) continue;
    const omitted = at % size;
    for (let corner = 0; corner < size; corner++)
      if (corner !== omitted) faces[to++] = simplices[at - omitted + corner];
    if (omitted % 2 === 1) [faces[to - 2], faces[to - 1]] = [faces[to - 1], faces[to - 2]];
  }
  return faces;
}
