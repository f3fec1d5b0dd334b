// Measures a face without cutting it into simplices: as a multiple, its weight, of one simplex that spans it.
//
// A face is a union of pyramids, and each pyramid's base is a multiple of a simplex in turn. Two simplices in one flat
// compare as their shadows do on any axes that keep that flat's rank, so each weight is a sum of positive quotients of
// determinants (Büeler, Enge and Fukuda, Exact volume computation for polytopes). No error is cancelled into a larger one.
import { squareElimination } from '../../predicates/elimination.js';
import { powerOfTwo } from '../../predicates/float.js';
import { determinant } from '../../predicates/integer-matrix.js';
import { absolute, edgeVectors, toDouble, toIntegers } from '../../predicates/integers.js';
import { BasisPicker } from '../planes/basis.js';
import type { Cloud } from '../points/cloud.js';
import type { Face } from './face-lattice.js';

/** A face's measure is `weight` times that of the simplex. */
export interface Weighted {
  readonly simplex: readonly number[];
  readonly weight: number;
}

/** A determinant's absolute value, `size · 2^exponent`. Only an exact one needs the exponent. */
interface Size {
  readonly size: number | bigint;
  readonly exponent: number;
}

export class FaceWeights {
  private readonly known = new Map<Face, Weighted>();
  private readonly picker: BasisPicker;
  /** The relative error that one determinant may have. Those of up to d levels add up. */
  private readonly tolerance: number;

  /** The cloud has the polytope's vertices. */
  constructor(private readonly cloud: Cloud) {
    this.picker = new BasisPicker(cloud);
    this.tolerance = powerOfTwo(cloud.dimension - 45) / (2 * cloud.dimension);
  }

  of(face: Face, dimension: number): Weighted {
    if (!face.bases) return { simplex: face.vertices, weight: 1 };
    let weighted = this.known.get(face);
    if (!weighted) this.known.set(face, (weighted = this.weigh(face.vertices, face.bases, dimension)));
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
    let weight = 0;
    for (const part of whole.size ? parts : []) {
      weight += part.weight * quotient(this.sizeOf([vertices[0], ...part.simplex], dimension), whole);
    }
    return { simplex: Array.from(picker.simplex.subarray(0, dimension + 1)), weight };
  }

  /** Of a simplex's shadow on the picker's axes, each scaled by the picker's power of two. */
  private sizeOf(simplex: ArrayLike<number>, order: number): Size {
    const { coordinates, dimension } = this.cloud;
    const { axes, scales } = this.picker;
    const elimination = squareElimination(order);
    for (let i = 1, at = 0; i <= order; i++) {
      for (let k = 0; k < order; k++) {
        const step = coordinates[simplex[i] * dimension + axes[k]] - coordinates[simplex[0] * dimension + axes[k]];
        elimination.matrix[at++] = step * scales[axes[k]];
      }
    }
    const isAccurate = elimination.factor(1) && 2 * order * elimination.doubt < this.tolerance;
    const size = isAccurate ? elimination.pivotProduct() : NaN;
    if (size > 0) return { size, exponent: 0 };

    const shadow: number[] = [];
    let scaling = 0;
    for (let i = 0; i <= order; i++)
      for (let k = 0; k < order; k++) shadow.push(coordinates[simplex[i] * dimension + axes[k]]);
    for (let k = 0; k < order; k++) scaling += toIntegers([scales[axes[k]]]).exponent;
    const { integers, exponent } = toIntegers(shadow);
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
