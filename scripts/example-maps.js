// Writes examples/island.geojson, towns.geojson and terrain.geojson. All are invented, and measured in metres.
import { writeFileSync } from 'node:fs';
import { format } from 'prettier';

const list = (length, itemAt) => Array.from({ length }, (_, i) => itemAt(i));
const closed = (ring) => [...ring, ring[0]];
const feature = (name, type, coordinates) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type, coordinates },
});

async function write(name, epsgCode, features) {
  const crs = { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${epsgCode}` } };
  const text = JSON.stringify({ type: 'FeatureCollection', crs, features });
  const formatted = await format(text, { parser: 'json', printWidth: 120 });
  writeFileSync(new URL(`../examples/${name}.geojson`, import.meta.url), formatted);
}

/** Takes kilometres from the middle of the island to a place in the open Atlantic. */
const onMap = ([x, y]) => [Math.round(300_000 + 1000 * x), Math.round(4_000_000 + 1000 * y)];

/** A counter-clockwise ring whose radius is a sum of waves, each `[frequency, amplitude, phase]`. */
function shore(count, [x, y], [width, height], waves) {
  const ring = list(count, (i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = waves.reduce((sum, [frequency, size, phase]) => sum + size * Math.sin(frequency * angle + phase), 1);
    return onMap([x + width * radius * Math.cos(angle), y + height * radius * Math.sin(angle)]);
  });
  return closed(ring);
}

const coast = shore(
  120,
  [0, 0],
  [13, 9],
  [
    [3, 0.2, 1],
    [5, 0.1, 4],
    [8, 0.07, 0],
    [13, 0.035, 2],
    [23, 0.02, 1],
  ],
);
const lake = shore(18, [1.5, 0.5], [2.6, 1.3], [[3, 0.18, 2]]).reverse();
const islet = shore(16, [12.5, -8], [2.2, 1.4], [[3, 0.15, 0]]);
await write('island', 32628, [feature('island', 'MultiPolygon', [[coast, lake], [islet]])]);

const TOWNS = {
  Alder: [-8.2, 5.6],
  Birch: [-3.4, 4.2],
  Cedar: [2.5, 4.4],
  Elm: [8.2, 2.6],
  Fir: [12, 0.2],
  Hazel: [6.4, -3],
  Larch: [1.4, -4],
  Maple: [-1, -8],
  Oak: [-3.6, -1.6],
  Pine: [-8, 0.6],
};
await write(
  'towns',
  32628,
  Object.entries(TOWNS).map(([name, place]) => feature(name, 'Point', onMap(place))),
);

// The terrain is a gentle slope of 120 m by 80 m, with a ridge and a ditch. A breakline has x, y and height.
const RIDGE = [
  [10, 30, 112],
  [60, 45, 118],
  [110, 40, 113],
];
const DITCH = [
  [20, 0, 97],
  [62, 17, 99],
  [120, 12, 100],
];

/** The point of a breakline that is nearest in plan, and how far it is. */
function nearestOn(line, x, y) {
  const candidates = line.slice(1).map((to, i) => {
    const from = line[i];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const along = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
    const share = Math.min(1, Math.max(0, along));
    const point = from.map((value, axis) => value + share * (to[axis] - value));
    return { height: point[2], distance: Math.hypot(x - point[0], y - point[1]) };
  });
  return candidates.reduce((a, b) => (b.distance < a.distance ? b : a));
}

function heightAt(x, y) {
  const drawnTo = (height, line, reach) => {
    const nearest = nearestOn(line, x, y);
    return height + (nearest.height - height) * Math.exp(-nearest.distance / reach);
  };
  const slope = 100 + x / 60 + y / 80;
  return drawnTo(drawnTo(slope, RIDGE, 11), DITCH, 4);
}

const surveyed = ([x, y, height = heightAt(x, y)]) => [500_000 + x, 5_500_000 + y, Number(height.toFixed(1))];
const boundary = [
  ...list(6, (i) => [20 * i, 0]),
  ...[0, 12, 26, 42, 60].map((y) => [120, y]),
  ...list(6, (i) => [120 - 20 * i, 80]),
  ...list(5, (i) => [0, 80 - 16 * i]),
];
const staggered = list(70, (i) => [6 + 11.4 * (i % 10), 6 + 11 * Math.floor(i / 10)]);
const spots = staggered
  .map(([x, y], i) => [Math.round(x + 3 + 3 * Math.sin(2.4 * i)), Math.round(y + 3 * Math.cos(1.7 * i))])
  .filter(([x, y]) => [RIDGE, DITCH].every((line) => nearestOn(line, x, y).distance > 3.5));

await write('terrain', 25832, [
  feature('site', 'Polygon', [closed(boundary.map(surveyed))]),
  feature('ridge', 'LineString', RIDGE.map(surveyed)),
  feature('ditch', 'LineString', DITCH.map(surveyed)),
  feature('spot heights', 'MultiPoint', spots.map(surveyed)),
]);
