// Lays an outline over the cells in one constrained triangulation, and finds the cell of each triangle within it.
//
// The triangulation rounds every crossing once, for all cells, so their parts are valid polygons that fit together. No
// triangle is located by its coordinates, which could not be trusted in a sliver. Each edge of a cell carries the
// difference of the sites on its two sides, and a flood from the outside adds those up.
import { nextEntry, pickPoints, previousEntry, range } from '../../core/arrays.js';
import { positionsByKey, type Lists } from '../../core/lists.js';
import { VertexNumbering } from '../../meshing/numbering.js';
import { triangulate } from '../../meshing/triangulate.js';
import type { ShapeMesh } from '../../meshing/types.js';
import { Workspace } from '../../meshing/workspace.js';
import type { CellTable } from '../types.js';

export interface Overlay {
  readonly points: Float64Array;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  /** For each triangle, the site whose cell it is in; or the number of sites, if it is outside the outline or the box. */
  readonly siteOf: Int32Array;
  /** The triangles of each site, and then all others. */
  readonly trianglesOf: Lists;
}

/** The edges of all cells, each once. */
interface Edges {
  readonly points: Float64Array;
  readonly segments: number[];
  /** For each, the site on its left less that on its right. The outside counts as −1. */
  readonly steps: number[];
}

export function overlayOf(table: CellTable, rings: readonly Float64Array[]): Overlay {
  const count = table.volumes.length;
  const { points, segments, steps } = edgesOf(table);
  const mesh = triangulate({ points, segments, rings }, { dimension: 2, fill: 'hull' });
  const { simplices, neighbors } = mesh;
  const siteSteps = new Int32Array(simplices.length);
  const crossings = new Int32Array(simplices.length);
  const stars = positionsByKey(Int32Array.from(simplices), mesh.points.length / 2);
  for (let segment = 0; segment < mesh.segmentCount; segment++) {
    if (segment < steps.length) addAlong(mesh, stars, segment, steps[segment], siteSteps);
    else addAlong(mesh, stars, segment, 1, crossings);
  }
  const windings = flooded(neighbors, crossings, 0);
  const siteOf = flooded(neighbors, siteSteps, -1).map((site, triangle) =>
    windings[triangle] % 2 !== 0 && site >= 0 && site < count ? site : count,
  );
  return { points: mesh.points, simplices, neighbors, siteOf, trianglesOf: positionsByKey(siteOf, count + 1) };
}

function edgesOf({ coordinates, cornerStarts }: CellTable): Edges {
  const cornerCount = coordinates.length / 2;
  const workspace = new Workspace(cornerCount);
  const firstOf = new VertexNumbering(coordinates, workspace).representative;
  workspace.close();
  const distinct = range(cornerCount).filter((corner) => firstOf[corner] === corner);
  const pointOf = new Int32Array(cornerCount);
  distinct.forEach((corner, point) => (pointOf[corner] = point));

  // Each corner stands for the edge that comes in to it, directed from its lower point to its higher.
  const [lows, highs, weights] = [0, 1, 2].map(() => new Int32Array(cornerCount));
  for (let site = 0; site + 1 < cornerStarts.length; site++) {
    const end = cornerStarts[site + 1];
    for (let before = end - 1, corner = cornerStarts[site]; corner < end; before = corner++) {
      const from = pointOf[firstOf[before]];
      const to = pointOf[firstOf[corner]];
      lows[corner] = Math.min(from, to);
      highs[corner] = Math.max(from, to);
      weights[corner] = Math.sign(to - from) * (site + 1);
    }
  }
  const edges: Edges = { points: pickPoints(coordinates, 2, distinct), segments: [], steps: [] };
  const lastEdgeTo = new Int32Array(distinct.length);
  for (const corner of positionsByKey(lows, distinct.length).items) {
    const high = highs[corner];
    if (weights[corner] === 0) continue;
    if (edges.segments[2 * lastEdgeTo[high]] !== lows[corner] || edges.segments[2 * lastEdgeTo[high] + 1] !== high) {
      lastEdgeTo[high] = edges.steps.length;
      edges.steps.push(0);
      edges.segments.push(lows[corner], high);
    }
    edges.steps[lastEdgeTo[high]] += weights[corner];
  }
  return edges;
}

/** `steps` has, for each entry of `simplices`, what is gained on entering its triangle by the opposite edge. */
function addAlong(mesh: ShapeMesh, stars: Lists, segment: number, step: number, steps: Int32Array): void {
  const chain = mesh.chain(segment);
  for (let i = 1; i < chain.length; i++) {
    const left = entryLeftOf(mesh.simplices, stars, chain[i - 1], chain[i]);
    const right = entryLeftOf(mesh.simplices, stars, chain[i], chain[i - 1]);
    if (left >= 0) steps[left] += step;
    if (right >= 0) steps[right] -= step;
  }
}

/** The entry opposite an edge in the triangle on its left, or −1. It searches around the end with fewer triangles. */
function entryLeftOf(simplices: Uint32Array, { starts, items }: Lists, from: number, to: number): number {
  if (starts[from + 1] - starts[from] <= starts[to + 1] - starts[to]) {
    for (let at = starts[from]; at < starts[from + 1]; at++) {
      if (simplices[nextEntry(items[at])] === to) return previousEntry(items[at]);
    }
  } else {
    for (let at = starts[to]; at < starts[to + 1]; at++) {
      if (simplices[previousEntry(items[at])] === from) return nextEntry(items[at]);
    }
  }
  return -1;
}

/** For each triangle, the value outside the mesh plus the steps on a way to it. Every way gives the same. */
function flooded(neighbors: Int32Array, steps: Int32Array, outside: number): Int32Array {
  const values = new Int32Array(neighbors.length / 3);
  const isReached = new Uint8Array(values.length);
  const entrance = neighbors.indexOf(-1);
  if (entrance < 0) return values;
  const stack = [Math.floor(entrance / 3)];
  values[stack[0]] = outside + steps[entrance];
  isReached[stack[0]] = 1;
  for (let triangle = stack.pop(); triangle !== undefined; triangle = stack.pop()) {
    for (let entry = 3 * triangle; entry < 3 * triangle + 3; entry++) {
      const beyond = neighbors[entry];
      if (beyond < 0 || isReached[beyond]) continue;
      values[beyond] = values[triangle] - steps[entry];
      isReached[beyond] = 1;
      stack.push(beyond);
    }
  }
  return values;
}
