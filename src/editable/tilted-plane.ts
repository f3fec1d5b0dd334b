// Follows the bounding box of vertices on a tilted plane in space. `delaunay` sees such a plane along the narrowest axis
// that it can, and breaks ties by the order of the other two, so its simplices can change with the shape of that box.
import type { Cloud } from '../points/cloud.js';
import type { LiftedSites } from './lifted-sites.js';
import type { Star } from './star.js';

export class TiltedPlane {
  private readonly sites: LiftedSites;
  private readonly min: number[];
  private readonly max: number[];

  constructor({ min, max }: Cloud, sites: LiftedSites) {
    this.sites = sites;
    this.min = [...min];
    this.max = [...max];
  }

  /** Whether `findFlat` would now drop one of the axes that the projection has. */
  get needsOtherAxes(): boolean {
    const { min, max } = this;
    const { axes, planes } = this.sites;
    const dropped = 3 - axes[0] - axes[1];
    const extent = (axis: number): number => max[axis] - min[axis];
    const isNarrower = (axis: number): boolean =>
      extent(axis) < extent(dropped) || (extent(axis) === extent(dropped) && axis > dropped);
    return axes.some((axis) => planes[0].direction[axis] !== 0 && isNarrower(axis));
  }

  include(vertex: number): void {
    const { min, max } = this;
    for (let k = 0; k < 3; k++) {
      min[k] = Math.min(min[k], this.sites.coordinates[3 * vertex + k]);
      max[k] = Math.max(max[k], this.sites.coordinates[3 * vertex + k]);
    }
  }

  /** Where the centre was extreme, one of its neighbours now is. */
  exclude({ centre, link, linkCount }: Star): void {
    const { min, max } = this;
    for (let k = 0; k < 3; k++) {
      const value = this.sites.coordinates[3 * centre + k];
      if (value === min[k]) min[k] = Infinity;
      if (value === max[k]) max[k] = -Infinity;
    }
    for (let i = 0; i < linkCount; i++) this.include(link[i]);
  }
}
