// Puts a cell together again once its corners near the walls are snapped: equal corners become one, and a corner or a
// face that then lies within another goes.
import { withRoom } from '../../core/arrays.js';
import { transposeLists } from '../../core/lists.js';
import { maximalLists, toLists } from '../../halfspace/incidence.js';
import { Bisectors } from '../bisectors.js';
import type { Bounds } from '../bounds.js';
import { EMPTY, pairsEveryEdge, type DirectParts, type CellShape } from '../shape.js';
import type { Sites } from '../sites.js';
import { assemble, type Contact } from './assemble.js';
import type { WallSnap } from './wall-snap.js';

/** A cell's corners after the snap. */
interface Snapped {
  readonly places: Float64Array;
  /** For each corner, the first of those that it is united with. */
  readonly firsts: number[];
  readonly isChanged: boolean;
}

export class SnappedShapes {
  private readonly rows: Bisectors;
  private scratch: Float64Array = new Float64Array(0);

  constructor(
    private readonly sites: Sites,
    bounds: Bounds,
    private readonly snap: WallSnap,
    private readonly mayVanish: Uint8Array,
  ) {
    this.rows = new Bisectors(sites, bounds);
  }

  wouldChange(cell: DirectParts): boolean {
    const length = cell.cornerCount * this.sites.dimension;
    this.scratch = withRoom(this.scratch, length);
    cell.writeCorners(this.scratch, 0);
    return this.snapCorners(this.scratch.subarray(0, length)).isChanged;
  }

  /** The shape itself if nothing changes, and null if what is left would be no closed cell. */
  snapped(site: number, shape: CellShape): CellShape | null {
    if (shape.coordinates.length === 0) return shape;
    const { dimension } = this.sites;
    const { places, firsts, isChanged } = this.snapCorners(shape.coordinates);
    const contacts = this.contactsAt(places);
    if (isOnOneWall(contacts, firsts)) return this.mayVanish[site] ? EMPTY : null;

    const faces = shape.rings().flatMap((ring, face) => {
      const neighbor = shape.across[face];
      return neighbor < 0 ? [] : { neighbor, corners: [...new Set(ring.map((corner) => firsts[corner]))] };
    });
    if (!isChanged && !faces.some(({ corners }) => isOnOneWall(contacts, corners))) return shape;
    const neighbors = faces.map(({ neighbor }) => neighbor);
    const rows = this.rows.load(site, neighbors);
    faces.forEach(({ corners }, face) =>
      corners.forEach((corner) => contacts[corner].rows.push(rows.wallCount + face)),
    );
    const distinct = contacts.filter((_, corner) => firsts[corner] === corner);
    const rowsAt = toLists(distinct.map((contact) => contact.rows));
    const kept = maximalLists(rowsAt, transposeLists(rowsAt, rows.count)).map((corner) => distinct[corner]);
    if (kept.length <= dimension) return null;
    const made = assemble(kept, [], rows, true);
    const rings = made.rings();
    if (!isClosed(rings, kept.length, dimension)) return null;
    return { ...made, rings: () => rings, volume: shape.volume };
  }

  /** Whether the snap leaves all the corners on one wall. */
  isFlattened({ coordinates }: CellShape): boolean {
    const { places, firsts } = this.snapCorners(coordinates);
    return isOnOneWall(this.contactsAt(places), firsts);
  }

  /** Each corner with the walls that it is on. */
  private contactsAt(places: Float64Array): Contact[] {
    const { dimension } = this.sites;
    const contacts: Contact[] = [];
    for (let at = 0; at < places.length; at += dimension) {
      const place = places.subarray(at, at + dimension);
      contacts.push({ place, rows: this.snap.wallsAt(place) });
    }
    return contacts;
  }

  /** From 3-d up, corners on the walls also unite where no vertex is near, as where an edge grazes one of the box's. */
  private snapCorners(corners: Float64Array): Snapped {
    const { snap } = this;
    const { dimension } = this.sites;
    const places = corners.slice();
    const areTwins = (a: number, b: number): boolean =>
      dimension > 2
        ? snap.areNear(places, a * dimension, places, b * dimension)
        : places[a * dimension] === places[b * dimension] &&
          places[(a + 1) * dimension - 1] === places[(b + 1) * dimension - 1];
    const firsts: number[] = [];
    const onWalls: number[] = [];
    let hasTwins = false;
    for (let corner = 0; corner * dimension < places.length; corner++) {
      firsts.push(corner);
      if (!snap.apply(places, corner * dimension)) continue;
      const twin = onWalls.find((other) => areTwins(other, corner));
      if (twin === undefined) onWalls.push(corner);
      else firsts[corner] = twin;
      hasTwins ||= twin !== undefined;
    }
    return { places, firsts, isChanged: hasTwins || places.some((value, at) => value !== corners[at]) };
  }
}

function isOnOneWall(contacts: readonly Contact[], corners: readonly number[]): boolean {
  if (corners.length === 0) return false;
  return contacts[corners[0]].rows.some((wall) => corners.every((corner) => contacts[corner].rows.includes(wall)));
}

/** In the plane each corner must be on two edges, and in space each edge on two faces, once in each direction. */
function isClosed(rings: readonly number[][], cornerCount: number, dimension: number): boolean {
  if (rings.some(({ length }) => length < dimension)) return false;
  if (dimension === 2) return rings.every(({ length }) => length === 2) && new Set(rings.flat()).size === rings.length;
  return dimension !== 3 || pairsEveryEdge(rings, cornerCount);
}
