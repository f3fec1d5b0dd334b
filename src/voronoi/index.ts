// The public interface of Voronoi diagrams.
export type { CellTable, VoronoiCell, VoronoiDiagram, VoronoiFace, VoronoiOptions } from './types.js';
export { voronoi } from './voronoi.js';
