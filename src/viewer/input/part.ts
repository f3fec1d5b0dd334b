// Makes the faces of a file into a mesh that is small enough to draw.
import { fansOf } from '../../io/write/surface.js';
import { triangulate } from '../../meshing/triangulate.js';
import { pick } from '../drawing.js';
import type { Part } from './subject.js';

export const MOST_TRIANGLES = 300_000;

/** The cells along one side of the first grid, which is finer than any screen, and of the first coarse one. */
const [FINE_GRID, COARSE_GRID] = [2 ** 16, 2 ** 9];

/** `points` lie in the cube from −1 to 1. */
export function partOf(points: Float32Array, faces: readonly number[][]): Part & { readonly isCoarse: boolean } {
  let part = clustered({ positions: points, indices: trianglesOf(points, faces) }, FINE_GRID);
  const isCoarse = part.indices.length > 3 * MOST_TRIANGLES;
  for (let grid = COARSE_GRID; part.indices.length > 3 * MOST_TRIANGLES; grid /= 1.5) part = clustered(part, grid);
  return { ...part, isCoarse };
}

function trianglesOf(points: Float32Array, faces: readonly number[][]): Uint32Array {
  const indices: number[] = [];
  for (const face of faces) {
    if (!face.every((point) => point >= 0 && 3 * point < points.length)) continue;
    for (const index of face.length === 3 ? face : polygonTriangles(points, face)) indices.push(index);
  }
  return Uint32Array.from(indices);
}

/** A fan would fill the notches of a face that is not convex. It serves for four corners, and for a face that crosses itself. */
function polygonTriangles(points: Float32Array, face: number[]): Uint32Array {
  const mesh = face.length > 4 && triangulate({ rings: [pick(points, face)] }, { dimension: 3 });
  if (mesh && mesh.points.length === 3 * face.length) return mesh.simplices.map((corner) => face[corner]);
  return fansOf([Uint32Array.from(face)]);
}

/** Vertex clustering: the first point in a cell of the grid stands for all, and the triangles that collapse are dropped. */
function clustered({ positions, indices }: Part, grid: number): Part {
  const side = Math.ceil(grid) + 1;
  const cellAt = (at: number): number => Math.round(((positions[at] + 1) / 2) * grid);
  const numberOfCell = new Map<number, number>();
  const firsts: number[] = [];
  const renumbered = indices.map((point) => {
    const cell = (cellAt(3 * point) * side + cellAt(3 * point + 1)) * side + cellAt(3 * point + 2);
    const known = numberOfCell.get(cell);
    if (known !== undefined) return known;
    numberOfCell.set(cell, firsts.length);
    firsts.push(point);
    return firsts.length - 1;
  });
  const kept: number[] = [];
  for (let at = 0; at < renumbered.length; at += 3) {
    const [a, b, c] = [renumbered[at], renumbered[at + 1], renumbered[at + 2]];
    if (a !== b && b !== c && c !== a) kept.push(a, b, c);
  }
  return { positions: pick(positions, firsts), indices: Uint32Array.from(kept) };
}
