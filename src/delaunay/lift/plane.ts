// The predicates of rank 2, on sites by index. Each has the meaning of its namesake in exact.ts.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { orient2d, ORIENT2D_ERROR } from '../../../predicates/orient2d.js';
import { exactSide } from './exact.js';
import { MOST_SITES, type Lift } from './lift.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const SITES = MOST_SITES;
const TURN_ERROR = ORIENT2D_ERROR;
const UNIT_ERROR = ROUNDOFF;
const TINY = UNDERFLOW;

/** The orientation of three sites. */
export function turn2d(lift: Lift, a: number, b: number, c: number): Sign {
  const { projection } = lift;
  a &= SITES;
  b &= SITES;
  c &= SITES;
  const x = projection[2 * c];
  const y = projection[2 * c + 1];
  const left = (projection[2 * a] - x) * (projection[2 * b + 1] - y);
  const right = (projection[2 * a + 1] - y) * (projection[2 * b] - x);
  const permanent = Math.abs(left) + Math.abs(right);
  if (Math.abs(left - right) > TURN_ERROR * permanent + TINY) return left > right ? 1 : -1;
  return permanent < 2 ** 52 * lift.unit * lift.unit
    ? signOf(left - right)
    : settleTurn(projection, 2 * a, 2 * b, 2 * c);
}

function settleTurn(projection: Float64Array, a: number, b: number, c: number): Sign {
  return orient2d(projection[a], projection[a + 1], projection[b], projection[b + 1], projection[c], projection[c + 1]);
}

export function turnWith2d(lift: Lift, corners: Int32Array, at: number, replaced: number, site: number): Sign {
  return turn2d(lift, corners[at + ((replaced + 1) % 3)], corners[at + ((replaced + 2) % 3)], site);
}

/**
 * A minor's permanent is at most `spread`, the sum of the squared edges, so the determinant's is at most `spread` times
 * `size`, the sum of the rises' permanents. A term has the roundings of its rise, four in its minor and three more. An
 * underflowed product is multiplied by a rise or a minor.
 */
export function side2d(lift: Lift, corners: Int32Array, at: number, site: number): Sign {
  const { projection } = lift;
  const a = corners[at] & SITES;
  const b = corners[at + 1] & SITES;
  const c = corners[at + 2] & SITES;
  const origin = 2 * (site & SITES);
  const x = projection[origin];
  const y = projection[origin + 1];
  const ax = projection[2 * a] - x;
  const ay = projection[2 * a + 1] - y;
  const bx = projection[2 * b] - x;
  const by = projection[2 * b + 1] - y;
  const cx = projection[2 * c] - x;
  const cy = projection[2 * c + 1] - y;
  let aRise = ax * ax + ay * ay;
  let bRise = bx * bx + by * by;
  let cRise = cx * cx + cy * cy;
  const spread = aRise + bRise + cRise;
  let size = spread;
  if (lift.plain === false) {
    aRise = lift.rise(a, site);
    size = lift.riseSize;
    bRise = lift.rise(b, site);
    size += lift.riseSize;
    cRise = lift.rise(c, site);
    size += lift.riseSize;
  }
  const below =
    lift.direction * (aRise * (bx * cy - cx * by) + bRise * (cx * ay - ax * cy) + cRise * (ax * by - bx * ay));
  const permanent = size * spread;
  const error = (lift.dimension + 11) * UNIT_ERROR * permanent + TINY * (1 + size);
  if (Math.abs(below) > error) return below > 0 ? 1 : -1;
  const square = lift.unit * lift.unit;
  return permanent < 2 ** 52 * square * square ? signOf(below) : exactSide(lift, corners, at, site);
}
