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
  extend(): number {
    const { normal, direction, offset, scale, a, b, motionA: m, motionB: n } = this;
    const point = this.count++;
    if (3 * point === this.points.length) this.grow();
    const { points, ends } = this;
    const x = normal[0] * scale;
    const y = normal[1] * scale;
    const z = normal[2] * scale;

    direction[0] = m[0] * x + m[1] * y + m[2] * z;
    direction[1] = m[3] * x + m[4] * y + m[5] * z;
    direction[2] = m[6] * x + m[7] * y + m[8] * z;
    const inA = a.highest(direction);
    direction[0] = -(n[0] * x + n[1] * y + n[2] * z);
    direction[1] = -(n[3] * x + n[4] * y + n[5] * z);
    direction[2] = -(n[6] * x + n[7] * y + n[8] * z);
    const inB = b.highest(direction);
    ends[2 * point] = inA;
    ends[2 * point + 1] = inB;

    const ax = a.local[3 * inA] * scale;
    const ay = a.local[3 * inA + 1] * scale;
    const az = a.local[3 * inA + 2] * scale;
    const bx = b.local[3 * inB] * scale;
    const by = b.local[3 * inB + 1] * scale;
    const bz = b.local[3 * inB + 2] * scale;
    let level = 0;
    for (let k = 0; k < 3; k++) {
      const turnedA = m[k] * ax + m[3 + k] * ay + m[6 + k] * az;
      const turnedB = n[k] * bx + n[3 + k] * by + n[6 + k] * bz;
      const coordinate = turnedA - turnedB + offset[k];
      points[3 * point + k] = coordinate;
      level += coordinate * normal[k];
    }
    this.level = level;
    return point;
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
