// A cell's boundary in the plane or in space, as the simplices around its site and those that later close or clip it.
import { withRoom } from '../../core/arrays.js';
import type { DualMesh } from '../../halfspace/dual-mesh.js';
import { siteCount, type Dual, type Sites } from '../sites.js';
import type { Generators } from './generators.js';
import { prefetchStar } from './prefetch.js';

/** The row at infinity, on which every ray lies. The walls come next, low and then high, and then the other sites. */
export const AT_INFINITY = 0;
export const FIRST_WALL = 1;

/** No neighbour, or the generator of a simplex that has been cut off. */
export const NONE = -1;

export class StarMesh implements DualMesh {
  readonly size: number;
  readonly firstSiteRow: number;
  /** The number of simplices, with those that have been cut off. */
  count = 0;
  rowCount = 0;
  corners = new Int32Array(0);
  neighbors = new Int32Array(0);
  generatorOf = new Int32Array(0);
  /** For each row, its site, or `~wall`. */
  planeOf: Int32Array;

  /** At 1 + a simplex of the triangulation, or NONE: its number in this cell. Those of other cells are stale. */
  private readonly localSimplex: Int32Array;
  /** For each group, its generator. An entry is stale unless that generator names it back. */
  private readonly localGroup: Int32Array;
  /** For each site, its row while `numberRows` runs, and otherwise 0. */
  private readonly rowOf: Int32Array;
  /** For each row, the simplex of the last cone that has it as its middle corner. */
  private coneAt = new Int32Array(0);

  constructor(
    sites: Sites,
    private readonly dual: Dual,
  ) {
    this.size = sites.dimension;
    this.firstSiteRow = FIRST_WALL + 2 * this.size;
    this.planeOf = new Int32Array(this.firstSiteRow).map((_, row) => ~Math.max(0, row - FIRST_WALL));
    this.localSimplex = new Int32Array(dual.cellOf.length + 1);
    this.localSimplex[0] = NONE;
    this.localGroup = new Int32Array(dual.isGeneric ? 0 : dual.cellCount);
    this.rowOf = new Int32Array(siteCount(sites));
  }

  /** Starts with the simplices at a site, each of which must be in a group, and gives each its generator. */
  gather(site: number, generators: Generators): void {
    const { stars, cellOf, isGeneric } = this.dual;
    const { size, localGroup } = this;
    const { items } = stars;
    const start = stars.starts[site];
    const count = stars.starts[site + 1] - start;
    if (isGeneric && size === 3) prefetchStar(this.dual, generators.vertices, site);
    this.count = generators.count = 0;
    this.reserve(count);
    generators.reserve(count);
    const { generatorOf } = this;
    const { sources } = generators;
    let found = 0;
    for (let i = 0; i < count; i++) {
      const simplex = simplexAt(items[(start + i) | 0], size);
      if (isGeneric) {
        sources[i] = simplex;
        generatorOf[i] = found++;
        continue;
      }
      const group = cellOf[simplex];
      if (localGroup[group] >= found || sources[localGroup[group]] !== group) {
        sources[found] = group;
        localGroup[group] = found++;
      }
      generatorOf[i] = localGroup[group];
    }
    this.count = count;
    generators.count = found;
  }

  /** Gives the gathered simplices their rows and neighbours. */
  link(site: number): void {
    if (this.size === 2) this.copyTriangles(site);
    else this.copyTetrahedra(site);
    this.numberRows();
  }

  /**
   * Closes the mesh, where a neighbour is missing or cut off, by a cone of new simplices on a row. Each has that row as
   * its corner `apexOf`, and the simplex that stays as the neighbour opposite. It takes on the lost neighbour's
   * generator, if any, until the caller gives it its own. A simplex is cut off if `isCut` is 1 for its generator.
   */
  raiseCone(row: number, isCut: Uint8Array | null): void {
    const { size, count: first } = this;
    this.reserve(this.rowCount);
    const { neighbors, generatorOf } = this;
    for (let simplex = 0; simplex < first; simplex++) {
      const generator = generatorOf[simplex];
      if (generator === NONE || isCut?.[generator] === 1) continue;
      for (let k = 0; k < size; k++) {
        const neighbor = neighbors[simplex * size + k];
        if (neighbor === NONE) this.addToCone(row, simplex, k, NONE);
        else if (isCut?.[generatorOf[neighbor]] === 1) this.addToCone(row, simplex, k, generatorOf[neighbor]);
      }
    }
    for (let simplex = 0; isCut && simplex < first; simplex++) {
      if (generatorOf[simplex] !== NONE && isCut[generatorOf[simplex]] === 1) generatorOf[simplex] = NONE;
    }
    if (this.count > first) this.linkCone(first, row);
  }

  /** The place of a cone's row in one of its simplices. */
  apexOf(simplex: number, row: number): number {
    return this.corners[simplex * this.size] === row ? 0 : 1;
  }

  /** The simplex after one around its cone. */
  nextInCone(simplex: number, row: number): number {
    return this.neighbors[simplex * this.size + 1 - this.apexOf(simplex, row)];
  }

  private copyTriangles(site: number): void {
    const { simplices, neighbors: across, stars } = this.dual;
    const { count, corners, neighbors, localSimplex } = this;
    for (let i = 0; i < count; i++) {
      const position = stars.items[stars.starts[site] + i];
      const triangle = (position / 3) | 0;
      localSimplex[triangle + 1] = i;
      for (let k = 0; k < 2; k++) {
        const from = 3 * triangle + ((position + 1 + k) % 3);
        corners[2 * i + k] = simplices[from];
        neighbors[2 * i + k] = across[from];
      }
    }
  }

  /** Flipping these bits of a site's place gives the other three, in the order that a `DualMesh` has. */
  private copyTetrahedra(site: number): void {
    const { simplices, neighbors: across, stars } = this.dual;
    const { count, corners, neighbors, localSimplex } = this;
    const { items } = stars;
    for (let i = 0, from = stars.starts[site], to = 0; i < count; i++, from++, to = (to + 3) | 0) {
      const position = items[from];
      localSimplex[(position >> 2) + 1] = i;
      corners[to] = simplices[position ^ 1];
      corners[(to + 1) | 0] = simplices[position ^ 3];
      corners[(to + 2) | 0] = simplices[position ^ 2];
      neighbors[to] = across[position ^ 1];
      neighbors[(to + 1) | 0] = across[position ^ 3];
      neighbors[(to + 2) | 0] = across[position ^ 2];
    }
  }

  /** Replaces the copied sites by rows, which are numbered as they come, and the neighbours by their numbers here. */
  private numberRows(): void {
    const { corners, neighbors, localSimplex, rowOf, planeOf, firstSiteRow } = this;
    const length = this.count * this.size;
    let rowCount = firstSiteRow;
    for (let at = 0; at < length; at++) {
      const other = corners[at];
      const known = rowOf[other];
      // The site goes into the next row in any case, and a mask keeps it there, since a branch would be unpredictable.
      const allOnesIfNew = (known - 1) >> 31;
      const row = known | (rowCount & allOnesIfNew);
      planeOf[rowCount] = other;
      rowCount = (rowCount - allOnesIfNew) | 0;
      rowOf[other] = row;
      corners[at] = row;
      neighbors[at] = localSimplex[(neighbors[at] + 1) | 0];
    }
    for (let row = firstSiteRow; row < rowCount; row++) rowOf[planeOf[row]] = 0;
    this.rowCount = rowCount;
  }

  private reserve(more: number): void {
    if (this.count + more <= this.generatorOf.length) return;
    this.generatorOf = withRoom(this.generatorOf, this.count + more);
    this.corners = withRoom(this.corners, this.generatorOf.length * this.size);
    this.neighbors = withRoom(this.neighbors, this.corners.length);
    // A star has fewer other sites than simplices plus `size`.
    this.planeOf = withRoom(this.planeOf, this.firstSiteRow + this.generatorOf.length + this.size);
    this.coneAt = withRoom(this.coneAt, this.planeOf.length);
  }

  /** The new simplex runs through the ridge opposite corner k in the other direction. */
  private addToCone(row: number, kept: number, k: number, generator: number): void {
    const { size, corners, neighbors } = this;
    const simplex = this.count++;
    const apex = size === 2 ? 1 - k : 0;
    corners[simplex * size + apex] = row;
    if (size === 2) corners[2 * simplex + k] = corners[2 * kept + 1 - k];
    else {
      corners[3 * simplex + 1] = corners[3 * kept + ((k + 2) % 3)];
      corners[3 * simplex + 2] = corners[3 * kept + ((k + 1) % 3)];
    }
    neighbors[simplex * size + apex] = kept;
    neighbors[kept * size + k] = simplex;
    this.generatorOf[simplex] = generator;
  }

  /** A cone in the plane has two simplices. In space its triangles form a ring, and each row is in two of them. */
  private linkCone(first: number, row: number): void {
    const { corners, neighbors, count } = this;
    if (this.size === 2) {
      neighbors[2 * first + 1 - this.apexOf(first, row)] = first + 1;
      neighbors[2 * first + 3 - this.apexOf(first + 1, row)] = first;
      return;
    }
    const { coneAt } = this;
    for (let simplex = first; simplex < count; simplex++) coneAt[corners[3 * simplex + 1]] = simplex;
    for (let simplex = first; simplex < count; simplex++) {
      const next = coneAt[corners[3 * simplex + 2]];
      neighbors[3 * simplex + 1] = next;
      neighbors[3 * next + 2] = simplex;
    }
  }
}

/** The simplex that holds a position. Division by a constant is far quicker than by a variable. */
const simplexAt = (position: number, dimension: number): number =>
  dimension === 2 ? (position / 3) | 0 : position >> 2;
