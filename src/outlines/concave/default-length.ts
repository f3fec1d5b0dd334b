// Chooses a concave hull's `maxEdge` from the spacing of the points.
import { entryAcross, nextEntry, previousEntry } from '../../core/arrays.js';
import { hashOfPosition } from '../../core/random.js';
import type { TriangulatedSites } from '../sites.js';
import { Erosion } from './erosion.js';
import { scaledSquare } from './lengths.js';

const SAMPLE_SIZE = 200;

/**
 * The quartiles of the triangles' longest edges have a ratio of 1 on a grid, and of about 1.55 for uniform random
 * points.
 */
const MOST_REGULAR_RATIO = 1.25;

/** Among uniform random points, few Delaunay edges are longer than this many times the upper quartile of the spacings. */
const SPACINGS_PER_EDGE = 3;

/**
 * Where points come in tight clumps, the length is still this many times the spacing that they would have if spread
 * evenly.
 */
const EVEN_SPACINGS_PER_EDGE = 3;

/** An empty space is enclosed if it is this many times as wide as the gap that leads into it. */
const ENCLOSED_RATIO = 4;

/** An enclosed space may still be opened, as a bay is, if it is no wider than this share of the cloud's size. */
const WIDEST_BAY = 0.15;

/** A square is twice as wide as the interquartile range of uniform points in it. */
const MOST_SIZE_PER_SPREAD = 3;

/** The sites have rank 2. The functions below give lengths after scaling. */
export function defaultMaxEdge(sites: TriangulatedSites): number {
  return lengthFromRing(new Erosion(sites)) / sites.scale;
}

/**
 * On a grid, or on scan lines, most triangles are alike. An edge that is an outlier among theirs then spans a gap. Else
 * 0.
 */
function regularLength({ cloud, scale, corners }: TriangulatedSites): number {
  const squareAt = (entry: number): number =>
    scaledSquare(cloud.coordinates, scale, corners[entry], corners[nextEntry(entry)]);
  const [lower, upper] = quartilesOf(corners.length / 3, (triangle) =>
    Math.sqrt(Math.max(squareAt(3 * triangle), squareAt(3 * triangle + 1), squareAt(3 * triangle + 2))),
  );
  if (upper > MOST_REGULAR_RATIO * lower) return 0;
  // This is Tukey's outer fence, with a margin for a grid whose coordinates were rounded.
  return 1.05 * upper + 3 * (upper - lower);
}

/**
 * The spacing that counts is that along the ring, since a cluster is sparse at its rim and a coast has no points inside.
 * It changes as the ring moves in, so the length is at most halved before the spacing is measured again.
 */
function lengthFromRing(erosion: Erosion): number {
  const { members, queue, sites } = erosion;
  const size = sizeOfCloud(sites, erosion.ring());
  // Euler's formula counts the distinct points.
  const count = (sites.corners.length / 3 + members.length) / 2 + 1;
  const least = (EVEN_SPACINGS_PER_EDGE * size) / Math.sqrt(count);
  const regular = regularLength(sites);
  const spacings: number[] = [];
  let length = Infinity;
  let gap = Infinity;
  for (;;) {
    const [, spacing] = quartilesOf(members.length, (at) => (spacings[at] ??= spacingAt(erosion, members[at])));
    const wanted = spacing < regular ? regular : Math.max(least, SPACINGS_PER_EDGE * spacing);
    const shorter = Math.max(wanted, queue.scaledLongest / 2);
    if (shorter >= 0.9 * length) return length;
    length = shorter;
    while (queue.scaledLongest > length) {
      gap = Math.min(gap, queue.scaledLongest);
      // The ring has come in through a gap in a coast, and would hollow out the land. A little more keeps that gap closed.
      if (queue.scaledLongest > Math.max(ENCLOSED_RATIO * gap, WIDEST_BAY * size)) return 1.01 * gap;
      erosion.erodeLongest();
    }
  }
}

/** The root of the convex hull's area, unless a few stray points make that far more than the spread of the others. */
function sizeOfCloud({ cloud, scale }: TriangulatedSites, hull: Uint32Array): number {
  const offset = (point: number, axis: number): number =>
    cloud.coordinates[2 * point + axis] * scale - cloud.coordinates[2 * hull[0] + axis] * scale;
  let doubledArea = 0;
  for (let at = 2; at < hull.length; at++) {
    doubledArea += offset(hull[at - 1], 0) * offset(hull[at], 1) - offset(hull[at - 1], 1) * offset(hull[at], 0);
  }
  const spreads = [0, 1].map((axis) => {
    const [lower, upper] = quartilesOf(cloud.count, (point) => offset(point, axis));
    return upper - lower;
  });
  return Math.min(Math.sqrt(Math.abs(doubledArea) / 2), MOST_SIZE_PER_SPREAD * Math.max(...spreads));
}

/** The length of the second shortest edge at a vertex of the ring. The shortest may lead to a near duplicate. */
function spacingAt({ sites, entryOf }: Erosion, vertex: number): number {
  const { cloud, scale, corners, neighbors } = sites;
  const first = corners[previousEntry(entryOf[vertex])];
  let shortest = scaledSquare(cloud.coordinates, scale, vertex, first);
  let second = Infinity;
  // This turns counter-clockwise about the vertex, until it is round or meets the convex hull.
  for (let entry = entryOf[vertex]; corners[entry] !== first; entry = entryAcross(neighbors, previousEntry(entry))) {
    const square = scaledSquare(cloud.coordinates, scale, vertex, corners[entry]);
    second = Math.min(second, Math.max(shortest, square));
    shortest = Math.min(shortest, square);
    if (neighbors[previousEntry(entry)] < 0) break;
  }
  return Math.sqrt(second);
}

/** The lower and the upper quartile of some values. Of many, a sample stands for all. */
function quartilesOf(count: number, valueAt: (index: number) => number): [number, number] {
  const values = new Float64Array(Math.min(count, SAMPLE_SIZE));
  for (let i = 0; i < values.length; i++)
    values[i] = valueAt(count > SAMPLE_SIZE ? (hashOfPosition(i) >>> 0) % count : i);
  values.sort();
  return [values[values.length >> 2], values[(3 * values.length) >> 2]];
}
