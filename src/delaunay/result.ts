// The triangulation that the caller gets, whose vertices, cells and locator are made on first use.
import { usedPoints } from '../core/boundary.js';
import type { Mode } from '../core/options.js';
import type { Cloud } from '../points/cloud.js';
import { readQueries } from '../points/queries.js';
import { readPoint, rowDimension, type Point, type Points } from '../points/source.js';
import type { Problem, Settings } from '../sites/problem.js';
import { thickSitesOf } from '../sites/thick-sites.js';
import type { Solution } from './build.js';
import { exactGrouping, type Grouping } from './cells/exact-cells.js';
import { mergedGrouping } from './cells/merged-cells.js';
import { cellViews } from './cells/views.js';
import { SimplexLocator } from './locate/locator.js';
import type { DelaunayCell, Triangulation } from './types.js';
import { walk } from './walk.js';

export class TriangulationResult implements Triangulation {
  readonly mode: Mode;
  readonly dimension: number;
  readonly rank: number;
  readonly tolerance: number;
  readonly furthest: boolean;
  readonly weights: Float64Array | null;
  readonly points: Float64Array;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly representative: Int32Array;

  readonly #problem: Problem;
  readonly #solution: Solution;
  #vertices: Uint32Array | undefined;
  #grouping: Grouping | undefined;
  #cells: readonly DelaunayCell[] | undefined;
  #locator: SimplexLocator | undefined;

  /** The result keeps the arrays of its arguments, without a copy. */
  constructor(points: Cloud, settings: Settings, problem: Problem, solution: Solution) {
    this.mode = settings.mode;
    this.dimension = points.dimension;
    this.rank = problem.flat.rank;
    this.tolerance = settings.tolerance;
    this.furthest = settings.furthest;
    this.weights = settings.weights;
    this.points = points.coordinates;
    this.simplices = new Uint32Array(solution.corners.buffer, 0, solution.corners.length);
    this.neighbors = solution.neighbors;
    this.representative = solution.representative;
    this.#problem = problem;
    this.#solution = solution;
  }

  get vertices(): Uint32Array {
    this.#vertices ??= new Uint32Array(
      usedPoints(this.#solution.corners, new Uint8Array(this.representative.length)).buffer,
    );
    return this.#vertices;
  }

  get cells(): readonly DelaunayCell[] {
    return (this.#cells ??= cellViews(this.rank, this.#solution, this.#getGrouping()));
  }

  get cellOf(): Int32Array {
    return this.#getGrouping().groupOf;
  }

  locate(point: Point): number {
    // With no points the dimension may be only a default, so the query is held to its own.
    const query = new Float64Array(this.rank < 0 ? rowDimension(point) : this.dimension);
    readPoint(point, query.length, query);
    return this.rank < 0 ? -1 : this.#getLocator().locate(query);
  }

  locateAll(points: Points): Int32Array {
    const queries = readQueries(points, this);
    return this.rank < 0 ? new Int32Array(queries.count).fill(-1) : this.#getLocator().locateAll(queries);
  }

  #getLocator(): SimplexLocator {
    return (this.#locator ??= new SimplexLocator(this.#problem, this.#solution));
  }

  #getGrouping(): Grouping {
    return (this.#grouping ??= groupSimplices(this.#problem, this.#solution));
  }
}

function groupSimplices(problem: Problem, solution: Solution): Grouping {
  const exact = exactGrouping(problem, solution);
  const thick = thickSitesOf(problem, solution.corners, (projection, start, point) =>
    walk(projection, solution, start, point),
  );
  return thick ? mergedGrouping(thick, solution, exact, problem.cloud.count) : exact;
}
