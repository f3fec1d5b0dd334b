// Finds the nearest sites of many queries, in an order in which each is near the one before.
import { scattered } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';
import { CurveOrder } from '../../points/curve-order.js';
import { FEWEST_TO_SORT, flatBox } from '../../points/spatial-order.js';
import type { SiteFinder } from './site-finder.js';

/** A batch is answered so many queries at a time, so that the engine optimises the loop as a whole. */
const QUERIES_PER_CALL = 256;
/** The order of a batch is judged by this many of its steps. */
const ORDER_SAMPLES = 32;

export function findAll(finder: SiteFinder, queries: Cloud): Int32Array {
  if (isInOrder(queries)) return findEach(finder, queries.coordinates);
  const { sites: order, coordinates } = new CurveOrder(queries.coordinates, queries.dimension, flatBox(queries));
  return scattered(findEach(finder, coordinates), order);
}

function findEach(finder: SiteFinder, coordinates: Float64Array): Int32Array {
  const answers = new Int32Array(coordinates.length / finder.query.length);
  for (let start = 0; start < answers.length; start += QUERIES_PER_CALL) {
    findRange(finder, coordinates, start, Math.min(start + QUERIES_PER_CALL, answers.length), answers);
  }
  return answers;
}

function findRange(
  finder: SiteFinder,
  coordinates: Float64Array,
  start: number,
  end: number,
  answers: Int32Array,
): void {
  const dimension = finder.query.length;
  for (let point = start; point < end; point++) answers[point] = finder.find(coordinates, point * dimension);
}

/** Whether queries gain nothing from a sort: they are few, or most lie near the one before, as the pixels of an image do. */
function isInOrder(queries: Cloud): boolean {
  const { coordinates, count, dimension } = queries;
  if (count < FEWEST_TO_SORT) return true;
  let farCount = 0;
  for (let i = 0; i < ORDER_SAMPLES; i++) {
    const at = Math.floor((i / ORDER_SAMPLES) * (count - 1)) * dimension;
    const isFar = (k: number): boolean =>
      Math.abs(coordinates[at + dimension + k] - coordinates[at + k]) > queries.extent(k) / 16;
    farCount += +queries.min.some((_, k) => isFar(k));
  }
  return 4 * farCount < ORDER_SAMPLES;
}
