import fc from 'fast-check';
import { hardPoints } from '../../dist/src/testing/index.js';
import { degenerateSets } from '../degenerate-sets.js';
import { degenerateSystems } from '../degenerate-systems.js';
import { midRange } from '../inputs.js';
import { agreedHulls } from '../strategies.js';
import * as diagrams from './diagrams.js';
import * as halfspaces from './halfspaces.js';
import * as hulls from './hulls.js';
import * as meshes from './meshes.js';
import * as polygons from './polygons.js';
import * as whole from './whole-facets.js';

/** From pairs of dimensions and the most points to draw in them. */
const sized = (sizes, options = {}) =>
  fc.oneof(...sizes.map(([dimension, maxPoints]) => hardPoints({ ...options, dimension, maxPoints })));

const hullSizes = [
  [[1, 2, 2, 2], 60],
  [3, 16],
  [3, 80],
  [4, 30],
  [[5, 6], 14],
];
const siteSizes = [
  [[1, 2, 2, 2], 50],
  [3, 30],
  [4, 14],
];
const tiny = (maxPoints) => hardPoints({ dimension: [2, 3, 4], maxPoints, family: midRange });

/** For each subject, its inputs and its check. */
export const SUBJECTS = {
  exact: [sized(hullSizes), hulls.checkExact],
  'exact-oracle': [tiny(11), hulls.checkAgainstOracle],
  kernels: [hardPoints({ dimension: [2, 3], maxPoints: 600, family: midRange }), (points) => void agreedHulls(points)],
  merged: [sized(hullSizes), hulls.checkMerged],
  'merged-tolerance': [sized(hullSizes, { family: midRange }), hulls.checkTolerance],
  whole: [fc.oneof(degenerateSets(), sized([[[4, 5, 6], 16]])), whole.checkWholeFacets],
  'whole-merged': [degenerateSets(), (points) => void whole.checkMergedWholeFacets(points)],
  'whole-tolerance': [degenerateSets({ extra: 14 }), whole.checkWholeFacetsWithTolerance],
  delaunay: [sized(siteSizes), diagrams.checkDelaunay('exact')],
  'delaunay-merged': [sized(siteSizes), diagrams.checkDelaunay('merged')],
  voronoi: [sized(siteSizes, { family: midRange }), diagrams.checkVoronoi('exact')],
  'voronoi-merged': [sized(siteSizes, { family: midRange }), diagrams.checkVoronoi('merged')],
  'voronoi-polygons': [polygons.planeSites, polygons.checkPolygons('exact')],
  'voronoi-polygons-merged': [polygons.planeSites, polygons.checkPolygons('merged')],
  halfspace: [sized(siteSizes), halfspaces.checkPolar],
  'halfspace-degenerate': [degenerateSystems(8), halfspaces.checkDegenerateRows],
  'halfspace-oracle': [tiny(7), halfspaces.checkRows],
  'halfspace-merged': [sized(siteSizes, { family: midRange }), halfspaces.checkMergedPolar],
  triangulate: [meshes.plainCases(), meshes.checkCase],
  'triangulate-crossings': [meshes.plainCases({ family: ['near-concurrent', 'near-parallel'] }), meshes.checkCase],
  'triangulate-faces': [meshes.faceCases(), meshes.checkCase],
  refine: [meshes.refinedCases(), meshes.checkCase],
};

export function subjects({ only = Object.keys(SUBJECTS) }) {
  return only.map((name) => ({ name, points: SUBJECTS[name][0], check: SUBJECTS[name][1] }));
}
