// Lists each thick facet's kept vertices and neighbours, and triangulates it. outline.ts may reject this draft.
import { usedPoints, type Boundary } from '../../core/boundary.js';
import { joinLists, listAt, type Lists } from '../../core/lists.js';
import { RidgeMatcher } from '../../mesh/ridge-matcher.js';
import type { Incidence } from './incidence.js';
import type { ThickHull } from './merger.js';
import { addFan, bestFanApex, edgeStart, loopsOf } from './polygons.js';
import { Pulling } from './pulling.js';
import type { KeptVertices, Pins } from './redundant-vertices.js';
import { draftRing } from './ring.js';

/** A thick hull's facets on their kept vertices, and their triangulation. */
export interface Draft {
  readonly boundary: Boundary;
  /** For each face, its points and its neighbouring faces, in the orders that `Facet` promises. */
  readonly vertices: Lists;
  readonly neighbors: Lists;
  /** The facets at ridges that have more than two simplices. */
  readonly crowded: readonly number[];
}

export function draftOf(hull: ThickHull, incidence: Incidence, kept: KeptVertices, pins: Pins): Draft {
  const { mesh } = hull;
  const { facets } = incidence;
  const faceOf = new Int32Array(mesh.sizes.length);
  facets.forEach((facet, face) => (faceOf[facet] = face));
  if (mesh.rank === 2) return { ...draftRing(hull, facets, faceOf), crowded: [] };

  const corners: number[] = [];
  const owners: number[] = [];
  const setOwner = (facet: number): void => {
    while (owners.length * mesh.rank < corners.length) owners.push(facet);
  };
  if (mesh.rank === 3) {
    const { vertices, neighbors } = polygonsOf(hull, facets, faceOf, kept);
    facets.forEach((facet, face) => {
      const ring = listAt(vertices, face);
      // Each time that a facet is pinned again, its fan starts one vertex further on.
      const retries = (pins.get(facet) ?? 1) - 1;
      addFan(ring, bestFanApex(hull, facet, ring) + retries, corners);
      setOwner(facet);
    });
    return { ...linkSimplices(hull, corners, owners), vertices, neighbors };
  }
  const pulling = new Pulling(mesh, incidence, kept);
  const vertices = joinLists(facets.length, (face) => {
    const start = corners.length;
    if (mesh.sizes[facets[face]] === 1 || pins.has(facets[face])) pulling.copyFace(face, corners);
    else pulling.addFace(face, corners);
    setOwner(facets[face]);
    return [...new Set(corners.slice(start))].sort((a, b) => a - b);
  });
  const neighbors = joinLists(facets.length, (face) => mesh.neighborsOf(facets[face]).map((facet) => faceOf[facet]));
  return { ...linkSimplices(hull, corners, owners), vertices, neighbors };
}

/** Each polygon starts at its lowest vertex. */
function polygonsOf(
  { mesh }: ThickHull,
  facets: readonly number[],
  faceOf: Int32Array,
  { kept }: KeptVertices,
): Pick<Draft, 'vertices' | 'neighbors'> {
  const { starts, items: edges } = joinLists(facets.length, (face) => {
    const loop = loopsOf(mesh, facets[face])[0].filter((ridge) => kept[edgeStart(mesh, ridge)]);
    const points = loop.map((ridge) => edgeStart(mesh, ridge));
    const lowest = points.reduce((best, point, i) => (point < points[best] ? i : best), 0);
    return lowest === 0 ? loop : loop.slice(lowest).concat(loop.slice(0, lowest));
  });
  const vertices = { starts, items: edges.map((ridge) => edgeStart(mesh, ridge)) };
  const neighbors = { starts, items: edges.map((ridge) => faceOf[mesh.across(ridge)]) };
  return { vertices, neighbors };
}

/** Pairs each ridge of a closed surface with one that runs the other way. */
function linkSimplices(
  { mesh: { rank }, planes }: ThickHull,
  list: number[],
  owners: number[],
): Pick<Draft, 'boundary' | 'crowded'> {
  const corners = Int32Array.from(list);
  const { first, turns } = new RidgeMatcher().match(corners, rank);
  const neighbors = new Int32Array(corners.length);
  // For each first entry, a stack of the unpaired entries on its ridge, counted from 1 and linked through `neighbors`.
  const unpaired = new Int32Array(corners.length);
  const uses = new Int32Array(corners.length);
  for (let at = 0; at < corners.length; at++) {
    const other = unpaired[first[at]] - 1;
    uses[first[at]]++;
    if (other >= 0 && turns[other] !== turns[at]) {
      unpaired[first[at]] = neighbors[other];
      neighbors[at] = (other / rank) | 0;
      neighbors[other] = (at / rank) | 0;
    } else {
      neighbors[at] = other + 1;
      unpaired[first[at]] = at + 1;
    }
  }
  const crowded = new Set<number>();
  for (let at = 0; at < corners.length; at++) if (uses[first[at]] > 2) crowded.add(owners[(at / rank) | 0]);
  const vertices = usedPoints(corners, new Uint8Array(planes.cloud.count));
  return { boundary: { rank, vertices, corners, neighbors }, crowded: [...crowded] };
}
