// Finds the initial simplex of a 3-d cloud quickly, without the general search for its rank.
import { orient3dAt } from '../../../predicates/orient3d.js';
import type { Cloud } from '../../points/cloud.js';

/**
 * Four far-apart points of a 3-d cloud, chosen in floating point and then proven to span it; of equal points, the
 * first. Null if that fails, which leaves the cloud's rank open.
 */
export function guessTetrahedron(cloud: Cloud): number[] | null {
  const { coordinates: p } = cloud;
  let axis = cloud.extent(1) > cloud.extent(0) ? 1 : 0;
  if (cloud.extent(2) > cloud.extent(axis)) axis = 2;
  const a = firstAt(p, axis, cloud.min[axis]);
  const b = firstAt(p, axis, cloud.max[axis]);
  const c = furthestFromLine(p, a, b);
  const d = furthestFromPlane(p, a, b, c);
  const simplex = [a / 3, b / 3, c / 3, d / 3];
  return tetrahedronSign(p, simplex) === 0 ? null : simplex;
}

export function tetrahedronSign(p: Float64Array, simplex: number[]): number {
  const a = 3 * simplex[0];
  const b = 3 * simplex[1];
  const c = 3 * simplex[2];
  const d = 3 * simplex[3];
  return orient3dAt(p, a, b, c, p, d);
}

// Below, a point is known by the position of its x.

function firstAt(p: Float64Array, axis: number, value: number): number {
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
  let greatest = 0;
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
  let greatest = 0;
  for (let at = 0; at < p.length; at += 3) {
    const volume = Math.abs(nx * (p[at] - ax) + ny * (p[at + 1] - ay) + nz * (p[at + 2] - az));
    if (volume > greatest) {
      greatest = volume;
      furthest = at;
    }
  }
  return furthest;
}
