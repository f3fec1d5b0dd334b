// The worker that times manifold-3d.
import load from 'manifold-3d';
import { toTriples } from '../clouds.js';
import { serve } from './serve.js';

const library = await load();
library.setup();

await serve({
  convert: toTriples,
  run: (points) => library.Manifold.hull(points),
  countVertices: (solid) => {
    const count = solid.numVert();
    solid.delete();
    return count;
  },
});
