// `convexLayers`, which peels hulls in space until the rest is flat, and then peels that in the plane.
import { range } from '../../core/arrays.js';
import { Cloud, loadCloud } from '../../points/cloud.js';
import { findFlat } from '../../points/flat.js';
import { openWithDimension, type Points, type DimensionOptions } from '../../points/source.js';
import { sortDistinct } from '../../solids/input.js';
import { HullPeeler } from './hull-peeler.js';
import { planeDepths } from './plane-layers.js';
import { widened } from './widen.js';

export interface ConvexLayers {
  /** For each point, the number of hulls that are peeled off before it is a vertex. */
  readonly depth: Int32Array;
  /** The number of layers. */
  readonly count: number;
}

/**
 * Ranks points from the outside in. The vertices of their convex hull have depth 0, those of the hull of the rest have
 * depth 1, and so on. Equal points share a depth.
 *
 * @example
 * ```js
 * import { convexLayers } from 'hullwright';
 *
 * const { depth, count } = convexLayers([[0, 0], [4, 0], [1, 1], [0, 4]]);
 * console.log(depth.join(), count); // 0,0,1,0 2
 * ```
 */
export function convexLayers(points: Points, options: DimensionOptions = {}): ConvexLayers {
  const cloud = loadCloud(openWithDimension(points, options));
  const { sorted, placeOf } = sortDistinct(cloud);
  const depths = depthsOf(new Cloud(cloud.coordinatesOf(sorted), cloud.dimension).inFilterRange());
  return {
    depth: placeOf.map((place) => depths[place]),
    count: depths.reduce((deepest, depth) => Math.max(deepest, depth), -1) + 1,
  };
}

/**
 * The points are distinct, and in the lexicographic order of the input. What is left of them can become flat, or thin,
 * so its shape is looked at again after the first `layerCount` layers, and then after ever more.
 */
function depthsOf(cloud: Cloud, layerCount = 1): Int32Array {
  const { rank, axes, simplex } = findFlat(cloud);
  if (rank < 3) return flatDepths(cloud, axes);
  const depths = new Int32Array(cloud.count).fill(-1);
  const projection = cloud.project(axes);
  const image = widened(projection, simplex);
  const peeler = new HullPeeler(image, depths);
  for (let depth = 0; depth < layerCount; depth++) peeler.peel(depth);
  const left = range(cloud.count).filter((point) => depths[point] < 0);
  const rest = new Cloud(image.coordinatesOf(left), rank);
  const restDepths = depthsOf(rest, 2 * layerCount);
  left.forEach((point, i) => (depths[point] = layerCount + restDepths[i]));
  return depths;
}

/** For a cloud of rank 2 or less, whose flat has these axes. */
function flatDepths(cloud: Cloud, axes: number[]): Int32Array {
  if (axes.length < 2) return range(cloud.count).map((point) => Math.min(point, cloud.count - 1 - point));
  if (cloud.dimension === 2) return planeDepths(cloud.coordinates);
  const projection = cloud.project(axes);
  const { sorted, placeOf } = sortDistinct(projection);
  const depths = planeDepths(projection.coordinatesOf(sorted));
  return placeOf.map((place) => depths[place]);
}
