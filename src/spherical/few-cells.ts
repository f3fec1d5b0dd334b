// The cells of fewer than three sites on a sphere.
import { complementOf, crossOf, normalize } from '../points/vectors.js';
import { bisectorNormal } from './bisectors.js';
import type { SphereCells } from './cells.js';
import type { SphereSites } from './sites.js';

/** No cell, the whole sphere, or two hemispheres with four corners on their circle. */
export function cellsOfFew(sites: SphereSites, ids: Int32Array, count: number): SphereCells {
  const volumes = new Float64Array(count);
  const centroids = new Float64Array(3 * count).fill(NaN);
  const neighborStarts = new Uint32Array(count + 1);
  const [vertices, cornerVertices, neighbors]: number[][] = [[], [], []];
  for (const id of ids) volumes[id] = (4 * Math.PI) / ids.length;
  if (ids.length === 1) centroids.set(sites.units.subarray(0, 3).map((entry) => entry + 0));
  if (ids.length === 2) {
    // Point 0 is the first of its equals, so it is one of the two.
    const first = ids.indexOf(0);
    const second = ids[1 - first];
    const pole = bisectorNormal(sites, first, 1 - first);
    const [start] = complementOf([pole], 3);
    const halfRing = [...start, ...normalize(Float64Array.from(crossOf(pole, start)))];
    vertices.push(...halfRing, ...halfRing.map((entry) => 0 - entry));
    cornerVertices.push(0, 1, 2, 3, 3, 2, 1, 0);
    neighbors.push(second, 0);
    neighborStarts.fill(1, 1).fill(2, second + 1);
    centroids.set(pole);
    centroids.set(bisectorNormal(sites, 1 - first, first), 3 * second);
  }
  return {
    vertices: Float64Array.from(vertices),
    cornerStarts: neighborStarts.map((start) => 4 * start),
    cornerVertices: Uint32Array.from(cornerVertices),
    neighborStarts,
    neighbors: Uint32Array.from(neighbors),
    volumes,
    centroids,
  };
}
