// The entry point `hullwright/three`.
export { convexHullGeometry, toGeometry, type HullGeometryOptions } from './geometry.js';
export { pointsOf, type SceneOptions } from './scene-points.js';
export { shapeGeometry, type ShapeGeometryOptions } from './shape-geometry.js';
