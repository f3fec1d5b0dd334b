// One triangle's plane in double-double arithmetic, for the tests that its rounded plane leaves open. Nearly flat faces
// have many of those, and still need good heights to choose their furthest points.
import { differenceError, productError, sumError } from './double-double.js';
import { ROUNDOFF, UNDERFLOW } from './float.js';
import { IntegerPlane, integerNormal, signedHeight } from './integer-plane.js';
import { orient3dAt } from './orient3d.js';

/**
 * In units of u² times the permanent: a normal's tail is at most 4u of its permanent and has six roundings and a
 * dropped product (25); the height's tail is at most 8u and has twelve roundings (96) and a dropped product (4).
 */
const HEIGHT_ERROR = 128 * ROUNDOFF * ROUNDOFF;

// Where each part starts in `parts`. The corners take nine numbers, and the others three each.
const CORNERS = 0;
const NORMAL = 9;
const TAIL = 12;
const PERMANENT = 15;

export class DoubleDoublePlane {
  private readonly parts = new Float64Array(18);
  private wholeCorners = false;
  private hasNormal = false;

  load(coordinates: Float64Array, a: number, b: number, c: number): void {
    const { parts } = this;
    for (let k = 0; k < 3; k++) {
      parts[CORNERS + k] = coordinates[3 * a + k];
      parts[CORNERS + 3 + k] = coordinates[3 * b + k];
      parts[CORNERS + 6 + k] = coordinates[3 * c + k];
    }
    this.hasNormal = false;
  }

  /** About (b − a) × (c − a) · (point − a), with the exact sign. */
  height(point: Float64Array, at: number): number {
    const { parts } = this;
    if (!this.hasNormal) this.fitNormal();
    // The sum stays in locals, since a `DoubleDoubleSum` here slows the hull of a rotated cube's surface by a sixth.
    let high = 0;
    let low = 0;
    let permanent = 0;
    let reach = 1;
    let whole = this.wholeCorners;
    for (let k = 0; k < 3; k++) {
      const normal = parts[NORMAL + k];
      const difference = point[at + k] - parts[k];
      low += sumError(high, normal * difference) + productError(normal, difference);
      high += normal * difference;
      low += parts[TAIL + k] * difference + normal * differenceError(point[at + k], parts[k]);
      permanent += parts[PERMANENT + k] * Math.abs(difference);
      reach += Math.abs(difference);
      whole &&= Number.isInteger(point[at + k]);
    }
    const height = high + low;
    if (Math.abs(height) > HEIGHT_ERROR * permanent + UNDERFLOW * reach && Number.isFinite(height)) return height;
    // Whole numbers that stay below 2⁵³ were never rounded.
    if (whole && permanent < 2 ** 53) return high;
    return this.exactHeight(point, at);
  }

  private fitNormal(): void {
    const { parts } = this;
    for (let k = 0; k < 3; k++) {
      const i = (k + 1) % 3;
      const j = (k + 2) % 3;
      const ui = parts[3 + i] - parts[i];
      const uj = parts[3 + j] - parts[j];
      const vi = parts[6 + i] - parts[i];
      const vj = parts[6 + j] - parts[j];
      const left = ui * vj;
      const right = uj * vi;
      const leftTail = ui * differenceError(parts[6 + j], parts[j]) + vj * differenceError(parts[3 + i], parts[i]);
      const rightTail = uj * differenceError(parts[6 + i], parts[i]) + vi * differenceError(parts[3 + j], parts[j]);
      const roundings = productError(ui, vj) - productError(uj, vi) + differenceError(left, right);
      parts[NORMAL + k] = left - right;
      parts[TAIL + k] = roundings + (leftTail - rightTail);
      parts[PERMANENT + k] = Math.abs(left) + Math.abs(right);
    }
    let whole = true;
    for (let at = CORNERS; whole && at < NORMAL; at++) whole = Number.isInteger(parts[at]);
    this.wholeCorners = whole;
    this.hasNormal = true;
  }

  private exactHeight(point: Float64Array, at: number): number {
    const p = this.parts;
    const sign = orient3dAt(p, CORNERS, CORNERS + 3, CORNERS + 6, point, at);
    if (sign <= 0) return sign;
    const corners = p.subarray(CORNERS, NORMAL);
    const distance = new IntegerPlane(integerNormal(corners, 3), corners).height(point, at);
    const size = Math.abs(p[NORMAL]) + Math.abs(p[NORMAL + 1]) + Math.abs(p[NORMAL + 2]);
    return signedHeight(1, size > 0 && size < Infinity ? distance * size : distance);
  }
}
