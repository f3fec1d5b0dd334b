// Closed cells in the plane and in space, read straight from the simplices around the site, with no geometry.
import type { Corners } from '../halfspace/corners.js';
import type { Bounds } from './bounds.js';
import { Outliner, type ClosedMesh } from './outline.js';
import type { Shape } from './shape.js';
import { siteCount, type Dual, type Sites } from './sites.js';

/** For a site at each place in a triangle or tetrahedron, the other `rank` places, in the order that a `DualMesh` has. */
const LINKS: Readonly<Record<number, readonly number[]>> = {
  2: [1, 2, 2, 0, 0, 1],
  3: [1, 3, 2, 0, 2, 3, 0, 3, 1, 0, 1, 2],
};

interface StarMesh extends ClosedMesh {
  corners: number[];
  neighbors: number[];
  generatorOf: number[];
  simplexCount: number;
  pointOf: number[];
}

export class ClosedCells {
  /** The simplices around the current site, without it. */
  private readonly mesh: StarMesh;
  /** The numbers within that cell of simplices and centres. An entry is stale unless the cell names it back. */
  private readonly localSimplex: Int32Array;
  private readonly localCentre: Int32Array;
  private readonly outliner: Outliner;

  constructor(
    sites: Sites,
    private readonly dual: Dual,
    private readonly centres: Corners,
  ) {
    this.mesh = { size: dual.rank, corners: [], neighbors: [], generatorOf: [], simplexCount: 0, pointOf: [] };
    this.localSimplex = new Int32Array(dual.cellOf.length);
    this.localCentre = new Int32Array(dual.cellCount);
    this.outliner = new Outliner(siteCount(sites));
  }

  static suit({ dimension, furthest }: Sites, { rank }: Dual): boolean {
    return rank === dimension && rank in LINKS && !furthest;
  }

  /** Turns to a site that has a cell. False if the cell is open. */
  visit(site: number): boolean {
    const { simplices, neighbors, cellOf, stars, rank } = this.dual;
    const { mesh, localSimplex, localCentre } = this;
    const start = stars.starts[site];
    const count = stars.starts[site + 1] - start;
    const link = LINKS[rank];
    const centreAt: number[] = [];
    mesh.pointOf = centreAt;
    for (let i = 0; i < count; i++) localSimplex[(stars.items[start + i] / (rank + 1)) | 0] = i;
    for (let i = 0; i < count; i++) {
      const simplex = (stars.items[start + i] / (rank + 1)) | 0;
      const place = stars.items[start + i] - simplex * (rank + 1);
      const centre = cellOf[simplex];
      if (centre < 0) return false;
      if (localCentre[centre] >= centreAt.length || centreAt[localCentre[centre]] !== centre) {
        localCentre[centre] = centreAt.length;
        centreAt.push(centre);
      }
      mesh.generatorOf[i] = localCentre[centre];
      for (let k = 0; k < rank; k++) {
        const at = simplex * (rank + 1) + link[place * rank + k];
        if (neighbors[at] < 0) return false;
        mesh.corners[i * rank + k] = simplices[at];
        mesh.neighbors[i * rank + k] = localSimplex[neighbors[at]];
      }
    }
    mesh.simplexCount = count;
    return true;
  }

  /** Rounding keeps order, so a rounded corner that is strictly on one side of a wall is truly so. */
  placeIn(bounds: Bounds | null): 'inside' | 'outside' | 'across' {
    const { coordinates, dimension } = this.centres;
    let place: 'inside' | 'across' = 'inside';
    for (let k = 0; bounds && k < dimension; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (const centre of this.mesh.pointOf) {
        low = Math.min(low, coordinates[centre * dimension + k]);
        high = Math.max(high, coordinates[centre * dimension + k]);
      }
      if (high < bounds.min[k] || low > bounds.max[k]) return 'outside';
      if (low <= bounds.min[k] || high >= bounds.max[k]) place = 'across';
    }
    return place;
  }

  /** The unclipped cell. Its volume is NaN if it is too thin for floating point. */
  shape(): Shape {
    return this.outliner.shape(this.mesh, this.centres);
  }
}
