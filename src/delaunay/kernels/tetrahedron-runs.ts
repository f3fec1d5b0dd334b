// The two forms in which the tetrahedron kernel runs, WebAssembly and JavaScript, behind one interface.
import { AssemblyPool, type Assembly } from '../../core/assembly.js';
import type { Insertions } from './complex.js';
import { binary } from './tetrahedra-binary.js';
import { TetrahedronHost } from './tetrahedron-host.js';
import { STATE_SIZE, TetrahedronKernel } from './tetrahedron-kernel.js';

/** Fewer sites take less time than compiling does. */
const FEWEST_TO_COMPILE = 100;
/** With more tetrahedra, a second copy of the mesh would cost too much memory. */
const MOST_IN_ASSEMBLY = 1 << 22;

/** A site has its coordinates, and an entry in each of three lists. */
const BYTES_PER_SITE = 24 + 12;
/** A slot has 32 bytes in the mesh, a mark, an entry in `unwanted`, and its share of the cavity and the horizon. */
const BYTES_PER_SLOT = 32 + 4 + 4 + 4;

const cavityLength = (room: number): number => (room >> 1) + 256;

/** A `TetrahedronKernel` with its arrays and arguments. */
export interface TetrahedronRun {
  readonly corners: Int32Array;
  readonly links: Int32Array;
  readonly state: Int32Array;
  readonly unwanted: Int32Array;
  insertAll(end: number, most: number): boolean;
  finish(start: number, end: number, count: number): number;
  /** The start of one of the arrays, in memory that outlasts the run. */
  take(array: Int32Array, length: number): Int32Array;
  close?(): void;
}

/** Each array and the kernel is an address, and each flag 0 or 1. */
interface Exports {
  newKernel(projection: number, corners: number, links: number, cavity: number, state: number): number;
  insertAll(kernel: number, order: number, end: number, most: number): number;
  finish(kernel: number, start: number, end: number, names: number, unwanted: number, count: number): number;
}

const assemblies = /* @__PURE__ */ new AssemblyPool<Exports, TetrahedronHost>(
  () => binary(),
  (assembly) => ({
    'tetrahedron-host': {
      turn: (site, tetrahedron, corner) => assembly.host?.turn(site, tetrahedron, corner),
      sees: (site, tetrahedron) => assembly.host?.sees(site, tetrahedron),
      link: (count) => assembly.host?.link(count),
    },
  }),
);

/** A run with room for this many tetrahedra. WebAssembly gains nothing where the host makes most tests. */
export function openRun(insertions: Insertions, room: number): TetrahedronRun {
  const { lift, names } = insertions;
  const isPlain = lift.plain && !lift.canHide;
  const suits = isPlain && names.length >= FEWEST_TO_COMPILE && room <= MOST_IN_ASSEMBLY;
  const assembly = suits ? assemblies.open(BYTES_PER_SITE * names.length + BYTES_PER_SLOT * room) : null;
  return assembly ? assemblyRun(assembly, insertions, room) : scriptRun(insertions, room, isPlain);
}

function scriptRun({ lift, order, names }: Insertions, room: number, isPlain: boolean): TetrahedronRun {
  const lengths = [4 * room, 4 * room, cavityLength(room), STATE_SIZE, room];
  const [corners, links, cavity, state, unwanted] = lengths.map((length) => new Int32Array(length));
  const host = new TetrahedronHost(lift, corners, links, cavity);
  const kernel = new TetrahedronKernel(host, lift.projection, corners, links, cavity, state, isPlain);
  return {
    corners,
    links,
    state,
    unwanted,
    insertAll: (end, most) => kernel.insertAll(order, end, most),
    finish: (start, end, count) => kernel.finish(start, end, names, unwanted, count),
    take: (array, length) => array.subarray(0, length),
  };
}

function assemblyRun(
  assembly: Assembly<Exports, TetrahedronHost>,
  insertions: Insertions,
  room: number,
): TetrahedronRun {
  const { lift } = insertions;
  const { exports } = assembly;
  const lengths = [4 * room, 4 * room, cavityLength(room), STATE_SIZE, room];
  const addresses = lengths.map((length) => exports.allocate(length, 4));
  const [cornersAt, linksAt, cavityAt, stateAt, unwantedAt] = addresses;
  const [corners, links, cavity, state, unwanted] = addresses.map((address) => assembly.intsAt(address));
  const order = assembly.putInts(insertions.order);
  const names = assembly.putInts(insertions.names);
  const kernel = exports.newKernel(assembly.putDoubles(lift.projection), cornersAt, linksAt, cavityAt, stateAt);
  assembly.host = new TetrahedronHost(lift, corners, links, cavity);
  return {
    corners,
    links,
    state,
    unwanted,
    insertAll: (end, most) => exports.insertAll(kernel, order, end, most) === 1,
    finish: (start, end, count) => exports.finish(kernel, start, end, names, unwantedAt, count),
    take: (array, length) => array.slice(0, length),
    close: () => assemblies.close(assembly),
  };
}
