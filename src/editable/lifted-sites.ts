// The coordinates of vertices that come and go within one flat, and the exact signs that a triangulation needs of them.
import { signOf, type Sign } from '../../predicates/float.js';
import type { IntegerPlane } from '../../predicates/integer-plane.js';
import { withRoom } from '../core/arrays.js';
import { INFINITE } from '../delaunay/lift/general.js';
import { Lift, unitOf } from '../delaunay/lift/lift.js';
import { side2d, turnWith2d } from '../delaunay/lift/plane.js';
import { side3d, turnWith3d } from '../delaunay/lift/space.js';
import { tieIsBelow } from '../delaunay/lift/ties.js';
import type { SimplexMesh } from '../mesh/simplex-mesh.js';
import type { Cloud } from '../points/cloud.js';
import { flatPlanes, type Flat } from '../points/flat.js';
import { varyingAxes } from '../sites/problem.js';

/** The predicates take sites by number, so this number is kept for the point that is being located. */
export const QUERY = 0;
export const FIRST_VERTEX = 1;

export class LiftedSites {
  readonly dimension: number;
  readonly rank: number;
  /** The axes of the projection. */
  readonly axes: readonly number[];
  /** The planes whose intersection is the flat. */
  readonly planes: readonly IntegerPlane[];
  /** Whether the flat is parallel to its axes, so that the projection has its true distances. */
  readonly isAxisParallel: boolean;
  /** `dimension` numbers for each vertex. It is replaced as it grows, and so is `lift`. */
  coordinates: Float64Array;
  lift: Lift;
  /** The lift's unit without QUERY. It never grows, which is safe. */
  private unit: number;

  /** Takes over `coordinates`. The cloud has those of the vertices that are in use, and is not empty. */
  constructor(coordinates: Float64Array, cloud: Cloud, flat: Flat) {
    this.dimension = cloud.dimension;
    this.rank = flat.rank;
    this.axes = flat.axes;
    this.planes = flatPlanes(cloud, flat);
    this.isAxisParallel = varyingAxes(cloud).length === flat.rank;
    this.coordinates = coordinates;
    this.unit = unitOf(cloud.coordinates, null);
    this.lift = this.newLift();
  }

  flatHolds(point: Float64Array): boolean {
    for (const plane of this.planes) if (plane.height(point, 0) !== 0) return false;
    return true;
  }

  setQuery(point: Float64Array): void {
    this.write(QUERY, point);
    this.lift.unit = this.unit === 0 ? 0 : Math.min(this.unit, unitOf(point, null));
  }

  /** Gives a vertex the place of the last query. */
  adoptQuery(vertex: number, point: Float64Array): void {
    const length = (vertex + 1) * this.dimension;
    this.unit = this.lift.unit;
    if (length > this.coordinates.length) {
      this.coordinates = withRoom(this.coordinates, length);
      this.lift = this.newLift();
    }
    this.write(vertex, point);
  }

  /** The orientation of the simplex at `corners[at]` with a site in place of its corner `replaced`. */
  turn(corners: Int32Array, at: number, replaced: number, site: number): Sign {
    const { lift, rank } = this;
    if (rank === 3) return turnWith3d(lift, corners, at, replaced, site);
    if (rank === 2) return turnWith2d(lift, corners, at, replaced, site);
    const gap = lift.projection[site] - lift.projection[corners[at + 1 - replaced]];
    return signOf(replaced === 1 ? gap : -gap);
  }

  /** Whether a site is in a simplex's sphere, with ties broken as `delaunay` breaks them. It is none of the corners. */
  conflicts(mesh: SimplexMesh, simplex: number, site: number): boolean {
    const { corners } = mesh;
    const { lift, rank } = this;
    const at = simplex * (rank + 1);
    const infinite = mesh.entryOf(simplex, INFINITE);
    if (infinite >= 0) {
      // A site in the plane of a facet of the hull conflicts with it just if it does with the simplex within.
      const turn = this.turn(corners, at, infinite - at, site);
      return turn === 0 ? this.conflicts(mesh, mesh.neighbors[infinite], site) : turn > 0;
    }
    if (rank === 1) return this.turn(corners, at, 0, site) > 0 && this.turn(corners, at, 1, site) > 0;
    const side = rank === 2 ? side2d(lift, corners, at, site) : side3d(lift, corners, at, site);
    return side === 0 ? tieIsBelow(lift, corners, at, site, rank === 2 ? turnWith2d : turnWith3d) : side > 0;
  }

  private write(vertex: number, point: Float64Array): void {
    const { coordinates, dimension, rank, axes } = this;
    for (let k = 0; k < dimension; k++) coordinates[vertex * dimension + k] = point[k];
    if (rank < dimension) for (let k = 0; k < rank; k++) this.lift.projection[vertex * rank + k] = point[axes[k]];
  }

  private newLift(): Lift {
    const { coordinates, dimension, rank, axes, isAxisParallel } = this;
    const count = coordinates.length / dimension;
    const projection = rank === dimension ? coordinates : new Float64Array(count * rank);
    for (let vertex = 0; rank < dimension && vertex < count; vertex++) {
      for (let k = 0; k < rank; k++) projection[vertex * rank + k] = coordinates[vertex * dimension + axes[k]];
    }
    const metric = isAxisParallel ? projection : coordinates;
    const lift = new Lift({
      rank,
      projection,
      dimension: isAxisParallel ? rank : dimension,
      metric,
      weights: null,
      direction: 1,
    });
    lift.unit = this.unit;
    lift.forgoRanks();
    return lift;
  }
}
