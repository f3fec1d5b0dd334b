// Cuts a polytope's facets into pyramids, from their incidences alone. This is the pulling triangulation, kept short.
//
// A face is the union of the pyramids from its lowest vertex, its apex, over those of its sides that do not hold the
// apex. A side is a face of one dimension less, and is cut by the same rule, so faces that share one cut it alike. Each
// face is kept once, however many paths lead to it: a 10-d cube has a few thousand here, and millions of simplices.
import type { Polytope } from '../core/boundary.js';
import { arrayAt, holdsBetween, isSubset, type Lists } from '../core/lists.js';
import { hashOfSet } from '../core/random.js';
import { BitMatrix, lowestBit } from './bit-matrix.js';

export interface Face {
  /** Ascending positions in the polytope's `vertices`. */
  readonly vertices: readonly number[];
  /** The sides that do not hold the apex. Null if the face is a simplex. */
  readonly bases: readonly Face[] | null;
  /** The number of simplices that it is cut into. */
  readonly simplexCount: number;
}

/** The facets, in their order. */
export function pulledFacets(
  { rank, facetVertices, facetNeighbors }: Omit<Polytope, 'vertices'>,
  vertexCount: number,
): Face[] {
  const puller = new Puller(vertexCount);
  const facets: Face[] = [];
  for (let facet = 0; facet + 1 < facetVertices.starts.length; facet++) {
    const own = arrayAt(facetVertices, facet);
    if (own.length === rank) {
      facets.push(simplexOn(own));
      continue;
    }
    const ridges = arrayAt(facetNeighbors, facet).map((neighbor) => sharedWith(own, facetVertices, neighbor));
    facets.push(puller.pull(own, rank - 1, ridges));
  }
  return facets;
}

export const countSimplices = (faces: readonly Face[]): number =>
  faces.reduce((sum, face) => sum + face.simplexCount, 0);

export const simplexOn = (vertices: number[]): Face => ({ vertices, bases: null, simplexCount: 1 });

/** What two ascending lists share. It searches the longer, which may be far longer. */
function sharedWith(own: number[], { starts, items }: Lists, list: number): number[] {
  const start = starts[list];
  const end = starts[list + 1];
  const shared: number[] = [];
  if (own.length <= end - start) {
    for (const item of own) if (holdsBetween(items, start, end, item)) shared.push(item);
  } else {
    for (let at = start; at < end; at++) if (holdsBetween(own, 0, own.length, items[at])) shared.push(items[at]);
  }
  return shared;
}

class Puller {
  /** The faces so far that are not simplices, by a hash of their vertices. */
  private readonly known = new Map<number, Face[]>();
  /** For each vertex of the face in hand, its position there. */
  private readonly positions: Int32Array;
  /** For each dimension, the sides of the face that is being cut. */
  private readonly matrices: BitMatrix[] = [];

  constructor(vertexCount: number) {
    this.positions = new Int32Array(vertexCount);
  }

  /** Cuts a face of this dimension, which has these sides. */
  pull(vertices: number[], dimension: number, sides: number[][]): Face {
    vertices.forEach((vertex, position) => (this.positions[vertex] = position));
    if (vertices.length <= 32) {
      const sideBits = sides.map((side) => side.reduce((bits, vertex) => bits | (1 << this.positions[vertex]), 0));
      return this.pullSmall(vertices, vertices, 1, dimension, sideBits);
    }
    const holders = this.holdersOf(vertices, sides);
    const bases: Face[] = [];
    for (const side of sides) {
      if (side[0] === vertices[0]) continue;
      let base = side.length <= dimension ? simplexOn(side) : this.find(side);
      if (!base) {
        const lower = sidesOf(side, dimension - 1, holders, sides.length);
        base = this.keep(this.pull(side, dimension - 1, lower));
      }
      bases.push(base);
    }
    return { vertices, bases, simplexCount: countSimplices(bases) };
  }

  /** The same within a face of up to 32 vertices, the `table`. A set of those is one word, and `apex` is one bit. */
  private pullSmall(table: number[], vertices: number[], apex: number, dimension: number, sides: number[]): Face {
    const matrix = (this.matrices[dimension] ??= new BitMatrix());
    matrix.reset(sides.length, table.length);
    sides.forEach((side, number) => (matrix.bits[number] = side));
    const bases: Face[] = [];
    for (let number = 0; number < sides.length; number++) {
      const side = sides[number];
      if ((side & apex) !== 0) continue;
      const own: number[] = [];
      for (let rest = side; rest !== 0; rest &= rest - 1) own.push(table[lowestBit(rest)]);
      let base = own.length <= dimension ? simplexOn(own) : this.find(own);
      if (!base) {
        const lower: number[] = [];
        const count = matrix.findNeighbors(number, Math.max(1, dimension - 1));
        for (let i = 0; i < count; i++) {
          const other = sides[matrix.neighbors[i]];
          if (other !== side) lower.push(side & other);
        }
        base = this.keep(this.pullSmall(table, own, side & -side, dimension - 1, dimension > 1 ? lower : []));
      }
      bases.push(base);
    }
    return { vertices, bases, simplexCount: countSimplices(bases) };
  }

  private find(vertices: number[]): Face | undefined {
    const faces = this.known.get(hashOfSet(vertices));
    return faces?.find((face) => face.vertices.length === vertices.length && isSubset(vertices, face.vertices));
  }

  private keep(face: Face): Face {
    const hash = hashOfSet(face.vertices);
    const faces = this.known.get(hash);
    if (faces) faces.push(face);
    else this.known.set(hash, [face]);
    return face;
  }

  /** For each of a face's vertices, the numbers of the sides that hold it. */
  private holdersOf(vertices: number[], sides: number[][]): Map<number, number[]> {
    const { positions } = this;
    const lists = vertices.map((): number[] => []);
    sides.forEach((side, number) => {
      for (const vertex of side) lists[positions[vertex]].push(number);
    });
    return new Map(vertices.map((vertex, position) => [vertex, lists[position]]));
  }
}

/** For each side of the face in hand, how many vertices it shares with one of them. All zero between calls. */
let counts: Int32Array = /* @__PURE__ */ new Int32Array(64);

/** The sides of a face: the largest of the sets that it shares with the other sides of a face one dimension up. */
function sidesOf(face: number[], dimension: number, holders: Map<number, number[]>, siblingCount: number): number[][] {
  if (siblingCount > counts.length) counts = new Int32Array(2 * siblingCount);
  const lists = face.map((vertex) => holders.get(vertex) ?? []);
  const touched: number[] = [];
  for (const list of lists) for (const sibling of list) if (counts[sibling]++ === 0) touched.push(sibling);
  const candidates: number[][] = [];
  for (const sibling of touched) {
    const isCandidate = counts[sibling] >= dimension && counts[sibling] < face.length;
    // From here on the entry is the candidate's number, counted from 1.
    counts[sibling] = isCandidate ? candidates.push([]) : 0;
  }
  lists.forEach((list, i) => {
    for (const sibling of list) if (counts[sibling] > 0) candidates[counts[sibling] - 1].push(face[i]);
  });
  for (const sibling of touched) counts[sibling] = 0;

  const sides: number[][] = [];
  for (const candidate of candidates.sort((a, b) => b.length - a.length)) {
    let larger = 0;
    while (larger < sides.length && sides[larger].length > candidate.length && !isSubset(candidate, sides[larger])) {
      larger++;
    }
    if (larger === sides.length || sides[larger].length === candidate.length) sides.push(candidate);
  }
  return sides;
}
