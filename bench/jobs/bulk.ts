// The jobs that read a flat table in place of objects, or ask many queries at once.
import { convexHull, delaunay, type Hull, type Triangulation, type VoronoiDiagram } from 'hullwright';
import { orient2d } from 'hullwright/predicates';
import { facets } from './hulls.js';
import type { Job } from './job.js';
import { polygons, volumes } from './sites.js';

/** A job that reads from a table the very numbers that `byObjects` reads, in the same order. */
function fromTable<Answer>(byObjects: Job<Answer>, peerJob: string, read: Job<Answer>['read']): Job<Answer> {
  return {
    ...byObjects,
    peerJob,
    read,
    fault: (answer, cloud) =>
      read(answer) === byObjects.read(answer) ? byObjects.fault(answer, cloud) : 'The table and the objects differ.',
  };
}

export const facetTable = fromTable<Hull>(facets, 'facets', (hull) => {
  const { count, normals, offsets, vertexStarts, vertices } = hull.facetTable;
  const { dimension } = hull;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += normals[dimension * i] + offsets[i] + vertices[vertexStarts[i]];
  return sum;
});

export const polygonTable = fromTable<VoronoiDiagram>(polygons, 'polygons', ({ cellTable, count, dimension }) => {
  const { cornerStarts, coordinates } = cellTable;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const start = dimension * cornerStarts[i];
    const length = dimension * cornerStarts[i + 1] - start;
    sum += length + coordinates[start];
  }
  return sum;
});

export const volumeTable = fromTable<VoronoiDiagram>(volumes, 'volumes', ({ cellTable, count }) => {
  const { neighborStarts, volumes: cellVolumes } = cellTable;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += cellVolumes[i] + (neighborStarts[i + 1] - neighborStarts[i]);
  return sum;
});

interface Located {
  readonly mesh: Triangulation;
  readonly queries: Float64Array;
  readonly simplices: Int32Array;
}

function holds({ points, simplices }: Triangulation, triangle: number, x: number, y: number): boolean {
  return [0, 1, 2].every((edge) => {
    const from = 2 * simplices[3 * triangle + edge];
    const to = 2 * simplices[3 * triangle + ((edge + 1) % 3)];
    return orient2d(points[from], points[from + 1], points[to], points[to + 1], x, y) >= 0;
  });
}

/** As many queries as there are sites, in a plane triangulation that is made before the clock starts. */
export const locateAll: Job<Located> = {
  peerJob: 'triangulation',
  unit: 'points',
  prepare(points, options) {
    const mesh = delaunay(points, options);
    // Reversing swaps x and y, which gives other points of the same square.
    const queries = mesh.points.toReversed();
    return () => ({ mesh, queries, simplices: mesh.locateAll(queries) });
  },
  read: ({ simplices }) => simplices.length,
  count: ({ simplices }) => simplices.length,
  fault({ mesh, queries, simplices }, cloud) {
    const hull = convexHull(cloud, { dimension: 2 });
    const wrong = simplices.findIndex((triangle, query) => {
      const point = [queries[2 * query], queries[2 * query + 1]];
      return triangle < 0 ? hull.contains(point) : !holds(mesh, triangle, point[0], point[1]);
    });
    return wrong < 0 ? undefined : `Query ${wrong} is not where locateAll puts it.`;
  },
};
