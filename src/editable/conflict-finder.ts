// Finds the simplices that a site conflicts with, in a Delaunay mesh that INFINITE closes.
import { INFINITE } from '../delaunay/lift/general.js';
import { Cavity } from '../mesh/cavity.js';
import type { SimplexMesh } from '../mesh/simplex-mesh.js';
import { STOP, walkMesh, type Guide } from '../mesh/walk.js';
import type { LiftedSites } from './lifted-sites.js';

/** No walk meets a simplex twice, so none is this long. */
const ANY_STEPS = 2 ** 30 - 1;

/** It guides its own walks. */
export class ConflictFinder implements Guide {
  readonly mesh: SimplexMesh;
  readonly cavity: Cavity;
  private readonly sites: LiftedSites;
  private site = 0;
  private stepsLeft = 0;
  /** Takes what `prefetch` reads, so that the engine keeps those loads. */
  prefetched = 0;

  constructor(mesh: SimplexMesh, sites: LiftedSites) {
    this.mesh = mesh;
    this.cavity = new Cavity(mesh);
    this.sites = sites;
  }

  /** A finite simplex that holds a site, or an infinite one that it is strictly beyond; −1 after too many steps. */
  locate(site: number, start: number, mostSteps = ANY_STEPS): number {
    const { mesh } = this;
    const infinite = mesh.entryOf(start, INFINITE);
    this.site = site;
    this.stepsLeft = mostSteps;
    const end = walkMesh(mesh.neighbors, mesh.dimension, infinite < 0 ? start : mesh.neighbors[infinite], this);
    return this.stepsLeft < 0 ? -1 : end;
  }

  /** Leaves in `cavity` what a site conflicts with, given the simplex where it was located. It equals no vertex. */
  search(site: number, located: number): void {
    this.site = site;
    this.cavity.search(located, this.conflicts);
  }

  firstCorner(simplex: number): number {
    if (--this.stepsLeft < 0) return STOP;
    this.prefetch(simplex);
    return this.mesh.entryOf(simplex, INFINITE) < 0 ? 0 : STOP;
  }

  isBeyond(simplex: number, corner: number): boolean {
    const { corners, dimension } = this.mesh;
    return this.sites.turn(corners, simplex * dimension, corner, this.site) < 0;
  }

  private readonly conflicts = (simplex: number): number => {
    if (!this.sites.conflicts(this.mesh, simplex, this.site)) return -1;
    this.prefetch(simplex);
    return 1;
  };

  /** Reads the neighbours of a simplex before they are needed. In a large mesh their cache misses then overlap. */
  private prefetch(simplex: number): void {
    const { corners, neighbors, dimension: size } = this.mesh;
    let bits = 0;
    for (let at = simplex * size; at < (simplex + 1) * size; at++) {
      const first = neighbors[at] * size;
      bits ^= corners[first] ^ neighbors[first];
    }
    this.prefetched = bits;
  }
}
