// Finds the sites that are no image of another.
import { range } from '../../core/arrays.js';
import type { PeriodicFrame } from './frame.js';

/** Of the sites with one image in the box, the heaviest stands for all, and of those the first. The indices ascend. */
export function distinctImages({ heads, whole, sites }: PeriodicFrame): Int32Array {
  const { weights } = sites;
  const count = heads.length / 3;
  const bits = 33 - Math.clz32(count);
  const table = new Int32Array(2 ** bits).fill(-1);
  const isRepeat = new Uint8Array(count);
  // Equal images have equal heads, but for an underflow, which adding 2 hides.
  const key = new Float64Array(3);
  const words = new Int32Array(key.buffer);
  const isSame = (index: number, other: number): boolean =>
    key.every((value, axis) => heads[3 * other + axis] + 2 === value) &&
    whole.at(index).place.every((value, axis) => whole.at(other).place[axis] === value);
  for (let index = 0; index < count; index++) {
    let hash = 0;
    for (let axis = 0; axis < 3; axis++) {
      key[axis] = heads[3 * index + axis] + 2;
      hash = Math.imul((hash ^ (hash >>> 15)) + words[2 * axis] + words[2 * axis + 1], 0x9e3779b1);
    }
    let slot = hash >>> (32 - bits);
    while (table[slot] >= 0 && !isSame(index, table[slot])) slot = (slot + 1) % table.length;
    const other = table[slot];
    if (other < 0 || (weights && weights[index] > weights[other])) table[slot] = index;
    if (other >= 0) isRepeat[table[slot] === index ? other : index] = 1;
  }
  return range(count).filter((index) => isRepeat[index] === 0);
}
