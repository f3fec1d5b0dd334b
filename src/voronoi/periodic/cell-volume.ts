// The volume of a cut cell, as the sum of pyramids over a fan of triangles on each face.
import { ROUNDOFF, timesPowerOfTwo } from '../../../predicates/float.js';
import { determinant } from '../../../predicates/integer-matrix.js';
import { bitLength, toDouble } from '../../../predicates/integers.js';
import { VOLUME_ERROR } from '../../halfspace/fan-volume.js';
import { nextAtCorner, type CellCorners } from './cell-corners.js';
import { work } from './workspace.js';

/** Below this, products of three lengths could underflow. */
const LEAST_BOX = 2 ** -800;

/** The greater of two numbers that are not negative, but for three roundings, with no branch. */
const atLeast = (a: number, b: number): number => (a + b + Math.abs(a - b)) / 2;

export class CellVolume {
  constructor(private readonly corners: CellCorners) {}

  /** The corners must be refined. Most cells lie around their site, and need no other apex. */
  find(faceCount: number): number {
    const { frame } = this.corners.planes;
    const quick = frame.dimension === 3 ? this.about(work.offsets, faceCount) : NaN;
    const volume = Number.isNaN(quick) ? this.about(this.centre(), faceCount) : quick;
    return Number.isNaN(volume) ? this.exactly() : timesPowerOfTwo(volume, frame.dimension * frame.unit);
  }

  /** With the origin of some places as the apex. NaN if that is not proven accurate. */
  // prettier-ignore
  private about(places: Float64Array, faceCount: number): number {
    const { links, faces, entryOf } = work;
    const { end } = this.corners;
    let sum = 0;
    let permanent = 0;
    for (let face = 0; face < faceCount; face++) {
      const start = entryOf[faces[face]];
      const x = places[start & ~3], y = places[(start & ~3) | 1], z = places[(start & ~3) | 2];
      let entry = nextAtCorner(links[nextAtCorner(start)]);
      for (let next = nextAtCorner(links[nextAtCorner(entry)]); next !== start; entry = next, next = nextAtCorner(links[nextAtCorner(next)])) {
        const from = entry & ~3, to = next & ~3;
        const term =
          x * (places[from | 1] * places[to | 2] - places[from | 2] * places[to | 1]) +
          y * (places[from | 2] * places[to] - places[from] * places[to | 2]) +
          z * (places[from] * places[to | 1] - places[from | 1] * places[to]);
        sum += term;
        permanent += Math.abs(term);
      }
    }
    let mostX = 0, mostY = 0, mostZ = 0, shift = 0;
    for (let corner = 0; corner < end; corner += 4) {
      mostX = atLeast(mostX, Math.abs(places[corner]));
      mostY = atLeast(mostY, Math.abs(places[corner | 1]));
      mostZ = atLeast(mostZ, Math.abs(places[corner | 2]));
      shift = atLeast(shift, places[corner | 3]);
    }
    // There are fewer than two terms for each corner. A term is six products, each at most `box`, with five roundings,
    // one for each factor, and the corners' shifts. The sum adds a rounding for each term.
    const { dimension } = this.corners.planes.frame;
    const box = mostX * mostY * mostZ;
    const drift = shift / mostX + (dimension > 1 ? shift / mostY : 0) + (dimension > 2 ? shift / mostZ : 0);
    const error = (end / 2) * (6 * box * (9 * ROUNDOFF + 2 * drift) + ROUNDOFF * permanent);
    return box > LEAST_BOX && error < VOLUME_ERROR * sum ? sum / 6 : NaN;
  }

  /** The corners about their mean. On an axis that the sites lack, the cell gets a side of 1. */
  private centre(): Float64Array {
    const { planesAt, offsets, centred } = work;
    const { end, planes } = this.corners;
    const { dimension } = planes.frame;
    for (let axis = 0; axis < dimension; axis++) {
      let sum = 0;
      for (let at = axis; at < end; at += 4) sum += offsets[at];
      for (let at = axis; at < end; at += 4) centred[at] = offsets[at] - (4 * sum) / end;
    }
    for (let at = 0; at < end; at += 4) {
      const size = Math.abs(offsets[at]) + Math.abs(offsets[at | 1]) + Math.abs(offsets[at | 2]);
      centred[at | 3] = offsets[at | 3] + ROUNDOFF * size;
      for (let axis = dimension, top = 2 * axis + 1; axis < 3; axis++, top += 2) {
        centred[at + axis] = planesAt[at] === top || planesAt[at | 1] === top || planesAt[at | 2] === top ? 0.5 : -0.5;
      }
    }
    return centred;
  }

  /** With a corner as the apex no pyramid is negative, so each can be rounded by itself. */
  private exactly(): number {
    const { entryOf, planesAt, links } = work;
    const { corners } = this;
    const { end, planes } = corners;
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
