// Lower envelopes as lists of pieces, and the merging of two into one.
import { orient2d } from '../../../predicates/orient2d.js';
import { compare, Crossing, type Abscissa } from './abscissa.js';

export const GAP = -1;

/** The lower envelope of segments that are not vertical, over the whole x-axis. Neighbouring pieces differ in owner. */
export class Envelope {
  /** Strictly ascending. */
  readonly starts: Abscissa[] = [-Infinity];
  /** For each piece its segment, or GAP, as the first and the last have. */
  readonly owners: number[] = [GAP];

  endOf(piece: number): Abscissa {
    return piece + 1 < this.starts.length ? this.starts[piece + 1] : Infinity;
  }

  /** From `start` on, `owner` is lowest. */
  extend(start: Abscissa, owner: number): void {
    if (owner === this.owners[this.owners.length - 1]) return;
    this.starts.push(start);
    this.owners.push(owner);
  }
}

/** Positive, zero or negative as a point is above, on or below the line of a segment. */
export function sideOf(ends: Float64Array, segment: number, x: number, y: number): number {
  const at = 4 * segment;
  return orient2d(ends[at], ends[at + 1], ends[at + 2], ends[at + 3], x, y);
}

/**
 * The first place just after which `rival` is lower than `holder`: `from`, a crossing before `to`, or null. Each is a
 * segment that spans that interval, or GAP. Where two overlap, the lower index is lower.
 */
export function takeover(
  ends: Float64Array,
  holder: number,
  rival: number,
  from: Abscissa,
  to: Abscissa,
): Abscissa | null {
  if (rival === GAP || rival === holder) return null;
  if (holder === GAP) return from;
  const h = 4 * holder;
  const r = 4 * rival;
  // Whether the holder is above the rival at either end of the interval that they share.
  const atLeft =
    ends[h] >= ends[r] ? sideOf(ends, rival, ends[h], ends[h + 1]) : -sideOf(ends, holder, ends[r], ends[r + 1]);
  const atRight =
    ends[h + 2] <= ends[r + 2]
      ? sideOf(ends, rival, ends[h + 2], ends[h + 3])
      : -sideOf(ends, holder, ends[r + 2], ends[r + 3]);
  if (atLeft * atRight >= 0) {
    const isRivalLower = (atLeft + atRight || holder - rival) > 0;
    return isRivalLower ? from : null;
  }
  const crossing = new Crossing(ends, holder, rival);
  const isAhead = compare(from, crossing) < 0;
  if (atLeft > 0) return isAhead ? from : null;
  if (!isAhead) return from;
  return compare(crossing, to) < 0 ? crossing : null;
}

/** The envelope of one segment. */
export function envelopeOf(ends: Float64Array, segment: number): Envelope {
  const envelope = new Envelope();
  envelope.extend(ends[4 * segment], segment);
  envelope.extend(ends[4 * segment + 2], GAP);
  return envelope;
}

/** The envelope of two envelopes, in one sweep. */
export function mergeEnvelopes(ends: Float64Array, a: Envelope, b: Envelope): Envelope {
  const merged = new Envelope();
  for (let i = 0, j = 0, from: Abscissa = -Infinity; from !== Infinity;) {
    const order = compare(a.endOf(i), b.endOf(j));
    const to: Abscissa = order <= 0 ? a.endOf(i) : b.endOf(j);
    let lower = a.owners[i];
    let upper = b.owners[j];
    let change = takeover(ends, lower, upper, from, to);
    if (change === from) {
      lower = upper;
      upper = a.owners[i];
      change = takeover(ends, lower, upper, from, to);
    }
    merged.extend(from, lower);
    if (change !== null) merged.extend(change, upper);
    if (order <= 0) i++;
    if (order >= 0) j++;
    from = to;
  }
  return merged;
}
