// The exact planes of a hull's facets and of its flat.
import { cofactors, dot, negated, weightedSum } from '../../../predicates/integer-matrix.js';
import { listCount } from '../../core/lists.js';
import { WholeShape } from '../../hull/whole-shape.js';
import { findFlat } from '../../points/flat.js';
import type { Homogeneous, CutFrame } from './frame.js';
import type { HullFacets } from './hull-graph.js';

export class HullRows {
  readonly facetCount: number;
  /** Independent rows whose planes meet in the hull's flat. */
  readonly equations: Homogeneous[];

  /** The axes on which the hull has full rank. A facet's row is zero on the others. */
  private readonly axes: number[];
  /** A point strictly inside the hull, within its flat. Null if the simplices are known to face outward. */
  private readonly inside: Homogeneous | null;
  private readonly corners: Int32Array;
  private readonly points = new Map<number, Homogeneous>();

  constructor(
    readonly facets: HullFacets,
    readonly frame: CutFrame,
  ) {
    const { shape, outlines } = facets;
    const allAxes = [...shape.cloud.min.keys()];
    const facesOutward = !shape.flat && shape.rank > 1 && !(shape instanceof WholeShape);
    const { simplex, axes } = facesOutward ? { simplex: [], axes: allAxes } : (shape.flat ?? findFlat(shape.cloud));
    const spanning = simplex.map((vertex) => this.point(vertex));
    const otherAxes = allAxes.filter((axis) => !axes.includes(axis));
    const ones = spanning.map(() => 1n);
    this.facetCount = listCount(outlines);
    this.equations = otherAxes.map((axis) => planeThrough(spanning, [...axes, axis]));
    this.axes = axes;
    this.inside = facesOutward ? null : weightedSum(spanning, ones);
    this.corners = shape instanceof WholeShape ? shape.spanningCorners() : shape.corners;
  }

  point(vertex: number): Homogeneous {
    let point = this.points.get(vertex);
    if (!point) {
      point = this.frame.exactPoint(this.facets.shape.cloud.coordinates, vertex);
      this.points.set(vertex, point);
    }
    return point;
  }

  facet(facet: number): Homogeneous {
    const rank = this.axes.length;
    const first = this.facets.simplexOf[facet] * rank;
    const spanning: Homogeneous[] = [];
    for (let at = first; at < first + rank; at++) spanning.push(this.point(this.corners[at]));
    const row = planeThrough(spanning, this.axes);
    return this.inside && dot(row, this.inside) > 0n ? negated(row) : row;
  }
}

/** The plane through as many vertices as there are `axes`, parallel to every other axis. */
function planeThrough(points: Homogeneous[], axes: number[]): Homogeneous {
  const origin = points[0];
  const edges: bigint[][] = [];
  for (let i = 1; i < points.length; i++) edges.push(axes.map((axis) => points[i][axis] - origin[axis]));
  const normal = cofactors(edges);
  const row = origin.map(() => 0n);
  let offset = 0n;
  for (let k = 0; k < axes.length; k++) {
    row[axes[k]] = normal[k];
    offset -= normal[k] * origin[axes[k]];
  }
  row[row.length - 1] = offset;
  return row;
}
