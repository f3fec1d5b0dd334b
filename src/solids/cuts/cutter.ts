// Cuts a solid by one halfspace after another, exactly, in any dimension and at any rank.
//
// This is the double description method on the graph of corners and edges. A cut climbs to a corner above the plane,
// spreads over all those, puts a new corner on each edge that crosses, and joins the corners on the plane. So it costs
// about as much as it changes.
import { HullError } from '../../../predicates/error.js';
import { withRoom } from '../../core/arrays.js';
import { defaultMaxFacets } from '../../core/options.js';
import { solutionsOf } from '../../halfspace/subspace.js';
import { CornerGraph } from './corner-graph.js';
import { CornerTable } from './corner-table.js';
import { commonRows, forEachEdge } from './edges.js';
import type { Homogeneous } from './frame.js';
import { hullGraphOf } from './hull-graph.js';
import type { HullRows } from './hull-rows.js';
import { crossingPoint, meetingPoint } from './meeting-point.js';

/** A corner, with its lists and its exact point, takes about this many times the memory of a hull's facet. */
const FACETS_TO_A_CORNER = 8;

export class Cutter {
  /** That of what is left, exactly: −1 if nothing is. */
  rank: number;
  readonly graph: CornerGraph;

  private readonly dimension: number;
  private readonly vertices: Float64Array;
  private readonly vertexCount: number;
  private readonly corners: CornerTable;
  /** The hull's facets, which are made on first use, and then the rows that have cut something off. */
  private readonly rows: (Homogeneous | undefined)[];
  /** Rows whose planes meet in the flat of what is left. */
  private equations: Homogeneous[];
  /** For each corner that was made on a whole edge of the hull: the row, and the ends above and below it. */
  private readonly crossings = new Map<number, [number, number, number]>();
  /** For each corner, the last row that it was above, plus 1; or the negative of that if it was on the plane. */
  private marks: Int32Array;
  /** A live corner near the last plane. */
  private start = 0;

  constructor(readonly hull: HullRows) {
    const { cloud, rank } = hull.facets.shape;
    this.rank = rank;
    this.dimension = cloud.dimension;
    this.vertices = cloud.coordinates;
    this.vertexCount = cloud.count;
    this.graph = new CornerGraph(hullGraphOf(hull.facets));
    this.corners = new CornerTable(hull.frame, cloud.coordinates, (corner) => this.findExact(corner));
    this.rows = new Array<undefined>(hull.facetCount).fill(undefined);
    this.equations = hull.equations;
    this.marks = new Int32Array(cloud.count);
  }

  get rowCount(): number {
    return this.rows.length;
  }

  row(index: number): Homogeneous {
    return (this.rows[index] ??= this.hull.facet(index));
  }

  /** Keeps the part with row · x ≤ 0. `unitRow` is the same row as the frame rounds it. */
  cut(row: Homogeneous, unitRow: Float64Array): void {
    if (this.rank < 0) return;
    this.corners.aim(row, unitRow);
    this.start = this.climb(this.start);
    if (this.corners.side(this.start) <= 0) return;
    const index = this.rows.push(row) - 1;
    const onPlane = this.removeAbove(this.start, index);
    if (onPlane.length === this.graph.liveCount) this.flatten(onPlane, row);
    else this.closeFacet(onPlane, index);
    this.start = onPlane[0];
  }

  /** The corners that are left, rounded: first the hull's own, in their order. */
  coordinates(): Float64Array {
    const { dimension, graph, corners, vertices } = this;
    const coordinates = new Float64Array(graph.liveCount * dimension);
    for (let corner = 0, at = 0; corner < corners.count; corner++) {
      if (!graph.isLive(corner)) continue;
      const point = corner < this.vertexCount ? null : corners.exact(corner);
      for (let k = 0; k < dimension; k++) {
        // Adding 0 turns −0 into 0.
        coordinates[at++] = (point ? this.hull.frame.coordinate(point, k) : vertices[corner * dimension + k]) + 0;
      }
    }
    return coordinates;
  }

  /** A corner above the plane, or else a highest one. On a convex solid, no other is as high as all its neighbours. */
  private climb(start: number): number {
    const { corners } = this;
    let corner = start;
    while (corners.height(corner) <= corners.heightError(corner)) {
      const next = this.higherNeighbor(corner);
      if (next < 0) break;
      corner = next;
    }
    return corner;
  }

  /** −1 if there is none. */
  private higherNeighbor(corner: number): number {
    const { corners } = this;
    const neighbors = this.graph.neighbors(corner);
    const own = corners.height(corner);
    const ownError = corners.heightError(corner);
    let best = -1;
    let greatestGain = 0;
    let isInDoubt = false;
    for (const neighbor of neighbors) {
      const gain = corners.height(neighbor) - own;
      const error = corners.heightError(neighbor) + ownError;
      if (gain > error && gain > greatestGain) {
        best = neighbor;
        greatestGain = gain;
      } else if (gain >= -error) isInDoubt = true;
    }
    if (best >= 0 || !isInDoubt) return best;
    for (const neighbor of neighbors) {
      const mayBeHigher = corners.height(neighbor) - own >= -(corners.heightError(neighbor) + ownError);
      if (mayBeHigher && corners.isHigher(neighbor, corner)) return neighbor;
    }
    return -1;
  }

  /**
   * Removes the corners above the plane, which are connected, and shortens the edges that cross it. It gives the corners
   * on the plane, new and old. Each old one has a neighbour above, as it is not the highest.
   */
  private removeAbove(first: number, row: number): number[] {
    this.marks = withRoom(this.marks, this.corners.count);
    const { graph, corners, marks } = this;
    const mark = row + 1;
    const above = [first];
    const onPlane: number[] = [];
    marks[first] = mark;
    for (const corner of above) {
      const degree = graph.degree(corner);
      for (let i = 0; i < degree; i++) {
        const neighbor = graph.neighbor(corner, i);
        if (marks[neighbor] === mark) continue;
        const isKnown = marks[neighbor] === -mark;
        const side = isKnown ? 0 : corners.side(neighbor);
        if (side > 0) {
          marks[neighbor] = mark;
          above.push(neighbor);
        } else if (side < 0) {
          onPlane.push(this.addCrossing(row, corner, neighbor));
        } else {
          marks[neighbor] = -mark;
          if (!isKnown) onPlane.push(neighbor);
          graph.dropEdge(neighbor, corner);
        }
      }
      graph.remove(corner);
      corners.forget(corner);
    }
    return onPlane;
  }

  private addCrossing(row: number, above: number, below: number): number {
    const corner = this.corners.addCrossing(above, below);
    this.graph.shortenEdge(below, above);
    if (Math.max(above, below) < this.vertexCount) this.crossings.set(corner, [row, above, below]);
    return corner;
  }

  private closeFacet(onPlane: number[], row: number): void {
    const { graph } = this;
    const limit = Math.max(2 * this.vertexCount, Math.floor(defaultMaxFacets(this.dimension) / FACETS_TO_A_CORNER));
    if (graph.liveCount > limit) {
      throw new HullError('LIMIT', `The solid grew past ${limit} corners. Use fewer planes or dimensions.`);
    }
    const rowsAt = onPlane.map((corner) => graph.rows(corner));
    forEachEdge(rowsAt, this.rank - 1, (first, second) => graph.join(onPlane[first], onPlane[second]));
    for (const rows of rowsAt) rows.push(row);
  }

  /** Only a face is left, or nothing. The rows that are tight on all of it become equations. */
  private flatten(face: number[], row: Homogeneous): void {
    const { graph, dimension } = this;
    if (face.length === 0) {
      this.rank = -1;
      return;
    }
    const common = face.map((corner) => graph.rows(corner)).reduce(commonRows);
    const isCommon = new Set(common);
    this.equations = [row, ...this.equations, ...common.map((index) => this.row(index))];
    this.rank = solutionsOf(this.equations, dimension + 1).length - 1;
    for (const corner of face) {
      const own = graph.rows(corner).filter((index) => !isCommon.has(index));
      graph.setRows(corner, own);
    }
  }

  /** A corner is solved from the given planes or vertices, never from other corners, so its numbers stay short. */
  private findExact(corner: number): Homogeneous {
    const { hull } = this;
    if (corner < this.vertexCount) return hull.point(corner);
    const crossing = this.crossings.get(corner);
    if (crossing) return crossingPoint(this.row(crossing[0]), hull.point(crossing[1]), hull.point(crossing[2]));
    const tight = this.graph.rows(corner).map((index) => this.row(index));
    return meetingPoint(this.equations.concat(tight), this.dimension);
  }
}
