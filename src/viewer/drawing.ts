// Turns a hull into the arrays that the page draws.
import type { Facet, Hull } from '../hull/types.js';
import type { Cloud } from '../points/cloud.js';
import { flatTriangles, type FlatTriangles } from '../three/flat-triangles.js';

/** A hull as arrays for the GPU, with three numbers for each point. */
export interface Drawing extends FlatTriangles {
  readonly rank: number;
  /** Two points for each edge. */
  readonly edges: Float32Array;
  /** For a solid, the shade of each triangle; for less, of each edge. Neighbouring facets differ where they can. */
  readonly shades: Uint8Array;
  readonly vertices: Float32Array;
}

const SHADE_COUNT = 8;

/** Moves a cloud's box into the cube from −1 to 1 in doubles, so that 32-bit floats suffice wherever the cloud lies. */
export class Frame {
  /** Half of the box's longest side, or 1 if it has none. */
  readonly radius: number;
  private readonly centre: number[];

  constructor({ min, max }: Cloud) {
    this.centre = min.map((low, axis) => low / 2 + max[axis] / 2);
    this.radius = Math.max(0, ...min.map((low, axis) => max[axis] / 2 - low / 2)) || 1;
  }

  readonly place = (value: number, axis: number): number => (value - this.centre[axis]) / this.radius;

  placeAll(coordinates: Float64Array): Float32Array {
    const dimension = this.centre.length;
    const placed = new Float32Array((3 * coordinates.length) / dimension);
    coordinates.forEach((value, at) => {
      placed[3 * Math.floor(at / dimension) + (at % dimension)] = this.place(value, at % dimension);
    });
    return placed;
  }
}

/** `points` are all the cloud's points, as the frame places them. */
export function drawingOf(hull: Hull, frame: Frame, points: Float32Array): Drawing {
  const { rank, facets } = hull;
  const pick = (indices: ArrayLike<number>): Float32Array =>
    new Float32Array(3 * indices.length).map((_, at) => points[3 * indices[Math.floor(at / 3)] + (at % 3)]);
  const vertices = pick(hull.vertices);
  const shadeOf = shadesOf(facets);

  if (rank === 3) {
    const edges = facets.flatMap(({ vertices: ring }) =>
      [...ring].flatMap((from, k) => (from < ring[(k + 1) % ring.length] ? [from, ring[(k + 1) % ring.length]] : [])),
    );
    const shades = facets.flatMap(({ vertices: ring }, face) => Array<number>(ring.length - 2).fill(shadeOf[face]));
    return { rank, vertices, edges: pick(edges), shades: Uint8Array.from(shades), ...flatTriangles(hull, frame.place) };
  }

  const ring = [...hull.vertices];
  const positions = pick(ring.slice(2).flatMap((vertex, i) => [ring[0], ring[i + 1], vertex]));
  const edges = pick(
    rank === 2 ? facets.flatMap((facet) => [facet.vertices[0], facet.vertices.at(-1) ?? 0]) : rank === 1 ? ring : [],
  );
  return { rank, vertices, edges, shades: shadeOf, positions, normals: new Float32Array(0) };
}

/**
 * Greedy colouring. A facet's vertices settle its turn and the shade that it tries first, so a facet that both hulls
 * have mostly looks the same in both, and stays so as the slider moves. Large facets choose first.
 */
function shadesOf(facets: readonly Facet[]): Uint8Array {
  const keys = facets.map(({ vertices }) => vertices.reduce((key, vertex) => (key + scrambled(vertex)) >>> 0, 0));
  const turns = [...facets.keys()].sort(
    (a, b) => facets[b].vertices.length - facets[a].vertices.length || keys[a] - keys[b],
  );
  const shades = new Uint8Array(facets.length).fill(SHADE_COUNT);
  for (const face of turns) {
    const taken = facets[face].neighbors.reduce((bits, other) => bits | (1 << shades[other]), 0);
    let shade = keys[face];
    while (shade < keys[face] + SHADE_COUNT && taken & (1 << (shade % SHADE_COUNT))) shade++;
    shades[face] = shade % SHADE_COUNT;
  }
  return shades;
}

/** Squared, so that sets of indices with the same sum get different keys. */
const scrambled = (index: number): number => Math.imul(Math.imul(index, index + 1), 0x9e3779b1) >>> 8;
