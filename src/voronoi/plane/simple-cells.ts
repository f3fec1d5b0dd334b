// Makes cells in the plane simple polygons: it tests the suspects, and keeps the corners that had to move.
import type { Bounds } from '../bounds.js';
import type { Cells, CellShape } from '../shape.js';
import type { Dual, Sites } from '../sites.js';
import { cornerVertices } from './corner-vertices.js';
import { faultsOf } from './faults.js';
import { isAt, ringOf, Rings, type Ring } from './ring.js';
import { Untangler } from './untangle.js';

/**
 * The cells themselves if none has a fault. Neighbours must have the same corners, and `suspects` must mark every site
 * whose cell has a fault. All moves are settled here, so no cell depends on the order in which cells are asked for.
 */
export function simpleCells(
  sites: Sites,
  dual: Dual,
  bounds: Bounds | null,
  cells: Cells,
  suspects: Uint8Array,
): Cells {
  const rings = new Rings((site) => ringOf(site, cells.shape(site)));
  const faulty: Ring[] = [];
  for (let site = suspects.indexOf(1); site >= 0; site = suspects.indexOf(1, site + 1)) {
    const ring = rings.make(site);
    if (faultsOf(sites, ring).length === 0) continue;
    rings.made.set(site, ring);
    faulty.push(ring);
  }
  if (faulty.length === 0) return cells;
  new Untangler(sites, bounds, rings).run(faulty);

  // Volumes are still worked out from the vertices as they were, so those are not written to.
  const vertices = cells.vertices.slice();
  const moved = new Map<number, Float64Array>();
  for (const ring of rings.made.values()) {
    if (ring.coordinates.every((value, at) => value === ring.rounded[at])) continue;
    moved.set(ring.site, ring.coordinates);
    const unmoved = { ...ring, coordinates: ring.rounded };
    cornerVertices(dual, ring).forEach((vertex, corner) => {
      if (vertex < 0 || !isAt(unmoved, corner, cells.vertices[2 * vertex], cells.vertices[2 * vertex + 1])) return;
      for (let k = 0; k < 2; k++) vertices[2 * vertex + k] = ring.coordinates[2 * corner + k];
    });
  }
  return withCorners(cells, vertices, moved);
}

/** A function of its own, so that the result does not keep the rings alive. */
function withCorners(cells: Cells, vertices: Float64Array, moved: ReadonlyMap<number, Float64Array>): Cells {
  const shape = (site: number): CellShape => {
    const coordinates = moved.get(site);
    return coordinates ? { ...cells.shape(site), coordinates } : cells.shape(site);
  };
  return {
    rank: cells.rank,
    vertices,
    shape,
    direct: (site) => (moved.has(site) ? null : cells.direct(site)),
    directVolume: (site) => cells.directVolume(site),
    hasTrueFaces: (site) => cells.hasTrueFaces(site),
  };
}
