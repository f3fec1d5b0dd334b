// The two forms in which the triangle kernel runs, WebAssembly and JavaScript, behind one interface.
import { AssemblyPool, type Assembly } from '../../core/assembly.js';
import type { Insertions } from './complex.js';
import { TriangleHost } from './triangle-host.js';
import { TriangleKernel } from './triangle-kernel.js';
import { binary } from './triangles-binary.js';

/** Fewer sites take less time than compiling does. */
const FEWEST_TO_COMPILE = 200;
/** With more sites, a second copy of the mesh would cost too much memory. */
const MOST_IN_ASSEMBLY = 1 << 21;

/** A site has 24 bytes of its own, and two triangles, each with 24 bytes in the mesh and 4 in each of three lists. */
const BYTES_PER_SITE = 24 + 2 * (24 + 12);

/** A `TriangleKernel` with its arrays and arguments. */
export interface TriangleRun {
  readonly corners: Int32Array;
  readonly links: Int32Array;
  readonly unwanted: Int32Array;
  insertAll(start: number, end: number): boolean;
  slotCount(): number;
  finish(start: number, end: number, count: number): number;
  /** The start of one of the arrays, in memory that outlasts the run. That may be `spare`. */
  take(array: Int32Array, length: number, spare?: ArrayBuffer): Int32Array;
  close?(): void;
}

/** Each array and the kernel is an address, and each flag 0 or 1. */
interface Exports {
  newKernel(shadow: number, corners: number, links: number): number;
  insertAll(kernel: number, order: number, start: number, end: number, maxFacets: number): number;
  slotCount(kernel: number): number;
  finish(kernel: number, start: number, end: number, names: number, unwanted: number, count: number): number;
}

const assemblies = /* @__PURE__ */ new AssemblyPool<Exports, TriangleHost>(binary, (host) => ({
  'triangle-host': {
    edgeBeyond: (a, b, c, site) => host().edgeBeyond(a, b, c, site),
    visit: (site, link) => host().visit(site, link),
  },
}));

/** A run with room for this many triangles. WebAssembly gains nothing where the host makes every test. */
export function openRun(insertions: Insertions, room: number): TriangleRun {
  const { lift, names } = insertions;
  const isPlain = lift.plain && !lift.canHide;
  const suits = isPlain && names.length >= FEWEST_TO_COMPILE && names.length <= MOST_IN_ASSEMBLY;
  const assembly = suits ? assemblies.open(BYTES_PER_SITE * names.length) : null;
  return assembly ? assemblyRun(assembly, insertions, room) : scriptRun(insertions, room, isPlain);
}

function scriptRun({ lift, order, names, maxFacets }: Insertions, room: number, isPlain: boolean): TriangleRun {
  const corners = new Int32Array(3 * room);
  const links = new Int32Array(3 * room);
  const unwanted = new Int32Array(room);
  const kernel = new TriangleKernel(new TriangleHost(lift, corners, links), lift.shadow, corners, links, isPlain);
  return {
    corners,
    links,
    unwanted,
    insertAll: (start, end) => kernel.insertAll(order, start, end, maxFacets),
    slotCount: () => kernel.slotCount,
    finish: (start, end, count) => kernel.finish(start, end, names, unwanted, count),
    take: (array, length) => array.subarray(0, length),
  };
}

function assemblyRun(assembly: Assembly<Exports, TriangleHost>, insertions: Insertions, room: number): TriangleRun {
  const { lift, maxFacets } = insertions;
  const { exports } = assembly;
  const [cornersAt, linksAt, unwantedAt] = [3 * room, 3 * room, room].map((length) => exports.allocate(length, 4));
  const order = assembly.putInts(insertions.order);
  const names = assembly.putInts(insertions.names);
  const kernel = exports.newKernel(assembly.putDoubles(lift.shadow), cornersAt, linksAt);
  const [corners, links, unwanted] = [cornersAt, linksAt, unwantedAt].map((address) => assembly.intsAt(address));
  assembly.host = new TriangleHost(lift, corners, links);
  return {
    corners,
    links,
    unwanted,
    insertAll: (start, end) => exports.insertAll(kernel, order, start, end, maxFacets) === 1,
    slotCount: () => exports.slotCount(kernel),
    finish: (start, end, count) => exports.finish(kernel, start, end, names, unwantedAt, count),
    take: copyOf,
    close: () => assemblies.close(assembly),
  };
}

function copyOf(array: Int32Array, length: number, spare?: ArrayBuffer): Int32Array {
  if (!spare || spare.byteLength < 4 * length) return array.slice(0, length);
  const copy = new Int32Array(spare, 0, length);
  copy.set(array.subarray(0, length));
  return copy;
}
