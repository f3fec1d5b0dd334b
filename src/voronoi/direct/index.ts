// Chooses the reader of a diagram's cells.
import type { Corners } from '../../halfspace/corners.js';
import type { Bounds } from '../bounds.js';
import type { Dual, Sites } from '../sites.js';
import type { DirectCell } from './direct-cell.js';
import { DirectPolygon } from './polygon.js';
import { DirectPolyhedron } from './polyhedron.js';

export type { DirectCell };

/** For a triangulation of full rank, with the centres of its groups. Null where no cell can be read directly. */
export function directCellOf(sites: Sites, dual: Dual, vertices: Corners, bounds: Bounds | null): DirectCell | null {
  if (sites.furthest) return null;
  if (sites.dimension === 2) return new DirectPolygon(sites, dual, vertices, bounds);
  return sites.dimension === 3 ? new DirectPolyhedron(sites, dual, vertices, bounds) : null;
}
