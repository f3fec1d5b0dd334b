// The Delaunay kernel for rank 2, which gives the lifted kernel's triangulation. triangle-kernel.ts has its loops.
import { range } from '../../core/arrays.js';
import { STRETCH } from '../../core/portable.js';
import { dropSlots } from '../../mesh/compact.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { checkSimplexLimit, trimmed, type Complex, type Insertions } from './complex.js';
import { firstMeshWithLinks } from './links.js';
import { scriptRun, type TriangleRun } from './triangle-run.js';

export function triangulatePlane(insertions: Insertions): Complex {
  return finiteTriangles(scriptRun(insertions));
}

export function finiteTriangles(run: TriangleRun): Complex {
  const { mesh, unwanted } = planeMesh(run);
  dropSlots(mesh, unwanted);
  return trimmed(mesh);
}

/** The closed mesh of the renamed sites and INFINITE, and its ascending slots that are vacant or infinite. */
export function planeMesh(run: TriangleRun): { mesh: SimplexMesh; unwanted: Int32Array } {
  const { lift, maxFacets } = run;
  const siteCount = lift.projection.length / 2;
  const order = range(3);
  const first = firstMeshWithLinks({ lift, order, names: order, maxFacets }, 0);
  run.corners.set(first.corners.subarray(0, 12));
  run.links.set(first.neighbors.subarray(0, 12));
  for (let start = 3; start < siteCount; start += STRETCH) {
    if (!run.insertAll(start, Math.min(start + STRETCH, siteCount))) checkSimplexLimit(Infinity, maxFacets);
  }

  const slotCount = run.slotCount();
  let count = 0;
  for (let start = 0; start < slotCount; start += STRETCH)
    count = run.finish(start, Math.min(start + STRETCH, slotCount), count);
  const corners = run.take(run.corners, 3 * slotCount);
  const neighbors = run.take(run.links, 3 * slotCount);
  const unwanted = run.take(run.unwanted, count);
  const mesh = new SimplexMesh(3, { corners, neighbors });
  for (const slot of unwanted) if (!mesh.isLive(slot)) mesh.release(slot);
  return { mesh, unwanted };
}
