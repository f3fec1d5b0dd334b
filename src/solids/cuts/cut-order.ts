// Applies many rows to a solid in an order that keeps the work small.
import { inRounds } from '../../delaunay/order/rounds.js';
import { Cloud } from '../../points/cloud.js';
import { spatialOrder } from '../../points/spatial-order.js';
import type { Cutter } from './cutter.js';
import type { Homogeneous, CutFrame } from './frame.js';

/** Random rounds make few corners that are later cut off. Within a round the normals are sorted, so climbs are short. */
export function cutByAll(cutter: Cutter, rows: readonly Homogeneous[], frame: CutFrame): void {
  const { dimension } = frame;
  if (cutter.rank < 0 || rows.length === 0) return;
  const unitRows = rows.map((row) => frame.unitRow(row));
  const directions = new Float64Array(rows.length * dimension);
  unitRows.forEach((row, i) => {
    let size = Number.MIN_VALUE;
    for (let k = 0; k < dimension; k++) size = Math.max(size, Math.abs(row[k]));
    for (let k = 0; k < dimension; k++) directions[i * dimension + k] = row[k] / size;
  });
  const sorted = spatialOrder(new Cloud(directions, dimension));
  for (const position of inRounds(new Int32Array(0), new Uint8Array(rows.length))) {
    cutter.cut(rows[sorted[position]], unitRows[sorted[position]]);
  }
}
