// The area of a mesh's triangles, in the plane or in space.
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import type { Cloud } from '../points/cloud.js';
import { unitScaleOf } from '../points/scale.js';
import { doubledArea } from '../../predicates/crossing.js';
import { onAxes } from './view.js';

/** Each triangle is measured in twice the precision, so that slivers too have their digits. */
export function areaOf(cloud: Cloud, simplices: Uint32Array): number {
  const scale = unitScaleOf(cloud);
  const planes = cloud.dimension === 2 ? [[0, 1]] : [0, 1, 2].map((axis) => [axis, (axis + 1) % 3]);
  const projections = planes.map((axes) => onAxes(cloud, axes).map((value) => value * scale));
  const term = new DoubleDoubleSum();
  const sum = new DoubleDoubleSum();
  for (let at = 0; at < simplices.length; at += 3) {
    let squares = 0;
    for (const projection of projections) {
      doubledArea(projection, simplices[at], simplices[at + 1], simplices[at + 2], term);
      squares += term.rounded * term.rounded;
    }
    sum.add(projections.length === 1 ? term.rounded : Math.sqrt(squares), 0);
  }
  return sum.rounded / 2 / scale / scale;
}
