// Holds the points chosen so far, as seen from `origin`. Tags count them in the order of choice. A few are scanned.
// Many are searched along links: the edges of their hull as it last was, and from each newer point to the face that it
// rose from. Such a search can miss the lowest, which makes a distance too large and never too small.
import { withRoom } from '../../core/arrays.js';
import { newJob } from '../../core/job.js';
import { listAt } from '../../core/lists.js';
import type { Corral, VertexOracle } from '../../planes/nearest-point.js';
import { Cloud } from '../../points/cloud.js';
import { dotAt } from '../../points/vectors.js';
import { exactBoundary, FASTEST } from '../../quickhull/exact/build.js';
import { lowestAlong } from '../../solids/unit-frame.js';
import { vertexGraph } from '../../solids/vertex-graph.js';

export class ChosenSet implements VertexOracle {
  count = 0;
  readonly origin: Float64Array;

  private points: Float64Array = new Float64Array(0);
  private links: number[][] | null = null;
  private relinkAt: number;

  constructor(
    private readonly dimension: number,
    private readonly corral: Corral,
    private readonly maxFacets: number,
  ) {
    this.origin = new Float64Array(dimension);
    this.relinkAt = 32 * 2 ** dimension;
  }

  /** Adds a point, with the tags of the face that is nearest to it. */
  add(point: Float64Array, face: Int32Array): void {
    const { dimension, links } = this;
    const tag = this.count++;
    this.points = withRoom(this.points, this.count * dimension);
    this.points.set(point, tag * dimension);
    if (this.count >= this.relinkAt) {
      this.relink();
    } else if (links) {
      links.push(Array.from(face));
      for (const corner of face) links[corner].push(tag);
    }
  }

  /** From here on, no search misses. */
  unlink(): void {
    this.links = null;
  }

  write(tag: number, into: Float64Array, at: number): void {
    const { dimension, points, origin } = this;
    for (let k = 0; k < dimension; k++) into[at + k] = points[tag * dimension + k] - origin[k];
  }

  lowest(direction: Float64Array): number {
    const { corral, links } = this;
    let lowest = -1;
    for (let i = 0; links && i < corral.size; i++) {
      if (this.isWalkable(links[corral.tags[i]])) lowest = this.lowestOf(links[corral.tags[i]], lowest, direction);
    }
    if (!links || lowest < 0) return lowestAlong(direction, this.points, this.count);
    for (let from = -1; from !== lowest && this.isWalkable(links[lowest]);) {
      from = lowest;
      lowest = this.lowestOf(links[from], from, direction);
    }
    return lowest;
  }

  /** The tip of a cone is linked to nearly everything, so a search goes round it. */
  private isWalkable({ length }: number[]): boolean {
    return length > 0 && length < 8 * 2 ** this.dimension;
  }

  private lowestOf(tags: number[], lowest: number, direction: Float64Array): number {
    const { dimension, points } = this;
    let least = lowest < 0 ? Infinity : dotAt(direction, 0, points, lowest * dimension, dimension);
    for (const tag of tags) {
      const level = dotAt(direction, 0, points, tag * dimension, dimension);
      if (level >= least) continue;
      least = level;
      lowest = tag;
    }
    return lowest;
  }

  private relink(): void {
    const { count, dimension } = this;
    const cloud = new Cloud(this.points.subarray(0, count * dimension), dimension);
    const { corners, rank } = exactBoundary(cloud, newJob(this.maxFacets), FASTEST);
    const graph = vertexGraph(corners, rank, count);
    this.links = Array.from({ length: count }, (_, tag) => [...listAt(graph, tag)]);
    this.relinkAt = 1.5 * count;
  }
}
