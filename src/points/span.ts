// Finds a wide simplex among some points, and so their rank to within noise.
import { Cloud } from './cloud.js';
import { dotAt, meanOf, norm, normalize, rejectFrom } from './vectors.js';

/** A wide simplex among some points, and the flat that it spans. */
export interface Span {
  /** Of equal points, the first. */
  readonly simplex: number[];
  /** Orthonormal, with one vector for each corner after the first. */
  readonly basis: Float64Array[];
}

/**
 * Takes the point furthest from the flat so far, until there are `mostRank + 1` or all are near that flat. Near is
 * within 2(k + 1)·`noise` at rank k: a point has its own noise, and the flat carries that of its corners further.
 */
export function spanOf(cloud: Cloud, points: ArrayLike<number>, mostRank: number, noise: number): Span {
  const { dimension } = cloud;
  const first = points[furthestFromFlat(cloud, points, points[0], [])];
  const simplex = [first];
  const basis: Float64Array[] = [];
  const rests = dimension > 3 ? differencesFrom(cloud, points, first) : null;
  while (basis.length < mostRank) {
    const unit = basis.at(-1);
    const position = rests && unit ? removeDirection(rests, unit) : furthestFromFlat(cloud, points, first, basis);
    const furthest = points[position];
    const rest = rejectFrom(differencesFrom(cloud, [furthest], first), basis);
    if (!(norm(rest) > 2 * simplex.length * noise)) break;
    simplex.push(furthest);
    basis.push(normalize(rest));
  }
  return { simplex, basis };
}

/**
 * The centre of a wide simplex, which is well inside the points' hull however they crowd. The cloud is of unit scale.
 */
export function middleOf(cloud: Cloud, points: ArrayLike<number>): Float64Array {
  return meanOf(cloud, spanOf(cloud, Int32Array.from(points).sort(), cloud.dimension, 2 ** -53).simplex);
}

/** The points' coordinates along some unit vectors. */
export function projectOn({ coordinates, dimension, count }: Cloud, basis: readonly Float64Array[]): Cloud {
  const projection = new Float64Array(count * basis.length);
  for (let point = 0, at = 0; point < count; point++) {
    for (const unit of basis) projection[at++] = dotAt(unit, 0, coordinates, point * dimension, dimension);
  }
  return new Cloud(projection, basis.length);
}

function differencesFrom({ coordinates, dimension }: Cloud, points: ArrayLike<number>, origin: number): Float64Array {
  const differences = new Float64Array(points.length * dimension);
  for (let i = 0, at = 0; i < points.length; i++) {
    for (let k = 0; k < dimension; k++) {
      differences[at++] = coordinates[points[i] * dimension + k] - coordinates[origin * dimension + k];
    }
  }
  return differences;
}

// Each of these returns the position of the first point that is furthest from a flat.

/** Above 3-d, only for the flat of one point: there it is cheaper to keep what is left of each point. */
function furthestFromFlat(cloud: Cloud, points: ArrayLike<number>, origin: number, basis: Float64Array[]): number {
  const { coordinates: p, dimension } = cloud;
  const from = origin * dimension;
  const entry = (unit: number, k: number): number => basis.at(unit)?.at(k) ?? 0;
  const ux = +entry(0, 0);
  const uy = +entry(0, 1);
  const uz = +entry(0, 2);
  const vx = +entry(1, 0);
  const vy = +entry(1, 1);
  const vz = +entry(1, 2);
  const ox = p[from];
  const oy = dimension > 1 ? p[from + 1] : 0;
  const oz = dimension > 2 ? p[from + 2] : 0;
  let furthest = 0;
  let greatest = 0;
  for (let i = 0; i < points.length; i++) {
    const at = points[i] * dimension;
    let x = p[at] - ox;
    let y = dimension > 1 ? p[at + 1] - oy : 0;
    let z = dimension > 2 ? p[at + 2] - oz : 0;
    const alongU = x * ux + y * uy + z * uz;
    x -= alongU * ux;
    y -= alongU * uy;
    z -= alongU * uz;
    const alongV = x * vx + y * vy + z * vz;
    x -= alongV * vx;
    y -= alongV * vy;
    z -= alongV * vz;
    let squares = x * x + y * y + z * z;
    for (let k = 3; k < dimension; k++) squares += (p[at + k] - p[from + k]) * (p[at + k] - p[from + k]);
    if (squares > greatest) {
      greatest = squares;
      furthest = i;
    }
  }
  return furthest;
}

function removeDirection(rests: Float64Array, unit: Float64Array): number {
  const dimension = unit.length;
  let longest = 0;
  let greatest = 0;
  for (let i = 0, at = 0; at < rests.length; i++, at += dimension) {
    const along = dotAt(rests, at, unit, 0, dimension);
    let squares = 0;
    for (let k = 0; k < dimension; k++) {
      const rest = rests[at + k] - along * unit[k];
      rests[at + k] = rest;
      squares += rest * rest;
    }
    if (squares > greatest) {
      greatest = squares;
      longest = i;
    }
  }
  return longest;
}
