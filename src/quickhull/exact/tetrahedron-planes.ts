// The certified planes of the tetrahedra that bound a 4-d hull. Each has one error bound for any point of the bounding
// box. planes/plane-table.ts explains the idea, and settles what these bounds leave open.
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
import { PlaneTable, type SimplexCorners } from '../../planes/plane-table.js';
import type { Cloud } from '../../points/cloud.js';

// A tetrahedron's row starts at twice the position of its first corner, with the four entries of its normal.
const OFFSET = 4;
const ERROR = 5;
/** 1 once the plane table has this tetrahedron, and 0 before. */
const IS_IN_TABLE = 6;
export const ERROR_AT = ERROR;

/**
 * A height is n · (p − c) − n · (a − c), for the box's centre c and corner 0 at a. Each term of an entry of n passes
 * through 8 roundings: three differences, two products and three sums. A dot product adds a difference, a product and
 * two sums, and the last difference makes 13. The permanent is at most that of each entry of n times its axis's width,
 * which is twice the furthest that the box reaches from c.
 */
const HEIGHT_ERROR = 14 * ROUNDOFF;

/** A tetrahedron is known by the position of its first corner. */
export class TetrahedronPlanes {
  rows: Float64Array = new Float64Array(0);
  /** The centre of the box, then its widths. */
  private readonly box = new Float64Array(8);
  private readonly underflow: number;
  private readonly coordinates: Float64Array;
  private readonly mesh: SimplexCorners;
  private readonly table: PlaneTable;

  constructor(cloud: Cloud, mesh: SimplexCorners, onExactSign?: () => void) {
    const { box } = this;
    cloud.min.forEach((low, axis) => {
      box[axis] = low / 2 + cloud.max[axis] / 2;
      box[4 + axis] = 2 * Math.max(box[axis] - low, cloud.max[axis] - box[axis]);
    });
    // A product that underflows is multiplied by at most two more differences.
    const size = 1 + box[4] + box[5] + box[6] + box[7];
    this.underflow = UNDERFLOW * size * size;
    this.coordinates = cloud.coordinates;
    this.mesh = mesh;
    this.table = new PlaneTable(cloud, mesh);
    this.table.onExactSign = onExactSign;
  }

  /** Fits the planes of the first `count` of these tetrahedra. */
  fit(tetrahedra: Int32Array, count: number): void {
    const { corners } = this.mesh;
    if (this.rows.length < 2 * corners.length) this.rows = withRoom(this.rows, 2 * corners.length);
    const { rows, box, underflow, coordinates: p } = this;
    const { abs } = Math;
    for (let i = 0; i < count; i++) {
      const tetrahedron = tetrahedra[i];
      const a = corners[tetrahedron] << 2;
      const b = corners[tetrahedron | 1] << 2;
      const c = corners[tetrahedron | 2] << 2;
      const d = corners[tetrahedron | 3] << 2;
      const a0 = p[a];
      const a1 = p[a | 1];
      const a2 = p[a | 2];
      const a3 = p[a | 3];
      const u0 = p[b] - a0;
      const u1 = p[b | 1] - a1;
      const u2 = p[b | 2] - a2;
      const u3 = p[b | 3] - a3;
      const v0 = p[c] - a0;
      const v1 = p[c | 1] - a1;
      const v2 = p[c | 2] - a2;
      const v3 = p[c | 3] - a3;
      const w0 = p[d] - a0;
      const w1 = p[d | 1] - a1;
      const w2 = p[d | 2] - a2;
      const w3 = p[d | 3] - a3;
      // The 2 × 2 minors of u and v, and their permanents.
      const m01 = u0 * v1 - u1 * v0;
      const p01 = abs(u0 * v1) + abs(u1 * v0);
      const m02 = u0 * v2 - u2 * v0;
      const p02 = abs(u0 * v2) + abs(u2 * v0);
      const m03 = u0 * v3 - u3 * v0;
      const p03 = abs(u0 * v3) + abs(u3 * v0);
      const m12 = u1 * v2 - u2 * v1;
      const p12 = abs(u1 * v2) + abs(u2 * v1);
      const m13 = u1 * v3 - u3 * v1;
      const p13 = abs(u1 * v3) + abs(u3 * v1);
      const m23 = u2 * v3 - u3 * v2;
      const p23 = abs(u2 * v3) + abs(u3 * v2);
      const n0 = w1 * m23 - w2 * m13 + w3 * m12;
      const n1 = w2 * m03 - w0 * m23 - w3 * m02;
      const n2 = w0 * m13 - w1 * m03 + w3 * m01;
      const n3 = w1 * m02 - w0 * m12 - w2 * m01;
      const permanent =
        (abs(w1) * p23 + abs(w2) * p13 + abs(w3) * p12) * box[4] +
        (abs(w2) * p03 + abs(w0) * p23 + abs(w3) * p02) * box[5] +
        (abs(w0) * p13 + abs(w1) * p03 + abs(w3) * p01) * box[6] +
        (abs(w1) * p02 + abs(w0) * p12 + abs(w2) * p01) * box[7];
      const row = tetrahedron << 1;
      rows[row] = n0;
      rows[row | 1] = n1;
      rows[row | 2] = n2;
      rows[row | 3] = n3;
      rows[row | OFFSET] = n0 * (a0 - box[0]) + n1 * (a1 - box[1]) + (n2 * (a2 - box[2]) + n3 * (a3 - box[3]));
      rows[row | ERROR] = HEIGHT_ERROR * permanent + underflow;
      rows[row | IS_IN_TABLE] = 0;
    }
  }

  /** A point's coordinate from the box's centre, which `roundedHeight` takes. */
  centred(point: number, axis: number): number {
    return this.coordinates[(point << 2) | axis] - this.box[axis];
  }

  /** A rounded height, in the tetrahedron's own unit. */
  height(tetrahedron: number, point: number): number {
    const x = this.centred(point, 0);
    const y = this.centred(point, 1);
    return roundedHeight(this.rows, tetrahedron << 1, x, y, this.centred(point, 2), this.centred(point, 3));
  }

  /**
   * A `height` below this proves a point more than `depth` under the plane. The error bound over an axis's width bounds
   * the error of the normal's entry for that axis.
   */
  heightAtDepth(tetrahedron: number, depth: number): number {
    const { rows, box } = this;
    const row = tetrahedron << 1;
    const error = rows[row | ERROR];
    let length = 0;
    for (let axis = 0; axis < 4; axis++) length += Math.abs(rows[row | axis]) + error / box[4 + axis];
    return -depth * length - error;
  }

  /** For a point that is within the error bound: about how far it is above, in another unit. The sign is exact. */
  settle(tetrahedron: number, point: number): number {
    this.enter(tetrahedron);
    return this.table.height(tetrahedron >> 2, this.coordinates, 4 * point);
  }

  /** Lets a tetrahedron use the exact plane of another, which `settle` has found to be its own too. */
  share(tetrahedron: number, other: number): void {
    this.enter(tetrahedron);
    this.table.share(tetrahedron >> 2, other >> 2);
  }

  private enter(tetrahedron: number): void {
    const flag = (tetrahedron << 1) | IS_IN_TABLE;
    if (this.rows[flag] === 1) return;
    this.rows[flag] = 1;
    this.table.reserve((tetrahedron >> 2) + 1);
    this.table.forget(tetrahedron >> 2);
  }
}

/** The height of a centred point above the plane whose row starts at `row`. */
export const roundedHeight = (rows: Float64Array, row: number, x: number, y: number, z: number, w: number): number =>
  rows[row] * x + rows[row | 1] * y + (rows[row | 2] * z + rows[row | 3] * w) - rows[row | OFFSET];
