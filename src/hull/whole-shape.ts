// The shape of a hull whose facets were kept whole. It has no simplices until they are asked for.
import { flatOrientation } from '../../predicates/orientation.js';
import type { Boundary, Polytope } from '../core/boundary.js';
import { listCount } from '../core/lists.js';
import { BasisPicker } from '../planes/basis.js';
import type { Cloud } from '../points/cloud.js';
import type { Flat } from '../points/flat.js';
import { pulledFacets, type Face } from '../polytope/face-lattice.js';
import { FaceWeights } from '../polytope/face-weights.js';
import { cutIntoSimplices, vertexBeneath } from '../polytope/triangulate.js';
import type { Vertices } from './shape.js';

/** A polytope without its vertices' indices, and the most simplices that it may be cut into. */
export interface WholeFacets extends Omit<Polytope, 'vertices'> {
  readonly maxFacets: number;
}

export class WholeShape implements Vertices {
  readonly rank: number;
  readonly ids: Uint32Array | Int32Array;
  readonly cloud: Cloud;
  readonly flat: Flat | null;
  readonly projection: Cloud;
  private pulled: Face[] | undefined;
  private faceWeights: FaceWeights | undefined;
  private spanning: Int32Array | undefined;
  private isOriented = false;

  constructor(
    { rank, ids, cloud, flat, projection }: Vertices,
    readonly whole: WholeFacets,
  ) {
    this.rank = rank;
    this.ids = ids;
    this.cloud = cloud;
    this.flat = flat;
    this.projection = projection;
  }

  get facetCount(): number {
    return listCount(this.whole.facetVertices);
  }

  /** Each facet as a union of pyramids. */
  get faces(): Face[] {
    return (this.pulled ??= pulledFacets(this.whole, this.cloud.count));
  }

  get weights(): FaceWeights {
    return (this.faceWeights ??= new FaceWeights(this.cloud));
  }

  /** Null only if thick facets do not fit together. */
  triangulate(): Boundary | null {
    return cutIntoSimplices(this.whole, this.faces, this.projection, this.whole);
  }

  /** For each facet of an exact hull, `rank` vertices that span it. They may face either way. */
  spanningCorners(): Int32Array {
    if (this.spanning) return this.spanning;
    const { rank, facetCount } = this;
    const { starts, items } = this.whole.facetVertices;
    const picker = new BasisPicker(this.projection);
    const corners = new Int32Array(facetCount * rank);
    for (let facet = 0; facet < facetCount; facet++) {
      picker.pickForFacet(items, starts[facet], starts[facet + 1], corners, facet * rank);
    }
    return (this.spanning = corners);
  }

  /** The same, facing outward. */
  orientedCorners(): Int32Array {
    const corners = this.spanningCorners();
    for (let facet = 0, at = 0; !this.isOriented && at < corners.length; facet++, at += this.rank) {
      if (!this.facesOutward(facet)) [corners[at], corners[at + 1]] = [corners[at + 1], corners[at]];
    }
    this.isOriented = true;
    return corners;
  }

  /** Whether a facet's spanning corners are oriented outward. */
  facesOutward(facet: number): boolean {
    const { rank, projection } = this;
    const beneath = projection.point(vertexBeneath(this.whole, facet));
    return flatOrientation([...beneath, ...projection.gather(this.spanningCorners(), facet * rank, rank)], rank) > 0;
  }
}
