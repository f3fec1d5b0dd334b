// The mesh that the caller gets, whose area, chains, outline and locator are made on first use.
import { describe, invalidInput } from '../../predicates/error.js';
import { Cloud } from '../points/cloud.js';
import { readQueries } from '../points/queries.js';
import { readPoint, type Point, type Points } from '../points/source.js';
import { areaOf } from './area.js';
import type { Chains } from './chains.js';
import type { Constrained } from './constrained.js';
import { allHeights, allPoints, keptTriangles, newTriangles, skinnyTriangles } from './extract.js';
import { lineChains } from './line-chains.js';
import { nameOf, type VertexNumbering } from './numbering.js';
import { outlineOf } from './outline.js';
import type { FlatShape } from './read-shape.js';
import type { Criteria } from './refine/criteria.js';
import { TriangleTree } from './triangle-tree.js';
import type { Fill, ShapeMesh } from './types.js';
import { onAxes, type View } from './view.js';

export interface Meshing {
  readonly input: FlatShape;
  readonly view: View;
  readonly fill: Fill;
  readonly numbering: VertexNumbering;
  /** Null if all points are on one line. */
  readonly triangulation: Constrained | null;
  /** Null without refinement. */
  readonly criteria: Criteria | null;
}

export class ShapeResult implements ShapeMesh {
  readonly dimension: number;
  readonly fill: Fill;
  readonly points: Float64Array;
  readonly heights: Float64Array | null;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly representative: Int32Array;
  readonly segmentAt: Int32Array;
  readonly regionOf: Int32Array;
  readonly skinny: Uint32Array;
  readonly segmentCount: number;

  readonly #axes: readonly number[];
  readonly #chainOf: (segment: number) => number[];
  #projection: Float64Array | undefined;
  #area: number | undefined;
  #tree: TriangleTree | undefined;

  /** It keeps none of the mesh on which the triangles were made. */
  constructor({ input, view, fill, numbering, triangulation, criteria }: Meshing) {
    const { cloud, heights, ends } = input;
    const { representative } = numbering;
    const skinny = triangulation && criteria ? skinnyTriangles(triangulation, criteria) : new Uint32Array(0);
    const triangles = triangulation ? keptTriangles(triangulation, numbering) : newTriangles(0);
    this.dimension = cloud.dimension;
    this.fill = fill;
    this.points = triangulation ? allPoints(cloud, triangulation.vertices, view.axes) : cloud.coordinates;
    this.heights = heights && triangulation ? allHeights(heights, triangulation.vertices) : heights;
    this.simplices = triangles.simplices;
    this.neighbors = triangles.neighbors;
    this.representative = representative;
    this.segmentAt = triangles.segmentAt;
    this.regionOf = triangles.regionOf;
    this.skinny = skinny;
    this.segmentCount = ends.length / 2;
    this.#axes = view.axes.slice(0, 2);
    this.#chainOf = triangulation
      ? namedChains(triangulation, numbering, ends)
      : lineChains(this.#getProjection(), representative, ends);
  }

  get area(): number {
    return (this.#area ??= areaOf(new Cloud(this.points, this.dimension), this.simplices));
  }

  chain(segment: number): Uint32Array {
    if (Number.isInteger(segment) && segment >= 0 && segment < this.segmentCount)
      return Uint32Array.from(this.#chainOf(segment));
    const range = this.segmentCount === 0 ? 'The shape has none' : `They are numbered 0 to ${this.segmentCount - 1}`;
    throw invalidInput(`There is no segment ${describe(segment)}. ${range}.`);
  }

  locate(point: Point): number {
    const query = new Float64Array(this.dimension);
    readPoint(point, this.dimension, query);
    return this.#getTree().locate(query[this.#axes[0]], query[this.#axes[1]]);
  }

  locateAll(points: Points): Int32Array {
    const queries = onAxes(readQueries(points, { dimension: this.dimension, rank: 2 }), this.#axes);
    const tree = this.#getTree();
    const found = new Int32Array(queries.length / 2);
    for (let i = 0; i < found.length; i++) found[i] = tree.locate(queries[2 * i], queries[2 * i + 1]);
    return found;
  }

  outline(): number[][][][] {
    const { points, dimension } = this;
    const pointAt = (vertex: number): number[] => [...points.subarray(vertex * dimension, (vertex + 1) * dimension)];
    return outlineOf(this.#getProjection(), this).map((polygon) => polygon.map((ring) => ring.map(pointAt)));
  }

  #getProjection(): Float64Array {
    return (this.#projection ??= onAxes(new Cloud(this.points, this.dimension), this.#axes));
  }

  #getTree(): TriangleTree {
    return (this.#tree ??= new TriangleTree(this.#getProjection(), this.simplices));
  }
}

function namedChains(
  { chains }: Constrained,
  numbering: VertexNumbering,
  ends: Int32Array,
): (segment: number) => number[] {
  if (chains.pieceCount > ends.length / 2) return cutChains(chains, numbering);
  return wholeChains(numbering.representative, ends);
}

function cutChains(chains: Chains, { names, representative }: VertexNumbering): (segment: number) => number[] {
  chains.keep();
  return (segment) => chains.verticesOf(segment).map((vertex) => nameOf(vertex, names, representative.length));
}

/** Where no segment was cut, as is usual, the chains need not be kept. */
function wholeChains(representative: Int32Array, ends: Int32Array): (segment: number) => number[] {
  return (segment) => [...new Set([representative[ends[2 * segment]], representative[ends[2 * segment + 1]]])];
}
