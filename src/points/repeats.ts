// Drops most of the repeated points of a triangle soup, such as an STL file, in which each vertex comes about six
// times.
import { Cloud } from './cloud.js';

/** The first points decide whether the pass pays: it does if a quarter of them repeat. */
const TRIAL_POINTS = 512;
/** A mesh's triangles come near their neighbours, so a table that fits the cache remembers enough. */
const TABLE_BITS = 12;

const mixed = /* @__PURE__ */ new Float64Array(1);
const mixedWords = /* @__PURE__ */ new Int32Array(mixed.buffer);

/** The cloud itself, or a part of it that has the first of each set of equal points. Some repeats may stay. */
export function withFewerRepeats(cloud: Cloud): Cloud {
  const { count, dimension, ids } = cloud;
  if (dimension !== 3 || count < 2 * TRIAL_POINTS) return cloud;
  if (listNewPoints(cloud.coordinates, new Int32Array(TRIAL_POINTS)) > 0.75 * TRIAL_POINTS) return cloud;
  const list = new Int32Array(count);
  const kept = list.subarray(0, listNewPoints(cloud.coordinates, list));
  return new Cloud(cloud.coordinatesOf(kept), dimension, ids ? kept.map((point) => ids[point]) : kept, cloud);
}

/**
 * Lists those of the first `list.length` points that do not equal the last one with their hash, and returns their
 * number.
 */
function listNewPoints(p: Float64Array, list: Int32Array): number {
  const lastAt = new Int32Array(1 << TABLE_BITS);
  let length = 1;
  for (let point = 1, at = 3; point < list.length; point++, at += 3) {
    mixed[0] = p[at] + 0.6180339887498949 * p[at + 1] + 0.41421356237309503 * p[at + 2];
    // The sum of the two words is the same in either byte order.
    const hash = Math.imul(mixedWords[0] + mixedWords[1], 0x9e3779b1) >>> (32 - TABLE_BITS);
    const other = lastAt[hash];
    lastAt[hash] = at;
    // Every point is stored, but only a new one is counted, which needs no branch.
    list[length] = point;
    length += +(p[at] !== p[other]) | +(p[at + 1] !== p[other + 1]) | +(p[at + 2] !== p[other + 2]);
  }
  return length;
}
