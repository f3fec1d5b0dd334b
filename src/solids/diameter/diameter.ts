// `diameter`, by rotating calipers in the plane and by a search of nested boxes above it.
import { newJob } from '../../core/job.js';
import type { Hull } from '../../hull/types.js';
import { loadCloud } from '../../points/cloud.js';
import { openWithDimension, type Points, type PointSource, type DimensionOptions } from '../../points/source.js';
import { buildExact, FASTEST } from '../../quickhull/exact/build.js';
import { extremePoints, withoutRepeats } from '../input.js';
import { checkInPlaceOfPoints, isHull, sortedVertices } from '../solid.js';
import { rotateCalipers } from './calipers.js';
import { LongestPair } from './longest-pair.js';
import { PairSearch } from './pair-search.js';

export interface Diameter {
  /** The lower index first; of equally long pairs, the lowest. `[0, 0]` if all points are equal, and empty for none. */
  readonly pair: [number, number] | [];
  /** The pair's distance, rounded. It can overflow. */
  readonly length: number;
}

/**
 * The indices of the two points that are furthest apart, and their distance. It takes points or a hull, and compares
 * the distances exactly.
 *
 * @example
 * ```js
 * import { diameter } from 'hullwright';
 *
 * const { pair, length } = diameter([[0, 0], [1, 1], [3, 4]]);
 * console.log(pair.join(), length); // 0,2 5
 * ```
 */
export function diameter(points: Points | Hull, options: DimensionOptions = {}): Diameter {
  if (isHull(points)) return diameterOfHull(points, options);
  const source = openWithDimension(points, options);
  if (source.count === 0) return { pair: [], length: 0 };
  const longest = source.dimension <= 2 ? longestByCalipers(source) : longestByPruning(source);
  return { pair: longest.pair, length: longest.length() };
}

function diameterOfHull(hull: Hull, options: DimensionOptions): Diameter {
  checkInPlaceOfPoints(hull, options);
  const { points, ids } = sortedVertices(hull);
  const { pair, length } = diameter(points, { dimension: hull.dimension });
  return { pair: pair.length === 0 ? pair : [ids[pair[0]], ids[pair[1]]], length };
}

function longestByCalipers(source: PointSource): LongestPair {
  const { cloud, boundary } = buildExact(source, newJob(Infinity), FASTEST);
  const { rank, vertices } = boundary;
  const longest = new LongestPair(cloud, vertices[0]);
  if (rank === 1) longest.offer(vertices[0], vertices[1]);
  if (rank === 2) {
    rotateCalipers(cloud.inFilterRange().coordinatesOf(vertices), (a, b) => longest.offer(vertices[a], vertices[b]));
  }
  return longest;
}

function longestByPruning(source: PointSource): LongestPair {
  // From four dimensions up the hull costs more than the search, which passes over inner points anyway.
  const cloud = source.dimension === 3 ? extremePoints(source) : withoutRepeats(loadCloud(source));
  const longest = new LongestPair(cloud, 0);
  new PairSearch(cloud, longest).run();
  return longest;
}
