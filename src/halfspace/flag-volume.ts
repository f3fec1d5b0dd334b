// The volume of a bounded polyhedron in any dimension, however thin. Each face is a union of pyramids from its first
// vertex. Let a face of dimension k lie on the independent rows S, and let μ be k! times its measure over that of the
// parallelotope on their normals. Then μ(S) = Σ slack of j at the first vertex · μ(S + j), over its facets j, and at a
// vertex μ = 1 / |det S|. All terms are positive, so the sum is as accurate as they are.
//
// A face on more rows than it needs is reached with many an S. If the rows T cut it down to a vertex, then
// μ(S) · |det(S + T)| is the same for all of them, so each face is summed once.
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { HullError } from '../../predicates/error.js';
import { ROUNDOFF, timesPowerOfTwo, UNDERFLOW } from '../../predicates/float.js';
import { determinant, dot } from '../../predicates/integer-matrix.js';
import { absolute } from '../../predicates/integers.js';
import { range, withRoom } from '../core/arrays.js';
import { listAt, listHolds, listSize, transposeLists, type Lists } from '../core/lists.js';
import { hashOfSet } from '../core/random.js';
import { factorNormals, type Corners } from './corners.js';
import { VOLUME_ERROR } from './fan-volume.js';
import { factorDoubleDouble } from './double-double-rays.js';
import { groupByRow, toLists } from './incidence.js';
import { remembered, type PlacedRows } from './rows.js';
import { product, quotient, wide, type WideNumber } from './wide-numbers.js';

/** A list of rows, which shares its rest with others. */
interface RowList {
  readonly row: number;
  readonly rest: RowList | null;
}

/** A face's μ, and its rows T. */
interface Measured extends WideNumber {
  readonly chain: RowList | null;
}

interface KnownFace extends Measured {
  readonly vertexCount: number;
  /** Where its rows S are in `bases`, after their number. */
  readonly at: number;
  /** μ(S) · |det(S + T)|, once it was needed. */
  weight: WideNumber | null;
  /** Another face with the same key. */
  readonly next: KnownFace | undefined;
}

const MAX_FACES = 2 ** 22;

const measured = ({ value, exponent }: WideNumber, chain: RowList | null): Measured => ({ value, exponent, chain });

export class FlagVolume {
  /** For each vertex, its facets' rows. */
  private readonly facetsAt: Lists;
  /** The faces so far, by a hash of their vertices. */
  private readonly known = new Map<number, KnownFace>();
  private faceCount = 0;
  private bases: Int32Array = new Int32Array(0);
  private basesLength = 0;
  private readonly counts: Int32Array;
  private readonly atSimpleVertex: Measured[];
  private readonly exactVertex: (vertex: number) => bigint[];

  constructor(
    private readonly rows: PlacedRows,
    { facets, generatorsOn }: { facets: readonly number[]; generatorsOn: Lists },
    private readonly corners: Corners,
    exactVertex: (vertex: number) => bigint[],
  ) {
    this.facetsAt = transposeLists(toLists(facets.map((row) => listAt(generatorsOn, row))), corners.count);
    this.facetsAt.items.forEach((facet, at, items) => (items[at] = facets[facet]));
    this.counts = new Int32Array(rows.count);
    this.atSimpleVertex = new Array<Measured>(corners.count);
    this.exactVertex = remembered(corners.count, exactVertex);
  }

  total(): number {
    const { count, dimension } = this.corners;
    // Pyramids from the vertices on most facets are fewest, and those from the least in x, y, … share most bases.
    const vertices = Array.from(range(count)).sort(
      (a, b) => listSize(this.facetsAt, b) - listSize(this.facetsAt, a) || this.compare(a, b),
    );
    const { value, exponent } = this.measure(vertices, []);
    const factorial = range(dimension).reduce((total, k) => total * (k + 1), 1);
    return timesPowerOfTwo(value / factorial, exponent + dimension * this.rows.unit);
  }

  private compare(a: number, b: number): number {
    const { coordinates, dimension } = this.corners;
    let order = 0;
    for (let k = 0; k < dimension && !order; k++) {
      order = coordinates[a * dimension + k] - coordinates[b * dimension + k];
    }
    return order || a - b;
  }

  private measure(face: number[], basis: number[]): Measured {
    if (face.length === 1) {
      if (listSize(this.facetsAt, face[0]) > basis.length) return measured(this.inverseDeterminant(basis), null);
      return (this.atSimpleVertex[face[0]] ??= measured(this.inverseDeterminant(basis), null));
    }
    // Only a face on two rows or more is reached twice, and an edge costs less than its key.
    if (basis.length < 2 || face.length === 2) return this.sumPyramids(face, basis);
    const key = hashOfSet(face);
    let known = this.known.get(key);
    while (known && !this.isSameFace(known, face, basis)) known = known.next;
    if (known) return this.onBasis(known, basis);

    const { value, exponent, chain } = this.sumPyramids(face, basis);
    const at = this.basesLength;
    this.basesLength += basis.length + 1;
    this.bases = withRoom(this.bases, this.basesLength);
    this.bases[at] = basis.length;
    this.bases.set(basis, at + 1);
    known = { value, exponent, chain, vertexCount: face.length, at, weight: null, next: this.known.get(key) };
    this.known.set(key, known);
    this.faceCount++;
    if (this.faceCount <= MAX_FACES) return known;
    throw new HullError('LIMIT', `The volume needs more than ${MAX_FACES} faces. Use fewer rows or dimensions.`);
  }

  private basisOf({ at }: KnownFace): Int32Array {
    return this.bases.subarray(at + 1, at + 1 + this.bases[at]);
  }

  private isSameFace(known: KnownFace, face: number[], basis: number[]): boolean {
    const holdsFace = (row: number): boolean =>
      basis.includes(row) || face.every((vertex) => listHolds(this.facetsAt, vertex, row));
    return known.vertexCount === face.length && this.basisOf(known).every(holdsFace);
  }

  private onBasis(known: KnownFace, basis: number[]): Measured {
    const first = this.basisOf(known);
    if (first.every((row) => basis.includes(row))) return known;
    const rest: number[] = [];
    for (let link = known.chain; link; link = link.rest) rest.push(link.row);
    if (!known.weight) {
      const inverse = this.inverseDeterminant([...first, ...rest]);
      known.weight = wide(known.value / inverse.value, known.exponent - inverse.exponent);
    }
    return measured(product(known.weight, this.inverseDeterminant([...basis, ...rest])), known.chain);
  }

  private sumPyramids(face: number[], basis: number[]): Measured {
    let chain: RowList | null = null;
    const terms = this.basesOf(face, basis.length).map(([row, base]): WideNumber => {
      const measure = this.measure(base, [...basis, row]);
      chain ??= { row, rest: measure.chain };
      return product(measure, this.slack(row, face[0], base[0]));
    });
    const top = terms.reduce((most, { exponent }) => Math.max(most, exponent), -Infinity);
    const sum = new DoubleDoubleSum();
    for (const { value, exponent } of terms) sum.add(timesPowerOfTwo(value, exponent - top), 0);
    return measured(wide(sum.rounded, top), chain);
  }

  /** The facets of a face that do not hold its first vertex, each with a row that cuts it out. */
  private basesOf(face: number[], codimension: number): [number, number[]][] {
    const { facetsAt } = this;
    const { starts, items } = facetsAt;
    const { dimension } = this.corners;
    if (face.length === dimension - codimension + 1) {
      const base = face.slice(1);
      const isBase = (row: number): boolean =>
        !listHolds(facetsAt, face[0], row) && base.every((vertex) => listHolds(facetsAt, vertex, row));
      let at = starts[base[base.length - 1]];
      while (!isBase(items[at])) at++;
      return [[items[at], base]];
    }
    const parts = groupByRow(face, facetsAt, dimension - codimension, this.counts);
    return [...parts].filter(([row, part]) => {
      if (part[0] === face[0]) return false;
      const simplest = part[part.length - 1];
      if (listSize(facetsAt, simplest) === dimension) return true;
      return !listAt(facetsAt, simplest).some((other) => {
        const size = parts.get(other)?.length ?? 0;
        if (size < part.length || (size === part.length && other >= row)) return false;
        return part.every((vertex) => listHolds(facetsAt, vertex, other));
      });
    });
  }

  /** How far a vertex is inside a row, on which another vertex lies. */
  private slack(row: number, vertex: number, onRow: number): WideNumber {
    const { corners, rows } = this;
    const { dimension } = corners;
    let slack = 0;
    let error = UNDERFLOW + dimension * (corners.errors[vertex] + corners.errors[onRow]);
    for (let k = 0; k < dimension; k++) {
      const difference = corners.difference(onRow, vertex, k);
      const term = rows.head[row * rows.width + k] * difference;
      slack += term;
      error += (dimension + 5) * ROUNDOFF * Math.abs(term) + UNDERFLOW * Math.abs(difference);
    }
    if (error < VOLUME_ERROR * slack && slack < Infinity) return wide(slack, -rows.unit);
    const { integers, exponent } = rows.exact(row);
    const ray = this.exactVertex(vertex);
    return quotient(dot(integers, ray), ray[dimension], exponent);
  }

  private inverseDeterminant(basis: number[]): WideNumber {
    const { elimination } = factorNormals(this.rows, basis);
    const size = elimination.pivotProduct();
    if (basis.length * elimination.errorBound < VOLUME_ERROR && size > 0) return wide(1 / size, 0);
    const doubleDouble = factorDoubleDouble(this.rows, basis, 0, basis.length);
    const closerSize =
      doubleDouble && basis.length * (doubleDouble.errorBound + 2 * ROUNDOFF) < VOLUME_ERROR
        ? doubleDouble.pivotProduct()
        : NaN;
    if (closerSize > 0) return wide(1 / closerSize, 0);
    const exact = basis.map((row) => this.rows.exact(row));
    const minor = absolute(determinant(exact.map(({ integers }) => integers.slice(0, -1))));
    return quotient(1n, minor, -exact.reduce((sum, { exponent }) => sum + exponent, 0));
  }
}
