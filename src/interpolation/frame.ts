// The coordinates in which a mesh's simplices have full rank, for its sites and for queries.
import type { Triangulation } from '../delaunay/types.js';
import type { ShapeMesh } from '../meshing/types.js';
import { seenAxes } from '../meshing/view.js';
import { Cloud } from '../points/cloud.js';
import { unitScaleOf } from '../points/scale.js';
import type { ThickFlat } from '../sites/thick-flat.js';
import { problemOf } from './meshes.js';

/** These are the coordinates that `locate` uses, so a query that it finds in a simplex is in that simplex exactly. */
export class MeshFrame {
  readonly rank: number;
  /** `rank` coordinates for each site. */
  readonly projection: Float64Array;
  /** The power of two that brings them to at most 4, so that no product of differences overflows. */
  readonly scale: number;
  private readonly axes: readonly number[];
  private readonly thickFlat: ThickFlat | null = null;

  /** The mesh has a simplex. */
  constructor(mesh: Triangulation | ShapeMesh) {
    let cloud: Cloud;
    if ('rank' in mesh) {
      const problem = problemOf(mesh);
      cloud = problem.cloud;
      this.axes = problem.flat.axes;
      if (problem.flattened) this.thickFlat = problem.thickFlat;
    } else {
      const { points, dimension, representative } = mesh;
      cloud = new Cloud(points, dimension);
      this.axes = seenAxes(new Cloud(points.subarray(0, dimension * representative.length), dimension));
    }
    this.rank = this.axes.length;
    const projection = this.rank > 0 ? cloud.project(this.axes) : cloud;
    this.projection = projection.coordinates;
    this.scale = unitScaleOf(projection);
  }

  /** Writes the coordinates of a query that `locate` has found. */
  place(queries: Cloud, query: number, into: Float64Array): void {
    const { axes, thickFlat } = this;
    const place = thickFlat?.placeOf(queries.point(query));
    const from = place ?? queries.coordinates;
    const at = place ? 0 : query * queries.dimension;
    for (let k = 0; k < axes.length; k++) into[k] = from[at + axes[k]];
  }
}
