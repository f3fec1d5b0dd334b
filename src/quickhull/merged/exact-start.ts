// Makes thick facets from an exact hull, by merging its simplices where they are not clearly convex. Each facet keeps
// the plane of one exact facet, which no point is above, so no error can feed on another: a merge only deepens a band.
import { Elimination } from '../../../predicates/elimination.js';
import { ROUNDOFF } from '../../../predicates/float.js';
import { range } from '../../core/arrays.js';
import type { Boundary } from '../../core/boundary.js';
import type { Job } from '../../core/job.js';
import { NORMAL_FLOOR, UnitNormals } from '../../planes/unit-normals.js';
import type { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { addMultiple, normalize } from '../../points/vectors.js';
import { farCorner, PLANE_ERROR } from './clearly-convex.js';
import { Merger, type ThickHull } from './merger.js';
import { outlineOf, type Outline } from './outline.js';
import { Repairs } from './repairs.js';
import { Sharpness } from './sharpness.js';
import { Survey } from './survey.js';
import { candidateOf, type Candidate } from './thick-facets.js';
import { ThickMesh } from './thick-mesh.js';
import { ThickPlanes } from './thick-planes.js';

/** A dropped vertex is first tried against each of its own facets that has at most this many vertices. */
const FEW_VERTICES = 32;

/** An exact hull with the rank of the span. */
export interface StartingHull {
  /** The cloud at any scale, or below full rank its points' rounded coordinates along the span's basis. */
  readonly points: Cloud;
  readonly boundary: Boundary;
}

export class ExactStart {
  private readonly cloud: Cloud;
  private readonly span: Span;
  private readonly precision: Precision;
  private readonly job: Job;
  private readonly exact: StartingHull;

  constructor(cloud: Cloud, span: Span, precision: Precision, job: Job, exact: StartingHull) {
    this.cloud = cloud;
    this.span = span;
    this.precision = precision;
    this.job = job;
    this.exact = exact;
  }

  /** Before the repairs, a facet takes the simplices within `reach` centrum radii of its plane. Null if they fail. */
  merge(reach: number): Candidate | null {
    const { cloud, span, precision } = this;
    const { stats, maxFacets } = this.job;
    const { boundary } = this.exact;
    const mesh = new ThickMesh(boundary, boundary.rank, cloud.count);
    const hull: ThickHull = { mesh, planes: new ThickPlanes(cloud), precision, stats, maxFacets };
    const merger = new Merger(hull, null);
    this.startFacets(merger);
    this.growFacets(hull, merger, reach * precision.radius);
    const outline = outlineOf(hull, merger, new Repairs(hull, merger, null, Infinity));
    if (!outline) return null;
    if (boundary.rank === cloud.dimension) {
      const outers = outersOf(hull, outline);
      return candidateOf(hull, span, outline, outers, outline.manifold && !dropsFarPoint(hull, outline));
    }
    // The projection was rounded, so its hull does not bound the points.
    const survey = new Survey(hull, outline);
    for (let point = 0; point < cloud.count; point++) survey.measure(point);
    return candidateOf(hull, span, outline, survey.outers, outline.manifold && !survey.foundFarPoint);
  }

  /** Makes each simplex a facet, with its accurate unit normal in the cloud's own space. */
  private startFacets(merger: Merger): void {
    const { dimension } = this.cloud;
    const { rank, corners } = this.exact.boundary;
    const fitter = new UnitNormals(this.exact.points);
    const normal = new Float64Array(dimension);
    const within = rank === dimension ? normal : new Float64Array(rank);
    merger.reserve(corners.length / rank);
    for (let simplex = 0; simplex * rank < corners.length; simplex++) {
      fitter.fit(corners, simplex * rank, within);
      if (rank < dimension) {
        normal.fill(0);
        for (let k = 0; k < rank; k++) addMultiple(normal, within[k], this.span.basis[k]);
        normalize(normal);
      }
      merger.startFacet(simplex, normal);
    }
  }

  /** From the largest simplex down, each that is still free takes the free ones around it that are within its reach. */
  private growFacets(hull: ThickHull, merger: Merger, reach: number): void {
    const { mesh, planes, precision, stats } = hull;
    const { rank, surface, sizes } = mesh;
    // A centrum is a d-th as deep as the far corner. Only the ridges where that may be too little need a test.
    const depth = Math.max(reach, rank * (precision.radius + PLANE_ERROR * precision.roundoff));
    const seeds = largestFirst(this.exact, shallowSimplices(hull, this.exact.boundary, depth));
    merger.untested = [...(rank === planes.cloud.dimension ? seeds : range(sizes.length))];
    const taken = new Uint8Array(sizes.length);
    for (const facet of seeds) {
      if (taken[facet]) continue;
      taken[facet] = 1;
      const members = [facet];
      for (const member of members) {
        for (let ridge = member * rank; ridge < (member + 1) * rank; ridge++) {
          const next = surface.neighbors[ridge];
          if (taken[next] || planes.cosine(facet, next) < 0) continue;
          if (planes.height(facet, farCorner(this.exact.boundary, ridge, member)) < -reach) continue;
          taken[next] = 1;
          members.push(next);
          sizes[next] = 0;
          merger.adopt(next, facet);
          stats.merges++;
        }
      }
    }
    for (const facet of seeds) {
      if (sizes[facet] <= 1) continue;
      merger.refresh(facet);
      merger.recheck(facet);
      for (const neighbor of mesh.neighborsOf(facet)) merger.recheck(neighbor);
    }
  }
}

/** The simplices that have a neighbour whose far corner is not more than `depth` under their plane. */
function shallowSimplices({ planes }: ThickHull, boundary: Boundary, depth: number): number[] {
  const { rank, corners } = boundary;
  const simplices: number[] = [];
  for (let simplex = 0; simplex * rank < corners.length; simplex++) {
    for (let ridge = simplex * rank; ridge < (simplex + 1) * rank; ridge++) {
      if (planes.height(simplex, farCorner(boundary, ridge, simplex)) < -depth) continue;
      simplices.push(simplex);
      break;
    }
  }
  return simplices;
}

function largestFirst({ points, boundary: { rank, corners } }: StartingHull, simplices: number[]): number[] {
  const elimination = new Elimination(rank - 1, rank);
  const sizes = new Float64Array(corners.length / rank);
  for (const simplex of simplices) {
    elimination.loadEdges(points.coordinates, corners, simplex * rank);
    if (elimination.factor(1)) sizes[simplex] = elimination.pivotProduct() || 0;
  }
  return simplices.sort((a, b) => sizes[b] - sizes[a] || a - b);
}

/** For each face, a height that no point exceeds, found without a test of any point. */
function outersOf({ planes: { cloud, rows, highs } }: ThickHull, { facets }: Outline): Float64Array {
  const outers = new Float64Array(facets.length);
  for (let face = 0; face < facets.length; face++) {
    outers[face] = Math.max(highs[facets[face]], tiltOf(rows, facets[face] * (cloud.dimension + 1), cloud));
  }
  return outers;
}

/**
 * A bound on n · (p − v), where v is a corner of an exact facet, n at `rows[at]` its rounded normal, and p any point.
 * `UnitNormals` gives n = cN + δ, where N is the true normal, c > 0 and |δₖ| ≤ 2.1u·|nₖ| + NORMAL_FLOOR. Since
 * N · (p − v) ≤ 0, the product is at most Σ |δₖ| · extentₖ; the larger factors here cover the rounding of that sum. The
 * plane's offset −n · v rounds no more than a measured height does, which the slack of every band allows for.
 */
export function tiltOf(rows: Float64Array, at: number, cloud: Cloud): number {
  let tilt = 0;
  for (let k = 0; k < cloud.dimension; k++) {
    tilt += (3 * ROUNDOFF * Math.abs(rows[at + k]) + 2 * NORMAL_FLOOR) * cloud.extent(k);
  }
  return tilt;
}

/** Every point is in the exact hull, so none is further from the thick one than the vertices that it drops. */
function dropsFarPoint(hull: ThickHull, outline: Outline): boolean {
  const { mesh, planes, precision } = hull;
  const { starts, items } = outline.vertices;
  const sharpness = new Sharpness(planes);
  const unproven = mesh.markPoints();
  for (const vertex of outline.boundary.vertices) unproven[vertex] = 0;
  outline.facets.forEach((facet, face) => {
    if (mesh.sizes[facet] === 1 || starts[face + 1] - starts[face] > FEW_VERTICES) return;
    for (const point of mesh.pointsOf(facet)) {
      if (!unproven[point]) continue;
      if (sharpness.isNear(point, items.subarray(starts[face], starts[face + 1]), precision.limit)) unproven[point] = 0;
    }
  });
  if (!unproven.includes(1)) return false;
  const survey = new Survey(hull, outline);
  for (let point = 0; point < unproven.length && !survey.foundFarPoint; point++) {
    if (unproven[point]) survey.measure(point);
  }
  return survey.foundFarPoint;
}
