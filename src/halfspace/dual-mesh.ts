// Reads a polyhedron's faces and edges from the dual hull of its rows.
import type { Lists } from '../core/lists.js';
import { ListBuilder } from './incidence.js';

/**
 * A polyhedron's boundary seen from its rows: a closed surface of simplices, each of which is `size` rows that meet in
 * a generator, that is, a vertex or a ray. A generator on more rows than that has several simplices. In the plane the
 * normals of a vertex's simplex have a positive determinant, and in space a negative one.
 */
export interface DualMesh {
  readonly size: number;
  readonly corners: ArrayLike<number>;
  /** For each entry of `corners`, the simplex opposite. */
  readonly neighbors: ArrayLike<number>;
  /** For each simplex; negative for a vacant one. */
  readonly generatorOf: ArrayLike<number>;
}

/**
 * In space: adds to `ring` the generators on the row at `corners[start]`, counter-clockwise from outside. They are
 * fewer than three if the row only touches an edge or a vertex.
 */
export function walkFace({ corners, neighbors, generatorOf }: DualMesh, start: number, ring: number[]): void {
  const row = corners[start];
  let at = start;
  do {
    const simplex = (at / 3) | 0;
    const next = neighbors[at === 3 * simplex ? at + 2 : at - 1];
    if (generatorOf[next] !== generatorOf[simplex]) ring.push(generatorOf[next]);
    at = 3 * next;
    while (corners[at] !== row) at++;
  } while (at !== start);
}

/** For each generator, those that share an edge with it. */
export function edgesOf({ size, neighbors, generatorOf }: DualMesh, simplicesOf: Lists): Lists {
  const { starts, items } = simplicesOf;
  const edges = new ListBuilder();
  const seenFrom = new Int32Array(starts.length - 1).fill(-1);
  for (let generator = 0; generator < seenFrom.length; generator++) {
    seenFrom[generator] = generator;
    for (let i = starts[generator]; i < starts[generator + 1]; i++) {
      for (let at = items[i] * size; at < (items[i] + 1) * size; at++) {
        const other = generatorOf[neighbors[at]];
        if (seenFrom[other] !== generator) edges.add(other);
        seenFrom[other] = generator;
      }
    }
    edges.close();
  }
  return edges.finish();
}
