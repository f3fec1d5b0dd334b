// The sites and vertices of a diagram on a sphere in either form: as degrees or as unit vectors.
import { normalize } from '../../../points/vectors.js';
import { directionAt, toLonLats, wrapLongitude } from '../../../spherical/degrees.js';
import { pointsOnCube } from '../../../spherical/distinct-sites.js';
import type { SphericalDiagram } from '../../../spherical/types.js';

/** A longitude from −180 to 180, and a latitude. */
export type Position = readonly [longitude: number, latitude: number];

/** A new array with the longitude and the latitude of each of some places in the diagram's form. */
export function degreesOf({ lonLat }: SphericalDiagram, places: Float64Array): Float64Array {
  return lonLat
    ? places.map((angle) => (angle === -180 ? angle : wrapLongitude(angle)))
    : toLonLats(pointsOnCube(places));
}

export function unitVectorAt({ lonLat }: SphericalDiagram, places: Float64Array, index: number): Float64Array {
  if (lonLat) return Float64Array.from(directionAt(wrapLongitude(places[2 * index]), places[2 * index + 1]));
  return normalize(pointsOnCube(places.subarray(3 * index, 3 * index + 3)));
}

export const hasCell = ({ cellTable, dimension }: SphericalDiagram, site: number): boolean =>
  !Number.isNaN(cellTable.centroids[dimension * site]);

/** The numbers of a cell's corners among the vertices. */
export const ringOf = ({ cellTable }: SphericalDiagram, site: number): Uint32Array =>
  cellTable.cornerVertices.subarray(cellTable.cornerStarts[site], cellTable.cornerStarts[site + 1]);

export function chordBetween(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}
