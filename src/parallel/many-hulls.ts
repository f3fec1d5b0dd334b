// Builds the hulls of many clouds, by sending batches of them to the workers.
import { describe, HullError } from '../../predicates/error.js';
import type { Hull } from '../hull/types.js';
import { openPoints, type Points, type PointSource } from '../points/source.js';
import { hullOfAnswer, type Answer } from './answers.js';
import { rowOf, type Column } from './columns.js';
import { COPIED_AT_ONCE, copyPoints, inCloud } from './input.js';
import type { Task } from './messages.js';
import { hullOptionsOf, type ParallelOptions } from './options.js';
import type { Pool } from './pool.js';
import { runTasks } from './run-tasks.js';

/** Coordinates in a batch: enough work to hide the cost of its two messages. */
const LARGEST_BATCH = 2 ** 16;
/** With several batches for each worker, they finish together even if some clouds are much harder than others. */
const BATCHES_PER_WORKER = 8;

const lengthOf = (sources: readonly PointSource[]): number =>
  sources.reduce((length, { count, dimension }) => length + count * dimension, 0);

export async function manyHulls(pool: Pool, clouds: Iterable<Points>, options: ParallelOptions): Promise<Hull[]> {
  const hullOptions = hullOptionsOf(options);
  if (typeof clouds !== 'object' || typeof clouds?.[Symbol.iterator] !== 'function') {
    throw new HullError('INVALID_INPUT', `The clouds are ${describe(clouds)}. Pass an array of sets of points.`);
  }
  const sources = Array.from(clouds, (points, cloud) => inCloud(cloud, () => openPoints(points, options.dimension)));
  const length = lengthOf(sources);
  const starts = batchStarts(sources, Math.min(LARGEST_BATCH, length / (BATCHES_PER_WORKER * pool.size)));

  const make = (batch: number): Task<'batch'> => {
    const first = starts[batch];
    const members = sources.slice(first, starts[batch + 1]);
    const coordinates = pool.buffers.doubles(lengthOf(members));
    let at = 0;
    members.forEach((source, i) => {
      inCloud(first + i, () => copyPoints(source, 0, source.count, coordinates, at));
      at += source.count * source.dimension;
    });
    const counts = members.map(({ count }) => count);
    return { coordinates, first, counts, dimensions: members.map(({ dimension }) => dimension), options: hullOptions };
  };

  const hulls = new Array<Hull>(sources.length);
  let done = 0;
  const take = (batch: number, records: Column): void => {
    for (let cloud = starts[batch]; cloud < starts[batch + 1]; cloud++, done++) {
      hulls[cloud] = hullOfAnswer(rowOf(records, cloud - starts[batch]) as Answer);
    }
    options.onProgress?.(done, sources.length);
  };
  await runTasks(
    pool,
    { kind: 'batch', count: starts.length - 1, atOnce: length <= COPIED_AT_ONCE, make, take },
    options,
  );
  return hulls;
}

/** The first cloud of each batch, and then the number of clouds. */
function batchStarts(sources: readonly PointSource[], batchLength: number): number[] {
  const starts: number[] = [];
  let length = Infinity;
  sources.forEach(({ count, dimension }, cloud) => {
    if (length > batchLength) {
      starts.push(cloud);
      length = 0;
    }
    length += count * dimension;
  });
  return [...starts, sources.length];
}
