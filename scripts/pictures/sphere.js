// Draws the picture of Voronoi cells on the sphere. Run it after a build.
import { sphericalVoronoi } from 'hullwright';
import { writeVoronoi } from 'hullwright/io';
import { generatePoints } from 'hullwright/testing';
import { area, BLUE, dots, drawFigure, GREY, lines, list, ORANGE, rowsOf } from '../figure.js';
import { viewFrom } from './space.js';

const RADIAN = Math.PI / 180;
const diagram = sphericalVoronoi(generatePoints('sphere', 36));
const { features } = JSON.parse(new TextDecoder().decode(writeVoronoi(diagram, { format: 'geojson' }).bytes));
const sites = features.map(({ properties }) => [properties.lon, properties.lat]);

/** The picture needs fewer positions than the file has. */
function thinned(ring) {
  const kept = [ring[0]];
  ring.slice(1).forEach(([x, y], k) => {
    const [before, after = before] = [ring[k], ring[k + 2]];
    const turn = Math.atan2(after[1] - y, after[0] - x) - Math.atan2(y - before[1], x - before[0]);
    if (Math.cos(turn) < 0.99 || Math.hypot(x - kept.at(-1)[0], y - kept.at(-1)[1]) > 4) kept.push([x, y]);
  });
  return kept;
}
const ringsOf = ({ geometry }) => (geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat());

// The globe is seen from above the cell that is marked, which the antimeridian cuts.
const cutCells = features.filter(({ geometry }) => geometry.type === 'MultiPolygon');
const marked = cutCells.reduce((a, b) => (Math.abs(b.properties.lat - 25) < Math.abs(a.properties.lat - 25) ? b : a));
const view = viewFrom(Math.PI, marked.properties.lat * RADIAN);
const onGlobe = ([x, y, z]) => view([y, z, x]).map((value) => 90 * value);
const directionOf = ([x, y]) => [
  Math.cos(y * RADIAN) * Math.cos(x * RADIAN),
  Math.cos(y * RADIAN) * Math.sin(x * RADIAN),
  Math.sin(y * RADIAN),
];
const isSeen = (place) => place[2] > 0;

function arcsOf(site) {
  const corners = rowsOf(diagram.cell(site).coordinates, 3);
  return corners.map((to, k) =>
    list(13, (step) => {
      const place = to.map((value, axis) => step * value + (12 - step) * corners.at(k - 1)[axis]);
      return onGlobe(place.map((value) => value / Math.hypot(...place)));
    }),
  );
}
const arcs = list(diagram.count, arcsOf).flatMap((cell) => cell.map((arc) => arc.filter(isSeen)));
const globe = [
  lines([list(73, (k) => [90 * Math.cos(5 * k * RADIAN), 90 * Math.sin(5 * k * RADIAN)])], GREY, 1),
  lines(
    arcs.filter(({ length }) => length > 1),
    BLUE,
    1.2,
  ),
  area([arcsOf(marked.properties.site).flat()], ORANGE),
  dots(sites.map(directionOf).map(onGlobe).filter(isSeen), GREY, 4),
];
const map = [
  area(features.flatMap(ringsOf).map(thinned), BLUE, { opacity: 0 }),
  area(ringsOf(marked).map(thinned), ORANGE),
  dots(sites, GREY, 4),
];
drawFigure(
  'spherical-voronoi.svg',
  'Voronoi cells on a globe, and the same cells on a map',
  [
    { caption: 'sphericalVoronoi', marks: globe },
    { caption: 'its GeoJSON, cut at the antimeridian', marks: map },
  ],
  { height: 222 },
);
