// Voronoi cells on the sphere, beside d3-geo-voronoi. Each side makes every cell's polygon in degrees.
import { geoDelaunay } from 'd3-geo-voronoi';
import { sphericalVoronoi } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import type { SolidRow } from './row.js';

/** Gives a longitude and a latitude for two numbers from −1 to 1. */
type Maker = (x: number, y: number) => number[];

const onGlobe: Maker = (x, y) => [180 * x, (Math.asin(y) * 180) / Math.PI];
const inCountry: Maker = (x, y) => [4 * x - 2, 4 * y + 54];

function ourCorners(points: number[][]): number {
  const diagram = sphericalVoronoi(points, { lonLat: true });
  let corners = 0;
  for (let site = 0; site < diagram.count; site++) corners += diagram.cell(site).coordinates.length / 2;
  return corners;
}

/** This is the peer's quickest way, without the GeoJSON features of its `geoVoronoi`. */
function theirCorners(points: number[][]): number {
  const { polygons, centers } = geoDelaunay(points);
  return polygons.reduce((corners, polygon) => corners + polygon.map((vertex) => centers[vertex]).length, 0);
}

const rowFor = (count: number, where: string, make: Maker): SolidRow => ({
  name: `sphericalVoronoi, ${count.toLocaleString('en')} sites ${where}`,
  against: 'd3-geo-voronoi',
  prepare() {
    const square = generatePoints('cube', count, { dimension: 2 });
    const points = Array.from({ length: count }, (_, i) => make(2 * square[2 * i], 2 * square[2 * i + 1]));
    const calls = Math.ceil(10_000 / count);
    const repeated = (work: typeof ourCorners) => (): number => Array.from({ length: calls }, () => work(points))[0];
    return { ours: repeated(ourCorners), other: repeated(theirCorners), calls, agreement: 0.01 };
  },
});

export const sphereRows: SolidRow[] = [
  rowFor(1000, 'on the globe', onGlobe),
  rowFor(10_000, 'on the globe', onGlobe),
  rowFor(10_000, 'in a country', inCountry),
  rowFor(100_000, 'on the globe', onGlobe),
];
