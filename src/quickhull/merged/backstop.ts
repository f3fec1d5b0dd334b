// The fallback for when floating point fails: builds the exact hull, and merges that in several ways. Each facet keeps
// the plane of one exact facet, which no point is above, so no error can feed on another: a merge only deepens a band.
import { Elimination } from '../../../predicates/elimination.js';
import { range } from '../../core/arrays.js';
import type { Boundary } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import { UnitNormals } from '../../planes/unit-normals.js';
import { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { addMultiple, dotAt, normalize } from '../../points/vectors.js';
import { exactBoundary, FASTEST } from '../exact/build.js';
import { Merger, type ThickHull } from './merger.js';
import { outlineOf } from './outline.js';
import { Repairs } from './repairs.js';
import { Survey } from './survey.js';
import { candidateOf, type Candidate } from './thick-facets.js';
import { ThickMesh } from './thick-mesh.js';
import { ThickPlanes } from './thick-planes.js';

/** How deep under its plane a facet reaches for simplices before the repairs, in centrum radii, for each attempt. */
const REACHES = [2, 0, 4, 1, 8, 3, 6, 12];

export function* backstopHulls(cloud: Cloud, span: Span, precision: Precision, job: Job): Generator<Candidate> {
  const rank = span.basis.length;
  const projection = rank < cloud.dimension ? projectOn(cloud, span) : cloud;
  const exact = exactBoundary(projection, job, FASTEST);
  job.stats.backstop = true;
  if (exact.rank < rank) return;
  const normals = normalsOf(projection, exact, span, cloud.dimension);
  const order = largestFirst(projection, exact);
  for (const reach of REACHES) {
    const mesh = new ThickMesh(exact, rank, cloud.count);
    const hull: ThickHull = { mesh, planes: new ThickPlanes(cloud), precision, stats: job.stats };
    const merger = new Merger(hull, null);
    growFacets(hull, merger, order, normals, reach * precision.radius);
    const outline = outlineOf(hull, merger, new Repairs(hull, merger, null, Infinity));
    if (!outline) continue;
    const survey = new Survey(hull, outline);
    for (const point of projection === cloud ? exact.vertices : range(cloud.count)) survey.measure(point);
    yield candidateOf(hull, span, outline, survey.outers, outline.manifold && !survey.foundFarPoint);
  }
}

/** Each simplex that is still free starts a facet, which takes the free ones around it that are within its reach. */
function growFacets(hull: ThickHull, merger: Merger, order: Int32Array, normals: Float64Array, reach: number): void {
  const { mesh, planes, stats } = hull;
  const { rank, surface } = mesh;
  const { dimension } = planes.cloud;
  const taken = new Uint8Array(order.length);
  merger.reserve(order.length);
  for (const facet of order) {
    if (taken[facet]) continue;
    taken[facet] = 1;
    merger.startFacet(facet, normals.subarray(facet * dimension, (facet + 1) * dimension));
    const members = [facet];
    for (const member of members) {
      for (let ridge = member * rank; ridge < (member + 1) * rank; ridge++) {
        const next = surface.neighbors[ridge];
        if (taken[next] || dotAt(normals, next * dimension, normals, facet * dimension, dimension) < 0) continue;
        const corners = surface.corners.subarray(next * rank, (next + 1) * rank);
        if (corners.some((corner) => planes.height(facet, corner) < -reach)) continue;
        taken[next] = 1;
        members.push(next);
        merger.adopt(next, facet);
        stats.merges++;
      }
    }
  }
  for (const facet of mesh.facets()) {
    merger.refresh(facet);
    merger.toRecheck.push(facet);
  }
}

/** The points' coordinates within a span's flat. */
function projectOn({ coordinates, dimension, count }: Cloud, { basis }: Span): Cloud {
  const projection = new Float64Array(count * basis.length);
  basis.forEach((axis, k) => {
    for (let i = 0; i < count; i++)
      projection[i * basis.length + k] = dotAt(axis, 0, coordinates, i * dimension, dimension);
  });
  return new Cloud(projection, basis.length);
}

/** Each simplex's accurate unit normal, taken from the projection back to the cloud's own space. */
function normalsOf(projection: Cloud, { rank, corners }: Boundary, { basis }: Span, dimension: number): Float64Array {
  const fitter = new UnitNormals(projection);
  const normals = new Float64Array((corners.length / rank) * dimension);
  const within = new Float64Array(rank);
  for (let simplex = 0; simplex * rank < corners.length; simplex++) {
    const normal = normals.subarray(simplex * dimension, (simplex + 1) * dimension);
    fitter.fit(corners, simplex * rank, rank === dimension ? normal : within);
    if (rank === dimension) continue;
    basis.forEach((axis, k) => addMultiple(normal, within[k], axis));
    normalize(normal);
  }
  return normals;
}

function largestFirst({ coordinates }: Cloud, { rank, corners }: Boundary): Int32Array {
  const elimination = new Elimination(rank - 1, rank);
  const order = range(corners.length / rank);
  const sizes = Float64Array.from(order, (simplex) => {
    elimination.loadEdges(coordinates, corners, simplex * rank);
    if (!elimination.factor(1)) return 0;
    return elimination.pivotProduct() || 0;
  });
  return order.sort((a, b) => sizes[b] - sizes[a] || a - b);
}
