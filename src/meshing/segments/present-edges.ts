// Marks the segments that are edges of the Delaunay triangulation already, which most are. One pass over the triangles
// in their own order, without a branch, is several times quicker than a search round each vertex.
import type { MarkedTriangles } from '../../mesh/marked-triangles.js';
import { firstPieceOf, segmentOfFirstPiece } from '../chains.js';
import type { Workspace } from '../workspace.js';

/** Added to twice a vertex, so that the one at infinity too has a row. */
const SHIFT = 4;

/**
 * Gives 1 at `segment + 1` for each that it has marked. It looks for one segment from each vertex, and never for two that
 * join the same vertices. The mesh has no marks yet.
 */
export function markPresentEdges(mesh: MarkedTriangles, ends: Int32Array, workspace: Workspace): Int32Array {
  // For each vertex, the row of the vertex at which its segment ends, and that segment's piece.
  const rows = workspace.ints(2 * mesh.edgeFrom.length + SHIFT);
  for (let at = 0; at < ends.length; at += 2) {
    const start = 2 * ends[at] + SHIFT;
    const end = 2 * ends[at + 1] + SHIFT;
    if (rows[end] === start || rows[start] !== 0) continue;
    rows[start] = end;
    rows[start + 1] = firstPieceOf(at >> 1);
  }
  const isMarked = workspace.ints(ends.length / 2 + 1);
  markAll(mesh, rows, isMarked);
  return isMarked;
}

function markAll({ corners, marks, count }: MarkedTriangles, rows: Int32Array, isMarked: Int32Array): void {
  for (let at = 0; at < 3 * count; at += 3) {
    const a = 2 * corners[at] + SHIFT;
    const b = 2 * corners[at + 1] + SHIFT;
    const c = 2 * corners[at + 2] + SHIFT;
    marks[at] = pieceBetween(rows, b, c);
    marks[at + 1] = pieceBetween(rows, c, a);
    marks[at + 2] = pieceBetween(rows, a, b);
    isMarked[segmentOfFirstPiece(marks[at]) + 1] = 1;
    isMarked[segmentOfFirstPiece(marks[at + 1]) + 1] = 1;
    isMarked[segmentOfFirstPiece(marks[at + 2]) + 1] = 1;
  }
}

/** 0 if there is none. A vertex without a segment has the piece 0 as well. */
function pieceBetween(rows: Int32Array, a: number, b: number): number {
  return (rows[a + 1] & -+(rows[a] === b)) | (rows[b + 1] & -+(rows[b] === a));
}
