// Breaks the ties of points on a facet's plane, for the algorithms that work in any dimension.
import { PlaneTable } from '../../planes/plane-table.js';
import type { Cloud } from '../../points/cloud.js';
import type { HullProblem } from '../run.js';
import type { Signs } from '../signs.js';
import { insertionSort } from '../sorting.js';

/**
 * Tests points against one simplex at a time, as if each point were pulled away from the middle of the hull by an
 * infinitesimal, and far more than any that it precedes. The pulled points' hull is the true hull's pulling
 * triangulation. A point that is not extreme is a blend of others, one of which precedes it, so it ends up inside:
 * the vertices are the extreme points with their lowest indices, and no simplex is flat.
 */
export class PulledFacet {
  /** The simplex, and then a wall for each corner: the simplex with the inner point in that corner's place. */
  readonly corners: Int32Array;
  readonly cloud: Cloud;
  private readonly signs: Signs;
  private readonly spanning: number[];
  private readonly planes: PlaneTable;
  private readonly isCorner: Uint8Array;
  /** The corners' positions, most pulled first; empty until the walls are built. */
  private pullOrder: number[] = [];

  /** The cloud is the problem's own, or its projection on the first few axes. */
  constructor({ signs, simplex }: HullProblem, cloud: Cloud) {
    const { dimension } = cloud;
    this.cloud = cloud;
    this.signs = signs;
    this.spanning = simplex;
    this.corners = new Int32Array((dimension + 1) * dimension);
    this.isCorner = new Uint8Array(cloud.count);
    this.planes = new PlaneTable(cloud, this);
    this.planes.onExactSign = () => signs.stats.exactSigns++;
    this.planes.reserve(dimension + 1);
  }

  /** Turns to the simplex whose corners start at `source[at]`. */
  load(source: ArrayLike<number>, at: number): void {
    const { corners, isCorner } = this;
    const { dimension } = this.cloud;
    for (let k = 0; k < dimension; k++) isCorner[corners[k]] = 0;
    for (let k = 0; k < dimension; k++) {
      corners[k] = source[at + k];
      isCorner[corners[k]] = 1;
    }
    this.planes.forget(0);
    if (this.pullOrder.length > 0) this.pullOrder = [];
  }

  has(point: number): boolean {
    return this.isCorner[point] === 1;
  }

  /** Positive, zero or negative as a point is truly above, on or below the plane. */
  height(point: number): number {
    return this.heightOver(0, point);
  }

  /** A point strictly below the plane, which must support the simplex that spans the cloud. */
  innerPoint(): number {
    return this.spanning[this.spanning.findIndex((point) => !this.has(point) && this.height(point) < 0)];
  }

  /** For a point on the plane, a number with the sign of its barycentric coordinate on one corner. */
  weight(corner: number, point: number): number {
    this.buildWalls();
    return this.heightOver(corner + 1, point);
  }

  /** Whether a point on the plane is pulled above it: its own pull against the corners' pulls, by their weights. */
  isPulledAbove(point: number): boolean {
    this.buildWalls();
    for (const corner of this.pullOrder) {
      if (this.signs.precedes(point, this.corners[corner])) break;
      const weight = this.weight(corner, point);
      if (weight !== 0) return weight < 0;
    }
    return true;
  }

  /** Whether a pulled point that is no corner is above the pulled simplex. */
  isSeenFrom(point: number): boolean {
    const height = this.height(point);
    return height === 0 ? this.isPulledAbove(point) : height > 0;
  }

  private heightOver(plane: number, point: number): number {
    this.signs.stats.distanceTests++;
    return this.planes.height(plane, this.cloud.coordinates, point * this.cloud.dimension);
  }

  private buildWalls(): void {
    if (this.pullOrder.length > 0) return;
    const { corners, signs } = this;
    const { dimension } = this.cloud;
    const inner = this.innerPoint();
    for (let corner = 0; corner < dimension; corner++) {
      corners.copyWithin((corner + 1) * dimension, 0, dimension);
      corners[(corner + 1) * dimension + corner] = inner;
      this.planes.forget(corner + 1);
      this.pullOrder.push(corner);
    }
    insertionSort(this.pullOrder, (i, j) => signs.compare(corners[i], corners[j]));
  }
}
