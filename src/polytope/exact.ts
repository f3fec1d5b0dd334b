// Builds the exact hull of a cloud of full rank with whole facets.
import { flatOrientation } from '../../predicates/orientation.js';
import type { Polytope } from '../core/boundary.js';
import type { Job } from '../core/job.js';
import type { Cloud } from '../points/cloud.js';
import { CertifiedPlanes } from './certified-planes.js';
import type { FacetGraph } from './facet-graph.js';
import { growPolytope, type Order } from './growth.js';
import { polytopeOf, sweepOrder } from './points.js';
import { latticeRows, WholePlanes } from './whole-planes.js';

/** `simplex` spans the cloud. Null only if the random keys of two faces clash, which is all but impossible. */
export function exactPolytope(cloud: Cloud, simplex: readonly number[], job: Job): Polytope | null {
  const { dimension, count: pointCount } = cloud;
  const lattice = latticeRows(cloud);
  const order: Order = () => {
    const sorted = sweepOrder(cloud, dimension, 0);
    return sorted && flatOrientation(cloud.gather(sorted, 0, dimension + 1), dimension) !== 0 ? sorted : null;
  };
  const task = { pointCount, simplex, order };
  const certifiedPlanes = (graph: FacetGraph): CertifiedPlanes => {
    const planes = new CertifiedPlanes(cloud, graph);
    planes.table.onExactSign = () => job.stats.exactSigns++;
    return planes;
  };
  const hull =
    (lattice &&
      growPolytope({ ...task, makePlanes: (graph) => new WholePlanes(lattice, dimension + 1, graph) }, job)) ??
    growPolytope({ ...task, makePlanes: certifiedPlanes }, job);
  return hull && polytopeOf(hull.graph, cloud, dimension);
}
