// The public names of the functions on convex solids.

// Measures.
export { massProperties, type MassProperties } from './mass/mass-properties.js';
export { diameter, type Diameter } from './diameter/diameter.js';

// Queries on one solid.

// Queries on two solids.
export { intersects } from './intersects/intersects.js';

// New solids.
export { clip, intersection, minkowskiSum } from './cuts/new-solids.js';

// Bounds.
