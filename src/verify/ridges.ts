// Pairs the ridges of claimed simplices, and reports those that do not pair.
import { RidgeMatcher } from '../mesh/ridge-matcher.js';
import type { Faults } from './faults.js';

/** The points of the ridge opposite `corners[at]`. */
export function ridgeAt(corners: Int32Array, rank: number, at: number): number[] {
  const start = at - (at % rank);
  return Array.from(corners.subarray(start, start + rank)).filter((_, k) => start + k !== at);
}

/**
 * For each entry of `corners`, the entry across the ridge opposite it. Null, with faults, unless each ridge has exactly
 * two simplices. Simplices that disagree about their orientation are faults too. If `bounded`, a ridge may have one
 * simplex, and its partner is then −1.
 */
export function pairRidges(corners: Int32Array, rank: number, faults: Faults, bounded = false): Int32Array | null {
  const partners = new Int32Array(corners.length).fill(-1);
  const { first, turns } = new RidgeMatcher().match(corners, rank);
  let closed = true;
  const report = (kind: 'open' | 'orientation', at: number, what: string): void => {
    closed &&= kind !== 'open';
    if (faults.isFull(kind)) return;
    const ridge = ridgeAt(corners, rank, at);
    const simplex = Math.floor(at / rank);
    faults.add(kind, `The ridge on points ${ridge.join(', ')} of simplex ${simplex} ${what}.`, { ridge, simplex });
  };

  for (let at = 0; at < corners.length; at++) {
    const other = first[at];
    if (other === at) continue;
    partners[at] = other;
    if (partners[other] >= 0) {
      report('open', at, 'has more than two simplices');
    } else {
      partners[other] = at;
      if (turns[at] > 0) report('orientation', at, `runs the same way in simplex ${Math.floor(other / rank)}`);
    }
  }
  for (let at = 0; !bounded && at < partners.length; at++) {
    if (partners[at] < 0) report('open', at, 'has no second simplex');
  }
  return closed ? partners : null;
}
