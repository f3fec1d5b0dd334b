// The public names of the functions on convex solids.

// Measures.
export { massProperties, type MassProperties } from './mass/mass-properties.js';
export { diameter, type Diameter } from './diameter/diameter.js';

// Queries on one solid.
export { closestPoint, type ClosestPoint } from './queries/closest-point.js';
export { raycast, type RayHit } from './queries/raycast.js';
export { support } from './queries/support.js';

// Queries on two solids.
export { intersects } from './intersects/intersects.js';
export { separation } from './separation/separation.js';
export type { Pose, Separation, SeparationOptions } from './separation/types.js';

// New solids.
export { clip } from './cuts/clip.js';
export { intersection } from './cuts/intersection.js';
export { minkowskiSum } from './cuts/minkowski-sum.js';

// Bounds.
export { enclosingBall, type EnclosingBall } from './bounds/enclosing-ball.js';
export { orientedBox, type OrientedBox } from './bounds/oriented-box.js';
