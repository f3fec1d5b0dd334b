// Sorting, merging and selection that make the same comparisons on every engine, so that their counts are the same too.

/** Negative if a comes first, zero if the two are equal. */
export type Order = (a: number, b: number) => number;

/** Merges two sorted lists of distinct points. Of two equal points the lower index is kept. */
export function mergeDistinct(first: number[], second: number[], order: Order): number[] {
  const merged: number[] = [];
  let i = 0;
  let j = 0;
  while (i < first.length && j < second.length) {
    const sign = order(first[i], second[j]);
    if (sign === 0) merged.push(Math.min(first[i], second[j]));
    else merged.push(sign < 0 ? first[i] : second[j]);
    if (sign <= 0) i++;
    if (sign >= 0) j++;
  }
  while (i < first.length) merged.push(first[i++]);
  while (j < second.length) merged.push(second[j++]);
  return merged;
}

/** Merge sort that drops repeats. */
export function sortDistinct(points: number[], order: Order): number[] {
  const sorted = (start: number, end: number): number[] => {
    if (end - start < 2) return points.slice(start, end);
    const middle = (start + end) >>> 1;
    return mergeDistinct(sorted(start, middle), sorted(middle, end), order);
  };
  return sorted(0, points.length);
}

/** The lower median, in linear time at worst: Blum, Floyd, Pratt, Rivest and Tarjan's median of medians. */
export function median(items: number[], order: Order): number {
  let rank = (items.length - 1) >> 1;
  while (items.length > 5) {
    const medians: number[] = [];
    for (let at = 0; at + 5 <= items.length; at += 5) medians.push(insertionSort(items.slice(at, at + 5), order)[2]);
    const pivot = median(medians, order);
    const before: number[] = [];
    const after: number[] = [];
    for (const item of items) {
      const sign = item === pivot ? 0 : order(item, pivot);
      if (sign !== 0) (sign < 0 ? before : after).push(item);
    }
    const notAfter = items.length - after.length;
    if (rank >= before.length && rank < notAfter) return pivot;
    items = rank < before.length ? before : after;
    if (items === after) rank -= notAfter;
  }
  return insertionSort([...items], order)[rank];
}

/** Sorts a few items in place. */
export function insertionSort(items: number[], order: Order): number[] {
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    let at = i;
    for (; at > 0 && order(item, items[at - 1]) < 0; at--) items[at] = items[at - 1];
    items[at] = item;
  }
  return items;
}

/** Consecutive groups of `size` items; the last may be smaller. */
export function inGroups<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
