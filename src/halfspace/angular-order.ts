// Sorts the vertices and rays of a nearly flat polygon by their angle around its centre.
import { crossOf, dot, largestOf, normalize } from '../points/vectors.js';

/** Points and directions of one dimension, flat. Generators are numbered through the points and on through the rays. */
interface Generators {
  readonly dimension: number;
  readonly vertices: ArrayLike<number>;
  readonly rays: ArrayLike<number>;
}

/** In place, for a vector of any size; zero stays zero. */
export function toUnit(vector: Float64Array): Float64Array {
  const largest = largestOf(vector);
  for (let k = 0; k < vector.length && largest > 0; k++) vector[k] /= largest;
  return largest > 0 ? normalize(vector) : vector;
}

/**
 * The generators of a nearly flat polygon in boundary order, for merged mode, where no mesh holds that order. It is
 * counter-clockwise in the plane, and in space as seen from the tip of `normal`.
 */
export function inAngularOrder(all: Generators, polygon: readonly number[], normal?: ArrayLike<number>): number[] {
  const { dimension, vertices, rays } = all;
  const vertexCount = vertices.length / dimension;
  const own = polygon.filter((generator) => generator < vertexCount);
  const vectorOf = (at: (k: number) => number): Float64Array => new Float64Array(dimension).map((_, k) => at(k));
  const offsetOf = (vertex: number): Float64Array =>
    vectorOf((k) => vertices[vertex * dimension + k] / 2 - vertices[own[0] * dimension + k] / 2);
  const size = own.reduce((most, vertex) => Math.max(most, largestOf(offsetOf(vertex))), 0) || 1;
  const places = polygon.map((generator) =>
    generator < vertexCount
      ? offsetOf(generator).map((entry) => entry / size)
      : vectorOf((k) => rays[(generator - vertexCount) * dimension + k]),
  );
  const centre = vectorOf((k) => places.reduce((sum, place) => sum + place[k], 0) / places.length);
  const radials = places.map((place, i) => (polygon[i] < vertexCount ? place.map((x, k) => x - centre[k]) : place));

  const longest = (vectors: Float64Array[]): Float64Array =>
    toUnit(vectors.reduce((best, vector) => (largestOf(vector) > largestOf(best) ? vector : best)).slice());
  const u = longest(radials);
  let v: Float64Array;
  if (dimension === 2) v = Float64Array.of(-u[1], u[0]);
  else if (normal) v = Float64Array.from(crossOf(normal, u));
  else v = longest(radials.map((radial) => radial.map((entry, k) => entry - dot(radial, u) * u[k])));

  // A measure that rises with the angle and, unlike atan2, is the same on every engine.
  const turns = radials.map((radial) => {
    const [x, y] = [dot(radial, u), dot(radial, v)];
    const pseudoCosine = x / (Math.abs(x) + Math.abs(y) || 1);
    return y < 0 ? 3 + pseudoCosine : 1 - pseudoCosine;
  });
  const order = polygon.map((_, i) => i).sort((i, j) => turns[i] - turns[j]);
  return order.map((i) => polygon[i]);
}
