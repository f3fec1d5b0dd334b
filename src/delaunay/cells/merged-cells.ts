// Groups the simplices of a triangulation into the cells of merged mode.
import { exponentAbove } from '../../../predicates/float.js';
import { listAt, positionsByKey, type Lists } from '../../core/lists.js';
import type { ThickSites } from '../../sites/thick-sites.js';
import type { Complex } from '../kernels/complex.js';
import type { Grouping } from './exact-cells.js';

const FREE = -1;
/** Thicknesses are ranked by their exponent; below 2^−THINNEST all is round-off. */
const THINNEST = 64;
/** A cell's sphere is first fitted afresh at this many vertices, and again whenever their number has doubled. */
const FIRST_CHECK = 16;

/**
 * Unites exact cells, the pieces, that are cospherical within the noise. A cell grows from the thickest free piece, whose
 * sphere is the best known, and holds every further piece to the one sphere of all its vertices. So no chain of pairs that
 * are each nearly cospherical can drift away from it. What is left lying flat along the boundary joins no cell.
 */
export function mergedGrouping(sites: ThickSites, complex: Complex, pieces: Grouping, siteCount: number): Grouping {
  const grower = new CellGrower(sites, complex, pieces, siteCount);
  const thinness = new Int32Array(pieces.count).fill(THINNEST);
  pieces.groupOf.forEach((piece, simplex) => {
    const own = Math.max(0, -exponentAbove(sites.thickness(simplex)));
    thinness[piece] = Math.min(thinness[piece], own);
  });
  for (const piece of positionsByKey(thinness, THINNEST + 1).items) grower.seed(piece);

  const numbers = new Int32Array(pieces.count).fill(FREE);
  let count = 0;
  const groupOf = pieces.groupOf.map((piece) => {
    const seed = grower.seedOf[piece];
    if (seed !== FREE && numbers[seed] === FREE) numbers[seed] = count++;
    return seed === FREE ? FREE : numbers[seed];
  });
  return { groupOf, count };
}

class CellGrower {
  /** For each piece, the piece that its cell grew from, or FREE. */
  readonly seedOf: Int32Array;

  private readonly sites: ThickSites;
  private readonly complex: Complex;
  private readonly size: number;
  private readonly pieceOf: Int32Array;
  private readonly simplicesOf: Lists;
  /** For each piece, the last seed whose cell refused it. */
  private readonly refusedBy: Int32Array;
  /** For each site, the last seed whose cell took it as a vertex, or FREE. */
  private readonly takenBy: Int32Array;
  /** For each site, 1 if it is a vertex of a finished cell. */
  private readonly covered: Uint8Array;

  /** The growing cell. Each piece touches an earlier one, so any leading part of them is a cell too. */
  private members: number[] = [];
  private vertices: number[] = [];
  /** For each of `members`, the length of `vertices` once it had joined. */
  private vertexCounts: number[] = [];

  constructor(sites: ThickSites, complex: Complex, pieces: Grouping, siteCount: number) {
    this.sites = sites;
    this.complex = complex;
    this.size = complex.corners.length / pieces.groupOf.length;
    this.pieceOf = pieces.groupOf;
    this.simplicesOf = positionsByKey(pieces.groupOf, pieces.count);
    this.seedOf = new Int32Array(pieces.count).fill(FREE);
    this.refusedBy = new Int32Array(pieces.count).fill(FREE);
    this.takenBy = new Int32Array(siteCount).fill(FREE);
    this.covered = new Uint8Array(siteCount);
  }

  /** Makes a cell from a piece, unless it has one or can be spared. */
  seed(seed: number): void {
    if (this.seedOf[seed] !== FREE) return;
    this.vertices = [];
    this.takeVertices(seed, seed, false);
    const { vertices, sites } = this;
    const spare = vertices.every((vertex) => this.covered[vertex]);
    if (spare && listAt(this.simplicesOf, seed).every((simplex) => sites.isBoundarySliver(simplex))) return;
    this.members = [seed];
    this.vertexCounts = [vertices.length];
    this.seedOf[seed] = seed;
    if (vertices.length < FIRST_CHECK) sites.fit.start(vertices);
    else this.holds(1);

    const kept = this.grow(seed);
    for (let i = kept; i < this.members.length; i++) this.seedOf[this.members[i]] = FREE;
    for (let i = 0; i < this.vertexCounts[kept - 1]; i++) this.covered[vertices[i]] = 1;
  }

  /** Adds pieces, nearest first, and gives the number of them that are sure to share a sphere. */
  private grow(seed: number): number {
    const { members, vertices, size, pieceOf } = this;
    const { starts, items } = this.simplicesOf;
    let sure = 1;
    for (let i = 0; i < members.length; i++) {
      for (let at = starts[members[i]]; at < starts[members[i] + 1]; at++) {
        for (let k = 0; k < size; k++) {
          const neighbor = this.complex.neighbors[items[at] * size + k];
          if (neighbor >= 0) this.tryToAdd(pieceOf[neighbor], seed);
        }
      }
      if (vertices.length < Math.max(FIRST_CHECK, 2 * this.vertexCounts[sure - 1])) continue;
      if (!this.holds(members.length)) break;
      sure = members.length;
    }
    let kept = members.length;
    while (kept > sure && !this.holds(kept)) kept = (sure + kept) >> 1;
    return kept;
  }

  private tryToAdd(piece: number, seed: number): void {
    if (this.seedOf[piece] !== FREE || this.refusedBy[piece] === seed) return;
    const { vertices, sites } = this;
    const before = vertices.length;
    sites.fit.save();
    if (this.takeVertices(piece, seed, true)) {
      this.seedOf[piece] = seed;
      this.members.push(piece);
      this.vertexCounts.push(vertices.length);
    } else {
      this.refusedBy[piece] = seed;
      sites.fit.restore();
      while (vertices.length > before) this.takenBy[vertices.pop() as number] = FREE;
    }
  }

  /** Adds a piece's vertices to the cell's. If `testing`, it stops with false at one that the sphere does not admit. */
  private takeVertices(piece: number, seed: number, testing: boolean): boolean {
    const { size, takenBy } = this;
    const { starts, items } = this.simplicesOf;
    for (let at = starts[piece]; at < starts[piece + 1]; at++) {
      for (let k = 0; k < size; k++) {
        const vertex = this.complex.corners[items[at] * size + k];
        if (takenBy[vertex] === seed) continue;
        if (testing && !this.sites.fit.admit(vertex)) return false;
        takenBy[vertex] = seed;
        this.vertices.push(vertex);
      }
    }
    return true;
  }

  /** In ascending order, the answer depends on the vertices alone, so `verify` gets the same. */
  private holds(memberCount: number): boolean {
    const vertices = this.vertices.slice(0, this.vertexCounts[memberCount - 1]);
    return this.sites.fit.holds(Int32Array.from(vertices).sort());
  }
}
