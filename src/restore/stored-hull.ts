// A stored hull in the one form that all its versions are read into, and the results that are made from it.
import type { Stats } from '../core/job.js';
import { joinLists } from '../core/lists.js';
import type { Mode } from '../core/options.js';
import { MergedResult } from '../hull/merged-result.js';
import { bandsOfPlanes, centrumsOf } from '../hull/plane-rows.js';
import { noSimplices, type BaseRecord } from '../hull/result.js';
import { positionsIn } from '../hull/shape.js';
import type { Plane, ThickFacet } from '../hull/types.js';
import type { Cloud } from '../points/cloud.js';
import { wholeFacetsOf } from './whole-facets.js';

/** Its members are well formed, but may not fit together. Its indices of points are positions in `cloud`. */
export interface StoredHull {
  readonly mode: Mode;
  readonly dimension: number;
  readonly rank: number;
  /** The caller's index of each point of `cloud`, ascending. */
  readonly ids: Uint32Array;
  readonly cloud: Cloud;
  readonly vertices: Int32Array;
  readonly simplices: Int32Array;
  readonly neighbors: Int32Array;
  readonly stats: Stats;
  /** Both are 0 in exact mode. */
  readonly tolerance: number;
  readonly roundoff: number;
  /** A clone has none of these, nor has the JSON of a release without `toJSON`. Exact facets have empty centrums. */
  readonly facets?: readonly ThickFacet[];
  readonly equalities?: readonly Plane[];
  readonly width?: number;
}

/** The stored boundary under the caller's indices. */
export function recordOf(stored: StoredHull): BaseRecord {
  const { dimension, rank, ids, cloud, neighbors, stats } = stored;
  const named = (positions: Int32Array): Uint32Array => new Uint32Array(positions).map((position) => ids[position]);
  const coordinates = cloud.coordinatesOf(stored.vertices);
  const vertices = named(stored.vertices);
  const whole = wholeFacetsOf(stored);
  if (whole) return { dimension, rank, vertices, coordinates, ...noSimplices(), stats, whole };
  return { dimension, rank, vertices, coordinates, simplices: named(stored.simplices), neighbors, stats };
}

/** The stored boundary with these planes. The facets' vertices are positions in its cloud. */
export function thickHullOf(
  stored: StoredHull,
  facets: readonly ThickFacet[],
  equalities: readonly Plane[],
): MergedResult {
  const { dimension, tolerance, roundoff } = stored;
  const { starts, items } = joinLists(facets.length, (facet) => facets[facet].vertices);
  const vertices = { starts, items: positionsIn(stored.vertices, items) };
  const neighbors = joinLists(facets.length, (facet) => facets[facet].neighbors);
  const centrums = centrumsOf(facets, dimension);
  const thickness = {
    facets: { ...bandsOfPlanes(facets, dimension), centrums, vertices, neighbors },
    equalities: bandsOfPlanes(equalities, dimension),
  };
  return new MergedResult({ ...recordOf(stored), tolerance, roundoff, thickness });
}
