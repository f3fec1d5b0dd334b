// Builds a thick hull in floating point alone, by growing it and surveying it in turn.
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import { middleOf, type Span } from '../../points/span.js';
import { startOnFlatFaces } from './flat-faces.js';
import { MergingKernel } from './kernel.js';
import { outlineOf } from './outline.js';
import { Survey } from './survey.js';
import { candidateOf, type Candidate } from './thick-facets.js';

/** How often the survey may send the hull back to grow. */
const MOST_ROUNDS = 8;

/** The most points to take in, and the most work for all surveys together, in distance tests. */
export interface WorkBudget {
  readonly steps: number;
  readonly surveyTests: number;
}

export const UNLIMITED: WorkBudget = { steps: Infinity, surveyTests: Infinity };
export const TOO_COSTLY = Symbol('too costly');

/** Returns null if a repair fails. */
export function floatingHull(cloud: Cloud, span: Span, precision: Precision, job: Job): Candidate | null;
export function floatingHull(
  cloud: Cloud,
  span: Span,
  precision: Precision,
  job: Job,
  budget: WorkBudget,
): Candidate | null | typeof TOO_COSTLY;
export function floatingHull(
  cloud: Cloud,
  span: Span,
  precision: Precision,
  job: Job,
  budget = UNLIMITED,
): Candidate | null | typeof TOO_COSTLY {
  const kernel = startOnFlatFaces(cloud, span, precision, job) ?? new MergingKernel(cloud, span, precision, job);
  const { hull, merger, repairs, sets } = kernel;
  const { mesh, planes } = hull;
  for (let round = 1, surveyTests = 0; ; round++) {
    kernel.grow(budget.steps);
    if (kernel.steps >= budget.steps) return TOO_COSTLY;
    const outline = outlineOf(hull, merger, repairs);
    if (!outline) return null;
    kernel.forgetPoints();
    const { facets } = outline;
    const survey = new Survey(hull, outline, sets.coplanarFacets);
    const onSurface = mesh.markPoints();
    survey.measureMarked(onSurface);

    const mergesBefore = job.stats.merges;
    if (round < MOST_ROUNDS) facets.forEach((facet, face) => repairs.mergeTiltedFacet(facet, survey.outers[face]));
    if (job.stats.merges > mergesBefore) continue;

    surveyTests += survey.expectedTests();
    if (surveyTests > budget.surveyTests) return TOO_COSTLY;
    // No vertex is above these, and so no point that equals one.
    const ceilings = round < MOST_ROUNDS ? survey.outers.map((outer) => Math.max(outer, precision.outside)) : null;
    const missed = survey.measureUnmarked(onSurface, ceilings);
    for (const { point, facet } of missed) sets.addOutside(point, facet, planes.height(facet, point));
    for (const facet of facets) sets.enqueue(facet);
    if (missed.length > 0) continue;
    // `verify` and `compareModes` need a point under every inner plane to count the surface's winding.
    const middle = middleOf(cloud, outline.boundary.vertices);
    if (facets.some((facet) => planes.heightAt(facet, middle, 0) >= planes.lows[facet] - precision.clear)) return null;
    return candidateOf(hull, span, outline, survey.outers, outline.manifold && !survey.foundFarPoint);
  }
}
