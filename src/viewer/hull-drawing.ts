// Turns a hull into the arrays that the page draws.
import type { Facet, Hull } from '../hull/types.js';
import { fansOf } from '../io/write/surface.js';
import { flatTriangles } from '../three/flat-triangles.js';
import { freeShade, pick, ringEdges, SHADE_COUNT, type Drawing } from './drawing.js';
import type { Frame } from './frame.js';

export function hullDrawing(hull: Hull, frame: Frame): Drawing {
  const { rank, facets } = hull;
  const vertices = frame.placeAll(hull.coordinates);
  const numberOf = new Map(Array.from(hull.vertices, (vertex, at) => [vertex, at]));
  const pointsAt = (indices: number[]): Float32Array =>
    pick(
      vertices,
      indices.map((index) => numberOf.get(index) ?? 0),
    );
  const shadeOf = shadesOf(facets);

  if (rank === 3) {
    const edges = pointsAt(facets.flatMap((facet) => ringEdges(facet.vertices, (from, to) => from < to)));
    const shades = facets.flatMap(({ vertices: ring }, face) => Array<number>(ring.length - 2).fill(shadeOf[face]));
    const triangles = flatTriangles(hull, frame.place).positions;
    return { look: 'clear', triangles, shades: Uint8Array.from(shades), edges, vertices };
  }

  // Below rank 3 the facets are the edges.
  const triangles = pick(vertices, fansOf([Uint32Array.from(hull.vertices.keys())]));
  const ends = facets.flatMap((facet) => [facet.vertices[0], facet.vertices.at(-1) ?? 0]);
  const strokes = rank === 2 ? pointsAt(ends) : rank === 1 ? vertices : undefined;
  return { look: 'flat', triangles, strokes, strokeShades: shadeOf, vertices };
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
  for (const face of turns) shades[face] = freeShade(keys[face], facets[face].neighbors, shades);
  return shades;
}

/** Squared, so that sets of indices with the same sum get different keys. */
const scrambled = (index: number): number => Math.imul(Math.imul(index, index + 1), 0x9e3779b1) >>> 8;
