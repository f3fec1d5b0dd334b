// A cell of orientations, and bounds that hold throughout it.
//
// An orientation is a base frame turned by three angles: about its x axis, then about the new y, then about the new z.
// A cell is a range of each. The product f of a fixed vector with an axis is a sinusoid in each angle, so its values at
// the cell's eight corners bound it, up to its second derivatives. A range is held by the cosines and sines of its ends,
// which takes no function that engines may round differently.
import type { BestBox } from './best-box.js';
import type { EdgeGraph } from './edge-graph.js';
import { dot3 } from './frame.js';

/** Scratch: the products at the corners, the volumes there, and the middle's frame in the coordinates of the base. */
const products = /* @__PURE__ */ new Float64Array(8);
const volumes = /* @__PURE__ */ new Float64Array(8);
const turned = /* @__PURE__ */ new Float64Array(9);
/** Scratch: the cosine and sine of each middle angle, what each angle costs the bound, and a vector between vertices. */
const middles = /* @__PURE__ */ new Float64Array(6);
const losses = /* @__PURE__ */ new Float64Array(3);
const chord = /* @__PURE__ */ new Float64Array(3);
const widths = /* @__PURE__ */ new Float64Array(3);

/** The numbers that `save` writes. */
export const CELL_SIZE = 23;

export class Cell {
  /** For each angle, the cosine and sine of its low end and then of its high end. */
  private readonly ends = new Float64Array(12);
  /** For each angle, at least half of its range, in radians. */
  readonly radii = new Float64Array(3);
  /** How many times the first cell was halved to give this one, and the angle to halve next. */
  depth = 0;
  private widest = 0;
  /** The frame in the middle of the cell, the vertices at the top and bottom of each axis, and the volume of that box. */
  readonly frame = new Float64Array(9);
  readonly contacts = new Int32Array(6);
  volume = 0;
  /** No box in the cell has a smaller volume. */
  bound = 0;
  /** What `findRange` found last, and the part of that range that is due to the first two angles' second derivatives. */
  low = 0;
  high = 0;
  private margin = 0;

  constructor(private readonly base: Float64Array) {}

  /** Makes this the cell around the base whose angles reach to these tangents, of at most √2. */
  surround(tangents: readonly number[]): void {
    tangents.forEach((tangent, angle) => {
      const cos = 1 / Math.sqrt(1 + tangent * tangent);
      const sin = tangent * cos;
      this.ends.set([cos, -sin, cos, sin], 4 * angle);
      // This is at least the arcsine, up to a sine of √(2/3).
      this.radii[angle] = sin * (1 + (sin * sin) / 3);
    });
    this.depth = 0;
  }

  /** Makes this the lower (0) or the upper (1) half of a measured cell. */
  halve(parent: Cell, half: number): void {
    const { ends, radii, contacts } = this;
    for (let at = 0; at < 12; at++) ends[at] = parent.ends[at];
    for (let at = 0; at < 6; at++) contacts[at] = parent.contacts[at];
    for (let at = 0; at < 3; at++) radii[at] = parent.radii[at];
    const angle = parent.widest;
    this.findMiddle(angle);
    ends[4 * angle + 2 - 2 * half] = middles[2 * angle];
    ends[4 * angle + 3 - 2 * half] = middles[2 * angle + 1];
    radii[angle] /= 2;
    this.depth = parent.depth + 1;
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
    const { frame, contacts, radii } = this;
    const { points } = graph;
    this.findFrame();
    if (this.isRedundant()) {
      this.bound = this.volume = Infinity;
      return;
    }
    for (let corner = 0; corner < 8; corner++) volumes[corner] = 1;
    for (let angle = 0; angle < 3; angle++) losses[angle] = radii[angle];
    let share = 1;
    for (let axis = 0; axis < 3; axis++) {
      widths[axis] = graph.width(frame, axis, contacts);
      for (let k = 0; k < 3; k++)
        chord[k] = points[3 * contacts[2 * axis] + k] - points[3 * contacts[2 * axis + 1] + k];
      this.findRange(chord, axis);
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

  /**
   * Sets `low` and `high` around the products of a vector with an axis. In each of the first two angles |f″| is at most
   * the length of the vector's part across the axis of turning. In the third, f is a sinusoid about 0, or a constant.
   */
  findRange(vector: Float64Array, axis: number): void {
    const { ends, radii, base } = this;
    const x = dot3(base, 0, vector, 0);
    const y = dot3(base, 3, vector, 0);
    const z = dot3(base, 6, vector, 0);
    let low = Infinity;
    let high = -Infinity;
    for (let a = 0, corner = 0; a < 4; a += 2) {
      const y1 = ends[a] * y + ends[a + 1] * z;
      const z1 = ends[a] * z - ends[a + 1] * y;
      for (let b = 4; b < 8; b += 2) {
        const x2 = ends[b] * x - ends[b + 1] * z1;
        const along = axis === 0 ? x2 : y1;
        const aside = axis === 0 ? y1 : -x2;
        const first = axis === 2 ? ends[b] * z1 + ends[b + 1] * x : ends[8] * along + ends[9] * aside;
        const second = axis === 2 ? first : ends[10] * along + ends[11] * aside;
        products[corner++] = first;
        products[corner++] = second;
        // The lesser and the greater come from the mean and the spread, since a branch here is often mispredicted.
        const mean = (first + second) / 2;
        const spread = Math.abs(first - second) / 2;
        if (mean - spread < low) low = mean - spread;
        if (mean + spread > high) high = mean + spread;
      }
    }
    const square = y * y + z * z;
    this.margin = (Math.sqrt(square) * radii[0] * radii[0] + Math.sqrt(square + x * x) * radii[1] * radii[1]) / 2;
    low -= this.margin;
    high += this.margin;
    const secant = 1 + radii[2] * radii[2];
    this.low = low < 0 ? low * secant : low;
    this.high = high > 0 ? high * secant : high;
  }

  /** Adds how fast each angle changes the chord's product with an axis, relatively. It only steers the halving. */
  private addLosses(axis: number): void {
    const { base } = this;
    const x = dot3(base, 0, chord, 0) / widths[axis];
    const y = dot3(base, 3, chord, 0) / widths[axis];
    const z = dot3(base, 6, chord, 0) / widths[axis];
    const momentX = turned[3 * axis + 1] * z - turned[3 * axis + 2] * y;
    const momentY = turned[3 * axis + 2] * x - turned[3 * axis] * z;
    const momentZ = turned[3 * axis] * y - turned[3 * axis + 1] * x;
    losses[0] += Math.abs(momentX) + ((Math.abs(y) + Math.abs(z)) * this.radii[0]) / 4;
    losses[1] +=
      Math.abs(middles[0] * momentY + middles[1] * momentZ) + ((Math.abs(x) + Math.abs(z)) * this.radii[1]) / 4;
    losses[2] += Math.abs(turned[6] * momentX + turned[7] * momentY + turned[8] * momentZ);
  }

  /** A box has 24 frames. Those whose third axis is not the nearest to the base's third need no search. */
  private isRedundant(): boolean {
    const { radii } = this;
    const lead = Math.max(Math.abs(turned[2]), Math.abs(turned[5])) - turned[8];
    return lead > Math.SQRT2 * (radii[0] + radii[1]) + radii[2];
  }

  private findMiddle(angle: number): void {
    const { ends } = this;
    const cos = ends[4 * angle] + ends[4 * angle + 2];
    const sin = ends[4 * angle + 1] + ends[4 * angle + 3];
    const scale = 1 / Math.sqrt(cos * cos + sin * sin);
    middles[2 * angle] = cos * scale;
    middles[2 * angle + 1] = sin * scale;
  }

  private findFrame(): void {
    const { base, frame } = this;
    for (let angle = 0; angle < 3; angle++) this.findMiddle(angle);
    const cosA = middles[0];
    const sinA = middles[1];
    const cosB = middles[2];
    const sinB = middles[3];
    const cosC = middles[4];
    const sinC = middles[5];
    turned[0] = cosC * cosB;
    turned[1] = cosC * sinA * sinB + sinC * cosA;
    turned[2] = sinC * sinA - cosC * cosA * sinB;
    turned[3] = -sinC * cosB;
    turned[4] = cosC * cosA - sinC * sinA * sinB;
    turned[5] = cosC * sinA + sinC * cosA * sinB;
    turned[6] = sinB;
    turned[7] = -sinA * cosB;
    turned[8] = cosA * cosB;
    for (let at = 0; at < 9; at += 3) {
      for (let k = 0; k < 3; k++) {
        frame[at + k] = turned[at] * base[k] + turned[at + 1] * base[3 + k] + turned[at + 2] * base[6 + k];
      }
    }
  }
}
