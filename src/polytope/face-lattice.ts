// Cuts a polytope's facets into pyramids, from their incidences alone. This is the pulling triangulation, kept short.
//
// A face is the union of the pyramids from its lowest vertex, its apex, over those of its sides that do not hold the
// apex. A side is a face of one dimension less, and is cut by the same rule, so faces that share one cut it alike. Each
// face is kept once, however many paths lead to it: a 10-d cube has a few thousand here, and millions of simplices.
import type { Polytope } from '../core/boundary.js';
import { holdsBetween, isSubset, type Lists } from '../core/lists.js';
import { hashOfPosition } from '../core/random.js';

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

const simplexOn = (vertices: number[]): Face => ({ vertices, bases: null, simplexCount: 1 });

function arrayAt({ starts, items }: Lists, list: number): number[] {
  const array: number[] = [];
  for (let at = starts[list]; at < starts[list + 1]; at++) array.push(items[at]);
  return array;
}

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
  private readonly positions: Int32Array;

  constructor(vertexCount: number) {
    this.positions = new Int32Array(vertexCount);
  }

  /** Cuts a face of this dimension, which has these sides. */
  pull(vertices: number[], dimension: number, sides: number[][]): Face {
    const bases: Face[] = [];
    let holders: Map<number, number[]> | undefined;
    for (const side of sides) {
      if (side[0] === vertices[0]) continue;
      if (side.length <= dimension) {
        bases.push(simplexOn(side));
        continue;
      }
      const hash = side.reduce((sum, vertex) => (sum + hashOfPosition(vertex)) | 0, 0) >> 2;
      let base = this.known
        .get(hash)
        ?.find((face) => face.vertices.length === side.length && isSubset(side, face.vertices));
      if (!base) {
        holders ??= this.holdersOf(vertices, sides);
        base = this.pull(side, dimension - 1, sidesOf(side, dimension - 1, holders, sides.length));
        if (!this.known.get(hash)?.push(base)) this.known.set(hash, [base]);
      }
      bases.push(base);
    }
    return { vertices, bases, simplexCount: countSimplices(bases) };
  }

  /** For each of a face's vertices, the numbers of the sides that hold it. */
  private holdersOf(vertices: number[], sides: number[][]): Map<number, number[]> {
    const { positions } = this;
    const lists = vertices.map((): number[] => []);
    vertices.forEach((vertex, position) => (positions[vertex] = position));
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
    while (larger < sides.length && sides[larger].length > candidate.length && !isSubset(candidate, sides[larger]))
      larger++;
    if (larger === sides.length || sides[larger].length === candidate.length) sides.push(candidate);
  }
  return sides;
}
