// Takes samples that are spread over the whole input, and are the same on every run.
import { pickPoints } from '../../core/arrays.js';
import type { Boundary } from '../../core/boundary.js';
import type { Double } from '../../core/portable.js';
import { nextCongruential } from '../../core/random.js';
import type { Cloud } from '../../points/cloud.js';
import type { PointSource } from '../../points/source.js';
import { hullAssemblies, isWorthCopying } from '../hull-assembly.js';
import { partCloud } from './part-cloud.js';

/** The boundary of some points' hull, or null if they are not of full rank. */
export type HullOfPart = (part: Cloud) => Boundary | null;

/** A large sample is read this many points at a time, since a lone point costs a cache miss. */
export const RUN_POINTS = 128;

/** For a cloud of `count` points, the size of a sample that is itself culled. */
export const largeSampleSize = (count: number): number => Math.ceil(5 * count ** (2 / 3));

/**
 * One run of `length` points in each of `runs` equal parts, at a scrambled place, in case the input is periodic. This
 * is portable code.
 */
export function runStarts(count: Double, runs: number, length: number): Int32Array {
  const starts = new Int32Array(runs);
  const places = Math.floor(count / runs) - length + 1;
  for (let i = 0, state = 1; i < runs; i++) {
    state = nextCongruential(state);
    starts[i] = (Math.floor((count * i) / runs) + Math.floor(((state >>> 8) / 2 ** 24) * places)) | 0;
  }
  return starts;
}

/** One point from each of `size` equal parts of the input. */
export function sampleOf(source: PointSource, size: number): Cloud {
  const { count, dimension } = source;
  const ids = sampleIds(count, size);
  if (source.direct) return partCloud(pickPoints(source.direct, dimension, ids), dimension, ids);
  const coordinates = new Float64Array(size * dimension);
  for (let i = 0; i < size; i++) source.read(ids[i], 1, coordinates, i * dimension);
  return partCloud(coordinates, dimension, ids);
}

function sampleIds(count: number, size: number): Int32Array {
  const assembly = isWorthCopying(size) ? hullAssemblies.open(4 * size) : null;
  if (!assembly) return runStarts(count, size, 1);
  const ids = assembly.takeInts(assembly.exports.runStarts(count, size, 1));
  hullAssemblies.close(assembly);
  return ids;
}
