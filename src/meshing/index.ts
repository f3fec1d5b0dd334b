// What the main entry point exports of constrained triangulations.
export { triangulate } from './triangulate.js';
export type { Fill, Shape, ShapeMesh, TriangulateOptions } from './types.js';
