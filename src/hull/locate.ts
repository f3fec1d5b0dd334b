// Exact point location in a hull that is not empty.
import { signOf, type Sign } from '../../predicates/float.js';
import type { IntegerPlane } from '../../predicates/integer-plane.js';
import { orient2d } from '../../predicates/orient2d.js';
import { PointLookup } from '../points/point-lookup.js';
import { flatPlanes } from '../points/flat.js';
import { Descent } from './descent.js';
import { FacetScan } from './facet-scan.js';
import type { PointLocator } from './result.js';
import type { AnyShape } from './shape.js';
import { WholeShape } from './whole-shape.js';

export class Locator implements PointLocator {
  private readonly flatPlanes: IntegerPlane[];
  private descent: Descent | undefined;
  private vertices: PointLookup | undefined;
  private scan: FacetScan | undefined;

  constructor(private readonly shape: AnyShape) {
    this.flatPlanes = shape.flat ? flatPlanes(shape.cloud, shape.flat) : [];
  }

  sideOf(query: Float64Array): Sign {
    const { rank, cloud, flat, projection } = this.shape;
    if (!cloud.boxHolds(query, 0)) return 1;
    for (const plane of this.flatPlanes) if (plane.height(query, 0) !== 0) return 1;
    if (flat) for (let k = 0; k < rank; k++) query[k] = query[flat.axes[k]];
    if (rank === 0) return -1;
    if (rank === 1) return query[0] === projection.min[0] || query[0] === projection.max[0] ? 0 : -1;
    if (rank === 2) return locateInPolygon(projection.coordinates, query[0], query[1]);
    if (rank > 3 && this.isVertex(query)) return 0;
    if (!this.descent && this.shape instanceof WholeShape) {
      this.scan ??= new FacetScan(this.shape);
      this.descent = this.scan.quickerDescent();
      if (!this.descent) return this.scan.sideOf(query);
    }
    this.descent ??= new Descent(projection);
    const { descent } = this;
    if (descent.escapes(query, 0, false)) return 1;
    return descent.touched && descent.escapes(query, 0, true) ? 0 : -1;
  }

  /** Above 3-d a vertex can be on thousands of planes, and each of those tests would need an exact zero. */
  private isVertex(point: Float64Array): boolean {
    const { projection } = this.shape;
    if (!this.vertices) {
      this.vertices = new PointLookup(projection);
      for (let vertex = 0; vertex < projection.count; vertex++) this.vertices.add(vertex);
    }
    return this.vertices.find(point, 0) >= 0;
  }
}

/** A binary search of the fan from the first corner of a strictly convex, counter-clockwise polygon. */
function locateInPolygon(ring: Float64Array, x: number, y: number): Sign {
  const leftOf = (a: number, b: number): number =>
    orient2d(ring[2 * a], ring[2 * a + 1], ring[2 * b], ring[2 * b + 1], x, y);
  let low = 1;
  let high = ring.length / 2 - 1;
  const atFan = Math.min(leftOf(0, low), leftOf(high, 0));
  if (atFan < 0) return 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (leftOf(0, middle) >= 0) low = middle;
    else high = middle;
  }
  return signOf(-Math.min(atFan, leftOf(low, high)));
}
