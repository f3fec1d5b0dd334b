// Wolfe's algorithm for the point of a convex set that is nearest to the origin, in floating point.
//
// It keeps a few of the set's vertices, which Wolfe calls the corral, and a current point that is a weighted mean of
// them. Each round asks the set for the vertex that reaches furthest from the current point towards the origin. If none
// gets beyond the current point, that point is the nearest. Otherwise the vertex joins the corral, and the point moves
// towards the nearest point of the corral's line, plane or higher flat. Where a weight falls to zero on the way, that
// vertex is dropped and the move goes on in the smaller flat. Every round gets closer, and no facet is ever needed, so
// it works in any dimension.
import { ROUNDOFF } from '../../predicates/float.js';
import { dotAt } from '../points/vectors.js';

/** A convex set, known by its vertices. Each has a number of the set's own choosing, its tag. */
export interface VertexOracle {
  /** The tag of a vertex whose product with a direction is least, or nearly so. */
  lowest(direction: Float64Array): number;
  write(tag: number, into: Float64Array, at: number): void;
}

/** The state of the search. Round-off can end it early, but the weights are always those of a point of the set. */
export class Corral {
  size = 0;
  readonly tags: Float64Array;
  /** Positive, but for a vertex that has just joined. */
  readonly weights: Float64Array;

  private readonly vertices: Float64Array;
  /** The point of the corral's flat that is nearest to the origin, and its weights. */
  private readonly nearest: Float64Array;
  private readonly goal: Float64Array;
  /** Row i, from 1 on: the unit vector that edge i adds, and that edge's parts along those of rows 1 to i. */
  private readonly basis: Float64Array;
  private readonly parts: Float64Array;

  constructor(private readonly dimension: number) {
    const most = dimension + 1;
    this.tags = new Float64Array(most);
    this.weights = new Float64Array(most);
    this.vertices = new Float64Array(most * dimension);
    this.nearest = new Float64Array(dimension);
    this.goal = new Float64Array(most);
    this.basis = new Float64Array(most * dimension);
    this.parts = new Float64Array(most * most);
  }

  add(set: VertexOracle, tag: number, weight: number): void {
    set.write(tag, this.vertices, this.size * this.dimension);
    this.tags[this.size] = tag;
    this.weights[this.size++] = weight;
  }

  /** Moves towards the origin until it is within `near`, the whole set proves beyond `far`, or no step is left. */
  approach(set: VertexOracle, near: number, far: number): void {
    const { dimension, nearest, vertices } = this;
    this.settle();
    for (let steps = 64 + 16 * dimension; steps > 0 && this.size <= dimension; steps--) {
      const length = Math.sqrt(dotAt(nearest, 0, nearest, 0, dimension));
      if (!(length > near)) return;
      const tag = set.lowest(nearest);
      if (this.holds(tag)) return;
      const at = this.size * dimension;
      this.add(set, tag, 0);
      const level = dotAt(nearest, 0, vertices, at, dimension) / length;
      const noise = 4 * dimension * ROUNDOFF * Math.sqrt(dotAt(vertices, at, vertices, at, dimension));
      if (level > far || level >= length - noise) this.size--;
      else this.settle();
      if (!this.holds(tag)) return;
    }
  }

  /** The length of the weighted mean of the vertices. Each of its coordinates passes through 2·size roundings. */
  distance(): number {
    const { dimension, size, vertices, weights } = this;
    let total = 0;
    for (let i = 0; i < size; i++) total += weights[i];
    let squares = 0;
    for (let k = 0; k < dimension; k++) {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += weights[i] * vertices[i * dimension + k];
      squares += (sum / total) * (sum / total);
    }
    return Math.sqrt(squares);
  }

  private holds(tag: number): boolean {
    for (let i = 0; i < this.size; i++) if (this.tags[i] === tag) return true;
    return false;
  }

  /** Moves the weights towards the goal, dropping each vertex whose weight runs out on the way. */
  private settle(): void {
    const { weights, goal } = this;
    for (;;) {
      let spent = this.project();
      if (spent < 0) {
        let share = 1;
        for (let i = 0; i < this.size; i++) {
          if (goal[i] > 0) continue;
          const reach = weights[i] / (weights[i] - goal[i]) || 0;
          if (reach > share) continue;
          share = reach;
          spent = i;
        }
        for (let i = 0; i < this.size; i++) weights[i] = Math.max(0, (1 - share) * weights[i] + share * goal[i]);
        if (spent < 0) return;
      }
      this.drop(spent);
    }
  }

  private drop(member: number): void {
    const { dimension, size } = this;
    this.tags.copyWithin(member, member + 1, size);
    this.weights.copyWithin(member, member + 1, size);
    this.vertices.copyWithin(member * dimension, (member + 1) * dimension, size * dimension);
    this.size--;
  }

  /** Finds `nearest` and `goal` by Gram–Schmidt. Gives a vertex that is in the flat of those before it, or −1. */
  private project(): number {
    const { dimension, size, vertices, basis, parts, nearest, goal } = this;
    const width = dimension + 1;
    for (let i = 1; i < size; i++) {
      const row = i * dimension;
      for (let k = 0; k < dimension; k++) basis[row + k] = vertices[row + k] - vertices[k];
      const before = dotAt(basis, row, basis, row, dimension);
      this.reject(basis, row, i, parts, i * width);
      const after = dotAt(basis, row, basis, row, dimension);
      if (!(after > 2 ** -100 * before && after > 2 ** -900)) return i;
      const length = Math.sqrt(after);
      parts[i * width + i] = length;
      for (let k = 0; k < dimension; k++) basis[row + k] /= length;
    }
    for (let k = 0; k < dimension; k++) nearest[k] = vertices[k];
    this.reject(nearest, 0, size, goal, 0);
    goal[0] = 1;
    for (let i = size - 1; i > 0; i--) {
      let sum = goal[i];
      for (let j = i + 1; j < size; j++) sum += parts[j * width + i] * goal[j];
      goal[i] = -sum / parts[i * width + i];
      goal[0] -= goal[i];
    }
    return Number.isFinite(goal[0]) ? -1 : size - 1;
  }

  /** Takes from a vector its parts along the rows before `end`. A second pass keeps a short remainder's direction. */
  private reject(vector: Float64Array, at: number, end: number, parts: Float64Array, partsAt: number): void {
    const { dimension, basis } = this;
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 1; j < end; j++) {
        const part = dotAt(vector, at, basis, j * dimension, dimension);
        for (let k = 0; k < dimension; k++) vector[at + k] -= part * basis[j * dimension + k];
        parts[partsAt + j] = pass === 0 ? part : parts[partsAt + j] + part;
      }
    }
  }
}
