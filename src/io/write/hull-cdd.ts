// A hull's vertices and planes as exact rationals, for cdd and lrs.
import { differenceError } from '../../../predicates/double-double.js';
import { cofactors, dot, negated } from '../../../predicates/integer-matrix.js';
import { edgeVectors, toIntegers } from '../../../predicates/integers.js';
import { solutionsOf } from '../../halfspace/subspace.js';
import { facetSimplices } from '../../hull/facet-outlines.js';
import { lattices } from '../../hull/lattices.js';
import { anyShapeOf, type Vertices } from '../../hull/shape.js';
import type { Hull, Plane } from '../../hull/types.js';
import { invalidOption } from '../options.js';
import { integerRow, rationalOf, reduced, type Rational } from '../read/rationals.js';
import { extLines, ineLines, ONE, wholeNumbers, ZERO } from './cdd.js';
import type { Context } from './format-table.js';

/** The true vertices: each is its integers times the unit of each axis. */
interface WholeVertices {
  readonly vertices: bigint[][];
  readonly units: Rational[];
}

const powerOf = (base: bigint, exponent: number): Rational =>
  exponent < 0 ? [1n, base ** BigInt(-exponent)] : [base ** BigInt(exponent), 1n];

/** The `coordinates` of a decimal hull are rounded, but its lattice is exact. */
const exactCoordinates = (hull: Hull): Float64Array => lattices.get(hull)?.coordinates ?? hull.coordinates;

function wholeVertices(hull: Hull): WholeVertices {
  const { dimension } = hull;
  const decades = lattices.get(hull)?.exponents;
  const coordinates = exactCoordinates(hull);
  const { integers, exponent } = decades
    ? { integers: Array.from(coordinates, BigInt), exponent: 0 }
    : toIntegers(coordinates);
  return {
    vertices: Array.from(hull.vertices, (_, at) => integers.slice(at * dimension, (at + 1) * dimension)),
    units: Array.from({ length: dimension }, (_, axis) =>
      decades ? powerOf(10n, decades[axis]) : powerOf(2n, exponent),
    ),
  };
}

export function hullExtLines(hull: Hull): Iterable<string> {
  const { vertices, units } = wholeVertices(hull);
  const inUnits = (vertex: bigint[]): Rational[] =>
    vertex.map((integer, axis) => reduced(integer * units[axis][0], units[axis][1]));
  return extLines(hull.dimension, vertices.map(inUnits));
}

export function hullIneLines(hull: Hull, { notes }: Context): Iterable<string> {
  const { dimension } = hull;
  // No point has 1 ≤ 0.
  if (hull.rank < 0) return ineLines(dimension, [], [[...new Array<Rational>(dimension).fill(ZERO), ONE]]);
  if (hull.mode === 'exact') return trueRows(hull);
  notes.push(
    "The rows are the merged hull's rounded planes, moved out to hold every point. Exact mode gives the true facets.",
  );
  const isThin = ({ inner, outer }: Plane): boolean => inner === 0 && outer === 0;
  const bands = hull.equalities.filter((plane) => !isThin(plane));
  const planes = [...bands.flatMap((plane) => [plane, reversed(plane)]), ...hull.facets];
  return ineLines(dimension, hull.equalities.filter(isThin).map(outerRow), planes.map(outerRow));
}

function reversed({ normal, offset, inner, outer }: Plane): Plane {
  return { normal: normal.map((entry) => -entry), offset: -offset, inner: -outer, outer: -inner };
}

/** The outer plane, with its offset rounded outward to a double, so that the row reads back as it is. */
function outerRow({ normal, offset, outer }: Plane): Rational[] {
  let moved = offset - outer;
  if (differenceError(offset, outer) < 0) moved -= Math.abs(moved) * Number.EPSILON;
  if (!Number.isFinite(moved)) throw invalidOption('A plane is beyond the largest double. Use exact mode for ine.');
  return [...normal, moved].map(rationalOf);
}

/** The equations of the flat, and a row for each of the hull's `facets` in their order, as smallest integers. */
function trueRows(hull: Hull): Iterable<string> {
  const { dimension, rank } = hull;
  const { vertices, units } = wholeVertices(hull);
  const shape = anyShapeOf(hull, exactCoordinates(hull));
  const rowOf = (normal: bigint[], vertex: number): Rational[] => {
    const scaled = normal.map((entry, axis): Rational => [entry * units[axis][1], units[axis][0]]);
    return wholeNumbers(integerRow([...scaled, [-dot(normal, vertices[vertex]), 1n]]));
  };

  const spanning = shape.flat?.simplex.flatMap((vertex) => vertices[vertex]);
  const edges = spanning && edgeVectors(spanning, dimension).map((edge) => [...edge, 0n]);
  const flatNormals = edges ? solutionsOf(edges, dimension + 1).slice(0, -1) : [];
  const equations = flatNormals.map((normal) => rowOf(normal.slice(0, dimension), 0));

  const { corners, simplexOf } = facetSimplices(shape);
  const sum = vertices.reduce((total, vertex) => total.map((entry, axis) => entry + vertex[axis]));
  const inequalities = Array.from(simplexOf, (simplex) => {
    const corner = corners[simplex * rank];
    const normal = normalOf(shape, corners, vertices, simplex);
    // The mean of the vertices is strictly below every facet.
    const isInward = dot(normal, sum) > BigInt(vertices.length) * dot(normal, vertices[corner]);
    return rowOf(isInward ? negated(normal) : normal, corner);
  });
  return ineLines(dimension, equations, inequalities);
}

/** A normal of a boundary simplex. Below full rank it is 0 off the flat's own axes, which keeps its entries small. */
function normalOf({ rank, flat }: Vertices, corners: Int32Array, vertices: bigint[][], simplex: number): bigint[] {
  const axes = flat?.axes ?? [...vertices[0].keys()];
  const points = [...corners.subarray(simplex * rank, (simplex + 1) * rank)];
  const projection = points.flatMap((vertex) => axes.map((axis) => vertices[vertex][axis]));
  const entries = cofactors(edgeVectors(projection, rank));
  return vertices[0].map((_, axis) => entries[axes.indexOf(axis)] ?? 0n);
}
