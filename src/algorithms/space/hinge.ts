// The order in which a plane that turns about an edge meets points, for Chan's wrapping in space.
import type { Signs } from '../signs.js';
import { breakTie } from './perturbation.js';

/**
 * A wrapping step about the edge from a to b of a known facet, whose plane also holds c. The best point makes the
 * widest angle with that facet; of several, it makes the widest angle at a with the edge; and then it is the furthest
 * from a. It therefore follows b and a around the facet beyond.
 *
 * That is the plain order by angle about a line which just misses the hull: through b moved a little away from c, and
 * through a moved far less. So it can guide a search on any polyhedron within the hull, even a perturbed one.
 */
export class Hinge {
  private readonly signs: Signs;
  private readonly a: number;
  private readonly b: number;
  private readonly c: number;

  constructor(signs: Signs, a: number, b: number, c: number) {
    this.signs = signs;
    this.a = a;
    this.b = b;
    this.c = c;
  }

  /** Positive if `rival` is better than `point`; 0 if they are equal, or both on the known facet. */
  compare(point: number, rival: number): number {
    const { signs, a, b, c } = this;
    return signs.side(b, a, point, rival) || -signs.side(c, a, point, rival) || -signs.side(b, c, point, rival);
  }

  /** Whether `rival` is the better of two perturbed points. */
  prefers(point: number, rival: number): boolean {
    if (point === rival) return false;
    const { signs, a, b, c } = this;
    const order = this.compare(point, rival);
    if (order !== 0) return order > 0;
    const anchor = [
      [b, a],
      [c, a],
      [b, c],
    ];
    return breakTie(signs, [point, rival], [0, 1, 2], anchor) > 0;
  }

  /** How three distinct perturbed points turn, seen from the line's end by a; never 0. */
  turn(p: number, q: number, r: number): number {
    const { signs, a, c } = this;
    return signs.side(p, q, r, a) || -signs.side(p, q, r, c) || breakTie(signs, [p, q, r], [0, 1, 2], [[a], [c]]);
  }
}
