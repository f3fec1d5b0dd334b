// What the mesh formats hold, and how flat arrays become it.
import { concatenate } from '../concatenate.js';
import type { MeshOptions } from './extras.js';
import { rowsOf } from './rows.js';
import { repairTriangles } from './repair-triangles.js';

/** Faces index `positions`, and run counter-clockwise from outside. Without faces, it is a point, a segment or empty. */
export interface Surface {
  /** For the file's header: one short line of ASCII. */
  readonly title: string;
  readonly positions: Float64Array;
  readonly polygons: Iterable<Uint32Array> & { readonly length: number };
  /** Computes the same faces as triangles, three indices each. */
  triangles(): Uint32Array;
}

/** An object of an OBJ file, or a node of a glTF. */
export interface NamedSurface {
  readonly name: string;
  readonly surface: Surface;
}

export const creditOf = ({ title }: Pick<Surface, 'title'>): string => `${title} by hullwright`;

/** A surface of polygons that are convex but for rounding. */
export function polygonSurface(title: string, positions: Float64Array, polygons: readonly Uint32Array[]): Surface {
  const triangles = (): Uint32Array => {
    const indices = fansOf(polygons);
    repairTriangles(positions, polygons, indices);
    return indices;
  };
  return { title, positions, polygons, triangles };
}

export function triangleSurface(title: string, positions: Float64Array, indices: Uint32Array): Surface {
  const polygons = { length: indices.length / 3, [Symbol.iterator]: () => rowsOf(indices, 3) };
  return { title, positions, polygons, triangles: () => indices };
}

/** The surface as the triangles option asks for it. */
export function facesAsAsked(surface: Surface, { triangles }: MeshOptions): Surface {
  return triangles ? triangleSurface(surface.title, surface.positions, surface.triangles()) : surface;
}

/** Several surfaces as one, with no vertex shared. */
export function joinedSurface(title: string, surfaces: readonly Surface[]): Surface {
  const firsts = [0];
  surfaces.forEach(({ positions }, at) => firsts.push(firsts[at] + positions.length / 3));
  const moved = (indices: Uint32Array, at: number): Uint32Array => indices.map((index) => index + firsts[at]);
  return {
    title,
    positions: concatenate(
      surfaces.map(({ positions }) => positions),
      Float64Array,
    ),
    polygons: surfaces.flatMap(({ polygons }, at) => Array.from(polygons, (polygon) => moved(polygon, at))),
    triangles: () =>
      concatenate(
        surfaces.map((surface, at) => moved(surface.triangles(), at)),
        Uint32Array,
      ),
  };
}

/** Triangles that fan out from the first corner of each polygon. */
export function fansOf(polygons: readonly Uint32Array[]): Uint32Array {
  const indices = new Uint32Array(3 * polygons.reduce((count, { length }) => count + Math.max(0, length - 2), 0));
  let at = 0;
  for (const polygon of polygons) {
    for (let i = 2; i < polygon.length; i++, at += 3) indices.set([polygon[0], polygon[i - 1], polygon[i]], at);
  }
  return indices;
}
