// The public names of halfspace intersection.
export { halfspaceIntersection } from './halfspace-intersection.js';
export type { HalfspaceOptions, Halfspaces, Intersection, IntersectionFacet } from './types.js';
