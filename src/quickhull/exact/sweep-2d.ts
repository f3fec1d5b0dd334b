// Andrew's monotone chain, for plane clouds in which nearly every point is extreme. There Quickhull drops nothing and
// only sorts, which a distribution sort does in fewer passes.
import { UNDERFLOW } from '../../../predicates/float.js';
import { orient2d, ORIENT2D_ERROR } from '../../../predicates/orient2d.js';
import type { Job } from '../../core/job.js';
import { accumulate } from '../../core/lists.js';
import type { Cloud } from '../../points/cloud.js';
import { SorterByX, type Records } from './sort-by-x.js';
import { countExactSign } from './triangulation.js';

/** Points to a strip, on average: few enough to sort in the processor's cache. */
const STRIP_POINTS = 1024;
const MOST_STRIPS = 1 << 12;

/** Returns the same ring as `quickhull2d`, with its coordinates. The extent in x must be finite. */
export function sweep2d(cloud: Cloud, job: Job): Records {
  const strips = Math.min(MOST_STRIPS, Math.ceil(cloud.count / STRIP_POINTS / 2));
  const starts = new Int32Array(2 * strips + 4);
  const records = scatter(cloud, groupsOf(cloud, strips, starts, job), starts);
  const sorter = new SorterByX();
  let length = 1;
  for (let group = 1; group < 2 * strips + 2; group++) {
    const direction = Math.sign(strips + 1 - group);
    sorter.sort(records, starts[group - 1], starts[group], direction);
    length = extend(records, length, starts[group - 1], starts[group], direction, job);
  }
  const taken = starts[2 * strips + 1];
  // The chain ends where it began.
  records.xy.copyWithin(2 * taken, 0, 2);
  length = extend(records, length, taken, taken + 1, 0, job) - 1;
  job.stats.processedPoints += taken;
  job.stats.createdFacets += taken;
  return { xy: records.xy.slice(0, 2 * length), ids: records.ids.slice(0, length) };
}

/** The positions of the first of the least points in x, then y, and of the greatest. */
function ends(p: Float64Array): [number, number] {
  let least = 0;
  let greatest = 0;
  for (let at = 2; at < p.length; at += 2) {
    if (p[at] <= p[least] && (p[at] < p[least] || p[at + 1] < p[least + 1])) least = at;
    if (p[at] >= p[greatest] && (p[at] > p[greatest] || p[at + 1] > p[greatest + 1])) greatest = at;
  }
  return [least, greatest];
}

/**
 * Numbers groups counter-clockwise: the least point, the strips below the line to the greatest, that point, and the
 * strips above. Last comes the rest of the line. Each group's size is counted in the next entry of `sizes`.
 */
function groupsOf(cloud: Cloud, strips: number, sizes: Int32Array, job: Job): Uint16Array {
  const { coordinates: p } = cloud;
  const [least, greatest] = ends(p);
  const ax = p[least];
  const ay = p[least + 1];
  const bx = p[greatest];
  const by = p[greatest + 1];
  const scale = (strips - 0.5) / cloud.extent(0);
  const error = 2 * ORIENT2D_ERROR * cloud.extent(0) * cloud.extent(1) + UNDERFLOW;
  const groups = new Uint16Array(cloud.count);
  for (let at = 0; at < p.length; at += 2) {
    const x = p[at];
    const y = p[at + 1];
    let height = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    if (!(Math.abs(height) > error)) {
      if (!(x === ax && y === ay) && !(x === bx && y === by)) countExactSign(job);
      height = orient2d(ax, ay, bx, by, x, y);
    }
    const strip = ((x - ax) * scale) | 0;
    // Above the line the strips count backward. Multiplying spares a branch that cannot be predicted.
    let group = 1 + strip + +(height > 0) * 2 * (strips - strip);
    if (height === 0) group = at === least ? 0 : at === greatest ? strips + 1 : 2 * strips + 2;
    groups[at >> 1] = group;
    sizes[group + 1]++;
  }
  job.stats.distanceTests += cloud.count;
  return groups;
}

/** Orders the points by group, with room for one more. The sizes become the groups' ends, each at its own entry. */
function scatter({ coordinates, count }: Cloud, groups: Uint16Array, sizes: Int32Array): Records {
  const xy = new Float64Array(2 * count + 2);
  const ids = new Int32Array(count + 1);
  accumulate(sizes);
  for (let point = 0; point < count; point++) {
    const at = sizes[groups[point]]++;
    xy[2 * at] = coordinates[2 * point];
    xy[2 * at + 1] = coordinates[2 * point + 1];
    ids[at] = point;
  }
  return { xy, ids };
}

/**
 * Appends a sorted run to the chain that the first `length` records hold, so that it still turns left at each point,
 * and returns its new length. Of points with one x only the first that is furthest out can stay: the lowest for
 * `direction` 1, the highest for −1. Direction 0 is for the two ends, which always stay.
 */
function extend({ xy, ids }: Records, length: number, from: number, to: number, direction: number, job: Job): number {
  const relativeError = ORIENT2D_ERROR;
  const underflow = UNDERFLOW;
  let tests = 0;
  for (let i = from; i < to; i++) {
    const x = xy[2 * i];
    const y = xy[2 * i + 1];
    let bx = xy[2 * length - 2];
    let by = xy[2 * length - 1];
    if (x === bx && (direction > 0 ? y >= by : direction < 0 && y <= by)) continue;
    for (; length > 1; length--) {
      const ax = xy[2 * length - 4];
      const ay = xy[2 * length - 3];
      const left = (bx - ax) * (y - ay);
      const right = (by - ay) * (x - ax);
      let turn = left - right;
      tests++;
      if (!(Math.abs(turn) > relativeError * (Math.abs(left) + Math.abs(right)) + underflow)) {
        countExactSign(job);
        turn = orient2d(ax, ay, bx, by, x, y);
      }
      if (turn > 0) break;
      bx = ax;
      by = ay;
    }
    xy[2 * length] = x;
    xy[2 * length + 1] = y;
    ids[length++] = ids[i];
  }
  job.stats.distanceTests += tests;
  return length;
}
