// The worker that times delaunator.
import Delaunator from 'delaunator';
import { serve } from './serve.js';

await serve({
  convert: (cloud) => cloud,
  run: (cloud) => new Delaunator(cloud),
  countVertices: ({ triangles, coords }) => {
    const used = new Uint8Array(coords.length / 2);
    for (const point of triangles) used[point] = 1;
    return used.reduce((count, mark) => count + mark, 0);
  },
});
