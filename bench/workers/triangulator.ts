// The worker that times one of the compared triangulators. In place of a job, it takes the library's number.
import { splitClouds } from '../clouds.js';
import { LIBRARIES, type Corners } from '../meshing/libraries.js';
import { pathsOf } from '../shapes.js';
import { serve } from './serve.js';

const library = LIBRARIES[Number(process.argv[4])];

await serve<Corners>({
  prepare(cloud) {
    const rings = pathsOf(cloud).map((path) => splitClouds(path, 2).map(([x, y]) => [x, y]));
    return () => library.triangulate(rings);
  },
  // Nothing reads the count, and listing the corners would leave garbage for the next timed call to collect.
  count: () => 0,
});
