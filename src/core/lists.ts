// Many lists of integers in two flat arrays.
import { lookUp, withRoom } from './arrays.js';

/** Lists of integers, end to end: list i is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export const listCount = ({ starts }: Lists): number => starts.length - 1;
export const listSize = ({ starts }: Lists, i: number): number => starts[i + 1] - starts[i];
export const listAt = ({ starts, items }: Lists, i: number): Int32Array => items.subarray(starts[i], starts[i + 1]);

/** A copy of a list. For a short one that is far quicker to make than a view. */
export function arrayAt({ starts, items }: Lists, list: number): number[] {
  const array: number[] = [];
  for (let at = starts[list]; at < starts[list + 1]; at++) array.push(items[at]);
  return array;
}

/** For each key below `keyCount`, the ascending positions at which `keys` holds it. */
export function positionsByKey(keys: Int32Array, keyCount: number): Lists {
  const starts = new Int32Array(keyCount + 1);
  const items = new Int32Array(keys.length);
  sortByKey(keys, starts, items);
  return { starts, items };
}

/** Fills the two arrays of `positionsByKey`. `starts` has a zero for each key, and one more. */
export function sortByKey(keys: Int32Array, starts: Int32Array, items: Int32Array): void {
  countKeys(keys, starts);
  accumulate(starts);
  placePositions(keys, starts, items);
}

function countKeys(keys: Int32Array, counts: Int32Array): void {
  for (let at = 0; at < keys.length; at++) counts[keys[at]]++;
}

/** Turns counts into running sums. */
export function accumulate(counts: Int32Array): void {
  for (let key = 1; key < counts.length; key++) counts[key] += counts[key - 1];
}

function placePositions(keys: Int32Array, ends: Int32Array, items: Int32Array): void {
  for (let at = keys.length - 1; at >= 0; at--) items[--ends[keys[at]]] = at;
}

/** The lists that `listOf` gives for 0 to count − 1, end to end. */
export function joinLists(count: number, listOf: (i: number) => ArrayLike<number>): Lists {
  const starts = new Int32Array(count + 1);
  let items: Int32Array = new Int32Array(4 * count);
  for (let i = 0; i < count; i++) {
    const list = listOf(i);
    starts[i + 1] = starts[i] + list.length;
    items = withRoom(items, starts[i + 1]);
    for (let k = 0; k < list.length; k++) items[starts[i] + k] = list[k];
  }
  return { starts, items: items.slice(0, starts[count]) };
}

/** A copy of some lists with each item replaced by its entry in a table. */
export function lookedUp({ starts, items }: Lists, table: Int32Array | Uint32Array): Lists {
  const entries = new Int32Array(items.length);
  for (let at = 0; at < items.length; at++) entries[at] = table[items[at]];
  return { starts, items: entries };
}

/** For each item below `itemCount`, the ascending lists that hold it. */
export function transposeLists({ starts, items }: Lists, itemCount: number): Lists {
  const owners = new Int32Array(items.length);
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let at = starts[list]; at < starts[list + 1]; at++) owners[at] = list;
  }
  const positions = positionsByKey(items, itemCount);
  lookUp(positions.items, owners);
  return positions;
}

/** Whether the ascending items from `start` up to `end` hold one. */
export function holdsBetween(items: ArrayLike<number>, start: number, end: number, item: number): boolean {
  let low = start;
  for (let high = end; low < high;) {
    const middle = (low + high) >>> 1;
    if (items[middle] < item) low = middle + 1;
    else high = middle;
  }
  return low < end && items[low] === item;
}

/** Whether an ascending list holds an item. */
export function listHolds({ starts, items }: Lists, list: number, item: number): boolean {
  return holdsBetween(items, starts[list], starts[list + 1], item);
}

/** Whether every item of one ascending list is in another. */
export function isSubset(few: ArrayLike<number>, many: ArrayLike<number>): boolean {
  for (let i = 0, at = 0; i < few.length; i++) {
    while (at < many.length && many[at] < few[i]) at++;
    if (at === many.length || many[at] !== few[i]) return false;
  }
  return true;
}
