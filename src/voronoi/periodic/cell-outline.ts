// Reads the faces of a cut cell, with the corners united that coincide or, in merged mode, nearly do.
import { pairsEveryEdge } from '../shape.js';
import { nextAtCorner, type CellCorners } from './cell-corners.js';
import { WALL } from './cell-planes.js';
import { work } from './workspace.js';

/** The high side on the third axis, whose face is the whole cell below three dimensions. */
const TOP = 5;

export interface CellOutline {
  /** The corners that are left. In the plane they run counter-clockwise, and on a line upward. */
  readonly corners: readonly number[];
  /** For each face its plane, and its corners by their positions in `corners`. */
  readonly planes: readonly number[];
  readonly rings: number[][];
}

/** A finished cell: its corners are refined, and its faces are listed. */
export interface CutCell {
  readonly corners: CellCorners;
  readonly faceCount: number;
  /** While this is false, no two corners coincide. */
  readonly sawTie: boolean;
}

/** The entries of a face's plane at its corners, counter-clockwise from outside. */
function entriesAround(plane: number): number[] {
  const { entryOf, links } = work;
  const entries = [entryOf[plane]];
  for (let entry = entries[0]; ;) {
    entry = nextAtCorner(links[nextAtCorner(entry)]);
    if (entry === entries[0]) return entries;
    entries.push(entry);
  }
}

/** Whether two corners are within a distance on every axis. */
function areWithin(offsets: Float64Array, first: number, second: number, distance: number): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (Math.abs(offsets[first + axis] - offsets[second + axis]) > distance) return false;
  return true;
}

/** For each corner, the one that stands for all that short edges join it to. A corner on more walls is preferred. */
function unite({ corners, sawTie }: CutCell, reach: number): (corner: number) => number {
  const { planesAt, links, places, offsets, across } = work;
  const { end, planes } = corners;
  const parents: number[] = [];
  for (let corner = 0; corner < end; corner += 4) parents.push(corner);
  const rootOf = (corner: number): number => {
    while (parents[corner >> 2] !== corner) {
      parents[corner >> 2] = parents[parents[corner >> 2] >> 2];
      corner = parents[corner >> 2];
    }
    return corner;
  };
  const wallsAt = (corner: number): number => [0, 1, 2].filter((k) => across[planesAt[corner + k]] === WALL).length;
  for (let at = 0; at < end && (sawTie || reach > 0); at++) {
    // An edge that leaves a side of an axis that the sites lack runs along that axis.
    const isAdded = planesAt[at] >= 2 * planes.frame.dimension && planesAt[at] <= TOP;
    if ((at & 3) === 3 || links[at] < at || isAdded) continue;
    const [from, to] = [at & ~3, links[at] & ~3];
    const isShort =
      (reach > 0 && areWithin(offsets, from, to, reach)) ||
      (sawTie &&
        areWithin(places, from, to, places[from + 3] + places[to + 3]) &&
        corners.exactSide(to, planesAt[at]) === 0);
    if (!isShort) continue;
    const [first, second] = [rootOf(from), rootOf(to)];
    if (wallsAt(second) > wallsAt(first)) parents[first >> 2] = second;
    else parents[second >> 2] = first;
  }
  return rootOf;
}

/** Below three dimensions. Null if too few faces are left. */
function flatOutline(cell: CutCell, reach: number): CellOutline | null {
  const { planesAt } = work;
  const { planes } = cell.corners;
  const { dimension } = planes.frame;
  const rootOf = unite(cell, reach);
  const entries = entriesAround(TOP);
  const planeAfter = (entry: number): number => planesAt[nextAtCorner(nextAtCorner(entry))];
  const kept = entries.filter((entry, i) => {
    const isAdded = planeAfter(entry) >= 2 * dimension && planeAfter(entry) <= TOP;
    return !isAdded && rootOf(entry & ~3) !== rootOf(entries[(i + 1) % entries.length] & ~3);
  });
  if (dimension === 1 && planes.exact(planeAfter(kept[0]))[0] > 0n) kept.reverse();
  if (kept.length <= dimension) return null;
  return {
    corners: kept.map((entry) => rootOf(entry & ~3)),
    planes: kept.map(planeAfter),
    rings: kept.map((_, i) => (dimension === 1 ? [i] : [i, (i + 1) % kept.length])),
  };
}

/** Whether some corners are all within a distance of one line. */
function isThin(ring: number[], offsets: Float64Array, reach: number): boolean {
  const edgesFrom = (from: number): number[][] =>
    ring.map((to) => [0, 1, 2].map((k) => offsets[to + k] - offsets[from + k]));
  const squareOf = ([x, y, z]: number[]): number => x * x + y * y + z * z;
  const edges = edgesFrom(ring[0]);
  const [x, y, z] = edges.reduce((longest, edge) => (squareOf(edge) > squareOf(longest) ? edge : longest));
  const most = reach * reach * squareOf([x, y, z]);
  return edges.every(([u, v, w]) => squareOf([y * w - z * v, z * u - x * w, x * v - y * u]) <= most);
}

function isClosedSurface(rings: number[][], end: number): boolean {
  return rings.length > 3 && rings.every((ring) => ring.length > 2) && pairsEveryEdge(rings, end);
}

/** Null if what merging leaves is no closed surface. */
function solidOutline(cell: CutCell, reach: number): CellOutline | null {
  const { offsets, faces } = work;
  const { faceCount } = cell;
  const { end } = cell.corners;
  const rootOf = unite(cell, reach);
  const planes: number[] = [];
  let rings: number[][] = [];
  const degrees = new Array<number>(end / 4).fill(0);
  for (let face = 0; face < faceCount; face++) {
    const roots = entriesAround(faces[face]).map((entry) => rootOf(entry & ~3));
    const ring = roots.filter((corner, i) => corner !== roots[(i + 1) % roots.length]);
    if (ring.length < 3 || (reach > 0 && isThin(ring, offsets, reach))) continue;
    planes.push(faces[face]);
    rings.push(ring);
    for (const corner of ring) degrees[corner >> 2]++;
  }
  if (reach > 0) {
    // The tip of a thin face is left in the middle of an edge.
    rings = rings.map((ring) => ring.filter((corner) => degrees[corner >> 2] > 2));
    if (!isClosedSurface(rings, end)) return null;
  }
  const corners: number[] = [];
  const positions = new Array<number>(degrees.length).fill(-1);
  for (let i = 0; i < degrees.length; i++) {
    if (degrees[i] <= 2) continue;
    positions[i] = corners.length;
    corners.push(4 * i);
  }
  return { corners, planes, rings: rings.map((ring) => ring.map((corner) => positions[corner >> 2])) };
}

/** Edges up to `reach` long are closed up, unless that would spoil the cell. */
export function cellOutlineOf(cell: CutCell, reach: number): CellOutline {
  const read = cell.corners.planes.frame.dimension === 3 ? solidOutline : flatOutline;
  return read(cell, reach) ?? (read(cell, 0) as CellOutline);
}
