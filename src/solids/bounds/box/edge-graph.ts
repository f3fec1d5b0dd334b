// A hull's vertices in the unit cube and its true edges, along which a walk finds the furthest vertex in a direction.
// The walks of search/edge-walk.ts and separation/space-walk.ts start from a table of directions. This one starts
// from the contacts of a box nearby. One walk for all three took twice as long.
import { pickPoints } from '../../../core/arrays.js';
import { positionsByKey, type Lists } from '../../../core/lists.js';
import { positionsIn } from '../../../hull/shape.js';
import type { ExactHull } from '../../../hull/types.js';
import { orderInBox } from '../../../points/spatial-order.js';
import { dot3, LEVEL_ERROR } from './frame.js';
import { OrientedTree } from './oriented-tree.js';

/** A walk hands over to the tree before it looks at more neighbours than this, which is about what the tree costs. */
const WALK_LENGTH = 64;

/** An order of points or of unit vectors in which most are near the one before. */
export const orderInCube = (points: Float64Array): Int32Array =>
  orderInBox(points, 3, Float64Array.of(-1, -1, -1, 1, 1, 1));

export class EdgeGraph {
  /** The vertices, in an order that keeps a walk in the cache. */
  readonly points: Float64Array;
  /** For each vertex, the other ends of its edges. */
  readonly neighbors: Lists;
  readonly tree: OrientedTree;
  private readonly direction = new Float64Array(3);

  /** The hull has rank 2 or 3, and `points` has three numbers for each of its vertices. */
  constructor(hull: ExactHull, points: Float64Array) {
    const order = orderInCube(points);
    this.points = pickPoints(points, 3, order);
    this.neighbors = edgesOf(hull, order);
    this.tree = new OrientedTree(this.points);
  }

  /**
   * The vertex that is furthest along `sign` times the unit vector at `vectors[at]`, but for the tree's slack. The walk
   * starts from the further of two guesses.
   *
   * A vertex that is clearly above all its neighbours is the furthest, and so is a level edge that is clearly above all
   * the neighbours of its ends. A larger level patch could be a step on the way up, so the tree decides there.
   */
  furthest(vectors: Float64Array, at: number, sign: number, guess: number, otherGuess = guess): number {
    const { points, direction } = this;
    const { starts, items } = this.neighbors;
    const x = sign * vectors[at];
    const y = sign * vectors[at + 1];
    const z = sign * vectors[at + 2];
    const guessLevel = x * points[3 * guess] + y * points[3 * guess + 1] + z * points[3 * guess + 2];
    let level = x * points[3 * otherGuess] + y * points[3 * otherGuess + 1] + z * points[3 * otherGuess + 2];
    let vertex = level > guessLevel ? otherGuess : guess;
    if (guessLevel > level) level = guessLevel;
    let levelWith = -1;
    for (let left = WALK_LENGTH; ;) {
      const end = starts[vertex + 1];
      left -= end - starts[vertex];
      if (left < 0) break;
      let next = -1;
      let nextLevel = level - LEVEL_ERROR;
      let rivals = 0;
      for (let i = starts[vertex]; i < end; i++) {
        const other = items[i];
        const otherLevel = x * points[3 * other] + y * points[3 * other + 1] + z * points[3 * other + 2];
        if (otherLevel < level - LEVEL_ERROR || other === levelWith) continue;
        rivals++;
        if (otherLevel < nextLevel) continue;
        next = other;
        nextLevel = otherLevel;
      }
      if (rivals === 0) return vertex;
      const climbs = nextLevel > level + LEVEL_ERROR;
      if (!climbs && (rivals > 1 || levelWith >= 0)) break;
      levelWith = climbs ? -1 : vertex;
      vertex = next;
      level = nextLevel;
    }
    direction[0] = x;
    direction[1] = y;
    direction[2] = z;
    return this.tree.furthest(direction, vertex);
  }

  /** The width along an axis of a frame. `contacts` has two vertices for each axis, which move to its two ends. */
  width(frame: Float64Array, axis: number, contacts: Int32Array): number {
    contacts[2 * axis] = this.furthest(frame, 3 * axis, 1, contacts[2 * axis]);
    contacts[2 * axis + 1] = this.furthest(frame, 3 * axis, -1, contacts[2 * axis + 1]);
    return this.widthBetween(frame, axis, contacts);
  }

  /** How far apart an axis's two contacts are along it. */
  widthBetween(frame: Float64Array, axis: number, contacts: Int32Array): number {
    const top = dot3(frame, 3 * axis, this.points, 3 * contacts[2 * axis]);
    return top - dot3(frame, 3 * axis, this.points, 3 * contacts[2 * axis + 1]);
  }
}

/** Each edge is in the outlines of two facets, once in each direction. A polygon's facet is an outline of two vertices. */
function edgesOf({ vertices, facetTable }: ExactHull, order: Int32Array): Lists {
  const { count, vertexStarts } = facetTable;
  const corners = positionsIn(
    order.map((position) => vertices[position]),
    facetTable.vertices,
  );
  const following = new Int32Array(corners.length);
  following.set(corners.subarray(1));
  for (let facet = 0; facet < count; facet++) following[vertexStarts[facet + 1] - 1] = corners[vertexStarts[facet]];
  const { starts, items } = positionsByKey(corners, vertices.length);
  return { starts, items: items.map((at) => following[at]) };
}
