import type { Stats } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import type { PointSource } from '../../points/source.js';
import { isHollow, isMostlyExtreme, isMostlyOnSurface } from './pilot.js';
import { largeSampleSize, RUN_POINTS, runStarts, sampleOf, type HullOfPart } from './sample.js';
import { drawScreen, Sifter, type Screen } from './screen.js';
import { BLOCK_POINTS } from './sieve.js';
import { Survivors } from './survivors.js';

/** 'always' is for tests: it culls however few the points, and whatever the sample shows. */
export type CullChoice = 'auto' | 'always' | 'never';

/** With fewer points, drawing the tables costs more than they save. */
const FEWEST_POINTS = 6000;
/** A sample of this many times √n points balances its own hull against that of the survivors. */
const SAMPLE_FACTOR = 16;
/** From this many points up, a first screen culls a larger sample, whose hull makes a better one. */
const FEWEST_FOR_TWO_SCREENS = 200_000;
/** Survivors beyond this many are reduced to their hull's vertices, so that a weak cull does not cost memory. */
const HELD_POINTS = 100_000;

/**
 * The points that a sample's hull does not prove to be strictly interior, in their order; among them is every point on
 * the hull's boundary that is the first of its equals and extreme. Null where a cull would not pay.
 * Unless `exact`, `hullOf` may give any simplices on the part's points: the proof asks no more of them.
 */
export function cull(
  source: PointSource,
  choice: CullChoice,
  hullOf: HullOfPart,
  stats: Stats,
  exact = true,
): Cloud | null {
  const { count, dimension } = source;
  if (choice === 'never' || (dimension !== 2 && dimension !== 3)) return null;
  const canThin = exact && count > 2 * HELD_POINTS;
  if (choice === 'auto' && (count < FEWEST_POINTS || (canThin ? isMostlyExtreme : isMostlyOnSurface)(source, hullOf)))
    return null;
  const screen = screenFor(source, count, hullOf);
  if (!screen) return null;
  if (choice === 'auto' && !canThin && isHollow(source, screen)) return null;

  const survivors = new Survivors(dimension, Math.min(count >> 6, HELD_POINTS + BLOCK_POINTS));
  const sifter = new Sifter(screen);
  let limit = HELD_POINTS;
  for (let first = 0; first < count; first += BLOCK_POINTS) {
    const size = Math.min(BLOCK_POINTS, count - first);
    stats.culledPoints += size - sifter.sift(source, first, size, survivors);
    if (exact && survivors.count > limit) {
      const hull = hullOf(survivors.toCloud());
      if (hull) survivors.keep(hull.vertices.sort());
      limit = Math.max(limit, 8 * survivors.count);
    }
  }
  sifter.close();
  return survivors.toCloud();
}

/** A screen for a cloud of `count` points, of which `source` is the whole or a sample. */
export function screenFor(source: PointSource, count: number, hullOf: HullOfPart): Screen | null {
  const served = count < FEWEST_FOR_TWO_SCREENS ? count : Math.min(source.count, largeSampleSize(count));
  const sample = sampleOf(source, Math.min(source.count, Math.ceil(SAMPLE_FACTOR * Math.sqrt(served))));
  const hull = hullOf(sample);
  const screen = hull && drawScreen(sample, hull, served);
  if (!screen || served === count) return screen;

  const survivors = new Survivors(source.dimension, sample.count);
  survivors.add(sample.coordinates, hull.vertices, hull.vertices.length, 0);
  const sifter = new Sifter(screen);
  for (const first of runStarts(source.count, Math.floor(served / RUN_POINTS), RUN_POINTS)) {
    sifter.sift(source, first, RUN_POINTS, survivors);
    if (survivors.count > 4 * sample.count) break;
  }
  sifter.close();
  const larger = survivors.toCloud();
  const largerHull = hullOf(larger);
  return (largerHull && drawScreen(larger, largerHull, count)) ?? screen;
}
