// Finds the thick facets that an apex sees, and repairs their horizon until one sound cone can be raised over it.
// Unlike a `Cavity`, it spreads a whole facet at a time, and goes on after each repair.
import { withRoom } from '../../core/arrays.js';
import { RidgeMatcher } from '../../mesh/ridge-matcher.js';
import type { ThickHull } from './merger.js';
import { NONE } from './thick-mesh.js';

export class ThickHorizon {
  visible: number[] = [];
  /** Each as the entry opposite it in its visible simplex. */
  ridges: number[] = [];
  /** For each facet that was tested, the apex's height above it. */
  heights: Float64Array = new Float64Array(0);
  /** Matches the faces of `ridges`, which have rank − 1 corners each. Those faces will be the cone's own ridges. */
  readonly matcher = new RidgeMatcher();

  private readonly hull: ThickHull;
  /** For each facet: `mark` if it is visible, `mark + 1` if it was tested and is not; else less. */
  private marks: Int32Array = new Int32Array(0);
  private mark = 0;
  private corners: Int32Array = new Int32Array(64);

  constructor(hull: ThickHull) {
    this.hull = hull;
  }

  /** Leaves no ridges if the apex sees everything. */
  find(start: number, apex: number): void {
    const { mesh, planes } = this.hull;
    this.marks = withRoom(this.marks, mesh.sizes.length);
    this.heights = withRoom(this.heights, mesh.sizes.length);
    this.heights[start] = planes.height(start, apex);
    this.mark += 2;
    this.visible = [];
    this.ridges = [];
    this.makeVisible(start, apex);
    while (mesh.rank > 2 && this.ridges.length > 0) {
      this.matchFaces();
      if (!this.mergeAtCrowdedRidge(apex) && !this.mergeIsland(apex)) break;
    }
  }

  /**
   * Where the horizon touches itself, more than two cone facets would meet at one ridge. The facet there that is
   * nearest to the apex is merged into the cone instead.
   */
  mergeAtCrowdedRidge(apex: number): boolean {
    const { first } = this.matcher;
    const size = this.hull.mesh.rank - 1;
    const length = this.ridges.length * size;
    let faceCount = 0;
    for (let at = 0; at < length; at++) if (first[at] === at) faceCount++;
    // The horizon is closed, so each face is on an even number of its ridges.
    if (2 * faceCount === length) return false;
    const uses = new Int32Array(length);
    for (let at = 0; at < length; at++) uses[first[at]]++;
    const crowded = uses.findIndex((count) => count > 2);
    const around = this.ridges.filter((_, i) => first.subarray(i * size, (i + 1) * size).includes(crowded));
    this.mergeNearest(around, apex);
    return true;
  }

  /** A cone over a second horizon would cut off the facets within it. The true one is the furthest below the apex. */
  mergeIsland(apex: number): boolean {
    const { ridges, heights } = this;
    const { mesh } = this.hull;
    const { first } = this.matcher;
    const size = mesh.rank - 1;
    const parents = ridges.map((_, i) => i);
    const rootOf = (i: number): number => {
      while (parents[i] !== i) {
        parents[i] = parents[parents[i]];
        i = parents[i];
      }
      return i;
    };
    let parts = ridges.length;
    for (let at = 0; at < ridges.length * size && parts > 1; at++) {
      const root = rootOf((at / size) | 0);
      const other = rootOf((first[at] / size) | 0);
      if (root !== other) parts--;
      parents[root] = other;
    }
    if (parts === 1) return false;
    const heightAt = (i: number): number => heights[mesh.across(ridges[i])];
    const deepest = ridges.reduce((best, _, i) => (heightAt(i) < heightAt(best) ? i : best), 0);
    const trueHorizon = rootOf(deepest);
    const others = ridges.filter((_, i) => rootOf(i) !== trueHorizon);
    this.mergeNearest(others, apex);
    return true;
  }

  private mergeNearest(ridges: readonly number[], apex: number): void {
    const { mesh, stats } = this.hull;
    const beyond = ridges.map((ridge) => mesh.across(ridge));
    const nearest = beyond.reduce((best, facet) => (this.heights[facet] > this.heights[best] ? facet : best));
    this.makeVisible(nearest, apex);
    this.ridges = this.ridges.filter((ridge) => this.marks[mesh.across(ridge)] !== this.mark);
    stats.merges++;
  }

  /** Makes a facet visible, and all that are reached from it through facets clearly below the apex. */
  private makeVisible(start: number, apex: number): void {
    const { visible, ridges, heights, marks, mark } = this;
    const { mesh, planes, precision, stats } = this.hull;
    const { rank, nextMember } = mesh;
    marks[start] = mark;
    visible.push(start);
    for (let i = visible.length - 1; i < visible.length; i++) {
      for (let simplex = visible[i]; simplex !== NONE; simplex = nextMember[simplex]) {
        for (let ridge = simplex * rank; ridge < (simplex + 1) * rank; ridge++) {
          const neighbor = mesh.across(ridge);
          if (marks[neighbor] < mark) {
            heights[neighbor] = planes.height(neighbor, apex);
            marks[neighbor] = heights[neighbor] > precision.radius ? mark : mark + 1;
            if (marks[neighbor] === mark) visible.push(neighbor);
            stats.distanceTests++;
          }
          if (marks[neighbor] !== mark) ridges.push(ridge);
        }
      }
    }
  }

  private matchFaces(): void {
    const { rank, surface } = this.hull.mesh;
    this.corners = withRoom(this.corners, this.ridges.length * (rank - 1));
    const { corners } = this;
    let length = 0;
    for (const ridge of this.ridges) {
      const start = ridge - (ridge % rank);
      for (let at = start; at < start + rank; at++) if (at !== ridge) corners[length++] = surface.corners[at];
    }
    this.matcher.match(corners, rank - 1, length);
  }
}
