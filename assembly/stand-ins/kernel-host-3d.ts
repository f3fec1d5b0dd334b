// Stands in for src/quickhull/exact/kernel-host-3d.ts, by calling it. No history is kept through WebAssembly.
/* eslint-disable @typescript-eslint/no-unused-vars -- AssemblyScript wants every parameter of a call declared. */
import { Entries } from '../heap';

declare function usePoints(coordinates: Entries<f64>): void;
declare function orientation(a: i32, b: i32, c: i32, d: i32): i32;
declare function height(triangle: i32, a: i32, b: i32, c: i32, point: i32): f64;

@unmanaged
export class KernelHost3d {
  usePoints(coordinates: Entries<f64>): void {
    usePoints(coordinates);
  }

  orientation(a: i32, b: i32, c: i32, d: i32): i32 {
    return orientation(a, b, c, d);
  }

  height(triangle: i32, a: i32, b: i32, c: i32, point: i32): f64 {
    return height(triangle, a, b, c, point);
  }

  recordReplaced(apex: i32, visible: Entries<i32>, count: i32): void {}

  recordCone(cone: Entries<i32>, count: i32, links: Entries<i32>): void {}
}
