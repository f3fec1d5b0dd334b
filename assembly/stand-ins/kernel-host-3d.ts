// Stands in for src/quickhull/exact/kernel-host-3d.ts, by calling it. No history is kept through WebAssembly.
import { Entries } from '../heap';

// prettier-ignore
@external('host', 'usePoints')
declare function usePoints(coordinates: Entries<f64>): void;
// prettier-ignore
@external('host', 'orientation')
declare function orientation(a: i32, b: i32, c: i32, d: i32): i32;
// prettier-ignore
@external('host', 'height')
declare function height(triangle: i32, a: i32, b: i32, c: i32, point: i32): f64;

// prettier-ignore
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
