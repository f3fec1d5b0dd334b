// Each input segment as a chain of pieces, each of which is, or is to become, an edge of the mesh.
import { withRoom } from '../core/arrays.js';
import type { Workspace } from './workspace.js';

// A piece is known by the start of its row. Row 0 is not used, so that the mark 0 can mean an edge without pieces.
const ROW = 4;
const FROM = 0;
/** The following piece of its chain; or for the last, the complement of the vertex at which the chain ends. */
const AFTER = 1;
/** The next piece that lies along the same edge, or 0. The edge's mark is the first. */
const BESIDE = 2;
const SEGMENT = 3;

/** The segment of row 0, and of a piece that only stands for an edge of the convex hull, where it is alone. */
export const NO_SEGMENT = -1;

export const firstPieceOf = (segment: number): number => ROW * (segment + 1);
/** It is NO_SEGMENT for the mark 0. */
export const segmentOfFirstPiece = (piece: number): number => (piece >> 2) - 1;

export class Chains {
  private rows: Int32Array;
  private end: number;

  /** Starts each segment as one piece. `ends` has the two vertices of each. */
  constructor(ends: Int32Array, workspace: Workspace) {
    const count = ends.length / 2;
    const rows = workspace.ints(firstPieceOf(count + (count >> 5)));
    this.rows = rows;
    this.end = firstPieceOf(count);
    rows[SEGMENT] = NO_SEGMENT;
    for (let segment = 0, piece = ROW; segment < count; segment++, piece += ROW) {
      rows[piece + FROM] = ends[2 * segment];
      rows[piece + AFTER] = ~ends[2 * segment + 1];
      rows[piece + SEGMENT] = segment;
    }
  }

  get pieceCount(): number {
    return this.end / ROW - 1;
  }

  from(piece: number): number {
    return this.rows[piece + FROM];
  }

  to(piece: number): number {
    const after = this.rows[piece + AFTER];
    return after < 0 ? ~after : this.rows[after + FROM];
  }

  segmentOf(piece: number): number {
    return this.rows[piece + SEGMENT];
  }

  beside(piece: number): number {
    return this.rows[piece + BESIDE];
  }

  /** A piece that is a whole chain. */
  add(segment: number, from: number, to: number): number {
    const piece = this.end;
    this.end += ROW;
    this.rows = withRoom(this.rows, this.end);
    const { rows } = this;
    rows[piece + FROM] = from;
    rows[piece + AFTER] = ~to;
    rows[piece + SEGMENT] = segment;
    return piece;
  }

  /** Ends a piece at a vertex, and returns the new piece that goes on from there. */
  split(piece: number, vertex: number): number {
    const rest = this.add(this.segmentOf(piece), vertex, 0);
    const { rows } = this;
    rows[rest + AFTER] = rows[piece + AFTER];
    rows[piece + AFTER] = rest;
    return rest;
  }

  /** The mark of an edge once a piece has joined those of its old mark. */
  joined(piece: number, mark: number): number {
    this.rows[piece + BESIDE] = mark;
    return piece;
  }

  /** The lowest segment among the pieces of a mark, or −1. */
  lowestSegment(mark: number): number {
    let lowest = this.segmentOf(mark);
    for (let piece = this.beside(mark); piece !== 0; piece = this.beside(piece))
      lowest = Math.min(lowest, this.segmentOf(piece));
    return lowest;
  }

  /** Moves the chains out of the workspace, so that they can be read after the call. */
  keep(): void {
    this.rows = this.rows.slice(0, this.end);
  }

  verticesOf(segment: number): number[] {
    const { rows } = this;
    const vertices: number[] = [];
    let piece = firstPieceOf(segment);
    for (; piece >= 0; piece = rows[piece + AFTER]) vertices.push(rows[piece + FROM]);
    if (~piece !== vertices[0]) vertices.push(~piece);
    return vertices;
  }
}
