// The in-sphere test of `verify`. It rests on predicates/ alone, so that a fault in the builder's lift cannot hide
// itself.
import { squareElimination } from '../../predicates/elimination.js';
import { exponentAbove, powerOfTwo, signOf, UNDERFLOW, type Sign } from '../../predicates/float.js';
import { incircle, insphere } from '../../predicates/index.js';
import { determinant, dot } from '../../predicates/integer-matrix.js';
import { edgeVectors, toIntegers } from '../../predicates/integers.js';
import type { Cloud } from '../points/cloud.js';
import { varyingAxes, type Problem } from '../sites/problem.js';

/**
 * A test that gives 1 if a site is inside a simplex's sphere, 0 if it is on it, and −1 if it is outside. With weights
 * that is the power sphere, and `furthest` negates the answer. The simplices have rank 1 or more, and are positively
 * oriented on the flat's axes.
 */
export function powerTest(problem: Problem, corners: Int32Array): (simplex: number, site: number) => Sign {
  const size = problem.flat.rank + 1;
  const direction = problem.furthest ? -1 : 1;
  const inside = insideTest(problem);
  const sites = new Int32Array(size + 1);
  return (simplex, site) => {
    for (let k = 0; k < size; k++) sites[k] = corners[simplex * size + k];
    sites[size] = site;
    return !problem.weights && areBoxCorners(problem.cloud, sites) ? 0 : signOf(direction * inside(sites));
  };
}

/** Sites with at most two values on each axis are on the sphere of a box. That settles the ties of a grid at once. */
function areBoxCorners({ coordinates, dimension }: Cloud, sites: Int32Array): boolean {
  for (let k = 0; k < dimension; k++) {
    const first = coordinates[sites[0] * dimension + k];
    let second = first;
    for (let i = 1; i < sites.length; i++) {
      const value = coordinates[sites[i] * dimension + k];
      if (value === first || value === second) continue;
      if (second !== first) return false;
      second = value;
    }
  }
  return true;
}

/** Tells whether the last of `rank + 2` sites is inside the sphere of the others. */
function insideTest(problem: Problem): (sites: Int32Array) => Sign {
  const { cloud, flat, weights } = problem;
  const projection = cloud.project(flat.axes);
  const isPlain = !weights && varyingAxes(cloud).length === flat.rank && projection.inFilterRange() === projection;
  if (isPlain && flat.rank === 2) return (sites) => inCircleOf(projection.coordinates, sites);
  if (isPlain && flat.rank === 3) return (sites) => inSphereOf(projection.coordinates, sites);
  return (sites) => signOf(-(filteredSign(problem, sites) || exactSign(problem, sites)));
}

function inCircleOf(xy: Float64Array, sites: Int32Array): Sign {
  const a = 2 * sites[0];
  const b = 2 * sites[1];
  const c = 2 * sites[2];
  const d = 2 * sites[3];
  return incircle(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1], xy[d], xy[d + 1]);
}

function inSphereOf(xyz: Float64Array, sites: Int32Array): Sign {
  // prettier-ignore
  return insphere(
    xyz[3 * sites[0]], xyz[3 * sites[0] + 1], xyz[3 * sites[0] + 2],
    xyz[3 * sites[1]], xyz[3 * sites[1] + 1], xyz[3 * sites[1] + 2],
    xyz[3 * sites[2]], xyz[3 * sites[2] + 1], xyz[3 * sites[2] + 2],
    xyz[3 * sites[3]], xyz[3 * sites[3] + 1], xyz[3 * sites[3] + 2],
    xyz[3 * sites[4]], xyz[3 * sites[4] + 1], xyz[3 * sites[4] + 2],
  );
}

/**
 * The sign of the determinant with a row for each edge from the first site: the edge on the flat's axes, and then its
 * height, which is its squared length on all axes less the difference of the weights. The flat's axes are an affine
 * image of the flat, so this is the determinant in the flat's own coordinates times a positive number.
 */
function exactSign({ cloud, flat, weights }: Problem, sites: Int32Array): Sign {
  const points = toIntegers(cloud.gather(sites, 0, sites.length));
  const own = toIntegers(Array.from(sites, (site) => (weights ? weights[site] : 0)));
  const unit = Math.min(2 * points.exponent, own.exponent);
  const lengthShift = BigInt(2 * points.exponent - unit);
  const weightShift = BigInt(own.exponent - unit);
  const rows = edgeVectors(points.integers, cloud.dimension).map((edge, i) => {
    const heavier = own.integers[i + 1] - own.integers[0];
    const height = (dot(edge, edge) << lengthShift) - (heavier << weightShift);
    return [...flat.axes.map((axis) => edge[axis]), height];
  });
  return signOf(determinant(rows));
}

/** `exactSign` where floating point proves it, and otherwise 0. */
function filteredSign({ cloud, flat: { rank, axes }, weights }: Problem, sites: Int32Array): Sign {
  const { coordinates, dimension } = cloud;
  const origin = sites[0] * dimension;
  // Edges are scaled to at most 1, so that the column of heights is of a size with the others.
  let longest = 0;
  for (let i = 1; i < sites.length; i++) {
    for (let k = 0; k < dimension; k++) {
      longest = Math.max(longest, Math.abs(coordinates[sites[i] * dimension + k] - coordinates[origin + k]));
    }
  }
  const scale = powerOfTwo(-exponentAbove(longest));
  const size = rank + 1;
  const elimination = squareElimination(size);
  // A height is off by dimension + 3 roundings of the sum of its terms' sizes. Cancellation makes those count for more.
  let cancellation = 1;
  for (let i = 0; i < size; i++) {
    const end = sites[i + 1];
    let squared = 0;
    for (let k = 0, column = 0; k < dimension; k++) {
      const entry = (coordinates[end * dimension + k] - coordinates[origin + k]) * scale;
      if (column < rank && axes[column] === k) elimination.matrix[i * size + column++] = entry;
      squared += entry * entry;
    }
    const heavier = weights ? (weights[end] - weights[sites[0]]) * scale * scale : 0;
    const height = squared - heavier;
    elimination.matrix[i * size + rank] = height;
    cancellation = Math.max(cancellation, (squared + Math.abs(heavier) + UNDERFLOW) / Math.abs(height));
  }
  // The limit keeps the second-order terms within the one extra rounding.
  const isCertain = cancellation < 2 ** 20 && elimination.factor((dimension + 4) * cancellation);
  return isCertain ? elimination.sign : 0;
}
