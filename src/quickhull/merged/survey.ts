import { range } from '../../core/arrays.js';
import { countKeys, listAt } from '../../core/lists.js';
import { Cloud } from '../../points/cloud.js';
import { FacetPlaneGrid, type LevelledPlanes } from './facet-plane-grid.js';
import type { ThickHull } from './merger.js';
import type { Outline } from './outline.js';
import { PlaneList } from './plane-list.js';
import { PlaneTree } from './plane-tree.js';
import { Sharpness } from './sharpness.js';

/** Building the tree costs about as much as this many searches of every face. */
const SEARCHES_BEFORE_TREE = 100;
const FEW_FACES = 24;

/** Holds points against every facet that they could be above, whichever facets they met while the hull grew. */
export class Survey {
  /** For each face, the greatest measured height of its own points and of those surveyed so far. */
  readonly outers: Float64Array;
  /** Whether a point was found that is near the planes but far from the hull. */
  foundStray = false;

  private readonly hull: ThickHull;
  private readonly outline: Outline;
  private readonly levelled: LevelledPlanes;
  private readonly allFaces: Int32Array;
  private tree: PlaneTree | undefined;
  private searches = 0;
  private readonly sharpness: Sharpness;
  private readonly isVertex: Uint8Array;
  /** For each point, a guess at the facet that it is on. */
  private readonly homes: Int32Array;
  /** For the facets that many points are on. */
  private readonly clearings: (FacetPlaneGrid | undefined)[];
  /** The faces near the point in hand, and its heights above them. */
  private readonly near: Int32Array;
  private readonly heights: Float64Array;
  private nearCount = 0;
  private readonly addNear = (face: number): boolean => {
    this.near[this.nearCount++] = face;
    return false;
  };

  constructor(hull: ThickHull, outline: Outline, homes: Int32Array = new Int32Array(hull.planes.cloud.count)) {
    const { mesh, planes, precision } = hull;
    const { facets } = outline;
    const { dimension, count } = planes.cloud;
    this.hull = hull;
    this.outline = outline;
    this.sharpness = new Sharpness(planes);
    this.outers = Float64Array.from(facets, (facet) => planes.highs[facet]);
    this.near = new Int32Array(facets.length);
    this.heights = new Float64Array(facets.length);
    this.isVertex = new Uint8Array(count);
    for (const vertex of outline.boundary.vertices) this.isVertex[vertex] = 1;
    // Searching this far below a facet also finds the other side of a sharp rim.
    const depth = facets.reduce((most, facet) => Math.max(most, planes.thickness(facet)), 0) + precision.outside;
    const levels = Float64Array.from(facets, (facet) => planes.lows[facet] - depth);
    const rows = pickRows(planes.rows, dimension + 1, facets);
    const list = new PlaneList();
    list.load(rows, (this.allFaces = range(facets.length)), dimension);
    this.levelled = { rows, list, levels, band: 2 * depth, roundoff: precision.roundoff };

    this.homes = homes;
    this.clearings = new Array(mesh.sizes.length).fill(undefined);
    const crowds = new Int32Array(mesh.sizes.length);
    countKeys(homes, crowds);
    facets.forEach((facet, face) => {
      // Making a clearing costs less for each plane than it saves for each point.
      if (crowds[facet] < 32 + facets.length / 8) return;
      const vertices = listAt(outline.vertices, face);
      const box = new Cloud(planes.cloud.coordinatesOf(vertices), dimension);
      this.clearings[facet] = new FacetPlaneGrid(this.levelled, face, box, crowds[facet]);
      for (const vertex of vertices) homes[vertex] = facet;
    });
  }

  measureMarked(marks: Uint8Array): void {
    for (let point = 0; point < marks.length; point++) if (marks[point]) this.measure(point);
  }

  /** Gives the points that are above a ceiling. */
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
    let count =
      this.clearings[this.homes[point]]?.collect(coordinates, point * dimension, this.near, this.heights) ?? -1;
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
    if (count > 1 && inBand && !this.isVertex[point]) this.foundStray ||= this.isStray(point, count);
    return -1;
  }

  private search(point: number): number {
    const { planes } = this.hull;
    const { coordinates, dimension } = planes.cloud;
    const { allFaces, near, heights } = this;
    const { rows, list, levels } = this.levelled;
    const at = point * dimension;
    if (allFaces.length <= FEW_FACES || ++this.searches <= SEARCHES_BEFORE_TREE) {
      return list.collect(coordinates, at, allFaces, 0, allFaces.length, levels, near, heights);
    }
    this.tree ??= new PlaneTree(
      rows,
      levels,
      new Cloud(pickRows(planes.centrums, dimension, this.outline.facets), dimension),
    );
    this.nearCount = 0;
    this.tree.some(coordinates, at, this.addNear);
    for (let i = 0; i < this.nearCount; i++) this.heights[i] = planes.height(this.outline.facets[this.near[i]], point);
    return this.nearCount;
  }

  private isStray(point: number, count: number): boolean {
    const { sharpness } = this;
    const { facets, vertices, boundary } = this.outline;
    const { limit } = this.hull.precision;
    const faces = [...this.near.subarray(0, count)];
    if (sharpness.isBlunt(faces.map((face) => facets[face]))) return false;
    const outlines = faces.map((face) => listAt(vertices, face)).sort((a, b) => a.length - b.length);
    return ![...outlines.slice(0, 4), boundary.vertices].some((corners) => sharpness.isNear(point, corners, limit));
  }
}

export function pickRows(table: Float64Array, stride: number, rows: readonly number[]): Float64Array {
  const picked = new Float64Array(rows.length * stride);
  for (let i = 0; i < rows.length; i++) {
    for (let k = 0; k < stride; k++) picked[i * stride + k] = table[rows[i] * stride + k];
  }
  return picked;
}
