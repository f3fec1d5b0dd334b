// The entry of the WebAssembly build for plane triangulations. src/delaunay/kernels/triangle-runs.ts runs it.
import { TriangleKernel } from '../src/delaunay/kernels/triangle-kernel';
import { Entries } from './heap';
import { TriangleHost } from './stand-ins/triangle-host';

export { allocate, resetHeap } from './heap';

export function newKernel(shadow: Entries<f64>, corners: Entries<i32>, links: Entries<i32>): TriangleKernel {
  return new TriangleKernel(new TriangleHost(), shadow, corners, links, true);
}

export function insertAll(kernel: TriangleKernel, order: Entries<i32>, start: i32, end: i32, maxFacets: f64): bool {
  return kernel.insertAll(order, start, end, maxFacets);
}

export function slotCount(kernel: TriangleKernel): i32 {
  return kernel.slotCount;
}

export function finish(
  kernel: TriangleKernel,
  start: i32,
  end: i32,
  names: Entries<i32>,
  unwanted: Entries<i32>,
  count: i32,
): i32 {
  return kernel.finish(start, end, names, unwanted, count);
}
