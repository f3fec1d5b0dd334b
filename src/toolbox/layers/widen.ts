// Maps a cloud that is thin in a slanting direction, such as a rounded line, to a wide one with the same layers.
//
// In a thin cloud every simplex is a sliver, so no filter settles a sign. An invertible affine map keeps the extreme
// points, but only if it rounds nothing. On each axis the doubles are whole multiples of one power of two, which makes
// the axis a vector of whole numbers, one for each point. Lattice reduction finds whole sums of those vectors that are
// short and nearly orthogonal. As new axes, they are as a rule small enough to be doubles, and the cloud is wide on them.
import { determinant, dot, weightedSum } from '../../../predicates/integer-matrix.js';
import { bitLength, toIntegers } from '../../../predicates/integers.js';
import { Cloud } from '../../points/cloud.js';
import { reduceLattice } from './lattice-reduction.js';

/** A simplex is thin if its squared volume is this many bits below what orthogonal axes of the same lengths give. */
const THIN_BITS = 40n;
/** A cloud with longer whole numbers than this has too many scales for the new axes to be doubles. */
const MOST_BITS = 160;

/** `simplex` has far-apart points that span the cloud's space. Returns the cloud itself unless it can be widened. */
export function widened(cloud: Cloud, simplex: readonly number[]): Cloud {
  const { coordinates, dimension } = cloud;
  if (!isThin(wholeAxes(cloud.gather(simplex, 0, simplex.length), dimension))) return cloud;
  const axes = wholeAxes(coordinates, dimension);
  const gram = gramOf(axes);
  if (gram.some((row, axis) => bitLength(row[axis]) > 2 * MOST_BITS)) return cloud;
  const image = new Float64Array(coordinates.length);
  for (const [axis, weights] of reduceLattice(gram).entries()) {
    for (const [point, value] of weightedSum(axes, weights).entries()) {
      const rounded = Number(value);
      if (BigInt(rounded) !== value) return cloud;
      image[point * dimension + axis] = rounded;
    }
  }
  return new Cloud(image, dimension);
}

/** For each axis, the coordinates as whole numbers, measured from the first point. */
function wholeAxes(coordinates: ArrayLike<number>, dimension: number): bigint[][] {
  const length = coordinates.length / dimension;
  return Array.from({ length: dimension }, (_, axis) => {
    const { integers } = toIntegers(Float64Array.from({ length }, (_, point) => coordinates[point * dimension + axis]));
    return integers.map((value) => value - integers[0]);
  });
}

const gramOf = (axes: bigint[][]): bigint[][] => axes.map((axis) => axes.map((other) => dot(axis, other)));

function isThin(axes: bigint[][]): boolean {
  const gram = gramOf(axes);
  const orthogonal = gram.reduce((product, row, axis) => product * row[axis], 1n);
  return determinant(gram) << THIN_BITS < orthogonal;
}
