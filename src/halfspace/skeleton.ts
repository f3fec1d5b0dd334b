// Reads from the dual hull which vertices and rays lie on which rows, and which share an edge.
import { UNDERFLOW } from '../../predicates/float.js';
import { dot } from '../../predicates/integer-matrix.js';
import { range } from '../core/arrays.js';
import { positionsByKey, transposeLists, type Lists } from '../core/lists.js';
import { DualHull, NONE, tooManyVertices } from './dual-hull.js';
import { edgesOf, type DualMesh } from './dual-mesh.js';
import { numberGenerators } from './generators.js';
import { flood, ListBuilder, toLists } from './incidence.js';
import { exactRay } from './ray-table.js';
import { isZeroRow, type Rows } from './rows.js';

/** The combinatorics of a polyhedron with an interior and no line. Its generators are its vertices, then its rays. */
export interface Skeleton {
  /** In the plane, vertices are numbered counter-clockwise, from where the boundary comes in from infinity. */
  readonly vertexCount: number;
  /** For each generator, the ascending rows that are tight on it and not zero; and the transpose. */
  readonly rowsAt: Lists;
  readonly generatorsOn: Lists;
  /** Null below two dimensions, and after the double description. */
  readonly mesh: DualMesh | null;
  /** `width − 1` independent rows that are tight on a generator. */
  basisOf(generator: number): ArrayLike<number>;
  exact(generator: number): bigint[];
  /** Whether `exact` costs less than solving for a vertex in floating point. */
  readonly knowsExact?: boolean;
  /** Whether a generator's rows, other than its basis, were only found to be very near it. */
  readonly isThick?: boolean;
  /** For a thick skeleton whose rows may miss by more than round-off: the exact one, or null if that is far larger. */
  unmerged?(): Skeleton | null;
  /** For each generator, those that share an edge with it. */
  edges(): Lists;
}

/** The pairs of a generator and a row may be this many times the limit on generators, for each dimension. */
const INCIDENCES = 2;

export function checkIncidences(pairs: number, { width, count }: Rows, limit: number): void {
  if (pairs > INCIDENCES * width * (limit + count)) throw tooManyVertices(limit);
}

/** `independent` names `width` of the rows, and `limit` is the most generators to hold. */
export type SkeletonMaker = (rows: Rows, independent: readonly number[], limit: number) => Skeleton | null;

/** Hears of the ties of a dual hull while it grows. */
export interface TieWatch {
  /** A height up to about this is a tie. If it is 0, only a true zero is. */
  readonly tie: number;
  onTie(createdFacets: number): void;
}

/** Null if the rows have no interior. */
export function skeletonOf(
  rows: Rows,
  independent: readonly number[],
  limit: number,
  watch?: TieWatch,
): Skeleton | null {
  if (rows.width < 3) return intervalSkeleton(rows);
  const hull = new DualHull(rows, independent, limit);
  if (watch) {
    hull.rays.leastHeight = UNDERFLOW + watch.tie;
    hull.rays.onOpenHeight = (height) => {
      if (height === 0 || watch.tie > 0) watch.onTie(hull.createdFacets);
    };
  }
  if (!hull.build()) return null;
  hull.rays.onOpenHeight = undefined;
  hull.rays.leastHeight = UNDERFLOW;
  const { dimension: size, corners, neighbors } = hull.mesh;
  const { generatorOf, count, vertexCount } = numberGenerators(hull, rows.count);
  const mesh = { size, corners, neighbors, generatorOf };
  // Vacant slots are gathered under one more key, whose list is cut off.
  const generatorKeys = new Int32Array(generatorOf).map((generator) => (generator < 0 ? count : generator));
  const bySlot = positionsByKey(generatorKeys, count + 1);
  const simplicesOf = { starts: bySlot.starts.subarray(0, -1), items: bySlot.items };
  const firstOf = (generator: number): number => simplicesOf.items[simplicesOf.starts[generator]];
  let edges: Lists | undefined;
  const getEdges = (): Lists => (edges ??= edgesOf(mesh, simplicesOf));

  const touched = new Int32Array(rows.count).fill(NONE);
  for (let slot = 0; slot < generatorOf.length; slot++) {
    if (generatorOf[slot] < 0) continue;
    for (let row = hull.touching[slot]; row !== NONE; row = hull.next[row]) touched[row] = generatorOf[slot];
  }
  const usedCorners = corners.subarray(0, size * generatorOf.length);
  const rowKeys = usedCorners.map((row, at) => (generatorOf[(at / size) | 0] < 0 ? rows.count : row));
  const positions = positionsByKey(rowKeys, rows.count + 1);
  const lists = new ListBuilder();
  const seenBy = new Int32Array(count).fill(NONE);
  for (let row = 0; row < rows.count; row++) {
    for (let i = positions.starts[row]; i < positions.starts[row + 1]; i++) {
      const generator = generatorOf[(positions.items[i] / size) | 0];
      if (seenBy[generator] !== row) lists.add(generator);
      seenBy[generator] = row;
    }
    if (touched[row] !== NONE) {
      const isTight = (generator: number): boolean => hull.rays.height(firstOf(generator), row) === 0;
      for (const generator of flood([touched[row]], getEdges(), seenBy, row, isTight)) lists.add(generator);
      checkIncidences(lists.length, rows, limit);
    }
    lists.close();
  }
  const rowsAt = transposeLists(lists.finish(), count);
  return {
    vertexCount,
    rowsAt,
    generatorsOn: transposeLists(rowsAt, rows.count),
    mesh,
    basisOf: (generator) => corners.subarray(firstOf(generator) * size, (firstOf(generator) + 1) * size),
    exact: (generator) => exactRay(rows, corners, firstOf(generator) * size),
    edges: getEdges,
  };
}

/** A point, or a piece of a line, whose ends are rays where no row stops them. */
function intervalSkeleton(rows: Rows): Skeleton | null {
  const all = Array.from(range(rows.count)).filter((row) => !isZeroRow(rows, row));
  const heightOf = (row: number, generator: bigint[]): bigint => dot(rows.exact(row).integers, generator);
  const endToward = (side: bigint): bigint[] =>
    all.reduce(
      (end, row) => {
        const [slope, offset] = rows.exact(row).integers;
        return slope * side > 0n && heightOf(row, end) > 0n ? [-offset * side, slope * side] : end;
      },
      [side, 0n],
    );
  let generators = [[1n]];
  if (rows.width === 2) {
    const [low, high] = [endToward(-1n), endToward(1n)];
    if (low[0] * high[1] >= high[0] * low[1]) return null;
    generators = low[1] === 0n ? [high, low] : [low, high];
  }
  const tight = generators.map((generator) => all.filter((row) => heightOf(row, generator) === 0n));
  const rowsAt = toLists(tight);
  return {
    vertexCount: generators.filter((generator) => generator[rows.width - 1] !== 0n).length,
    rowsAt,
    generatorsOn: transposeLists(rowsAt, rows.count),
    mesh: null,
    basisOf: (generator) => tight[generator].slice(0, 1),
    exact: (generator) => generators[generator],
    edges: () => toLists(rows.width === 2 ? [[1], [0]] : [[]]),
  };
}
