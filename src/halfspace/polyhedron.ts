// The exact intersection as a figure: its vertices, rays, lines, facets and volume.
import { OrthogonalBasis, weightedSum } from '../../predicates/integer-matrix.js';
import { range } from '../core/arrays.js';
import { listAt, listCount, listSize, type Lists } from '../core/lists.js';
import { unitVector } from '../planes/unit-normals.js';
import { Corners } from './corners.js';
import { walkFace } from './dual-mesh.js';
import { fanVolume } from './fan-volume.js';
import { FlagVolume } from './flag-volume.js';
import { maximalLists } from './incidence.js';
import type { Reduced } from './reduce.js';
import type { PlacedRows } from './rows.js';
import { skeletonOf, type Skeleton, type SkeletonMaker } from './skeleton.js';

/** A polyhedron that is not empty, as either mode gives it. Its generators are its vertices, then its rays. */
export interface Figure {
  readonly rank: number;
  readonly vertices: Float64Array;
  readonly rays: Float64Array;
  readonly lines: Float64Array;
  /** For each generator the ascending rows that are tight on it, and the transpose. */
  readonly rowsAt: Lists;
  readonly generatorsOn: Lists;
  /** The first row of each facet, ascending. */
  readonly facets: readonly number[];
  /** Of a solid in space with no line: each facet's generators, counter-clockwise from outside. */
  rings(): number[][];
  volume(): number;
}

/** The rows that are facets. The row at infinity is none, and nor is a row that touches only rays. */
export function facetsAmong(generatorsOn: Lists, rowsAt: Lists, vertexCount: number): number[] {
  const { starts, items } = generatorsOn;
  return maximalLists(generatorsOn, rowsAt, listCount(rowsAt) - 1).filter((row) => items[starts[row]] < vertexCount);
}

function directions(vectors: bigint[][], dimension: number): Float64Array {
  const flat = new Float64Array(vectors.length * dimension);
  vectors.forEach((vector, i) => flat.set(unitVector(vector.slice(0, dimension)), i * dimension));
  return flat;
}

/** The exact intersection of some rows; null if they prove to have no interior in the reduced coordinates. */
export function polyhedronOf(
  rows: PlacedRows,
  reduced: Reduced,
  limit: number,
  makeSkeleton: SkeletonMaker = skeletonOf,
): Polyhedron | null {
  const skeleton = makeSkeleton(reduced.rows, reduced.independent, limit);
  return skeleton && new Polyhedron(rows, reduced, skeleton);
}

export class Polyhedron implements Figure {
  readonly rank: number;
  readonly corners: Corners;
  readonly vertices: Float64Array;
  readonly rays: Float64Array;
  readonly lines: Float64Array;
  /** Without the rows that are tight everywhere. */
  readonly rowsAt: Lists;
  readonly generatorsOn: Lists;
  readonly facets: readonly number[];

  constructor(
    readonly rows: PlacedRows,
    readonly reduced: Reduced,
    readonly skeleton: Skeleton,
  ) {
    const { vertexCount, rowsAt, generatorsOn } = skeleton;
    const dimension = rows.width - 1;
    this.rank = reduced.rows.width - 1 + reduced.lines.length;
    this.corners = new Corners(vertexCount, dimension);
    const isSolved = reduced.lines.length === 0 && !skeleton.knowsExact;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!isSolved || !this.corners.refine(vertex, rows, this.basisOf(vertex))) {
        this.corners.setExact(vertex, rows, this.exact(vertex));
      }
    }
    this.vertices = this.corners.coordinates;
    const rays = Array.from({ length: listCount(rowsAt) - vertexCount }, (_, ray) => this.exact(vertexCount + ray));
    this.rays = directions(rays, dimension);
    this.lines = directions(new OrthogonalBasis(reduced.lines).vectors, dimension);
    this.rowsAt = rowsAt;
    this.generatorsOn = generatorsOn;
    this.facets = facetsAmong(generatorsOn, rowsAt, vertexCount);
  }

  /** Independent rows that meet in a vertex, and in all the lines through it. */
  basisOf(vertex: number): ArrayLike<number> {
    const { equations = [] } = this.reduced;
    const own = this.skeleton.basisOf(vertex);
    return equations.length > 0 ? equations.concat(Array.from(own)) : own;
  }

  rings(): number[][] {
    const { mesh } = this.skeleton;
    if (!mesh) return [];
    const entryOf = new Int32Array(this.rows.count).fill(-1);
    for (let at = 0; at < 3 * mesh.generatorOf.length; at++) {
      if (mesh.generatorOf[(at / 3) | 0] >= 0) entryOf[mesh.corners[at]] = at;
    }
    return this.facets.map((facet) => {
      const ring: number[] = [];
      const row = entryOf[facet] >= 0 ? facet : this.twinAmong(facet, entryOf);
      walkFace(mesh, entryOf[row], ring);
      return ring;
    });
  }

  volume(): number {
    const { rows, corners } = this;
    const { dimension, count } = corners;
    if (this.rank < dimension) return 0;
    if (this.rays.length + this.lines.length > 0) return Infinity;
    const unmerged = this.skeleton.unmerged?.();
    if (unmerged) return new Polyhedron(rows, this.reduced, unmerged).volume();
    const rings = dimension === 3 ? this.rings() : [];
    const fan = fanVolume(corners, dimension === 2 ? [range(count)] : rings, rows.unit);
    return Number.isNaN(fan) ? new FlagVolume(rows, this, corners, (vertex) => this.exact(vertex)).total() : fan;
  }

  private exact(generator: number): bigint[] {
    const { basis } = this.reduced;
    return basis ? weightedSum(basis, this.skeleton.exact(generator)) : this.skeleton.exact(generator);
  }

  /** Of the rows that give the same facet, the one that the mesh took in. */
  private twinAmong(facet: number, entryOf: Int32Array): number {
    const { rowsAt, generatorsOn } = this;
    const own = listAt(generatorsOn, facet);
    const isTwin = (row: number): boolean =>
      entryOf[row] >= 0 &&
      listSize(generatorsOn, row) === own.length &&
      listAt(generatorsOn, row).every((generator, i) => generator === own[i]);
    const simplest = own.reduce((best, other) => (listSize(rowsAt, other) < listSize(rowsAt, best) ? other : best));
    return listAt(rowsAt, simplest).find(isTwin) ?? facet;
  }
}
