// A cell of the search over orientations, with a lower bound on the volume of its boxes.
import { AngleRanges, middles, products, middleFrame } from './angle-ranges.js';
import type { BestBox } from './best-box.js';
import type { EdgeGraph } from './edge-graph.js';
import { dot3 } from './frame.js';

/** Scratch: the volumes at the corners, what each angle costs the bound, a vector between contacts, and the widths. */
const volumes = /* @__PURE__ */ new Float64Array(8);
const losses = /* @__PURE__ */ new Float64Array(3);
const chord = /* @__PURE__ */ new Float64Array(3);
const widths = /* @__PURE__ */ new Float64Array(3);

/** The numbers that `save` writes. */
export const CELL_SIZE = 23;

export class OrientationCell extends AngleRanges {
  /** How many times the first cell was halved to give this one, and the angle to halve next. */
  depth = 0;
  private widest = 0;
  /** In the middle of the cell, the vertices at the top and bottom of each axis, and the volume of that box. */
  readonly contacts = new Int32Array(6);
  volume = 0;
  /** No box in the cell that needs a search has a smaller volume. */
  bound = 0;
  /**
   * A box has 24 frames, and few need a search. If this is 0, they are those whose third axis is nearest to the base's
   * third. If not, they are those whose third axis is the shortest, and cells are first narrowed to this radius in the
   * two angles that move it. On a round hull, few directions are short enough to get further.
   */
  private tiltRadius = 0;

  /** Makes this the first cell, around the base. */
  surround(tangents: readonly number[], tiltRadius = 0): void {
    this.reachTo(tangents);
    this.tiltRadius = tiltRadius;
    this.depth = 0;
  }

  /** Makes this the lower (0) or the upper (1) half of a measured cell. */
  halve(parent: OrientationCell, half: number): void {
    this.takeHalf(parent, parent.widest, half);
    for (let at = 0; at < 6; at++) this.contacts[at] = parent.contacts[at];
    this.depth = parent.depth + 1;
    this.tiltRadius = parent.tiltRadius;
  }

  save(into: Float64Array, at: number): void {
    into.set(this.ends, at);
    into.set(this.radii, at + 12);
    into.set(this.contacts, at + 15);
    into[at + 21] = this.depth;
    into[at + 22] = this.widest;
  }

  load(from: Float64Array, at: number): void {
    for (let k = 0; k < 12; k++) this.ends[k] = from[at + k];
    for (let k = 0; k < 3; k++) this.radii[k] = from[at + 12 + k];
    for (let k = 0; k < 6; k++) this.contacts[k] = from[at + 15 + k];
    this.depth = from[at + 21] | 0;
    this.widest = from[at + 22] | 0;
    this.findFrame();
  }

  /**
   * Offers the box in the middle, and sets `bound`. Each width is at least the product f of its axis with the chord between
   * the middle's contacts. In any one angle, (log f)″ ≤ f″/f, and f″ ≤ p²/4f for a chord whose part across the axis is p.
   * In the third angle f″ ≤ 0. So the sum of the three logarithms is at least its least at a corner, less half of each
   * squared radius times that bound.
   */
  measure(graph: EdgeGraph, best: BestBox): void {
    const { frame, radii, tiltRadius } = this;
    this.findFrame();
    if (tiltRadius === 0 && this.isRedundant()) {
      this.bound = this.volume = Infinity;
      return;
    }
    for (let corner = 0; corner < 8; corner++) volumes[corner] = 1;
    for (let angle = 0; angle < 3; angle++) losses[angle] = radii[angle];
    let share = 1;
    for (let axis = 2; axis >= 0; axis--) {
      this.measureAxis(graph, axis);
      if (axis === 2 && tiltRadius > 0 && this.endsAtShortest(best)) return;
      for (let corner = 0; corner < 8; corner++) volumes[corner] *= products[corner];
      const { low } = this;
      const across = dot3(chord, 0, chord, 0) / (low * low) - 1;
      const sag = Math.min(this.margin / low, (across * (radii[0] * radii[0] + radii[1] * radii[1])) / 8);
      share = low > 0 ? share - sag : 0;
      this.addLosses(axis);
    }
    let least = Infinity;
    for (let corner = 0; corner < 8; corner++) if (volumes[corner] < least) least = volumes[corner];
    this.bound = share > 0 ? least * share : 0;
    this.volume = widths[0] * widths[1] * widths[2];
    if (this.volume < best.volume) best.offer(frame, widths[0], widths[1], widths[2]);
    for (let angle = 0; angle < 3; angle++) losses[angle] *= radii[angle];
    this.widest = losses[0] > losses[1] ? 0 : 1;
    if (losses[2] > losses[this.widest]) this.widest = 2;
  }

  /** Finds an axis's width in the middle, the chord between its contacts, and the range of that chord's product. */
  private measureAxis(graph: EdgeGraph, axis: number): void {
    const { points } = graph;
    const { contacts } = this;
    widths[axis] = graph.width(this.frame, axis, contacts);
    const top = 3 * contacts[2 * axis];
    const bottom = 3 * contacts[2 * axis + 1];
    for (let k = 0; k < 3; k++) chord[k] = points[top + k] - points[bottom + k];
    this.findRange(chord, axis);
  }

  /** Bounds the cell by the cube of its shortest width. True if that rules it out, or if it is still to be narrowed. */
  private endsAtShortest(best: BestBox): boolean {
    const { radii, low } = this;
    this.bound = low * low * low;
    this.volume = widths[2] * widths[2] * widths[2];
    this.widest = radii[0] > radii[1] ? 0 : 1;
    // Where the middle is too long, narrower cells may be ruled out too, before the third angle is ever halved.
    const isWorthNarrowing = this.volume >= best.cutoff && radii[2] > 0.5;
    return this.bound >= best.cutoff || radii[this.widest] > this.tiltRadius / (isWorthNarrowing ? 4 : 1);
  }

  /** Adds how fast each angle changes the chord's product with an axis, relatively. It only steers the halving. */
  private addLosses(axis: number): void {
    const { base } = this;
    const x = dot3(base, 0, chord, 0) / widths[axis];
    const y = dot3(base, 3, chord, 0) / widths[axis];
    const z = dot3(base, 6, chord, 0) / widths[axis];
    const momentX = middleFrame[3 * axis + 1] * z - middleFrame[3 * axis + 2] * y;
    const momentY = middleFrame[3 * axis + 2] * x - middleFrame[3 * axis] * z;
    const momentZ = middleFrame[3 * axis] * y - middleFrame[3 * axis + 1] * x;
    losses[0] += Math.abs(momentX) + ((Math.abs(y) + Math.abs(z)) * this.radii[0]) / 4;
    losses[1] +=
      Math.abs(middles[0] * momentY + middles[1] * momentZ) + ((Math.abs(x) + Math.abs(z)) * this.radii[1]) / 4;
    losses[2] += Math.abs(middleFrame[6] * momentX + middleFrame[7] * momentY + middleFrame[8] * momentZ);
  }

  /** Whether another axis is nearer to the base's third than the third is, throughout the cell. */
  private isRedundant(): boolean {
    const { radii } = this;
    const lead = Math.max(Math.abs(middleFrame[2]), Math.abs(middleFrame[5])) - middleFrame[8];
    return lead > Math.SQRT2 * (radii[0] + radii[1]) + radii[2];
  }
}
