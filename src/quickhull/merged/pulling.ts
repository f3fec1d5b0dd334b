// Triangulates merged facets above 3-d on their kept vertices alone, by the method known as a pulling triangulation.
//
// A merged facet is a set of simplices, but some of their corners lie within the facet or its sides, and are no longer
// vertices. So it must be cut up anew, and two facets must cut the side that they share in the same way. To do that,
// take the facet's lowest-numbered vertex as its apex, triangulate each side that does not hold the apex by this same
// rule, and join the pieces to the apex. For a polygon that gives the fan from its lowest vertex. How a side is cut
// depends only on that side, so neighbours agree.
//
// The sides are not stored, and those of thick facets need not fit as a polytope's would. So the code works on chains:
// sums of oriented simplices, in which a simplex and its reverse cancel. Adding up the boundaries ∂s of some simplices
// s cancels all but their common rim. A simplex's apex is the lowest kept vertex that is on every facet that holds the
// simplex, so the simplices of one side have one apex. If one of those facets must stay as built, the apex is instead
// the simplex's lowest corner, after each corner that is not kept has been replaced by its own apex. Write P(s) for the
// chain that replaces s. For a point it is that point's apex, and otherwise it is apex(s) joined to P(∂s). By induction
// P(∂s) has no boundary, so joining any apex to it gives a chain whose boundary is P(∂s). Thus P takes a closed surface
// to a closed surface.
import { listAt } from '../../core/lists.js';
import type { Incidence } from './incidence.js';
import type { KeptVertices } from './redundant-vertices.js';
import { NONE, type ThickMesh } from './thick-mesh.js';

/** A sum of oriented simplices, each with its points ascending, under the key of those points. */
type Chain = Map<string, { points: number[]; weight: number }>;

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

  /** Appends the simplices of a face as they were built. All its points must be kept vertices. */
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
    // P leaves a ridge with a one-simplex facet as it is, so that goes straight into the base of the cone.
    const base: Chain = new Map();
    const rim: Chain = new Map();
    for (const ridge of mesh.ridgesOf(facet)) {
      const points = this.cornersOf(Math.floor(ridge / rank));
      points.splice(ridge % rank, 1);
      if (mesh.sizes[mesh.across(ridge)] > 1) add(rim, points, boundarySign(ridge % rank));
      else if (!points.includes(apex)) add(base, points, boundarySign(ridge % rank));
    }
    for (const { points, weight } of this.pull(rim, [apex]).values()) add(base, points, weight);
    for (const { points, weight } of base.values()) {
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

  /** Returns P of a chain. It leaves out what holds an apex of the calls `above`: joined to that, it would be flat. */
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
      points.forEach((_, k) => add(rim, points.toSpliced(k, 1), weight * boundarySign(k)));
    }
    for (const [apex, rim] of rims) {
      for (const { points, weight } of this.pull(rim, [...above, apex]).values())
        add(pulled, [apex, ...points], weight);
    }
    return pulled;
  }

  /** On a face that stays as built, the apex is one of the simplex's own points, so P only replaces those not kept. */
  private apexOf(points: readonly number[]): number {
    const { kept, asBuilt } = this.vertices;
    const faces = this.incidence.facesHolding(points);
    if (!faces.some((face) => asBuilt[face] === 1)) return this.lowestVertexOn(faces);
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

/** The sign, in a simplex's boundary, of the side opposite its corner k. */
const boundarySign = (k: number): number => 1 - 2 * (k & 1);

/** Adds a simplex to a chain. Its points are sorted in place, and each swap reverses its orientation. */
function add(chain: Chain, points: number[], weight: number): void {
  for (let i = 1; i < points.length; i++) {
    for (let k = i; k > 0 && points[k - 1] > points[k]; k--) {
      [points[k - 1], points[k]] = [points[k], points[k - 1]];
      weight = -weight;
    }
  }
  const key = points.join();
  const sum = weight + (chain.get(key)?.weight ?? 0);
  if (sum === 0) chain.delete(key);
  else chain.set(key, { points, weight: sum });
}
