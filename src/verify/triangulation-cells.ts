// Checks the cells of a triangulation against the simplices that are found to be cospherical.
import { isList } from '../../predicates/tuples.js';
import type { Problem } from '../sites/problem.js';
import { thickSitesOf } from '../sites/thick-sites.js';
import type { Faults } from './faults.js';
import { sameOrder } from './members.js';
import { TilingSearch } from './tiling-search.js';
import type { ClaimedTriangulation } from './triangulation-claim.js';
import type { Tiling } from './triangulation-tiling.js';

const NONE = -1;

/**
 * Checks that the cells part the simplices, and never between two that are cospherical. In exact mode a cell has no
 * others. In merged mode it is near one sphere, and only a sliver along the boundary is left out; these two are
 * measured in floating point, as merged mode defines them.
 */
export function checkCells(
  claim: ClaimedTriangulation,
  problem: Problem,
  tiling: Tiling,
  cospherical: Uint8Array,
  faults: Faults,
): void {
  const { cells, cellOf } = claim;
  if (!cells && !cellOf) return;
  const size = problem.flat.rank + 1;
  const firstOf = firstCospherical(tiling, size, cospherical);
  if (cellOf && cellOf.length !== firstOf.length) {
    return faults.add('cells', `cellOf has ${cellOf.length} entries for ${firstOf.length} simplices.`);
  }
  const lists = cells ?? cellsFrom(cellOf ?? []);
  const owners = readOwners(lists, firstOf.length, faults);
  if (!owners) return;
  const search = new TilingSearch(tiling);
  const thick = thickSitesOf(problem, tiling.corners, (...query) => search.find(...query));
  owners.forEach((cell, simplex) => {
    const fail = (what: string): void => faults.add('cells', `Simplex ${simplex} ${what}.`, { simplex });
    if (owners[firstOf[simplex]] !== cell) fail(`is parted from the cospherical simplex ${firstOf[simplex]}`);
    if (cell === NONE && !thick?.isBoundarySliver(simplex)) fail('is in no cell');
    if (cellOf && cellOf[simplex] !== cell) fail(`has cellOf ${cellOf[simplex]}, not ${cell}`);
  });

  const inCell = new Uint8Array(problem.cloud.count);
  lists.forEach((list, index) => {
    const simplices = ascending(list.simplices);
    const [simplex] = simplices;
    const { vertices, neighbors } = listsOfCell(tiling, size, owners, simplices);
    const fail = (what: string): void => faults.add('cells', `Cell ${index} ${what}.`, { simplex });
    if (cells && !sameOrder(cells[index].vertices, vertices)) {
      fail('does not list the vertices of its simplices, in order');
    }
    if (cells && !sameOrder(cells[index].neighbors, neighbors)) {
      fail('does not list the cells that it touches, in order');
    }
    const isExact = simplices.every((other) => firstOf[other] === firstOf[simplex]);
    if (!isExact && !thick?.fit.holds(ascending(vertices))) fail('has vertices that share no sphere');
    for (const vertex of vertices) inCell[vertex] = 1;
  });
  for (const point of tiling.corners) {
    if (!inCell[point]) faults.add('cells', `Vertex ${point} is in no cell.`, { point });
    inCell[point] = 1;
  }
}

const ascending = (values: Iterable<number>): number[] => [...values].sort((a, b) => a - b);

/** For each simplex, the first of those that share its sphere exactly. */
function firstCospherical({ neighbors, exchanged }: Tiling, size: number, cospherical: Uint8Array): Int32Array {
  const firstOf = new Int32Array(exchanged.length).fill(NONE);
  for (let first = 0; first < firstOf.length; first++) {
    const reached = [first];
    for (const simplex of reached) {
      if (firstOf[simplex] !== NONE) continue;
      firstOf[simplex] = first;
      for (let at = simplex * size; at < (simplex + 1) * size; at++) if (cospherical[at]) reached.push(neighbors[at]);
    }
  }
  return firstOf;
}

/** What a cell must list. Both lists ascend, but a polygon's vertices start with its outline, from the lowest index. */
function listsOfCell(
  tiling: Tiling,
  size: number,
  owners: Int32Array,
  simplices: number[],
): { vertices: number[]; neighbors: number[] } {
  const { corners, neighbors } = tiling;
  const unlisted = new Set<number>();
  const touched = new Set<number>();
  const after = new Map<number, number>();
  let lowest = Infinity;
  for (const simplex of simplices) {
    const first = simplex * size;
    for (let k = 0; k < size; k++) {
      unlisted.add(corners[first + k]);
      const across = neighbors[first + k] < 0 ? NONE : owners[neighbors[first + k]];
      if (across === owners[simplex]) continue;
      if (across !== NONE) touched.add(across);
      if (size !== 3) continue;
      const from = corners[first + ((k + 1) % 3)];
      after.set(from, corners[first + ((k + 2) % 3)]);
      lowest = Math.min(lowest, from);
    }
  }
  const outline: number[] = [];
  for (let vertex = lowest; unlisted.delete(vertex); vertex = after.get(vertex) ?? NONE) outline.push(vertex);
  return { vertices: outline.concat(ascending(unlisted)), neighbors: ascending(touched) };
}

function cellsFrom(cellOf: ArrayLike<number>): { simplices: number[] }[] {
  const cells: { simplices: number[] }[] = [];
  for (let simplex = 0; simplex < cellOf.length; simplex++) {
    const cell = cellOf[simplex];
    if (!(Number.isInteger(cell) && cell >= 0 && cell < cellOf.length)) continue;
    cells[cell] ??= { simplices: [] };
    cells[cell].simplices.push(simplex);
  }
  return cells;
}

/**
 * The cell of each simplex. Null, with a fault, unless each cell lists one simplex or more, and none that another has.
 */
function readOwners(
  cells: readonly { simplices: Uint32Array | number[] }[],
  simplexCount: number,
  faults: Faults,
): Int32Array | null {
  const fail = (message: string): null => {
    faults.add('cells', message);
    return null;
  };
  if (!Array.isArray(cells)) return fail('The cells are not an array.');
  const owners = new Int32Array(simplexCount).fill(NONE);
  for (let cell = 0; cell < cells.length; cell++) {
    const simplices = cells[cell]?.simplices;
    if (!isList(simplices) || simplices.length === 0) return fail(`Cell ${cell} lists no simplices.`);
    for (const simplex of simplices as Uint32Array) {
      if (owners[simplex] !== NONE) return fail(`Cell ${cell} lists simplex ${simplex}, which is unknown or taken.`);
      owners[simplex] = cell;
    }
  }
  return owners;
}
