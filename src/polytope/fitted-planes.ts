// Side tests against whole facets in floating point, for merged mode. A point is on a facet if one plane passes within
// the radius of it and of the facet's vertices.
//
// A new plane is a weighted mean of two old ones, so it is as near to its own vertices as they were. Far from those
// vertices it can be off by much more. So a height that is small, but beyond the radius, is decided by fitting anew.
// Nothing here is proven: whoever uses the result must check it.
import { Elimination } from '../../predicates/elimination.js';
import { withRoom } from '../core/arrays.js';
import { LeastSquares } from '../planes/least-squares.js';
import type { Cloud } from '../points/cloud.js';
import { dotAt } from '../points/vectors.js';
import type { FacetPlanes } from './double-description.js';
import type { FacetGraph } from './facet-graph.js';

/** A height of this many radii is taken as it is. */
const CLEAR_RADII = 2 ** 12;
/** A height of up to this many radii that no fit removes shows noise beyond the radius. A few such are mere chance. */
const NOISY_RADII = 4;
const TESTS_TO_A_NOISY_ONE = 256;
const FEW_NOISY = 16;
/** A mean of two normals that is shorter than this has lost too much to cancellation. */
const SHORT_NORMAL = 1 / 16;

export class FittedPlanes implements FacetPlanes {
  failed = false;
  /** For each facet: its unit normal, its offset, and the height of its latest test. */
  rows: Float64Array;
  readonly stride: number;
  private tests = 0;
  private noisyTests = 0;
  private readonly coordinates: Float64Array;
  private readonly dimension: number;
  private readonly clearHeight: number;
  private readonly fitter: LeastSquares;
  private readonly trial: Float64Array;
  private points: Int32Array = new Int32Array(64);
  private aimed = 0;

  /** The cloud has full rank, and is of moderate size. */
  constructor(
    cloud: Cloud,
    private readonly graph: FacetGraph,
    readonly radius: number,
  ) {
    const { coordinates, dimension } = cloud;
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.stride = dimension + 2;
    this.rows = new Float64Array(64 * this.stride);
    this.clearHeight = CLEAR_RADII * radius;
    this.fitter = new LeastSquares(cloud);
    this.trial = new Float64Array(dimension + 1);
    const elimination = new Elimination(dimension - 1, dimension);
    for (let facet = 0; facet <= dimension; facet++) this.start(facet, elimination);
  }

  aim(point: number): void {
    this.aimed = point;
  }

  height(facet: number): number {
    const { rows, dimension } = this;
    const row = facet * this.stride;
    const height = dotAt(rows, row, this.coordinates, this.aimed * dimension, dimension) + rows[row + dimension];
    rows[row + dimension + 1] = height;
    this.tests++;
    if (Math.abs(height) > this.clearHeight) return height;
    return Math.abs(height) > this.radius ? this.settle(facet) : 0;
  }

  blend(facet: number, visible: number, beyond: number): void {
    const { dimension, stride } = this;
    const row = facet * stride;
    if (row + stride > this.rows.length) this.rows = withRoom(this.rows, row + stride);
    const { rows } = this;
    const first = visible * stride;
    const second = beyond * stride;
    const above = rows[first + dimension + 1];
    const below = -rows[second + dimension + 1];
    let squares = 0;
    for (let k = 0; k < dimension; k++) {
      const entry = below * rows[first + k] + above * rows[second + k];
      rows[row + k] = entry;
      squares += entry * entry;
    }
    rows[row + dimension] = below * rows[first + dimension] + above * rows[second + dimension];
    const length = Math.sqrt(squares);
    const shrink = 1 / length;
    for (let k = 0; k <= dimension; k++) rows[row + k] *= shrink;
    if (!(length > SHORT_NORMAL * (above + below))) this.failed ||= !(this.refit(facet) <= NOISY_RADII * this.radius);
  }

  /** The largest distance of a facet's vertices from its plane. */
  spreadOf(facet: number): number {
    const { rows, coordinates, dimension } = this;
    const row = facet * this.stride;
    let largest = 0;
    for (let i = this.readPoints(facet) - 1; i >= 0; i--) {
      const height = dotAt(rows, row, coordinates, this.points[i] * dimension, dimension) + rows[row + dimension];
      largest = Math.max(largest, Math.abs(height));
    }
    return largest;
  }

  /** Fits a facet's plane to its vertices, and returns their largest distance from it. */
  refit(facet: number): number {
    const count = this.readPoints(facet);
    return this.fitter.refit(this.points, count, this.rows, facet * this.stride);
  }

  private readPoints(facet: number): number {
    const size = this.graph.vertices.sizes[facet];
    if (size >= this.points.length) this.points = withRoom(this.points, size + 1);
    return this.graph.readPoints(facet, this.points);
  }

  private settle(facet: number): number {
    const { rows, trial, dimension, radius } = this;
    const row = facet * this.stride;
    const count = this.readPoints(facet);
    this.points[count] = this.aimed;
    for (let k = 0; k <= dimension; k++) trial[k] = rows[row + k];
    if (this.fitter.refit(this.points, count + 1, trial, 0) <= radius) {
      rows.set(trial, row);
      return 0;
    }
    const spread = this.fitter.refit(this.points, count, rows, row);
    const height = dotAt(rows, row, this.coordinates, this.aimed * dimension, dimension) + rows[row + dimension];
    rows[row + dimension + 1] = height;
    if (Math.abs(height) <= NOISY_RADII * radius) this.noisyTests++;
    this.failed ||=
      this.noisyTests > FEW_NOISY + this.tests / TESTS_TO_A_NOISY_ONE || !(spread <= NOISY_RADII * radius);
    return Math.abs(height) > radius ? height : 0;
  }

  /** A facet of the first simplex, whose own number is that of the vertex opposite. */
  private start(facet: number, elimination: Elimination): void {
    const { coordinates, dimension, rows } = this;
    const row = facet * this.stride;
    this.readPoints(facet);
    elimination.loadEdges(coordinates, this.points, 0);
    this.failed ||= !elimination.factor(1);
    elimination.nullVector(rows, row);
    const level = dotAt(rows, row, coordinates, this.points[0] * dimension, dimension);
    const opposite = dotAt(rows, row, coordinates, this.graph.points[facet] * dimension, dimension) - level;
    const length = -Math.sign(opposite) * Math.sqrt(dotAt(rows, row, rows, row, dimension));
    rows[row + dimension] = -level;
    for (let k = 0; k <= dimension; k++) rows[row + k] /= length;
    this.failed ||= !(-opposite / length > NOISY_RADII * this.radius);
  }
}
