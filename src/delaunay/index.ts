// The public interface of Delaunay triangulations.
export type { DelaunayOptions } from '../sites/options.js';
export { delaunay } from './delaunay.js';
export type { DelaunayCell, Triangulation } from './types.js';
