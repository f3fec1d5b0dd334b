// Side tests in plain floating point, for merged mode's double description: a height that is tiny counts as zero.
//
// Rounding splits a vertex on many rows into very many exact ones, which merged mode would only unite again. These
// tests never split it. They suit rows whose every height is either round-off or far larger, and fail at one in
// between.
import { withRoom } from '../core/arrays.js';
import { dotAt, norm, normalize, rejectFrom } from '../points/vectors.js';
import type { FacetPlanes } from '../polytope/double-description.js';
import type { FacetGraph } from '../polytope/facet-graph.js';
import { widestBasis } from './basis.js';

/** A height that is no tie is at least this many times the largest that is. */
export const TIE_GAP = 2 ** 5;

export class ThickRays implements FacetPlanes {
  failed = false;
  /** For each facet, its unit ray, and then the height of its latest test. */
  private rays: Float64Array;
  private aimedAt = 0;

  /** The table has unit rows. A height of at most `tie` counts as zero. */
  constructor(
    private readonly table: Float64Array,
    private readonly width: number,
    private readonly tie: number,
    graph: FacetGraph,
  ) {
    this.rays = new Float64Array(64 * (width + 1));
    const simplex = Array.from(graph.points.subarray(0, width));
    simplex.forEach((opposite, facet) => {
      const { units } = widestBasis(table, width, simplex.toSpliced(facet, 1), width - 1);
      const inward = rejectFrom(table.slice(opposite * width, (opposite + 1) * width), units);
      this.failed ||= !(norm(inward) > TIE_GAP * tie);
      const outward = normalize(inward).map((entry) => -entry);
      this.rays.set(outward, facet * (width + 1));
    });
  }

  aim(row: number): void {
    this.aimedAt = row * this.width;
  }

  height(facet: number): number {
    const { rays, width, tie } = this;
    const at = facet * (width + 1);
    const height = (rays[at + width] = dotAt(rays, at, this.table, this.aimedAt, width));
    if (Math.abs(height) <= tie) return 0;
    this.failed ||= !(Math.abs(height) > TIE_GAP * tie);
    return height;
  }

  blend(facet: number, visible: number, beyond: number): void {
    const { width } = this;
    const at = facet * (width + 1);
    const first = visible * (width + 1);
    const second = beyond * (width + 1);
    const rays = (this.rays = withRoom(this.rays, at + width + 1));
    for (let k = 0; k < width; k++) {
      rays[at + k] = rays[first + width] * rays[second + k] - rays[second + width] * rays[first + k];
    }
    const length = Math.sqrt(dotAt(rays, at, rays, at, width));
    for (let k = 0; k < width; k++) rays[at + k] /= length;
  }
}
