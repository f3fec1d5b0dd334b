// Builds a merged hull with whole facets, for input that is a degenerate polytope but for round-off and tolerance.
// There a point is either on a facet or far from it, so the double description needs no repairs, and no simplices. The
// result is held to every promise of merged mode. Where it fails one, the merging kernel does the work instead.
import { renumber, type Boundary, type Polytope } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import { projectOn, type Span } from '../../points/span.js';
import { meanOf } from '../../points/vectors.js';
import type { DoubleDescription } from '../../polytope/double-description.js';
import { countSimplices, pulledFacets } from '../../polytope/face-lattice.js';
import { FittedPlanes } from '../../polytope/fitted-planes.js';
import { growPolytope, type Task } from '../../polytope/growth.js';
import { polytopeOf, sweepOrder } from '../../polytope/points.js';
import { cutIntoSimplices } from '../../polytope/triangulate.js';
import { thickEqualitiesOf, widthOf, type Bands, type ThickFacets } from './thick-facets.js';
import { surveyWhole } from './whole-survey.js';

export interface WholeCandidate {
  readonly boundary: Boundary | Polytope;
  readonly facets: ThickFacets;
  readonly equalities: Bands;
}

/** A triangulation that is made only to check it may have up to this many simplices. */
const MOST_CHECKED = 2 ** 20;

/** The cloud is of unit scale. Null if the input is not of that kind. */
export function wholeCandidate(cloud: Cloud, span: Span, precision: Precision, job: Job): WholeCandidate | null {
  const rank = span.basis.length;
  const frame = inFrame(cloud, span);
  let order: Int32Array | null | undefined;
  // Input that was computed in many steps has more noise than the radius. The second try spends one merge's width on
  // it.
  for (const radius of [precision.radius, rank * precision.radius]) {
    const task: Task<FittedPlanes> = {
      pointCount: cloud.count,
      simplex: span.simplex,
      order: () => (order ??= sweepOrder(cloud, rank, precision.radius)),
      makePlanes: (graph) => new FittedPlanes(frame, graph, radius),
    };
    const hull = growPolytope(task, job);
    const candidate = hull && checked(hull, cloud, span, precision, job);
    if (candidate) return candidate;
  }
  return null;
}

function checked(
  hull: DoubleDescription<FittedPlanes>,
  cloud: Cloud,
  span: Span,
  precision: Precision,
  job: Job,
): WholeCandidate | null {
  const rows = normalsOf(hull, span, cloud.dimension, precision);
  const polytope = polytopeOf(hull.graph, cloud, hull.rank);
  const facets = surveyWhole(cloud, polytope, rows, precision, job.stats);
  const equalities = thickEqualitiesOf(cloud, span, precision);
  if (!facets || !(Math.max(widthOf(facets), widthOf(equalities)) <= precision.limit)) return null;
  // Ties contradict each other only where the product of two small features, such as a short edge and a shallow angle,
  // is within the radius. Then one of them is below its square root, and the facets are tried for a closed surface.
  const extent = Math.max(...cloud.min.map((_, axis) => cloud.extent(axis)));
  const mayContradict = hull.ties > 0 && hull.horizon.leastHeight < Math.sqrt(hull.planes.radius * extent);
  const boundary = mayContradict ? closedUp(polytope, cloud, job) : polytope;
  if (!boundary) return null;
  job.stats.merges += hull.ties;
  return { boundary, facets, equalities };
}

function closedUp(polytope: Polytope, cloud: Cloud, job: Job): Boundary | Polytope | null {
  const faces = pulledFacets(polytope, polytope.vertices.length);
  if (countSimplices(faces) > Math.min(MOST_CHECKED, job.maxFacets)) return polytope;
  const vertices = new Cloud(cloud.coordinatesOf(polytope.vertices), cloud.dimension);
  const boundary = cutIntoSimplices(polytope, faces, vertices, job);
  return boundary && renumber(boundary, polytope.vertices);
}

/** The points as seen from the middle of the span's simplex. Below full rank, on the axes of its basis. */
function inFrame(cloud: Cloud, { simplex, basis }: Span): Cloud {
  const { coordinates, dimension } = cloud;
  const middle = meanOf(cloud, simplex);
  const steps = new Float64Array(coordinates.length);
  for (let at = 0; at < steps.length; at += dimension) {
    for (let k = 0; k < dimension; k++) steps[at + k] = coordinates[at + k] - middle[k];
  }
  const moved = new Cloud(steps, dimension);
  return basis.length === dimension ? moved : projectOn(moved, basis);
}

/** For each facet, its unit normal in the cloud's own space, and room for an offset. */
function normalsOf(
  hull: DoubleDescription<FittedPlanes>,
  { basis }: Span,
  dimension: number,
  precision: Precision,
): Float64Array {
  const { graph, planes } = hull;
  const rank = basis.length;
  const slots = graph.liveSlots();
  const rows = new Float64Array(slots.length * (dimension + 1));
  for (let facet = 0; facet < slots.length; facet++) {
    if (planes.spreadOf(slots[facet]) > precision.roundoff / 2) planes.refit(slots[facet]);
    const from = slots[facet] * planes.stride;
    const to = facet * (dimension + 1);
    for (let k = 0; k < dimension; k++) {
      if (rank === dimension) rows[to + k] = planes.rows[from + k] + 0;
      else for (let axis = 0; axis < rank; axis++) rows[to + k] += planes.rows[from + axis] * basis[axis][k];
    }
  }
  return rows;
}
