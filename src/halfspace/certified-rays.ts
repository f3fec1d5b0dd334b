// Exact side tests for the double description of any rows. Each ray is fitted to independent rows among its own.
import { withRoom } from '../core/arrays.js';
import type { FacetPlanes } from '../polytope/double-description.js';
import type { FacetGraph } from '../polytope/facet-graph.js';
import { independentAmong } from './basis.js';
import { RayTable } from './ray-table.js';
import type { Rows } from './rows.js';

export class CertifiedRays implements FacetPlanes {
  /** Set if the first rows depend on each other. */
  failed = false;
  /** For each facet of the graph, the `width − 1` rows that its ray is fitted to. */
  corners: Int32Array = new Int32Array(0);

  private readonly table: RayTable;
  /** For each facet, 1 or −1: the factor that turns the table's ray into the cone. */
  private senses: Int32Array = new Int32Array(0);
  private tight: Int32Array = new Int32Array(0);
  private aimedAt = 0;

  constructor(
    private readonly rows: Rows,
    private readonly graph: FacetGraph,
  ) {
    this.table = new RayTable(rows, this, 64);
    for (let facet = 0; facet < rows.width; facet++) this.fit(facet, graph.points[facet]);
  }

  aim(row: number): void {
    this.aimedAt = row;
  }

  height(facet: number): number {
    return this.senses[facet] * this.table.height(facet, this.aimedAt);
  }

  /** The new facet meets the old hull in its ridge alone, so the visible facet's other vertices are beneath it. */
  blend(facet: number, visible: number): void {
    const { vertices, points } = this.graph;
    let at = vertices.starts[visible];
    while (vertices.holds(facet, vertices.items[at])) at++;
    this.fit(facet, points[vertices.items[at]]);
  }

  /** The ray is strictly inside the row `beneath`. */
  private fit(facet: number, beneath: number): void {
    const { rows, graph, table } = this;
    const size = rows.width - 1;
    this.tight = withRoom(this.tight, graph.vertices.sizes[facet]);
    this.corners = withRoom(this.corners, (facet + 1) * size);
    this.senses = withRoom(this.senses, facet + 1);
    const count = graph.readPoints(facet, this.tight);
    this.corners.set(independentAmong(rows, this.tight.subarray(0, count)), facet * size);
    table.fit(facet);
    this.senses[facet] = -Math.sign(table.height(facet, beneath));
    this.failed ||= this.senses[facet] === 0;
  }
}
