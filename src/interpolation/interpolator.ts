// What the linear and the natural method keep for one mesh, and their loop over the queries.
import type { Triangulation } from '../delaunay/types.js';
import type { ShapeMesh } from '../meshing/types.js';
import type { Cloud } from '../points/cloud.js';
import { MeshFrame } from './frame.js';
import { Barycentric } from './weights/barycentric.js';
import { Blend } from './weights/blend.js';
import { Sibson } from './weights/sibson.js';

/** The mesh has a simplex. */
export class Interpolator {
  private readonly frame: MeshFrame;
  private readonly query: Float64Array;
  private readonly blend = new Blend();
  private readonly linear: Barycentric;
  /** On a line, natural-neighbour weights are the linear ones. */
  private readonly natural: Sibson | Barycentric;

  constructor(mesh: Triangulation | ShapeMesh) {
    const frame = new MeshFrame(mesh);
    this.frame = frame;
    this.query = new Float64Array(frame.rank);
    this.linear = new Barycentric(frame, mesh.simplices, this.query, this.blend);
    this.natural = frame.rank === 2 ? new Sibson(mesh, frame, this.query, this.blend, this.linear) : this.linear;
  }

  /** Writes the result of each query that has a simplex in `located`. */
  fill(
    results: Float64Array,
    values: ArrayLike<number>,
    queries: Cloud,
    located: Int32Array,
    isNatural: boolean,
  ): void {
    const weigher = isNatural ? this.natural : this.linear;
    for (let i = 0; i < located.length; i++) {
      if (located[i] < 0) continue;
      this.frame.place(queries, i, this.query);
      weigher.weigh(located[i]);
      results[i] = this.blend.mean(values);
    }
  }
}
