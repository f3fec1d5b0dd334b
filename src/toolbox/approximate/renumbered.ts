// Gives a hull's vertices other indices.
import { fromRecord, toRecord } from '../../hull/record.js';
import { positionsIn } from '../../hull/shape.js';
import type { Hull } from '../../hull/types.js';

/** The same hull with these `vertices`, which ascend wherever its own must. It shares the other arrays. */
export function renumbered<Result extends Hull>(hull: Result, vertices: Uint32Array): Result {
  const record = toRecord(hull);
  const simplices = new Uint32Array(positionsIn(record.vertices, record.simplices)).map((at) => vertices[at]);
  return fromRecord({ ...record, vertices, simplices }) as Result;
}
