// The arrays in which one periodic cell is worked out. All diagrams share them.
//
// The engine compiles the addresses and lengths of a constant's arrays into the code, which makes a cell about a sixth
// quicker. So they start with room for any usual cell, and are replaced only for a larger one.
import { withRoom } from '../../core/arrays.js';

/** These are powers of two, so that `|` adds to the start of a record, with no test for overflow. */
export const PLANE_SIZE = 8;
export const SPLIT_SIZE = 16;

export const MOST_IMAGES = 1024;
export const SHELL_COUNT = 32;

const PLANES = 256;
const ENTRIES = 2048;

class CellWorkspace {
  /** The number of the diagram whose cell this holds, and the last number that was given to one. */
  user = 0;
  lastUser = 0;

  /** The cell's site: three heads, three tails and its weight. */
  readonly own = new Float64Array(7);

  /** For each plane, the numbers that `cell-planes.ts` and `split-planes.ts` describe. */
  values = new Float64Array(PLANES * PLANE_SIZE);
  split = new Float64Array(PLANES * SPLIT_SIZE);
  /** For each plane, the site across it, or WALL; and the shift of that site's image. */
  across = new Int32Array(PLANES);
  shifts = new Int32Array(PLANES);
  /** 1 for a plane that was rounded from the exact one, and so has a scale of its own. */
  isRescaled = new Uint8Array(PLANES);
  /** During a cut, the new corner that has the plane second. */
  cornerOn = new Int32Array(PLANES);
  /** In a finished cell, the planes that have a corner; and for each of those, an entry of `planesAt` that holds it. */
  faces = new Int32Array(PLANES);
  entryOf = new Int32Array(PLANES);

  // A corner has four entries in each of these, and is known by where they start.
  /** Three coordinates, and a bound on the error of each. */
  places = new Float64Array(ENTRIES);
  /** Three planes whose normals have a positive determinant, and the number of the exact place, or −1. */
  planesAt = new Int32Array(ENTRIES);
  /** For each of those planes, the edge that leaves it: the entry at its far end of the plane that it arrives at. */
  links = new Int32Array(ENTRIES);
  /** The refined places of a finished cell. Each is off by its bound and one rounding. */
  offsets = new Float64Array(ENTRIES);
  /** The corners in the caller's coordinates. NaN where the rounding is still open. */
  rounded = new Float64Array(ENTRIES);
  /** The places of the far corners, and those that a volume is made from. */
  far = new Float64Array(ENTRIES);
  centred = new Float64Array(ENTRIES);
  /** The corners that a cut removes, ascending, and 1 at each of them. */
  removed = new Int32Array(ENTRIES);
  isRemoved = new Uint8Array(ENTRIES);
  /** For each edge that a cut crosses: its two planes, its link at the end that stays, and its new corner. */
  crossed = new Int32Array(ENTRIES);

  /** The box of a leaf: its least coordinates, then its greatest. */
  readonly leafBox = new Float64Array(6);
  /** For each image near that leaf, its site and its shift, and its three coordinates. */
  readonly images = new Int32Array(2 * MOST_IMAGES);
  readonly imagePlaces = new Float64Array(3 * MOST_IMAGES);
  /** Those near one site, by shells of equal steps in squared distance: each is its number times 64 plus its shell. */
  readonly order = new Int32Array(MOST_IMAGES);
  /** What that order is made from. */
  readonly unordered = new Int32Array(MOST_IMAGES);
  readonly squares = new Float64Array(MOST_IMAGES);
  readonly shellStarts = new Int32Array(SHELL_COUNT + 2);
}

export const work = /* @__PURE__ */ new CellWorkspace();

/** Makes room for the next cut of a cell, which adds one plane and at most two corners. */
export function reserve(planeCount: number, end: number): void {
  if (planeCount >= work.across.length) {
    work.values = withRoom(work.values, 2 * work.values.length);
    work.split = withRoom(work.split, 2 * work.split.length);
    work.isRescaled = withRoom(work.isRescaled, 2 * work.isRescaled.length);
    for (const name of ['across', 'shifts', 'cornerOn', 'faces', 'entryOf'] as const)
      work[name] = withRoom(work[name], planeCount + 1);
  }
  const length = end + 16;
  if (length <= work.places.length) return;
  for (const name of ['places', 'offsets', 'rounded', 'far', 'centred'] as const)
    work[name] = withRoom(work[name], length);
  for (const name of ['planesAt', 'links', 'removed', 'crossed'] as const) work[name] = withRoom(work[name], length);
  work.isRemoved = withRoom(work.isRemoved, length);
}
