// The Delaunay kernel for rank 2, which gives the lifted kernel's triangulation. triangle-kernel.ts has its loops.
import { dropSlots } from '../../mesh/compact.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { checkSimplexLimit, trimmed, type Complex, type Insertions } from './complex.js';
import { firstMeshWithLinks } from './links.js';
import { openRun } from './triangle-runs.js';

/** A loop is run this many steps at a time, since an engine changes to optimised WebAssembly only between calls. */
const STEPS = 1024;

export function triangulatePlane(insertions: Insertions): Complex {
  const { mesh, unwanted } = planeMesh(insertions);
  dropSlots(mesh, unwanted);
  return trimmed(mesh);
}

/** The closed mesh of the renamed sites and INFINITE, and its ascending slots that are vacant or infinite. */
export function planeMesh(insertions: Insertions): { mesh: SimplexMesh; unwanted: Int32Array } {
  const { order, maxFacets } = insertions;
  const first = firstMeshWithLinks(insertions, 0);
  // By Euler's formula n sites make at most 2n − 2 triangles, so the arrays never grow.
  const run = openRun(insertions, Math.min(2 * order.length, Math.floor(maxFacets)));
  run.corners.set(first.corners.subarray(0, 12));
  run.links.set(first.neighbors.subarray(0, 12));
  for (let start = 3; start < order.length; start += STEPS) {
    if (!run.insertAll(start, Math.min(start + STEPS, order.length))) checkSimplexLimit(Infinity, maxFacets);
  }

  const slotCount = run.slotCount();
  let count = 0;
  for (let start = 0; start < slotCount; start += STEPS)
    count = run.finish(start, Math.min(start + STEPS, slotCount), count);
  const corners = run.take(run.corners, 3 * slotCount, insertions.spare);
  const neighbors = run.take(run.links, 3 * slotCount);
  const unwanted = run.take(run.unwanted, count);
  run.close?.();
  const mesh = new SimplexMesh(3, { corners, neighbors });
  for (const slot of unwanted) if (!mesh.isLive(slot)) mesh.release(slot);
  return { mesh, unwanted };
}
