// Locates points by replaying Quickhull's partitions on the history of a hull of full rank. A point above a facet is
// either above a facet of the cone that replaced it, or in the hull from then on; and the same holds for "on or above"
// and "strictly inside". So a query costs what one more input point would, whatever the hull's shape.
import { newJob } from '../core/job.js';
import { repeatedSideTest, type SideTest } from '../planes/sides.js';
import type { Cloud } from '../points/cloud.js';
import { findFlat } from '../points/flat.js';
import { quickhullGeneral } from '../quickhull/exact/general-kernel.js';
import { quickhull3d } from '../quickhull/exact/quickhull-3d.js';
import { History, STILL_ON_HULL } from '../quickhull/history.js';

export class Descent {
  readonly history: History;
  /** The last cone that the latest descent looked at. */
  cone = 0;
  /** Whether the latest descent met a plane that the point is on. */
  touched = false;
  private readonly side: SideTest;

  /** It ends in `LIMIT` if the history would have a hull of more than `maxFacets` simplices. */
  constructor(vertices: Cloud, maxFacets = Infinity) {
    const history = new History(vertices.dimension);
    this.history = history;
    const scaled = vertices.inFilterRange();
    const quickhull = vertices.dimension === 3 ? quickhull3d : quickhullGeneral;
    quickhull(scaled, findFlat(scaled).simplex, newJob(maxFacets), history);
    this.side = repeatedSideTest(vertices, history.corners.subarray(0, history.facetCount * vertices.dimension));
  }

  /** Whether a point in the vertices' box is above a facet of the hull, or with `orOn` on or above one. */
  escapes(point: Float64Array, at: number, orOn: boolean): boolean {
    const { coneStarts, replacedBy } = this.history;
    this.touched = false;
    for (let cone = 0; cone !== STILL_ON_HULL;) {
      this.cone = cone;
      const end = coneStarts[cone + 1];
      let facet = coneStarts[cone];
      for (; facet < end; facet++) {
        const side = this.side(facet, point, at);
        if (side < 0) continue;
        if (side > 0) break;
        this.touched = true;
        if (orOn) break;
      }
      if (facet === end) return false;
      cone = replacedBy[facet];
    }
    return true;
  }
}
