// `lowerEnvelope`, which adds the vertical segments to the envelope of the others and rounds the pieces' ends.
import { toDouble, toIntegers } from '../../../predicates/integers.js';
import { range } from '../../core/arrays.js';
import { compare, exactOf, type Abscissa } from './abscissa.js';
import { GAP, sideOf, type Envelope } from './envelope.js';
import { traceEnvelope } from './march.js';
import { readSegments, type Segments } from './read-segments.js';

/** A part of one segment with nothing under it. */
export interface EnvelopePiece {
  /** The segment's index; where several overlap, the lowest. */
  readonly segment: number;
  /** The left end as x, y. It is rounded unless it is an end of the segment. */
  readonly from: [number, number];
  /** The right end. It equals `from` where a vertical segment or a point is lower than all else at its x. */
  readonly to: [number, number];
}

/**
 * The parts of 2-d segments that are seen from below, left to right: at each x, the segment with the least y. The
 * pieces and their order are decided exactly.
 *
 * @example
 * ```js
 * import { lowerEnvelope } from 'hullwright';
 *
 * const [left, right] = lowerEnvelope([[[0, 0], [4, 4]], [[0, 4], [4, 0]]]);
 * console.log(left.segment, left.to, right.segment); // 0 [ 2, 2 ] 1
 * ```
 */
export function lowerEnvelope(segments: Segments): EnvelopePiece[] {
  const ends = readSegments(segments);
  const all = range(ends.length / 4);
  const isVertical = (segment: number): boolean => ends[4 * segment] === ends[4 * segment + 2];
  const sloping = all.filter((segment) => !isVertical(segment));
  const envelope = traceEnvelope(ends, sloping);
  const verticals = verticalsUnder(envelope, ends, all.filter(isVertical));

  const pieces: EnvelopePiece[] = [];
  let reached = -Infinity;
  const pointAt = (segment: number, place: Abscissa): [number, number] => {
    // Rounding must not turn the order back.
    reached = Math.max(reached, rounded(place));
    return [reached, heightAt(ends, segment, place)];
  };
  const emit = (segment: number, from: Abscissa, to: Abscissa): void => {
    if (segment !== GAP) pieces.push({ segment, from: pointAt(segment, from), to: pointAt(segment, to) });
  };
  let next = 0;
  envelope.owners.forEach((owner, piece) => {
    let from = envelope.starts[piece];
    const to = envelope.endOf(piece);
    for (; next < verticals.length && compare(ends[4 * verticals[next]], to) < 0; next++) {
      const x = ends[4 * verticals[next]];
      if (compare(from, x) < 0) emit(owner, from, x);
      emit(verticals[next], x, x);
      from = x;
    }
    emit(owner, from, to);
  });
  return pieces;
}

/** Left to right, those vertical segments whose lower end is under the envelope, and lowest at its x. */
function verticalsUnder({ starts, owners }: Envelope, ends: Float64Array, verticals: Int32Array): number[] {
  const lowestAt = new Map<number, number>();
  for (const segment of verticals) {
    const x = ends[4 * segment];
    const y = ends[4 * segment + 1];
    const rival = lowestAt.get(x);
    if (rival !== undefined && ends[4 * rival + 1] <= y) continue;
    let piece = 0;
    for (let beyond = starts.length; beyond - piece > 1;) {
      const middle = (piece + beyond) >> 1;
      if (compare(starts[middle], x) <= 0) piece = middle;
      else beyond = middle;
    }
    const isUnder = (owner: number): boolean => owner === GAP || sideOf(ends, owner, x, y) < 0;
    const isWithinPiece = compare(starts[piece], x) < 0;
    if (isUnder(owners[piece]) && (isWithinPiece || isUnder(owners[piece - 1]))) lowestAt.set(x, segment);
  }
  return [...lowestAt.values()].sort((a, b) => ends[4 * a] - ends[4 * b]);
}

function rounded(place: Abscissa): number {
  if (typeof place === 'number') return place;
  const { x, weight, exponent } = place.exact;
  return toDouble(x, weight, exponent) + 0;
}

/** The y of a segment at a place within it, rounded once. */
function heightAt(ends: Float64Array, segment: number, place: Abscissa): number {
  const at = 4 * segment;
  if (place === ends[at]) return ends[at + 1];
  if (place === ends[at + 2]) return ends[at + 3];
  const { x, weight, exponent } = exactOf(place);
  const own = toIntegers(ends.subarray(at, at + 4));
  const shared = Math.min(exponent, own.exponent);
  const [ax, ay, bx, by] = own.integers.map((value) => value << BigInt(own.exponent - shared));
  const cut = x << BigInt(exponent - shared);
  return toDouble(ay * (bx * weight - cut) + by * (cut - ax * weight), (bx - ax) * weight, shared) + 0;
}
