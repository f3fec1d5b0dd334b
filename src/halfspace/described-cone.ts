// Runs the double description on rows, and reads from it which vertices and rays lie on which rows.
//
// A row is a point of that builder, and a vertex or a ray is a facet of it, as in the dual hull. But here a vertex is
// kept once, however many rows meet in it.
import { isLimitError } from '../../predicates/error.js';
import { positionTable } from '../core/arrays.js';
import { newJob } from '../core/job.js';
import { joinLists, transposeLists, type Lists } from '../core/lists.js';
import type { DoubleDescription, FacetPlanes, PlanesMaker } from '../polytope/double-description.js';
import type { FacetGraph } from '../polytope/facet-graph.js';
import { growPolytope } from '../polytope/growth.js';
import { tooManyVertices } from './dual-hull.js';
import { faceOrder } from './face-order.js';
import { flood, ListBuilder } from './incidence.js';
import { isZeroRow, type Rows } from './rows.js';
import { checkIncidences } from './skeleton.js';

/** The generators are the vertices, and then the rays. The lists are those of a `Skeleton`. */
export interface DescribedCone<Planes> {
  readonly planes: Planes;
  /** For each generator, its facet's number in `planes`. */
  readonly slots: readonly number[];
  readonly vertexCount: number;
  readonly rowsAt: Lists;
  readonly generatorsOn: Lists;
  readonly edges: Lists;
}

/** Notes the rows that tie in some test. A row that is passed over with no tie is strictly redundant. */
class TieRecorder<Planes extends FacetPlanes> implements FacetPlanes {
  readonly hasTied: Uint8Array;
  private aimedAt = 0;

  constructor(
    readonly planes: Planes,
    rowCount: number,
  ) {
    this.hasTied = new Uint8Array(rowCount);
  }

  get failed(): boolean {
    return this.planes.failed;
  }

  aim(row: number): void {
    this.aimedAt = row;
    this.planes.aim(row);
  }

  height(facet: number): number {
    const height = this.planes.height(facet);
    if (height === 0) this.hasTied[this.aimedAt] = 1;
    return height;
  }

  blend(facet: number, visible: number, beyond: number): void {
    this.planes.blend(facet, visible, beyond);
  }
}

/**
 * The rows have an interior, a width of at least 4, and the row at infinity last. `independent` names `width` of them.
 * Null if the planes fail.
 */
export function describeCone<Planes extends FacetPlanes>(
  rows: Rows,
  independent: readonly number[],
  makePlanes: PlanesMaker<Planes>,
  limit: number,
): DescribedCone<Planes> | null {
  const task = {
    pointCount: rows.count,
    simplex: independent,
    order: () => faceOrder(rows, independent.find((row) => row < rows.count - 1) ?? 0),
    makePlanes: (graph: FacetGraph) => new TieRecorder(makePlanes(graph), rows.count),
  };
  try {
    const hull = growPolytope(task, newJob(limit));
    return hull && readCone(hull, rows, limit);
  } catch (error) {
    throw isLimitError(error) ? tooManyVertices(limit) : error;
  }
}

function readCone<Planes extends FacetPlanes>(
  { graph, planes: { planes, hasTied } }: DoubleDescription<TieRecorder<Planes>>,
  rows: Rows,
  limit: number,
): DescribedCone<Planes> {
  const vertexSlots: number[] = [];
  const raySlots: number[] = [];
  const atInfinity = graph.points.subarray(0, graph.vertexCount).indexOf(rows.count - 1);
  const isListed = atInfinity >= 0 && graph.degrees[atInfinity] > 0;
  planes.aim(rows.count - 1);
  for (const slot of graph.liveSlots()) {
    const isRay = isListed ? graph.vertices.holds(slot, atInfinity) : planes.height(slot) === 0;
    (isRay ? raySlots : vertexSlots).push(slot);
  }
  const slots = vertexSlots.concat(raySlots);
  const generatorOf = positionTable(slots, graph.slotCount);
  const renumbered = ({ items, starts, sizes }: FacetGraph['vertices'], table: Int32Array): Lists => {
    const lists = joinLists(slots.length, (i) => items.subarray(starts[slots[i]], starts[slots[i]] + sizes[slots[i]]));
    return { starts: lists.starts, items: lists.items.map((item) => table[item]) };
  };
  const edges = renumbered(graph.neighbors, generatorOf);
  const known = transposeLists(renumbered(graph.vertices, graph.points), rows.count);

  // A row that was taken in and later dropped may have had no test after that.
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) hasTied[graph.points[vertex]] = 1;
  const lists = new ListBuilder();
  const seenBy = new Int32Array(slots.length).fill(-1);
  const isTight = (generator: number): boolean => planes.height(slots[generator]) === 0;
  for (let row = 0; row < rows.count; row++) {
    for (let at = known.starts[row]; at < known.starts[row + 1]; at++) lists.add(known.items[at]);
    if (hasTied[row] && known.starts[row] === known.starts[row + 1] && !isZeroRow(rows, row)) {
      planes.aim(row);
      const first = slots.findIndex((slot) => planes.height(slot) === 0);
      if (first >= 0) for (const generator of flood([first], edges, seenBy, row, isTight)) lists.add(generator);
      checkIncidences(lists.length, rows, limit);
    }
    lists.close();
  }
  const rowsAt = transposeLists(lists.finish(), slots.length);
  const generatorsOn = transposeLists(rowsAt, rows.count);
  return { planes, slots, vertexCount: vertexSlots.length, rowsAt, generatorsOn, edges };
}
