// Refuses the points that are no place on a sphere, and puts the first of each place in an order for insertion.
import { invalidInput } from '../../predicates/error.js';
import { greatestCommonDivisor, toIntegers } from '../../predicates/integers.js';
import { lookUp, pickPoints } from '../core/arrays.js';
import { inRounds } from '../delaunay/order/rounds.js';
import { CurveOrder } from '../points/curve-order.js';
import { wrapLongitude } from './degrees.js';

export interface DistinctSites {
  /** Directions as they were given, or degrees with one spelling for each place. */
  readonly coordinates: Float64Array;
  /** The caller's index of each. */
  readonly ids: Int32Array;
}

export function distinctSites(points: Float64Array, lonLat: boolean): DistinctSites {
  const dimension = lonLat ? 2 : 3;
  const keys = lonLat ? wrappedPlaces(points) : pointsOnCube(points);
  const curve = new CurveOrder(keys, dimension);
  if (!lonLat) keepDistinctDirections(points, curve);
  const ids = inRounds(new Int32Array(0), curve.repeated);
  lookUp(ids, curve.sites);
  return { coordinates: pickPoints(lonLat ? keys : points, dimension, ids), ids };
}

function wrappedPlaces(points: Float64Array): Float64Array {
  const places = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 2) {
    const latitude = points[at + 1];
    if (Math.abs(latitude) > 90) {
      throw invalidInput(
        `Point ${at / 2} has the latitude ${latitude}, which is beyond 90. Give degrees, with the longitude first.`,
      );
    }
    places[at] = Math.abs(latitude) === 90 ? 0 : wrapLongitude(points[at]);
    places[at + 1] = latitude;
  }
  return places;
}

/** Each direction over its largest entry. Parallel directions have equal quotients, which round alike. */
export function pointsOnCube(points: Float64Array): Float64Array {
  const keys = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 3) {
    const largest = Math.max(Math.abs(points[at]), Math.abs(points[at + 1]), Math.abs(points[at + 2]));
    if (largest === 0) throw invalidInput(`Point ${at / 3} is zero, which is no direction. Leave it out.`);
    for (let k = at; k < at + 3; k++) keys[k] = points[k] / largest;
  }
  return keys;
}

/** Takes the mark off each repeat whose quotients only round like those of an earlier point. */
function keepDistinctDirections(points: Float64Array, { sites, repeated, firstEqual }: CurveOrder): void {
  const seen = new Set<string>();
  for (let position = repeated.indexOf(1); position >= 0; position = repeated.indexOf(1, position + 1)) {
    const site = sites[position];
    const point = points.subarray(3 * site, 3 * site + 3);
    const first = points.subarray(3 * firstEqual[site], 3 * firstEqual[site] + 3);
    if (point.every((value, k) => value === first[k])) continue;
    seen.add(lowestTerms(first));
    const terms = lowestTerms(point);
    if (!seen.has(terms)) repeated[position] = 0;
    seen.add(terms);
  }
}

function lowestTerms(direction: Float64Array): string {
  const { integers } = toIntegers(direction);
  const divisor = integers.reduce(greatestCommonDivisor);
  return integers.map((entry) => entry / divisor).join();
}
