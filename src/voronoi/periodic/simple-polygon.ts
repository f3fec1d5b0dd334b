// Makes one periodic cell in the plane a simple polygon on its rounded corners.
import { faultsOf } from '../plane/faults.js';
import { NO_EDGE, Rings, WALL, type Ring } from '../plane/ring.js';
import { Untangler } from '../plane/untangle.js';
import type { PeriodicFrame } from './frame.js';

/**
 * Cells that meet across the box round their common corner at different places, so each cell is repaired by itself.
 * `isWall` has an entry for the edge that leaves each corner.
 */
export function simplePolygon(
  { sites, box }: PeriodicFrame,
  index: number,
  rounded: Float64Array,
  isWall: boolean[],
): Float64Array {
  const across = isWall.map((wall) => (wall ? WALL : NO_EDGE));
  const ring: Ring = { site: index, rounded, coordinates: rounded, across, entry: NO_EDGE };
  if (faultsOf(sites, ring).length === 0) return rounded;
  const min = box.min.map((level, axis) => (box.periodic[axis] ? -Number.MAX_VALUE : level));
  const max = box.max.map((level, axis) => (box.periodic[axis] ? Number.MAX_VALUE : level));
  new Untangler(sites, { min, max }, new Rings(() => ring)).run([ring]);
  return ring.coordinates;
}
