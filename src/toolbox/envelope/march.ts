// The envelope of some segments that are not vertical, by Chan's grouping. It is traced from left to right under the
// envelopes of groups of m segments; if it has more than m pieces, the groups are merged into groups of m².
import { Random } from '../../core/random.js';
import { compare, type Abscissa } from './abscissa.js';
import { Envelope, envelopeOf, GAP, mergeEnvelopes, takeover } from './envelope.js';

export function traceEnvelope(ends: Float64Array, segments: Int32Array): Envelope {
  let size = 16;
  let groups = unite(ends, segments.length, size, (i) => envelopeOf(ends, segments[i]));
  while (groups.length > 1) {
    const envelope = march(ends, groups, size);
    if (envelope) return envelope;
    const smaller = groups;
    groups = unite(ends, smaller.length, size, (i) => smaller[i]);
    size *= size;
  }
  return groups[0] ?? new Envelope();
}

/** Merges each run of `size` of `count` envelopes, by halves. */
function unite(ends: Float64Array, count: number, size: number, partAt: (i: number) => Envelope): Envelope[] {
  const united = (start: number, end: number): Envelope => {
    const middle = (start + end) >> 1;
    return end - start === 1 ? partAt(start) : mergeEnvelopes(ends, united(start, middle), united(middle, end));
  };
  return Array.from({ length: Math.ceil(count / size) }, (_, i) => united(i * size, Math.min(count, (i + 1) * size)));
}

/**
 * Shoots a ray along the lowest segment to where another takes over, again and again; null past `limit` pieces.
 * The x-axis is cut into slabs, and a ray stops at the end of its slab. Within one, each group has a constant number
 * of pieces on average, so a ray costs as much as there are groups, with no structure to search.
 */
function march(ends: Float64Array, groups: Envelope[], limit: number): Envelope | null {
  const envelope = new Envelope();
  /** For each group, its piece just after `from`. */
  const places = new Int32Array(groups.length);
  let from: Abscissa = -Infinity;
  for (const slabEnd of slabEndsOf(groups)) {
    while (compare(from, slabEnd) < 0) {
      let lowest = GAP;
      let to = slabEnd;
      for (let g = 0; g < groups.length; g++) {
        const group = groups[g];
        while (compare(group.endOf(places[g]), from) <= 0) places[g]++;
        const owner = group.owners[places[g]];
        if (takeover(ends, lowest, owner, from, from) === null) continue;
        lowest = owner;
        to = compare(group.endOf(places[g]), slabEnd) < 0 ? group.endOf(places[g]) : slabEnd;
      }
      envelope.extend(from, lowest);
      if (envelope.owners.length > limit) return null;
      for (let g = 0; g < groups.length; g++) to = shoot(ends, lowest, groups[g], places[g], from, to);
      from = to;
    }
  }
  return envelope;
}

/** Where a group first takes over from `holder`, looking from one of its pieces on; `to` if that is not before. */
function shoot(
  ends: Float64Array,
  holder: number,
  group: Envelope,
  piece: number,
  from: Abscissa,
  to: Abscissa,
): Abscissa {
  for (; ; piece++) {
    const end = group.endOf(piece);
    const isLast = compare(end, to) >= 0;
    const hit = takeover(ends, holder, group.owners[piece], from, isLast ? to : end);
    if (hit !== null || isLast) return hit ?? to;
    from = end;
  }
}

/** A random sample of the groups' breakpoints, as many as one group has on average, in order; and then infinity. */
function slabEndsOf(groups: Envelope[]): Abscissa[] {
  const random = new Random();
  const slabEnds: Abscissa[] = [Infinity];
  for (const { starts } of groups) {
    for (const start of starts) if (random.below(groups.length) === 0) slabEnds.push(start);
  }
  return slabEnds.sort(compare);
}
