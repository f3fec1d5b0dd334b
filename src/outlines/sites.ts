// What both kinds of outline start from: the caller's points and their Delaunay triangulation.
import { badOption } from '../core/options.js';
import { solve } from '../delaunay/build.js';
import { Cloud, copyCloud } from '../points/cloud.js';
import { unitScaleOf } from '../points/scale.js';
import type { PointSource } from '../points/source.js';
import { PLAIN_SETTINGS, poseProblem } from '../sites/problem.js';

export interface ScaledCloud {
  readonly cloud: Cloud;
  /** A power of two. Filters multiply the coordinates by it, which leaves none above 4. */
  readonly scale: number;
}

export interface TriangulatedSites extends ScaledCloud {
  readonly rank: number;
  /** `rank + 1` points for each simplex, which at full rank is positively oriented. */
  readonly corners: Int32Array;
  /** For each entry of `corners`, the simplex opposite it, or −1. */
  readonly neighbors: Int32Array;
  /** For each point, the lowest index of those equal to it. */
  readonly representative: Int32Array;
}

/** The cloud has a copy of the points, which a result may keep. */
export function triangulatedSitesOf(source: PointSource): TriangulatedSites {
  const cloud = copyCloud(source);
  const problem = poseProblem(cloud, PLAIN_SETTINGS);
  const { rank } = problem.flat;
  return { cloud, scale: rank > 0 ? unitScaleOf(cloud) : 1, rank, ...solve(problem, undefined, 'direct') };
}

/** The value of an option that is a length, with 0 for −0. */
export function readLength(name: string, value: number | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'number' && value >= 0) return value + 0;
  throw badOption(name, value, 'a length of 0 or more, or Infinity');
}

/** The rows of a table that are not dropped. */
export function keptRows(table: Int32Array, width: number, isDropped: Uint8Array, keptCount: number): Int32Array {
  const kept = new Int32Array(width * keptCount);
  for (let row = 0, to = 0; row < isDropped.length; row++) {
    if (isDropped[row]) continue;
    for (let at = width * row; at < width * (row + 1); at++) kept[to++] = table[at];
  }
  return kept;
}
