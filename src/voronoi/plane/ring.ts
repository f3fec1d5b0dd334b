// A cell in the plane as a sequence of corners and edges, which is the form that the repair works on.
import { cached } from '../../core/cache.js';
import type { CellShape } from '../shape.js';
import type { Place } from './place.js';

/** What lies across an edge on the box. */
export const WALL = -1;
/** Stands for an edge that a ring does not have. */
export const NO_EDGE = -2;

export interface Ring {
  readonly site: number;
  /** The corners as the shape has them, flat. */
  readonly rounded: Float64Array;
  /** The corners as they are now. This is `rounded` itself until one moves. */
  coordinates: Float64Array;
  /** For each corner, the site across the edge that leaves it. In an open cell the last of these edges is a ray. */
  readonly across: readonly number[];
  /** The site across the ray that comes in to the first corner, or NO_EDGE if the cell is closed. */
  readonly entry: number;
}

/** The edges that no face of the shape gives are NO_EDGE. That happens only in merged mode. */
export function ringOf(site: number, shape: Omit<CellShape, 'volume'>): Ring {
  const count = shape.coordinates.length / 2;
  const isOpen = shape.rays.length > 0;
  const across = new Array<number>(count).fill(NO_EDGE);
  let entry = NO_EDGE;
  shape.rings().forEach((face, i) => {
    if (face.length !== 2) return;
    const low = Math.min(face[0], face[1]);
    const high = Math.max(face[0], face[1]);
    if (high < count) {
      if (high === low + 1) across[low] = shape.across[i];
      else if (!isOpen && high - low === count - 1) across[high] = shape.across[i];
    } else if (low === count - 1 && high === count && across[low] === NO_EDGE) across[low] = shape.across[i];
    else if (low === 0) entry = shape.across[i];
  });
  if (isOpen && entry === NO_EDGE) across.fill(NO_EDGE);
  return { site, rounded: shape.coordinates, coordinates: shape.coordinates, across, entry };
}

export const isOpen = (ring: Ring): boolean => ring.entry !== NO_EDGE;

/** The corner after one, or −1 past the end of an open cell. */
export function nextCorner(ring: Ring, corner: number): number {
  if (corner + 1 < ring.across.length) return corner + 1;
  return isOpen(ring) ? -1 : 0;
}

/** The corner before one, or −1 past the start of an open cell. */
export function previousCorner(ring: Ring, corner: number): number {
  if (corner > 0) return corner - 1;
  return isOpen(ring) ? -1 : ring.across.length - 1;
}

/** The site across the edge that comes in to a corner. */
export function acrossBefore(ring: Ring, corner: number): number {
  const previous = previousCorner(ring, corner);
  return previous < 0 ? ring.entry : ring.across[previous];
}

/** A ring with more edges than this gets a table of them, since each of its neighbours will look for one. */
const MOST_SEARCHED = 64;
const edgeTableOf = /* @__PURE__ */ cached((across: readonly number[]) => {
  const table = new Map<number, number>();
  for (let corner = across.length - 1; corner >= 0; corner--) table.set(across[corner], corner);
  return table;
});

/** The corner at which the edge shared with a site starts, or −1 if there is none. */
export function startOfEdge({ across }: Ring, other: number): number {
  if (across.length <= MOST_SEARCHED) return across.indexOf(other);
  return edgeTableOf(across).get(other) ?? -1;
}

/** The corner at which the edge shared with a site ends, or −1 if there is none. */
export function endOfEdge(ring: Ring, other: number): number {
  if (ring.entry === other) return 0;
  const start = startOfEdge(ring, other);
  return start < 0 ? -1 : nextCorner(ring, start);
}

export const placeOf = ({ coordinates }: Ring, corner: number): Place => [
  coordinates[2 * corner],
  coordinates[2 * corner + 1],
];

/** False for the corner −1. */
export function isAt({ coordinates }: Ring, corner: number, x: number, y: number): boolean {
  return corner >= 0 && coordinates[2 * corner] === x && coordinates[2 * corner + 1] === y;
}

/** The rings of a diagram, each made once. */
export class Rings {
  readonly made = new Map<number, Ring>();

  constructor(readonly make: (site: number) => Ring) {}

  get(site: number): Ring {
    const ring = this.made.get(site) ?? this.make(site);
    this.made.set(site, ring);
    return ring;
  }
}
