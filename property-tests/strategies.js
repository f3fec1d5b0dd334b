// Builds an exact hull with each kernel, with and without the cull, and checks that they agree.
import assert from 'node:assert/strict';
import { exactHull } from '../dist/src/hull/convex-hull.js';
import { canonical } from './oracle/index.js';

const STRATEGIES = ['tuned', 'general'].flatMap((kernel) => ['never', 'always'].map((cull) => ({ kernel, cull })));
/** The two kernels by themselves. */
export const KERNELS = STRATEGIES.filter(({ cull }) => cull === 'never');

export const outline = ({ rank, vertices, facets }) => ({
  rank,
  vertices: [...vertices],
  facets: canonical(facets.map((facet) => facet.vertices)),
});

/** The hull by each strategy, once they are seen to agree. */
export function agreedHulls(points, strategies = STRATEGIES) {
  const hulls = strategies.map((strategy) => exactHull(points, {}, strategy));
  const [first, ...others] = hulls.map(outline);
  others.forEach((other, at) => assert.deepEqual(other, first, JSON.stringify(strategies[at + 1])));
  return hulls;
}
