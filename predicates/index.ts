// The entry point `hullwright/predicates`.
export { HullError, type HullErrorCode } from './error.js';
export type { Sign } from './float.js';
export { incircle } from './incircle.js';
export { insphere } from './insphere.js';
export { orient2d } from './orient2d.js';
export { orient3d } from './orient3d.js';
export { orientation } from './orientation.js';
export { sideOfSphere } from './side-of-sphere.js';
