// Decides which corners of a thick hull's simplices stay as its vertices.
import { listAt } from '../../core/lists.js';
import type { Incidence } from './incidence.js';
import type { ThickHull } from './merger.js';
import { Sharpness } from './sharpness.js';

/** The facets that keep their redundant vertices, and how often each was found to need that. */
export type Pins = Map<number, number>;

/** What is left when the redundant vertices are gone. */
export interface KeptVertices {
  /** For each point, 1 if it is a vertex. */
  readonly kept: Uint8Array;
  /** For each face, 1 if its ridges must stay as they were built: it is a simplex, is pinned, or has a sharp vertex. */
  readonly asBuilt: Uint8Array;
}

/**
 * A vertex is redundant when it lies within a facet or a ridge, so that another vertex is on all of its facets. It
 * stays if it is on a pinned facet, or if it stands out from a sharp ridge. A polygon has no place for an inner one.
 */
export function removeRedundantVertices(hull: ThickHull, incidence: Incidence, pins: Pins): KeptVertices {
  const { mesh, planes, precision } = hull;
  const { facets, facesAt } = incidence;
  const asBuilt = new Uint8Array(facets.length);
  for (let face = 0; face < facets.length; face++) {
    asBuilt[face] = +(mesh.sizes[facets[face]] === 1 || pins.has(facets[face]));
  }

  const isCorner = (point: number): boolean => {
    const degree = incidence.degree(point);
    if (mesh.rank <= 3) return degree >= mesh.rank;
    if (degree === 1) return false;
    for (let at = facesAt.starts[point]; at < facesAt.starts[point + 1]; at++) {
      if (asBuilt[facesAt.items[at]]) return true;
    }
    const faces = listAt(facesAt, point);
    const outranks = (other: number): boolean => incidence.degree(other) > degree || other < point;
    return !incidence.candidatesOn(faces).some((other) => outranks(other) && incidence.isOnAll(other, faces));
  };
  const kept = new Uint8Array(planes.cloud.count);
  const redundant: number[] = [];
  for (let point = 0; point < kept.length; point++) {
    if (incidence.degree(point) < (mesh.rank > 3 ? 1 : 2)) continue;
    if (isCorner(point)) kept[point] = 1;
    else redundant.push(point);
  }

  const sharpness = new Sharpness(planes);
  for (const point of redundant) {
    const around: number[] = [];
    for (let at = facesAt.starts[point]; at < facesAt.starts[point + 1]; at++) around.push(facets[facesAt.items[at]]);
    const isPinned = around.some((facet) => pins.has(facet));
    if (!isPinned && (around.length === 1 || sharpness.isBlunt(around))) continue;
    const faces = listAt(facesAt, point);
    if (!isPinned) {
      const ends = incidence.candidatesOn(faces).filter((other) => kept[other] && incidence.isOnAll(other, faces));
      if (sharpness.isNear(point, ends, precision.optionalMergeLimit)) continue;
    }
    kept[point] = 1;
    for (const face of faces) asBuilt[face] = 1;
  }
  return { kept, asBuilt };
}
