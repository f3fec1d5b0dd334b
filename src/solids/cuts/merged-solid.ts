// Turns the rounded corners of a new solid into a merged hull whose indices count its own coordinates.
import { newJob, type Job } from '../../core/job.js';
import { defaultMaxFacets } from '../../core/options.js';
import { mergedRecord, MergedResult, type MergedRecord } from '../../hull/merged-result.js';
import { positionsIn } from '../../hull/shape.js';
import type { Hull, MergedHull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { roundoffOf } from '../../points/roundoff.js';
import { FlatSource } from '../../points/source.js';
import { buildMerged } from '../../quickhull/merged/build.js';
import { clearSolid, type TrueFacets } from './clear-solid.js';

/** The vertices of a far larger source may well be exact, so their round-off counts for at most this share of the size. */
const MOST_NOISE = 2 ** -30;

export interface SolidCorners {
  readonly coordinates: Float64Array;
  readonly dimension: number;
  /** The rank that no tolerance may take the solid below. */
  readonly rank: number;
  /** Where these are known, no hull needs to be built unless some must be merged. */
  readonly facets?: TrueFacets;
}

/**
 * The corners are as uncertain as the hulls that they come from. A face of those that is flat but for its tolerance or
 * its round-off must stay one facet, even in a piece whose own round-off is far smaller.
 */
export function mergedSolid(
  { coordinates, dimension, rank, facets }: SolidCorners,
  sources: readonly Hull[],
): MergedHull {
  if (coordinates.length === 0) return emptySolid(dimension);
  const cloud = new Cloud(coordinates, dimension);
  const size = cloud.greatestExtent();
  const roundoffs = sources.map((source) => roundoffOf(new Cloud(source.coordinates, dimension)));
  const noise = Math.min(Math.max(...roundoffs), MOST_NOISE * size);
  // Every merged hull allows for twice its own round-off.
  const tolerance = Math.max(noise > 2 * roundoffOf(cloud) ? noise : 0, ...sources.map(toleranceOf));
  const clear = facets && clearSolid(cloud, facets, tolerance);
  if (clear) return new MergedResult(mergedRecord(clear, tolerance, jobIn(dimension)));
  const record = recordOf(coordinates, dimension, tolerance);
  return renumbered(record.rank < rank && tolerance > 0 ? recordOf(coordinates, dimension, 0) : record);
}

export function emptySolid(dimension: number): MergedHull {
  return new MergedResult(recordOf(new Float64Array(0), dimension, 0));
}

const toleranceOf = (hull: Hull): number => (hull.mode === 'merged' ? hull.tolerance : 0);

const jobIn = (dimension: number): Job => newJob(defaultMaxFacets(dimension, 'merged'));

function recordOf(coordinates: Float64Array, dimension: number, tolerance: number): MergedRecord {
  const job = jobIn(dimension);
  return mergedRecord(buildMerged(new FlatSource(coordinates, dimension), tolerance, job), tolerance, job);
}

/** All else in a record already counts positions in `vertices`. */
function renumbered(record: MergedRecord): MergedHull {
  const { vertices, simplices } = record;
  simplices.set(positionsIn(vertices, simplices));
  for (let i = 0; i < vertices.length; i++) vertices[i] = i;
  return new MergedResult(record);
}
