// The certified side tests of the dual hull, which say whether a row cuts off a vertex or a ray.
import { Elimination } from '../../predicates/elimination.js';
import { ROUNDOFF, signOf, UNDERFLOW } from '../../predicates/float.js';
import { cofactors, dot, negated } from '../../predicates/integer-matrix.js';
import { signedHeight } from '../../predicates/integer-plane.js';
import { withRoom } from '../core/arrays.js';
import type { SimplexCorners } from '../planes/plane-table.js';
import { doubleDoubleHeight, doubleDoubleRay, type DoubleDoubleRay } from './double-double-rays.js';
import { soleEntry, type Rows } from './rows.js';

/** The exact rays that are kept have at most this many entries between them. */
const KEPT_ENTRIES = 2 ** 21;

/** The exact ray y on `width − 1` rows, whose indices start at `indices[at]`: y · v has the sign of det[v; rows]. */
export function exactRay(rows: Rows, indices: ArrayLike<number>, at: number): bigint[] {
  const matrix: bigint[][] = [];
  for (let i = at; i < at + rows.width - 1; i++) matrix.push(rows.exact(indices[i]).integers);
  if (rows.width !== 4) return rayOf(matrix);
  // Three rows are quicker expanded than eliminated, which divides.
  const [a, b, c] = matrix;
  const minor = (i: number, j: number): bigint => b[i] * c[j] - b[j] * c[i];
  const [m01, m02, m03, m12, m13, m23] = [minor(0, 1), minor(0, 2), minor(0, 3), minor(1, 2), minor(1, 3), minor(2, 3)];
  return [
    a[1] * m23 - a[2] * m13 + a[3] * m12,
    a[2] * m03 - a[0] * m23 - a[3] * m02,
    a[0] * m13 - a[1] * m03 + a[3] * m01,
    a[1] * m02 - a[0] * m12 - a[2] * m01,
  ];
}

/** A row with one entry, such as x ≥ 0, is expanded first. That spares its share of the work and of the digits. */
function rayOf(matrix: bigint[][]): bigint[] {
  const row = matrix.findIndex((entries) => soleEntry(entries) >= 0);
  if (row < 0 || matrix.length < 3) return cofactors(matrix.map((entries) => entries.slice()));
  const column = soleEntry(matrix[row]);
  const minor = rayOf(matrix.toSpliced(row, 1).map((entries) => entries.toSpliced(column, 1)));
  // The row is the one after `row` in the determinant, whose first row is v.
  const keepsSign = ((row + 1 + column) % 2 === 0) === matrix[row][column] > 0n;
  return (keepsSign ? minor : negated(minor)).toSpliced(column, 0, 0n);
}

/** For each simplex of `width − 1` rows, the ray on which they are all tight, with a bound on each entry's error. */
export class RayTable {
  /** The filter leaves open every height up to this. It covers underflow, and may be raised to learn of near ties. */
  leastHeight = UNDERFLOW;
  /** Called with each height that the filter left open. */
  onOpenHeight: ((height: number) => void) | undefined;
  /** For each simplex, the ray's entries and then their bounds, which also cover the rounding of a dot product. */
  private rays: Float64Array;
  private exactRays = new Map<number, bigint[]>();
  private doubleDoubleRays = new Map<number, DoubleDoubleRay>();
  private elimination: Elimination | undefined;

  constructor(
    private readonly rows: Rows,
    private readonly simplices: SimplexCorners,
    room: number,
  ) {
    this.rays = new Float64Array(2 * room * rows.width);
  }

  fit(simplex: number): void {
    const { width } = this.rows;
    const at = this.clear(simplex);
    if (width === 3) this.fitTwoRows(2 * simplex, at);
    else if (width === 4) this.fitThreeRows(3 * simplex, at);
    else this.fitByElimination((width - 1) * simplex, at);
  }

  /** Gives a simplex the ray of another, on which its rows are known to be tight. */
  share(simplex: number, other: number): void {
    const stride = 2 * this.rows.width;
    const at = this.clear(simplex);
    this.rays.copyWithin(at, other * stride, (other + 1) * stride);
    const exact = this.exactRays.get(other);
    if (exact) this.exactRays.set(simplex, exact);
  }

  /** About row · ray, in the simplex's own unit: positive if the row cuts the ray off. The sign is exact. */
  height(simplex: number, row: number, rows = this.rows): number {
    const { head, width } = rows;
    const { rays } = this;
    const at = 2 * width * simplex;
    let height = 0;
    let error = this.leastHeight;
    for (let k = 0; k < width; k++) {
      const entry = head[row * width + k];
      height += entry * rays[at + k];
      error += Math.abs(entry) * rays[at + width + k];
    }
    if (Math.abs(height) > error) return height;
    const settled = this.settle(simplex, row, rows, height);
    this.onOpenHeight?.(settled);
    return settled;
  }

  private settle(simplex: number, row: number, rows: Rows, estimate: number): number {
    const suitsDoubleDouble = rows.width > 4 && rows.tail === null && !this.exactRays.has(simplex);
    const ray = suitsDoubleDouble ? this.doubleDouble(simplex) : null;
    const height = ray ? doubleDoubleHeight(rows, row, ray) : 0;
    if (height !== 0) return height;
    const sign = signOf(dot(rows.exact(row).integers, this.exact(simplex)));
    return sign === 0 ? 0 : signedHeight(sign, estimate);
  }

  private doubleDouble(simplex: number): DoubleDoubleRay | null {
    const { width } = this.rows;
    const known = this.doubleDoubleRays.get(simplex);
    if (known) return known;
    if (this.doubleDoubleRays.size * width * width > KEPT_ENTRIES) this.doubleDoubleRays = new Map();
    const ray = doubleDoubleRay(this.rows, this.simplices.corners, simplex * (width - 1));
    if (ray) this.doubleDoubleRays.set(simplex, ray);
    return ray;
  }

  private exact(simplex: number): bigint[] {
    const { width } = this.rows;
    const known = this.exactRays.get(simplex);
    if (known) return known;
    if (this.exactRays.size * width * width > KEPT_ENTRIES) this.exactRays = new Map();
    const ray = exactRay(this.rows, this.simplices.corners, simplex * (width - 1));
    this.exactRays.set(simplex, ray);
    return ray;
  }

  /** Makes room for a simplex's ray, and gives its position. */
  private clear(simplex: number): number {
    const stride = 2 * this.rows.width;
    this.rays = withRoom(this.rays, (simplex + 1) * stride);
    if (this.exactRays.size > 0) this.exactRays.delete(simplex);
    if (this.doubleDoubleRays.size > 0) this.doubleDoubleRays.delete(simplex);
    return simplex * stride;
  }

  /** A term of a height has three rounded factors, two products, a difference and two sums. */
  private fitTwoRows(first: number, at: number): void {
    const { head } = this.rows;
    const a = 3 * this.simplices.corners[first];
    const b = 3 * this.simplices.corners[first + 1];
    for (let k = 0; k < 3; k++) {
      const left = head[a + ((k + 1) % 3)] * head[b + ((k + 2) % 3)];
      const right = head[a + ((k + 2) % 3)] * head[b + ((k + 1) % 3)];
      this.rays[at + k] = left - right;
      this.rays[at + 3 + k] = 9 * ROUNDOFF * (Math.abs(left) + Math.abs(right));
    }
  }

  /** A term of a height has four rounded factors, three products, a difference and five sums. */
  private fitThreeRows(first: number, at: number): void {
    const { head } = this.rows;
    const { corners } = this.simplices;
    const a = 4 * corners[first];
    const b = 4 * corners[first + 1];
    const c = 4 * corners[first + 2];
    for (let k = 0; k < 4; k++) {
      // The columns of the minor.
      const p = k < 1 ? 1 : 0;
      const q = k < 2 ? 2 : 1;
      const r = k < 3 ? 3 : 2;
      const qr = head[b + q] * head[c + r];
      const rq = head[b + r] * head[c + q];
      const rp = head[b + r] * head[c + p];
      const pr = head[b + p] * head[c + r];
      const pq = head[b + p] * head[c + q];
      const qp = head[b + q] * head[c + p];
      const minor = head[a + p] * (qr - rq) + head[a + q] * (rp - pr) + head[a + r] * (pq - qp);
      const permanent =
        Math.abs(head[a + p]) * (Math.abs(qr) + Math.abs(rq)) +
        Math.abs(head[a + q]) * (Math.abs(rp) + Math.abs(pr)) +
        Math.abs(head[a + r]) * (Math.abs(pq) + Math.abs(qp));
      this.rays[at + k] = k % 2 === 0 ? minor : -minor;
      this.rays[at + 4 + k] = 14 * ROUNDOFF * permanent;
    }
  }

  private fitByElimination(first: number, at: number): void {
    const { head, width } = this.rows;
    const elimination = (this.elimination ??= new Elimination(width - 1, width));
    for (let i = 0; i < width - 1; i++) {
      const from = this.simplices.corners[first + i] * width;
      for (let k = 0; k < width; k++) elimination.matrix[i * width + k] = head[from + k];
    }
    // Without a ray, no height passes the filter.
    if (!elimination.factor(1)) {
      this.rays.fill(0, at, at + 2 * width);
      return;
    }
    const size = elimination.nullVector(this.rays, at);
    for (let k = 0; k < width; k++) this.rays[at + k] /= size;
    this.rays.fill(3 * elimination.errorBound + (width + 4) * ROUNDOFF, at + width, at + 2 * width);
  }
}
