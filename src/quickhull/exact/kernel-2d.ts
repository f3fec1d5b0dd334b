// Quickhull in the plane. Each edge's outside set lies between its ends in the order of x, then y, so the furthest
// points come out as two monotone chains. A rounded distance can pick a point that is not extreme; `append` drops it
// again, exactly.
import { UNDERFLOW } from '../../../predicates/float.js';
import { orient2d, ORIENT2D_ERROR } from '../../../predicates/orient2d.js';
import { withRoom } from '../../core/arrays.js';
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import { countExactSign } from './triangulation.js';

/** A point's record is x, y and its index. */
const RECORD = 3;
/** A waiting edge is the record of its end, then where its outside set starts, ends and has its furthest point. */
const EDGE = 6;
const NONE = -1;
/** Workspaces for up to this many points are kept between calls. */
const KEPT_POINTS = 1 << 15;

const precedes = (ax: number, ay: number, bx: number, by: number): boolean => ax < bx || (ax === bx && ay < by);

let kept: Kernel2d | undefined;

/** The extreme points of a plane cloud, counter-clockwise from the least. Fewer than three if it is collinear. */
export function quickhull2d(cloud: Cloud, job: Job): Int32Array {
  if (cloud.count > KEPT_POINTS) return new Kernel2d().run(cloud, job);
  kept ??= new Kernel2d();
  return kept.run(cloud, job);
}

class Kernel2d {
  /** Two halves. Partitioning moves an outside set to the same span of the other half, filled from both its ends. */
  private records: Float64Array = new Float64Array(0);
  private half = 0;
  /** A stack of the edges still to do, the next one around the hull on top. */
  private edges: Float64Array = new Float64Array(32 * EDGE);
  private edgesEnd = 0;
  /** The records of the convex chain so far. */
  private chain: Float64Array = new Float64Array(32 * RECORD);
  private chainEnd = 0;
  private width = 0;
  private height = 0;
  private tests = 0;

  run(cloud: Cloud, job: Job): Int32Array {
    this.width = cloud.extent(0);
    this.height = cloud.extent(1);
    this.edgesEnd = this.chainEnd = this.tests = 0;
    this.start(cloud, job);
    let processed = 2;
    while (this.edgesEnd > 0) {
      const { edges } = this;
      const edge = this.edgesEnd - EDGE;
      if (edges[edge + 3] < edges[edge + 4]) {
        this.split(edges[edge + 3] | 0, edges[edge + 4] | 0, edges[edge + 5] | 0, job);
        processed++;
      } else {
        this.append(edge);
        this.edgesEnd = edge;
      }
    }
    const { stats } = job;
    stats.processedPoints += processed;
    stats.createdFacets += 2 * processed - 2;
    stats.distanceTests += this.tests;
    // The chain ends where it began.
    const ring = new Int32Array(this.chainEnd / RECORD - 1);
    for (let i = 0; i < ring.length; i++) ring[i] = this.chain[i * RECORD + 2];
    return ring;
  }

  /** Starts from the least point, with one edge that goes nowhere, and splits that at the greatest point. */
  private start({ coordinates, count }: Cloud, job: Job): void {
    this.half = count * RECORD;
    this.records = withRoom(this.records, 2 * this.half);
    const { records } = this;
    let least = 0;
    let greatest = 0;
    for (let point = 0, at = 0; point < count; point++, at += RECORD) {
      const x = coordinates[2 * point];
      const y = coordinates[2 * point + 1];
      records[at] = x;
      records[at + 1] = y;
      records[at + 2] = point;
      if (precedes(x, y, records[least], records[least + 1])) least = at;
      if (precedes(records[greatest], records[greatest + 1], x, y)) greatest = at;
    }
    for (let k = 0; k < RECORD; k++) this.chain[k] = this.edges[k] = records[least + k];
    this.chainEnd = RECORD;
    this.edgesEnd = EDGE;
    this.split(0, this.half, greatest, job);
  }

  /** Replaces the top edge, from a (the chain's end) to b, by the two through the apex p, and partitions its set. */
  private split(start: number, end: number, furthest: number, job: Job): void {
    const { records, chain, chainEnd } = this;
    const edge = this.edgesEnd - EDGE;
    if (edge + 2 * EDGE > this.edges.length) this.edges = withRoom(this.edges, edge + 2 * EDGE);
    const { edges } = this;
    // With every height within its error bound there is no furthest point; the middle one halves sorted input.
    const apex = furthest === NONE ? start + (((end - start) / RECORD) >> 1) * RECORD : furthest;
    const px = records[apex];
    const py = records[apex + 1];
    let apexIndex = records[apex + 2];
    const ax = chain[chainEnd - RECORD] - px;
    const ay = chain[chainEnd - RECORD + 1] - py;
    const bx = edges[edge] - px;
    const by = edges[edge + 1] - py;
    const firstError = ORIENT2D_ERROR * (Math.abs(ax) * this.height + Math.abs(ay) * this.width) + UNDERFLOW;
    const secondError = ORIENT2D_ERROR * (Math.abs(bx) * this.height + Math.abs(by) * this.width) + UNDERFLOW;

    const shift = start < this.half ? this.half : -this.half;
    let firstEnd = start + shift;
    let secondStart = end + shift;
    let firstFurthest = NONE;
    let secondFurthest = NONE;
    let firstGreatest = firstError;
    let secondGreatest = secondError;
    for (let at = start; at < end; at += RECORD) {
      const x = records[at];
      const y = records[at + 1];
      const index = records[at + 2];
      const firstHeight = ax * (y - py) - ay * (x - px);
      const secondHeight = by * (x - px) - bx * (y - py);
      let inFirst = +(firstHeight > firstError);
      let inSecond = +(secondHeight > secondError);
      if (inFirst & inSecond || !(Math.abs(firstHeight) > firstError && Math.abs(secondHeight) > secondError)) {
        if (x === px && y === py) {
          if (index < apexIndex) apexIndex = index;
          continue;
        }
        const side = this.exactSide(at, apex, job);
        inFirst = +(side < 0);
        inSecond = +(side > 0);
      }
      if (firstHeight > firstGreatest && inFirst) {
        firstGreatest = firstHeight;
        firstFurthest = firstEnd;
      }
      if (secondHeight > secondGreatest && inSecond) {
        secondGreatest = secondHeight;
        secondFurthest = secondStart - RECORD;
      }
      // Writing to both sets and advancing at most one spares a branch that cannot be predicted.
      records[firstEnd] = records[secondStart - 3] = x;
      records[firstEnd + 1] = records[secondStart - 2] = y;
      records[firstEnd + 2] = records[secondStart - 1] = index;
      firstEnd += inFirst * RECORD;
      secondStart -= inSecond * RECORD;
    }
    this.tests += (2 * (end - start)) / RECORD;

    edges[edge + 3] = secondStart;
    edges[edge + 4] = end + shift;
    edges[edge + 5] = secondFurthest;
    edges[edge + 6] = px;
    edges[edge + 7] = py;
    edges[edge + 8] = apexIndex;
    edges[edge + 9] = start + shift;
    edges[edge + 10] = firstEnd;
    edges[edge + 11] = firstFurthest;
    this.edgesEnd += EDGE;
  }

  /** Returns −1 if a point is outside the edge from a to the apex, 1 if outside that from the apex to b, else 0. */
  private exactSide(at: number, apex: number, job: Job): number {
    const { records, chain, edges } = this;
    const a = this.chainEnd - RECORD;
    const b = this.edgesEnd - EDGE;
    const x = records[at];
    const y = records[at + 1];
    const px = records[apex];
    const py = records[apex + 1];
    if (x === chain[a] && y === chain[a + 1]) return 0;
    countExactSign(job);
    const onFirstSide = precedes(x, y, px, py) === precedes(chain[a], chain[a + 1], px, py);
    const onSecondSide = precedes(x, y, px, py) === precedes(edges[b], edges[b + 1], px, py);
    if (onFirstSide && orient2d(chain[a], chain[a + 1], px, py, x, y) < 0) return -1;
    return onSecondSide && orient2d(px, py, edges[b], edges[b + 1], x, y) < 0 ? 1 : 0;
  }

  /** Extends the chain to the end of a finished edge, first dropping each point at which it would not turn left. */
  private append(edge: number): void {
    const { edges } = this;
    const x = edges[edge];
    const y = edges[edge + 1];
    let { chain, chainEnd: end } = this;
    while (end > RECORD && orient2d(chain[end - 6], chain[end - 5], chain[end - 3], chain[end - 2], x, y) <= 0) {
      end -= RECORD;
    }
    if (end + RECORD > chain.length) chain = this.chain = withRoom(chain, end + RECORD);
    chain[end] = x;
    chain[end + 1] = y;
    chain[end + 2] = edges[edge + 2];
    this.chainEnd = end + RECORD;
  }
}
