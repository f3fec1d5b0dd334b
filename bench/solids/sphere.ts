// Voronoi cells on the sphere, beside d3-geo-voronoi. Each side makes every cell's polygon in degrees.
import { geoDelaunay, geoVoronoi } from 'd3-geo-voronoi';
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

/** Each closed ring repeats a corner. */
function polygonCorners(points: number[][]): number {
  const { features } = geoVoronoi(points).polygons();
  return features.reduce((corners, { geometry }) => corners + geometry.coordinates[0].length - 1, 0);
}

/** The peer's lower level gives each polygon as indices, and makes no GeoJSON. */
const indexCorners = (points: number[][]): number =>
  geoDelaunay(points).polygons.reduce((corners, polygon) => corners + polygon.length, 0);

const PEERS = { geoVoronoi: polygonCorners, geoDelaunay: indexCorners };

const rowFor = (count: number, where: string, make: Maker, peer: keyof typeof PEERS = 'geoVoronoi'): SolidRow => ({
  name: `sphericalVoronoi, ${count.toLocaleString('en')} sites ${where}`,
  against: `d3-geo-voronoi's ${peer}`,
  prepare() {
    const square = generatePoints('cube', count, { dimension: 2 });
    const points = Array.from({ length: count }, (_, i) => make(2 * square[2 * i], 2 * square[2 * i + 1]));
    const calls = Math.ceil(10_000 / count);
    const repeated = (work: typeof ourCorners) => (): number => Array.from({ length: calls }, () => work(points))[0];
    return { ours: repeated(ourCorners), other: repeated(PEERS[peer]), calls, agreement: 0.01 };
  },
});

export const sphereRows: SolidRow[] = [
  rowFor(1000, 'on the globe', onGlobe),
  rowFor(10_000, 'on the globe', onGlobe),
  rowFor(10_000, 'on the globe', onGlobe, 'geoDelaunay'),
  rowFor(10_000, 'in a country', inCountry),
  rowFor(100_000, 'on the globe', onGlobe),
];
