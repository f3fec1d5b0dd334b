// A bound on two boxes' pairs that reads their points, and is off only by the product of their sizes. So it follows any
// smooth surface, however that is turned. For points a + u and b + v about the centres a and b,
//
//   |(a + u) − (b + v)|² = |a − b|² + u · (2(a − b) + u) + v · (2(b − a) + v) − 2 u · v.
//
// The last term is at most 2|u||v|, and far less for two curves at right angles, as a chord of one of them shows.
import { ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import type { Cloud } from '../../points/cloud.js';
import type { BoxNode } from './box-tree.js';
import type { LongestPair } from './longest-pair.js';

/** What the points of one box come to, as moves u from its centre. All is in the longest pair's scale. */
interface Moves {
  /** The most that a move adds to the squared distance from the other box's centre, with its round-off. */
  readonly gain: number;
  /** The greatest |u| and the greatest |u · chord|. */
  readonly radius: number;
  readonly along: number;
  /** With u split into t · chord and a rest: the greatest |t| and the greatest |rest|. */
  readonly share: number;
  readonly rest: number;
}

export class TangentBound {
  private readonly centres: Float64Array;
  private readonly chord: Float64Array;

  constructor(
    private readonly cloud: Cloud,
    private readonly order: Int32Array,
    private readonly longest: LongestPair,
  ) {
    this.centres = new Float64Array(2 * cloud.dimension);
    this.chord = new Float64Array(cloud.dimension);
  }

  /** True only if every pair from the two boxes is shorter than the longest. */
  fallShort(a: BoxNode, b: BoxNode): boolean {
    const { centres, chord, longest } = this;
    const { coordinates: c, dimension } = this.cloud;
    const chordFrom = b.extremes[b.axis] - b.axis;
    const chordTo = b.extremes[dimension + b.axis] - b.axis;
    for (let k = 0; k < dimension; k++) {
      centres[k] = c[a.extremes[k]] / 2 + c[a.extremes[dimension + k]] / 2;
      centres[dimension + k] = c[b.extremes[k]] / 2 + c[b.extremes[dimension + k]] / 2;
      chord[k] = (c[chordTo + k] - c[chordFrom + k]) * longest.scale;
    }
    const u = this.movesOf(a, 0, b.axis);
    const v = this.movesOf(b, dimension, b.axis);
    const product = u.radius * v.radius;
    // The share is about 1/2 and the chord at most twice the radius, so 2⁻⁴⁰ of the product is far above its round-off.
    const cross = Math.min(product, v.share * u.along + u.radius * v.rest) + 2 ** -40 * (1 + v.share) * product;
    return longest.excessOf(centres, 0, dimension) + u.gain + v.gain + 2 * cross + UNDERFLOW < 0;
  }

  private movesOf({ start, end }: BoxNode, own: number, axis: number): Moves {
    const { centres, chord, order } = this;
    const { coordinates, dimension } = this.cloud;
    const { scale } = this.longest;
    const other = dimension - own;
    let gain = -Infinity;
    let square = 0;
    let along = 0;
    let share = 0;
    let restSquare = 0;
    for (let i = start; i < end; i++) {
      const at = order[i] * dimension;
      const t = ((coordinates[at + axis] - centres[own + axis]) * scale) / chord[axis] || 0;
      let sum = 0;
      let permanent = 0;
      let moveSquares = 0;
      let restSquares = 0;
      let dot = 0;
      for (let k = 0; k < dimension; k++) {
        const move = (coordinates[at + k] - centres[own + k]) * scale;
        const span = 2 * ((centres[own + k] - centres[other + k]) * scale);
        const rest = move - t * chord[k];
        sum += move * (span + move);
        permanent += Math.abs(move) * (Math.abs(span) + Math.abs(move));
        moveSquares += move * move;
        restSquares += rest * rest;
        dot += move * chord[k];
      }
      // A term has four roundings, then those of this sum and of the caller's.
      gain = Math.max(gain, sum + (dimension + 12) * ROUNDOFF * permanent);
      square = Math.max(square, moveSquares);
      restSquare = Math.max(restSquare, restSquares);
      along = Math.max(along, Math.abs(dot));
      share = Math.max(share, Math.abs(t));
    }
    return { gain, radius: Math.sqrt(square + UNDERFLOW), along, share, rest: Math.sqrt(restSquare + UNDERFLOW) };
  }
}
