// Checks a point's true distance from the hull where the planes do not bound it. A point near the planes of some facets
// is near the hull too, unless they meet in a sharp rim or tip: there it can be far beyond their vertices. So only
// there is its true distance needed.
import { Corral, type VertexOracle } from '../../planes/nearest-point.js';
import type { Cloud } from '../../points/cloud.js';
import { addMultiple, dotAt, norm } from '../../points/vectors.js';
import type { ThickPlanes } from './thick-planes.js';

export class Sharpness implements VertexOracle {
  private readonly planes: Pick<ThickPlanes, 'rows' | 'cloud'>;
  private readonly cloud: Cloud;
  private readonly corral: Corral;
  private readonly sum: Float64Array;
  private origin = 0;
  private vertices: ArrayLike<number> = [];

  constructor(planes: Pick<ThickPlanes, 'rows' | 'cloud'>) {
    this.planes = planes;
    this.cloud = planes.cloud;
    this.corral = new Corral(planes.cloud.dimension);
    this.sum = new Float64Array(planes.cloud.dimension);
  }

  /** Whether one direction leads under the first `count` of these facets, at a slope of 1 in 2d or more. */
  isBlunt(facets: ArrayLike<number>, count = facets.length): boolean {
    const { sum } = this;
    const { rows } = this.planes;
    const { dimension } = this.cloud;
    for (let k = 0; k < dimension; k++) sum[k] = 0;
    for (let i = 0; i < count; i++) addMultiple(sum, 1, rows, facets[i] * (dimension + 1));
    const least = norm(sum) / (2 * dimension);
    for (let i = 0; i < count; i++) {
      if (!(dotAt(sum, 0, rows, facets[i] * (dimension + 1), dimension) > least)) return false;
    }
    return true;
  }

  /** Whether a point is shown to be within a distance of the hull of some vertices. */
  isNear(point: number, vertices: ArrayLike<number>, distance: number): boolean {
    if (vertices.length === 0) return false;
    const { corral } = this;
    this.origin = point;
    this.vertices = vertices;
    corral.size = 0;
    corral.add(this, vertices[0], 1);
    corral.approach(this, distance / 2, distance);
    return corral.distance() <= distance;
  }

  lowest(direction: Float64Array): number {
    const { coordinates, dimension } = this.cloud;
    const { vertices } = this;
    let lowest = 0;
    let least = Infinity;
    for (let i = 0; i < vertices.length; i++) {
      const level = dotAt(direction, 0, coordinates, vertices[i] * dimension, dimension);
      if (level >= least) continue;
      least = level;
      lowest = vertices[i];
    }
    return lowest;
  }

  write(vertex: number, into: Float64Array, at: number): void {
    const { coordinates, dimension } = this.cloud;
    for (let k = 0; k < dimension; k++) {
      into[at + k] = coordinates[vertex * dimension + k] - coordinates[this.origin * dimension + k];
    }
  }
}
