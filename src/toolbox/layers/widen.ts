// Maps a cloud that is thin in a slanting direction, such as a rounded line, to a wide one with the same layers.
//
// In a thin cloud every simplex is a sliver, so no filter settles a sign. An invertible affine map keeps the extreme
// points, but only if it rounds nothing. On each axis the doubles are whole multiples of one power of two, which makes
// the axis a vector of whole numbers, one for each point. Lattice reduction finds whole sums of those vectors that are
// short and nearly orthogonal. As new axes, they are as a rule small enough to be doubles, and the cloud is wide on
// them. Where one is not, an old axis stays in its place.
import { cofactors, determinant, dot, weightedSum } from '../../../predicates/integer-matrix.js';
import { bitLength, toIntegers } from '../../../predicates/integers.js';
import { Cloud } from '../../points/cloud.js';
import { reduceLattice } from './lattice-reduction.js';

/** A simplex is thin if its squared volume is this many bits below what orthogonal axes of the same lengths give. */
const THIN_BITS = 40n;
/** A cloud with longer whole numbers than this has too many scales for the new axes to be doubles. */
const MOST_BITS = 160;
/** Beyond these the reduction costs more than the exact signs that it saves. */
const FEWEST_POINTS = 32;
const HIGHEST_DIMENSION = 12;

/** `simplex` has far-apart points that span the cloud's space. Returns the cloud itself if there is nothing to gain. */
export function widened(cloud: Cloud, simplex: readonly number[]): Cloud {
  const { coordinates, dimension, count } = cloud;
  if (count < FEWEST_POINTS || dimension > HIGHEST_DIMENSION) return cloud;
  if (!isThin(wholeAxes(cloud.gather(simplex, 0, simplex.length), dimension))) return cloud;
  const axes = wholeAxes(coordinates, dimension);
  const gram = gramOf(axes);
  if (gram.some((row, axis) => bitLength(row[axis]) > 2 * MOST_BITS)) return cloud;
  const basis = reduceLattice(gram);
  const image = new Float64Array(coordinates.length);
  for (let axis = 0; axis < dimension; axis++) {
    const sums = weightedSum(axes, basis[axis]);
    // Without a shift, points near the origin keep their small size. With one, the offset of a flat is taken away.
    let values = exactDoubles(fromFirst(sums)) ?? exactDoubles(sums);
    if (!values) {
      const old = bestOldAxis(basis, axis, gram);
      basis[axis] = axes.map((_, other) => (other === old ? 1n : 0n));
      values = axes[old].map(Number);
    }
    values.forEach((value, point) => (image[point * dimension + axis] = value));
  }
  return new Cloud(image, dimension);
}

function exactDoubles(values: bigint[]): number[] | null {
  const rounded = values.map(Number);
  return rounded.every((value, i) => BigInt(value) === values[i]) ? rounded : null;
}

/** The old axis that, in place of one of the basis, leaves the most volume for its length. The map stays invertible. */
function bestOldAxis(basis: bigint[][], replaced: number, gram: bigint[][]): number {
  const volumes = cofactors(basis.filter((_, axis) => axis !== replaced).map((row) => [...row]));
  const scores = volumes.map((volume, axis) => Math.abs(Number(volume)) / Math.sqrt(Number(gram[axis][axis])));
  return scores.indexOf(Math.max(...scores));
}

/** For each axis, the coordinates as whole numbers. */
function wholeAxes(coordinates: ArrayLike<number>, dimension: number): bigint[][] {
  const length = coordinates.length / dimension;
  const along = (axis: number): number[] => Array.from({ length }, (_, point) => coordinates[point * dimension + axis]);
  return Array.from({ length: dimension }, (_, axis) => toIntegers(along(axis)).integers);
}

const fromFirst = (values: bigint[]): bigint[] => values.map((value) => value - values[0]);

/** The dot products of the axes, with the first point as the origin. */
function gramOf(axes: bigint[][]): bigint[][] {
  const shifted = axes.map(fromFirst);
  return shifted.map((axis) => shifted.map((other) => dot(axis, other)));
}

function isThin(axes: bigint[][]): boolean {
  const gram = gramOf(axes);
  const orthogonal = gram.reduce((product, row, axis) => product * row[axis], 1n);
  return determinant(gram) << THIN_BITS < orthogonal;
}
