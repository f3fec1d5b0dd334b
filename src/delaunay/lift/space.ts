// The predicates of rank 3, on sites by index. Each has the meaning of its namesake in exact.ts.
import { ROUNDOFF, signOf, UNDERFLOW, type Sign } from '../../../predicates/float.js';
import { ORIENT3D_ERROR, orient3dAt } from '../../../predicates/orient3d.js';
import { exactSide } from './exact.js';
import { MOST_SITES, type Lift } from './lift.js';

/** A byte for each corner k: the other three, two bits each, in an order that makes (k, first, second, third) even. */
const FACES = 0b00011000_00110100_00110010_00111001;

/** Corner i of the face opposite corner k of a tetrahedron. Corner 3 is the last of each face that has it. */
export const faceCorner = (k: number, i: number): number => (FACES >> (8 * k + 2 * i)) & 3;

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const SITES = MOST_SITES;
const TURN_ERROR = ORIENT3D_ERROR;
const UNIT_ERROR = ROUNDOFF;
const TINY = UNDERFLOW;

/** The product of the edges' 1-norms bounds the permanent. An underflowed product is multiplied by one difference. */
export function turnWith3d(lift: Lift, corners: Int32Array, at: number, replaced: number, site: number): Sign {
  const { projection } = lift;
  const a = 3 * (corners[at | faceCorner(replaced, 0)] & SITES);
  const b = 3 * (corners[at | faceCorner(replaced, 1)] & SITES);
  const c = 3 * (corners[at | faceCorner(replaced, 2)] & SITES);
  const origin = 3 * (site & SITES);
  const x = projection[origin];
  const y = projection[origin + 1];
  const z = projection[origin + 2];
  const ax = projection[a] - x;
  const ay = projection[a + 1] - y;
  const az = projection[a + 2] - z;
  const bx = projection[b] - x;
  const by = projection[b + 1] - y;
  const bz = projection[b + 2] - z;
  const cx = projection[c] - x;
  const cy = projection[c + 1] - y;
  const cz = projection[c + 2] - z;
  const volume = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
  const reach = Math.abs(ax) + Math.abs(ay) + Math.abs(az);
  const permanent =
    reach * ((Math.abs(bx) + Math.abs(by) + Math.abs(bz)) * (Math.abs(cx) + Math.abs(cy) + Math.abs(cz)));
  // The sign is made without a branch, since the processor cannot predict it.
  if (Math.abs(volume) > TURN_ERROR * permanent + TINY * (1 + reach)) return (2 * +(volume > 0) - 1) as Sign;
  const { unit } = lift;
  return permanent < 2 ** 52 * unit * unit * unit
    ? signOf(volume)
    : orient3dAt(projection, origin, a, b, projection, c);
}

/**
 * The bound is derived as in `side2d`. A minor's permanent is at most the product of three edges' 1-norms, and so at most
 * spread^1.5. A term has the roundings of its rise, eight in its minor and three more.
 */
export function side3d(lift: Lift, corners: Int32Array, at: number, site: number): Sign {
  const { projection } = lift;
  const a = corners[at] & SITES;
  const b = corners[at | 1] & SITES;
  const c = corners[at | 2] & SITES;
  const d = corners[at | 3] & SITES;
  const origin = 3 * (site & SITES);
  const x = projection[origin];
  const y = projection[origin + 1];
  const z = projection[origin + 2];
  const ax = projection[3 * a] - x;
  const ay = projection[3 * a + 1] - y;
  const az = projection[3 * a + 2] - z;
  const bx = projection[3 * b] - x;
  const by = projection[3 * b + 1] - y;
  const bz = projection[3 * b + 2] - z;
  const cx = projection[3 * c] - x;
  const cy = projection[3 * c + 1] - y;
  const cz = projection[3 * c + 2] - z;
  const dx = projection[3 * d] - x;
  const dy = projection[3 * d + 1] - y;
  const dz = projection[3 * d + 2] - z;
  let aRise = ax * ax + ay * ay + az * az;
  let bRise = bx * bx + by * by + bz * bz;
  let cRise = cx * cx + cy * cy + cz * cz;
  let dRise = dx * dx + dy * dy + dz * dz;
  const spread = aRise + bRise + cRise + dRise;
  let size = spread;
  if (lift.plain === false) {
    aRise = lift.rise(a, site);
    size = lift.riseSize;
    bRise = lift.rise(b, site);
    size += lift.riseSize;
    cRise = lift.rise(c, site);
    size += lift.riseSize;
    dRise = lift.rise(d, site);
    size += lift.riseSize;
  }
  const ab = ax * by - bx * ay;
  const ac = ax * cy - cx * ay;
  const ad = ax * dy - dx * ay;
  const bc = bx * cy - cx * by;
  const bd = bx * dy - dx * by;
  const cd = cx * dy - dx * cy;
  // prettier-ignore
  const below = lift.direction * (
    (aRise * (bz * cd - cz * bd + dz * bc) - bRise * (az * cd - cz * ad + dz * ac)) +
    (cRise * (az * bd - bz * ad + dz * ab) - dRise * (az * bc - bz * ac + cz * ab)));
  const permanent = size * (spread * Math.sqrt(spread));
  const error = (lift.dimension + 15) * UNIT_ERROR * permanent + TINY * (1 + size);
  if (Math.abs(below) > error) return (2 * +(below > 0) - 1) as Sign;
  const { unit } = lift;
  return permanent < 2 ** 52 * unit * unit * unit * unit * unit ? signOf(below) : exactSide(lift, corners, at, site);
}
