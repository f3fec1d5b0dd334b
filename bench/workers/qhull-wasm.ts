// The worker that times qhull-wasm.
import { loadQhull } from 'qhull-wasm';
import { serve } from './serve.js';

const qhull = await loadQhull();

await serve({
  prepare: (cloud, dimension) => () => qhull.convexHull(cloud, dimension),
  count: ({ facets }) => new Set(facets.flat()).size,
});
