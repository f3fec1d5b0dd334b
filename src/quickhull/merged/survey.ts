// Measures how far the points stick out above each facet of a finished thick hull. In such a hull each facet has a
// plane and a band, which is the range of heights of its corners above that plane.
//
// Merged mode promises, for each facet, an outer offset that no input point exceeds. But while the hull grows, a point
// is tested against only a few facets, and merges move planes afterwards. So the survey tests each point again, against
// every facet that it could be above, and keeps each facet's greatest height. It also finds two faults. A point that is
// higher above a facet than the caller's ceiling for it was missed, and the caller gives it back to Quickhull. A point
// beyond a sharp edge can be near every plane and yet far from the hull, and then thicken.ts tries another hull, which
// exact-start.ts makes by merging the exact hull's facets.
//
// Testing every point against every plane would be quadratic. A point on a facet that has many points asks that facet's
// `FacetPlaneGrid` for the planes near it. Any other point asks a `PlaneTree` of all the planes, unless those are few.
//
// A facet is known in the mesh by the number of its first simplex. A face is the same facet's position in the outline.
import { pickPoints, range } from '../../core/arrays.js';
import { listAt } from '../../core/lists.js';
import { Cloud } from '../../points/cloud.js';
import { FacetPlaneGrid, type LevelledPlanes } from './facet-plane-grid.js';
import type { ThickHull } from './merger.js';
import type { Outline } from './outline.js';
import { PlaneList } from './plane-list.js';
import { PlaneTree } from './plane-tree.js';
import { Sharpness } from './sharpness.js';
import { NONE } from './thick-mesh.js';

/** Building the tree costs about as much as this many searches of every face. */
const SEARCHES_BEFORE_TREE = 100;
/**
 * A search of the tree costs about as much as testing this many faces, and a point costs the second number in any case.
 */
const FEW_FACES = 128;
const TESTS_TO_A_POINT = 16;

export class Survey {
  /** For each face, the greatest measured height of its own points and of those surveyed so far. */
  readonly outers: Float64Array;
  /** Whether a point was found that is near the planes but far from the hull. */
  foundFarPoint = false;

  private readonly hull: ThickHull;
  private readonly outline: Outline;
  private readonly levelled: LevelledPlanes;
  private readonly allFaces: Int32Array;
  private tree: PlaneTree | undefined;
  private searches = 0;
  private readonly sharpness: Sharpness;
  private readonly isVertex: Uint8Array;
  /**
   * For each point, a guess at the facet that it is on, or NONE. A wrong guess costs only time, since `search` then
   * takes over. The constructor overwrites the entries of the vertices of each facet that gets a grid.
   */
  private readonly coplanarFacets: Int32Array;
  /** For each facet, its grid, if many points are on it. */
  private readonly grids: (FacetPlaneGrid | undefined)[];
  private pointsInGrids = 0;
  /** The faces near the point in hand, and its heights above them. */
  private readonly near: Int32Array;
  private readonly heights: Float64Array;
  private nearCount = 0;
  private readonly addNear = (face: number): boolean => {
    this.near[this.nearCount++] = face;
    return false;
  };

  constructor(hull: ThickHull, outline: Outline, coplanarFacets: Int32Array | null = null) {
    const { planes, precision } = hull;
    const { dimension, count } = planes.cloud;
    const facets = new Int32Array(outline.facets);
    this.hull = hull;
    this.outline = outline;
    this.outers = pickPoints(planes.highs, 1, facets);
    this.near = new Int32Array(facets.length);
    this.heights = new Float64Array(facets.length);
    this.isVertex = new Uint8Array(count);
    for (const vertex of outline.boundary.vertices) this.isVertex[vertex] = 1;
    // Searching this far below a facet also finds the other side of a sharp rim.
    const thickest = outline.facets.reduce((most, facet) => Math.max(most, planes.thickness(facet)), 0);
    const depth = thickest + precision.outside;
    // A point is near a face if its height is at least this level.
    const levels = pickPoints(planes.lows, 1, facets);
    for (let face = 0; face < levels.length; face++) levels[face] -= depth;
    const rows = pickPoints(planes.rows, dimension + 1, facets);
    this.sharpness = new Sharpness({ rows, cloud: planes.cloud });
    const list = new PlaneList();
    this.allFaces = range(facets.length);
    list.load(rows, this.allFaces, dimension);
    this.levelled = { rows, list, levels, band: 2 * depth, roundoff: precision.roundoff };
    this.coplanarFacets = coplanarFacets ?? new Int32Array(count).fill(NONE);
    this.grids = new Array(hull.mesh.sizes.length).fill(undefined);
    if (coplanarFacets) this.makeGrids();
  }

  private makeGrids(): void {
    const { coplanarFacets, grids, outline } = this;
    const { cloud } = this.hull.planes;
    const pointCounts = new Int32Array(grids.length);
    for (let point = 0; point < coplanarFacets.length; point++) {
      if (coplanarFacets[point] !== NONE) pointCounts[coplanarFacets[point]]++;
    }
    outline.facets.forEach((facet, face) => {
      // A grid costs time for each plane and saves time for each point, so it pays only with enough points.
      if (pointCounts[facet] < 32 + outline.facets.length / 8) return;
      const vertices = listAt(outline.vertices, face);
      const box = new Cloud(cloud.coordinatesOf(vertices), cloud.dimension);
      grids[facet] = new FacetPlaneGrid(this.levelled, face, box, pointCounts[facet]);
      this.pointsInGrids += pointCounts[facet];
      for (const vertex of vertices) coplanarFacets[vertex] = facet;
    });
  }

  /** About what it costs to measure every point, in distance tests. */
  expectedTests(): number {
    const { count } = this.hull.planes.cloud;
    return TESTS_TO_A_POINT * count + Math.min(FEW_FACES, this.allFaces.length) * (count - this.pointsInGrids);
  }

  /** The mesh's corners are marked. They go first, because the caller makes the ceilings from their heights. */
  measureMarked(marks: Uint8Array): void {
    for (let point = 0; point < marks.length; point++) if (marks[point]) this.measure(point);
  }

  /** Returns the missed points: those that are higher above some face than its entry in `ceilings` allows. */
  measureUnmarked(marks: Uint8Array, ceilings: Float64Array | null): { point: number; facet: number }[] {
    const missed = [];
    for (let point = 0; point < marks.length; point++) {
      const face = marks[point] ? -1 : this.measure(point, ceilings);
      if (face >= 0) missed.push({ point, facet: this.outline.facets[face] });
    }
    return missed;
  }

  /** Raises `outers` to hold a point. If it is above one of the `ceilings`, that face is returned instead; else −1. */
  measure(point: number, ceilings: Float64Array | null = null): number {
    const { outers } = this;
    const { planes, stats } = this.hull;
    const { facets } = this.outline;
    const { coordinates, dimension } = planes.cloud;
    const home = this.coplanarFacets[point];
    const grid = home === NONE ? undefined : this.grids[home];
    let count = grid?.collect(coordinates, point * dimension, this.near, this.heights) ?? -1;
    if (count < 0) count = this.search(point);
    stats.distanceTests += count;
    let inBand = false;
    for (let i = 0; i < count; i++) {
      const face = this.near[i];
      const height = this.heights[i];
      if (ceilings && height > ceilings[face]) return face;
      if (height > outers[face]) outers[face] = height;
      inBand ||= height >= planes.lows[facets[face]];
    }
    // Only a point that is near two faces, and reaches the band of one, can lie beyond a sharp edge.
    if (count > 1 && inBand && !this.isVertex[point]) this.foundFarPoint ||= this.isFarFromHull(point, count);
    return -1;
  }

  /** Fills `near` and `heights` without a grid, and returns how many faces are near. */
  private search(point: number): number {
    const { planes } = this.hull;
    const { coordinates, dimension } = planes.cloud;
    const { facets } = this.outline;
    const { allFaces, near, heights } = this;
    const { rows, list, levels } = this.levelled;
    const at = point * dimension;
    this.searches++;
    if (allFaces.length <= FEW_FACES || this.searches <= SEARCHES_BEFORE_TREE) {
      return list.collect(coordinates, at, allFaces, 0, allFaces.length, levels, near, heights);
    }
    if (!this.tree) {
      const centrums = pickPoints(planes.centrums, dimension, new Int32Array(facets));
      this.tree = new PlaneTree(rows, levels, new Cloud(centrums, dimension));
    }
    this.nearCount = 0;
    this.tree.some(coordinates, at, this.addNear);
    for (let i = 0; i < this.nearCount; i++) heights[i] = planes.height(facets[near[i]], point);
    return this.nearCount;
  }

  /** The vertices of a few small faces usually show that a point is near, so those are tried first. */
  private isFarFromHull(point: number, count: number): boolean {
    const { sharpness } = this;
    const { vertices, boundary } = this.outline;
    const { limit } = this.hull.precision;
    if (sharpness.isBlunt(this.near, count)) return false;
    const outlines = Array.from(this.near.subarray(0, count), (face) => listAt(vertices, face));
    outlines.sort((a, b) => a.length - b.length);
    return ![...outlines.slice(0, 4), boundary.vertices].some((corners) => sharpness.isNear(point, corners, limit));
  }
}
