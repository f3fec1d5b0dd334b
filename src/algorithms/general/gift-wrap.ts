// Chand and Kapur's gift wrapping. Each step turns a plane about an open ridge, and finds a new simplex.
import { range } from '../../core/arrays.js';
import type { Boundary } from '../../core/boundary.js';
import { checkFacetLimit } from '../../core/job.js';
import { RidgeMatcher } from '../../mesh/ridge-matcher.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import type { HullProblem } from '../run.js';
import { PulledFacet } from './pulled-facet.js';

export function wrapBoundary(problem: HullProblem): Boundary {
  const { signs, job } = problem;
  const { dimension, count } = signs.cloud;
  const facet = new PulledFacet(problem, signs.cloud);
  const surface = new SimplexMesh(dimension);
  const matcher = new RidgeMatcher();
  const attach = (simplex: number[]): void => {
    const start = surface.add(simplex) * dimension;
    const { first } = matcher.extend(surface.corners, dimension, start + dimension);
    for (let at = start; at < start + dimension; at++) if (first[at] !== at) surface.join(at, first[at]);
  };
  attach(firstSimplex(problem));
  for (let ridge = 0; ridge < surface.count * dimension; ridge++) {
    if (surface.neighbors[ridge] >= 0) continue;
    checkFacetLimit(job, surface.count + 1);
    const free = ridge % dimension;
    const simplex = Array.from(surface.corners.subarray(ridge - free, ridge - free + dimension));
    facet.load(simplex, 0);
    // Neighbours run through their common ridge in opposite senses, so the free corner trades places with another.
    const other = (free + 1) % dimension;
    simplex[free] = simplex[other];
    simplex[other] = facet.innerPoint();
    attach(wrap(facet, simplex, other));
  }
  return surface.toBoundary(count);
}

/** A facet of the projection on the first k axes is a ridge of that on k + 1, so one step adds each corner. */
function firstSimplex(problem: HullProblem): number[] {
  const { signs, points, simplex: spanning } = problem;
  const least = signs.least(points);
  const simplex = [least];
  let inner = spanning[spanning.findIndex((point) => signs.rise(least, point, 0) > 0)];
  while (simplex.length < signs.cloud.dimension) {
    simplex.push(inner);
    const facet = new PulledFacet(problem, signs.cloud.project(Array.from(range(simplex.length))));
    wrap(facet, simplex, simplex.length - 1);
    inner = facet.innerPoint();
  }
  return simplex;
}

/**
 * Replaces a simplex's free corner until no point is above it, and leaves it loaded. The other corners are a ridge
 * on a supporting plane, and the free one starts strictly below that plane, so the turn is less than a half.
 */
function wrap(facet: PulledFacet, simplex: number[], free: number): number[] {
  const turnTo = (point: number): void => {
    simplex[free] = point;
    facet.load(simplex, 0);
  };
  const coplanar: number[] = [];
  facet.load(simplex, 0);
  for (let point = 0; point < facet.cloud.count; point++) {
    if (facet.has(point)) continue;
    const height = facet.height(point);
    if (height === 0) coplanar.push(point);
    if (height <= 0) continue;
    turnTo(point);
    coplanar.length = 0;
  }
  // The plane is final. Of its points on the free corner's side of the ridge, the pull chooses one.
  for (const point of coplanar) if (facet.weight(free, point) > 0 && facet.isPulledAbove(point)) turnTo(point);
  return simplex;
}
