// Searches for Voronoi cells in the plane that are not simple polygons on their rounded corners.
import fc from 'fast-check';
import { voronoi } from '../../dist/src/index.js';
import { hardPoints } from '../../dist/src/testing/index.js';
import { seededRandom } from '../../dist/src/testing/random.js';
import { assertPolygons } from '../oracle/polygons.js';
import { hardDiagram, layouts } from '../voronoi-sites.js';
import { variantsOf } from './diagrams.js';
import { extentOf } from './hulls.js';

export const planeSites = fc.oneof(
  hardPoints({ dimension: 2, maxPoints: 30 }),
  fc
    .tuple(fc.constantFrom(...layouts), fc.integer({ min: 3, max: 40 }), fc.nat())
    .map(([layout, count, seed]) => hardDiagram(layout, count, seededRandom(seed)).points),
);

/** No box, one around the sites, and one with a corner at a vertex of their diagram. */
function boxesFor(points) {
  const size = extentOf(points);
  const { vertices } = voronoi(points);
  const around = { min: points[0].map((x) => x - 2 * size), max: points[0].map((x) => x + 2 * size) };
  const atVertex = { min: [vertices[0], vertices[1]], max: [vertices[0] + size, vertices[1] + size] };
  const isBox = ({ min, max }) => min.every((x, k) => x < max[k] && Number.isFinite(max[k] - x));
  return [undefined, ...[around, atVertex].filter(isBox)];
}

export const checkPolygons = (mode) => (points) => {
  const tolerances = mode === 'merged' ? [0, Math.min(1e-4 * extentOf(points), 1e300)] : [undefined];
  for (const bounds of boxesFor(points)) {
    for (const [name, options] of variantsOf(points)) {
      for (const tolerance of tolerances) {
        try {
          assertPolygons(voronoi(points, { ...options, mode, bounds, tolerance }));
        } catch (error) {
          error.message = `${name}, with ${JSON.stringify({ bounds, tolerance })}: ${error.message}`;
          throw error;
        }
      }
    }
  }
};
