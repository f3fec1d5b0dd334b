export { cofactors, determinant, edges } from './algebra.js';
export { chunks } from '../../test/helpers.js';
export { bruteForceHull, canonical } from './hull.js';
export { assertBands, assertClosed, assertExactHull } from './judge.js';
export { dot, exact, exactPoint, minus, sign, similarPoints, sum } from './numbers.js';
export { height, orientation, rank, sideOfSphere } from './predicates.js';
export { assertBetweenPolytopes, assertMergedHull } from './thick.js';
