// Clips a ray to a hull's planes in floating point, and proves the result where the error bounds allow.
import { lowestBitExponent, timesPowerOfTwo } from '../../../predicates/float.js';
import { largestOf } from '../../points/vectors.js';
import { LONGEST_WALK } from '../search/edge-walk.js';
import { LEAST_WIDTH, newPadded, scaleToUnit, sizeOf } from '../search/rows.js';
import type { TruePlanes } from './true-planes.js';

/** Where a ray meets a hull, in multiples of its direction. */
export interface RayHit {
  /** Where it enters: 0 if it starts in the hull. */
  readonly enter: number;
  /** Where it leaves. It equals `enter` if the ray only touches the hull, or crosses a flat one. */
  readonly exit: number;
  /** The index in `hull.facets` of the facet that it enters, or −1 if it enters none. */
  readonly facet: number;
}

/** Up to this many facets, clipping to all of them is quicker than searching for those that matter. */
const MOST_SCANNED = 200;
/** A search needs a few steps as a rule, and about log n for a ray that grazes. The exact stage finishes any other. */
const MOST_STEPS = 64;

/** A ray in the frame of a hull's planes. Its points are `start + step · heading`. One serves all casts on the hull. */
export class RoundedRay {
  /** The planes through which it seems to enter and to leave, or −1. */
  entered = -1;
  left = -1;
  /** The point that `moveTo` last gave. */
  readonly point: Float64Array;
  private readonly start: Float64Array;
  private readonly heading: Float64Array;
  /** The heading is the caller's direction times this power of two. */
  private scale = 1;
  /** The steps that the planes so far leave, and one at which the ray is surely past the hull. */
  private enter = 0;
  private exit = 0;
  private end = 0;
  private startSize = 0;
  private headingSize = 0;

  constructor(readonly planes: TruePlanes) {
    this.point = newPadded(planes.width);
    this.start = newPadded(planes.width);
    this.heading = newPadded(planes.width);
  }

  /** Null for a miss, a hit whose `facet` is one of the planes, or undefined if only exact arithmetic can tell. */
  cast(origin: Float64Array, direction: Float64Array): RayHit | null | undefined {
    const { planes, start, heading } = this;
    planes.toFrame(origin, start);
    this.scale = scaleToUnit(direction, heading, 1);
    this.startSize = sizeOf(start);
    this.headingSize = sizeOf(heading);
    this.entered = -1;
    this.left = -1;
    this.enter = 0;
    this.end = (2 * this.startSize) / largestOf(heading);
    this.exit = this.end;
    if (planes.facetCount <= MOST_SCANNED) this.clip(0, planes.count, 1);
    else this.search();
    if (this.enter <= this.exit) return this.provenHit(origin, direction);
    return this.isProvenMiss() ? null : undefined;
  }

  /** A step is a multiple of the caller's direction times 2 to this power. */
  get exponent(): number {
    return lowestBitExponent(this.planes.scale) - lowestBitExponent(this.scale);
  }

  /** Puts `point` at a step, and gives the margin of heights there. */
  moveTo(step: number): number {
    const { point, start, heading } = this;
    for (let k = 0; k < point.length; k++) point[k] = start[k] + step * heading[k];
    return this.planes.marginFor(this.startSize + step * this.headingSize);
  }

  /** The planes to test exactly at a step, where the ray is on the plane `own` unless that is −1. */
  inDoubtAt(step: number, own: number): number[] {
    return this.planes.inDoubt(this.point, this.moveTo(step), own);
  }

  /** Narrows the steps by every `stride`th of a run of planes, until none is left. */
  private clip(first: number, end: number, stride: number): void {
    const { start, heading } = this;
    const { rows, width } = this.planes;
    const x = start[1];
    const y = start[2];
    const z = start[3];
    const dx = heading[1];
    const dy = heading[2];
    const dz = heading[3];
    let { enter, exit } = this;
    for (let plane = first; plane < end; plane += stride) {
      const at = plane * width;
      let height = rows[at] + rows[at + 1] * x + rows[at + 2] * y + rows[at + 3] * z;
      let slope = rows[at + 1] * dx + rows[at + 2] * dy + rows[at + 3] * dz;
      for (let k = LEAST_WIDTH; k < width; k++) {
        height += rows[at + k] * start[k];
        slope += rows[at + k] * heading[k];
      }
      // Few planes cut off either end, so this branch is predictable, and the sign of the slope is not.
      if (height + enter * slope <= 0 && height + exit * slope <= 0) continue;
      if (slope < 0) {
        enter = -height / slope;
        this.entered = plane;
      } else {
        exit = -height / Math.abs(slope);
        this.left = plane;
      }
      if (!(enter <= exit)) break;
    }
    this.enter = enter;
    this.exit = exit;
  }

  /**
   * Clips to a sample of the facets, and then moves each end inward by a walk from facet to facet. Where that gives up,
   * it takes a step of Newton's method: it clips to the plane that the end is furthest above.
   */
  private search(): void {
    const { planes, point } = this;
    this.clip(planes.facetCount, planes.count, 1);
    if (this.enter <= this.exit) this.clip(0, planes.facetCount, Math.ceil(Math.sqrt(planes.facetCount)));
    for (let side = 0; side < 2; side++) {
      for (let steps = 0; steps < MOST_STEPS && this.enter <= this.exit && !this.walk(side === 0); steps++) {
        // A height below this part of the margin may be round-off alone.
        const plane = planes.tree.highest(point, this.moveTo(side === 0 ? this.enter : this.exit) / 64);
        if (plane < 0) break;
        this.clip(plane, plane + 1, 1);
      }
    }
  }

  /** Clips to the neighbours of an end's facet. True once none of them moves that end, or nothing of the ray is left. */
  private walk(isEntry: boolean): boolean {
    const { neighborStarts, neighbors } = this.planes.table;
    for (let steps = 0, from = -1; steps < LONGEST_WALK; steps++) {
      const facet = isEntry ? this.entered : this.left;
      if (!this.planes.hasFewNeighbors(facet)) return false;
      if (facet === from) return true;
      from = facet;
      for (let at = neighborStarts[facet]; at < neighborStarts[facet + 1]; at++) {
        this.clip(neighbors[at], neighbors[at] + 1, 1);
        if (!(this.enter <= this.exit)) return true;
      }
    }
    return false;
  }

  /** Whether one plane cuts off the ray up to some step, and another from there on. */
  private isProvenMiss(): boolean {
    const { entered, left, end } = this;
    const middle = (Math.min(this.enter, end) + Math.max(this.exit, 0)) / 2;
    if (entered < 0) return this.cutsOff(left, 0, end);
    if (left < 0) return this.cutsOff(entered, 0, end);
    return this.cutsOff(entered, 0, middle) && this.cutsOff(left, middle, end);
  }

  private cutsOff(plane: number, from: number, to: number): boolean {
    const { planes, point } = this;
    return this.moveTo(from) < planes.heightOf(plane, point) && this.moveTo(to) < planes.heightOf(plane, point);
  }

  /** The hit, if both of its ends are accurate and clearly in the hull. */
  private provenHit(origin: Float64Array, direction: Float64Array): RayHit | undefined {
    const { entered, left } = this;
    if (left < 0) return undefined;
    const enter = entered < 0 ? 0 : this.crossing(entered, origin, direction, -1);
    const exit = this.crossing(left, origin, direction, 1);
    if (!(enter < exit)) return undefined;
    if (this.inDoubtAt(enter, entered).length > 0 || this.inDoubtAt(exit, left).length > 0) return undefined;
    const { exponent } = this;
    return { enter: timesPowerOfTwo(enter, -exponent), exit: timesPowerOfTwo(exit, -exponent), facet: entered };
  }

  /** The step at which the ray crosses a plane. NaN unless it is accurate and positive, and the slope has this sign. */
  private crossing(plane: number, origin: Float64Array, direction: Float64Array, sign: number): number {
    const slope = this.planes.accurateSlope(plane, direction, this.scale);
    const step = -this.planes.accurateHeight(plane, origin) / slope;
    return step > 0 && slope * sign > 0 ? step : NaN;
  }
}
