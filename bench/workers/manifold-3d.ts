// The worker that times manifold-3d.
import load from 'manifold-3d';
import { toTriples } from '../clouds.js';
import { serve } from './serve.js';

const library = await load();
library.setup();

await serve({
  prepare(cloud) {
    const points = toTriples(cloud);
    return () => library.Manifold.hull(points);
  },
  count: (solid) => {
    const count = solid.numVert();
    solid.delete();
    return count;
  },
});
