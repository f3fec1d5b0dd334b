// The nearest site and the weights of interpolation by brute force, in whole numbers.
import { cross } from '../../test/helpers.js';
import { absolute, determinant, dot, minus, sum, wholePoints } from './rationals.js';

/** The power of a query at each point, all scaled alike. */
export function powersOf(points, weights, query) {
  const [[one], wholeWeights, from, ...sites] = wholePoints([[1], weights ?? points.map(() => 0), query, ...points]);
  return sites.map((site, i) => dot(minus(site, from), minus(site, from)) - wholeWeights[i] * one);
}

const shareOf = (part, whole) => Number((part << 80n) / whole) / 2 ** 80;

/** For each corner of a simplex of full rank, its weight, and whether that is exactly 0. */
export function barycentricWeights(corners, query) {
  const [from, ...whole] = wholePoints([query, ...corners]);
  const volumes = whole.map((_, i) =>
    absolute(determinant(whole.toSpliced(i, 1).map((corner) => minus(corner, from)))),
  );
  const total = sum(volumes);
  return volumes.map((volume) => ({ weight: shareOf(volume, total), isZero: volume === 0n }));
}

/** The line whose negative side is nearer to p than to q. */
const bisector = (p, q) => [2n * (q[0] - p[0]), 2n * (q[1] - p[1]), dot(p, p) - dot(q, q)];

/** Twice the area of the bounded set where no line is positive, as a fraction. */
function areaWithin(lines) {
  const corners = lines
    .flatMap((line, i) => lines.slice(0, i).map((other) => cross(line, other)))
    .map((corner) => (corner[2] < 0n ? corner.map((entry) => -entry) : corner))
    .filter((corner) => corner[2] > 0n && lines.every((line) => dot(line, corner) <= 0n))
    .filter((corner, i, all) => all.findIndex((other) => cross(corner, other).every((entry) => entry === 0n)) === i);
  const [apex, ...rest] = corners;
  rest.sort((a, b) => (determinant([apex, a, b]) > 0n ? -1 : 1));
  return rest.slice(1).reduce(
    ([top, bottom], corner, i) => {
      const under = apex[2] * rest[i][2] * corner[2];
      return [top * under + determinant([apex, rest[i], corner]) * bottom, bottom * under];
    },
    [0n, 1n],
  );
}

/** Sibson's weight of each of some distinct sites, for a query that is none of them and is strictly within their hull. */
export function sibsonWeights(points, query) {
  const [from, ...sites] = wholePoints([query, ...points]);
  const cell = sites.map((site) => bisector(from, site));
  const [total, under] = areaWithin(cell);
  return sites.map((site, i) => {
    const [area, own] = areaWithin([cell[i], ...sites.toSpliced(i, 1).map((other) => bisector(site, other))]);
    return { weight: shareOf(area * under, total * own), isZero: area === 0n };
  });
}

/** Whether a query is on the line through two points. */
export function isOnLine(a, b, query) {
  const [from, ...ends] = wholePoints([query, a, b]);
  return determinant(ends.map((end) => minus(end, from))) === 0n;
}
