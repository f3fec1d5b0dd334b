// Turns a grown thick hull into its final facets, with their vertices and their triangulation.
import { listAt, type Lists } from '../../core/lists.js';
import { polygonDrafter, pullingDrafter, type Draft, type Drafter } from './draft.js';
import { Incidence } from './incidence.js';
import type { Merger, ThickHull } from './merger.js';
import { Polygons } from './polygons.js';
import { removeRedundantVertices, type Pins } from './redundant-vertices.js';
import type { Repairs } from './repairs.js';
import { draftRing } from './ring.js';

/** The finished facets of a thick hull, without their redundant vertices. A face is a position in `facets`. */
export interface Outline extends Omit<Draft, 'crowded'> {
  readonly facets: readonly number[];
  /** Whether each ridge of the boundary has just two simplices. It is closed either way. */
  readonly manifold: boolean;
}

/** A pinned polygon's fan can still put a diagonal where another polygon has one. */
const MOST_APEX_CHANGES = 8;

/**
 * Finishes the repairs, and outlines the facets. Null if the repairs fail. Where dropping redundant vertices would
 * leave a ridge with more than two simplices, a centrum outside its facet, or a polygon that crosses itself, the facet
 * is pinned: it keeps them.
 */
export function outlineOf(hull: ThickHull, merger: Merger, repairs: Repairs): Outline | null {
  const { mesh, planes, stats } = hull;
  const pins: Pins = new Map();
  for (repairs.runThoroughly(); !repairs.failed; repairs.runThoroughly()) {
    const facets = mesh.facets();
    const polygons = mesh.rank === 3 ? new Polygons(hull) : null;
    let hasMerged = false;
    for (const facet of facets) if (polygons?.mergeEnclosedFacets(merger, facet)) hasMerged = true;
    if (hasMerged) continue;

    const incidence = new Incidence(mesh, facets, planes.cloud.count);
    const draftOf = drafterOf(hull, incidence, polygons);
    for (const merges = stats.merges; stats.merges === merges && !repairs.failed;) {
      const { crowded, ...draft } = draftOf(removeRedundantVertices(hull, incidence, pins), pins);
      const unsound = facets.filter(
        (facet, face) => mesh.sizes[facet] > 1 && !placeCentrum(hull, facet, draft.vertices, face),
      );
      const redrawn = crowded.filter((facet) => mesh.sizes[facet] > 1 && (pins.get(facet) ?? 0) < MOST_APEX_CHANGES);
      for (const facet of polygons?.crossed.splice(0) ?? []) if (!pins.has(facet)) redrawn.push(facet);
      if (unsound.length + redrawn.length === 0) return { facets, ...draft, manifold: crowded.length === 0 };
      for (const facet of unsound) if (pins.has(facet) && mesh.sizes[facet] > 0) repairs.mergeAway(facet);
      for (const facet of new Set([...unsound, ...redrawn])) pins.set(facet, (pins.get(facet) ?? 0) + 1);
    }
  }
  return null;
}

function drafterOf(hull: ThickHull, incidence: Incidence, polygons: Polygons | null): Drafter {
  if (hull.mesh.rank === 2) return () => draftRing(hull, incidence);
  return polygons ? polygonDrafter(hull, incidence, polygons) : pullingDrafter(hull, incidence);
}

/** Moves a centrum to the mean of the kept vertices, if that is clearly convex too. False if it is not among them. */
function placeCentrum({ mesh, planes, precision }: ThickHull, facet: number, outlines: Lists, face: number): boolean {
  const { starts, items } = outlines;
  const count = starts[face + 1] - starts[face];
  if (count < mesh.rank) return false;
  if (planes.tryCentre(facet, items, starts[face], count, mesh.neighborsOf(facet), precision.clear)) return true;
  const vertices = listAt(outlines, face);
  const { coordinates, dimension } = planes.cloud;
  const margin = planes.thickness(facet) + precision.oneMerge;
  const isInBox = (value: number, k: number): boolean =>
    vertices.some((vertex) => coordinates[vertex * dimension + k] >= value - margin) &&
    vertices.some((vertex) => coordinates[vertex * dimension + k] <= value + margin);
  return planes.centrum(facet).every(isInBox);
}
