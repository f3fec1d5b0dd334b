// The main entry point, `hullwright`.
export { HullError, type HullErrorCode } from '../predicates/error.js';
export { convexHull } from './hull/convex-hull.js';
export { toMesh, type Mesh } from './hull/mesh.js';
export type { HullOptions, Mode, ModeOptions } from './core/options.js';
export type {
  ExactHull,
  Facet,
  FacetTable,
  Hull,
  Location,
  MergedHull,
  Plane,
  ThickFacet,
  ThickFacetTable,
} from './hull/types.js';
export type { Point, PointObject, Points } from './points/source.js';
export type { Stats } from './core/job.js';
export { restoreHull } from './restore/restore-hull.js';
export type { ClaimedHull } from './verify/claim.js';
export { compareModes, type CompareOptions, type Comparison, type ModeFigures } from './verify/compare.js';
export type { Fault, FaultKind } from './verify/faults.js';
export type { ClaimedMesh } from './verify/meshing/mesh-claim.js';
export type { ClaimedTriangulation } from './verify/triangulation-claim.js';
export { verify, type Verdict } from './verify/verify.js';
export * from './delaunay/index.js';
export * from './editable/index.js';
export * from './halfspace/index.js';
export * from './interpolation/index.js';
export * from './meshing/index.js';
export * from './outlines/index.js';
export * from './solids/index.js';
export * from './spherical/index.js';
export * from './toolbox/index.js';
export * from './voronoi/index.js';
