// Measures a face without cutting it into simplices: as a multiple, its weight, of one simplex that spans it.
//
// A face is a union of pyramids, and each pyramid's base is a multiple of a simplex in turn. Two simplices in one flat
// compare as their projections do on any axes that keep that flat's rank, so each weight is a sum of positive
// quotients of determinants (Büeler, Enge and Fukuda, Exact volume computation for polytopes). No error is cancelled
// into a larger one.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { squareElimination } from '../../predicates/elimination.js';
import { lowestBitExponent, powerOfTwo, ROUNDOFF } from '../../predicates/float.js';
import { determinant } from '../../predicates/integer-matrix.js';
import { absolute, edgeVectors, toDouble, toIntegers } from '../../predicates/integers.js';
import { range } from '../core/arrays.js';
import { BasisPicker } from '../planes/basis.js';
import type { Cloud } from '../points/cloud.js';
import type { Face } from './face-lattice.js';

/** A face's measure is `weight` times that of the simplex. */
export interface Weighted {
  readonly simplex: readonly number[];
  readonly weight: number;
  /** The part of the weight that is in the pyramid over each of the face's bases. A simplex has none. */
  readonly shares?: readonly number[];
}

/** A determinant's absolute value, `size · 2^exponent`. Only an exact one needs the exponent. */
interface Size {
  readonly size: number | bigint;
  readonly exponent: number;
}

/** Quotients up to this keep a weight in range, over as many as 32 levels of faces. */
const LARGEST_QUOTIENT = 2 ** 20;

export class FaceWeights {
  private readonly known = new Map<Face, Weighted>();
  private readonly picker: BasisPicker;
  /** The relative error that one determinant may have. Those of up to d levels add up. */
  private readonly tolerance: number;
  private readonly doubleDouble: DoubleDoubleElimination[] = [];
  /** The simplex in hand on the picker's axes, the scales of those axes, and the numbers of its corners there. */
  private readonly projection: Float64Array;
  private readonly scales: Float64Array;
  private readonly corners: Int32Array;

  /** The cloud has the polytope's vertices. */
  constructor(private readonly cloud: Cloud) {
    const { dimension } = cloud;
    this.picker = new BasisPicker(cloud);
    this.projection = new Float64Array((dimension + 1) * dimension);
    this.scales = new Float64Array(dimension);
    this.corners = range(dimension + 1);
    this.tolerance = powerOfTwo(dimension - 45) / dimension;
  }

  of(face: Face, dimension: number): Weighted {
    if (!face.bases) return { simplex: face.vertices, weight: 1 };
    const known = this.known.get(face);
    if (known) return known;
    const weighted = this.weigh(face.vertices, face.bases, dimension);
    this.known.set(face, weighted);
    return weighted;
  }

  private weigh(vertices: readonly number[], bases: readonly Face[], dimension: number): Weighted {
    const { picker } = this;
    const parts = bases.map((base) => this.of(base, dimension - 1));
    picker.guess(vertices, 0, vertices.length, dimension);
    let whole = this.sizeOf(picker.simplex, dimension);
    if (!whole.size && picker.pickExactly(vertices, 0, vertices.length, dimension)) {
      whole = this.sizeOf(picker.simplex, dimension);
    }
    let simplex = Array.from(picker.simplex.subarray(0, dimension + 1));
    if (!whole.size) return { simplex, weight: 0, shares: parts.map(() => 0) };
    const sizes = parts.map((part) => this.sizeOf([vertices[0], ...part.simplex], dimension));
    const quotientsTo = (reference: Size): number[] => sizes.map((size) => quotient(size, reference));
    let quotients = quotientsTo(whole);
    // A pick can be very thin, as where an edge overflows. A far larger pyramid then takes its place.
    for (let i = 0; i < sizes.length; i++) {
      if (quotients[i] <= LARGEST_QUOTIENT) continue;
      quotients = quotientsTo(sizes[i]);
      simplex = [vertices[0], ...parts[i].simplex];
    }
    const shares = parts.map((part, i) => part.weight * quotients[i]);
    const weight = shares.reduce((sum, share) => sum + share, 0);
    return { simplex, weight, shares };
  }

  /** The size of a simplex's projection on the picker's axes, each scaled by the picker's power of two. */
  private sizeOf(simplex: ArrayLike<number>, order: number): Size {
    const { coordinates, dimension } = this.cloud;
    const { axes } = this.picker;
    const { projection, scales, corners } = this;
    for (let k = 0; k < order; k++) scales[k] = this.picker.scales[axes[k]];
    for (let i = 0, at = 0; i <= order; i++) {
      for (let k = 0; k < order; k++) projection[at++] = coordinates[simplex[i] * dimension + axes[k]];
    }
    const elimination = squareElimination(order);
    for (let i = 1, at = 0; i <= order; i++) {
      for (let k = 0; k < order; k++) {
        elimination.matrix[at++] = (projection[i * order + k] - projection[k]) * scales[k];
      }
    }
    let size =
      elimination.factor(1) && 2 * order * elimination.errorBound < this.tolerance ? elimination.pivotProduct() : NaN;
    if (size > 0) return { size, exponent: 0 };

    const doubleDouble = (this.doubleDouble[order] ??= new DoubleDoubleElimination(order, order));
    doubleDouble.loadEdges(projection, corners, 0, scales);
    size =
      doubleDouble.factor() && 2 * order * (doubleDouble.errorBound + ROUNDOFF) < this.tolerance
        ? doubleDouble.pivotProduct()
        : NaN;
    if (size > 0) return { size, exponent: 0 };

    const scaling = scales.subarray(0, order).reduce((sum, scale) => sum + lowestBitExponent(scale), 0);
    const { integers, exponent } = toIntegers(projection.subarray(0, (order + 1) * order));
    return { size: absolute(determinant(edgeVectors(integers, order))), exponent: order * exponent + scaling };
  }
}

function quotient(part: Size, whole: Size): number {
  if (typeof part.size === 'number' && typeof whole.size === 'number') return part.size / whole.size;
  const [top, topExponent] = asInteger(part);
  const [bottom, bottomExponent] = asInteger(whole);
  return toDouble(top, bottom, topExponent - bottomExponent);
}

function asInteger({ size, exponent }: Size): [bigint, number] {
  if (typeof size === 'bigint') return [size, exponent];
  const scaled = toIntegers([size]);
  return [scaled.integers[0], scaled.exponent];
}
