// The note on a merged hull whose one round-off bound, set by the largest axis, has swallowed features of the small ones.
import { isLimitError } from '../../predicates/error.js';
import { exponentAbove, timesPowerOfTwo } from '../../predicates/float.js';
import { convexHull } from '../hull/convex-hull.js';
import { facetCount } from '../hull/counts.js';
import type { MergedHull } from '../hull/types.js';
import { Cloud } from '../points/cloud.js';
import { tell } from './report.js';

/** Axes that differ by less are those of an ordinary thin part, whose round-off may well come from its long sides. */
const LEAST_RATIO = 2 ** 24;
/** An axis whose values are below this, and within the round-off, is taken for zero: 1e-14 beside 100, say. */
const LARGEST_RESIDUE = 2 ** -20;
/** The trial hull may have this many simplices beyond a few times the hull's size. */
const SPARE_SIMPLICES = 50_000;

/** Prints the note only if the hull gains a dimension or facets once each axis is scaled to a like range. */
export function noteUnlikeScales(coordinates: Float64Array, hull: MergedHull, tolerance = 0): void {
  const { dimension, roundoff } = hull;
  if (tolerance > roundoff || hull.rank < 1) return;
  const { min, max } = new Cloud(coordinates, dimension);
  const reaches = min.map((low, axis) => Math.max(-low, max[axis]));
  const largest = Math.max(...reaches);
  const isResidue = (reach: number): boolean => reach < LARGEST_RESIDUE && reach < 4 * roundoff;
  const sizes = reaches.map((reach, axis) => (min[axis] === max[axis] || isResidue(reach) ? largest : reach));
  const smallest = Math.min(...sizes);
  if (largest < LEAST_RATIO * smallest) return;

  const exponents = sizes.map(exponentAbove);
  const scaled = coordinates.map((value, at) => timesPowerOfTwo(value, -exponents[at % dimension]));
  const gain = gainOver(hull, scaled);
  if (!gain) return;
  const [small, large, bound] = [smallest, largest, roundoff].map((value) => value.toPrecision(2));
  tell(
    'note',
    `The axes differ in scale, from ${small} to ${large}, and merged mode has one round-off bound for all: ${bound}. ` +
      `It swallows features of the small axes: scaled alike, the hull has ${gain}. ` +
      'Scale each axis to a like range, best by a power of two, or use exact mode.',
  );
}

/** In words, what the hull of the scaled points has more. Null if that is only a facet or so in fifty. */
function gainOver(hull: MergedHull, scaled: Float64Array): string | null {
  const { dimension, rank, vertices } = hull;
  const facets = facetCount(hull);
  const maxFacets = SPARE_SIMPLICES + 8 * dimension * (facets + vertices.length);
  try {
    const trial = convexHull(scaled, { mode: 'merged', dimension, maxFacets });
    if (trial.rank > rank) return `rank ${trial.rank}, not ${rank}`;
    return facetCount(trial) > 1.02 * facets + 1 ? `${facetCount(trial)} facets, not ${facets}` : null;
  } catch (error) {
    if (isLimitError(error)) return 'a far larger boundary';
    throw error;
  }
}
