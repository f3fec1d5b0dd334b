// The public names of the toolbox.
export { approximateHull } from './approximate/approximate-hull.js';
export type { ApproximateHull, ApproximateOptions } from './approximate/options.js';
export { lowerEnvelope, type EnvelopePiece } from './envelope/lower-envelope.js';
export type { Segment, Segments } from './envelope/read-segments.js';
export { IncrementalHull, type IncrementalOptions } from './incremental/incremental-hull.js';
export type { DimensionOptions } from '../points/source.js';
export { convexLayers, type ConvexLayers } from './layers/convex-layers.js';
