// Finds the initial simplex of a 3-d cloud quickly, without the general search for its rank. This is portable code.
import type { Double } from '../../core/portable.js';

/**
 * Writes four far-apart points, chosen in floating point, so they may yet be flat; of equal points, the first.
 * `box` has the least coordinates and then the greatest.
 */
export function guessTetrahedron(p: Float64Array, box: Float64Array, simplex: Int32Array): void {
  let axis = box[4] - box[1] > box[3] - box[0] ? 1 : 0;
  if (box[5] - box[2] > box[axis + 3] - box[axis]) axis = 2;
  const a = firstAt(p, axis, box[axis]);
  const b = firstAt(p, axis, box[axis + 3]);
  const c = furthestFromLine(p, a, b);
  const d = furthestFromPlane(p, a, b, c);
  simplex[0] = (a / 3) | 0;
  simplex[1] = (b / 3) | 0;
  simplex[2] = (c / 3) | 0;
  simplex[3] = (d / 3) | 0;
}

// Below, a point is known by the position of its x.

function firstAt(p: Float64Array, axis: number, value: Double): number {
  let at = 0;
  while (p[at + axis] !== value) at += 3;
  return at;
}

function furthestFromLine(p: Float64Array, a: number, b: number): number {
  const ax = p[a];
  const ay = p[a + 1];
  const az = p[a + 2];
  const ux = p[b] - ax;
  const uy = p[b + 1] - ay;
  const uz = p[b + 2] - az;
  let furthest = a;
  let greatest: Double = 0;
  for (let at = 0; at < p.length; at += 3) {
    const vx = p[at] - ax;
    const vy = p[at + 1] - ay;
    const vz = p[at + 2] - az;
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const area = nx * nx + ny * ny + nz * nz;
    if (area > greatest) {
      greatest = area;
      furthest = at;
    }
  }
  return furthest;
}

function furthestFromPlane(p: Float64Array, a: number, b: number, c: number): number {
  const ax = p[a];
  const ay = p[a + 1];
  const az = p[a + 2];
  const ux = p[b] - ax;
  const uy = p[b + 1] - ay;
  const uz = p[b + 2] - az;
  const vx = p[c] - ax;
  const vy = p[c + 1] - ay;
  const vz = p[c + 2] - az;
  const nx = uy * vz - uz * vy;
  const ny = uz * vx - ux * vz;
  const nz = ux * vy - uy * vx;
  let furthest = a;
  let greatest: Double = 0;
  for (let at = 0; at < p.length; at += 3) {
    const volume = Math.abs(nx * (p[at] - ax) + ny * (p[at + 1] - ay) + nz * (p[at + 2] - az));
    if (volume > greatest) {
      greatest = volume;
      furthest = at;
    }
  }
  return furthest;
}
