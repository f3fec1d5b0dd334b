// Finds the convex layers of distinct plane points in lexicographic order, in O(n log n).
import { range } from '../../core/arrays.js';
import { NONE, HullTree } from './hull-tree.js';

export function planeDepths(points: Float64Array): Int32Array {
  const count = points.length / 2;
  const depths = new Int32Array(count).fill(NONE);
  const chains = [new HullTree(points, 1), new HullTree(points, -1)];
  // The points that are left, as a list in their order.
  const before = range(count).map((point) => point - 1);
  const after = range(count).map((point) => (point + 1 < count ? point + 1 : NONE));
  for (let depth = 0, first = 0, left = count; left > 0; depth++) {
    const layer: number[] = [];
    for (const { next } of chains) {
      for (let point = first; point !== NONE; point = next[point]) {
        if (depths[point] === NONE) layer.push(point);
        depths[point] = depth;
      }
    }
    left -= layer.length;
    if (left === 0) break;
    for (const point of layer) {
      for (const chain of chains) chain.delete(point, before[point], after[point]);
      if (point === first) first = after[point];
      else after[before[point]] = after[point];
      if (after[point] !== NONE) before[after[point]] = before[point];
    }
  }
  return depths;
}
