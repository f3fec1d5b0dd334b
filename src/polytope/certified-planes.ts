// Exact side tests against whole facets, for any doubles. Most planes are blends that never need their points. One that
// leaves a test open is given a simplex of its own points, from which `PlaneTable` fits it and finds exact signs.
import { withRoom } from '../core/arrays.js';
import { BasisPicker } from '../planes/basis.js';
import { PlaneTable } from '../planes/plane-table.js';
import type { Cloud } from '../points/cloud.js';
import { meanOf } from '../points/vectors.js';
import type { FacetPlanes } from './double-description.js';
import type { FacetGraph } from './facet-graph.js';

export class CertifiedPlanes implements FacetPlanes {
  readonly failed = false;
  /** For each facet that has a simplex, its points, oriented outward. For the others the first entry is −1. */
  corners: Int32Array = new Int32Array(0);
  readonly table: PlaneTable;

  private readonly picker: BasisPicker;
  /** Points of the first simplex's hull, which no facet has above it. At least one is strictly beneath each facet. */
  private readonly inside: Float64Array;
  private points: Int32Array = new Int32Array(0);
  private aimedAt = 0;

  /** The cloud has full rank. */
  constructor(
    private readonly cloud: Cloud,
    private readonly graph: FacetGraph,
  ) {
    const { dimension } = cloud;
    const simplex = graph.points.slice(0, dimension + 1);
    this.table = new PlaneTable(cloud, this);
    this.picker = new BasisPicker(cloud);
    this.inside = cloud.coordinatesOf(simplex);
    for (let facet = 0; facet <= dimension; facet++) this.open(facet);
    // The centre is far from every plane, and so the cheapest to test. Rounding can put it outside a thin simplex.
    const centre = meanOf(cloud, simplex);
    let isCentreInside = cloud.boxHolds(centre, 0);
    for (let facet = 0; facet <= dimension; facet++) {
      this.chooseCorners(facet, false);
      isCentreInside &&= this.table.height(facet, centre, 0) < 0;
    }
    if (isCentreInside) this.inside = centre;
  }

  aim(point: number): void {
    this.aimedAt = point * this.cloud.dimension;
    this.table.aim(this.cloud.coordinates, this.aimedAt);
  }

  height(facet: number): number {
    const height = this.table.filteredHeight(facet);
    return height !== 0 ? height : this.settle(facet);
  }

  blend(facet: number, visible: number, beyond: number): void {
    this.open(facet);
    this.table.blend(facet, visible, beyond);
  }

  private open(facet: number): void {
    const first = facet * this.cloud.dimension;
    if (first >= this.corners.length) {
      this.corners = withRoom(this.corners, first + this.cloud.dimension);
      this.table.reserve(this.corners.length / this.cloud.dimension);
    }
    this.corners[first] = -1;
    this.table.forget(facet);
  }

  private settle(facet: number): number {
    const { coordinates, dimension } = this.cloud;
    if (this.corners[facet * dimension] >= 0) return this.table.aimedHeight(facet, coordinates, this.aimedAt);
    this.chooseCorners(facet, this.table.isNearTie(facet));
    return this.table.height(facet, coordinates, this.aimedAt);
  }

  private chooseCorners(facet: number, isNearTie: boolean): void {
    const { graph, table, inside } = this;
    const { dimension } = this.cloud;
    if (graph.vertices.sizes[facet] > this.points.length) {
      this.points = withRoom(this.points, graph.vertices.sizes[facet]);
    }
    const count = graph.readPoints(facet, this.points);
    this.picker.pickForFacet(this.points, 0, count, this.corners, facet * dimension);
    table.forget(facet);
    if (isNearTie) table.fitDoubleDouble(facet);
    let side = 0;
    for (let at = 0; side === 0 && at < inside.length; at += dimension) side = table.height(facet, inside, at);
    if (side > 0) table.reverse(facet);
  }
}
