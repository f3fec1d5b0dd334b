// A cell of orientations, and the range of a vector's product with an axis throughout it.
//
// An orientation is a base frame turned by three angles: about its x axis, then about the new y, then about the new z.
// A cell is a range of each. The product f of a fixed vector with an axis is a sinusoid in each angle, so its values at
// the cell's eight corners bound it, up to its second derivatives. A range is held by the cosines and sines of its ends,
// which takes no function that engines may round differently.
import { dot3 } from './frame.js';

/** Left by `findRange`: the products at the eight corners. */
export const products = /* @__PURE__ */ new Float64Array(8);
/** Left by `findFrame`: the cosine and sine of each middle angle, and the frame in the coordinates of the base. */
export const middles = /* @__PURE__ */ new Float64Array(6);
export const middleFrame = /* @__PURE__ */ new Float64Array(9);

export class AngleRanges {
  /** For each angle, the cosine and sine of its low end and then of its high end. */
  protected readonly ends = new Float64Array(12);
  /** For each angle, at least half of its range, in radians. */
  readonly radii = new Float64Array(3);
  /** The frame in the middle. */
  readonly frame = new Float64Array(9);
  /** What `findRange` found last, and the part of that range that is due to the first two angles' second derivatives. */
  low = 0;
  high = 0;
  protected margin = 0;

  constructor(protected readonly base: Float64Array) {}

  /** Makes the angles reach to these tangents, of at most √2, on both sides of 0. */
  protected reachTo(tangents: readonly number[]): void {
    tangents.forEach((tangent, angle) => {
      const cos = 1 / Math.sqrt(1 + tangent * tangent);
      const sin = tangent * cos;
      this.ends.set([cos, -sin, cos, sin], 4 * angle);
      // This is at least the arcsine, up to a sine of √(2/3).
      this.radii[angle] = sin * (1 + (sin * sin) / 3);
    });
  }

  /** Takes another's ranges, with only the lower (0) or the upper (1) half of one angle's. */
  protected takeHalf(whole: AngleRanges, angle: number, half: number): void {
    const { ends, radii } = this;
    for (let at = 0; at < 12; at++) ends[at] = whole.ends[at];
    for (let at = 0; at < 3; at++) radii[at] = whole.radii[at];
    this.findMiddle(angle);
    ends[4 * angle + 2 - 2 * half] = middles[2 * angle];
    ends[4 * angle + 3 - 2 * half] = middles[2 * angle + 1];
    radii[angle] /= 2;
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

  private findMiddle(angle: number): void {
    const { ends } = this;
    const cos = ends[4 * angle] + ends[4 * angle + 2];
    const sin = ends[4 * angle + 1] + ends[4 * angle + 3];
    const scale = 1 / Math.sqrt(cos * cos + sin * sin);
    middles[2 * angle] = cos * scale;
    middles[2 * angle + 1] = sin * scale;
  }

  protected findFrame(): void {
    const { base, frame } = this;
    for (let angle = 0; angle < 3; angle++) this.findMiddle(angle);
    const cosA = middles[0];
    const sinA = middles[1];
    const cosB = middles[2];
    const sinB = middles[3];
    const cosC = middles[4];
    const sinC = middles[5];
    middleFrame[0] = cosC * cosB;
    middleFrame[1] = cosC * sinA * sinB + sinC * cosA;
    middleFrame[2] = sinC * sinA - cosC * cosA * sinB;
    middleFrame[3] = -sinC * cosB;
    middleFrame[4] = cosC * cosA - sinC * sinA * sinB;
    middleFrame[5] = cosC * sinA + sinC * cosA * sinB;
    middleFrame[6] = sinB;
    middleFrame[7] = -sinA * cosB;
    middleFrame[8] = cosA * cosB;
    for (let at = 0; at < 9; at += 3) {
      for (let k = 0; k < 3; k++) {
        frame[at + k] =
          middleFrame[at] * base[k] + middleFrame[at + 1] * base[3 + k] + middleFrame[at + 2] * base[6 + k];
      }
    }
  }
}
