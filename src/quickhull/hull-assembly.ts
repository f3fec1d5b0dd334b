// The WebAssembly build of the cull and of the 3-d kernel, whose entry is assembly/hull.ts.
import { AssemblyPool, type Assembly } from '../core/assembly.js';
import type { KernelHost3d } from './exact/kernel-host-3d.js';
import { binary } from './hull-binary.js';

/** Each array is an address, and each flag 0 or 1. */
interface Exports {
  buildHull(coordinates: number, box: number, simplex: number, maxFacets: number): number;
  tally(which: number): number;
  result(which: number): number;
  columnsOf(shrunk: number, corners: number, dimension: number, size: number): number;
  cellEndsOf(columns: number, dimension: number, size: number): number;
  newCellTest(bits: number, frame: number, ends: number): number;
  listUnproven(test: number, block: number, list: number, count: number): number;
  newBlockCuller(size: number, frame: number, columns: number): number;
  heldCoordinates(culler: number): number;
  heldIds(culler: number): number;
  hold(culler: number, block: number, list: number, count: number, first: number, held: number): number;
  runStarts(count: number, runs: number, length: number): number;
  finiteBoxOf(coordinates: number, dimension: number): number;
}

export type HullAssembly = Assembly<Exports, KernelHost3d>;

export const hullAssemblies = /* @__PURE__ */ new AssemblyPool<Exports, KernelHost3d>(
  () => binary(),
  (assembly) => ({
    'kernel-host-3d': {
      usePoints: (address) => assembly.host?.usePoints(assembly.doublesAt(address)),
      orientation: (a, b, c, d) => assembly.host?.orientation(a, b, c, d),
      height: (triangle, a, b, c, point) => assembly.host?.height(triangle, a, b, c, point),
    },
  }),
);

/** Whether one pass over this many points is quicker in WebAssembly than in JavaScript that has not yet run. */
export const isWorthCopying = (count: number): boolean => count >= 512 && count <= 1 << 16;
