// The worker that times delaunator.
import Delaunator from 'delaunator';
import { serve } from './serve.js';

await serve({
  prepare: (cloud) => () => new Delaunator(cloud),
  count: ({ triangles, coords }) => {
    const used = new Uint8Array(coords.length / 2);
    for (const point of triangles) used[point] = 1;
    return used.reduce((count, mark) => count + mark, 0);
  },
});
