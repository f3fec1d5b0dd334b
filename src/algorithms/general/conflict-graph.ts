// The conflict graph of randomised insertion: which points see which facets.
import { HullError } from '../../../predicates/error.js';
import { withRoom } from '../../core/arrays.js';

const NONE = -1;
/** With its spare room and one copy, a pool of this many takes 2 GB. */
const MAX_CONFLICTS = 2 ** 27;

/**
 * Points are named by their turns in the order of insertion. A facet lasts until the first point
 * that sees it, so a point's own list need hold only the facets of which it is the first.
 */
export class ConflictGraph {
  /** The facets' lists of ascending turns, among those of facets that are gone. */
  private pool: Int32Array = new Int32Array(0);
  private poolEnd = 0;
  private conflictCount = 0;
  private starts: Int32Array = new Int32Array(0);
  private lengths: Int32Array = new Int32Array(0);
  /** For each turn, a facet that its point sees, or NONE. The others follow in `nextSeen`. */
  private readonly firstSeen: Int32Array;
  private nextSeen: Int32Array = new Int32Array(0);

  constructor(turnCount: number) {
    this.firstSeen = new Int32Array(turnCount).fill(NONE);
  }

  /** Gives a new facet the ascending turns of the points that see it. */
  add(facet: number, turns: number[]): void {
    this.starts = withRoom(this.starts, facet + 1);
    this.lengths = withRoom(this.lengths, facet + 1);
    this.nextSeen = withRoom(this.nextSeen, facet + 1);
    if (turns.length === 0) return;
    this.conflictCount += turns.length;
    if (this.poolEnd + turns.length > this.pool.length) this.compact();
    this.starts[facet] = this.poolEnd;
    this.lengths[facet] = turns.length;
    for (const turn of turns) this.pool[this.poolEnd++] = turn;
    this.nextSeen[facet] = this.firstSeen[turns[0]];
    this.firstSeen[turns[0]] = facet;
  }

  remove(facet: number): void {
    this.conflictCount -= this.lengths[facet];
    this.lengths[facet] = 0;
  }

  /** The facets that a point sees when its turn has come. */
  facetsSeenAt(turn: number): number[] {
    const facets: number[] = [];
    for (let facet = this.firstSeen[turn]; facet !== NONE; facet = this.nextSeen[facet]) facets.push(facet);
    return facets;
  }

  /** The ascending turns of the points that see either of two facets, and that pass a test. */
  select(first: number, second: number, passes: (turn: number) => boolean): number[] {
    const { pool, starts, lengths } = this;
    const selected: number[] = [];
    let i = starts[first];
    let j = starts[second];
    const firstEnd = i + lengths[first];
    const secondEnd = j + lengths[second];
    while (i < firstEnd || j < secondEnd) {
      const turn = j === secondEnd || (i < firstEnd && pool[i] < pool[j]) ? pool[i] : pool[j];
      if (i < firstEnd && pool[i] === turn) i++;
      if (j < secondEnd && pool[j] === turn) j++;
      if (passes(turn)) selected.push(turn);
    }
    return selected;
  }

  /** Moves the live lists to a new pool, with enough room to spare that the move is paid for. */
  private compact(): void {
    const { pool, starts, lengths, conflictCount } = this;
    if (conflictCount > MAX_CONFLICTS) {
      throw new HullError(
        'LIMIT',
        `The conflict graph grew past ${MAX_CONFLICTS} pairs of a point and a facet. Use convexHull, or fewer points.`,
      );
    }
    this.pool = new Int32Array(2 * conflictCount + lengths.length);
    this.poolEnd = 0;
    for (let facet = 0; facet < lengths.length; facet++) {
      const start = starts[facet];
      starts[facet] = this.poolEnd;
      for (let at = start; at < start + lengths[facet]; at++) this.pool[this.poolEnd++] = pool[at];
    }
  }
}
