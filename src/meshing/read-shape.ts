// Checks the caller's shape, and numbers its points and segments in flat arrays.
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { Cloud, loadCloud } from '../points/cloud.js';
import { openPoints, type Points, type PointSource } from '../points/source.js';
import type { Shape } from './types.js';

const MEMBERS = ['points', 'segments', 'rings', 'heights'];

export interface FlatShape {
  /** A copy of all points, those of the rings too. */
  readonly cloud: Cloud;
  readonly heights: Float64Array | null;
  /** The two points of each segment. */
  readonly ends: Int32Array;
  readonly firstRingSegment: number;
  /** The first point of each ring, and then the number of points. */
  readonly ringStarts: readonly number[];
}

export function readShape(shape: Shape, askedDimension: number | undefined): FlatShape {
  checkMembers(shape);
  const { points = [], segments = [], rings = [] } = shape;
  if (!Array.isArray(rings)) throw invalidInput(`The rings are ${describe(rings)}. Pass an array of lists of points.`);
  let dimension = askedDimension;
  const sources: PointSource[] = [];
  const ringStarts: number[] = [];
  let count = 0;
  for (let ring = -1; ring < rings.length; ring++) {
    // Asking for a dimension would mislead here: with one, each point is a flat ring, and the mesh is empty.
    if (ring === 0 && dimension === undefined && isOnePoint(rings[0])) {
      throw invalidInput('Ring 0 is a single point. For one ring, pass { rings: [ring] }.');
    }
    const source = inPart(ring, () => openPoints(ring < 0 ? points : rings[ring], dimension, 2));
    if (source.count > 0) dimension = checkedDimension(source.dimension);
    sources.push(source);
    count += source.count;
    ringStarts.push(count);
  }
  const cloud = readSources(sources, ringStarts, dimension ?? 2);
  const firstRingSegment = countSegments(segments);
  const ends = new Int32Array(2 * (firstRingSegment + count - ringStarts[0]));
  readSegments(segments, ringStarts[0], ends.subarray(0, 2 * firstRingSegment));
  writeRingEdges(ringStarts, ends, 2 * firstRingSegment);
  return { cloud, heights: readHeights(shape.heights, cloud), ends, firstRingSegment, ringStarts };
}

/** The x, y and perhaps z of the option `holes`. */
export function readHoles(holes: Points, dimension: number): Cloud {
  return inPart('holes', () => loadCloud(openPoints(holes, dimension)));
}

function checkMembers(shape: unknown): void {
  if (typeof shape !== 'object' || shape === null || isList(shape)) {
    const hint = isList(shape) ? ' For one ring that is { rings: [ring] }.' : '';
    throw invalidInput(`The shape is ${describe(shape)}. Pass an object with points, segments or rings.${hint}`);
  }
  for (const name of Object.keys(shape)) {
    if (!MEMBERS.includes(name))
      throw invalidInput(`A shape has no member ${JSON.stringify(name)}. Use ${MEMBERS.join(', ')}.`);
  }
}

const isOnePoint = (ring: unknown): boolean => isList(ring) && typeof ring[0] === 'number' && ring.length <= 3;

/** Names the ring, by its number, in any fault of its points. The shape's own `points` are ring −1. */
function inPart<T>(part: number | 'holes', read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof HullError) || part === -1) throw error;
    throw new HullError(error.code, `In ${part === 'holes' ? 'the option holes' : `ring ${part}`}: ${error.message}`);
  }
}

function checkedDimension(dimension: number): number {
  if (dimension === 2 || dimension === 3) return dimension;
  throw invalidInput(`The points of a shape have 2 or 3 coordinates, and these have ${dimension}.`);
}

function readSources(sources: PointSource[], ends: number[], dimension: number): Cloud {
  const coordinates = new Float64Array(ends[ends.length - 1] * dimension);
  sources.forEach((source, i) => {
    inPart(i - 1, () => source.read(0, source.count, coordinates, (ends[i] - source.count) * dimension));
  });
  try {
    return new Cloud(coordinates, dimension);
  } catch (error) {
    // Loading each part by itself finds the same fault, and names its ring.
    sources.forEach((source, i) => inPart(i - 1, () => loadCloud(source)));
    throw error;
  }
}

function countSegments(segments: unknown): number {
  if (!isList(segments))
    throw invalidInput(`The segments are ${describe(segments)}. Pass an array of pairs of indices.`);
  if (typeof segments[0] !== 'number') return segments.length;
  if (segments.length % 2 === 0) return segments.length / 2;
  throw invalidInput(`The segments are ${segments.length} indices, which is not a whole number of pairs.`);
}

function readSegments(segments: ArrayLike<unknown>, pointCount: number, ends: Int32Array): void {
  const isFlat = typeof segments[0] === 'number';
  for (let at = 0; at < ends.length; at++) {
    const segment = at >> 1;
    const pair = isFlat ? null : segments[segment];
    if (!isFlat && !(isList(pair) && pair.length === 2)) {
      const found = isList(pair) ? `has ${pair.length} entries` : `is ${describe(pair)}`;
      throw invalidInput(`Segment ${segment} ${found}. Give it as a pair of indices into points.`);
    }
    const index = isList(pair) ? pair[at & 1] : segments[at];
    if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index >= pointCount) {
      const range = pointCount === 0 ? 'The shape has no points' : `The points are numbered 0 to ${pointCount - 1}`;
      throw invalidInput(`Segment ${segment} has the index ${describe(index)}. ${range}.`);
    }
    ends[at] = index;
  }
}

function writeRingEdges(ringStarts: readonly number[], ends: Int32Array, at: number): void {
  for (let ring = 0; ring + 1 < ringStarts.length; ring++) {
    const start = ringStarts[ring];
    const end = ringStarts[ring + 1];
    for (let point = start; point < end; point++) {
      ends[at++] = point;
      ends[at++] = point + 1 < end ? point + 1 : start;
    }
  }
}

function readHeights(heights: unknown, { count, dimension }: Cloud): Float64Array | null {
  if (heights === undefined || heights === null) return null;
  if (dimension === 3) throw invalidInput('A shape in 3-d has no heights. For a terrain, give x and y as the points.');
  if (!isList(heights) || heights.length !== count) {
    const found = isList(heights) ? `${heights.length} numbers` : describe(heights);
    throw invalidInput(`The heights are ${found}. Give one for each of the ${count} points, those of the rings too.`);
  }
  return Float64Array.from(heights, (height, point) => {
    if (Number.isFinite(height)) return height as number;
    throw invalidInput(`The height of point ${point} is ${describe(height)}. Give it a finite number.`);
  });
}
