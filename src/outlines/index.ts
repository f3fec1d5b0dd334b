// The public names of the outlines of sites.
export { alphaShape, type AlphaShape, type AlphaShapeOptions } from './alpha-shape.js';
export { concaveHull, type ConcaveHull, type ConcaveHullOptions } from './concave-hull.js';
