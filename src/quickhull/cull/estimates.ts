// Estimates the shape of a cloud from a small sample, to choose a method. A wrong estimate costs only time.
import type { Boundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import { FlatSource, type PointSource } from '../../points/source.js';
import { sumOfMagnitudes, Triangle } from '../triangle.js';
import type { CullTables } from './cell-table.js';
import { sampleOf, type HullOfPart } from './sample.js';
import { openLookup } from './simd-lookup.js';

const SAMPLE_POINTS = 128;
/** This sample must fit in one block of the cull. */
const HOLLOW_SAMPLE_POINTS = 1024;
const NEARLY_ALL = 0.9;
/** A point is on a triangle's plane if it is within this share of the cloud's size. */
const NEAR = 2 ** -20;

/** Whether more than `share` of a sample of `size` points are vertices of that sample's hull, as on a sphere. */
export function isMostlyExtreme(
  source: PointSource,
  hullOf: (sample: Cloud) => { readonly vertices: ArrayLike<number> } | null,
  size = SAMPLE_POINTS,
  share = NEARLY_ALL,
): boolean {
  const hull = hullOf(sampleOf(source, size));
  return hull !== null && hull.vertices.length > share * size;
}

/** Whether nearly all of a sample are vertices or, in 3-d, lie on flat faces, as on a box. */
export function isMostlyOnSurface(source: PointSource, hullOf: HullOfPart): boolean {
  const sample = sampleOf(source, SAMPLE_POINTS);
  const hull = hullOf(sample);
  if (!hull) return false;
  if (hull.vertices.length > NEARLY_ALL * SAMPLE_POINTS) return true;
  if (hull.rank !== 3) return false;
  const triangle = new Triangle(sample.coordinates);
  const reach = NEAR * Math.min(sample.extent(0), sample.extent(1), sample.extent(2));
  const few = (1 - NEARLY_ALL) * SAMPLE_POINTS;
  let inside = 0;
  for (let point = 0; point < sample.count && inside <= few; point++) {
    if (!isOnAPlane(triangle, hull, point, reach)) inside++;
  }
  return inside <= few;
}

/** Whether a table proves so few points interior that they must lie near a surface. */
export function isHollow(source: PointSource, tables: CullTables): boolean {
  const { coordinates, dimension, count } = sampleOf(source, Math.min(source.count, HOLLOW_SAMPLE_POINTS));
  const lookup = openLookup(tables);
  const unproven = lookup.listUnproven(new FlatSource(coordinates, dimension), 0, count);
  lookup.close?.();
  return unproven > 0.95 * count;
}

function isOnAPlane(triangle: Triangle, { corners }: Boundary, point: number, reach: number): boolean {
  const { normal } = triangle;
  for (let at = 0; at < corners.length; at += 3) {
    triangle.load(corners, at);
    if (Math.abs(triangle.height(point)) < reach * sumOfMagnitudes(normal[0], normal[1], normal[2])) return true;
  }
  return false;
}
