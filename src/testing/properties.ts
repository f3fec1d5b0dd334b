// The properties that a hull function must have, each under its name.
import { invalidInput } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import type { ClaimedHull } from '../verify/claim.js';
import type { FaultKind } from '../verify/faults.js';
import { verify } from '../verify/verify.js';
import { seededRandom } from './random.js';

/** A hull function under test. It gives outward simplices as point indices, bare or in a result that `verify` takes. */
export type HullFunction = (points: number[][]) => ClaimedHull['simplices'] | Omit<ClaimedHull, 'dimension'>;

/** One input, and what the function made of it. */
interface Trial {
  readonly points: number[][];
  readonly hull: ClaimedHull;
}

/** The properties that `verify` decides. Each kind of fault that is not listed here breaks `members`. */
const FAULTS_AGAINST: Readonly<Record<string, readonly FaultKind[]>> = {
  closed: ['malformed', 'rank', 'open', 'orientation'],
  convex: ['concave', 'overlap'],
  encloses: ['outside'],
  extreme: ['not-extreme', 'flat'],
};

interface Variation {
  /** What was done to the points, for a message. */
  readonly change: string;
  /** For each new point, the old one that it is `factor` times. */
  readonly order: number[];
  readonly factor: number;
}

/** The properties that compare two runs. Each gives the second run's input, and a way back to the first's points. */
const VARIATIONS = {
  shuffle: ({ points }: Trial): Variation => {
    const random = seededRandom(points.length);
    const keys = points.map(random);
    const order = [...points.keys()].sort((a, b) => keys[a] - keys[b]);
    return { change: 'shuffling the points', order, factor: 1 };
  },
  duplicate: ({ points }: Trial): Variation => {
    const order = [...points.keys()];
    return { change: 'repeating every point', order: [...order.toReversed(), ...order], factor: 1 };
  },
  scale: ({ points }: Trial): Variation => {
    const isExact = (factor: number): boolean => points.flat().every((value) => (value * factor) / factor === value);
    const factor = [2 ** 40, 2 ** -40, 2, 0.5].find(isExact) ?? 1;
    return { change: `scaling by ${factor}`, order: [...points.keys()], factor };
  },
  idempotent: ({ hull }: Trial): Variation => ({
    change: 'keeping only the vertices',
    order: verticesOf(hull),
    factor: 1,
  }),
};

export type PropertyName = 'closed' | 'convex' | 'encloses' | 'extreme' | 'members' | keyof typeof VARIATIONS;

/** The names of the properties of an exact hull. */
export const properties: readonly PropertyName[] = /* @__PURE__ */ Object.freeze([
  'closed',
  'convex',
  'encloses',
  'extreme',
  'members',
  'shuffle',
  'duplicate',
  'scale',
  'idempotent',
]);

/** Throws an Error that starts with the name of a property that `target` breaks on these points, if there is one. */
export function checkProperties(target: HullFunction, points: number[][], names: readonly PropertyName[]): void {
  const hull = runTarget(target, points);
  for (const { kind, message } of verify(hull, points).faults) {
    const name = properties.find((property) => FAULTS_AGAINST[property]?.includes(kind)) ?? 'members';
    // Nothing else can be judged on simplices that cannot be read.
    if (names.includes(name) || kind === 'malformed' || kind === 'rank') throw new Error(`${name}: ${message}`);
  }
  // Which facets merge depends on the order of the points.
  if (hull.mode !== 'merged') checkVariations(target, { points, hull }, names);
}

function checkVariations(target: HullFunction, trial: Trial, names: readonly PropertyName[]): void {
  const { points, hull } = trial;
  const before = new Set(facesOf(hull, (index) => points[index]));
  for (const [name, vary] of Object.entries(VARIATIONS)) {
    if (!names.includes(name as PropertyName)) continue;
    const { change, order, factor } = vary(trial);
    if (order.length === 0) continue;
    const varied = order.map((index) => points[index].map((value) => value * factor));
    const after = new Set(facesOf(runTarget(target, varied), (index) => points[order[index]]));
    const changed = [...before, ...after].find((face) => before.has(face) !== after.has(face));
    if (!changed) continue;
    throw new Error(`${name}: After ${change}, the hull ${after.has(changed) ? 'gains' : 'loses'} the ${changed}.`);
  }
}

function runTarget(target: HullFunction, points: number[][]): ClaimedHull {
  const dimension = points[0].length;
  const result = target(points.map((point) => [...point]));
  if (isList(result)) return { dimension, simplices: result as ClaimedHull['simplices'] };
  if (isList(result?.simplices)) return 'dimension' in result ? (result as ClaimedHull) : { ...result, dimension };
  throw invalidInput(
    'The hull function must return its simplices as point indices, or an object with simplices, and not a promise.',
  );
}

function verticesOf({ vertices, simplices }: ClaimedHull): number[] {
  const corners = Array.from<number | ArrayLike<number>>(vertices ?? simplices);
  return [...new Set(corners.flatMap((entry) => (typeof entry === 'number' ? entry : Array.from(entry))))];
}

/** The vertices, and any whole facets, by their coordinates: triangulations and indices may differ between runs. */
function facesOf(hull: ClaimedHull, pointAt: (index: number) => number[] | undefined): string[] {
  const nameOf = (index: number): string => `(${pointAt(index)?.join(', ')})`;
  const facets = (hull.facets ?? []).map(({ vertices }) => `facet ${Array.from(vertices, nameOf).sort().join(' ')}`);
  return [...verticesOf(hull).map((index) => `vertex ${nameOf(index)}`), ...facets];
}
