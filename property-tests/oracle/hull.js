import { ascending, subsets } from '../../test/helpers.js';
import { cofactors, edges, spanningAxes } from './algebra.js';
import { affinePoints, dot, sign } from './numbers.js';

/** Lists of indices in a form that does not depend on any order. */
export const canonical = (lists) => lists.map((list) => ascending(list).join(' ')).sort();

/** The points in exact coordinates within their own flat, and the lowest index of each distinct one. */
export function withinFlat(points) {
  const whole = affinePoints(points);
  const axes = spanningAxes(whole);
  const names = points.map((point) => point.join());
  return {
    rank: axes.length,
    placed: whole.map((point) => axes.map((axis) => point[axis])),
    distinct: [...points.keys()].filter((index) => names.indexOf(names[index]) === index),
  };
}

/** The plane through `rank` corners. `side` is 1 where det[p − p0; p1 − p0; …] > 0, and always 0 if they are flat. */
export function planeThrough(corners) {
  const normal = cofactors(edges(corners));
  const level = dot(normal, corners[0]);
  return { normal, side: (point) => sign(dot(normal, point).minus(level)) };
}

/** From the points on each facet: a point is extreme when it is all that its facets have in common. */
export function extremePoints(distinct, contacts) {
  return distinct.filter((index) => {
    const own = contacts.filter((contact) => contact.includes(index));
    return distinct.every((other) => other === index || own.some((contact) => !contact.includes(other)));
  });
}

/**
 * The hull by its definition, trying every plane, so for a dozen points or so. `vertices` ascend, `facets` are
 * `canonical`, and `boundary` lists the distinct points on any facet.
 */
export function bruteForceHull(points) {
  if (points.length === 0) return { rank: -1, vertices: [], facets: [], boundary: [] };
  const { rank, placed, distinct } = withinFlat(points);
  const contacts = [];
  for (const corners of rank > 0 ? subsets(distinct, rank) : []) {
    if (contacts.some((contact) => corners.every((corner) => contact.includes(corner)))) continue;
    const { side } = planeThrough(corners.map((corner) => placed[corner]));
    const sides = distinct.map((index) => side(placed[index]));
    if (sides.includes(1) !== sides.includes(-1)) contacts.push(distinct.filter((_, at) => sides[at] === 0));
  }
  const vertices = extremePoints(distinct, contacts);
  const facets = canonical(contacts.map((contact) => contact.filter((index) => vertices.includes(index))));
  return { rank, vertices, facets, boundary: ascending(new Set(contacts.flat())) };
}
