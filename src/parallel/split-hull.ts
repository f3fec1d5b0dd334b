// Builds one large hull on many workers: each reduces parts of the cloud, and one takes the hull of what is left.
import type { Hull } from '../hull/types.js';
import { chosenTolerance } from '../points/precision.js';
import { openPoints, type Points, type PointSource } from '../points/source.js';
import type { CullTables } from '../quickhull/cull/culler.js';
import { largeSampleSize } from '../quickhull/cull/sample.js';
import { hullOfAnswer } from './answers.js';
import type { Buffers } from './buffers.js';
import { joined, pointsAt, sectorsOf } from './candidates.js';
import { COPIED_AT_ONCE, copyPoints } from './input.js';
import type { Candidates, Task } from './messages.js';
import { hullOptionsOf, type ParallelOptions } from './options.js';
import { PartReader } from './part-reader.js';
import type { Pool } from './pool.js';
import { runTask, runTasks } from './run-tasks.js';

const SMALLEST_PART = 50_000;
const LARGEST_PART = 1_250_000;
/** A part that is copied, and then only culled, should still be in the cache when its worker gets it. */
const LARGEST_CULLED_PART = 2 ** 19;
/** Beyond this, a hull's cost lies in its facets, and each part would have nearly as many as the whole. */
const HIGHEST_SPLIT_DIMENSION = 5;
/** Fewer survivors of the cull go straight to the last hull. */
const FEWEST_FOR_SECTORS = 40_000;

const hasCull = (dimension: number): boolean => dimension === 2 || dimension === 3;

const isSplit = ({ count, dimension }: PointSource): boolean =>
  dimension <= HIGHEST_SPLIT_DIMENSION && count >= 2 * SMALLEST_PART;

/** The split depends on neither the workers nor the kind of array, so the same points always give the same result. */
function partCountOf({ count, dimension }: PointSource): number {
  const largest = hasCull(dimension) ? LARGEST_CULLED_PART : LARGEST_PART;
  return count < 4 * SMALLEST_PART ? 2 : 4 * Math.ceil(count / largest / 4);
}

export async function splitHull(pool: Pool, points: Points, options: ParallelOptions): Promise<Hull> {
  const hullOptions = hullOptionsOf(options);
  const source = openPoints(points, options.dimension);
  options.signal?.throwIfAborted();
  // The last worker sees only the points that are left, which may tell less of the precision.
  const tolerance = chosenTolerance(options.tolerance, source);
  const { partCount, ...input } = isSplit(source)
    ? await candidatesOf(pool, points, source, options)
    : { ...whole(source, pool.buffers), partCount: 0 };
  const task = { ...input, options: { ...hullOptions, tolerance, dimension: source.dimension } };
  const hull = hullOfAnswer(await runTask(pool, 'hull', task, options));
  options.onProgress?.(partCount + 1, partCount + 1);
  return hull;
}

function whole(source: PointSource, buffers: Buffers): Omit<Task<'hull'>, 'options'> {
  const coordinates = buffers.doubles(source.count * source.dimension);
  copyPoints(source, 0, source.count, coordinates, 0);
  return { coordinates, ids: null };
}

/** One worker builds the cull's tables from a sample. Each worker uses them to drop its parts' interior points. */
async function candidatesOf(
  pool: Pool,
  points: Points,
  source: PointSource,
  options: ParallelOptions,
): Promise<Candidates & { partCount: number }> {
  const { count, dimension } = source;
  const { maxFacets } = options;
  const atOnce = count * dimension <= COPIED_AT_ONCE;
  const reader = new PartReader(points, source, pool.buffers, !atOnce);
  const partCount = partCountOf(source);
  const startOf = (part: number): number => Math.floor((part * count) / partCount);
  const read = (part: number): Task<'reducePart'> => {
    const first = startOf(part);
    return { coordinates: reader.read(first, startOf(part + 1) - first), first, dimension, maxFacets };
  };
  const copied = atOnce ? Array.from({ length: partCount }, (_, part) => read(part)) : null;

  let tables: CullTables | null = null;
  if (hasCull(dimension)) {
    const coordinates = reader.sample(largeSampleSize(count));
    tables = await runTask(pool, 'buildTables', { coordinates, dimension, count }, options);
  }

  const parts: Candidates[] = [];
  let done = 0;
  const take = (part: number, candidates: Candidates): void => {
    parts[part] = candidates;
    done++;
    // The one step more is the last hull, which `splitHull` reports.
    options.onProgress?.(done, partCount + 1);
  };
  const make = (part: number): Task<'reducePart'> => copied?.[part] ?? read(part);
  await runTasks(pool, { kind: 'reducePart', count: partCount, tables, make, take }, options);
  const all = joined(parts, dimension, pool.buffers);
  if (!tables || all.ids.length < FEWEST_FOR_SECTORS) return { ...all, partCount };
  return { ...(await reduceBySectors(pool, all, dimension, options)), partCount };
}

/** Keeps only the vertices of the sectors' hulls. */
async function reduceBySectors(
  pool: Pool,
  all: Candidates,
  dimension: number,
  options: ParallelOptions,
): Promise<Candidates> {
  const sectors = sectorsOf(all, dimension);
  const kept: number[] = [];
  const make = (sector: number): Task<'reduceSector'> => ({
    coordinates: pointsAt(all, dimension, sectors[sector], pool.buffers),
    dimension,
    maxFacets: options.maxFacets,
  });
  const take = (sector: number, positions: Int32Array): void => {
    for (const position of positions) kept.push(sectors[sector][position]);
  };
  await runTasks(pool, { kind: 'reduceSector', count: sectors.length, make, take }, options);
  const positions = Int32Array.from(kept).sort();
  const coordinates = pointsAt(all, dimension, positions, pool.buffers);
  pool.buffers.giveBack(all.coordinates.buffer);
  return { coordinates, ids: positions.map((point) => all.ids[point]) };
}
