// Makes a merged hull straight from a solid's true facets, if they are so clearly convex that there is nothing to merge.
import { range } from '../../core/arrays.js';
import { listCount, type Lists } from '../../core/lists.js';
import type { Cloud } from '../../points/cloud.js';
import { mergedRoundoff, precisionOf, type Precision } from '../../points/precision.js';
import { dotAt } from '../../points/vectors.js';
import type { MergedBuild } from '../../quickhull/merged/build.js';
import { tiltOf } from '../../quickhull/merged/exact-start.js';
import type { ThickFacets } from '../../quickhull/merged/thick-facets.js';
import { fanBoundary, orientPolygons } from './polygon-surface.js';

/** The facets of a solid of full rank, which is at least 3, before its corners were rounded. */
export interface TrueFacets {
  /** In space these are `Polygons`, which may run either way. Above that, the vertices ascend. */
  readonly vertices: Lists;
  readonly neighbors: Lists;
  /** Outward, and as accurate as those of `UnitNormals`. */
  readonly normals: Float64Array;
  /** For each corner, the other ends of its edges. Null in space, where the polygons show them. */
  readonly edges: Lists | null;
}

/** Null if the solid needs merging, or is of a size at which products could leave the range of doubles. */
export function clearSolid(cloud: Cloud, trueFacets: TrueFacets, tolerance: number): MergedBuild | null {
  const { dimension, count, coordinates } = cloud;
  const roundoff = mergedRoundoff(cloud);
  if (!(roundoff > 2 ** -150 && roundoff < 2 ** 50)) return null;
  const precision = precisionOf(dimension, roundoff, tolerance);
  // This is twice the thickness at which a merged hull counts as flat, and far more than any rounding below.
  const depth = 4 * dimension * precision.radius;
  const facets = thickFacets(cloud, trueFacets, precision);
  const { vertices, neighbors, normals, edges } = trueFacets;
  if (!hasClearCentrums(facets, dimension, depth)) return null;
  if (!(edges ? hasLongEdges(cloud, edges, depth) : hasClearTurns(facets, coordinates, depth))) return null;

  const none = new Float64Array(0);
  const thickness = { facets, equalities: { rows: none, inners: none, outers: none } };
  if (edges) {
    const polytope = { rank: dimension, vertices: range(count), facetVertices: vertices, facetNeighbors: neighbors };
    return { cloud, boundary: polytope, thickness };
  }
  orientPolygons(trueFacets, normals, coordinates);
  return { cloud, boundary: fanBoundary(trueFacets, count), thickness };
}

/**
 * Each plane passes through its first vertex. No true corner is above the true plane, so a band needs only the tilt of
 * the normal, the slack for the offset, and the rounding of two corners: 2.02·u·Σ|nₖ·xₖ|, which is at most E / d.
 */
function thickFacets(cloud: Cloud, { vertices, neighbors, normals }: TrueFacets, precision: Precision): ThickFacets {
  const { dimension, coordinates } = cloud;
  const { starts, items } = vertices;
  const count = listCount(vertices);
  const rows = new Float64Array(count * (dimension + 1));
  const inners = new Float64Array(count);
  const outers = new Float64Array(count);
  const centrums = new Float64Array(count * dimension);
  const margin = precision.slack + precision.roundoff / dimension;
  for (let facet = 0; facet < count; facet++) {
    const first = facet * dimension;
    const row = first + facet;
    const start = starts[facet];
    const end = starts[facet + 1];
    const origin = items[start] * dimension;
    for (let k = 0; k < dimension; k++) {
      let sum = 0;
      for (let at = start + 1; at < end; at++) sum += coordinates[items[at] * dimension + k] - coordinates[origin + k];
      centrums[first + k] = coordinates[origin + k] + sum / (end - start);
      rows[row + k] = normals[first + k];
    }
    rows[row + dimension] = 0 - dotAt(normals, first, coordinates, origin, dimension);
    const height = heightOver(rows, facet, centrums, facet, dimension);
    for (let k = first; k < first + dimension; k++) centrums[k] -= height * normals[k];
    outers[facet] = tiltOf(rows, row, cloud) + margin;
    inners[facet] = -outers[facet];
  }
  return { rows, inners, outers, centrums, vertices, neighbors };
}

function heightOver(rows: Float64Array, facet: number, points: Float64Array, point: number, dimension: number): number {
  const row = facet * (dimension + 1);
  return dotAt(rows, row, points, point * dimension, dimension) + rows[row + dimension];
}

function hasClearCentrums({ rows, centrums, neighbors }: ThickFacets, dimension: number, depth: number): boolean {
  const { starts, items } = neighbors;
  for (let facet = 0; facet + 1 < starts.length; facet++) {
    for (let at = starts[facet]; at < starts[facet + 1]; at++) {
      if (!(heightOver(rows, items[at], centrums, facet, dimension) < -depth)) return false;
    }
  }
  return true;
}

/**
 * Whether the vertices before and after each edge are deep under the plane beyond it. Every triangle on a polygon's
 * vertices is then over half that depth high, so rounding has neither turned one over nor run two corners together.
 */
function hasClearTurns({ rows, vertices, neighbors }: ThickFacets, coordinates: Float64Array, depth: number): boolean {
  const { starts, items } = vertices;
  for (let facet = 0; facet + 1 < starts.length; facet++) {
    const start = starts[facet];
    const end = starts[facet + 1];
    // The centrum of a triangle has shown this for its third vertex.
    if (end - start === 3) continue;
    for (let at = start; at < end; at++) {
      const before = items[at > start ? at - 1 : end - 1];
      const after = items[at + 2 < end ? at + 2 : at + 2 - end + start];
      if (!(heightOver(rows, neighbors.items[at], coordinates, before, 3) < -depth)) return false;
      if (!(heightOver(rows, neighbors.items[at], coordinates, after, 3) < -depth)) return false;
    }
  }
  return true;
}

function hasLongEdges({ coordinates, dimension, count }: Cloud, { starts, items }: Lists, depth: number): boolean {
  for (let corner = 0; corner < count; corner++) {
    for (let at = starts[corner]; at < starts[corner + 1]; at++) {
      let length = 0;
      for (let k = 0; k < dimension; k++) {
        length = Math.max(
          length,
          Math.abs(coordinates[items[at] * dimension + k] - coordinates[corner * dimension + k]),
        );
      }
      if (length <= depth) return false;
    }
  }
  return true;
}
