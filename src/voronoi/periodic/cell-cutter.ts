// Cuts a box down to a cell by one bisector after another, with exact signs.
//
// Every corner has three planes and three edges. A corner on a new plane is kept, as if that plane were a little further
// out, so a corner of more planes is held as several that coincide. In the plane a cell is a prism of no height.
import { ROUNDOFF } from '../../../predicates/float.js';
import { absolute } from '../../../predicates/integers.js';
import { CellCorners } from './cell-corners.js';
import { CellPlanes, MAGNITUDE, NORM, OFFSET, SIDE_COUNT } from './cell-planes.js';
import type { PeriodicFrame } from './frame.js';
import { PLANE_SIZE, reserve, work } from './workspace.js';

/** A height a · z − b is off by n times the corner's error, and by 11u·B and a rounding for b. */
const OFFSET_ERROR = 16 * ROUNDOFF;

/** The planes of each corner of a box, and an unused entry. Bit k of a corner's number is its side on axis k. */
const BOX_PLANES = [0, 4, 2, 6, 1, 2, 4, 6, 0, 3, 4, 6, 1, 4, 3, 6, 0, 2, 5, 6, 1, 5, 2, 6, 0, 5, 3, 6, 1, 3, 5, 6];
/** An edge that leaves a side ends on the opposite one. */
const BOX_LINKS = /* @__PURE__ */ BOX_PLANES.map((plane, at) =>
  BOX_PLANES.indexOf(plane ^ 1, (at & ~3) ^ (4 << (plane >> 1))),
);

export class CellCutter {
  readonly planes: CellPlanes;
  /** There are none once the cell has no interior. */
  readonly corners: CellCorners;
  /** While this is false, no two corners coincide. */
  sawTie = false;

  constructor(private readonly frame: PeriodicFrame) {
    this.planes = new CellPlanes(frame);
    this.corners = new CellCorners(this.planes);
  }

  start(site: number): void {
    const { corners } = this;
    this.planes.start(site);
    this.sawTie = false;
    corners.clear();
    corners.end = BOX_PLANES.length;
    for (let at = 0; at < BOX_PLANES.length; at += 4) {
      corners.set(at, BOX_PLANES[at], BOX_PLANES[at + 1], BOX_PLANES[at + 2]);
      for (let k = 0; k < 3; k++) work.links[at + k] = BOX_LINKS[at + k];
    }
  }

  /** Cuts by the bisector with an image of another site. False if that takes nothing away. */
  cut(other: number, shift: number): boolean {
    const { removed } = work;
    const { planes, corners } = this;
    planes.propose(other, shift);
    const { values, places } = work;
    const { end } = corners;
    const at = planes.count * PLANE_SIZE;
    const x = values[at];
    const y = values[at + 1];
    const z = values[at + 2];
    const norm = values[at + NORM];
    const low = values[at + OFFSET] - OFFSET_ERROR * values[at + MAGNITUDE];
    const high = values[at + OFFSET] + OFFSET_ERROR * values[at + MAGNITUDE];
    let count = 0;
    for (let corner = 0; corner < end; corner = (corner + 4) | 0) {
      const level = x * places[corner] + y * places[corner | 1] + z * places[corner | 2];
      // Every corner is stored, but only one that may be beyond the plane is counted, which needs no branch.
      removed[count] = corner;
      count = (count + +(level + norm * places[corner | 3] >= low)) | 0;
    }
    for (let i = 0; i < count; i++) {
      const corner = removed[i];
      const level = x * places[corner] + y * places[corner | 1] + z * places[corner | 2];
      if (level - norm * places[corner | 3] <= high) return this.cutExactly(count);
    }
    if (count === 0) return false;
    if (4 * count === end) corners.clear();
    else this.replace(count);
    return true;
  }

  /** Goes on with a cut for which some of the first `doubtful` corners in `removed` are near the plane. */
  private cutExactly(doubtful: number): boolean {
    const { removed } = work;
    const { planes, corners } = this;
    let count = 0;
    let ties = 0;
    for (let i = 0; i < doubtful; i++) {
      const side = corners.exactSide(removed[i], planes.count);
      if (side > 0) removed[count++] = removed[i];
      else if (side === 0) ties++;
    }
    if (count === 0) {
      if (ties > 2 && this.frame.sites.weights) this.relabel();
      return false;
    }
    this.sawTie ||= ties > 0;
    if (4 * (count + ties) === corners.end) corners.clear();
    else this.replace(count);
    return true;
  }

  /** With weights, images on a line can give the same plane. All but the furthest then have flat cells. */
  private relabel(): void {
    const { planes } = this;
    const { planesAt } = work;
    const { end } = this.corners;
    const proposed = planes.exact(planes.count);
    const axis = proposed.findIndex((entry) => entry !== 0n);
    for (let plane = SIDE_COUNT; plane < planes.count; plane++) {
      const row = planes.exact(plane);
      const isNearer = row[axis] * proposed[axis] > 0n && absolute(row[axis]) < absolute(proposed[axis]);
      if (!isNearer || row.some((entry, k) => entry * proposed[axis] !== proposed[k] * row[axis])) continue;
      for (let at = 0; at < end; at++) if ((at & 3) < 3 && planesAt[at] === plane) planesAt[at] = planes.count;
    }
    planes.accept();
    reserve(planes.count, end);
  }

  /** Replaces the first `count` corners in `removed` by one on each edge that leaves them. */
  private replace(count: number): void {
    const { removed, isRemoved, crossed, cornerOn } = work;
    const { planes, corners } = this;
    const plane = planes.count;
    planes.accept();
    const { planesAt, links } = work;
    for (let i = 0; i < count; i++) isRemoved[removed[i]] = 1;
    let end = 0;
    for (let i = 0; i < count; i++) {
      const corner = removed[i];
      let second = planesAt[corner | 1];
      let third = planesAt[corner | 2];
      for (let at = corner; at < corner + 3; at++) {
        // Every edge is stored, but only one to a corner that stays is counted, which needs no branch.
        crossed[end] = second;
        crossed[end | 1] = third;
        crossed[end | 2] = links[at];
        end += 4 - 4 * isRemoved[links[at] & ~3];
        second = third;
        third = planesAt[at];
      }
    }
    for (let i = 0; i < count; i++) isRemoved[removed[i]] = 0;
    for (let at = 0; at < end; at += 4) {
      const isAdded = at >= 4 * count;
      const corner = isAdded ? corners.end : removed[at >> 2];
      if (isAdded) corners.end += 4;
      corners.set(corner, plane, crossed[at], crossed[at | 1]);
      links[corner] = crossed[at | 2];
      links[crossed[at | 2]] = corner;
      cornerOn[crossed[at]] = crossed[at | 3] = corner;
    }
    for (let at = 0; at < end; at += 4) {
      const next = cornerOn[crossed[at | 1]];
      links[crossed[at | 3] | 1] = next | 2;
      links[next | 2] = crossed[at | 3] | 1;
    }
    for (let i = count - 1; 4 * i >= end; i--) corners.remove(removed[i]);
    reserve(planes.count, corners.end);
  }
}
