// The triangle kernel with its arrays, as JavaScript runs it. triangle-assembly.ts has the other form.
import type { Lift } from '../lift/lift.js';
import type { Insertions } from './complex.js';
import { LiftedHost } from './triangle-host.js';
import { TriangleKernel } from './triangle-kernel.js';

export interface TriangleRun {
  /** Distinct sites in the order of their insertion, so that each round reads few cache lines. */
  readonly lift: Lift;
  readonly maxFacets: number;
  readonly corners: Int32Array;
  readonly links: Int32Array;
  readonly unwanted: Int32Array;
  insertAll(start: number, end: number): boolean;
  slotCount(): number;
  finish(start: number, end: number, count: number): number;
  /** The start of one of the arrays, in memory that outlasts the run. */
  take(array: Int32Array, length: number): Int32Array;
}

/** By Euler's formula n sites make at most 2n − 2 triangles, so arrays with this room never grow. */
export const roomFor = (siteCount: number, maxFacets: number): number => Math.min(2 * siteCount, Math.floor(maxFacets));

export function scriptRun(insertions: Insertions): TriangleRun {
  const { order, maxFacets } = insertions;
  const projection = new Float64Array(2 * order.length);
  const names = new Int32Array(order.length);
  pickSites(order, insertions.lift.projection, insertions.names, projection, names);
  const lift = insertions.lift.select(order, projection);
  const room = roomFor(order.length, maxFacets);
  const corners = new Int32Array(3 * room);
  const links = new Int32Array(3 * room);
  const unwanted = new Int32Array(room);
  const host = new LiftedHost(lift, corners, links);
  const kernel = new TriangleKernel(host, projection, corners, links, lift.plain && !lift.canHide);
  return {
    lift,
    maxFacets,
    corners,
    links,
    unwanted,
    insertAll: (start, end) => kernel.insertAll(start, end, maxFacets),
    slotCount: () => kernel.slotCount,
    finish: (start, end, count) => kernel.finish(start, end, names, unwanted, count),
    take: (array, length) => array.subarray(0, length),
  };
}

/** Copies plane sites and their names in an order. This is portable code. */
export function pickSites(
  order: Int32Array,
  projection: Float64Array,
  names: Int32Array,
  toProjection: Float64Array,
  toNames: Int32Array,
): void {
  for (let position = 0; position < order.length; position++) {
    const site = order[position];
    toProjection[2 * position] = projection[2 * site];
    toProjection[2 * position + 1] = projection[2 * site + 1];
    toNames[position] = names[site];
  }
}
