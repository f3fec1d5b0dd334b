// The public names of Voronoi cells on a sphere.
export { sphericalVoronoi } from './spherical-voronoi.js';
export type { SphericalCell, SphericalCellTable, SphericalDiagram, SphericalVoronoiOptions } from './types.js';
