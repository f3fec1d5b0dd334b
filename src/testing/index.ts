// The entry point `hullwright/testing`.
export { distributions, type Distribution } from './distributions.js';
export { families, type Family } from './families.js';
export { generatePoints, type GenerateOptions } from './generate.js';
export { hardPoints, type HardPointsOptions } from './hard-points.js';
export { hardShapes, type HardShapesOptions } from './hard-shapes.js';
export { hullProperty, type HullPropertyOptions } from './hull-property.js';
export { properties, type HullFunction, type PropertyName } from './properties.js';
export { shapeFamilies, type ShapeFamily } from './shape-families.js';
export type { HardShape } from './shape-parts.js';
