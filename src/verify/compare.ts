// `compareModes`: builds a hull in both modes, and tells how they differ.
import { levelSign } from '../../predicates/level.js';
import { range } from '../core/arrays.js';
import { checkOptionNames, type HullOptions } from '../core/options.js';
import { convexHull } from '../hull/convex-hull.js';
import { shapeOf } from '../hull/shape.js';
import type { ExactHull, Hull, MergedHull } from '../hull/types.js';
import type { Points } from '../points/source.js';
import { innerPlaneTree } from './planes.js';
import { windingNumber } from './thick-surface.js';

export type CompareOptions = Omit<HullOptions, 'mode'>;

/** One mode's counts, and what they cost. */
export interface ModeFigures {
  readonly rank: number;
  readonly vertices: number;
  readonly facets: number;
  readonly volume: number;
  /** The largest `outer − inner`. */
  readonly width: number;
  /** The time of the one call, so it includes warming up. */
  readonly milliseconds: number;
  readonly distanceTests: number;
  readonly exactSigns: number;
  readonly merges: number;
  readonly backstop: boolean;
}

export interface Comparison {
  readonly exact: ExactHull;
  readonly merged: MergedHull;
  readonly figures: { readonly exact: ModeFigures; readonly merged: ModeFigures };
  /** The ascending vertices that one hull has and the other lacks. */
  readonly onlyExact: Uint32Array;
  readonly onlyMerged: Uint32Array;
  /** The exact volume less the merged one. */
  readonly volumeGap: number;
  /** The merged hull's. */
  readonly width: number;
  /** Whether it is proven that the exact boundary lies between the merged hull's inner and outer polytopes. */
  readonly withinThickFacets: boolean;
}

/**
 * Builds the hull in both modes and tells how they differ, which helps to choose a mode and a `tolerance`. The
 * tolerance is for the merged hull. It is a distance, or `'auto'` to read one from coordinates that were rounded to
 * float32 or to a few decimals.
 *
 * @example
 * ```js
 * import { compareModes } from 'hullwright';
 *
 * const { figures, onlyExact } = compareModes([[0, 0], [2, -1e-7], [4, 0], [0, 3]], { tolerance: 1e-6 });
 * console.log(figures.exact.facets, figures.merged.facets, onlyExact.join()); // 4 3 1
 * ```
 */
export function compareModes(points: Points, options: CompareOptions = {}): Comparison {
  checkOptionNames(options, ['dimension', 'tolerance', 'maxFacets']);
  const [merged, mergedTime] = timed(() => convexHull(points, { ...options, mode: 'merged' }));
  const [exact, exactTime] = timed(() => convexHull(points, { ...options, mode: 'exact', tolerance: undefined }));
  return {
    exact,
    merged,
    figures: { exact: figuresOf(exact, exactTime), merged: figuresOf(merged, mergedTime) },
    onlyExact: verticesBeyond(exact, merged),
    onlyMerged: verticesBeyond(merged, exact),
    volumeGap: exact.volume === merged.volume ? 0 : exact.volume - merged.volume,
    width: merged.width,
    withinThickFacets: isWithinThickFacets(exact, merged),
  };
}

function timed<T>(work: () => T): [T, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function figuresOf({ rank, vertices, facets, equalities, volume, stats }: Hull, milliseconds: number): ModeFigures {
  const width = [...facets, ...equalities].reduce((most, { inner, outer }) => Math.max(most, outer - inner), 0);
  const { distanceTests, exactSigns, merges, backstop } = stats;
  const counts = { rank, vertices: vertices.length, facets: facets.length };
  return { ...counts, volume, width, milliseconds, distanceTests, exactSigns, merges, backstop };
}

function verticesBeyond(hull: Hull, other: Hull): Uint32Array {
  const shared = new Set(other.vertices);
  return hull.vertices.filter((vertex) => !shared.has(vertex)).sort();
}

/**
 * The outer polytope holds the exact hull if it holds its vertices. The inner polytope is within the exact hull if the
 * merged surface, which avoids it, winds around it; or else if it is avoided by each exact simplex.
 */
export function isWithinThickFacets(exact: ExactHull, merged: MergedHull): boolean {
  const { dimension, facets } = merged;
  const { cloud, corners } = shapeOf(exact);
  if (!range(cloud.count).every((vertex) => merged.contains(cloud.point(vertex)))) return false;
  if (merged.rank < dimension) return true;
  const own = shapeOf(merged);
  if (dimension > 1 && windingNumber(facets, own.corners, range(own.cloud.count), own.cloud) === 1) return true;
  const tree = innerPlaneTree(facets, dimension);
  return range(corners.length / dimension).every((simplex) => {
    const ends = corners.subarray(simplex * dimension, (simplex + 1) * dimension);
    const holds = (facet: number): boolean =>
      ends.every((end) => levelSign(facets[facet], cloud.coordinates, end * dimension, facets[facet].inner) >= 0);
    return tree.some(cloud.coordinates, ends[0] * dimension, holds);
  });
}
