// Refuses segments that cross or overlap so often that the result would not fit in memory, and does so early.
import { HullError } from '../../../predicates/error.js';
import type { Constrained } from '../constrained.js';

const MOST_CROSSINGS = 5_000_000;
/** Beyond one for each segment. Overlapping segments each have a piece on every edge that they share. */
const MOST_PIECES = 20_000_000;
/** The first forecast is made at this many pieces, and another each time that they have doubled. */
const FIRST_FORECAST = 1 << 12;
/**
 * The sample is large enough to find this many crossings in a shape at the limit, if that takes no more than the second
 * number.
 */
const SAMPLE_HITS = 2000;
const MOST_SAMPLES = 1 << 21;

export class SizeGuard {
  private readonly segmentCount: number;
  private nextCheck: number;
  private crossingPairs: number | undefined;

  constructor(
    private readonly triangulation: Constrained,
    private readonly ends: Int32Array,
  ) {
    this.segmentCount = ends.length / 2;
    this.nextCheck = this.segmentCount + FIRST_FORECAST;
  }

  /** `share` is that of the segments which have been inserted, in random order. */
  check(share: number): void {
    const { chains, vertices } = this.triangulation;
    const added = vertices.count - vertices.inputCount;
    if (added > MOST_CROSSINGS) throw tooMany(`cross more than ${MOST_CROSSINGS} times`);
    if (chains.pieceCount < this.nextCheck) return;
    const pieces = chains.pieceCount - this.segmentCount;
    if (pieces >= MOST_PIECES) throw tooMany(`cut each other into more than ${MOST_PIECES} pieces`);
    this.nextCheck = this.segmentCount + Math.min(2 * pieces, MOST_PIECES);
    // The crossings so far overrate the whole if a few segments have most of them, and the pairs do if many meet in a point.
    if (added <= MOST_CROSSINGS * share * share) return;
    const pairs = (this.crossingPairs ??= this.leastCrossingPairs());
    if (pairs > MOST_CROSSINGS)
      throw tooMany(`cross some ${Number(pairs.toPrecision(2))} times, and the limit is ${MOST_CROSSINGS}`);
  }

  /** The number of pairs that cross, from a sample whose count is lowered by four standard deviations. */
  private leastCrossingPairs(): number {
    const { ends, segmentCount } = this;
    const { vertices, random } = this.triangulation;
    const straddles = (i: number, j: number): boolean =>
      vertices.turn(ends[i], ends[i + 1], ends[j]) * vertices.turn(ends[i], ends[i + 1], ends[j + 1]) < 0;
    const pairCount = (segmentCount * segmentCount) / 2;
    const samples = Math.min(MOST_SAMPLES, Math.ceil((SAMPLE_HITS * pairCount) / MOST_CROSSINGS));
    let hits = 0;
    for (let pair = 0; pair < samples; pair++) {
      const i = 2 * random.below(segmentCount);
      const j = 2 * random.below(segmentCount);
      if (straddles(i, j) && straddles(j, i)) hits++;
    }
    return ((hits - 4 * Math.sqrt(hits)) / samples) * pairCount;
  }
}

const tooMany = (what: string): HullError =>
  new HullError('LIMIT', `The segments ${what}. Triangulate the shape in parts, or simplify it.`);
