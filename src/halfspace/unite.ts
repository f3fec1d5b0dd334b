// Gathers the exact vertices and rays of an intersection into the groups that merged mode counts as one.
import { ROUNDOFF } from '../../predicates/float.js';
import { range } from '../core/arrays.js';
import { listCount, listSize, type Lists } from '../core/lists.js';
import { factorNormals } from './corners.js';
import { flood } from './incidence.js';
import { PointFit } from './point-fit.js';
import type { Polyhedron } from './polyhedron.js';
import { RAY_SLOPE, type UnitPlanes } from './unit-planes.js';

/** Exact generators that count as one: a point that is near all of their planes, or a direction along them all. */
export interface Group {
  readonly isRay: boolean;
  place: Float64Array;
  /** How near. */
  readonly reach: number;
  readonly rows: number[];
  /** The exact generators. One that lies along a merged edge can be in the groups at both ends. */
  members: number[];
  /** Whether `place` is no longer that of the first member. */
  readonly hasMoved: boolean;
}

export function isNear(planes: UnitPlanes, { isRay, reach }: Group, place: Float64Array, row: number): boolean {
  if (row === planes.count) return isRay;
  return Math.abs(isRay ? planes.slope(row, place) : planes.height(row, place)) <= reach;
}

/**
 * Grows a group from each generator that none has taken yet, vertices first. Rounding splits a degenerate vertex into
 * a cluster, and a degenerate edge into slivers with vertices anywhere along them. Those are badly fixed by their
 * planes, so the best fixed go first.
 *
 * The `remote` vertices count as rays in the given directions, and go last since the exact rays are truer.
 *
 * The `nearRows` are equalities that the polyhedron was made without. Null if they, or the rows of a generator of a
 * thick skeleton, prove not to be near.
 */
export function uniteGenerators(
  exact: Polyhedron,
  planes: UnitPlanes,
  reachAt: (place: Float64Array) => number,
  nearRows: readonly number[],
  remote: ReadonlyMap<number, Float64Array>,
): Group[] | null {
  const { skeleton, rowsAt } = exact;
  const { dimension } = planes;
  const { vertexCount } = skeleton;
  const count = listCount(rowsAt);
  const condition = new Float64Array(vertexCount).map((_, vertex) => conditionOf(exact, vertex));
  const isRayAt = (generator: number): boolean => generator >= vertexCount || remote.has(generator);
  let seeds = range(count);
  seeds.subarray(0, vertexCount).sort((a, b) => condition[a] - condition[b] || a - b);
  if (remote.size > 0) seeds = new Int32Array([...seeds.filter((seed) => !remote.has(seed)), ...remote.keys()]);
  const edges = skeleton.edges();
  const taken = new Uint8Array(count);
  const seen = new Int32Array(count).fill(-1);
  const equalities = [...(exact.reduced.equations ?? []), ...nearRows];
  const shared = { planes, rowsAt, equalities, groupOf: new Int32Array(planes.count + 1).fill(-1) };
  const groups: Group[] = [];
  for (const seed of seeds) {
    if (taken[seed]) continue;
    const isRay = isRayAt(seed);
    const at = (isRay ? seed - vertexCount : seed) * dimension;
    const place = remote.get(seed) ?? (isRay ? exact.rays : exact.vertices).subarray(at, at + dimension);
    const reach = isRay ? RAY_SLOPE : reachAt(place);
    const group = new GrowingGroup(isRay, place, reach, isRay ? 0 : reach * condition[seed], seed, shared);
    if ((skeleton.isThick || nearRows.length > 0) && !group.settle()) return null;
    const isSameKind = (other: number): boolean => isRayAt(other) === isRay;
    group.members = flood([seed], edges, seen, seed, (other) => isSameKind(other) && group.absorb(other));
    for (const member of group.members) taken[member] = 1;
    groups.push(group);
  }
  return groups;
}

/** How many times further than its planes a vertex can move, at most: √d · ‖|A⁻¹||A|‖, which errorBound / u bounds. */
function conditionOf(exact: Polyhedron, vertex: number): number {
  const { elimination, factored } = factorNormals(exact.rows, exact.basisOf(vertex), exact.lines);
  return factored ? elimination.errorBound / ROUNDOFF : Number.MAX_VALUE;
}

/** A group that takes in each generator whose planes share a near point with its own. */
class GrowingGroup implements Group {
  readonly rows: number[] = [];
  members: number[] = [];
  hasMoved = false;
  private fit: PointFit | undefined;

  /** Points near the seed's planes are within `maxShift` of it. `groupOf` holds `seed` for this group's rows. */
  constructor(
    readonly isRay: boolean,
    public place: Float64Array,
    readonly reach: number,
    private readonly maxShift: number,
    private readonly seed: number,
    private readonly shared: { planes: UnitPlanes; rowsAt: Lists; equalities: number[]; groupOf: Int32Array },
  ) {
    const rows = this.freshRows(seed);
    // A remote vertex does not list the row at infinity.
    if (isRay && !rows.includes(shared.planes.count)) rows.push(shared.planes.count);
    this.take(rows);
  }

  absorb(generator: number): boolean {
    const { rowsAt } = this.shared;
    // A generator on many more rows than the whole group is left to start its own, which keeps the work linear.
    if (listSize(rowsAt, generator) > 4 * this.rows.length) return false;
    if (!this.isRay && this.isClearlyApart(generator)) return false;
    const rows = this.freshRows(generator);
    if (!this.suits(this.place, rows) && (this.isRay || !this.moveNear(rows))) return false;
    this.take(rows);
    return true;
  }

  /** Whether the place is near all its rows and the equalities, or can be moved so. */
  settle(): boolean {
    return this.suitsOwn(this.place) || (!this.isRay && this.moveNear([]));
  }

  /** Moves to the least-squares point with some more rows, if that is near them all. */
  private moveNear(rows: number[]): boolean {
    const { planes, equalities } = this.shared;
    this.fit ??= new PointFit(planes, this.place, this.rows.concat(equalities));
    const place = this.fit.pointWith(rows);
    if (!this.suits(place, rows) || !this.suitsOwn(place)) return false;
    this.place = place;
    this.hasMoved = true;
    return true;
  }

  private suitsOwn(place: Float64Array): boolean {
    return this.suits(place, this.rows) && this.suits(place, this.shared.equalities);
  }

  /** Whether one of a vertex's planes is further from the place than any move could make up for. */
  private isClearlyApart(vertex: number): boolean {
    const { planes, rowsAt, groupOf } = this.shared;
    const furthest = this.reach + 2 * this.maxShift;
    for (let at = rowsAt.starts[vertex]; at < rowsAt.starts[vertex + 1]; at++) {
      const row = rowsAt.items[at];
      if (groupOf[row] !== this.seed && Math.abs(planes.height(row, this.place)) > furthest) return true;
    }
    return false;
  }

  private freshRows(generator: number): number[] {
    const { rowsAt, groupOf } = this.shared;
    const rows: number[] = [];
    for (let at = rowsAt.starts[generator]; at < rowsAt.starts[generator + 1]; at++) {
      if (groupOf[rowsAt.items[at]] !== this.seed) rows.push(rowsAt.items[at]);
    }
    return rows;
  }

  private suits(place: Float64Array, rows: number[]): boolean {
    return rows.every((row) => isNear(this.shared.planes, this, place, row));
  }

  private take(rows: number[]): void {
    this.fit?.add(rows);
    for (const row of rows) {
      this.shared.groupOf[row] = this.seed;
      this.rows.push(row);
    }
  }
}
