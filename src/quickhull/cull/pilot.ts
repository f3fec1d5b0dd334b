// Quick guesses, from small samples, that a cull would not pay. A wrong guess costs only time.
import type { Boundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import { FlatSource, type PointSource } from '../../points/source.js';
import { sampleOf, type HullOfPart } from './sample.js';
import type { Screen } from './screen.js';
import { BLOCK_POINTS, ScalarSieve } from './sieve.js';

const PILOT_POINTS = 128;
const FEW = 0.1 * PILOT_POINTS;
/** A point is on a triangle's plane if it is within this share of the cloud's size. */
const NEAR = 2 ** -20;

/** Whether nearly every point is a vertex, as on a sphere. */
export function isMostlyExtreme(source: PointSource, hullOf: HullOfPart): boolean {
  return hasFewOthers(hullOf(sampleOf(source, PILOT_POINTS)));
}

/** The same, or whether nearly every point is on a flat face, as on a box. */
export function isMostlyOnSurface(source: PointSource, hullOf: HullOfPart): boolean {
  const pilot = sampleOf(source, PILOT_POINTS);
  const hull = hullOf(pilot);
  if (hasFewOthers(hull)) return true;
  if (hull?.rank !== 3) return false;
  let inside = 0;
  for (let point = 0; point < pilot.count && inside <= FEW; point++) inside += +!isOnAPlane(pilot, hull, 3 * point);
  return inside <= FEW;
}

/** Whether a screen's table settles so few points that they must lie near a surface. */
export function isHollow(source: PointSource, { table }: Screen): boolean {
  const { coordinates, dimension, count } = sampleOf(source, Math.min(source.count, BLOCK_POINTS));
  return new ScalarSieve(table).sift(new FlatSource(coordinates, dimension), 0, count) > 0.95 * count;
}

const hasFewOthers = (hull: Boundary | null): boolean => hull !== null && PILOT_POINTS - hull.vertices.length < FEW;

// prettier-ignore
function isOnAPlane(pilot: Cloud, { corners }: Boundary, at: number): boolean {
  const p = pilot.coordinates;
  const reach = NEAR * Math.min(pilot.extent(0), pilot.extent(1), pilot.extent(2));
  for (let triangle = 0; triangle < corners.length; triangle += 3) {
    const a = 3 * corners[triangle], b = 3 * corners[triangle + 1], c = 3 * corners[triangle + 2];
    const ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
    const vx = p[c] - p[a], vy = p[c + 1] - p[a + 1], vz = p[c + 2] - p[a + 2];
    const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
    const height = nx * (p[at] - p[a]) + ny * (p[at + 1] - p[a + 1]) + nz * (p[at + 2] - p[a + 2]);
    if (Math.abs(height) < reach * (Math.abs(nx) + Math.abs(ny) + Math.abs(nz))) return true;
  }
  return false;
}
