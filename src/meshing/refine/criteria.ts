// Says what is wrong with a triangle: a small angle, a large area, or both.
import { DROPPED, type Constrained } from '../constrained.js';
import { TriangleShape } from './triangle-shape.js';

export const GOOD = 0;
export const SKINNY = 1;
export const TOO_LARGE = 2;

/** The largest area for a triangle whose centroid has these two coordinates and this height. */
export type AreaLimit = number | ((x: number, y: number, height: number) => number);

export class Criteria {
  /** Holds the triangle that was judged last. */
  readonly shape: TriangleShape;
  /** Of the least angle. */
  readonly sine: number;

  /** `largest` is the greatest size of any coordinate. */
  constructor(
    private readonly triangulation: Constrained,
    minAngle: number,
    private readonly maxArea: AreaLimit,
    largest: number,
  ) {
    this.shape = new TriangleShape(triangulation.vertices, largest);
    this.sine = sineOf(minAngle);
  }

  /** A triangle that is not kept is good. */
  faultOf(triangle: number): number {
    const { shape, maxArea, sine } = this;
    const { corners, labels } = this.triangulation.mesh;
    if (labels[triangle] === DROPPED) return GOOD;
    shape.load(corners, 3 * triangle);
    const fault = SKINNY * +shape.isSharperThan(sine * sine);
    if (maxArea === Infinity) return fault;
    return shape.area > (typeof maxArea === 'number' ? maxArea : this.limitAtCentroid(maxArea))
      ? fault | TOO_LARGE
      : fault;
  }

  private limitAtCentroid(limitAt: (x: number, y: number, height: number) => number): number {
    const { first, second, third } = this.shape;
    const { heights } = this.triangulation.vertices;
    return limitAt(
      this.shape.centroidOn(0),
      this.shape.centroidOn(1),
      heights ? heights[first] / 3 + heights[second] / 3 + heights[third] / 3 : 0,
    );
  }
}

/** By Taylor's series, since `Math.sin` may differ between engines in its last bit. The angle is at most 34°. */
function sineOf(degrees: number): number {
  const angle = (degrees * Math.PI) / 180;
  let factor = 1;
  for (let order = 17; order > 1; order -= 2) factor = 1 - (factor * angle * angle) / (order * (order - 1));
  return angle * factor;
}
