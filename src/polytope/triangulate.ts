// Cuts a polytope's boundary into linked simplices that are oriented outward.
import { squareElimination } from '../../predicates/elimination.js';
import { HullError } from '../../predicates/error.js';
import { flatOrientation } from '../../predicates/orientation.js';
import { isPolytope, renumber, type Boundary, type Polytope } from '../core/boundary.js';
import { range } from '../core/arrays.js';
import type { Job } from '../core/job.js';
import { listAt, listHolds } from '../core/lists.js';
import { RidgeMatcher } from '../mesh/ridge-matcher.js';
import { Cloud } from '../points/cloud.js';
import { findFlat } from '../points/flat.js';
import { axisScalesOf } from '../points/scale.js';
import { countSimplices, pulledFacets, type Face } from './face-lattice.js';

/** The orientation is taken from the widest of this many simplices, since a thick facet's slivers can face inward. */
const SIMPLICES_TRIED = 32;

type FacetLists = Omit<Polytope, 'vertices'>;

/** An exact hull's boundary as simplices. */
export function triangulated(cloud: Cloud, boundary: Boundary | Polytope, job: Job): Boundary {
  if (!isPolytope(boundary)) return boundary;
  const vertices = new Cloud(cloud.coordinatesOf(boundary.vertices), cloud.dimension);
  const projection = boundary.rank < cloud.dimension ? vertices.project(findFlat(vertices).axes) : vertices;
  const own = cutIntoSimplices(boundary, pulledFacets(boundary, vertices.count), projection, job);
  return renumber(closedSurface(own), boundary.vertices);
}

/** The facets of an exact hull always fit together. */
export function closedSurface(boundary: Boundary | null): Boundary {
  if (!boundary) throw new Error('The facets of an exact hull do not close up.');
  return boundary;
}

/**
 * The simplices of each facet in turn, on positions in `vertices`. They face outward if those have full rank, and are
 * oriented alike in any case. Null if they are no closed surface, which only thick facets can bring about.
 */
export function cutIntoSimplices(
  polytope: FacetLists,
  facets: Face[],
  vertices: Cloud,
  job: Pick<Job, 'maxFacets'>,
): Boundary | null {
  const { rank } = polytope;
  const count = countSimplices(facets);
  if (count > job.maxFacets) throw tooManySimplices(facets.length, count, job.maxFacets);
  const corners = new Int32Array(count * rank);
  let end = 0;
  const apexes = new Int32Array(rank);
  const write = (face: Face, depth: number): boolean => {
    if (face.bases) {
      apexes[depth] = face.vertices[0];
      return face.bases.length > 0 && face.bases.every((base) => write(base, depth + 1));
    }
    for (let k = 0; k < depth; k++) corners[end++] = apexes[k];
    for (const vertex of face.vertices) corners[end++] = vertex;
    return depth + face.vertices.length === rank;
  };
  if (!facets.every((facet) => write(facet, 0))) return null;
  const linked = link(corners, rank);
  if (!linked) return null;
  const { neighbors, turns } = linked;
  const outward = vertices.dimension === rank ? outwardTurn(polytope, facets, vertices, corners, turns) : 1;
  for (let simplex = 0; simplex < count; simplex++) {
    if (turns[simplex] === outward) continue;
    exchangeFirstTwo(corners, simplex * rank);
    exchangeFirstTwo(neighbors, simplex * rank);
  }
  return { rank, vertices: range(vertices.count), corners, neighbors };
}

function tooManySimplices(facetCount: number, simplexCount: number, limit: number): HullError {
  return new HullError(
    'LIMIT',
    `The hull's ${facetCount} facets would be cut into ${simplexCount} simplices, which is past maxFacets, ${limit}. ` +
      'Its vertices, facets and measures need no simplices. To have those too, raise that option if memory allows.',
  );
}

function exchangeFirstTwo(entries: Int32Array, at: number): void {
  const first = entries[at];
  entries[at] = entries[at + 1];
  entries[at + 1] = first;
}

/**
 * The neighbours, and for each simplex 1 if it is oriented like the first, else −1. Null unless they are a manifold.
 */
function link(corners: Int32Array, rank: number): { neighbors: Int32Array; turns: Int8Array } | null {
  const count = corners.length / rank;
  const { first, turns: ridgeTurns } = new RidgeMatcher().match(corners, rank);
  const neighbors = new Int32Array(corners.length).fill(-1);
  for (let at = 0; at < corners.length; at++) {
    if (first[at] === at) continue;
    if (neighbors[first[at]] >= 0) return null;
    neighbors[at] = (first[at] / rank) | 0;
    neighbors[first[at]] = (at / rank) | 0;
    ridgeTurns[first[at]] = ridgeTurns[at];
  }
  const turns = new Int8Array(count);
  const queue = new Int32Array(count);
  let length = 1;
  turns[0] = 1;
  for (let i = 0; i < length; i++) {
    const simplex = queue[i];
    for (let at = simplex * rank; at < (simplex + 1) * rank; at++) {
      const neighbor = neighbors[at];
      // Neighbours that are oriented alike run opposite ways along their ridge.
      const turn = -turns[simplex] * ridgeTurns[at];
      if (neighbor < 0 || turns[neighbor] === -turn) return null;
      if (turns[neighbor] === 0) queue[length++] = neighbor;
      turns[neighbor] = turn;
    }
  }
  return length === count ? { neighbors, turns } : null;
}

/** A vertex that is not on a facet. */
export function vertexBeneath({ facetVertices, facetNeighbors }: FacetLists, facet: number): number {
  const neighbor = facetNeighbors.items[facetNeighbors.starts[facet]];
  return listAt(facetVertices, neighbor).find((vertex) => !listHolds(facetVertices, facet, vertex)) ?? 0;
}

/** The entry of `turns` that the simplices have which face outward. */
function outwardTurn(
  polytope: FacetLists,
  facets: Face[],
  cloud: Cloud,
  corners: Int32Array,
  turns: Int8Array,
): number {
  const { rank } = polytope;
  const scales = axisScalesOf(cloud);
  const elimination = squareElimination(rank);
  let best = { size: -1, simplex: 0, cone: [0] };
  for (let facet = 0, simplex = 0; facet < Math.min(facets.length, SIMPLICES_TRIED); facet++) {
    const cone = [vertexBeneath(polytope, facet), ...corners.subarray(simplex * rank, (simplex + 1) * rank)];
    elimination.loadEdges(cloud.coordinates, cone, 0);
    elimination.matrix.forEach((entry, at) => (elimination.matrix[at] = entry * scales[at % rank]));
    const size = (elimination.factor(1) && elimination.pivotProduct()) || 0;
    if (size > best.size) best = { size, simplex, cone };
    simplex += facets[facet].simplexCount;
  }
  return turns[best.simplex] * flatOrientation(cloud.gather(best.cone, 0, rank + 1), rank);
}
