// Checks the promises of thick facets, in real arithmetic on the claim's own doubles.
import { levelSign } from '../../predicates/level.js';
import { range } from '../core/arrays.js';
import { usedPoints } from '../core/boundary.js';
import type { Plane, ThickFacet } from '../hull/types.js';
import type { Cloud } from '../points/cloud.js';
import { precisionOf, mergedRoundoff } from '../points/precision.js';
import { flatEntries, hasPlaneLists, readCorners, type ClaimedHull } from './claim.js';
import type { Faults } from './faults.js';
import { checkVertexOrder, checkVertices } from './members.js';
import { checkEqualities, checkInner, checkPlaneForm, innerPlaneTree, reportAboveOuter } from './planes.js';
import { checkClosed, checkSimplicesOnFacets, windingNumber } from './thick-surface.js';

export function checkMergedHull(claim: ClaimedHull, cloud: Cloud, faults: Faults): void {
  const { rank = NaN, equalities, roundoff = NaN } = claim;
  const facets = claim.facets as readonly ThickFacet[] | undefined;
  const { dimension, count } = cloud;
  if (!facets || !equalities || !claim.vertices || !Number.isFinite(roundoff)) {
    return faults.add('malformed', 'A merged hull needs its vertices, facets, equalities and roundoff.');
  }
  if (!(Number.isInteger(rank) && rank >= (count > 0 ? 0 : -1) && rank <= Math.min(dimension, count - 1))) {
    return faults.add('rank', `The rank is ${rank}, which ${count} points in ${dimension} dimensions cannot have.`);
  }
  const corners = readCorners(claim, rank, count, faults);
  if (!corners || !hasPlaneLists(claim, faults)) return;
  const vertices =
    rank < 1 ? range(rank + 1).map(() => claim.vertices?.[0] ?? -1) : usedPoints(corners, new Uint8Array(count));
  const known = vertices.filter((vertex) => vertex >= 0 && vertex < count);
  checkVertices(claim, cloud, known, faults);
  checkEqualities(equalities, dimension - rank, cloud, range(count), faults);
  checkWidth(claim, [...facets, ...equalities], cloud, faults);
  if (rank < 1) {
    if (facets.length > 0) faults.add('facets', `A hull of rank ${rank} has no facets.`);
    return;
  }

  if (faults.none) checkVertexOrder(claim.vertices, rank, corners, faults);
  if (rank > 1) checkClosed(corners, claim.neighbors && flatEntries(claim.neighbors), rank, faults);
  if (facets.length <= rank) {
    return faults.add('facets', `${facets.length} facets cannot bound a hull of rank ${rank}.`);
  }
  const isVertex = new Set(vertices);
  if (!facets.every((_, facet) => isWellFormed(facets, facet, isVertex, dimension, faults))) return;
  facets.forEach((_, facet) => checkFacet(facets, facet, rank, roundoff, cloud, faults));
  checkOuterPlanes(facets, cloud, faults);
  checkSimplicesOnFacets(facets, corners, rank, count, faults);
  if (rank < dimension || rank < 2 || !faults.none) return;
  const winding = windingNumber(facets, corners, vertices, cloud) ?? 1;
  if (winding !== 1) faults.add(winding < 0 ? 'orientation' : 'overlap', `The surface winds ${winding} times.`);
}

function checkWidth(
  { width = NaN, roundoff = NaN, tolerance }: ClaimedHull,
  planes: Plane[],
  cloud: Cloud,
  faults: Faults,
): void {
  const least = mergedRoundoff(cloud);
  if (roundoff < least) faults.add('width', `The roundoff is ${roundoff}, but one distance can be off by ${least}.`);
  if (planes.some(({ inner, outer }) => !(outer - inner <= width))) {
    faults.add('width', `The width is ${width}, but a band is wider.`);
  }
  const { limit } = precisionOf(cloud.dimension, least, tolerance ?? Infinity);
  if (width > limit) faults.add('width', `The width is ${width}, which is past ten merges, ${limit}.`);
}

function isWellFormed(
  facets: readonly ThickFacet[],
  facet: number,
  isVertex: Set<number>,
  dimension: number,
  faults: Faults,
): boolean {
  const { vertices, neighbors, centrum } = facets[facet];
  const sound =
    centrum?.length === dimension &&
    centrum.every(Number.isFinite) &&
    vertices.every((vertex) => isVertex.has(vertex)) &&
    neighbors.every((neighbor) => neighbor !== facet && facets[neighbor] !== undefined);
  if (!sound) {
    faults.add('malformed', `Facet ${facet} lacks a centrum, or names a wrong vertex or neighbour.`, { facet });
  }
  return sound && checkPlaneForm(facets[facet], dimension, `facet ${facet}`, { facet }, faults);
}

function checkFacet(
  facets: readonly ThickFacet[],
  facet: number,
  rank: number,
  roundoff: number,
  cloud: Cloud,
  faults: Faults,
): void {
  const own = facets[facet];
  const { vertices, neighbors } = own;
  // A hull's JSON has plain arrays.
  const centrum = own.centrum instanceof Float64Array ? own.centrum : Float64Array.from(own.centrum);
  checkInner(own, cloud, vertices, `facet ${facet}`, { facet }, faults);
  if (Math.min(vertices.length, new Set(neighbors).size) < rank) {
    faults.add('facets', `Facet ${facet} has fewer than ${rank} vertices or neighbours.`, { facet });
  }
  if (levelSign(own, centrum, 0, 4 * roundoff) > 0 || levelSign(own, centrum, 0, -4 * roundoff) < 0) {
    faults.add('plane', `The centrum of facet ${facet} is off its plane.`, { facet });
  }
  neighbors.forEach((neighbor, k) => {
    const other = facets[neighbor];
    if (levelSign(other, centrum, 0, -roundoff) >= 0) {
      faults.add('concave', `The centrum of facet ${facet} is not clearly below facet ${neighbor}.`, { facet });
    }
    const end = vertices[(k + 1) % vertices.length];
    const back = rank === 3 ? other.vertices.indexOf(end) : other.neighbors.indexOf(facet);
    const sharesEdge = rank !== 3 || other.vertices[(back + 1) % other.vertices.length] === vertices[k];
    if (other.neighbors[back] === facet && sharesEdge) return;
    faults.add('neighbors', `Facets ${facet} and ${neighbor} disagree about their ridge.`, { facet });
  });
}

function checkOuterPlanes(
  facets: readonly ThickFacet[],
  { coordinates, dimension, count }: Cloud,
  faults: Faults,
): void {
  const tree = innerPlaneTree(facets, dimension);
  for (let point = 0; point < count && !faults.isFull('plane'); point++) {
    tree.some(coordinates, point * dimension, (facet) => {
      const above = levelSign(facets[facet], coordinates, point * dimension, facets[facet].outer) > 0;
      if (above) reportAboveOuter(point, `facet ${facet}`, { facet }, faults);
      return above;
    });
  }
}
