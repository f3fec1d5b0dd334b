// Drops most interior points of a cloud, before Quickhull sees them. This is how it is done in 2-d and 3-d, in one
// pass; inscribed.ts has the way for 4-d and 5-d.
//
// The hull of a sample lies within the hull of the whole, so a point strictly inside it cannot be a vertex. To test
// that quickly, we lay a grid over x and y, and store for each cell a range of z that is inside the sample's hull all
// across the cell. (In 2-d the cells are along x, and the range is of y.) A point whose z is in its cell's range is
// dropped, after one look-up. In 3-d the others get a slower, closer test. What neither test drops is a survivor, and
// goes on to Quickhull. So a poor sample costs time, but never a vertex.
//
// Read on in this order: grid.ts places the grid and shows that rounding cannot drop a vertex; columns.ts finds the
// range at each grid corner; cell-table.ts turns those into a range for each cell; column-test.ts has the second
// test; culler.ts runs the two.
import type { Stats } from '../../core/job.js';
import { loadCloud, type Cloud } from '../../points/cloud.js';
import type { PointSource } from '../../points/source.js';
import { BLOCK_POINTS, type CullTables } from './cell-table.js';
import { Culler, tablesOfHull } from './culler.js';
import { isHollow, isMostlyExtreme, isMostlyOnSurface } from './estimates.js';
import { dropInscribed } from './inscribed.js';
import { largeSampleSize, RUN_POINTS, runStarts, sampleOf, type HullOfPart } from './sample.js';
import { Survivors } from './survivors.js';

/**
 * 'always' is for tests: it skips the checks of whether a cull would pay. There is still no cull outside 2-d to 5-d,
 * or if the sample gives no tables.
 */
export type CullChoice = 'auto' | 'always' | 'never';

/** With fewer points, building the tables costs more than they save. */
const FEWEST_POINTS = 6000;
/** Likewise for a sample's hull in 4-d and in 5-d. */
const FEWEST_IN_4D = 20_000;
const FEWEST_IN_5D = 100_000;
/** Above it the time goes to making facets, and a sample's hull costs as much as a cull saves. */
const HIGHEST_DIMENSION = 5;
/** A sample of this many times √n points balances its own hull against that of the survivors. */
const SAMPLE_FACTOR = 16;
/** From this many points up, a small sample's tables cull a larger sample, whose hull gives tighter tables. */
const FEWEST_FOR_TWO_SAMPLES = 200_000;
/** Survivors beyond this many are reduced to their hull's vertices, so that a weak cull does not cost memory. */
const HELD_POINTS = 100_000;

/**
 * Returns the survivors in their input order, or null where a cull would not pay. Every vertex survives; of equal ones,
 * at least the first does. If `exact` is false, `hullOf` may return any closed, oriented surface on the points that it
 * is given. Its simplices still lie within the true hull, which is all that the tests need, but they cannot be used to
 * reduce the survivors.
 */
export function cull(
  source: PointSource,
  choice: CullChoice,
  hullOf: HullOfPart,
  stats: Stats,
  exact = true,
): Cloud | null {
  const { count, dimension } = source;
  if (choice === 'never' || dimension < 2 || dimension > HIGHEST_DIMENSION) return null;
  if (dimension > 3) {
    if (choice === 'auto' && count < (dimension === 4 ? FEWEST_IN_4D : FEWEST_IN_5D)) return null;
    const cloud = dropInscribed(loadCloud(source), hullOf);
    stats.culledPoints += count - cloud.count;
    return cloud;
  }
  const reducesSurvivors = exact && count > 2 * HELD_POINTS;
  // Points on flat faces all survive, but the cull still saves memory on them if it reduces its survivors as it goes.
  const isNotWorthCulling = reducesSurvivors ? isMostlyExtreme : isMostlyOnSurface;
  if (choice === 'auto' && (count < FEWEST_POINTS || isNotWorthCulling(source, hullOf))) return null;
  const tables = tablesFor(source, count, hullOf);
  if (!tables) return null;
  if (choice === 'auto' && !reducesSurvivors && isHollow(source, tables)) return null;

  const survivors = new Survivors(dimension, Math.min(count >> 6, HELD_POINTS + 2 * BLOCK_POINTS));
  const culler = new Culler(tables, survivors);
  let limit = HELD_POINTS;
  for (let first = 0; first < count; first += BLOCK_POINTS) {
    culler.cull(source, first, Math.min(BLOCK_POINTS, count - first));
    if (exact && survivors.count > limit) {
      const hull = hullOf(survivors.toCloud());
      if (hull) survivors.keep(hull.vertices.sort());
      limit = Math.max(limit, 8 * survivors.count);
    }
  }
  culler.close();
  stats.culledPoints += count - culler.survived;
  return survivors.toCloud();
}

/** Builds the tables for a cloud of `count` points, of which `source` is the whole or a sample. */
export function tablesFor(source: PointSource, count: number, hullOf: HullOfPart): CullTables | null {
  // The first tables are sized for what they will cull: the cloud itself, or else the large sample.
  const firstCount = count < FEWEST_FOR_TWO_SAMPLES ? count : Math.min(source.count, largeSampleSize(count));
  const sample = sampleOf(source, Math.min(source.count, Math.ceil(SAMPLE_FACTOR * Math.sqrt(firstCount))));
  const hull = hullOf(sample);
  const tables = hull && tablesOfHull(sample, hull, firstCount);
  if (!tables || firstCount === count) return tables;

  const survivors = new Survivors(source.dimension, sample.count);
  survivors.add(sample.coordinatesOf(hull.vertices), hull.vertices);
  const culler = new Culler(tables, survivors);
  for (const first of runStarts(source.count, Math.floor(firstCount / RUN_POINTS), RUN_POINTS)) {
    culler.cull(source, first, RUN_POINTS);
    if (hull.vertices.length + culler.survived > 4 * sample.count) break;
  }
  culler.close();
  const largeSample = survivors.toCloud();
  const largeHull = hullOf(largeSample);
  return (largeHull && tablesOfHull(largeSample, largeHull, count)) ?? tables;
}
