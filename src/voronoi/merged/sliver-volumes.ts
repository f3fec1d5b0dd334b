// Hands the volume of each cell that the snap flattens against a wall to a cell beside it, so that the volumes still add
// up to the box.
import { squaredDistance } from '../../solids/unit-frame.js';
import { EMPTY, type Cells } from '../shape.js';
import type { Sites } from '../sites.js';
import type { SnappedShapes } from './snapped-shapes.js';

/** The volume that each site gains. */
export function sliverVolumes(
  cells: Cells,
  sites: Sites,
  shapes: SnappedShapes,
  isCandidate: Uint8Array,
): Map<number, number> {
  const slivers = new Map<number, { neighbors: number[]; volume: number }>();
  for (let site = isCandidate.indexOf(1); site >= 0; site = isCandidate.indexOf(1, site + 1)) {
    if (shapes.isInBox(site)) continue;
    const shape = cells.shape(site);
    if (shape.coordinates.length === 0 || shapes.snapped(site, shape) !== EMPTY) continue;
    slivers.set(site, { neighbors: shape.across.filter((other) => other >= 0), volume: shape.volume() });
  }

  // The nearest site of those that keep a cell is the sliver's mirror image in the wall. A sliver at an edge of the box
  // may touch only other slivers, and follows one of those in a later round.
  const { points, dimension } = sites;
  const gains = new Map<number, number>();
  const receivers = new Map<number, number>();
  for (let before = -1; receivers.size > before;) {
    before = receivers.size;
    for (const [site, { neighbors, volume }] of slivers) {
      if (receivers.has(site)) continue;
      const distanceTo = (other: number): number =>
        squaredDistance(points, site * dimension, other * dimension, dimension, 1);
      const nearest = neighbors
        .flatMap((other) => (slivers.has(other) ? (receivers.get(other) ?? []) : other))
        .sort((a, b) => distanceTo(a) - distanceTo(b) || a - b);
      if (nearest.length === 0) continue;
      receivers.set(site, nearest[0]);
      gains.set(nearest[0], (gains.get(nearest[0]) ?? 0) + volume);
    }
  }
  return gains;
}
