// The jobs on hulls and on intersections of halfspaces.
import { convexHull, halfspaceIntersection, type Intersection, type Hull } from 'hullwright';
import { splitClouds } from '../clouds.js';
import { SLACK, verifyFault, type Job } from './job.js';

export const boundary: Job<Hull> = {
  unit: 'vertices',
  prepare: (points, options) => () => convexHull(points, options),
  read: (hull) => hull.vertices.length + hull.simplices.length,
  count: (hull) => hull.vertices.length,
  fault: verifyFault,
};

export const facets: Job<Hull> = {
  ...boundary,
  unit: 'facets',
  read(hull) {
    let sum = 0;
    for (const facet of hull.facets) sum += facet.normal[0] + facet.offset + facet.vertices[0];
    return sum;
  },
  count: (hull) => hull.facets.length,
};

/** The volume and the area of a 3-d hull's triangles, in plain floating point. */
function measuresOf({ simplices }: Hull, cloud: Float64Array): number[] {
  const points = splitClouds(cloud, 3);
  let volume = 0;
  let area = 0;
  for (let at = 0; at < simplices.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => points[simplices[at + corner]]);
    const [u, v] = [b, c].map((end) => [end[0] - a[0], end[1] - a[1], end[2] - a[2]]);
    const cross = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    volume += (a[0] * cross[0] + a[1] * cross[1] + a[2] * cross[2]) / 6;
    area += Math.hypot(...cross) / 2;
  }
  return [volume, area];
}

export const measures: Job<Hull> = {
  ...boundary,
  read: (hull) => hull.volume + hull.surface,
  fault(hull, cloud) {
    const [volume, area] = measuresOf(hull, cloud);
    const agrees = Math.abs(hull.volume / volume - 1) < SLACK && Math.abs(hull.surface / area - 1) < SLACK;
    return agrees ? verifyFault(hull, cloud) : `The triangles give a volume of ${volume} and an area of ${area}.`;
  },
};

export const halfspaces: Job<Intersection> = {
  unit: 'vertices',
  prepare:
    (rows, { dimension, mode }) =>
    () =>
      halfspaceIntersection(rows as Float64Array, { dimension: dimension - 1, mode }),
  read: ({ vertices }) => vertices.length,
  count: ({ vertices, dimension }) => vertices.length / dimension,
  fault({ vertices, dimension }, cloud) {
    const rows = splitClouds(cloud, dimension + 1);
    const stray = splitClouds(vertices, dimension).findIndex((vertex) => {
      const heights = rows.map((row) => vertex.reduce((sum, value, k) => sum + value * row[k], row[dimension]));
      return heights.some((height) => height > SLACK) || heights.filter((height) => height > -SLACK).length < dimension;
    });
    return stray < 0 ? undefined : `Vertex ${stray} is outside a halfspace, or on too few of their planes.`;
  },
};
