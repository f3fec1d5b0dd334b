// Turns a hull into plain data and back, so that it can pass between threads.
import { ExactResult } from './exact-result.js';
import { MergedResult, type MergedRecord } from './merged-result.js';
import { noSimplices, type BaseRecord } from './result.js';
import { wholeHulls } from './shape.js';
import type { Hull } from './types.js';

export type HullRecord = BaseRecord | MergedRecord;

/** Shares the hull's arrays. */
export function toRecord(hull: Hull): HullRecord {
  const { dimension, rank, vertices, coordinates, stats } = hull;
  const whole = wholeHulls.get(hull)?.whole;
  const { simplices, neighbors } = whole ? noSimplices() : hull;
  const base = { dimension, rank, vertices, coordinates, simplices, neighbors, stats, ...(whole && { whole }) };
  if (!(hull instanceof MergedResult)) return base;
  return { ...base, tolerance: hull.tolerance, roundoff: hull.roundoff, thickness: MergedResult.thicknessOf(hull) };
}

/** Takes over the record's arrays. */
export function fromRecord(record: HullRecord): Hull {
  return 'thickness' in record ? new MergedResult(record) : new ExactResult(record);
}
