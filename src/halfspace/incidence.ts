// Builds and searches the lists that say which vertices and rays lie on which rows.
import { withRoom } from '../core/arrays.js';
import { joinLists, listCount, listHolds, listSize, type Lists } from '../core/lists.js';

/** Builds lists an item at a time. */
export class ListBuilder {
  private readonly starts = [0];
  private items: Int32Array = new Int32Array(16);
  length = 0;

  add(item: number): void {
    this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  /** Ends the current list. */
  close(): void {
    this.starts.push(this.length);
  }

  finish(): Lists {
    return { starts: new Int32Array(this.starts), items: this.items.subarray(0, this.length) };
  }
}

export const toLists = (lists: readonly ArrayLike<number>[]): Lists => joinLists(lists.length, (i) => lists[i]);

/**
 * For each row that passes through at least `least` generators of a face but not all, those generators. `counts` has a
 * zero for each row, before and after.
 */
export function groupByRow(
  face: number[],
  { starts, items }: Lists,
  least: number,
  counts: Int32Array,
): Map<number, number[]> {
  const met: number[] = [];
  for (const generator of face) {
    for (let at = starts[generator]; at < starts[generator + 1]; at++) {
      if (counts[items[at]]++ === 0) met.push(items[at]);
    }
  }
  const groups = new Map<number, number[]>();
  const parts: number[][] = [];
  for (const row of met) {
    // From here on the entry is the number of the row's part, counted from 1.
    counts[row] = counts[row] >= least && counts[row] < face.length ? parts.push([]) : 0;
    if (counts[row] > 0) groups.set(row, parts[counts[row] - 1]);
  }
  for (const generator of face) {
    for (let at = starts[generator]; at < starts[generator + 1]; at++) {
      if (counts[items[at]] > 0) parts[counts[items[at]] - 1].push(generator);
    }
  }
  for (const row of met) counts[row] = 0;
  return groups;
}

/**
 * The ascending lists that are not empty, have at most `most` items, and lie within no other such list; of equal ones,
 * the first. Given the vertices on each row, these are the facets. `holders` is the transpose.
 */
export function maximalLists(lists: Lists, holders: Lists, most = Infinity): number[] {
  const { starts, items } = lists;
  const maximal: number[] = [];
  for (let list = 0; list < listCount(lists); list++) {
    const size = listSize(lists, list);
    if (size === 0 || size > most) continue;
    const end = starts[list + 1];
    let rarest = items[starts[list]];
    for (let at = starts[list]; at < end; at++) {
      if (listSize(holders, items[at]) < listSize(holders, rarest)) rarest = items[at];
    }
    let covered = false;
    for (let i = holders.starts[rarest]; !covered && i < holders.starts[rarest + 1]; i++) {
      const other = holders.items[i];
      const otherSize = listSize(lists, other);
      if (otherSize > most || otherSize < size || (otherSize === size && other >= list)) continue;
      let at = starts[list];
      while (at < end && listHolds(lists, other, items[at])) at++;
      covered = at === end;
    }
    if (!covered) maximal.push(list);
  }
  return maximal;
}

/**
 * Extends `found` along edges to all that pass a test, but not on from a node with over `mostEdges` of them.
 * `seen` holds `stamp` for those that were looked at.
 */
export function flood(
  found: number[],
  { starts, items }: Lists,
  seen: Int32Array,
  stamp: number,
  passes: (node: number) => boolean,
  mostEdges = Infinity,
): number[] {
  for (const node of found) seen[node] = stamp;
  for (const node of found) {
    if (starts[node + 1] - starts[node] > mostEdges) continue;
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (seen[items[at]] === stamp) continue;
      seen[items[at]] = stamp;
      if (passes(items[at])) found.push(items[at]);
    }
  }
  return found;
}
