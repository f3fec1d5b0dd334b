// What the command `fuzz` tests: a user's hull function, or this library's.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { invalidInput, messageOf } from '../../../predicates/error.js';
import type { Mode } from '../../core/options.js';
import { convexHull } from '../../hull/convex-hull.js';
import type { Family } from '../../testing/families.js';
import { hardPoints } from '../../testing/hard-points.js';
import { checkReachesFullRank, hasFullRank } from '../../testing/hull-property.js';
import { chosenNames } from '../../testing/options.js';
import { checkProperties, properties, type HullFunction, type PropertyName } from '../../testing/properties.js';
import type { Subject } from './protocol.js';

export interface HullSettings {
  readonly target?: string;
  readonly mode?: Mode;
  readonly dimension?: number;
  readonly family?: Family[];
  readonly property?: PropertyName[];
  readonly maxPoints?: number;
  readonly flat?: boolean;
}

/** A user's hull function, or else this library's in each mode. */
export async function subjects(settings: HullSettings): Promise<Subject[]> {
  const { target, mode, dimension, family, flat = target === undefined } = settings;
  const names = chosenNames('property', settings.property ?? properties, properties);
  const { maxPoints = usualMaxPoints(dimension ?? 3) } = settings;
  const points = hardPoints({ dimension: dimension ?? (target === undefined ? [2, 3, 4, 5] : 3), family, maxPoints });
  if (!flat) checkReachesFullRank({ dimension, family, maxPoints });
  const subjectFor = (name: string, hullOf: HullFunction): Subject => ({
    name,
    points,
    check(input) {
      if (!flat && !hasFullRank(input)) return false;
      if (name === 'merged' && isBeyondPlanes(input)) return false;
      checkProperties(hullOf, input, names);
      return true;
    },
  });
  if (target !== undefined) return [subjectFor('target', await loadTarget(target))];
  const modes: Mode[] = mode ? [mode] : ['exact', 'merged'];
  return modes.map((each) => subjectFor(each, (input) => convexHull(input, { mode: each })));
}

/** Whether a plane through one of the points could need an offset past the largest double, which merged mode refuses. */
export const isBeyondPlanes = (points: number[][]): boolean =>
  points.some((point) => !(Math.hypot(...point) < 0.99 * Number.MAX_VALUE));

/** In high dimensions a few points more than a simplex already make thousands of facets. */
const usualMaxPoints = (dimension: number): number => (dimension <= 5 ? 32 : dimension + (dimension <= 10 ? 8 : 3));

async function loadTarget(path: string): Promise<HullFunction> {
  if (!existsSync(path)) throw invalidInput(`There is no file ${path}. Give --target a module's path.`);
  const exports = (await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw invalidInput(`Cannot load ${path}: ${messageOf(error)}`);
  })) as Record<string, unknown>;
  const found = [exports.default, exports.convexHull].find((value) => typeof value === 'function');
  if (found) return found as HullFunction;
  throw invalidInput(
    `${path} exports no hull function. Export one as the default or as convexHull: points in, simplices out.`,
  );
}
