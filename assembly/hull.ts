// The entry of the WebAssembly build for hulls. src/quickhull/hull-assembly.ts has the types of what it exports.
import { BlockCuller } from '../src/quickhull/cull/block-culler';
import { SpaceHull } from '../src/quickhull/exact/space-hull';
import { Entries } from './heap';
import { KernelHost3d } from './stand-ins/kernel-host-3d';

export { allocate, resetHeap } from './heap';
export { cellEndsOf } from '../src/quickhull/cull/cell-table';
export { columnsOf } from '../src/quickhull/cull/columns';
export { finiteBoxOf } from '../src/quickhull/cull/part-cloud';
export { runStarts } from '../src/quickhull/cull/sample';
export { listUnproven, newCellTest } from './lookup';

let hull = changetype<SpaceHull>(0);

export function buildHull(coordinates: Entries<f64>, box: Entries<f64>, simplex: Entries<i32>, maxFacets: f64): bool {
  hull = new SpaceHull(new KernelHost3d());
  return hull.build(coordinates, box, simplex, maxFacets, true);
}

export function tally(which: i32): f64 {
  return hull.tally(which);
}

export function result(which: i32): Entries<i32> {
  return hull.result(which);
}

export function newBlockCuller(size: i32, frame: Entries<f64>, columns: Entries<f64>): BlockCuller {
  return new BlockCuller(size, frame, columns);
}

export function heldCoordinates(culler: BlockCuller): Entries<f64> {
  return culler.coordinates;
}

export function heldIds(culler: BlockCuller): Entries<i32> {
  return culler.ids;
}

export function hold(
  culler: BlockCuller,
  block: Entries<f64>,
  list: Entries<i32>,
  count: i32,
  first: i32,
  held: i32,
): i32 {
  return culler.hold(block, list, count, first, held);
}
