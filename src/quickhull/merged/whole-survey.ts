// Measures the bands of whole thick facets, and checks what merged mode promises of them.
import type { Polytope } from '../../core/boundary.js';
import type { Stats } from '../../core/job.js';
import { listAt, listCount, listSize, lookedUp, type Lists } from '../../core/lists.js';
import { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import { middleOf } from '../../points/span.js';
import { dotAt, writeMean } from '../../points/vectors.js';
import { PlaneTree } from './plane-tree.js';
import { Sharpness } from './sharpness.js';
import type { ThickFacets } from './thick-facets.js';

/** Below this many points, testing each against every plane is quicker than building a tree of the planes. */
const POINTS_BEFORE_TREE = 400;

/**
 * `rows` has the unit normals, and is given the offsets. Null if a promise is broken; the width is left to the caller.
 */
export function surveyWhole(
  cloud: Cloud,
  polytope: Polytope,
  rows: Float64Array,
  precision: Precision,
  stats: Stats,
): ThickFacets | null {
  const { rank, facetVertices, facetNeighbors: neighbors } = polytope;
  const { dimension } = cloud;
  const count = listCount(facetVertices);
  const vertices = lookedUp(facetVertices, polytope.vertices);
  const facets: ThickFacets = {
    rows,
    inners: new Float64Array(count),
    outers: new Float64Array(count),
    centrums: new Float64Array(count * dimension),
    vertices,
    neighbors: { starts: neighbors.starts, items: neighbors.items.slice() },
  };
  for (let facet = 0; facet < count; facet++) place(cloud, facets, facet);
  // `verify` and `compareModes` need a point under every inner plane to count the surface's winding.
  const middle = middleOf(cloud, polytope.vertices);
  for (let facet = 0; facet < count; facet++) {
    if (Math.min(listSize(vertices, facet), listSize(neighbors, facet)) < rank) return null;
    if (!(heightAt(rows, facet, middle, 0, dimension) < facets.inners[facet] - precision.clear)) return null;
    if (!isClearlyConvex(facets, neighbors, facet, dimension, precision.clear)) return null;
  }
  if (!measureOuters(cloud, polytope, facets, precision, stats)) return null;
  for (let facet = 0; facet < count; facet++) {
    facets.inners[facet] -= precision.slack;
    facets.outers[facet] += precision.slack;
  }
  return facets;
}

function heightAt(rows: Float64Array, facet: number, point: Float64Array, at: number, dimension: number): number {
  const row = facet * (dimension + 1);
  return dotAt(rows, row, point, at, dimension) + rows[row + dimension];
}

/** Puts a facet's centrum at the mean of its vertices and its plane through that, and measures those vertices. */
function place(cloud: Cloud, facets: ThickFacets, facet: number): void {
  const { coordinates, dimension } = cloud;
  const { rows, centrums, inners, outers } = facets;
  const { starts, items } = facets.vertices;
  const start = starts[facet];
  const end = starts[facet + 1];
  writeMean(cloud, items, start, end, centrums, facet * dimension);
  const row = facet * (dimension + 1);
  rows[row + dimension] = 0 - dotAt(rows, row, centrums, facet * dimension, dimension);
  let low = 0;
  let high = 0;
  for (let at = start; at < end; at++) {
    const height = heightAt(rows, facet, coordinates, items[at] * dimension, dimension);
    if (height < low) low = height;
    if (height > high) high = height;
  }
  inners[facet] = low;
  outers[facet] = high;
}

function isClearlyConvex(
  facets: ThickFacets,
  { starts, items }: Lists,
  facet: number,
  dimension: number,
  clear: number,
): boolean {
  for (let at = starts[facet]; at < starts[facet + 1]; at++) {
    if (!(heightAt(facets.rows, items[at], facets.centrums, facet * dimension, dimension) < -clear)) return false;
  }
  return true;
}

/**
 * Holds every point against every plane that it may be above. False if one is near the planes but far from the hull.
 */
function measureOuters(
  cloud: Cloud,
  polytope: Polytope,
  facets: ThickFacets,
  precision: Precision,
  stats: Stats,
): boolean {
  const { coordinates, dimension, count } = cloud;
  const { rows, inners, outers, centrums } = facets;
  // Looking this far below a facet also finds the other side of a sharp rim.
  const level = inners.reduce((least, inner) => Math.min(least, inner), 0) - 2 * precision.outside;
  const levels = inners.map(() => level);
  const tree = count < POINTS_BEFORE_TREE ? null : new PlaneTree(rows, levels, new Cloud(centrums, dimension));
  const isVertex = new Uint8Array(count);
  for (const vertex of polytope.vertices) isVertex[vertex] = 1;
  const sharpness = new Sharpness({ rows, cloud });
  const near: number[] = [];
  const addNear = (facet: number): boolean => {
    near.push(facet);
    return false;
  };
  for (let point = 0; point < count; point++) {
    near.length = 0;
    if (tree) tree.some(coordinates, point * dimension, addNear);
    else collectAbove(rows, dimension, cloud.point(point), level, near);
    stats.distanceTests += tree ? near.length : outers.length;
    let highest = -Infinity;
    for (const facet of near) {
      const height = heightAt(rows, facet, coordinates, point * dimension, dimension);
      if (height > outers[facet]) outers[facet] = height;
      highest = Math.max(highest, height - inners[facet]);
    }
    if (highest > precision.limit) return false;
    if (isVertex[point] || highest < 0 || near.length < 2 || sharpness.isBlunt(near)) continue;
    const nearest = listAt(facets.vertices, near[0]);
    const isNear = (corners: Int32Array): boolean => sharpness.isNear(point, corners, precision.limit);
    if (!isNear(nearest) && !isNear(polytope.vertices)) return false;
  }
  return true;
}

/** It goes two planes at a time, so that the processor can overlap their sums. */
function collectAbove(
  rows: Float64Array,
  dimension: number,
  point: Float64Array,
  level: number,
  found: number[],
): void {
  const stride = dimension + 1;
  const last = rows.length / stride - 1;
  for (let facet = 0; facet <= last; facet += 2) {
    const row = facet * stride;
    const next = facet < last ? row + stride : row;
    let height = rows[row + dimension];
    let nextHeight = rows[next + dimension];
    for (let k = 0; k < dimension; k++) {
      height += rows[row + k] * point[k];
      nextHeight += rows[next + k] * point[k];
    }
    if (height >= level) found.push(facet);
    if (nextHeight >= level && facet < last) found.push(facet + 1);
  }
}
