// Draws a plane mesh.
import { pickPoints } from '../../../core/arrays.js';
import { Picture } from '../../write/picture.js';
import { renumber } from '../used-points.js';
import { edgesOf, type MarkedMesh } from './marked-mesh.js';

const FILL = '#eff6ff';
const EDGE = '#60a5fa';
const SEGMENT = '#1e3a8a';
const SKINNY = '#ef4444';
const SKINNY_FILL = '#fca5a5';
/** More triangles than this are shaded by their edges alone, which halves the file. */
const MOST_FILLED = 100_000;

/** The triangles, with the segments and the boundary drawn stronger, and the skinny triangles in red. */
export function meshSvgLines({ mesh }: MarkedMesh): Iterable<string> {
  const { points, simplices, skinny, regionOf } = mesh;
  const picture = new Picture(pickPoints(points, 2, renumber(simplices, points.length / 2).used));
  // Lines grow thinner as the triangles crowd the page.
  const weight = Number(Math.max(0.1, Math.min(0.8, 40 / Math.sqrt(regionOf.length))).toPrecision(2));
  function* trianglesAt(triangles: Iterable<number>): Generator<Uint32Array> {
    for (const triangle of triangles) yield simplices.subarray(3 * triangle, 3 * triangle + 3);
  }
  function* edges(isWall: boolean): Generator<readonly number[]> {
    for (const { ends } of edgesOf(mesh, isWall)) yield ends;
  }
  function* skinnyEdges(): Generator<number[]> {
    for (const [a, b, c] of trianglesAt(skinny)) yield [a, b, c, a];
  }
  function* elements(): Generator<string> {
    if (regionOf.length <= MOST_FILLED) yield* picture.fills(points, trianglesAt(regionOf.keys()), FILL);
    yield* picture.strokes(points, edges(false), EDGE, weight);
    if (skinny.length > 0) {
      yield* picture.fills(points, trianglesAt(skinny), SKINNY_FILL);
      // A sliver has too little area to show, so it gets an outline too.
      yield* picture.strokes(points, skinnyEdges(), SKINNY, 3 * weight);
    }
    yield* picture.strokes(points, edges(true), SEGMENT, 2 * weight);
  }
  return picture.page(elements());
}
