// The worker that times the hull of three.js.
import { Vector3 } from 'three';
import { ConvexHull } from 'three/addons/math/ConvexHull.js';
import { toTriples } from '../clouds.js';
import { serve } from './serve.js';

await serve({
  prepare(cloud) {
    const points = toTriples(cloud).map((point) => new Vector3(...point));
    return () => new ConvexHull().setFromPoints(points);
  },
  count: ({ faces }) => new Set(faces.flatMap((face) => [0, 1, 2].map((k) => face.getEdge(k).head()))).size,
});
