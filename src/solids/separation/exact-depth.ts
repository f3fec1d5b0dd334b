// The expanding polytope in whole numbers, in any dimension. Each step adds a new point of the set, so it ends.
import { signedHeight } from '../../../predicates/integer-plane.js';
import { cofactors, dot, negated, OrthogonalBasis, weightedSum } from '../../../predicates/integer-matrix.js';
import { edgeVectors, toDirection, toDouble } from '../../../predicates/integers.js';
import { Heap } from '../../core/heap.js';
import { norm } from '../../points/vectors.js';
import type { ExactDifference } from './exact-difference.js';

/** The plane normal · x = level, with the set on its lower side, and some points of the set that span or touch it. */
export interface SupportingPlane {
  readonly normal: bigint[];
  readonly level: bigint;
  readonly tags: readonly number[];
}

/**
 * The supporting plane that is nearest to the origin, given independent points of the set whose hull holds the origin.
 * Depths are ordered as doubles with exact signs. So the level is 0 just if the origin is not in the interior, and
 * otherwise the least but for round-off.
 */
export function shallowestFacet(set: ExactDifference, start: readonly number[]): SupportingPlane {
  const tags = [...start];
  while (tags.length <= set.dimension) {
    const normal = normalTo(tags.map((tag) => set.point(tag)));
    const tag = set.highest(normal);
    if (dot(normal, set.point(tag)) === 0n) return { normal, level: 0n, tags };
    tags.push(tag);
  }
  const surface = new ExactPolytope(set, tags);
  for (;;) {
    const facet = surface.nearest();
    const tag = set.highest(facet.normal);
    if (dot(facet.normal, set.point(tag)) === facet.level) return facet;
    surface.raiseCone(facet, tag);
  }
}

/** A vector that is square to the flat of too few points to span the space. */
function normalTo(points: bigint[][]): bigint[] {
  const [first] = points;
  const basis = new OrthogonalBasis(edgeVectors(points.flat(), first.length));
  for (let axis = 0; ; axis++) {
    const rest = basis.reject(first.map((_, k) => (k === axis ? 1n : 0n)));
    if (rest.some((entry) => entry !== 0n)) return rest;
  }
}

/** Each list that leaves out one of some tags. */
const sidesOf = (tags: readonly number[]): number[][] => tags.map((_, i) => tags.filter((_, j) => j !== i));

/** The boundary of a convex polytope, as simplices with ascending tags. */
class ExactPolytope {
  private readonly facets: SupportingPlane[] = [];
  private readonly removed = new Set<SupportingPlane>();
  /** The facets that have each ridge. Two of them are not removed. */
  private readonly atRidge = new Map<string, SupportingPlane[]>();
  private readonly heap = new Heap();
  /** The sum of the first simplex's corners, whose mean is inside for good. */
  private readonly inside: bigint[];
  /** The bits of a point of the set's boundary. Depths are scaled by that, so the least cannot overflow. */
  private readonly bits: number;

  constructor(
    private readonly set: ExactDifference,
    simplex: readonly number[],
  ) {
    const ones = simplex.map(() => 1n);
    const corners = simplex.map((tag) => set.point(tag));
    this.inside = weightedSum(corners, ones);
    this.bits = toDirection(set.point(set.highest(ones.slice(1)))).exponent;
    for (const tags of sidesOf(simplex)) this.add(tags);
  }

  nearest(): SupportingPlane {
    while (this.removed.has(this.facets[this.heap.top])) this.heap.pop();
    return this.facets[this.heap.top];
  }

  /** Replaces the facets that a point is above, of which `first` is one, by a cone. */
  raiseCone(first: SupportingPlane, apex: number): void {
    const { removed } = this;
    const point = this.set.point(apex);
    const horizon: number[][] = [];
    const seen = [first];
    removed.add(first);
    for (const facet of seen) {
      for (const ridge of sidesOf(facet.tags)) {
        const other = this.atRidge.get(ridge.join())?.find((candidate) => !removed.has(candidate));
        if (!other) continue;
        if (dot(other.normal, point) > other.level) {
          removed.add(other);
          seen.push(other);
        } else {
          horizon.push(ridge);
        }
      }
    }
    for (const ridge of horizon) this.add([...ridge, apex]);
  }

  private add(tags: number[]): void {
    const { set, atRidge } = this;
    tags.sort((a, b) => a - b);
    const corners = tags.map((tag) => set.point(tag));
    let normal = cofactors(edgeVectors(corners.flat(), set.dimension));
    if (dot(normal, this.inside) > BigInt(set.dimension + 1) * dot(normal, corners[0])) normal = negated(normal);
    const level = dot(normal, corners[0]);
    const facet = { normal, level, tags };
    for (const key of sidesOf(tags).map(String)) atRidge.set(key, [...(atRidge.get(key) ?? []), facet]);

    const { direction, exponent } = toDirection(normal);
    const depth = toDouble(level, 1n, -exponent - this.bits) / norm(direction);
    this.heap.push(this.facets.length, level === 0n ? 0 : signedHeight(-1, depth));
    this.facets.push(facet);
  }
}
