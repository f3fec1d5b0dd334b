// Checks of a diagram on a sphere, and of the map that is written from it, which tests and properties share.
import { expect } from 'vitest';
import { orient2d } from '../../predicates/index.js';
import { Random } from '../../src/core/random.js';
import { writeVoronoi } from '../../src/io/index.js';
import { cellsOf, chunks, decoded, sumOf, times } from '../helpers.js';

const RADIAN = Math.PI / 180;
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** The unit vector of a direction, or of a longitude and a latitude. */
export function unitOf(place) {
  if (place.length === 2) {
    const [x, y] = place.map((degrees) => (degrees % 360) * RADIAN);
    return [Math.cos(y) * Math.cos(x), Math.cos(y) * Math.sin(x), Math.sin(y)];
  }
  const scaled = place.map((value) => value / Math.max(...place.map(Math.abs)));
  return scaled.map((value) => value / Math.hypot(...scaled));
}

/** The areas make the sphere, neighbours are mutual, and no site is nearer to a corner or a centroid than its own. */
export function checkCells(diagram) {
  const { dimension, points } = diagram;
  const sites = chunks(points, dimension).map(unitOf);
  const cells = cellsOf(diagram);
  expect(Math.abs(sumOf(cells.map(({ volume }) => volume)) - 4 * Math.PI)).toBeLessThan(1e-12);
  const faults = cells.flatMap(({ coordinates, neighbors, centroid }, site) => {
    if (neighbors.some((other, k) => !cells[other].neighbors.includes(site) || neighbors[k - 1] >= other)) return site;
    const places = chunks(coordinates, dimension);
    if (places.length === 0) return [];
    const isOwn = (place) => sites.every((other) => distance(place, other) > distance(place, sites[site]) - 2e-14);
    return places.length >= 3 && [...places, [...centroid]].map(unitOf).every(isOwn) ? [] : site;
  });
  expect(faults).toEqual([]);
}

const turn = (a, b, c) => orient2d(...a, ...b, ...c);
const linesOf = (ring) => ring.slice(1).map((to, k) => [ring[k], to]);
const areaOf = (ring) => sumOf(linesOf(ring).map(([a, b]) => (a[0] - b[0]) * (a[1] + b[1] - 2 * ring[0][1]))) / 2;
const overlap = (a, b, c, d, k) =>
  Math.max(a[k], b[k]) >= Math.min(c[k], d[k]) && Math.max(c[k], d[k]) >= Math.min(a[k], b[k]);
const meet = (a, b, c, d) =>
  overlap(a, b, c, d, 0) &&
  overlap(a, b, c, d, 1) &&
  turn(a, b, c) * turn(a, b, d) <= 0 &&
  turn(c, d, a) * turn(c, d, b) <= 0;

function isSimple(ring) {
  const lines = linesOf(ring);
  for (let i = 0; i < lines.length; i++) {
    for (let j = i + 2; j < lines.length - (i === 0 ? 1 : 0); j++) {
      if (meet(lines[i][0], lines[i][1], lines[j][0], lines[j][1])) return false;
    }
  }
  return true;
}

/** A place on the boundary counts as inside. */
function holds(ring, place) {
  let isInside = false;
  for (let k = 1; k < ring.length; k++) {
    const [a, b] = [ring[k - 1], ring[k]];
    if (meet(a, b, place, place)) return true;
    if (a[1] <= place[1] !== b[1] <= place[1] && turn(a, b, place) * (b[1] - a[1]) > 0) isInside = !isInside;
  }
  return isInside;
}

export const featuresOf = (diagram) => JSON.parse(decoded(writeVoronoi(diagram, { format: 'geojson' }))).features;
const ringsOf = ({ geometry }) =>
  geometry?.type === 'Polygon' ? geometry.coordinates : (geometry?.coordinates.flat() ?? []);

/**
 * The rings are valid and tile the rectangle, and random places fall in the nearest site's. With `isResolved`, no cell
 * is as thin as rounding, so that each holds its site, and each line inside the map belongs to two cells.
 */
export function checkMap(diagram, isResolved = true) {
  const features = featuresOf(diagram);
  const rings = features.map(ringsOf);
  for (const ring of rings.flat()) {
    expect(ring.at(-1)).toEqual(ring[0]);
    expect(ring.length > 3 && ring.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90)).toBe(true);
    expect(isSimple(ring) && areaOf(ring) > -1e-20).toBe(true);
  }
  expect(Math.abs(sumOf(rings.flat().map(areaOf)) - 360 * 180)).toBeLessThan(1e-7);
  const sites = chunks(diagram.points, diagram.dimension).map(unitOf);
  const random = new Random(1);
  for (const place of times(20, () => [360 * random.uniform() - 180, 180 * random.uniform() - 90])) {
    const owners = [...rings.keys()].filter((site) => rings[site].some((ring) => holds(ring, place)));
    const distances = sites.map((site) => distance(site, unitOf(place)));
    expect(owners).toHaveLength(1);
    expect(distances[owners[0]] - Math.min(...distances)).toBeLessThan(3e-5);
  }
  if (!isResolved) return;
  const isLost = ({ lon, lat, area_km2: area, site }) =>
    area > 0 && !rings[site].some((ring) => holds(ring, [lon, lat]));
  expect(features.map(({ properties }) => properties).filter(isLost)).toEqual([]);
  const isOnEdge = ([a, b]) => [180, 90].some((end, k) => a[k] === b[k] && Math.abs(a[k]) === end);
  const lines = rings.flat().flatMap(linesOf);
  const known = new Set(lines.map(String));
  expect(lines.filter((line) => !isOnEdge(line) && !known.has(String([line[1], line[0]])))).toEqual([]);
}
