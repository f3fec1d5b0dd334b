// The volume of a cut cell, as the sum of pyramids over a fan of triangles on each face.
import { ROUNDOFF, timesPowerOfTwo } from '../../../predicates/float.js';
import { determinant } from '../../../predicates/integer-matrix.js';
import { bitLength, toDouble } from '../../../predicates/integers.js';
import { withRoom } from '../../core/arrays.js';
import { VOLUME_ERROR } from '../../halfspace/fan-volume.js';
import type { CellCorners } from './cell-corners.js';

/** Below this, products of three lengths could underflow. */
const LEAST_BOX = 2 ** -800;

export class CellVolume {
  /** The corners about the middle of their box. */
  private centred = new Float64Array(256);
  private readonly halves = new Float64Array(3);

  constructor(private readonly corners: CellCorners) {}

  /** `offsets` are the refined places, and `entryOf` has for each face where some corner lists its plane. */
  of(offsets: Float64Array, entryOf: Int32Array): number {
    const { planesAt, links, end, planes } = this.corners;
    const drift = this.centre(offsets);
    const { centred, halves } = this;
    let sum = 0;
    let permanent = 0;
    for (let corner = 0; corner < end; corner += 4) {
      const x = centred[corner];
      const y = centred[corner | 1];
      const z = centred[corner | 2];
      for (let at = corner, plane = planesAt[corner | 2]; at < corner + 3; plane = planesAt[at++]) {
        const next = links[at] & ~3;
        const first = entryOf[plane] & ~3;
        const term =
          centred[first] * (y * centred[next | 2] - z * centred[next | 1]) +
          centred[first | 1] * (z * centred[next] - x * centred[next | 2]) +
          centred[first | 2] * (x * centred[next | 1] - y * centred[next]);
        sum += term;
        permanent += Math.abs(term);
      }
    }
    // A term is six products, each at most `box`, with five roundings and the drift of the corners. The sum adds one each.
    const box = halves[0] * halves[1] * halves[2];
    const error = 0.75 * end * (6 * box * (6 * ROUNDOFF + drift) + ROUNDOFF * permanent);
    const isAccurate = box > LEAST_BOX && error < VOLUME_ERROR * sum;
    return isAccurate ? timesPowerOfTwo(sum / 6, planes.frame.dimension * planes.frame.unit) : this.exactly(entryOf);
  }

  /** Gives the sum of each axis's error over its half side. An axis that the sites lack gets a side of 1. */
  private centre(offsets: Float64Array): number {
    const { planesAt, end, planes } = this.corners;
    const centred = (this.centred = withRoom(this.centred, end));
    let error = 0;
    for (let at = 3; at < end; at += 4) error = Math.max(error, offsets[at]);
    let drift = 0;
    for (let axis = 0; axis < planes.frame.dimension; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = axis; at < end; at += 4) {
        if (offsets[at] < low) low = offsets[at];
        if (offsets[at] > high) high = offsets[at];
      }
      const middle = (low + high) / 2;
      const half = (high - low) / 2;
      for (let at = axis; at < end; at += 4) centred[at] = offsets[at] - middle;
      this.halves[axis] = half;
      drift += (error + ROUNDOFF * (Math.abs(middle) + 2 * half)) / half;
    }
    for (let axis = planes.frame.dimension; axis < 3; axis++) {
      const top = 2 * axis + 1;
      this.halves[axis] = 0.5;
      for (let at = 0; at < end; at += 4) {
        centred[at + axis] = planesAt[at] === top || planesAt[at | 1] === top || planesAt[at | 2] === top ? 0.5 : -0.5;
      }
    }
    return drift;
  }

  /** With a corner as the apex no pyramid is negative, so each can be rounded by itself. */
  private exactly(entryOf: Int32Array): number {
    const { corners } = this;
    const { planesAt, links, end, planes } = corners;
    const apex = corners.exact(0);
    const edgeTo = (point: bigint[]): bigint[] => [0, 1, 2].map((k) => point[k] * apex[3] - apex[k] * point[3]);
    const edges = Array.from({ length: end / 4 }, (_, i) => edgeTo(corners.exact(4 * i)));
    const cube = 6n * apex[3] * apex[3] * apex[3];
    const terms: [bigint, bigint][] = [];
    for (let at = 0; at < end; at++) {
      if ((at & 3) === 3) continue;
      const triangle = [entryOf[planesAt[(at & ~3) + (((at & 3) + 2) % 3)]] & ~3, at & ~3, links[at] & ~3];
      if (triangle[0] === triangle[1] || triangle[0] === triangle[2]) continue;
      const size = determinant(triangle.map((corner) => edges[corner >> 2]));
      if (size > 0n) terms.push([size, triangle.reduce((product, corner) => product * corners.exact(corner)[3], cube)]);
    }
    const largest = terms.reduce(
      (most, [size, divisor]) => Math.max(most, bitLength(size) - bitLength(divisor)),
      -Infinity,
    );
    const sum = terms.reduce((total, [size, divisor]) => total + toDouble(size, divisor, -largest), 0);
    return timesPowerOfTwo(sum, largest + planes.frame.dimension * planes.frame.whole.exponent);
  }
}
