// The entry point `hullwright/io`.
export type { Attributes } from './attributes.js';
export type { ReadFormat } from './formats.js';
export type { HalfspaceFile, PointFile } from './read/point-file.js';
export { readHalfspaces, readPoints } from './read/read-points.js';
export type { ReadOptions } from './read/request.js';
export type { FilePart } from './read/topology.js';
export { readShape } from './shape/read/read-shape.js';
export type { RegionSeed, ShapeFile, ShapeFormat, ShapeReadOptions } from './shape/shape-file.js';
export { writeShapeMesh, type ShapeMeshFormat, type ShapeMeshWriteOptions } from './shape/write/write-shape-mesh.js';
export type { WrittenFile } from './write/format-table.js';
export { writeDelaunay, type DelaunayFormat } from './write/write-delaunay.js';
export { writeHull, type WriteFormat, type WriteOptions } from './write/write-hull.js';
export { writeHulls, type HullsFormat, type HullsWriteOptions, type NamedHull } from './write/write-hulls.js';
export { writeIntersection, type IntersectionFormat } from './write/write-intersection.js';
export { writeLayers, type LayerFormat, type LayerWriteOptions } from './write/write-layers.js';
export { writeOutline, type OutlineFormat, type OutlineWriteOptions } from './write/write-outline.js';
export { writeVoronoi, type VoronoiFormat } from './write/write-voronoi.js';
