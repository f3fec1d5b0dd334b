// The families of the cliff benchmark, and the dimensions in which each is run.
import {
  birkhoff,
  clusters,
  cone,
  crossPolytope,
  cube,
  cubeSurface,
  cuts,
  cyclic,
  flat,
  float32,
  grid,
  inCube,
  onSphere,
  permutohedron,
  phaseDiagram,
  polar,
  polygonProduct,
  polygonSides,
  prism,
  pyramid,
  rotated,
  shuffled,
  simplexProduct,
  stableSets,
  tube,
  twoLines,
  wholeNumbers,
  wrenches,
  zonotope,
  type Maker,
} from '../inputs/degenerate.js';

export interface Family {
  readonly name: string;
  readonly kind: 'points' | 'halfspaces';
  /** Those in which it is run, ascending. */
  readonly dimensions: readonly number[];
  /** Set where the dimension alone fixes the size: the dimension of the next smaller member. */
  readonly smaller?: (dimension: number) => number;
  readonly make: Maker;
}

const oneLess = (dimension: number): number => dimension - 1;
const fewerNodes = (edges: number): number => edges - Math.floor(Math.sqrt(2 * edges));
const shorterSide = (entries: number): number => (Math.sqrt(entries) - 1) ** 2;

const familyOf =
  (kind: Family['kind']) =>
  (name: string, dimensions: number[], make: Maker, smaller?: Family['smaller']): Family => ({
    name,
    kind,
    dimensions,
    make,
    smaller,
  });
const points = familyOf('points');
const halfspaces = familyOf('halfspaces');

export const FAMILIES: readonly Family[] = [
  points('grid', [2, 3, 4, 5], grid),
  points('rotated-grid', [2, 3, 4], rotated(grid)),
  points('cube', [6, 8], cube, oneLess),
  points('shuffled-cube', [5, 7], shuffled(cube), oneLess),
  points('rotated-cube', [5, 7], rotated(cube), oneLess),
  points('cube-surface', [3, 4, 6], cubeSurface),
  points('rotated-cube-surface', [2, 3, 5], rotated(cubeSurface)),
  points('float32-cube-surface', [3, 4], float32(rotated(cubeSurface))),
  points('zero-one', [6, 8, 10, 12], wholeNumbers(0, 1)),
  points('small-integers', [3, 5, 7, 9], wholeNumbers(-1, 1)),
  points('cut-polytope', [10], cuts, fewerNodes),
  points('zonotope', [3, 4, 6], zonotope),
  points('polygon-product', [2, 4, 6], polygonProduct),
  points('float32-polygon-product', [4], float32(rotated(polygonProduct))),
  points('simplex-product', [8, 12], simplexProduct, oneLess),
  points('prism', [3, 5, 8], prism),
  points('permutohedron', [5, 6], permutohedron, oneLess),
  points('phase-diagram', [3, 4, 6, 8, 11], phaseDiagram),
  points('wrenches', [6], wrenches),
  points('float32-wrenches', [6], float32(wrenches)),
  points('cone', [3, 4, 6], cone),
  points('tube', [3, 4], tube),
  points('cyclic', [2, 4, 7, 10], cyclic),
  points('rounded-line', [2, 3, 4], rotated(flat(1))),
  points('rounded-plane', [3, 4, 7], rotated(flat(2))),
  points('two-lines', [2, 3], twoLines),
  points('clusters', [2, 3, 5], clusters),
  halfspaces('cross-polytope', [6, 8, 10], crossPolytope, oneLess),
  halfspaces('rotated-cross-polytope', [5, 7], rotated(crossPolytope), oneLess),
  halfspaces('birkhoff', [9, 16], birkhoff, shorterSide),
  halfspaces('stable-sets', [6, 9, 12], stableSets, oneLess),
  halfspaces('pyramid', [3, 4, 6, 8], pyramid),
  halfspaces('polygon-sides', [2, 4, 6], polygonSides),
  halfspaces('integer-rows', [2, 3, 5, 7, 10], polar(wholeNumbers(-1, 1))),
  halfspaces('polar-prism', [3, 5, 8], polar(prism)),
  halfspaces('polar-wrenches', [6], polar(wrenches)),
  halfspaces('float32-pyramid', [3, 5], float32(rotated(pyramid))),
];

/** Input in general position, against which the families are held. */
export const RANDOM_FAMILIES: readonly Family[] = [
  points('random-in-cube', [], inCube),
  points('random-on-sphere', [], onSphere),
  halfspaces('random-tangents', [], polar(onSphere)),
];
