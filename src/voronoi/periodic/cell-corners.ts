// The corners of one cell: the three planes of each, its place with an error bound, and its exact place on demand.
import { ROUNDOFF, signOf, type Sign } from '../../../predicates/float.js';
import { dot } from '../../../predicates/integer-matrix.js';
import { meetingOfPlanes } from '../../../predicates/integer-vectors.js';
import { toDouble } from '../../../predicates/integers.js';
import { type CellPlanes, DISTANCE, NORM, OFFSET } from './cell-planes.js';
import { PLANE_SIZE, work } from './workspace.js';

/**
 * Let κ be the product of three planes' n over their determinant. With the planes' own errors, a numerator of Cramer's
 * rule is within 23u·Σ B·n·n and the determinant within 15u·n·n·n. So, while κ < MOST_CONDITION, a coordinate of z is
 * within κ·(23u·Σ B / n + 17u·|z|). The bound also holds the 8u·|z| that a later product a · z is off by, over n.
 */
const PLACE_ERROR = 32 * ROUNDOFF;
const MOST_CONDITION = 2 ** 36;
/** No plane of a corner has an n below 2⁻⁴⁰, so this covers every underflow. */
const LEAST_ERROR = 2 ** -800;

/** The next of a corner's three entries. The digits in base 4 of the constant are the successors of 0, 1 and 2. */
export const nextAtCorner = (entry: number): number => (entry & ~3) | ((0b00_10_01 >> (2 * (entry & 3))) & 3);

export class CellCorners {
  /** Four times the number of corners. */
  end = 0;
  /** The exact places that have been made so far. */
  private readonly points: bigint[][] = [];

  constructor(readonly planes: CellPlanes) {}

  clear(): void {
    this.end = 0;
    if (this.points.length > 0) this.points.length = 0;
  }

  /** Makes a corner the point where three planes meet. */
  // prettier-ignore
  set(corner: number, first: number, second: number, third: number): void {
    const { places, planesAt, values } = work;
    planesAt[corner] = first;
    planesAt[corner | 1] = second;
    planesAt[corner | 2] = third;
    planesAt[corner | 3] = -1;
    const a = first * PLANE_SIZE, b = second * PLANE_SIZE, c = third * PLANE_SIZE;
    const ax = values[a], ay = values[a | 1], az = values[a | 2], aOffset = values[a | OFFSET];
    const bx = values[b], by = values[b | 1], bz = values[b | 2], bOffset = values[b | OFFSET];
    const cx = values[c], cy = values[c | 1], cz = values[c | 2], cOffset = values[c | OFFSET];
    const xa = by * cz - bz * cy, ya = bz * cx - bx * cz, za = bx * cy - by * cx;
    const scale = 1 / (ax * xa + ay * ya + az * za);
    const ux = cOffset * bx - bOffset * cx, uy = cOffset * by - bOffset * cy, uz = cOffset * bz - bOffset * cz;
    const x = scale * (aOffset * xa + ay * uz - az * uy);
    const y = scale * (aOffset * ya + az * ux - ax * uz);
    const z = scale * (aOffset * za + ax * uy - ay * ux);
    const condition = Math.abs(scale) * values[a | NORM] * values[b | NORM] * values[c | NORM];
    const distances = values[a | DISTANCE] + values[b | DISTANCE] + values[c | DISTANCE];
    places[corner] = x;
    places[corner | 1] = y;
    places[corner | 2] = z;
    places[corner | 3] = PLACE_ERROR * condition * (distances + Math.abs(x) + Math.abs(y) + Math.abs(z)) + LEAST_ERROR;
    if (!(condition < MOST_CONDITION)) this.roundExact(corner, places);
  }

  /** Fills the place of a corner that has gone with the last one. */
  remove(corner: number): void {
    const { places, planesAt, links } = work;
    this.end -= 4;
    const last = this.end;
    if (last === corner) return;
    for (let k = 0; k < 4; k++) {
      places[corner + k] = places[last + k];
      planesAt[corner + k] = planesAt[last + k];
    }
    for (let k = 0; k < 3; k++) {
      links[corner + k] = links[last + k];
      links[links[last + k]] = corner + k;
    }
  }

  /** Homogeneous coordinates in the unit of the whole sites. The last is positive. */
  exact(corner: number): bigint[] {
    const { planesAt } = work;
    const { planes, points } = this;
    if (planesAt[corner + 3] < 0) {
      const [a, b, c] = [0, 1, 2].map((k) => planes.exact(planesAt[corner + k]));
      planesAt[corner + 3] = points.push(meetingOfPlanes(a, b, c)) - 1;
    }
    return points[planesAt[corner + 3]];
  }

  /** Positive if a corner is beyond a plane. */
  exactSide(corner: number, plane: number): Sign {
    return signOf(dot(this.planes.exact(plane), this.exact(corner)));
  }

  /** Writes a corner's place and its error bound from the exact place. */
  roundExact(corner: number, places: Float64Array): void {
    const { dimension, unit, whole } = this.planes.frame;
    const point = this.exact(corner);
    places[corner + 3] = LEAST_ERROR;
    for (let axis = 0; axis < 3; axis++) {
      places[corner + axis] = axis < dimension ? toDouble(point[axis], point[3], whole.exponent - unit) : 0;
      places[corner + 3] += 10 * ROUNDOFF * Math.abs(places[corner + axis]);
    }
  }
}
