// The worker that times quickhull3d.
// The package's main entry has imports without extensions, which Node refuses. Its bundle loads.
import quickhull from 'quickhull3d/dist/quickhull3d.js';
import { toTriples } from '../clouds.js';
import { serve } from './serve.js';

await serve({
  prepare(cloud) {
    const points = toTriples(cloud);
    return () => quickhull(points);
  },
  count: (faces) => new Set(faces.flat()).size,
});
