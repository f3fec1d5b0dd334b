// Cuts a function's input down to its extreme points or its distinct points, and joins two inputs.
import { range } from '../core/arrays.js';
import { newJob, type Job } from '../core/job.js';
import type { Cloud } from '../points/cloud.js';
import type { PointSource } from '../points/source.js';
import { buildExact, FASTEST } from '../quickhull/exact/build.js';

/** The vertices of the exact hull, with the source's indices. Up to three dimensions they are cheap to find. */
export function extremePoints(source: PointSource, job: Job = newJob(Infinity)): Cloud {
  const { cloud, boundary } = buildExact(source, job, FASTEST);
  return cloud.subset(boundary.vertices.sort());
}

/** One of each set of equal points. */
export interface Distinct {
  /** The lowest position in each set, in the lexicographic order of the points. */
  readonly sorted: Int32Array;
  /** For each point of the cloud, where in `sorted` its set is. */
  readonly placeOf: Int32Array;
}

export function sortDistinct({ coordinates, dimension, count }: Cloud): Distinct {
  const compare = (a: number, b: number): number => {
    for (let k = 0; k < dimension; k++) {
      const difference = coordinates[a * dimension + k] - coordinates[b * dimension + k];
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    return 0;
  };
  const sorted = range(count).sort((a, b) => compare(a, b) || a - b);
  const placeOf = new Int32Array(count);
  let length = 0;
  for (let i = 0; i < count; i++) {
    const point = sorted[i];
    if (length === 0 || compare(sorted[length - 1], point) !== 0) sorted[length++] = point;
    placeOf[point] = length - 1;
  }
  return { sorted: sorted.subarray(0, length), placeOf };
}

/** The first of each set of equal points, in their own order. */
export const withoutRepeats = (cloud: Cloud): Cloud => cloud.subset(sortDistinct(cloud).sorted.sort());

export function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
