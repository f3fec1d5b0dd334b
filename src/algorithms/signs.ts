// The exact predicates on a cloud's points, by index. Each call is counted in `stats.distanceTests`.
import { crossSign } from '../../predicates/cross-sign.js';
import { signOf, type Sign } from '../../predicates/float.js';
import { orient2d } from '../../predicates/orient2d.js';
import { orient3dAt } from '../../predicates/orient3d.js';
import type { Stats } from '../core/job.js';
import type { Cloud } from '../points/cloud.js';

export class Signs {
  readonly cloud: Cloud;
  readonly stats: Stats;

  constructor(cloud: Cloud, stats: Stats) {
    this.cloud = cloud;
    this.stats = stats;
  }

  /** The lexicographic order, −1 if a is first. Along any line it is the order of position, one way or the other. */
  readonly compare = (a: number, b: number): Sign => {
    const { coordinates, dimension } = this.cloud;
    this.stats.distanceTests++;
    for (let i = a * dimension, j = b * dimension, end = i + dimension; i < end; i++, j++) {
      if (coordinates[i] !== coordinates[j]) return coordinates[i] < coordinates[j] ? -1 : 1;
    }
    return 0;
  };

  /** The lexicographic order, with the lower index first among equal points. */
  precedes(a: number, b: number): boolean {
    return (this.compare(a, b) || a - b) < 0;
  }

  /** The point that precedes all the others. It is a vertex of their hull. */
  least(points: ArrayLike<number>): number {
    let least = points[0];
    for (let i = 1; i < points.length; i++) if (this.precedes(points[i], least)) least = points[i];
    return least;
  }

  /** For two points on one ray from an origin: whether `rival` is the further, or is equal and has the lower index. */
  reachesFurther(origin: number, point: number, rival: number): boolean {
    const order = this.compare(point, rival);
    return order === 0 ? rival < point : this.compare(origin, point) !== -order;
  }

  /** 1 if a is less than b on one axis. */
  rise(a: number, b: number, axis: number): Sign {
    const { coordinates, dimension } = this.cloud;
    this.stats.distanceTests++;
    return signOf(coordinates[b * dimension + axis] - coordinates[a * dimension + axis]);
  }

  /** 1 if a, b, c turn counter-clockwise on two axes, the first two by default. */
  turn(a: number, b: number, c: number, x = 0, y = 1): Sign {
    const { coordinates: p, dimension: d } = this.cloud;
    this.stats.distanceTests++;
    return orient2d(p[a * d + x], p[a * d + y], p[b * d + x], p[b * d + y], p[c * d + x], p[c * d + y]);
  }

  /** In the plane: 1 if the direction from c to d is counter-clockwise of that from a to b. */
  cross(a: number, b: number, c: number, d: number): Sign {
    this.stats.distanceTests++;
    return crossSign(this.cloud.coordinates, a, b, c, d);
  }

  /** In space: 1 if d is above the triangle a, b, c, which then looks counter-clockwise. */
  side(a: number, b: number, c: number, d: number): Sign {
    const p = this.cloud.coordinates;
    this.stats.distanceTests++;
    if (a === c || a === d || b === c || b === d || c === d) return 0;
    return orient3dAt(p, 3 * a, 3 * b, 3 * c, p, 3 * d);
  }

  /** In space: the turn on the first pair of axes that shows one, or 0 if a, b, c are collinear. */
  firstTurn(a: number, b: number, c: number): Sign {
    return this.turn(a, b, c, 0, 1) || this.turn(a, b, c, 0, 2) || this.turn(a, b, c, 1, 2);
  }
}
