// The Delaunay kernel for rank 3, which gives the lifted kernel's triangulation. tetrahedron-kernel.ts has its loops.
import { dropSlots } from '../../mesh/compact.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { checkSimplexLimit, trimmed, type Complex, type Insertions } from './complex.js';
import { firstMeshWithLinks } from './links.js';
import { COUNT, POSITION, REFUSED, SLOT_COUNT, VACANT } from './tetrahedron-kernel.js';
import { openRun, type TetrahedronRun } from './tetrahedron-runs.js';

/** Evenly scattered sites have about 6.77 tetrahedra each. */
const EXPECTED_PER_SITE = 7;
/** A loop is run this many steps at a time, since an engine changes to optimised WebAssembly only between calls. */
const STEPS = 256;

export function triangulateSpace(insertions: Insertions): Complex {
  const { mesh, unwanted } = spaceMesh(insertions);
  dropSlots(mesh, unwanted);
  return trimmed(mesh);
}

/** The closed mesh of the renamed sites and INFINITE, and its ascending slots that are vacant or infinite. */
export function spaceMesh(insertions: Insertions): { mesh: SimplexMesh; unwanted: Int32Array } {
  const run = insertSites(insertions);
  const slotCount = run.state[SLOT_COUNT];
  let count = 0;
  for (let start = 0; start < slotCount; start += STEPS)
    count = run.finish(start, Math.min(start + STEPS, slotCount), count);
  const mesh = new SimplexMesh(4, {
    corners: run.take(run.corners, 4 * slotCount),
    neighbors: run.take(run.links, 4 * slotCount),
  });
  const unwanted = run.take(run.unwanted, count);
  run.close?.();
  for (const slot of unwanted) if (!mesh.isLive(slot)) mesh.release(slot);
  return { mesh, unwanted };
}

/** The number of tetrahedra can grow with the square of the sites, so a run that is full hands over to a larger one. */
function insertSites(insertions: Insertions): TetrahedronRun {
  const { order, maxFacets } = insertions;
  let room = Math.min(EXPECTED_PER_SITE * order.length, Math.floor(maxFacets));
  let run = firstRun(insertions, room);
  while (run.state[POSITION] < order.length) {
    const end = Math.min(run.state[POSITION] + STEPS, order.length);
    if (run.insertAll(end, Math.min(room, Math.floor(maxFacets)))) continue;
    checkSimplexLimit(run.state[REFUSED], maxFacets);
    room *= 2;
    const full = run;
    run = openRun(insertions, room);
    run.corners.set(full.corners);
    run.links.set(full.links);
    run.state.set(full.state);
    full.close?.();
  }
  return run;
}

function firstRun(insertions: Insertions, room: number): TetrahedronRun {
  const first = firstMeshWithLinks(insertions, 0);
  const run = openRun(insertions, room);
  run.corners.set(first.corners.subarray(0, 4 * first.count));
  run.links.set(first.neighbors.subarray(0, 4 * first.count));
  run.state.fill(0);
  run.state[SLOT_COUNT] = run.state[COUNT] = first.count;
  run.state[VACANT] = -1;
  run.state[POSITION] = 4;
  return run;
}
