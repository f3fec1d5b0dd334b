// The filter for lifted simplices of any rank.
import { Elimination } from '../../../predicates/elimination.js';
import { exponentAbove, powerOfTwo, ROUNDOFF, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
import { shareBox } from './equal-coordinates.js';
import { exactSide, turnWith } from './exact.js';
import type { Lift } from './lift.js';

/** As the last corner of a simplex, the point infinitely far above the lifted sites. It closes their hull. */
export const INFINITE = -2;

const UNFITTED = 0;

/**
 * The certified planes of lifted simplices in any rank, each fitted on first need and kept in a numbered slot. A plane
 * is taken from its simplex's first corner and at its own scale, so the filter is as sharp for the smallest simplex as
 * for the largest. With INFINITE as a corner it is vertical, and "below" means beyond that facet of the sites' hull.
 */
export class LiftedPlanes {
  private readonly lift: Lift;
  private readonly elimination: Elimination;
  /** For each slot: `rank + 1` entries of the normal, the scale, and the error for each unit of reach, or UNFITTED. */
  private rows: Float64Array = new Float64Array(0);
  private readonly stride: number;

  constructor(lift: Lift) {
    this.lift = lift;
    this.elimination = new Elimination(lift.rank, lift.rank + 1);
    this.stride = lift.rank + 3;
  }

  /** To be called before a slot takes a new simplex. */
  open(slot: number): void {
    const end = (slot + 1) * this.stride;
    this.rows = withRoom(this.rows, end);
    this.rows[end - 1] = UNFITTED;
  }

  /** `exactSide` for the simplex of a slot, which is at `corners[at]`. */
  side(slot: number, corners: Int32Array, at: number, site: number): Sign {
    const { lift, rows } = this;
    const { projection, rank } = lift;
    const row = slot * this.stride;
    const vertical = corners[at + rank] === INFINITE;
    if (rows[row + rank + 2] === UNFITTED) {
      // Many simplices of a grid are only ever tested against their own box, and so need no plane.
      if (!vertical && lift.plain && shareBox(lift, corners, at, site)) return 0;
      this.fit(row, corners, at);
    }
    const origin = corners[at];
    const scale = rows[row + rank + 1];
    let below = 0;
    let reach = UNDERFLOW;
    for (let k = 0; k < rank; k++) {
      const difference = (projection[site * rank + k] - projection[origin * rank + k]) * scale;
      below += rows[row + k] * difference;
      reach += Math.abs(difference);
    }
    if (!vertical) {
      below += rows[row + rank] * lift.direction * lift.rise(site, origin) * scale * scale;
      reach += (lift.riseSize + UNDERFLOW) * scale * scale;
    }
    if (Math.abs(below) > rows[row + rank + 2] * reach && Math.abs(below) < Infinity) return below > 0 ? 1 : -1;
    return vertical ? turnWith(lift, corners, at, rank, site) : exactSide(lift, corners, at, site);
  }

  private fit(row: number, corners: Int32Array, at: number): void {
    const { lift, rows, elimination } = this;
    const { projection, rank, dimension } = lift;
    const { matrix } = elimination;
    const origin = corners[at];
    const edgeCount = corners[at + rank] === INFINITE ? rank - 1 : rank;
    let longest = 0;
    let cancellation = 1;
    for (let i = 0; i < edgeCount; i++) {
      const corner = corners[at + i + 1];
      for (let k = 0; k < rank; k++) {
        matrix[i * (rank + 1) + k] = projection[corner * rank + k] - projection[origin * rank + k];
        longest = Math.max(longest, Math.abs(matrix[i * (rank + 1) + k]));
      }
      const rise = edgeCount < rank ? 0 : lift.direction * lift.rise(corner, origin);
      matrix[i * (rank + 1) + rank] = rise;
      // Weights can cancel a squared length, which magnifies its roundings. A rise near underflow fails the filter.
      if (edgeCount === rank) cancellation = Math.max(cancellation, (lift.riseSize + UNDERFLOW) / Math.abs(rise));
    }
    const exponent = exponentAbove(longest);
    const scale = Math.abs(exponent) < 400 ? powerOfTwo(-exponent) : NaN;
    for (let start = 0; start < edgeCount * (rank + 1); start += rank + 1) {
      for (let k = 0; k < rank; k++) matrix[start + k] *= scale;
      matrix[start + rank] *= scale * scale;
    }
    if (edgeCount < rank) {
      // The edge to INFINITE points straight up.
      matrix.fill(0, edgeCount * (rank + 1));
      matrix[matrix.length - 1] = 1;
    }
    rows[row + rank + 1] = scale;
    rows[row + rank + 2] = Infinity;
    const isCertain = cancellation < 2 ** 20 && elimination.factor((dimension + 4) * cancellation);
    if (!isCertain) return;
    const size = elimination.nullVector(rows, row);
    // The null vector gives det[site; edges], and below is −det[edges; site].
    if (rank % 2 === 0) for (let k = 0; k <= rank; k++) rows[row + k] = -rows[row + k];
    // Each term has the normal's own error, the roundings of a rise, and those of the dot product.
    rows[row + rank + 2] = size * (3 * elimination.errorBound + (dimension + rank + 6) * ROUNDOFF);
  }
}
