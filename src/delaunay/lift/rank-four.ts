// The filters of rank 4, on sites by index. Written out, a whole determinant costs less than fitting a plane.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { exactSide, turnWith } from './exact.js';
import { MOST_SITES, type Lift } from './lift.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const SITES = MOST_SITES;
const UNIT_ERROR = ROUNDOFF;
const TINY = UNDERFLOW;

/**
 * `turnWith` behind a filter. The permanent is at most the product of the edges' 1-norms. A term has 13 roundings: four
 * differences, two for each of its minors, their product and at most four sums. An underflowed product is multiplied
 * by at most one minor.
 */
// prettier-ignore
export function turnWith4d(lift: Lift, corners: Int32Array, at: number, replaced: number, site: number): Sign {
  const { projection } = lift;
  const { abs } = Math;
  // Every rotation of five corners is even, so the site can come first.
  const a = 4 * (corners[at + ((replaced + 1) % 5)] & SITES);
  const b = 4 * (corners[at + ((replaced + 2) % 5)] & SITES);
  const c = 4 * (corners[at + ((replaced + 3) % 5)] & SITES);
  const d = 4 * (corners[at + ((replaced + 4) % 5)] & SITES);
  const origin = 4 * (site & SITES);
  const x = projection[origin], y = projection[origin + 1], z = projection[origin + 2], w = projection[origin + 3];
  const ax = projection[a] - x, ay = projection[a + 1] - y, az = projection[a + 2] - z, aw = projection[a + 3] - w;
  const bx = projection[b] - x, by = projection[b + 1] - y, bz = projection[b + 2] - z, bw = projection[b + 3] - w;
  const cx = projection[c] - x, cy = projection[c + 1] - y, cz = projection[c + 2] - z, cw = projection[c + 3] - w;
  const dx = projection[d] - x, dy = projection[d + 1] - y, dz = projection[d + 2] - z, dw = projection[d + 3] - w;
  const volume =
    ((ax * by - ay * bx) * (cz * dw - cw * dz) + (az * bw - aw * bz) * (cx * dy - cy * dx)) -
    ((ax * bz - az * bx) * (cy * dw - cw * dy) + (ay * bw - aw * by) * (cx * dz - cz * dx)) +
    ((ax * bw - aw * bx) * (cy * dz - cz * dy) + (ay * bz - az * by) * (cx * dw - cw * dx));
  const abSize = (abs(ax) + abs(ay) + abs(az) + abs(aw)) * (abs(bx) + abs(by) + abs(bz) + abs(bw));
  const cdSize = (abs(cx) + abs(cy) + abs(cz) + abs(cw)) * (abs(dx) + abs(dy) + abs(dz) + abs(dw));
  const permanent = abSize * cdSize;
  if (abs(volume) > 14 * UNIT_ERROR * permanent + TINY * (1 + abSize + cdSize)) return (2 * +(volume > 0) - 1) as Sign;
  const square = lift.unit * lift.unit;
  return permanent < 2 ** 52 * square * square ? signOf(volume) : turnWith(lift, corners, at, replaced, site);
}

/**
 * `exactSide` behind a filter. The bound is derived as in `side2d`. A minor's permanent is at
 * most the product of four edges' 1-norms, each at most twice the length, and so at most spread². A term has the
 * roundings of its rise, 12 in its minor and four more. An underflowed product is multiplied by at most a rise and two
 * differences, or by a minor.
 */
// prettier-ignore
export function side4d(lift: Lift, corners: Int32Array, at: number, site: number): Sign {
  const { projection } = lift;
  const a = 4 * (corners[at] & SITES);
  const b = 4 * (corners[at + 1] & SITES);
  const c = 4 * (corners[at + 2] & SITES);
  const d = 4 * (corners[at + 3] & SITES);
  const e = 4 * (corners[at + 4] & SITES);
  const origin = 4 * (site & SITES);
  const x = projection[origin], y = projection[origin + 1], z = projection[origin + 2], w = projection[origin + 3];
  const ax = projection[a] - x, ay = projection[a + 1] - y, az = projection[a + 2] - z, aw = projection[a + 3] - w;
  const bx = projection[b] - x, by = projection[b + 1] - y, bz = projection[b + 2] - z, bw = projection[b + 3] - w;
  const cx = projection[c] - x, cy = projection[c + 1] - y, cz = projection[c + 2] - z, cw = projection[c + 3] - w;
  const dx = projection[d] - x, dy = projection[d + 1] - y, dz = projection[d + 2] - z, dw = projection[d + 3] - w;
  const ex = projection[e] - x, ey = projection[e + 1] - y, ez = projection[e + 2] - z, ew = projection[e + 3] - w;
  let aRise = ax * ax + ay * ay + az * az + aw * aw;
  let bRise = bx * bx + by * by + bz * bz + bw * bw;
  let cRise = cx * cx + cy * cy + cz * cz + cw * cw;
  let dRise = dx * dx + dy * dy + dz * dz + dw * dw;
  let eRise = ex * ex + ey * ey + ez * ez + ew * ew;
  const spread = aRise + bRise + cRise + dRise + eRise;
  let size = spread;
  if (lift.plain === false) {
    aRise = lift.rise(corners[at], site);
    size = lift.riseSize;
    bRise = lift.rise(corners[at + 1], site);
    size += lift.riseSize;
    cRise = lift.rise(corners[at + 2], site);
    size += lift.riseSize;
    dRise = lift.rise(corners[at + 3], site);
    size += lift.riseSize;
    eRise = lift.rise(corners[at + 4], site);
    size += lift.riseSize;
  }
  const ab = ax * by - bx * ay, ac = ax * cy - cx * ay, ad = ax * dy - dx * ay, ae = ax * ey - ex * ay;
  const bc = bx * cy - cx * by, bd = bx * dy - dx * by, be = bx * ey - ex * by;
  const cd = cx * dy - dx * cy, ce = cx * ey - ex * cy, de = dx * ey - ex * dy;
  const abc = az * bc - bz * ac + cz * ab, abd = az * bd - bz * ad + dz * ab, abe = az * be - bz * ae + ez * ab;
  const acd = az * cd - cz * ad + dz * ac, ace = az * ce - cz * ae + ez * ac, ade = az * de - dz * ae + ez * ad;
  const bcd = bz * cd - cz * bd + dz * bc, bce = bz * ce - cz * be + ez * bc, bde = bz * de - dz * be + ez * bd;
  const cde = cz * de - dz * ce + ez * cd;
  const aTerm = aRise * ((cw * bde - bw * cde) + (ew * bcd - dw * bce));
  const bTerm = bRise * ((cw * ade - aw * cde) + (ew * acd - dw * ace));
  const cTerm = cRise * ((bw * ade - aw * bde) + (ew * abd - dw * abe));
  const dTerm = dRise * ((bw * ace - aw * bce) + (ew * abc - cw * abe));
  const eTerm = eRise * ((bw * acd - aw * bcd) + (dw * abc - cw * abd));
  const below = lift.direction * ((aTerm - bTerm) + (cTerm - dTerm) + eTerm);
  const permanent = size * (spread * spread);
  const relative = (lift.dimension + 20) * UNIT_ERROR;
  const floor = TINY * (1 + size) * (1 + spread * spread);
  if (Math.abs(below) > relative * permanent + floor) return (2 * +(below > 0) - 1) as Sign;
  const cube = lift.unit * lift.unit * lift.unit;
  if (permanent < 2 ** 52 * cube * cube) return signOf(below);
  const isCertain = Math.abs(below) > relative * size * columnProduct(lift, corners, at, site) + floor;
  return isCertain ? signOf(below) : exactSide(lift, corners, at, site);
}

/**
 * The product of the 1-norms of the edges' columns, which also bounds each minor's permanent, and is far less where
 * some axes are thin. Like a minor it can underflow and then be multiplied by two more factors.
 */
function columnProduct({ projection }: Lift, corners: Int32Array, at: number, site: number): number {
  let product = 1;
  for (let k = 0; k < 4; k++) {
    let norm = 0;
    for (let i = 0; i < 5; i++) norm += Math.abs(projection[4 * corners[at + i] + k] - projection[4 * site + k]);
    product *= norm;
  }
  return product;
}
