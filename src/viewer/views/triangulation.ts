// The view of the Delaunay triangulation.
import { cached } from '../../core/cache.js';
import { delaunay } from '../../delaunay/delaunay.js';
import type { Triangulation } from '../../delaunay/types.js';
import { delaunayFormats, writeDelaunay } from '../../io/write/write-delaunay.js';
import { pick, SHADE_COUNT, triangleDrawing, type Drawing } from '../drawing.js';
import { count, timed, type Figure } from '../figures.js';
import { cutAway, hasArea, productOf, type Scene, type View } from './view.js';

const SIMPLEX_NAMES = ['Simplices', 'Segments', 'Triangles', 'Tetrahedra'];

const build = cached(({ subject: { coordinates, dimension } }: Scene) =>
  timed(() => delaunay(coordinates, { dimension })),
);

export const triangulation: View = {
  title: 'Delaunay',
  suits: hasArea,
  run(scene, { value }) {
    const { points, subject } = scene;
    const [result, time] = build(scene);
    const { rank, simplices, vertices, dimension } = result;
    const cut = rank === 3 ? cutAway(scene, value) : undefined;
    const flat = triangleDrawing('flat', points, rank === 2 ? simplices : []);
    const line = rank === 1 ? pick(points, simplices) : undefined;
    const drawing = cut ? tetrahedra(result, points, cut.isKept) : { ...flat, strokes: line };
    const figures: Figure[] = [
      [SIMPLEX_NAMES[rank], count(simplices.length / (rank + 1))],
      ['Distinct points', count(vertices.length)],
      time,
    ];
    const remark = `the ${rank === 3 ? 'spheres' : 'circles'} through their corners are empty`;
    const { attributes } = subject;
    return {
      panes: [{ title: SIMPLEX_NAMES[rank], remark, drawing, figures }],
      parameter: cut?.parameter,
      products: [
        productOf('triangulation', delaunayFormats(), dimension, (format) =>
          writeDelaunay(result, { format, attributes }),
        ),
      ],
    };
  },
};

/** The faces between the tetrahedra whose corners are all kept, and the rest of space. */
function tetrahedra(
  { simplices, neighbors }: Triangulation,
  points: Float32Array,
  isKept: (point: number) => boolean,
): Drawing {
  const cornersOf = (simplex: number): Uint32Array => simplices.subarray(4 * simplex, 4 * simplex + 4);
  const isShown = new Uint8Array(simplices.length / 4).map((_, simplex) => Number(cornersOf(simplex).every(isKept)));
  const triangles: number[] = [];
  const shades: number[] = [];
  neighbors.forEach((neighbor, at) => {
    const simplex = at >> 2;
    if (!isShown[simplex] || (neighbor >= 0 && isShown[neighbor])) return;
    triangles.push(...cornersOf(simplex).filter((_, corner) => corner !== at % 4));
    shades.push(simplex % SHADE_COUNT);
  });
  return { ...triangleDrawing('opaque', points, triangles), shades: Uint8Array.from(shades) };
}
