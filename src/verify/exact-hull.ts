// Checks that a claim is the exact hull of a cloud: first its simplices, then each member that follows from them.
import { usedPoints } from '../core/boundary.js';
import { trueFaces } from '../hull/facet-outlines.js';
import { shapeOf } from '../hull/shape.js';
import { sideTest } from '../planes/sides.js';
import type { Cloud } from '../points/cloud.js';
import { findFlat, type Flat } from '../points/flat.js';
import { extremeVertices } from '../quickhull/exact/faces.js';
import { hasPlaneLists, readCorners, type ClaimedHull } from './claim.js';
import { checkContainment, reportDuplicate } from './containment.js';
import { checkRidges, checkWinding, reportAbove } from './convexity.js';
import { checkFacets } from './facets.js';
import type { Faults } from './faults.js';
import { checkNeighbors, checkVertexOrder, checkVertices } from './members.js';
import { checkEqualities } from './planes.js';
import { pairRidges } from './ridges.js';

export function checkExactHull(claim: ClaimedHull, cloud: Cloud, faults: Faults): void {
  const { dimension } = cloud;
  const flat = findFlat(cloud);
  const { rank } = flat;
  if ((claim.rank ?? rank) !== rank) {
    return faults.add('rank', `The rank is ${claim.rank}, but the points' is ${rank}.`);
  }
  const corners = readCorners(claim, rank, cloud.count, faults);
  if (!corners) return;
  const vertices = rank < 1 ? Int32Array.from(flat.simplex) : usedPoints(corners, new Uint8Array(cloud.count));
  // Which of equal points is a vertex, and the order of vertices, are promised by this library alone.
  const own = claim.mode !== undefined;
  const neighbors = checkBoundary(cloud, flat, corners, vertices, own, faults);
  const isHull = faults.none;
  checkVertices(claim, cloud, vertices, faults);
  if (own && claim.vertices && faults.none) checkVertexOrder(claim.vertices, rank, corners, faults);
  if (neighbors) checkNeighbors(claim, neighbors, rank, faults);
  if (!neighbors || !isHull) return;

  const coordinates = cloud.coordinatesOf(vertices);
  const shape = shapeOf({ dimension, rank, vertices, coordinates, simplices: corners, neighbors });
  const faces = trueFaces(shape);
  const all = vertices.map((_, position) => position);
  const extreme = new Set(extremeVertices(faces, { ...shape, vertices: all }, shape.projection));
  if (extreme.size < vertices.length) {
    for (const point of vertices.filter((_, position) => !extreme.has(position))) {
      faults.add('not-extreme', `Vertex ${point} lies within an edge or a face.`, { point });
    }
    return;
  }
  if (!hasPlaneLists(claim, faults)) return;
  if (claim.equalities) checkEqualities(claim.equalities, dimension - rank, cloud, vertices, faults);
  if (claim.facets) checkFacets(claim.facets, shape, faces, cloud, faults);
}

/** Checks that the simplices are the hull's boundary. Gives their neighbours, or null if they are not closed. */
function checkBoundary(
  points: Cloud,
  { rank, axes }: Flat,
  corners: Int32Array,
  vertices: Int32Array,
  lowestOfEquals: boolean,
  faults: Faults,
): Int32Array | null {
  if (rank < 1) return new Int32Array(0);
  const cloud = points.project(axes).inFilterRange();
  if (rank === 1) return checkSegment(cloud, corners, lowestOfEquals, faults);
  const spanned = findFlat(cloud.subset(vertices)).rank;
  if (spanned < rank) {
    const shape = spanned < 0 ? 'empty' : `only ${spanned}-dimensional`;
    faults.add('rank', `The hull is ${shape}, but the points span ${rank} dimensions. It leaves some of them out.`);
    return null;
  }
  const surface = { cloud, corners, vertices, side: sideTest(cloud, corners) };
  const partners = pairRidges(corners, rank, faults);
  // A ridge is judged by the way its simplices face, so they must agree on that first.
  const oriented = faults.none;
  checkWinding(surface, faults);
  if (partners && oriented) checkRidges(surface, partners, faults);
  checkContainment(surface, lowestOfEquals, faults);
  return partners && partners.map((at) => Math.floor(at / rank));
}

function checkSegment(line: Cloud, ends: Int32Array, lowestOfEquals: boolean, faults: Faults): Int32Array | null {
  const { coordinates, min, max } = line;
  if (ends.length !== 2) {
    faults.add('open', `A segment has 2 ends, not ${ends.length}.`);
    return null;
  }
  const low = coordinates[ends[0]] <= coordinates[ends[1]] ? 0 : 1;
  ends.forEach((end, simplex) => {
    const first = coordinates.indexOf(simplex === low ? min[0] : max[0]);
    if (coordinates[end] !== coordinates[first]) reportAbove(faults, first, simplex);
    else if (lowestOfEquals && end !== first) reportDuplicate(faults, end, first);
  });
  return Int32Array.of(1, 0);
}
