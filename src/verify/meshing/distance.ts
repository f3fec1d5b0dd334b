// Decides exactly whether a point in the plane is within a distance of a segment.
import { toIntegers } from '../../../predicates/integers.js';

/**
 * Whether a point is at most `distance` from the segment between a and b. The distance is 0, or about 2⁻⁴⁴ of the
 * largest coordinate and at least 2⁻¹⁰⁶⁶.
 */
export function isWithin(xy: Float64Array, point: number, a: number, b: number, distance: number): boolean {
  const x = xy[2 * point];
  const y = xy[2 * point + 1];
  const ax = xy[2 * a];
  const ay = xy[2 * a + 1];
  const bx = xy[2 * b];
  const by = xy[2 * b + 1];
  const outOfBox = Math.max(Math.min(ax, bx) - x, x - Math.max(ax, bx), Math.min(ay, by) - y, y - Math.max(ay, by));
  if (outOfBox > 2 * distance) return false;
  // However wrong the share is, it names a point of the segment. The step to that point is off by under 20u of the
  // largest coordinate, and half the distance is 256u of it.
  const share = Math.abs(bx - ax) > Math.abs(by - ay) ? (x - ax) / (bx - ax) : (y - ay) / (by - ay);
  const clamped = Math.min(Math.max(share, 0), 1);
  if (Math.abs(x - ax - clamped * (bx - ax)) + Math.abs(y - ay - clamped * (by - ay)) < distance / 2) return true;
  return isExactlyWithin([x, y, ax, ay, bx, by, distance]);
}

function isExactlyWithin(values: number[]): boolean {
  const [x, y, ax, ay, bx, by, distance] = toIntegers(values).integers;
  const along = (x - ax) * (bx - ax) + (y - ay) * (by - ay);
  const squaredLength = (bx - ax) ** 2n + (by - ay) ** 2n;
  if (along <= 0n) return (x - ax) ** 2n + (y - ay) ** 2n <= distance ** 2n;
  if (along >= squaredLength) return (x - bx) ** 2n + (y - by) ** 2n <= distance ** 2n;
  return ((x - ax) * (by - ay) - (y - ay) * (bx - ax)) ** 2n <= distance ** 2n * squaredLength;
}
