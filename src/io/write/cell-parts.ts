// A closed Voronoi cell of the plane as polygons, whether or not it was cut to an outline.
import type { ClippedCell, VoronoiCell } from '../../voronoi/types.js';
import { tuplesOf } from './rows.js';

export const isClipped = (cell: VoronoiCell): cell is ClippedCell => 'parts' in cell;

/** No ring repeats a corner. A cell that rounds to a segment has no part. */
export function partsOfCell(cell: VoronoiCell): number[][][][] {
  if (isClipped(cell)) return cell.parts;
  const corners = tuplesOf(cell.coordinates, 2);
  const ring = corners.filter(([x, y], at) => x !== corners.at(at - 1)?.[0] || y !== corners.at(at - 1)?.[1]);
  return ring.length > 2 ? [[ring]] : [];
}
