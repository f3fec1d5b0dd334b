// The worker that times d3-delaunay on every Voronoi polygon in the unit square around the origin.
import { Delaunay } from 'd3-delaunay';
import { serve } from './serve.js';

await serve({
  prepare: (cloud) => () => {
    const diagram = new Delaunay(cloud).voronoi([-0.5, -0.5, 0.5, 0.5]);
    let corners = 0;
    // A polygon ends by repeating its first corner.
    for (let site = 0; site < cloud.length / 2; site++) corners += diagram.cellPolygon(site).length - 1;
    return corners;
  },
  count: (corners) => corners,
});
