// Checks the options of `triangulate`.
import { describe, HullError } from '../../predicates/error.js';
import { badOption, checkLimitOption, checkOptionNames } from '../core/options.js';
import type { Fill, TriangulateOptions } from './types.js';

export const FILLS: readonly Fill[] = ['evenodd', 'nonzero', 'enclosed', 'hull'];
/** Above this, Delaunay refinement makes ever shorter edges on ordinary input. */
export const MOST_ANGLE = 34;
/** A point costs about 350 bytes at the peak, with its two triangles, their growing arrays and the result. */
export const DEFAULT_MAX_ADDED = 5_000_000;

const NAMES = ['fill', 'holes', 'minAngle', 'maxArea', 'maxAdded', 'dimension'];

export function checkTriangulateOptions(options: TriangulateOptions): void {
  checkOptionNames(options, NAMES);
  const { fill, minAngle, maxArea, maxAdded, dimension } = options;
  if (fill !== undefined && !FILLS.includes(fill)) throw badOption('fill', fill, `one of ${FILLS.join(', ')}`);
  if (minAngle !== undefined && !(typeof minAngle === 'number' && minAngle >= 0 && minAngle <= MOST_ANGLE)) {
    throw badOption('minAngle', minAngle, `a number of degrees from 0 to ${MOST_ANGLE}`);
  }
  if (maxArea !== undefined && typeof maxArea !== 'function' && !isArea(maxArea)) {
    throw badOption('maxArea', maxArea, 'a number above 0, or a function of x and y that gives one');
  }
  checkLimitOption('maxAdded', maxAdded, 0);
  if (dimension !== undefined && dimension !== 2 && dimension !== 3) throw badOption('dimension', dimension, '2 or 3');
}

const isArea = (area: unknown): area is number => typeof area === 'number' && area > 0;

/** What the caller's function gives for a place. */
export function areaLimitAt(maxArea: (x: number, y: number) => number, x: number, y: number): number {
  const area: unknown = maxArea(x, y);
  if (isArea(area)) return area;
  throw new HullError(
    'INVALID_OPTION',
    `The option maxArea gave ${describe(area)} at ${x}, ${y}. It must give a number above 0.`,
  );
}
