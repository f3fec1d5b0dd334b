// The public interface of Voronoi diagrams.
export type {
  CellTable,
  ClippedCell,
  ClippedDiagram,
  VoronoiCell,
  VoronoiDiagram,
  VoronoiFace,
  VoronoiOptions,
} from './types.js';
export { voronoi } from './voronoi.js';
