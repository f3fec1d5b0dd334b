// Finds the simplices that a site conflicts with, in a Delaunay mesh that INFINITE closes.
import { INFINITE } from '../delaunay/lift/general.js';
import { Cavity } from '../mesh/cavity.js';
import type { SimplexMesh } from '../mesh/simplex-mesh.js';
import { STOP, walkMesh, type Guide } from '../mesh/walk.js';
import type { LiftedSites } from './lifted-sites.js';

/** It guides its own walks. */
export class ConflictFinder implements Guide {
  readonly mesh: SimplexMesh;
  readonly cavity: Cavity;
  private readonly sites: LiftedSites;
  private site = 0;

  constructor(mesh: SimplexMesh, sites: LiftedSites) {
    this.mesh = mesh;
    this.cavity = new Cavity(mesh);
    this.sites = sites;
  }

  /** A finite simplex that holds a site, or an infinite one whose facet the site is strictly beyond. */
  locate(site: number, start: number): number {
    const { mesh } = this;
    const infinite = mesh.entryOf(start, INFINITE);
    this.site = site;
    return walkMesh(mesh.neighbors, mesh.dimension, infinite < 0 ? start : mesh.neighbors[infinite], this);
  }

  /** Leaves in `cavity` what a site conflicts with, given the simplex where it was located. It equals no vertex. */
  search(site: number, located: number): void {
    this.site = site;
    this.cavity.search(located, this.conflicts);
  }

  firstCorner(simplex: number): number {
    return this.mesh.entryOf(simplex, INFINITE) < 0 ? 0 : STOP;
  }

  isBeyond(simplex: number, corner: number): boolean {
    const { corners, dimension } = this.mesh;
    return this.sites.turn(corners, simplex * dimension, corner, this.site) < 0;
  }

  private readonly conflicts = (simplex: number): number =>
    this.sites.conflicts(this.mesh, simplex, this.site) ? 1 : -1;
}
