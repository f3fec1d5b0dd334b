// The set of all p − q, for p in one posed hull and q in another, in floating point and scaled into the unit ball.
//
// If it reaches to the level h along a unit vector, then that vector has the two hulls a gap of −h apart. The signed
// distance is the greatest such gap.
import { DoubleDoubleSum } from '../../../predicates/double-double.js';
import { exponentAbove, powerOfTwo, ROUNDOFF } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
import { Cloud } from '../../points/cloud.js';
import { Collider } from './collider.js';
import { TRANSLATION, type Motion } from './pose.js';

/**
 * The search ends when its two bounds on the distance are this share of `reach` apart. It is also the bound on the
 * error of either, in units of u·reach: the offset is off by less than 40, a point by 10 more, its level by 6 more, and
 * the choice of the highest vertices by 21 for their ties and 10 for their directions.
 */
const TOLERANCE = 128 * ROUNDOFF;

/** How many points there is room for at first. */
export const USUAL_POINTS = 256;

export class PosedDifference {
  private readonly placeholder = new Collider(new Cloud(new Float64Array(3), 3), null);
  a = this.placeholder;
  b = this.placeholder;
  readonly motionA: Motion = new Float64Array(12);
  readonly motionB: Motion = new Float64Array(12);
  /** The power of two that turns a true length into one of this set. */
  scale = 0.5;
  /** In the lengths of this set. */
  tolerance = 0.5;
  /** From the second hull's centre to the first's. */
  readonly offset = new Float64Array(3);

  /** The unit vector that `extend` looks along, and the level that it last found. */
  readonly normal = new Float64Array(3);
  level = 0.5;

  /** The points found so far: three coordinates for each, and the vertex of each hull that makes it. */
  count = 0;
  points: Float64Array = new Float64Array(3 * USUAL_POINTS);
  ends: Int32Array = new Int32Array(2 * USUAL_POINTS);

  private readonly direction = new Float64Array(3);
  private readonly turned = new Float64Array(3);
  private readonly sum = new DoubleDoubleSum();

  /** Lets go of the two hulls, so that a set that is kept does not keep them. */
  release(): void {
    this.a = this.b = this.placeholder;
  }

  /** Starts on two hulls, once their motions are read. False if their sizes are beyond the range of this stage. */
  start(a: Collider, b: Collider): boolean {
    const { offset, motionA: m, motionB: n, sum } = this;
    const { centre: p, half: halfA } = a;
    const { centre: q, half: halfB } = b;
    this.a = a;
    this.b = b;
    this.count = 0;
    const size = halfA[0] + halfA[1] + halfA[2] + halfB[0] + halfB[1] + halfB[2];
    let remoteness = 0;
    for (let k = 0; k < 3; k++) remoteness += Math.abs(p[k]) + Math.abs(q[k]);
    let reach = size;
    for (let k = 0; k < 3; k++) {
      if (remoteness <= 4 * size) {
        const turnedA = m[k] * p[0] + m[3 + k] * p[1] + m[6 + k] * p[2];
        const turnedB = n[k] * q[0] + n[3 + k] * q[1] + n[6 + k] * q[2];
        offset[k] = m[TRANSLATION + k] - n[TRANSLATION + k] + (turnedA - turnedB);
      } else {
        // The terms are far larger than their sum can be.
        sum.reset(m[TRANSLATION + k], 0);
        sum.add(-n[TRANSLATION + k], 0);
        for (let j = 0; j < 3; j++) {
          sum.addProduct(m[3 * j + k], p[j], 0);
          sum.addProduct(n[3 * j + k], -q[j], 0);
        }
        offset[k] = sum.rounded;
      }
      reach += Math.abs(offset[k]);
    }
    // The last test keeps the error of the long sum, which is of the order u²·remoteness, below u·reach.
    if (!(reach > 2 ** -1010 && reach < 2 ** 1010 && remoteness < 2 ** 46 * reach)) return false;
    const scale = powerOfTwo(-exponentAbove(reach));
    for (let k = 0; k < 3; k++) offset[k] *= scale;
    this.scale = scale;
    this.tolerance = TOLERANCE * (reach * scale);
    return true;
  }

  /** Adds the point that is highest along `normal`, and gives its number. */
  // prettier-ignore
  extend(): number {
    const { normal, offset } = this;
    const point = this.count++;
    if (3 * point === this.points.length) this.grow();
    const { points, ends, turned } = this;
    ends[2 * point] = this.turnHighest(this.a, this.motionA, 1);
    const ax = turned[0], ay = turned[1], az = turned[2];
    ends[2 * point + 1] = this.turnHighest(this.b, this.motionB, -1);
    const x = ax - turned[0] + offset[0];
    const y = ay - turned[1] + offset[1];
    const z = az - turned[2] + offset[2];
    points[3 * point] = x; points[3 * point + 1] = y; points[3 * point + 2] = z;
    this.level = x * normal[0] + y * normal[1] + z * normal[2];
    return point;
  }

  /** Gives a hull's highest vertex along `sign · normal`, and puts its turned and scaled place in `turned`. */
  // prettier-ignore
  private turnHighest(collider: Collider, m: Motion, sign: number): number {
    const { normal, direction, turned, scale } = this;
    const xx = m[0], xy = m[3], xz = m[6];
    const yx = m[1], yy = m[4], yz = m[7];
    const zx = m[2], zy = m[5], zz = m[8];
    const factor = sign * scale;
    const nx = normal[0] * factor, ny = normal[1] * factor, nz = normal[2] * factor;
    direction[0] = xx * nx + yx * ny + zx * nz;
    direction[1] = xy * nx + yy * ny + zy * nz;
    direction[2] = xz * nx + yz * ny + zz * nz;
    const vertex = collider.highest(direction);
    const { local } = collider;
    const x = local[3 * vertex] * scale, y = local[3 * vertex + 1] * scale, z = local[3 * vertex + 2] * scale;
    turned[0] = xx * x + xy * y + xz * z;
    turned[1] = yx * x + yy * y + yz * z;
    turned[2] = zx * x + zy * y + zz * z;
    return vertex;
  }

  /** Sets `normal` to the direction of a vector. */
  lookAlong(x: number, y: number, z: number): void {
    const length = Math.sqrt(x * x + y * y + z * z);
    this.normal[0] = x / length;
    this.normal[1] = y / length;
    this.normal[2] = z / length;
  }

  private grow(): void {
    this.points = withRoom(this.points, 3 * this.count);
    this.ends = withRoom(this.ends, 2 * this.count);
  }
}
