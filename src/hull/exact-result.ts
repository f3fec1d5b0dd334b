// The result of an exact hull, whose facets and equalities are made on first use.
import type { Boundary, Polytope } from '../core/boundary.js';
import type { Job } from '../core/job.js';
import type { Cloud } from '../points/cloud.js';
import { closedSurface } from '../polytope/triangulate.js';
import { exactFacets } from './facets.js';
import { Locator } from './locate.js';
import { equalitiesOf } from './planes.js';
import { baseRecord, HullResult } from './result.js';
import type { ExactHull, Facet, Plane } from './types.js';
import type { WholeShape } from './whole-shape.js';

export class ExactResult extends HullResult implements ExactHull {
  readonly mode = 'exact';

  #facets: readonly Facet[] | undefined;
  #equalities: readonly Plane[] | undefined;

  get facets(): readonly Facet[] {
    return (this.#facets ??= exactFacets(this.getShape()));
  }

  get equalities(): readonly Plane[] {
    return (this.#equalities ??= equalitiesOf(this.getShape()));
  }

  protected makeLocator(): Locator {
    return new Locator(this.getShape());
  }

  protected cut(shape: WholeShape): Boundary {
    return closedSurface(shape.triangulate());
  }
}

/** Takes over the boundary's arrays. */
export function exactResult(
  cloud: Cloud,
  boundary: Boundary | Polytope,
  job: Job,
  coordinates?: Float64Array,
): ExactResult {
  return new ExactResult(baseRecord(cloud, boundary, job, coordinates));
}
