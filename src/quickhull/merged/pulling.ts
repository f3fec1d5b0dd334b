import { listAt } from '../../core/lists.js';
import type { Incidence } from './incidence.js';
import type { KeptVertices } from './redundant-vertices.js';
import { NONE, type ThickMesh } from './thick-mesh.js';

/** A sum of oriented simplices, each with its points ascending, under the key of those points. */
type Chain = Map<string, { points: number[]; weight: number }>;

/**
 * Triangulates merged facets on their kept vertices alone, in any dimension: each face becomes a cone from its lowest
 * vertex over its own faces, triangulated likewise. As a map on sums of simplices, P(s) = apex(s) · P(∂s), this commutes
 * with ∂ whatever the apexes are. So the result is closed even where thick facets do not fit as a polytope's would.
 */
export class Pulling {
  private readonly mesh: ThickMesh;
  private readonly incidence: Incidence;
  private readonly vertices: KeptVertices;
  private readonly lowestVertices = new Map<string, number>();

  constructor(mesh: ThickMesh, incidence: Incidence, vertices: KeptVertices) {
    this.mesh = mesh;
    this.incidence = incidence;
    this.vertices = vertices;
  }

  /** Appends the simplices of a face as they were built. It is verbatim, and all its points are kept. */
  copyFace(face: number, corners: number[]): void {
    const { nextMember } = this.mesh;
    for (let simplex = this.incidence.facets[face]; simplex !== NONE; simplex = nextMember[simplex]) {
      corners.push(...this.cornersOf(simplex));
    }
  }

  /** Appends the simplices of a face as a cone over its rim. */
  addFace(face: number, corners: number[]): void {
    const { mesh } = this;
    const { rank } = mesh;
    const facet = this.incidence.facets[face];
    const apex = this.lowestVertexOn(Int32Array.of(face));
    // P leaves a ridge with a simplicial facet as it is.
    const settled: Chain = new Map();
    const rim: Chain = new Map();
    for (const ridge of mesh.ridgesOf(facet)) {
      const points = this.cornersOf(Math.floor(ridge / rank));
      points.splice(ridge % rank, 1);
      if (mesh.sizes[mesh.across(ridge)] > 1) add(rim, points, alternate(ridge % rank));
      else if (!points.includes(apex)) add(settled, points, alternate(ridge % rank));
    }
    for (const { points, weight } of this.pull(rim, [apex]).values()) add(settled, points, weight);
    for (const { points, weight } of settled.values()) {
      if (weight < 0) [points[0], points[1]] = [points[1], points[0]];
      for (let copy = Math.abs(weight); copy > 0; copy--) corners.push(apex, ...points);
    }
  }

  private cornersOf(simplex: number): number[] {
    const { rank, surface } = this.mesh;
    const points: number[] = [];
    for (let at = simplex * rank; at < (simplex + 1) * rank; at++) points.push(surface.corners[at]);
    return points;
  }

  /** P of a chain, without the simplices that hold one of the apexes above it, which would be degenerate. */
  private pull(chain: Chain, above: readonly number[]): Chain {
    const pulled: Chain = new Map();
    const rims = new Map<number, Chain>();
    for (const { points, weight } of chain.values()) {
      const apex = this.apexOf(points);
      if (above.includes(apex)) continue;
      if (points.length === 1) {
        add(pulled, [apex], weight);
        continue;
      }
      const rim = rims.get(apex) ?? new Map();
      rims.set(apex, rim);
      points.forEach((_, k) => add(rim, points.toSpliced(k, 1), weight * alternate(k)));
    }
    for (const [apex, rim] of rims) {
      for (const { points, weight } of this.pull(rim, [...above, apex]).values())
        add(pulled, [apex, ...points], weight);
    }
    return pulled;
  }

  /** On a verbatim face the apex is one of the simplex's own points, so that P only renames those that are not kept. */
  private apexOf(points: readonly number[]): number {
    const { kept, verbatim } = this.vertices;
    const faces = this.incidence.facesHolding(points);
    if (!faces.some((face) => verbatim[face] === 1)) return this.lowestVertexOn(faces);
    const { facesAt } = this.incidence;
    return Math.min(...points.map((point) => (kept[point] ? point : this.lowestVertexOn(listAt(facesAt, point)))));
  }

  private lowestVertexOn(faces: Int32Array): number {
    const key = faces.join();
    let lowest = this.lowestVertices.get(key);
    if (lowest !== undefined) return lowest;
    lowest = Infinity;
    for (const point of this.incidence.candidatesOn(faces)) {
      if (point < lowest && this.vertices.kept[point] && this.incidence.isOnAll(point, faces)) lowest = point;
    }
    this.lowestVertices.set(key, lowest);
    return lowest;
  }
}

const alternate = (k: number): number => 1 - 2 * (k & 1);

/** Sorts the points in place. */
function add(chain: Chain, points: number[], weight: number): void {
  for (let i = 1; i < points.length; i++) {
    for (let k = i; k > 0 && points[k - 1] > points[k]; k--, weight = -weight) {
      [points[k - 1], points[k]] = [points[k], points[k - 1]];
    }
  }
  const key = points.join();
  const sum = weight + (chain.get(key)?.weight ?? 0);
  if (sum === 0) chain.delete(key);
  else chain.set(key, { points, weight: sum });
}
