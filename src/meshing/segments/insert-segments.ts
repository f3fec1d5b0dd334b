// Forces every segment into the mesh. Most are edges already. The others go in random order, which keeps the expected
// number of edges that they cut through near n log n, also where many long ones run side by side.
import { nextEdge, previousEdge } from '../../mesh/marked-triangles.js';
import { firstPieceOf } from '../chains.js';
import type { Constrained } from '../constrained.js';
import type { Workspace } from '../workspace.js';
import { SegmentCavity } from './cavity.js';
import { Crossings } from './crossings.js';
import { markPresentEdges } from './present-edges.js';
import { SizeGuard } from './size-guard.js';

const USUAL_DEGREE = 8;

/** `ends` has the two vertices of each segment. */
export function insertSegments(triangulation: Constrained, ends: Int32Array, workspace: Workspace): void {
  const isMarked = markPresentEdges(triangulation.mesh, ends, workspace);
  const inserter = new SegmentInserter(triangulation, ends);
  const missing: number[] = [];
  for (let segment = 0; 2 * segment < ends.length; segment++) {
    if (!isMarked[segment + 1] && !inserter.tryEdge(firstPieceOf(segment))) missing.push(segment);
  }
  triangulation.random.shuffle(missing);
  for (let i = 0; i < missing.length; i++) inserter.insert(firstPieceOf(missing[i]), (i + 1) / missing.length);
}

class SegmentInserter {
  private readonly cavity: SegmentCavity;
  private readonly guard: SizeGuard;
  private crossings: Crossings | undefined;
  /** The pieces that are not on an edge yet. */
  private readonly waiting: number[] = [];
  /** Whether the end of the piece that was tried last has fewer edges than its start. */
  private isEndSmaller = false;

  constructor(
    private readonly triangulation: Constrained,
    private readonly ends: Int32Array,
  ) {
    this.cavity = new SegmentCavity(triangulation);
    this.guard = new SizeGuard(triangulation, ends);
  }

  /** `share` is that of the missing segments which have then been inserted. */
  insert(first: number, share: number): void {
    const { waiting, guard } = this;
    const { chains } = this.triangulation;
    for (let piece: number | undefined = first; piece !== undefined; piece = waiting.pop()) {
      guard.check(share);
      if (this.tryEdge(piece)) continue;
      if (this.isEndSmaller) this.cutThrough(piece, chains.to(piece), chains.from(piece));
      else this.cutThrough(piece, chains.from(piece), chains.to(piece));
    }
  }

  /** Lays a piece on the edge between its ends, if there is one. */
  tryEdge(piece: number): boolean {
    const { chains } = this.triangulation;
    const start = chains.from(piece);
    const end = chains.to(piece);
    if (start === end) return true;
    const edge = this.edgeBetween(start, end);
    if (edge >= 0) this.lay(piece, edge);
    return edge >= 0;
  }

  /**
   * In either direction, or −1. After the first few edges it turns round both ends at once, which spares one of many
   * edges.
   */
  private edgeBetween(start: number, end: number): number {
    const { mesh } = this.triangulation;
    const firstOut = mesh.edgeFrom[start];
    for (let out = firstOut, back = -1, steps = 0; ; steps++) {
      if (mesh.to(out) === end) return out;
      out = mesh.around(out);
      this.isEndSmaller = out !== firstOut;
      if (out === firstOut) return -1;
      if (steps < USUAL_DEGREE) continue;
      if (back < 0) back = mesh.edgeFrom[end];
      if (mesh.to(back) === start) return back;
      back = mesh.around(back);
      if (back === mesh.edgeFrom[end]) return -1;
    }
  }

  private lay(piece: number, edge: number): void {
    const { mesh, chains } = this.triangulation;
    mesh.setMark(edge, chains.joined(piece, mesh.markOf(edge)));
  }

  /** Goes from one end of a piece toward the other, as far as the first vertex or other piece that it meets. */
  private cutThrough(piece: number, start: number, goal: number): void {
    const { cavity, waiting } = this;
    const { mesh, vertices, chains } = this.triangulation;
    let edge = this.edgeToward(start, goal);
    let reached = mesh.to(edge);
    if (vertices.turn(start, goal, reached) !== 0) {
      cavity.open(edge);
      // The edge that is about to be cut runs from the right of the piece to its left.
      for (let cut = nextEdge(edge), side = 1; side !== 0;) {
        if (mesh.markOf(cut) !== 0) return this.resolveCrossing(piece, cut);
        const entered = mesh.twin(cut);
        reached = mesh.apex(entered);
        side = reached === goal ? 0 : vertices.turn(start, goal, reached);
        cavity.extend(entered, side);
        cut = side > 0 ? nextEdge(entered) : previousEdge(entered);
      }
      edge = cavity.refill();
    }
    if (reached === goal) return this.lay(piece, edge);
    const isForward = chains.from(piece) === start;
    const rest = chains.split(piece, reached);
    this.lay(isForward ? piece : rest, edge);
    waiting.push(isForward ? rest : piece);
  }

  /** The edge from a vertex that points at the goal, or else the first one clockwise from that direction. */
  private edgeToward(start: number, goal: number): number {
    const { mesh, vertices } = this.triangulation;
    for (let edge = mesh.edgeFrom[start]; ; edge = mesh.around(edge)) {
      const right = mesh.to(edge);
      if (right < 0) continue;
      const turn = vertices.turn(start, goal, right);
      if (turn === 0 && vertices.isInBox(right, start, goal)) return edge;
      const left = mesh.apex(edge);
      if (turn < 0 && left >= 0 && vertices.turn(start, goal, left) > 0) return edge;
    }
  }

  /** Leads a piece, and one of those on an edge that it crosses, through one vertex. */
  private resolveCrossing(piece: number, edge: number): void {
    const { triangulation } = this;
    const { mesh, chains, suspects } = triangulation;
    const other = mesh.markOf(edge);
    const start = chains.from(other);
    const end = chains.to(other);
    this.crossings ??= new Crossings(triangulation, this.ends);
    mesh.setMark(edge, chains.beside(other));
    const vertex = this.crossings.meetingVertex(piece, other, edge >> 2);
    this.reroute(piece, vertex);
    const left = this.edgeBetween(start, end);
    if (left >= 0 && (vertex === start || vertex === end)) return this.lay(other, left);
    this.reroute(other, vertex);
    // A new vertex has nearly always flipped the edge away.
    if (left >= 0) suspects.push(left);
    triangulation.flipSuspects();
  }

  private reroute(piece: number, vertex: number): void {
    const { chains } = this.triangulation;
    if (vertex !== chains.from(piece) && vertex !== chains.to(piece)) this.waiting.push(chains.split(piece, vertex));
    this.waiting.push(piece);
  }
}
