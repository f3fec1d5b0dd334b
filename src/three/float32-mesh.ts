// Triangulates a polygon so that every triangle is still counter-clockwise on 32-bit floats.
import { orient2d } from '../../predicates/orient2d.js';
import { pickPoints, range } from '../core/arrays.js';
import { polygonsOfRegions } from '../io/shape/polygons.js';
import { renumber } from '../io/shape/used-points.js';
import { triangulate } from '../meshing/triangulate.js';
import type { ShapeMesh, TriangulateOptions } from '../meshing/types.js';

export type Refinement = Pick<TriangulateOptions, 'minAngle' | 'maxArea' | 'maxAdded'>;

export interface Float32Mesh {
  /** x and y of the corners of the triangles. Each is a 32-bit float. */
  readonly points: Float64Array;
  readonly triangles: Uint32Array;
}

const OPTIONS = { dimension: 2, fill: 'nonzero' } as const;
/** Rounding can make new crossings, whose points need rounding in turn. A second round is rare already. */
const MOST_ROUNDS = 8;

/**
 * `polygon` is an outline and its holes, of 32-bit floats, so only added points move when they are rounded. If that
 * flattens or turns a triangle, the rounded points are triangulated again, within the rounded rings.
 */
export function float32Mesh(polygon: readonly Float64Array[], refinement: Refinement): Float32Mesh {
  let rings = polygon;
  let mesh = triangulate({ rings }, { ...OPTIONS, ...refinement });
  for (let round = 1; ; round++) {
    const rounded = mesh.points.map(Math.fround);
    const triangles = trianglesWithin(mesh, rings);
    const sound = triangles.filter((triangle) => isCounterClockwise(rounded, mesh.simplices, 3 * triangle));
    // What the last round leaves unsound is thinner than the spacing of the floats, and is left out.
    if (sound.length === triangles.length || round === MOST_ROUNDS) return compacted(rounded, mesh.simplices, sound);
    rings = chainsOf(mesh, rings).map((chain) => pickPoints(rounded, 2, chain));
    mesh = triangulate({ points: rounded, rings }, OPTIONS);
  }
}

/** Where holes overlap or stand out of the outline, the rings also wind round what is no part of the polygon. */
function trianglesWithin(mesh: ShapeMesh, rings: readonly Float64Array[]): Int32Array {
  const { regionOf } = mesh;
  const all = range(regionOf.length);
  if (rings.length === 1) return all;
  const owners = polygonsOfRegions(mesh, [rings]);
  return all.filter((triangle) => owners[regionOf[triangle]] === 0);
}

function isCounterClockwise(points: Float64Array, simplices: Uint32Array, at: number): boolean {
  const a = 2 * simplices[at];
  const b = 2 * simplices[at + 1];
  const c = 2 * simplices[at + 2];
  return orient2d(points[a], points[a + 1], points[b], points[b + 1], points[c], points[c + 1]) > 0;
}

/** The vertices along each ring, the added ones too. The mesh's shape has no segments but those of the rings. */
function chainsOf(mesh: ShapeMesh, rings: readonly Float64Array[]): Int32Array[] {
  let segment = 0;
  return rings.map((ring) => {
    const vertices: number[] = [];
    for (let at = 0; at < ring.length; at += 2) {
      for (const vertex of mesh.chain(segment++).subarray(1)) vertices.push(vertex);
    }
    return Int32Array.from(vertices);
  });
}

function compacted(points: Float64Array, simplices: Uint32Array, kept: Int32Array): Float32Mesh {
  const corners = new Int32Array(3 * kept.length).map((_, at) => simplices[3 * kept[Math.floor(at / 3)] + (at % 3)]);
  const { used, triangles } = renumber(corners, points.length / 2);
  return { points: pickPoints(points, 2, used), triangles };
}
