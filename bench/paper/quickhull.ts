// A plain Quickhull with the variants that the papers compare.
import { distanceFrom, extremeSimplex, type Vector } from './geometry.js';

/** The choices that the papers compare. With none set, this is figure 1 of the Quickhull paper. */
export interface Variant {
  /** Start from the first d + 1 points and take the rest in order: for points in random order, a random selection. */
  readonly inOrder?: boolean;
  /** Give each point to the facet that it is furthest above, among the new ones and those around them. */
  readonly furthestFacet?: boolean;
  /** Develop next the facet whose furthest point is the furthest of all, and not the oldest facet. */
  readonly highestFirst?: boolean;
  /** Develop only the facets that this point is above. */
  readonly seenFrom?: Vector;
}

export interface Facet {
  /** Ascending. */
  readonly corners: number[];
  /** The facet opposite each corner. */
  readonly neighbors: Facet[];
  readonly distance: (point: Vector) => number;
  outside: number[];
}

/** One point's addition. */
export interface Step {
  readonly newFacets: number;
  readonly partitioned: number;
  /** The size of the hull afterwards. */
  readonly facets: number;
}

/** Quickhull as the papers give it, written to be counted and varied, not to be fast. The points have full rank. */
export class StudyHull {
  /** Oldest first. */
  readonly facets = new Set<Facet>();
  readonly steps: Step[] = [];
  readonly stats = { processedPoints: 0, createdFacets: 0, distanceTests: 0, horizonTests: 0 };

  private readonly points: Vector[];
  private readonly variant: Variant;
  private readonly inside: Vector;
  /** For each point in an outside set, that set's facet and the point's height over it. */
  private readonly places = new Map<number, { facet: Facet; height: number }>();

  constructor(points: Vector[], variant: Variant = {}) {
    this.points = points;
    this.variant = variant;
    const size = points[0].length + 1;
    const simplex = variant.inOrder ? [...Array(size).keys()] : extremeSimplex(points);
    this.inside = points[0].map((_, k) => simplex.reduce((sum, corner) => sum + points[corner][k], 0) / size);
    const first = simplex.map((_, at) => this.create(simplex.toSpliced(at, 1)));
    link(first);
    this.stats.processedPoints = size;
    for (const point of points.keys()) if (!simplex.includes(point)) this.assign(point, first);

    if (variant.seenFrom) this.developSeenFrom(variant.seenFrom);
    else if (variant.inOrder) for (const point of points.keys()) this.add(point);
    else if (variant.highestFirst) while (this.places.size > 0) this.add(this.furthestOf([...this.places.keys()]));
    else for (const facet of this.facets) this.addFurthest(facet);
  }

  /**
   * The facets that the eye sees are final once no point is above them or their neighbours. Such a point may sit in
   * the set of a facet that is never developed, so each of them looks at every waiting point before it is left.
   */
  private developSeenFrom(eye: Vector): void {
    const isSeen = (facet: Facet): boolean => facet.distance(eye) > 0;
    const settled = new Set<Facet>();
    for (;;) {
      const wanted = [...this.facets].filter(
        (facet) => !settled.has(facet) && [facet, ...facet.neighbors].some(isSeen),
      );
      if (wanted.length === 0) return;
      const next = wanted.find((facet) => facet.outside.length > 0) ?? wanted[0];
      if (next.outside.length === 0) for (const point of this.places.keys()) this.assign(point, [next], 0);
      if (next.outside.length === 0) settled.add(next);
      this.addFurthest(next);
    }
  }

  private furthestOf(waiting: number[]): number {
    const heightOf = (point: number): number => this.places.get(point)?.height ?? 0;
    return waiting.reduce((a, b) => (heightOf(b) > heightOf(a) ? b : a));
  }

  private addFurthest({ outside }: Facet): void {
    if (outside.length > 0) this.add(this.furthestOf(outside));
  }

  private add(apex: number): void {
    const start = this.places.get(apex)?.facet;
    if (!start) return;
    const visible = new Set([start]);
    const beyond = new Set<Facet>();
    const cone: Facet[] = [];
    for (const facet of visible) {
      facet.neighbors.forEach((neighbor, at) => {
        if (!visible.has(neighbor) && !beyond.has(neighbor)) {
          (this.test(neighbor, apex) > 0 ? visible : beyond).add(neighbor);
        }
        if (visible.has(neighbor)) return;
        const raised = this.create(facet.corners.with(at, apex));
        raised.neighbors[raised.corners.indexOf(apex)] = neighbor;
        neighbor.neighbors[neighbor.neighbors.indexOf(facet)] = raised;
        cone.push(raised);
      });
    }
    link(cone);
    this.stats.horizonTests += visible.size - 1 + beyond.size;

    const loose = [...visible].flatMap((facet) => facet.outside);
    for (const facet of visible) this.facets.delete(facet);
    for (const point of loose) this.places.delete(point);
    const { furthestFacet } = this.variant;
    const nearby = furthestFacet ? [...beyond].flatMap((facet) => facet.outside) : [];
    for (const point of nearby) this.assign(point, cone, this.places.get(point)?.height);
    const candidates = furthestFacet ? [...cone, ...beyond] : cone;
    for (const point of loose) if (point !== apex) this.assign(point, candidates);
    this.stats.processedPoints++;
    this.steps.push({ newFacets: cone.length, partitioned: loose.length - 1, facets: this.facets.size });
  }

  /** Moves a point to the first of these facets that it is more than `least` above, or to the best of them. */
  private assign(point: number, candidates: Facet[], least = 0): void {
    let chosen: Facet | undefined;
    for (const facet of candidates) {
      const height = this.test(facet, point);
      if (height <= least) continue;
      [chosen, least] = [facet, height];
      if (!this.variant.furthestFacet) break;
    }
    if (!chosen) return;
    const former = this.places.get(point)?.facet.outside;
    former?.splice(former.indexOf(point), 1);
    chosen.outside.push(point);
    this.places.set(point, { facet: chosen, height: least });
  }

  private test(facet: Facet, point: number): number {
    this.stats.distanceTests++;
    return facet.distance(this.points[point]);
  }

  private create(unsorted: number[]): Facet {
    const corners = unsorted.toSorted((a, b) => a - b);
    const distance = distanceFrom(
      corners.map((corner) => this.points[corner]),
      this.inside,
    );
    const facet: Facet = { corners, neighbors: [], distance, outside: [] };
    this.facets.add(facet);
    this.stats.createdFacets++;
    return facet;
  }
}

/** Joins new facets to each other across the ridges that have no neighbour yet. */
function link(facets: Facet[]): void {
  const open = new Map<string, { facet: Facet; at: number }>();
  for (const facet of facets) {
    for (const at of facet.corners.keys()) {
      if (facet.neighbors[at]) continue;
      const ridge = facet.corners.toSpliced(at, 1).join();
      const other = open.get(ridge);
      if (other) [facet.neighbors[at], other.facet.neighbors[other.at]] = [other.facet, facet];
      else open.set(ridge, { facet, at });
    }
  }
}
