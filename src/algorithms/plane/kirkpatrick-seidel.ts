// Kirkpatrick and Seidel's prune and search, which finds the edge that joins two halves before it solves either.
//
// The lexicographic order stands in for the order in x. That is a slight shear, which changes no turn and leaves no
// pair vertical. Reversing it turns the plane half round, so the code for the lower chain also finds the upper.
import type { Ring } from '../run.js';
import type { Signs } from '../signs.js';
import { median, type Order } from '../sorting.js';

type PointPair = [left: number, right: number];

export function kirkpatrickSeidelRing(signs: Signs, points: number[]): Ring {
  const backward: Order = (a, b) => signs.compare(b, a);
  const [least, greatest] = endsOf(points, signs.compare);
  const ring: Ring = [];
  appendChain(signs, signs.compare, [least, greatest], points, ring);
  appendChain(signs, backward, [greatest, least], points, ring);
  return ring;
}

/** Appends the lower chain between two vertices, with the first and without the last. The bridge comes first. */
function appendChain(signs: Signs, order: Order, [first, last]: PointPair, points: number[], ring: Ring): void {
  if (first === last) return;
  const below = points.filter((point) => signs.turn(first, last, point) < 0);
  if (below.length === 0) {
    ring.push(first);
    return;
  }
  const divider = median(below, order);
  const [left, right] = bridgeOver(signs, order, divider, [first, ...below, last]);
  const before: number[] = [];
  const after: number[] = [];
  for (const point of below) {
    const side = order(point, divider);
    if (side !== 0) (side < 0 ? before : after).push(point);
  }
  appendChain(signs, order, [first, left], before, ring);
  ring.push(left);
  appendChain(signs, order, [right, last], after, ring);
}

/**
 * The edge of the lower chain that starts at or before the divider and ends after it. Each round pairs the candidates
 * and lays a line of the median slope under them. Where that touches tells whether the bridge is steeper or less
 * steep, which rules out one point of half the pairs, so the time is linear.
 */
function bridgeOver(signs: Signs, order: Order, divider: number, candidates: number[]): PointPair {
  for (;;) {
    const { lefts, rights, kept } = pairUp(candidates, order);
    if (lefts.length > 0) {
      const steeper: Order = (i, j) => signs.cross(lefts[j], rights[j], lefts[i], rights[i]);
      const middle = median([...lefts.keys()], steeper);
      const [left, right] = endsOf(lowestAlong(signs, [lefts[middle], rights[middle]], candidates), order);
      const bridgeIsSteeper = order(right, divider) <= 0;
      if (!bridgeIsSteeper && order(left, divider) <= 0) return [left, right];
      // Were the left of a less steep pair on the bridge, its right would be below that; and the other way about.
      for (let pair = 0; pair < lefts.length; pair++) {
        const slope = steeper(pair, middle);
        if (!(bridgeIsSteeper && slope <= 0)) kept.push(lefts[pair]);
        if (bridgeIsSteeper || slope < 0) kept.push(rights[pair]);
      }
    }
    candidates = kept;
  }
}

/** Ordered pairs of distinct points. An odd point is kept apart, and so is the lower index of an equal pair. */
function pairUp(points: number[], order: Order): { lefts: number[]; rights: number[]; kept: number[] } {
  const lefts: number[] = [];
  const rights: number[] = [];
  const kept = points.length % 2 === 1 ? points.slice(-1) : [];
  for (let at = 1; at < points.length; at += 2) {
    const a = points[at - 1];
    const b = points[at];
    const sign = order(a, b);
    if (sign === 0) {
      kept.push(Math.min(a, b));
    } else {
      lefts.push(sign < 0 ? a : b);
      rights.push(sign < 0 ? b : a);
    }
  }
  return { lefts, rights, kept };
}

/** The points on the lowest line with a segment's slope. */
function lowestAlong(signs: Signs, [from, to]: PointPair, points: number[]): number[] {
  let lowest = [points[0]];
  for (let i = 1; i < points.length; i++) {
    const rise = signs.cross(from, to, lowest[0], points[i]);
    if (rise < 0) lowest = [points[i]];
    else if (rise === 0) lowest.push(points[i]);
  }
  return lowest;
}

/** The first and the last point in an order, each with the lowest index among its equals. */
function endsOf(points: number[], order: Order): PointPair {
  let first = points[0];
  let last = first;
  for (let i = 1; i < points.length; i++) {
    const point = points[i];
    if ((order(point, first) || point - first) < 0) first = point;
    if ((order(last, point) || point - last) < 0) last = point;
  }
  return [first, last];
}
