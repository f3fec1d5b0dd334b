// Preparata and Hong's divide and conquer on perturbed points. The hull of two points is an edge, and that of three
// is a triangle with two faces.
import { joinChains } from '../plane/divide.js';
import type { Signs } from '../signs.js';
import { EdgeMesh, NONE } from './edge-mesh.js';
import { perturbedSide, perturbedTurn } from './perturbation.js';

export class Divider {
  readonly mesh = new EdgeMesh();
  private readonly signs: Signs;
  /** For each vertex of a hull, a half-edge that leaves it; NONE for a lone point. */
  private readonly edgeAt: Int32Array;

  constructor(signs: Signs) {
    this.signs = signs;
    this.edgeAt = new Int32Array(signs.cloud.count);
  }

  /** Adds to the mesh the hull of distinct points in lexicographic order. Gives a half-edge of it, if it has one. */
  hullOf(sorted: number[]): number {
    this.signs.stats.processedPoints += sorted.length;
    this.build(sorted, 0, sorted.length);
    return this.edgeAt[sorted[0]];
  }

  /** Builds the hull of a run of points, and gives the lower chain of its projection in x and y. */
  private build(sorted: number[], start: number, end: number): number[] {
    const { edgeAt, signs } = this;
    if (end - start === 1) {
      edgeAt[sorted[start]] = NONE;
      return [sorted[start]];
    }
    const middle = (start + end) >>> 1;
    const { chain, tangent } = joinChains(
      this.build(sorted, start, middle),
      this.build(sorted, middle, end),
      (a, b, c) => perturbedTurn(signs, a, b, c),
    );
    // The projections' tangent is the projection of an edge of the merged hull.
    const bridge = this.mesh.add(tangent[0], tangent[1]);
    if (end - start > 2) this.sew(this.wrapBand(bridge));
    else this.attach(bridge);
    return chain;
  }

  /**
   * Wraps a band of triangles around two hulls, from one bridge between them back to it. Each triangle is given as
   * three half-edges: a bridge, then an old edge and the next bridge's other half, in the order of their face.
   *
   * The third corner is where a plane about the bridge first meets a hull, so on each side it is at the front end of
   * the faces that the bridge's far end sees. That front only advances, and only over faces that the band will hide,
   * which makes the time linear.
   */
  private wrapBand(first: number): number[] {
    const { mesh, signs } = this;
    const band: number[] = [];
    let from = mesh.tail(first);
    let to = mesh.head[first];
    // The fronts: `left` leads into `from`, and `right` leaves `to`. The face ahead of each is that of its other half.
    let left = this.spokeInSight(from, to, 0);
    let right = this.spokeInSight(to, from, 1);
    let bridge = first;
    do {
      while (left !== NONE && this.sees(to, left ^ 1)) left = mesh.next[mesh.next[left ^ 1]];
      while (right !== NONE && this.sees(from, right ^ 1)) right = mesh.next[right ^ 1];
      const leftWins =
        right === NONE || (left !== NONE && perturbedSide(signs, from, to, mesh.tail(left), mesh.head[right]) < 0);
      if (leftWins) from = mesh.tail(left);
      else to = mesh.head[right];
      const following = from === mesh.tail(first) && to === mesh.head[first] ? first : mesh.add(from, to);
      if (leftWins) {
        band.push(bridge, following ^ 1, left);
        left ^= 1;
      } else {
        band.push(bridge, right, following ^ 1);
        right ^= 1;
      }
      bridge = following;
    } while (bridge !== first);
    return band;
  }

  /** A front to start from: the other half of one whose face the eye sees, which leaves the vertex if `flip` is 0. */
  private spokeInSight(vertex: number, eye: number, flip: number): number {
    if (this.edgeAt[vertex] === NONE) return NONE;
    const spokes = this.mesh.spokes(this.edgeAt[vertex]);
    return (spokes.find((spoke) => this.sees(eye, spoke ^ flip)) ?? spokes[0]) ^ flip ^ 1;
  }

  /** Whether a point is above the face of a half-edge. A lone edge has no face. */
  private sees(eye: number, edge: number): boolean {
    const { mesh } = this;
    if (mesh.next[edge] === (edge ^ 1)) return false;
    return perturbedSide(this.signs, mesh.tail(edge), mesh.head[edge], mesh.apex(edge), eye) > 0;
  }

  /** Puts the band's triangles in the place of the faces that it hides. */
  private sew(band: number[]): void {
    const { mesh } = this;
    const hidden = band.map((edge) => mesh.next[edge]);
    mesh.release(mesh.reach(hidden, band));
    for (let at = 0; at < band.length; at += 3) {
      mesh.linkTriangle(band[at], band[at + 1], band[at + 2]);
      this.attach(band[at]);
    }
    this.signs.stats.createdFacets += band.length / 3;
  }

  private attach(bridge: number): void {
    this.edgeAt[this.mesh.tail(bridge)] = bridge;
    this.edgeAt[this.mesh.head[bridge]] = bridge ^ 1;
  }
}
