// The public names of the queries on a triangulation.
export { interpolate, type InterpolateOptions, type InterpolationMethod } from './interpolate.js';
export { nearest, nearestAll } from './nearest.js';
