// The hull of a lattice, seen in the caller's units.
import type Big from 'big.js';
import { ROUNDOFF } from '../../predicates/float.js';
import { levelSign } from '../../predicates/level.js';
import type { Stats } from '../core/job.js';
import { deferSimplices } from '../hull/deferred-simplices.js';
import { facetSimplices } from '../hull/facet-outlines.js';
import { facetsOf, tableOfLists } from '../hull/facet-table.js';
import { lattices } from '../hull/lattices.js';
import { surfaceOf, volumeOf } from '../hull/measures.js';
import { exactNormal, flatNormals, type AxisFactors } from '../hull/normals.js';
import { planeThrough } from '../hull/planes.js';
import { Printable } from '../hull/printable.js';
import { containedAmong, LOCATIONS, noSimplices } from '../hull/result.js';
import { anyShapeOf, keepWhole, wholeHulls, withCloud, type AnyShape } from '../hull/shape.js';
import type { ExactHull, Facet, FacetTable, Location, Plane } from '../hull/types.js';
import { NORMAL_FLOOR, unitVector } from '../planes/unit-normals.js';
import { Cloud } from '../points/cloud.js';
import { inUnits, lastPlace, timesPowerOfTen } from './lattice.js';
import { decimalRows, readDecimalPoint } from './read.js';
import type { DecimalPoint, DecimalPoints } from './types.js';

/** A plane through a vertex, with its exact normal in the caller's units. */
interface TruePlane {
  readonly normal: bigint[];
  readonly vertex: number;
  readonly rounded: Plane;
}

export class DecimalResult extends Printable implements ExactHull {
  readonly mode = 'exact';
  readonly dimension: number;
  readonly rank: number;
  readonly vertices: Uint32Array;
  readonly coordinates: Float64Array;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly stats: Stats;

  readonly #latticeHull: ExactHull;
  readonly #exponents: readonly number[];
  readonly #factors: AxisFactors;
  readonly #shape: AnyShape;
  readonly #rounded: Cloud;
  #facetPlanes: TruePlane[] | undefined;
  #flatPlanes: TruePlane[] | undefined;
  #facetTable: FacetTable | undefined;
  #facets: readonly Facet[] | undefined;
  #surface: number | undefined;

  constructor(latticeHull: ExactHull, exponents: readonly number[]) {
    super();
    const { dimension, coordinates } = latticeHull;
    const wholeFacets = wholeHulls.get(latticeHull)?.whole;
    const { simplices, neighbors } = wholeFacets ? noSimplices() : latticeHull;
    this.dimension = dimension;
    this.rank = latticeHull.rank;
    this.vertices = latticeHull.vertices;
    this.coordinates = coordinates.map((value, at) => timesPowerOfTen(value, exponents[at % dimension]));
    this.simplices = simplices;
    this.neighbors = neighbors;
    this.stats = latticeHull.stats;
    if (wholeFacets) {
      deferSimplices(this, () => latticeHull);
      keepWhole(this, wholeFacets);
    }
    lattices.set(this, { coordinates, exponents });
    const finest = Math.min(...exponents);
    this.#latticeHull = latticeHull;
    this.#exponents = exponents;
    this.#factors = exponents.map((exponent) => 10n ** BigInt(exponent - finest));
    this.#shape = anyShapeOf(latticeHull);
    this.#rounded = new Cloud(this.coordinates, dimension);
  }

  get facetTable(): FacetTable {
    return (this.#facetTable ??= this.#makeFacetTable());
  }

  get facets(): readonly Facet[] {
    return (this.#facets ??= facetsOf(this.facetTable, this.dimension));
  }

  get equalities(): readonly Plane[] {
    return this.rank < 0 ? this.#latticeHull.equalities : this.#getFlatPlanes().map(({ rounded }) => rounded);
  }

  get volume(): number {
    const { volume } = this.#latticeHull;
    const exponent = this.#exponents.reduce((sum, term) => sum + term);
    return Number.isFinite(volume) ? timesPowerOfTen(volume, exponent) : volumeOf(this.#nearOrigin());
  }

  get surface(): number {
    return (this.#surface ??= surfaceOf(this.#nearOrigin()));
  }

  locate(point: DecimalPoint): Location {
    return this.#locateAt(point, 0);
  }

  contains(point: DecimalPoint): boolean {
    return this.locate(point) !== 'outside';
  }

  locateAll(points: DecimalPoints): Int8Array {
    const rows = decimalRows(points, this.dimension);
    return Int8Array.from(rows, (row, index) => LOCATIONS.indexOf(this.#locateAt(row, index)) - 1);
  }

  containsAll(points: DecimalPoints): Uint8Array {
    return containedAmong(this.locateAll(points));
  }

  #locateAt(point: unknown, index: number): Location {
    const decimals = readDecimalPoint(point, index, this.rank < 0 ? undefined : this.dimension);
    if (this.rank < 0) return 'outside';
    if (decimals.every((decimal, k) => lastPlace(decimal) >= this.#exponents[k])) {
      const whole = decimals.map((decimal, k) => Number(inUnits(decimal, this.#exponents[k])));
      return whole.every(Number.isSafeInteger) ? this.#latticeHull.locate(whole) : 'outside';
    }
    return this.#locateBetweenUnits(decimals);
  }

  #locateBetweenUnits(decimals: Big[]): Location {
    const query = Float64Array.from(decimals, (decimal) => decimal.toNumber());
    if (!this.#rounded.boxHolds(query, 0)) return 'outside';
    const finest = Math.min(...this.#exponents, ...decimals.map(lastPlace));
    const sideOf = ({ normal, vertex, rounded }: TruePlane): number => {
      if (levelSign(rounded, query, 0, rounded.inner) < 0) return -1;
      const stepOn = (k: number): bigint =>
        inUnits(decimals[k], finest) -
        BigInt(this.#shape.cloud.point(vertex)[k]) * 10n ** BigInt(this.#exponents[k] - finest);
      return Math.sign(Number(normal.reduce((height, entry, k) => height + entry * stepOn(k), 0n)));
    };
    if (this.#getFlatPlanes().some((plane) => sideOf(plane) !== 0)) return 'outside';
    const side = this.#getFacetPlanes().reduce((most, plane) => Math.max(most, sideOf(plane)), -1);
    return side > 0 ? 'outside' : side < 0 ? 'inside' : 'boundary';
  }

  #makeFacetTable(): FacetTable {
    const { vertexStarts, vertices, neighborStarts, neighbors } = this.#latticeHull.facetTable;
    const table = tableOfLists(
      'exact',
      this.dimension,
      { starts: vertexStarts, items: vertices },
      { starts: neighborStarts, items: neighbors },
    );
    this.#getFacetPlanes().forEach(({ rounded }, facet) => {
      table.normals.set(rounded.normal, facet * this.dimension);
      table.offsets[facet] = rounded.offset;
      table.inners[facet] = rounded.inner;
      table.outers[facet] = rounded.outer;
    });
    return table;
  }

  #getFacetPlanes(): TruePlane[] {
    const shape = this.#shape;
    if (shape.rank < 1) return [];
    if (this.#facetPlanes) return this.#facetPlanes;
    const { corners, simplexOf } = facetSimplices(shape);
    return (this.#facetPlanes = Array.from(simplexOf, (simplex) =>
      this.#planeOf(exactNormal(shape, corners, simplex, this.#factors), corners[simplex * shape.rank]),
    ));
  }

  #getFlatPlanes(): TruePlane[] {
    const { cloud, flat } = this.#shape;
    if (!flat) return [];
    return (this.#flatPlanes ??= flatNormals(cloud, flat.simplex, this.#factors).map((normal) =>
      this.#planeOf(normal, flat.simplex[0]),
    ));
  }

  /** The band is widened for a normal that rounds onto an axis, and for the rounding of the vertex and of any point. */
  #planeOf(normal: bigint[], vertex: number): TruePlane {
    const cloud = this.#rounded;
    const plane = planeThrough(cloud, unitVector(normal), [vertex], 0, 1);
    const reach = plane.normal.reduce(
      (sum, entry, k) => sum + Math.abs(entry) * Math.max(-cloud.min[k], cloud.max[k]),
      0,
    );
    const size = cloud.min.reduce((sum, _, k) => sum + (normal[k] === 0n ? 0 : cloud.extent(k)), 0);
    const widening = 3 * ROUNDOFF * reach + NORMAL_FLOOR * size + Number.MIN_VALUE;
    return { normal, vertex, rounded: { ...plane, inner: plane.inner - widening, outer: plane.outer + widening } };
  }

  /** The shape in the caller's units with its first vertex at the origin, where doubles hold its edges best. */
  #nearOrigin(): AnyShape {
    const { coordinates, dimension } = this.#shape.cloud;
    const moved = coordinates.map((value, at) =>
      timesPowerOfTen(value - coordinates[at % dimension], this.#exponents[at % dimension]),
    );
    return withCloud(this.#shape, new Cloud(moved, dimension));
  }
}
