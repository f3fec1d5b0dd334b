// Chooses the points that a page holds.
import { HullError } from '../../predicates/error.js';
import { convexHull } from '../hull/convex-hull.js';
import type { PointFile } from '../io/read/point-file.js';
import { Cloud } from '../points/cloud.js';

/** The points that a page shows. */
export interface Subject {
  readonly name: string;
  readonly dimension: number;
  /** Of a large file: every vertex of its exact hull, and an even sample of the other points. */
  readonly coordinates: Float64Array;
  /** The number of points in the file. */
  readonly total: number;
  readonly notes: readonly string[];
}

/** A subject as JSON within the page, with its doubles in base 64, and any tolerance to begin with. */
export type EmbeddedSubject = Omit<Subject, 'coordinates'> & { readonly doubles: string; readonly tolerance?: number };

const SAMPLED_POINTS = 200_000;

export function subjectOf(name: string, { coordinates, dimension, notes }: PointFile): Subject {
  if (dimension > 3) {
    throw new HullError(
      'INVALID_INPUT',
      `The points have ${dimension} coordinates, and the viewer draws up to 3. Choose them with hullwright view --columns.`,
    );
  }
  const total = coordinates.length / dimension;
  if (total <= SAMPLED_POINTS) return { name, dimension, coordinates, total, notes };

  const kept = new Set(convexHull(coordinates, { dimension }).vertices);
  for (let i = 0; i < SAMPLED_POINTS; i++) kept.add(Math.floor((i * total) / SAMPLED_POINTS));
  const sample = new Cloud(coordinates, dimension).coordinatesOf(Int32Array.from(kept).sort());
  const note = `The page holds ${kept.size} of the ${total} points: every vertex of the exact hull, and a sample of the rest.`;
  return { name, dimension, coordinates: sample, total, notes: kept.size < total ? [...notes, note] : notes };
}
