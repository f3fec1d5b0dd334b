// Peels one hull after another off distinct points, in three dimensions or more. Small layers are many, so
// for them the points are split into about √n groups, and a layer is the hull of the groups' own vertices. Only a group
// that lost a point needs those found again.
import { range } from '../../core/arrays.js';
import { newJob, type Job } from '../../core/job.js';
import { defaultMaxFacets } from '../../core/options.js';
import { Cloud } from '../../points/cloud.js';
import { FlatSource } from '../../points/source.js';
import { extremePoints } from '../../solids/input.js';
import { Body } from '../../solids/intersects/body.js';
import { bodiesMeet } from '../../solids/intersects/meet.js';
import { AxisLines, mayShareLines } from './axis-lines.js';

/** From this dimension up, a hull has so many facets that its vertices are found sooner without them. */
const LEAST_DIMENSION_WITHOUT_FACETS = 7;

export class HullPeeler {
  private readonly groupSize: number;
  /** For each run of `groupSize` points, the vertices of those that are left; null if not known. */
  private readonly groupVertices: (Int32Array | null)[];
  private readonly job: Job;
  private readonly lines: AxisLines | null;
  private lastLayerSize = Infinity;

  /** `depths` is −1 for each point that is left, and is written to. */
  constructor(
    private readonly cloud: Cloud,
    private readonly depths: Int32Array,
  ) {
    this.job = newJob(defaultMaxFacets(cloud.dimension));
    this.lines = mayShareLines(cloud) ? new AxisLines(cloud) : null;
    this.groupSize = Math.max(1, Math.ceil(2 * Math.sqrt(cloud.count)));
    this.groupVertices = Array.from({ length: Math.ceil(cloud.count / this.groupSize) }, () => null);
  }

  /** Gives the next layer its depth, if any point is left. */
  peel(depth: number): void {
    if (this.lastLayerSize === 0) return;
    const isSmall = 4 * this.lastLayerSize < this.groupVertices.length;
    const layer = this.verticesAmong(isSmall ? this.verticesOfGroups() : this.candidates(0, this.cloud.count));
    for (const vertex of layer) {
      this.depths[vertex] = depth;
      this.forgetGroupOf(vertex);
      for (const neighbor of this.lines?.neighborsOf(vertex) ?? []) this.forgetGroupOf(neighbor);
    }
    this.lastLayerSize = layer.length;
  }

  private forgetGroupOf(point: number): void {
    this.groupVertices[Math.floor(point / this.groupSize)] = null;
  }

  /** The points of a range that are left, but for those that are known to be between others. */
  private candidates(start: number, end: number): Int32Array {
    const { depths, lines } = this;
    const found: number[] = [];
    for (let point = start; point < Math.min(end, depths.length); point++) {
      if (depths[point] < 0 && !lines?.isBetween(point, depths)) found.push(point);
    }
    return Int32Array.from(found);
  }

  private verticesOfGroups(): Int32Array {
    const { groupSize, groupVertices } = this;
    const all: number[] = [];
    for (let group = 0; group < groupVertices.length; group++) {
      const start = group * groupSize;
      const vertices = groupVertices[group] ?? this.verticesAmong(this.candidates(start, start + groupSize));
      groupVertices[group] = vertices;
      for (const vertex of vertices) all.push(vertex);
    }
    return Int32Array.from(all);
  }

  private verticesAmong(points: Int32Array): Int32Array {
    return points.length < 2 ? points : verticesOf(this.cloudOf(points), this.job).map((vertex) => points[vertex]);
  }

  private cloudOf(points: Int32Array): Cloud {
    return new Cloud(this.cloud.coordinatesOf(points), this.cloud.dimension);
  }
}

/** The extreme points among two or more distinct ones. */
function verticesOf(cloud: Cloud, job: Job): Int32Array {
  const { coordinates, dimension, count } = cloud;
  if (dimension < LEAST_DIMENSION_WITHOUT_FACETS) {
    const extreme = extremePoints(new FlatSource(coordinates, dimension), job);
    return range(extreme.count).map((vertex) => extreme.idOf(vertex));
  }
  const others = new Body(cloud);
  return range(count).filter((point) => {
    others.tree.omitted = point;
    return !bodiesMeet(others, new Body(new Cloud(cloud.point(point), dimension)));
  });
}
