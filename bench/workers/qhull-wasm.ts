// The worker that times qhull-wasm.
import { loadQhull } from 'qhull-wasm';
import { serve } from './serve.js';

const qhull = await loadQhull();

await serve({
  convert: (cloud) => cloud,
  run: (cloud, dimension) => qhull.convexHull(cloud, dimension),
  countVertices: ({ facets }) => new Set(facets.flat()).size,
});
