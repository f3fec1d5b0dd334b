// The exact comparison of two sites' distances from a point, in any dimension and with or without weights.
//
// The difference of the squares is the sum over the axes of (a − b)·((a − q) + (b − q)). Unlike the squares themselves,
// this form keeps its accuracy when the point q is far away.
import { differenceError, productError, sumError } from './double-double.js';
import { exponentAbove, powerOfTwo, ROUNDOFF, signOf, UNDERFLOW, type Sign } from './float.js';
import { toIntegers } from './integers.js';

/** A product of at least this size has a rounding error that does not underflow. */
const LEAST_PRODUCT = 2 ** -900;

/** Two points of up to 32 dimensions, their weights, and a query for each dimension. */
const scaledPair = /* @__PURE__ */ new Float64Array(64);
const scaledWeights = /* @__PURE__ */ new Float64Array(2);
const scaledQueries: Float64Array[] = [];

/**
 * −1 if site a is nearer to the query than site b, 1 if it is further, and 0 for a tie. The sites are indices into `p`,
 * which has `query.length` numbers for each. With weights it compares the powers: squared distances less the weights.
 */
export function compareDistances(
  p: Float64Array,
  a: number,
  b: number,
  query: Float64Array,
  weights: Float64Array | null = null,
): Sign {
  const dimension = query.length;
  let sum = weights ? weights[b] - weights[a] : 0;
  let permanent = Math.abs(sum);
  for (let k = 0; k < dimension; k++) {
    const gap = p[a * dimension + k] - p[b * dimension + k];
    const toA = p[a * dimension + k] - query[k];
    const toB = p[b * dimension + k] - query[k];
    sum += gap * (toA + toB);
    permanent += Math.abs(gap) * (Math.abs(toA) + Math.abs(toB));
  }
  // A term has two differences, a sum and a product, and then one sum for each axis.
  if (Math.abs(sum) > (dimension + 5) * ROUNDOFF * permanent + UNDERFLOW) return sum > 0 ? 1 : -1;
  const isInRange = permanent > LEAST_PRODUCT && permanent < Infinity;
  const sign = isInRange ? doubleDoubleSign(p, a, b, query, weights) : scaledSign(p, a, b, query, weights);
  return sign ?? integerSign(p, a, b, query, weights);
}

/** The sign for copies of the points whose largest coordinate is about 1. Null if that would round. */
function scaledSign(
  p: Float64Array,
  a: number,
  b: number,
  query: Float64Array,
  weights: Float64Array | null,
): Sign | null {
  // The copies come back here if they are still out of range, and scaling them again would gain nothing.
  if (p === scaledPair) return doubleDoubleSign(p, a, b, query, weights);
  const { abs } = Math;
  const dimension = query.length;
  let largest = 0;
  for (let k = 0; k < dimension; k++) {
    largest = Math.max(largest, abs(p[a * dimension + k]), abs(p[b * dimension + k]), abs(query[k]));
  }
  const scale = powerOfTwo(-Math.min(exponentAbove(largest), 1022));
  const scaledQuery = (scaledQueries[dimension] ??= new Float64Array(dimension));
  let isExact = true;
  for (let k = 0; k < dimension; k++) {
    scaledPair[k] = scale * p[a * dimension + k];
    scaledPair[dimension + k] = scale * p[b * dimension + k];
    scaledQuery[k] = scale * query[k];
    isExact &&= scaledPair[k] / scale === p[a * dimension + k] && scaledQuery[k] / scale === query[k];
    isExact &&= scaledPair[dimension + k] / scale === p[b * dimension + k];
  }
  if (weights) {
    scaledWeights[0] = weights[a] * scale * scale;
    scaledWeights[1] = weights[b] * scale * scale;
    isExact &&= scaledWeights[0] / scale / scale === weights[a] && scaledWeights[1] / scale / scale === weights[b];
  }
  return isExact ? compareDistances(scaledPair, 0, 1, scaledQuery, weights && scaledWeights) : null;
}

/**
 * The sum again, with what each rounding lost, or null if that leaves the sign open. The true sum is `high` plus the
 * losses, whose sizes add up to `lost`. Each passes through at most dimension + 7 roundings on its way into `low`, and
 * the product of two losses that is dropped counts as one more. Where nothing was lost, as on a grid, `high` is exact.
 */
function doubleDoubleSign(
  p: Float64Array,
  a: number,
  b: number,
  query: Float64Array,
  weights: Float64Array | null,
): Sign | null {
  const { abs } = Math;
  const dimension = query.length;
  let high = weights ? weights[b] - weights[a] : 0;
  let low = weights ? differenceError(weights[b], weights[a]) : 0;
  let lost = abs(low);
  let isExact = low === 0;
  for (let k = 0; k < dimension; k++) {
    const x = p[a * dimension + k];
    const y = p[b * dimension + k];
    if (x === y) continue;
    const gap = x - y;
    const reach = x - query[k] + (y - query[k]);
    const xLoss = differenceError(x, query[k]);
    const yLoss = differenceError(y, query[k]);
    const reachLoss = sumError(x - query[k], y - query[k]);
    const reachLost = abs(xLoss) + abs(yLoss) + abs(reachLoss);
    const gapLoss = differenceError(x, y);
    const term = gap * reach;
    const termLoss = productError(gap, reach);
    const sumLoss = sumError(high, term);
    high += term;
    low += gap * (xLoss + yLoss + reachLoss) + gapLoss * reach + termLoss + sumLoss;
    lost += abs(gap) * reachLost + abs(gapLoss * reach) + abs(termLoss) + abs(sumLoss);
    isExact &&= reachLost === 0 && (reach === 0 || (gapLoss === 0 && abs(term) >= LEAST_PRODUCT));
  }
  // An overflow makes `lost` NaN or infinite.
  if (isExact && lost === 0) return signOf(high);
  const sum = high + low;
  return abs(sum) > (dimension + 9) * ROUNDOFF * lost + UNDERFLOW ? signOf(sum) : null;
}

function integerSign(p: Float64Array, a: number, b: number, query: Float64Array, weights: Float64Array | null): Sign {
  const dimension = query.length;
  // A weight is multiplied by the integer that stands for 1, which gives it the unit of a square.
  const values = weights ? [weights[a], weights[b], 1] : [0, 0, 0];
  for (let k = 0; k < dimension; k++) values.push(p[a * dimension + k], p[b * dimension + k], query[k]);
  const { integers } = toIntegers(values);
  let sum = (integers[1] - integers[0]) * integers[2];
  for (let at = 3; at < integers.length; at += 3) {
    sum += (integers[at] - integers[at + 1]) * (integers[at] + integers[at + 1] - 2n * integers[at + 2]);
  }
  return signOf(sum);
}
