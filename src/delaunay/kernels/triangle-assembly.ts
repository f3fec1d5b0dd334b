// Sorts and triangulates plain sites of the plane in WebAssembly, whose entry is assembly/triangles.ts.
import { AssemblyPool, type Assembly } from '../../core/assembly.js';
import { CurveTables } from '../../points/curve-tables.js';
import { Lift } from '../lift/lift.js';
import type { Complex } from './complex.js';
import { LiftedHost, type TriangleHost } from './triangle-host.js';
import { roomFor, type TriangleRun } from './triangle-run.js';
import { binary } from './triangles-binary.js';
import { finiteTriangles } from './triangles.js';

/** Fewer sites take less time than compiling does. */
const FEWEST_SITES = 200;
/** With more sites, a second copy of the mesh would cost too much memory. */
const MOST_SITES = 1 << 21;
/**
 * A site keeps 20 bytes throughout. Sorting takes 49 more, and for crowded cells at most 84. The mesh and its lists then
 * take 72 of the same. The tables and counts of the curve take the rest.
 */
const BYTES_PER_SITE = 20 + 49 + 84;
const TABLE_BYTES = 2 ** 21;

/** Each array and the kernel is an address, and each flag 0 or 1. */
interface Exports {
  orderSites(sites: number, box: number, simplex: number, projection: number, names: number): number;
  firstEqual(): number;
  freeFrom(address: number): void;
  newKernel(projection: number, corners: number, links: number): number;
  insertAll(kernel: number, start: number, end: number, maxFacets: number): number;
  slotCount(kernel: number): number;
  finish(kernel: number, start: number, end: number, names: number, unwanted: number, count: number): number;
}

const assemblies = /* @__PURE__ */ new AssemblyPool<Exports, TriangleHost>(
  () => binary(),
  (assembly) => ({
    'curve-tables': {
      spreadOf: (axes, levels) => assembly.putInts(new CurveTables().spreadOf(axes, levels)),
      placesOf: (axes, levels) => assembly.putInts(new CurveTables().placesOf(axes, levels)),
    },
    'triangle-host': {
      edgeBeyond: (a, b, c, site) => assembly.host?.edgeBeyond(a, b, c, site),
      visit: (site, link) => assembly.host?.visit(site, link),
    },
  }),
);

/**
 * What the steps of build.ts give, or null where WebAssembly is not to be had. It also gains nothing where the host
 * would make every test. `box` is that of `CurveOrder`, and `simplex` spans the sites.
 */
export function solveInAssembly(
  lift: Lift,
  box: Float64Array,
  simplex: readonly number[],
  maxFacets: number,
): (Complex & { representative: Int32Array }) | null {
  const count = lift.projection.length / 2;
  if (lift.rank !== 2 || !lift.plain || lift.canHide || count < FEWEST_SITES || count > MOST_SITES) return null;
  const assembly = assemblies.open(BYTES_PER_SITE * count + TABLE_BYTES);
  if (!assembly) return null;
  const { exports } = assembly;
  const projection = exports.allocate(2 * count, 8);
  const names = exports.allocate(count, 4);
  const sites = assembly.putDoubles(lift.projection);
  const distinct = exports.orderSites(
    sites,
    assembly.putDoubles(box),
    assembly.putInts(Int32Array.from(simplex)),
    projection,
    names,
  );
  const representative = assembly.takeInts(exports.firstEqual());
  // The mesh takes over the memory of the sort, since fresh memory is slow.
  exports.freeFrom(sites);
  const { corners, neighbors } = finiteTriangles(assemblyRun(assembly, projection, names, distinct, maxFacets));
  assemblies.close(assembly);
  return { corners, neighbors, representative };
}

function assemblyRun(
  assembly: Assembly<Exports, TriangleHost>,
  projectionAt: number,
  namesAt: number,
  count: number,
  maxFacets: number,
): TriangleRun {
  const { exports } = assembly;
  const room = roomFor(count, maxFacets);
  const [cornersAt, linksAt, unwantedAt] = [3 * room, 3 * room, room].map((length) => exports.allocate(length, 4));
  const [corners, links, unwanted] = [cornersAt, linksAt, unwantedAt].map((address) => assembly.intsAt(address));
  const projection = assembly.doublesAt(projectionAt).subarray(0, 2 * count);
  const lift = new Lift({ rank: 2, projection, dimension: 2, metric: projection, weights: null, direction: 1 });
  const kernel = exports.newKernel(projectionAt, cornersAt, linksAt);
  assembly.host = new LiftedHost(lift, corners, links);
  return {
    lift,
    maxFacets,
    corners,
    links,
    unwanted,
    insertAll: (start, end) => exports.insertAll(kernel, start, end, maxFacets) === 1,
    slotCount: () => exports.slotCount(kernel),
    finish: (start, end, done) => exports.finish(kernel, start, end, namesAt, unwantedAt, done),
    take: (array, length) => array.slice(0, length),
  };
}
