// Finds the edges of a polytope from the rows that are tight at its vertices. It never reads a coordinate.
import { holdsBetween, joinLists, type Lists } from '../../core/lists.js';

const hasRow = (rows: readonly number[], row: number): boolean => holdsBetween(rows, 0, rows.length, row);

/** The rows that two ascending lists share. It costs little if either is short. */
export function commonRows(first: readonly number[], second: readonly number[]): number[] {
  if (first.length > second.length) return commonRows(second, first);
  const common: number[] = [];
  for (const row of first) if (hasRow(second, row)) common.push(row);
  return common;
}

/**
 * Calls `visit` once for each edge, with the positions of its ends in `rowsAt`, which has the ascending tight rows of
 * each vertex. The rows include all facets, and none is tight everywhere.
 *
 * Two vertices are joined just if no third is on all the rows that they share (Fukuda and Prodon), and then they share
 * at least `rank − 1`.
 */
export function forEachEdge(
  rowsAt: readonly (readonly number[])[],
  rank: number,
  visit: (first: number, second: number) => void,
): void {
  if (rank === 1) visit(0, 1);
  if (rank <= 1) return;
  // The apex of a cone is on a great many rows, and in one cut after another. So the longest list is only searched.
  let busiest = 0;
  for (let vertex = 1; vertex < rowsAt.length; vertex++) {
    if (rowsAt[vertex].length > rowsAt[busiest].length) busiest = vertex;
  }
  const verticesOn = verticesOnRows(rowsAt, busiest);
  const shared = new Array<number>(rowsAt.length).fill(0);
  const met: number[] = [];
  for (let vertex = 0; vertex < rowsAt.length; vertex++) {
    if (vertex === busiest) continue;
    let metCount = 0;
    for (const row of rowsAt[vertex]) {
      for (const other of verticesOn.get(row) ?? []) {
        if ((other > vertex || other === busiest) && shared[other]++ === 0) met[metCount++] = other;
      }
    }
    for (let i = 0; i < metCount; i++) {
      const other = met[i];
      const isEdge = shared[other] >= rank - 1 && (rank === 2 || areAlone(vertex, other, rowsAt, verticesOn));
      if (isEdge) visit(vertex, other);
      shared[other] = 0;
    }
  }
}

/** For each vertex, the other ends of the edges that `forEachEdge` finds. */
export function edgeGraph(rowsAt: readonly (readonly number[])[], rank: number): Lists {
  const neighbors = rowsAt.map((): number[] => []);
  forEachEdge(rowsAt, rank, (first, second) => {
    neighbors[first].push(second);
    neighbors[second].push(first);
  });
  return joinLists(neighbors.length, (vertex) => neighbors[vertex]);
}

/** For each row that has a vertex other than `busiest`, all its vertices. */
function verticesOnRows(rowsAt: readonly (readonly number[])[], busiest: number): Map<number, number[]> {
  const verticesOn = new Map<number, number[]>();
  for (let vertex = 0; vertex < rowsAt.length; vertex++) {
    if (vertex === busiest) continue;
    for (const row of rowsAt[vertex]) {
      const vertices = verticesOn.get(row);
      if (vertices) vertices.push(vertex);
      else verticesOn.set(row, hasRow(rowsAt[busiest], row) ? [busiest, vertex] : [vertex]);
    }
  }
  return verticesOn;
}

/** Whether no third vertex is on all the rows that these two share. */
function areAlone(
  first: number,
  second: number,
  rowsAt: readonly (readonly number[])[],
  verticesOn: Map<number, number[]>,
): boolean {
  const common = commonRows(rowsAt[first], rowsAt[second]);
  const fewest = common.map((row) => verticesOn.get(row) ?? []).reduce((a, b) => (b.length < a.length ? b : a));
  return !fewest.some(
    (third) => third !== first && third !== second && common.every((row) => hasRow(rowsAt[third], row)),
  );
}
