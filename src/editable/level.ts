// One Delaunay triangulation whose vertices come and go. It keeps one rank: an edit that would change that is declined.
import { compareDistances } from '../../predicates/compare-distances.js';
import { lookUp, pickPoints, withRoom } from '../core/arrays.js';
import { solve } from '../delaunay/build.js';
import { INFINITE } from '../delaunay/lift/general.js';
import { closeBoundary } from '../mesh/close.js';
import { Retriangulator } from '../mesh/retriangulate.js';
import { SimplexMesh } from '../mesh/simplex-mesh.js';
import { Cloud } from '../points/cloud.js';
import { PLAIN_SETTINGS, poseProblem } from '../sites/problem.js';
import { ConflictFinder } from './conflict-finder.js';
import { LiftedSites, QUERY } from './lifted-sites.js';
import { LinkTriangulation } from './link-triangulation.js';
import { Star } from './star.js';
import { TiltedPlane } from './tilted-plane.js';

export class Level {
  readonly sites: LiftedSites;
  /** From rank 1 up it is closed by INFINITE. At rank 0 it is the one vertex. */
  readonly mesh: SimplexMesh;
  /** Null unless the vertices span a tilted plane in space. */
  readonly tilt: TiltedPlane | null;
  count: number;
  /** A vertex near the last edit. */
  recent: number;
  /** The simplices that the last edit made and dropped. */
  changed = 0;
  /** For each vertex, one more than a simplex at it; 0 if it is not in the mesh. */
  private simplexAt: Int32Array;
  /** Where the last `locate` ended. */
  private located = 0;
  private readonly finder: ConflictFinder;
  private readonly star: Star;
  private readonly retriangulator = new Retriangulator();
  private links: LinkTriangulation | undefined;

  /** Triangulates one or more distinct vertices, and takes over the array that has their coordinates. */
  constructor(coordinates: Float64Array, dimension: number, vertices: Int32Array) {
    const cloud = new Cloud(pickPoints(coordinates, dimension, vertices), dimension);
    const problem = poseProblem(cloud, PLAIN_SETTINGS);
    const complex = solve(problem, Infinity, 'direct');
    lookUp(complex.corners, vertices);
    this.sites = new LiftedSites(coordinates, cloud, problem.flat);
    this.mesh = new SimplexMesh(problem.flat.rank + 1, complex);
    if (problem.flat.rank > 0) closeBoundary(this.mesh, INFINITE);
    this.tilt = this.sites.rank === 2 && !this.sites.isAxisParallel ? new TiltedPlane(cloud, this.sites) : null;
    this.count = vertices.length;
    this.recent = vertices[0];
    this.finder = new ConflictFinder(this.mesh, this.sites);
    this.star = new Star(this.mesh);
    this.simplexAt = new Int32Array(coordinates.length / dimension);
    for (let simplex = 0; simplex < this.mesh.count; simplex++) this.record(simplex);
  }

  has(vertex: number): boolean {
    return vertex < this.simplexAt.length && this.simplexAt[vertex] > 0;
  }

  vertices(): number[] {
    const vertices: number[] = [];
    for (let vertex = 0; vertex < this.simplexAt.length; vertex++) if (this.has(vertex)) vertices.push(vertex);
    return vertices;
  }

  /**
   * Walks from a vertex to a point, or to its projection if it is off the flat, and gives a corner near it: the equal
   * one, if there is one. It gives −1 if the walk takes too many steps.
   */
  locate(point: Float64Array, start: number, mostSteps?: number): number {
    const { sites, mesh } = this;
    if (sites.rank === 0) return start;
    sites.setQuery(point);
    this.located = this.finder.locate(QUERY, this.simplexAt[start] - 1, mostSteps);
    if (this.located < 0) return -1;
    const { coordinates, dimension } = sites;
    let closest = -1;
    let least = Infinity;
    for (let at = this.located * mesh.dimension; at < (this.located + 1) * mesh.dimension; at++) {
      const vertex = mesh.corners[at];
      if (vertex === INFINITE) continue;
      // This sum cannot underflow, so it is zero just for an equal vertex.
      let distance = 0;
      for (let k = 0; k < dimension; k++) distance += Math.abs(coordinates[vertex * dimension + k] - point[k]);
      if (distance > least) continue;
      least = distance;
      closest = vertex;
    }
    return closest;
  }

  /** Whether the point that was last located is within the hull. */
  surrounds(point: Float64Array): boolean {
    return this.mesh.entryOf(this.located, INFINITE) < 0 && this.sites.flatHolds(point);
  }

  /** Inserts the point that was last located, which equals no vertex. False, with nothing done, if it is off the flat. */
  insert(vertex: number, point: Float64Array): boolean {
    const { sites, finder } = this;
    const { cavity } = finder;
    if (!sites.flatHolds(point)) return false;
    sites.adoptQuery(vertex, point);
    this.tilt?.include(vertex);
    this.simplexAt = withRoom(this.simplexAt, vertex + 1);
    finder.search(vertex, this.located);
    cavity.fill(vertex);
    for (let i = 0; i < cavity.horizonCount; i++) this.record(cavity.cone[i]);
    this.changed = cavity.count + cavity.horizonCount;
    this.count++;
    this.recent = vertex;
    return true;
  }

  /** False, with nothing done, if the vertices that remain have a lower rank. */
  remove(vertex: number): boolean {
    if (this.sites.rank === 0) return false;
    const { retriangulator } = this;
    const star = this.starOf(vertex);
    this.links ??= new LinkTriangulation(this.sites);
    const filling = this.links.fill(star);
    if (!filling) return false;
    retriangulator.replace(star.cavity, filling);
    for (let i = 0; i < filling.count; i++) this.record(retriangulator.made[i]);
    this.simplexAt[vertex] = 0;
    this.tilt?.exclude(star);
    this.changed = star.cavity.count + filling.count;
    this.count--;
    this.recent = star.link[0];
    return true;
  }

  /** It is valid until the next call. */
  starOf(vertex: number): Star {
    const { star, simplexAt } = this;
    star.find(vertex, simplexAt[vertex] - 1, simplexAt.length);
    return star;
  }

  /**
   * Every vertex that is nearest to a point. A vertex that is not has a nearer neighbour. Those that are lie on one empty
   * sphere, and so edges connect them.
   */
  nearestVertices(point: Float64Array, start: number): Iterable<number> {
    const { coordinates } = this.sites;
    let best = start;
    let isTied = false;
    for (let centre = -1; centre !== best;) {
      centre = best;
      isTied = false;
      const { link, linkCount } = this.starOf(centre);
      for (let i = 0; i < linkCount; i++) {
        const order = compareDistances(coordinates, link[i], best, point);
        if (order < 0) best = link[i];
        isTied ||= order === 0;
      }
    }
    if (!isTied) return [best];
    const tied = new Set([best]);
    for (const vertex of tied) {
      const { link, linkCount } = this.starOf(vertex);
      for (let i = 0; i < linkCount; i++) {
        if (!tied.has(link[i]) && compareDistances(coordinates, link[i], best, point) === 0) tied.add(link[i]);
      }
    }
    return tied;
  }

  private record(simplex: number): void {
    const { corners, dimension: size } = this.mesh;
    for (let at = simplex * size; at < (simplex + 1) * size; at++) {
      if (corners[at] !== INFINITE) this.simplexAt[corners[at]] = simplex + 1;
    }
  }
}
