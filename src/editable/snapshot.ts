// Copies an editable triangulation to a result like that of `delaunay`, under the caller's indices.
import { pickPoints } from '../core/arrays.js';
import type { Solution } from '../delaunay/build.js';
import { finiteSnapshot } from '../delaunay/kernels/complex.js';
import { TriangulationResult } from '../delaunay/result.js';
import type { Triangulation } from '../delaunay/types.js';
import { Cloud } from '../points/cloud.js';
import { PLAIN_SETTINGS, poseProblem, type Problem } from '../sites/problem.js';
import type { Editor } from './editor.js';
import type { SiteStore } from './site-store.js';

/**
 * `points` and `representative` have a place for every index that was ever given. A removed one has the representative −1,
 * and the coordinates of the lowest live site, so that `points` stays finite and has the bounds of the live sites.
 */
export interface EditedTriangulation extends Triangulation {
  /** The indices that had not been removed, ascending. */
  readonly liveIndices: Uint32Array;
}

class EditedResult extends TriangulationResult implements EditedTriangulation {
  readonly liveIndices: Uint32Array;

  constructor(points: Cloud, problem: Problem, solution: Solution, liveIndices: Uint32Array) {
    super(points, PLAIN_SETTINGS, problem, solution);
    this.liveIndices = liveIndices;
  }
}

export function liveIndicesOf({ table }: SiteStore): Uint32Array {
  const indices = new Uint32Array(table.size);
  let count = 0;
  table.forEach((index) => (indices[count++] = index));
  return indices.sort();
}

/** Every index is below `indexEnd`. */
export function snapshotOf(editor: Editor, indexEnd: number): EditedTriangulation {
  const hierarchy = editor.current();
  const { store } = editor;
  const { dimension, table, lowest } = store;
  const live = liveIndicesOf(store);
  const representative = new Int32Array(indexEnd).fill(-1);
  if (live.length === 0) {
    const nothing = poseProblem(new Cloud(new Float64Array(0), dimension), PLAIN_SETTINGS);
    const solution = { corners: new Int32Array(0), neighbors: new Int32Array(0), representative };
    return new EditedResult(new Cloud(new Float64Array(indexEnd * dimension), dimension), nothing, solution, live);
  }

  const vertexOf = new Int32Array(indexEnd).fill(table.get(live[0]));
  table.forEach((index, vertex) => {
    vertexOf[index] = vertex;
    representative[index] = lowest[vertex];
  });
  const cloud = new Cloud(pickPoints(store.coordinates, dimension, vertexOf), dimension);
  const problem = poseProblem(cloud, PLAIN_SETTINGS);
  // Below full rank, the axes decide the ties, and which way round a simplex is listed.
  if (problem.flat.axes.join() !== hierarchy.levels[0].sites.axes.join()) hierarchy.chooseAxes();
  return new EditedResult(
    cloud,
    problem,
    { ...finiteSnapshot(hierarchy.levels[0].mesh, lowest), representative },
    live,
  );
}
