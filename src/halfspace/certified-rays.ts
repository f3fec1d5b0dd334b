// Exact side tests for the double description of any rows. Each ray is fitted to independent rows among its own.
import { weightedSum } from '../../predicates/integer-matrix.js';
import { withRoom } from '../core/arrays.js';
import type { FacetPlanes } from '../polytope/double-description.js';
import type { FacetGraph } from '../polytope/facet-graph.js';
import { independentAmong } from './basis.js';
import { RayTable } from './ray-table.js';
import { integerRows, type Rows } from './rows.js';

export class CertifiedRays implements FacetPlanes {
  /** Set if the first rows depend on each other. */
  failed = false;
  /** For each facet of the graph, the `width − 1` rows that its ray is fitted to. */
  corners: Int32Array = new Int32Array(0);

  private readonly table: RayTable;
  /** The sum of the first rows. Every ray that they allow is strictly inside it. */
  private readonly inner: Rows;
  /** For each facet, 1 or −1: the factor that turns the table's ray into the cone. */
  private senses: Int32Array = new Int32Array(0);
  private tight: Int32Array = new Int32Array(0);
  private aimedAt = 0;

  constructor(
    private readonly rows: Rows,
    private readonly graph: FacetGraph,
  ) {
    this.table = new RayTable(rows, this, 64);
    this.inner = integerRows(1, rows.width, () => sumOf(rows, graph.points.subarray(0, rows.width)));
    for (let facet = 0; facet < rows.width; facet++) this.blend(facet);
  }

  aim(row: number): void {
    this.aimedAt = row;
  }

  height(facet: number): number {
    return this.senses[facet] * this.table.height(facet, this.aimedAt);
  }

  blend(facet: number): void {
    const { rows, graph, table } = this;
    const size = rows.width - 1;
    this.tight = withRoom(this.tight, graph.vertices.sizes[facet]);
    this.corners = withRoom(this.corners, (facet + 1) * size);
    this.senses = withRoom(this.senses, facet + 1);
    const count = graph.readPoints(facet, this.tight);
    this.corners.set(independentAmong(rows, this.tight.subarray(0, count)), facet * size);
    table.fit(facet);
    this.senses[facet] = -Math.sign(table.height(facet, 0, this.inner));
    this.failed ||= this.senses[facet] === 0;
  }
}

function sumOf(rows: Rows, some: Int32Array): bigint[] {
  const terms = Array.from(some, (row) => rows.exact(row));
  const least = Math.min(...terms.map(({ exponent }) => exponent));
  const weights = terms.map(({ exponent }) => 1n << BigInt(exponent - least));
  const vectors = terms.map(({ integers }) => integers);
  return weightedSum(vectors, weights);
}
