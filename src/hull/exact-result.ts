// The result of an exact hull, whose facets and equalities are made on first use.
import type { Boundary, Polytope } from '../core/boundary.js';
import type { Job } from '../core/job.js';
import type { Cloud } from '../points/cloud.js';
import { closedSurface } from '../polytope/triangulate.js';
import { facetsOf } from './facet-table.js';
import { exactFacetTable } from './facets.js';
import { Locator } from './locate.js';
import { equalitiesOf } from './planes.js';
import { baseRecord, HullResult } from './result.js';
import type { ExactHull, Facet, FacetTable, Plane } from './types.js';
import type { WholeShape } from './whole-shape.js';

export class ExactResult extends HullResult implements ExactHull {
  readonly mode = 'exact';

  #facetTable: FacetTable | undefined;
  #facets: readonly Facet[] | undefined;
  #equalities: readonly Plane[] | undefined;

  get facetTable(): FacetTable {
    return (this.#facetTable ??= exactFacetTable(this.getShape(), 'exact'));
  }

  get facets(): readonly Facet[] {
    return (this.#facets ??= facetsOf(this.facetTable, this.dimension));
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
