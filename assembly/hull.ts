// The entry of the WebAssembly build for hulls. src/quickhull/hull-assembly.ts has the types of what it exports.
import { ColumnTest } from '../src/quickhull/cull/column-test';
import { SpaceHull } from '../src/quickhull/exact/space-hull';
import { Entries } from './heap';
import { KernelHost3d } from './stand-ins/kernel-host-3d';

export { allocate, resetHeap } from './heap';
export { cellEndsOf } from '../src/quickhull/cull/cell-table';
export { columnsOf } from '../src/quickhull/cull/columns';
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

export function newColumnTest(size: i32, frame: Entries<f64>, columns: Entries<f64>): ColumnTest {
  return new ColumnTest(size, frame, columns);
}

export function testColumns(test: ColumnTest, block: Entries<f64>, list: Entries<i32>, count: i32): i32 {
  return test.keepUnproven(block, list, count);
}
