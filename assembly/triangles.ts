// The entry of the WebAssembly build for plane triangulations. src/delaunay/kernels/triangle-assembly.ts runs it.
import { findPositions } from '../src/core/arrays';
import { TriangleKernel } from '../src/delaunay/kernels/triangle-kernel';
import { pickSites } from '../src/delaunay/kernels/triangle-run';
import { inRounds } from '../src/delaunay/order/rounds';
import { CurveOrder } from '../src/points/curve-order';
import { Entries } from './heap';
import { TriangleHost } from './stand-ins/triangle-host';

export { allocate, freeFrom, resetHeap } from './heap';

let curve = changetype<CurveOrder>(0);

/**
 * Writes the distinct sites and their indices in the order that src/delaunay/build.ts gives them, and returns how many.
 */
export function orderSites(
  sites: Entries<f64>,
  box: Entries<f64>,
  simplex: Entries<i32>,
  projection: Entries<f64>,
  names: Entries<i32>,
): i32 {
  curve = new CurveOrder(sites, 2, box);
  for (let i = 0; i < simplex.length; i++) simplex[i] = curve.firstEqual[simplex[i]];
  findPositions(simplex, curve.sites);
  const order = inRounds(simplex, curve.repeated);
  pickSites(order, curve.coordinates, curve.sites, projection, names);
  return order.length;
}

export function firstEqual(): Entries<i32> {
  return curve.firstEqual;
}

export function newKernel(projection: Entries<f64>, corners: Entries<i32>, links: Entries<i32>): TriangleKernel {
  return new TriangleKernel(new TriangleHost(), projection, corners, links, true);
}

export function insertAll(kernel: TriangleKernel, start: i32, end: i32, maxFacets: f64): bool {
  return kernel.insertAll(start, end, maxFacets);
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
