// The public names of the functions on convex solids.

// Measures.
export { diameter, type Diameter } from './diameter/diameter.js';

// Queries on one solid.

// Queries on two solids.
export { intersects } from './intersects/intersects.js';

// New solids.

// Bounds.
export { enclosingBall, type EnclosingBall } from './bounds/enclosing-ball.js';
export { orientedBox, type OrientedBox } from './bounds/oriented-box.js';
