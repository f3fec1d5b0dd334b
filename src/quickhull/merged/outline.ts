// Turns a grown thick hull into its final facets, with their vertices and their triangulation.
import { listAt } from '../../core/lists.js';
import { draftOf, type Draft } from './draft.js';
import { Incidence } from './incidence.js';
import type { Merger, ThickHull } from './merger.js';
import { mergeEnclosedFacets } from './polygons.js';
import { removeRedundantVertices, type Pins } from './redundant-vertices.js';
import type { Repairs } from './repairs.js';

/** The finished facets of a thick hull, without their redundant vertices. A face is a position in `facets`. */
export interface Outline extends Omit<Draft, 'crowded'> {
  readonly facets: readonly number[];
  /** Whether each ridge of the boundary has just two simplices. It is closed either way. */
  readonly manifold: boolean;
}

/** A pinned polygon's fan can still put a diagonal where another polygon has one. */
const MOST_APEX_CHANGES = 8;

/**
 * Finishes the repairs, and outlines the facets. Null if the repairs fail. Where dropping redundant vertices would leave
 * a ridge with more than two simplices, or a centrum outside its facet, the facet is pinned: it keeps them.
 */
export function outlineOf(hull: ThickHull, merger: Merger, repairs: Repairs): Outline | null {
  const { mesh, planes } = hull;
  const pins: Pins = new Map();
  for (repairs.runThoroughly(); !repairs.failed; repairs.runThoroughly()) {
    const facets = mesh.facets();
    const fillHoles = (facet: number): boolean => mesh.sizes[facet] > 2 && mergeEnclosedFacets(hull, merger, facet);
    if (mesh.rank === 3 && facets.filter(fillHoles).length > 0) continue;

    const incidence = new Incidence(mesh, facets, planes.cloud.count);
    const kept = removeRedundantVertices(hull, incidence, pins);
    const { crowded, ...draft } = draftOf(hull, incidence, kept, pins);
    const unsound = facets.filter(
      (facet, face) => mesh.sizes[facet] > 1 && !placeCentrum(hull, facet, listAt(draft.vertices, face)),
    );
    const redrawn = crowded.filter((facet) => mesh.sizes[facet] > 1 && (pins.get(facet) ?? 0) < MOST_APEX_CHANGES);
    if (unsound.length + redrawn.length === 0) return { facets, ...draft, manifold: crowded.length === 0 };
    for (const facet of unsound) if (pins.has(facet) && mesh.sizes[facet] > 0) repairs.mergeAway(facet);
    for (const facet of new Set([...unsound, ...redrawn])) pins.set(facet, (pins.get(facet) ?? 0) + 1);
  }
  return null;
}

/** Moves a centrum to the mean of the kept vertices, if that is clearly convex too. False if it is not among them. */
function placeCentrum({ mesh, planes, precision }: ThickHull, facet: number, vertices: Int32Array): boolean {
  if (vertices.length < mesh.rank) return false;
  const centrum = planes.centrum(facet);
  const before = centrum.slice();
  planes.centre(facet, vertices, 0, vertices.length);
  if (mesh.neighborsOf(facet).every((other) => planes.heightAt(other, centrum, 0) < -precision.clear)) return true;
  centrum.set(before);
  const { coordinates, dimension } = planes.cloud;
  const margin = planes.thickness(facet) + precision.oneMerge;
  return centrum.every(
    (value, k) =>
      vertices.some((vertex) => coordinates[vertex * dimension + k] >= value - margin) &&
      vertices.some((vertex) => coordinates[vertex * dimension + k] <= value + margin),
  );
}
