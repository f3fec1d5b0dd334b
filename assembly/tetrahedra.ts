// The entry of the WebAssembly build for triangulations in space. src/delaunay/kernels/tetrahedron-runs.ts runs it.
import { TetrahedronKernel } from '../src/delaunay/kernels/tetrahedron-kernel';
import { Entries } from './heap';
import { TetrahedronHost } from './stand-ins/tetrahedron-host';

export { allocate, resetHeap } from './heap';

export function newKernel(
  projection: Entries<f64>,
  corners: Entries<i32>,
  links: Entries<i32>,
  cavity: Entries<i32>,
  state: Entries<i32>,
): TetrahedronKernel {
  return new TetrahedronKernel(new TetrahedronHost(), projection, corners, links, cavity, state, true);
}

export function insertAll(kernel: TetrahedronKernel, order: Entries<i32>, end: i32, most: i32): bool {
  return kernel.insertAll(order, end, most);
}

export function finish(
  kernel: TetrahedronKernel,
  start: i32,
  end: i32,
  names: Entries<i32>,
  unwanted: Entries<i32>,
  count: i32,
): i32 {
  return kernel.finish(start, end, names, unwanted, count);
}
