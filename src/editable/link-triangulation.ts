// Finds the simplices that fill the hole of a removed vertex.
//
// Each has an empty sphere and its corners in the link, so it is in the Delaunay triangulation of the link, with or without
// further vertices. There they are just the simplices that the removed vertex conflicts with. Ties are broken by the sites'
// places alone, so that small triangulation and the whole one agree on the hole's boundary.
import { pickPoints } from '../core/arrays.js';
import { INFINITE } from '../delaunay/lift/general.js';
import { inRounds } from '../delaunay/order/rounds.js';
import type { Cavity } from '../mesh/cavity.js';
import { SimplexMesh, surfaceOfSimplex } from '../mesh/simplex-mesh.js';
import { CurveOrder } from '../points/curve-order.js';
import { ConflictFinder } from './conflict-finder.js';
import type { LiftedSites } from './lifted-sites.js';
import type { Star } from './star.js';

/** A longer link is inserted in random rounds along a curve, which keeps the work near linear. */
const MOST_UNSORTED = 64;

export class LinkTriangulation {
  private readonly sites: LiftedSites;
  private readonly finder: ConflictFinder;
  /** The closed mesh of one simplex, in slot 0, whose corners are numbered by their places. The next number is INFINITE. */
  private readonly template: SimplexMesh;
  /** The corners of the first simplex, positively oriented, and then INFINITE. */
  private readonly first: Int32Array;

  constructor(sites: LiftedSites) {
    const size = sites.rank + 1;
    this.sites = sites;
    this.finder = new ConflictFinder(new SimplexMesh(size), sites);
    this.template = surfaceOfSimplex([size, 0, 1, 2, 3].slice(0, size + 1));
    this.first = new Int32Array(size + 1).fill(INFINITE);
  }

  /** The filling, as a cavity of another mesh. Null if the vertices that remain have a lower rank. */
  fill(star: Star): Cavity | null {
    if (!this.chooseFirst(star)) return null;
    const { finder, first } = this;
    const { cavity } = finder;
    const { linkCount, centre } = star;
    const { rank } = this.sites;
    const link = linkCount > MOST_UNSORTED ? this.inInsertionOrder(star.link.subarray(0, linkCount)) : star.link;
    this.restart();
    let recent = 0;
    for (let i = 0; i < linkCount; i++) {
      const vertex = link[i];
      if (vertex === first[0] || vertex === first[1] || vertex === first[2] || vertex === first[rank]) continue;
      finder.search(vertex, finder.locate(vertex, recent));
      cavity.fill(vertex);
      recent = cavity.cone[0];
    }
    finder.search(centre, finder.locate(centre, recent));
    return cavity;
  }

  /**
   * Takes a finite simplex of the star, and puts another vertex in the centre's place: one of the link if that is not flat,
   * and else the one across the horizon. If that is INFINITE, the star was the whole hull, and only the flat link remains.
   */
  private chooseFirst({ cavity, link, linkCount }: Star): boolean {
    const { mesh, horizon } = cavity;
    const { first, sites } = this;
    const size = mesh.dimension;
    let i = 0;
    while (mesh.entryOf(cavity.within(i), INFINITE) >= 0) i++;
    const place = horizon[i] % size;
    const at = horizon[i] - place;
    for (let j = linkCount - 1; j >= 0; j--) {
      const turn = sites.turn(mesh.corners, at, place, link[j]);
      if (turn === 0) continue;
      for (let k = 0; k < size; k++) first[k] = mesh.corners[at + k];
      const other = turn > 0 ? place : (place + 1) % size;
      first[place] = first[other];
      first[other] = link[j];
      return true;
    }
    const beyond = mesh.neighbors[horizon[i]];
    for (let k = 0; k < size; k++) first[k] = mesh.corners[beyond * size + k];
    return mesh.entryOf(beyond, INFINITE) < 0;
  }

  private restart(): void {
    const { template, first } = this;
    const { mesh } = this.finder;
    mesh.reserve(template.count);
    mesh.truncate(template.count);
    for (let at = 0; at < template.count * template.dimension; at++) {
      mesh.corners[at] = first[template.corners[at]];
      mesh.neighbors[at] = template.neighbors[at];
    }
  }

  private inInsertionOrder(link: Int32Array): Int32Array {
    const { projection, rank } = this.sites.lift;
    const { sites, repeated } = new CurveOrder(pickPoints(projection, rank, link), rank);
    return inRounds(new Int32Array(0), repeated).map((position) => link[sites[position]]);
  }
}
