// Merges facets until every ridge is clearly convex and every facet is sound. Each repair ends one facet.
import { withRoom } from '../../core/arrays.js';
import { spanOf } from '../../points/span.js';
import { bestDivision, bestMerge, bestMergeAt, type Choice } from './merge-choice.js';
import { SMALL_FACET, type Merger, type ThickHull } from './merger.js';
import { NONE } from './thick-mesh.js';

export class Repairs {
  /** Set when nothing sound can come of this hull: it has collapsed, or a facet is thicker than allowed. */
  failed = false;

  private readonly hull: ThickHull;
  private readonly merger: Merger;
  private readonly interior: Float64Array | null;
  private readonly mostThickness: number;
  /** For each simplex, the last pass over the untested ones that tested its ridges. */
  private testedIn: Int32Array = new Int32Array(0);
  private pass = 0;

  /**
   * Facets must face away from `interior`. It is null where the planes are an exact hull's, and so cannot be flipped.
   */
  constructor(hull: ThickHull, merger: Merger, interior: Float64Array | null, mostThickness: number) {
    this.hull = hull;
    this.merger = merger;
    this.interior = interior;
    this.mostThickness = mostThickness;
  }

  run(): void {
    const { facetOf } = this.hull.mesh;
    this.recheckFacets();
    while (!this.failed && this.merger.untested.length > 0) {
      for (const { simplex, other } of this.unclearRidges()) {
        const [first, second] = [facetOf[simplex], facetOf[other]];
        if (this.failed || first === second) continue;
        if (this.mergeConcaveRidge(first, second) || this.mergeCoplanarRidge(first, second)) this.recheckFacets();
      }
    }
  }

  /** Also does what `run` puts off for large facets: their centrums move, and their neighbours are counted. */
  runThoroughly(): void {
    const { mesh, stats } = this.hull;
    let merges = -1;
    while (merges !== stats.merges && !this.failed) {
      this.run();
      merges = stats.merges;
      for (let facet = 0; facet < mesh.sizes.length; facet++) {
        if (mesh.sizes[facet] <= SMALL_FACET || this.failed) continue;
        this.merger.refresh(facet);
        if (!this.mergeFacetWithFewNeighbors(facet)) this.mergeFlippedFacet(facet);
      }
      this.run();
    }
  }

  /** A facet whose vertices are all on its ridges with one neighbour adds nothing to that neighbour. */
  mergeContainedFacet(facet: number): boolean {
    const { mesh, planes } = this.hull;
    const container = mesh.containersOf(facet).find((neighbor) => !this.isFlipped(neighbor));
    if (container === undefined) return false;
    // On a thin rim the container can be the other side of the hull. Merging into that would fold it round the rim.
    if (planes.cosine(facet, container) < 0) this.mergeAway(facet);
    else this.force(bestMerge(this.hull, facet, [container]));
    return true;
  }

  /** Fewer than d neighbours cannot bound a facet. */
  mergeFacetWithFewNeighbors(facet: number): boolean {
    const { mesh } = this.hull;
    if (mesh.neighborsOf(facet, mesh.rank).length >= mesh.rank) return false;
    this.mergeAway(facet);
    return true;
  }

  /** A facet is flipped if the interior point is not clearly below all of it. */
  mergeFlippedFacet(facet: number): boolean {
    if (!this.isFlipped(facet)) return false;
    this.mergeAway(facet);
    return true;
  }

  /** A centrum is clearly above its neighbour's plane. */
  mergeConcaveRidge(first: number, second: number): boolean {
    const { planes, precision } = this.hull;
    if (planes.concavity(first, second) <= precision.clear) return false;
    this.removeRidge(first, second);
    return true;
  }

  /** A centrum is within the radius of its neighbour's plane. Past round-off, that is worth only a thin merge. */
  mergeCoplanarRidge(first: number, second: number): boolean {
    const { planes, precision } = this.hull;
    const concavity = planes.concavity(first, second);
    if (concavity < -precision.radius) return false;
    if (concavity >= -precision.clear) {
      this.removeRidge(first, second);
      return true;
    }
    const { facet, into, thickness, cost } = bestMergeAt(this.hull, first, second, false);
    if (Math.max(thickness, cost) > precision.optionalMergeLimit) return false;
    this.merger.merge(facet, into);
    return true;
  }

  /** A sliver's plane can tilt so far that distant vertices are above it, up to `outer`. A merge may be thinner. */
  mergeTiltedFacet(facet: number, outer: number): boolean {
    const { mesh, planes, precision } = this.hull;
    if (mesh.sizes[facet] === 0 || outer - planes.highs[facet] <= precision.optionalMergeLimit) return false;
    const { into, thickness } = bestMerge(this.hull, facet, mesh.neighborsOf(facet));
    if (!(thickness < (outer - planes.lows[facet]) / 2)) return false;
    this.merger.merge(facet, into);
    return true;
  }

  /** Merges a facet into the neighbour that is nearest to its vertices. */
  mergeAway(facet: number): void {
    const neighbors = this.hull.mesh.neighborsOf(facet);
    const upright = neighbors.filter((neighbor) => !this.isFlipped(neighbor));
    this.force(bestMerge(this.hull, facet, upright.length > 0 ? upright : neighbors));
  }

  isFlipped(facet: number): boolean {
    const { planes, precision } = this.hull;
    return this.interior !== null && !(planes.heightAt(facet, this.interior, 0) < planes.lows[facet] - precision.clear);
  }

  private recheckFacets(): void {
    const { merger } = this;
    const { sizes } = this.hull.mesh;
    for (let facet = merger.nextToRecheck(); facet !== NONE && !this.failed; facet = merger.nextToRecheck()) {
      if (sizes[facet] === 0) continue;
      if (sizes[facet] <= SMALL_FACET && (this.mergeContainedFacet(facet) || this.mergeFacetWithFewNeighbors(facet))) {
        continue;
      }
      this.mergeFlippedFacet(facet);
    }
  }

  /** The untested ridges that are not convex by the radius, the most concave first. */
  private unclearRidges(): { simplex: number; other: number; concavity: number }[] {
    const { mesh, planes, precision } = this.hull;
    const { rank, facetOf, surface } = mesh;
    const unclear = [];
    const pass = ++this.pass;
    this.testedIn = withRoom(this.testedIn, facetOf.length);
    const { testedIn } = this;
    for (const simplex of this.merger.untested) {
      if (testedIn[simplex] === pass) continue;
      testedIn[simplex] = pass;
      for (let ridge = simplex * rank; ridge < (simplex + 1) * rank; ridge++) {
        const other = surface.neighbors[ridge];
        if (testedIn[other] === pass || facetOf[other] === facetOf[simplex]) continue;
        const concavity = planes.concavity(facetOf[simplex], facetOf[other]);
        if (concavity >= -precision.radius) unclear.push({ simplex, other, concavity });
      }
    }
    this.merger.untested = [];
    return unclear.length > 1 ? unclear.sort((a, b) => b.concavity - a.concavity) : unclear;
  }

  /** Makes a ridge clearly convex or removes it. Before a thick merge, each cheaper way is tried. */
  private removeRidge(first: number, second: number): void {
    const { hull, merger } = this;
    const choice = bestMergeAt(hull, first, second, false);
    if (choice.cost <= hull.precision.optionalMergeLimit) return this.force(choice);
    if (merger.refresh(first) || merger.refresh(second)) return;
    if (this.moveCentrum(first, second) || this.moveCentrum(second, first)) return;
    this.force(bestMergeAt(hull, first, second, true));
  }

  /** Crowded vertices pull a centrum toward an edge. The centre of the facet's widest simplex may be clear of it. */
  private moveCentrum(facet: number, other: number): boolean {
    const { mesh, planes, precision } = this.hull;
    if (mesh.sizes[facet] === 1) return false;
    if (!(planes.heightAt(facet, planes.centrums, other * planes.cloud.dimension) < -precision.clear)) return false;
    const { simplex } = spanOf(planes.cloud, mesh.pointsOn(mesh.ridgesOf(facet)), mesh.rank - 1, 0);
    return planes.tryCentre(facet, simplex, 0, simplex.length, [other, ...mesh.neighborsOf(facet)], precision.clear);
  }

  /** Ends the chosen facet, by the chosen merge or by a division that is thinner. */
  private force({ facet, into, cost }: Choice): void {
    const { hull, merger } = this;
    if (into === NONE) {
      this.failed = true;
      return;
    }
    const recipients = cost > hull.precision.optionalMergeLimit ? bestDivision(hull, facet, cost) : null;
    merger.divide(facet, (simplex) => recipients?.get(simplex) ?? into);
    if (hull.planes.thickness(into) <= this.mostThickness || this.isFlipped(into)) return;
    merger.refresh(into);
    this.failed = hull.planes.thickness(into) > this.mostThickness;
  }
}
