// Writes examples/bracket.stl and examples/nut.stl, in millimetres.
// Both are turned off the axes, so that rounding to 32-bit floats leaves their flat faces not quite flat.
import { writeFileSync } from 'node:fs';
import { URL } from 'node:url';

const SEGMENTS = 48;

const ring = (pointAt) => Array.from({ length: SEGMENTS }, (_, step) => pointAt((2 * Math.PI * step) / SEGMENTS));
const circle = (x, radius) => ring((angle) => [x + radius * Math.cos(angle), radius * Math.sin(angle)]);
const at = (z, points) => points.map(([x, y]) => [x, y, z]);

/** The triangles between two rings. */
function band(from, to, keeps = () => true) {
  return from.flatMap((_, step) => {
    const next = (step + 1) % SEGMENTS;
    if (!keeps(from[step], from[next])) return [];
    return [
      [from[step], from[next], to[next]],
      [from[step], to[next], to[step]],
    ];
  });
}

const skin = (rings) => rings.slice(1).flatMap((next, step) => band(rings[step], next));

/** A plate with round ends, two bolt holes and a bored boss. */
function bracket() {
  const [halfWidth, thickness, bossTop, pitch] = [15, 6, 22, 30];
  // The plate is three tiles in a row, each around one hole. The outer half of an end tile is round.
  const tile = (x) =>
    ring((angle) => {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const reach = x * cos > 0 ? halfWidth : halfWidth / Math.max(Math.abs(cos), Math.abs(sin));
      return [x + reach * cos, reach * sin].map((value) => Math.round(value * 1e9) / 1e9);
    });
  const isOuterWall = (a, b) => !(a[0] === b[0] && Math.abs(a[0]) === pitch / 2);

  return [-pitch, 0, pitch].flatMap((x) => {
    const [outline, hole, boss] = [tile(x), circle(x, x === 0 ? 6 : 4), circle(x, 11)];
    const top = x === 0 ? [at(thickness, boss), at(bossTop, boss), at(bossTop, hole)] : [at(thickness, hole)];
    return [
      ...skin([at(thickness, outline), ...top, at(0, hole), at(0, outline)]),
      ...band(at(0, outline), at(thickness, outline), isOuterWall),
    ];
  });
}

/** A hexagonal nut with bevelled edges and a countersunk bore. Its hull has 20 faces. */
function nut() {
  const [acrossFlats, height, bevel, bore] = [30, 16, 2, 8.5];
  const side = Math.PI / 3;
  const hexagon = (inset) =>
    ring((angle) => {
      const reach = (acrossFlats / 2 - inset) / Math.cos((angle % side) - side / 2);
      return [reach * Math.cos(angle), reach * Math.sin(angle)];
    });
  const [wall, face, mouth, hole] = [hexagon(0), hexagon(bevel), circle(0, bore + 1), circle(0, bore)];
  const outside = [at(0, face), at(bevel, wall), at(height / 2, wall), at(height - bevel, wall), at(height, face)];
  return skin([...outside, at(height, mouth), at(height - 1, hole), at(1, hole), at(0, mouth), at(0, face)]);
}

const turn = (a, b, angle) => [a * Math.cos(angle) - b * Math.sin(angle), a * Math.sin(angle) + b * Math.cos(angle)];

function placed([x, y, z]) {
  [y, z] = turn(y, z, 0.4);
  [z, x] = turn(z, x, 0.3);
  [x, y] = turn(x, y, 0.5);
  return [x + 60, y + 40, z + 25];
}

function normalOf([a, b, c]) {
  const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
  const cross = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return cross.map((value) => value / Math.hypot(...cross));
}

function write(name, triangles) {
  const file = new DataView(new ArrayBuffer(84 + 50 * triangles.length));
  [...`Example ${name} of hullwright, in mm`].forEach((letter, place) => file.setUint8(place, letter.charCodeAt(0)));
  file.setUint32(80, triangles.length, true);
  triangles.forEach((triangle, index) => {
    const corners = triangle.map(placed);
    [normalOf(corners), ...corners]
      .flat()
      .forEach((value, part) => file.setFloat32(84 + 50 * index + 4 * part, value, true));
  });
  writeFileSync(new URL(`../examples/${name}.stl`, import.meta.url), file);
}

write('bracket', bracket());
write('nut', nut());
