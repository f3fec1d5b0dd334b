// Locates points in a finished triangulation of any rank.
import type { IntegerPlane } from '../../../predicates/integer-plane.js';
import type { Cloud } from '../../points/cloud.js';
import { flatPlanes, type Flat } from '../../points/flat.js';
import type { Complex } from '../kernels/complex.js';
import { boundaryCone } from './boundary-cone.js';
import { UNFINISHED, Walker } from './walker.js';

/**
 * The triangulation must not be empty. No answer depends on the queries before it.
 *
 * A walk to a point outside can pass through any number of slivers along the boundary, by another way from each start.
 * Once such walks have cost about as much as the cone over the boundary does, that cone is asked about the long ones.
 */
export class SimplexLocator {
  private readonly cloud: Cloud;
  private readonly axes: readonly number[];
  private readonly planes: IntegerPlane[];
  private readonly shadow: Cloud;
  private readonly complex: Complex;
  private readonly walker: Walker | null;
  private cone: Walker | undefined;
  /** The steps of the long walks that ended outside. */
  private stepsOutside = 0;

  constructor(cloud: Cloud, flat: Flat, complex: Complex) {
    this.cloud = cloud;
    this.axes = flat.axes;
    this.planes = flatPlanes(cloud, flat);
    this.shadow = flat.rank > 0 ? cloud.project(flat.axes) : cloud;
    this.complex = complex;
    this.walker = flat.rank > 0 ? new Walker(this.shadow, complex) : null;
  }

  /** The point is overwritten. */
  locate(point: Float64Array): number {
    const { axes, walker, cone } = this;
    if (!this.cloud.boxHolds(point, 0) || this.planes.some((plane) => plane.height(point, 0) !== 0)) return -1;
    if (!walker) return 0;
    for (let k = 0; k < axes.length; k++) point[k] = point[axes[k]];
    if (cone) {
      const early = walker.locate(point, walker.longWalk);
      if (early !== UNFINISHED) return early;
      return cone.locate(point) < 0 ? -1 : walker.locate(point);
    }
    const found = walker.locate(point);
    if (found < 0 && walker.steps > 2 * walker.longWalk) this.stepsOutside += walker.steps;
    if (this.stepsOutside > this.cloud.count)
      this.cone = new Walker(this.shadow, boundaryCone(walker.lift, this.complex));
    return found;
  }
}
