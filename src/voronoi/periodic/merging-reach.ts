// Decides how short an edge of a periodic cell must be for merged mode to close it up.
import type { CutCell } from './cell-outline.js';
import { NORM } from './cell-planes.js';
import { PLANE_SIZE, work } from './workspace.js';

/** In merged mode: how far a site may be from its true place, in the frame's scale. */
export interface Noise {
  readonly tolerance: number;
  readonly roundoff: number;
}

/** Noise in the sites parts the corners of a lattice by up to this many times as much. */
const SPREAD = 8;
/** Round-off parts them further in a cell that is long beside its nearest image, but is allowed this factor at most. */
const MOST_LEVERAGE = 2 ** 10;

/** The length up to which an edge is due to noise, or 0 if the cell has no such edge. */
export function mergingReach({ corners: { end }, faceCount }: CutCell, { tolerance, roundoff }: Noise): number {
  const { offsets, faces, links, values } = work;
  let nearest = Infinity;
  for (let face = 0; face < faceCount; face++) {
    const norm = values[faces[face] * PLANE_SIZE + NORM];
    if (norm < nearest) nearest = norm;
  }
  let furthest = 0;
  let shortest = Infinity;
  for (let corner = 0; corner < end; corner += 4) {
    const x = offsets[corner];
    const y = offsets[corner | 1];
    const z = offsets[corner | 2];
    if (x * x + y * y + z * z > furthest) furthest = x * x + y * y + z * z;
    for (let at = corner; at < corner + 3; at++) {
      const other = links[at] & ~3;
      const norm = Math.abs(offsets[other] - x) + Math.abs(offsets[other | 1] - y) + Math.abs(offsets[other | 2] - z);
      if (norm < shortest) shortest = norm;
    }
  }
  const reach = SPREAD * (tolerance + 2 * roundoff * Math.min(1 + Math.sqrt(furthest) / nearest, MOST_LEVERAGE));
  return shortest <= 3 * reach ? reach : 0;
}
