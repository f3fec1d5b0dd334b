// Locates points by testing them against every whole facet, where a descent would need a huge triangulation.
import { isLimitError } from '../../predicates/error.js';
import type { Sign } from '../../predicates/float.js';
import { PlaneTable } from '../planes/plane-table.js';
import { Descent } from './descent.js';
import type { WholeShape } from './whole-shape.js';

/** With fewer facets a scan is as quick as a descent. */
const MANY_FACETS = 500;
/** Making a descent takes about as long as this many scans, if it has a few simplices for each facet. */
const SCANS_BEFORE_DESCENT = 300;
const SIMPLICES_TO_A_FACET = 8;

export class FacetScan {
  private readonly planes: PlaneTable;
  private scans = 0;

  constructor(private readonly shape: WholeShape) {
    this.planes = new PlaneTable(shape.projection, { corners: shape.orientedCorners() });
    this.planes.reserve(shape.facetCount);
  }

  /** The point must be in the box of the shape's projection. */
  sideOf(point: Float64Array): Sign {
    const { planes } = this;
    const { facetCount } = this.shape;
    let side: Sign = -1;
    this.scans++;
    planes.aim(point, 0);
    for (let facet = 0; facet < facetCount; facet++) {
      const height = planes.aimedHeight(facet, point, 0);
      if (height > 0) return 1;
      if (height === 0) side = 0;
    }
    return side;
  }

  /** Makes a descent once the scans have cost as much as that does, unless the facets are far from being simplices. */
  quickerDescent(): Descent | undefined {
    const { projection, facetCount } = this.shape;
    if (this.scans !== SCANS_BEFORE_DESCENT || facetCount < MANY_FACETS) return undefined;
    try {
      return new Descent(projection, SIMPLICES_TO_A_FACET * facetCount);
    } catch (error) {
      if (isLimitError(error)) return undefined;
      throw error;
    }
  }
}
