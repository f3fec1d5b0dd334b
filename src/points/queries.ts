// Checks a batch of points that is put to a result, whose dimension is known.
import { invalidInput } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { loadCloud, type Cloud } from './cloud.js';
import { openPoints, type Points } from './source.js';

/** A result of no points may have only a default dimension, so there rows are held to their own. */
export function readQueries(points: Points, { dimension, rank }: { dimension: number; rank: number }): Cloud {
  const first: unknown = isList(points) ? points[0] : undefined;
  if (typeof first === 'number' && points.length % dimension !== 0) {
    throw invalidInput(
      `${points.length} coordinates are not a whole number of ${dimension}-d points. Give every point ${dimension}.`,
    );
  }
  return loadCloud(openPoints(points, rank < 0 && typeof first === 'object' ? undefined : dimension));
}
