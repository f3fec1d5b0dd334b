// Builds the exact hull of a cloud of full rank with whole facets.
import { flatOrientation } from '../../predicates/orientation.js';
import type { Polytope } from '../core/boundary.js';
import type { Job } from '../core/job.js';
import type { Cloud } from '../points/cloud.js';
import { CertifiedPlanes } from './certified-planes.js';
import type { DoubleDescription } from './double-description.js';
import type { FacetGraph } from './facet-graph.js';
import { growPolytope, type OrderMaker } from './growth.js';
import { polytopeOf, sweepOrder } from './points.js';
import { latticeRows, WholePlanes } from './whole-planes.js';

/** `simplex` spans the cloud. Null only if the random keys of two faces clash, which is all but impossible. */
export function exactPolytope(cloud: Cloud, simplex: readonly number[], job: Job): Polytope | null {
  const { dimension, count: pointCount } = cloud;
  const lattice = latticeRows(cloud);
  const order: OrderMaker = () => {
    const sorted = sweepOrder(cloud, dimension, 0);
    return sorted && flatOrientation(cloud.gather(sorted, 0, dimension + 1), dimension) !== 0 ? sorted : null;
  };
  const task = { pointCount, simplex, order };
  const certifiedPlanes = (graph: FacetGraph): CertifiedPlanes => {
    const planes = new CertifiedPlanes(cloud, graph);
    planes.table.onExactSign = () => job.stats.exactSigns++;
    return planes;
  };
  let hull: DoubleDescription | null = null;
  if (lattice) {
    const wholePlanes = (graph: FacetGraph): WholePlanes => new WholePlanes(lattice, dimension + 1, graph);
    hull = growPolytope({ ...task, makePlanes: wholePlanes }, job);
  }
  hull ??= growPolytope({ ...task, makePlanes: certifiedPlanes }, job);
  return hull && polytopeOf(hull.graph, cloud, dimension);
}
