// The whole of a 3-d triangulation, as portable code: it picks a first tetrahedron, sorts the points, runs the kernel,
// and gives the boundary in the points' own numbers.
import { findPositions, lookUp, pickPoints, withRoom } from '../../core/arrays.js';
import { usedPoints } from '../../core/boundary.js';
import type { Double } from '../../core/portable.js';
import { FEWEST_TO_SORT, orderInBox } from '../../points/spatial-order.js';
import type { KernelHost3d } from './kernel-host-3d.js';
import { Kernel3d } from './kernel-3d.js';
import { guessTetrahedron } from './tetrahedron.js';

/** What `tally` can tell. FACETS are those held now. */
export const PROCESSED = 0;
export const CREATED = 1;
export const TESTS = 2;
export const FACETS = 3;
export const SAW_COPLANAR = 4;

/** What `result` can give: the members of a `Boundary`. */
export const VERTICES = 0;
export const CORNERS = 1;
export const NEIGHBORS = 2;

export class SpaceHull {
  readonly kernel: Kernel3d;
  private readonly host: KernelHost3d;
  private readonly none = new Int32Array(0);
  private readonly noCoordinates = new Float64Array(0);
  private pointMarks: Uint8Array = new Uint8Array(0);
  private corners: Int32Array = this.none;
  private neighbors: Int32Array = this.none;

  constructor(host: KernelHost3d) {
    this.host = host;
    this.kernel = new Kernel3d(host);
  }

  /**
   * `box` has the least coordinates and then the greatest. `simplex` spans the points, or starts with −1 to have one
   * guessed; it is overwritten. False if that guess is flat. Past `maxFacets` it stops, and has no result.
   */
  build(
    coordinates: Float64Array,
    box: Float64Array,
    simplex: Int32Array,
    maxFacets: Double,
    maySort: boolean,
  ): boolean {
    const { kernel } = this;
    if (simplex[0] < 0) guessTetrahedron(coordinates, box, simplex);
    const sign = this.host.orientation(simplex[0], simplex[1], simplex[2], simplex[3]);
    if (sign === 0) return false;
    const count = (coordinates.length / 3) | 0;
    const isSorted = maySort && count >= FEWEST_TO_SORT;
    const order = isSorted ? orderInBox(coordinates, 3, box) : this.none;
    if (isSorted) findPositions(simplex, order);
    const sorted = isSorted ? pickPoints(coordinates, 3, order) : coordinates;
    if (isSorted) this.host.usePoints(sorted);
    kernel.planes.open(sorted, box);
    kernel.start(simplex, sign > 0, count);
    if (!kernel.grow(maxFacets)) return true;
    this.corners = new Int32Array(3 * kernel.mesh.count);
    this.neighbors = new Int32Array(3 * kernel.mesh.count);
    kernel.mesh.copyTo(this.corners, this.neighbors);
    if (isSorted) lookUp(this.corners, order);
    this.pointMarks = withRoom(this.pointMarks, count);
    return true;
  }

  tally(which: number): Double {
    const { kernel } = this;
    if (which === PROCESSED) return kernel.processed;
    if (which === CREATED) return kernel.created;
    if (which === TESTS) return kernel.tests;
    return which === FACETS ? kernel.mesh.count : +kernel.sawCoplanar;
  }

  result(which: number): Int32Array {
    if (which === VERTICES) return usedPoints(this.corners, this.pointMarks);
    return which === CORNERS ? this.corners : this.neighbors;
  }

  /** Lets go of the caller's coordinates, and of the result. */
  close(): void {
    this.kernel.planes.coordinates = this.noCoordinates;
    this.corners = this.none;
    this.neighbors = this.none;
  }
}
