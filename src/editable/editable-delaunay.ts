// The public `EditableDelaunay`: it checks each edit before anything changes, and numbers the sites.
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { badOption, checkOptionNames } from '../core/options.js';
import { readQueries } from '../points/queries.js';
import { readPoint, type Point, type Points } from '../points/source.js';
import { Editor } from './editor.js';
import { liveIndicesOf, snapshotOf, type EditedTriangulation } from './snapshot.js';

export interface EditableOptions {
  /** 2 or 3. */
  readonly dimension: number;
}

const MOST_INDICES = 2 ** 31 - 1;

/**
 * The exact triangulation of `delaunay`, in 2-d or 3-d, for points (sites) that are added, moved and removed over time.
 * An edit touches only its neighbourhood, and one that is refused changes nothing. Of equal sites, the lowest live
 * index stands for all.
 *
 * @example
 * ```js
 * import { EditableDelaunay } from 'hullwright';
 *
 * const sites = new EditableDelaunay({ dimension: 2 });
 * sites.addAll([[0, 0], [4, 0], [0, 4], [1, 1]]);
 * sites.remove(0);
 * console.log(sites.nearest([0, 0])); // 3
 * ```
 */
export class EditableDelaunay {
  readonly dimension: number;
  readonly #editor: Editor;
  readonly #point: Float64Array;
  #nextIndex = 0;

  constructor(options: EditableOptions) {
    checkOptionNames(options, ['dimension']);
    const { dimension } = options;
    if (dimension !== 2 && dimension !== 3) throw badOption('dimension', dimension, '2 or 3');
    this.dimension = dimension;
    this.#editor = new Editor(dimension);
    this.#point = new Float64Array(dimension);
  }

  /** The number of live sites, with each duplicate counted. */
  get size(): number {
    return this.#editor.store.table.size;
  }

  /** Whether an index has been given and not removed. */
  has(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.#nextIndex && this.#editor.store.table.get(index) >= 0;
  }

  /** The live indices, ascending. */
  indices(): Uint32Array {
    return liveIndicesOf(this.#editor.store);
  }

  /** A copy of a site's coordinates. */
  pointAt(index: number): Float64Array {
    const at = this.#vertexOf(index) * this.dimension;
    return this.#editor.store.coordinates.slice(at, at + this.dimension);
  }

  /** Adds a site and gives its index. Indices count up from 0, and none is used again. */
  add(point: Point): number {
    readPoint(point, this.dimension, this.#point);
    const index = this.#takeIndices(1);
    this.#editor.attach(index, this.#point, 0);
    this.#editor.endEdit();
    return index;
  }

  /** Adds many sites, far sooner than one at a time, and gives their indices. Flat coordinates need no `dimension`. */
  addAll(points: Points): Uint32Array {
    const { dimension } = this;
    const { coordinates, count } = readQueries(points, { dimension, rank: dimension });
    const first = this.#takeIndices(count);
    const indices = new Uint32Array(count);
    this.#editor.store.table.reserve(this.size + count);
    for (let i = 0; i < count; i++) {
      indices[i] = first + i;
      this.#editor.attach(first + i, coordinates, i * dimension);
    }
    this.#editor.endEdit();
    return indices;
  }

  /** Removes a site. The others keep their indices. */
  remove(index: number): void {
    this.#editor.detach(index, this.#vertexOf(index));
    this.#editor.endEdit();
  }

  /** Moves a site, which keeps its index. */
  move(index: number, point: Point): void {
    readPoint(point, this.dimension, this.#point);
    this.#editor.detach(index, this.#vertexOf(index));
    this.#editor.attach(index, this.#point, 0);
    this.#editor.endEdit();
  }

  /** The sites that an edge joins to this one, ascending. A duplicate has the neighbours of the site that stands for it. */
  neighborsOf(index: number): Uint32Array {
    const hierarchy = this.#editor.current();
    const vertex = this.#vertexOf(index);
    if (hierarchy.levels[0].tilt?.needsOtherAxes) hierarchy.chooseAxes();
    const { link, linkCount } = hierarchy.levels[0].starOf(vertex);
    const { lowest } = this.#editor.store;
    const neighbors = new Uint32Array(linkCount);
    for (let i = 0; i < linkCount; i++) neighbors[i] = lowest[link[i]];
    return neighbors.sort();
  }

  /** The nearest site by exact comparison, the lowest index of equals; −1 if there is no site. */
  nearest(point: Point): number {
    readPoint(point, this.dimension, this.#point);
    return this.#editor.nearest(this.#point);
  }

  /** The simplices that `delaunay` gives for the live sites, under their indices here. Later edits leave it as it is. */
  triangulation(): EditedTriangulation {
    return snapshotOf(this.#editor, this.#nextIndex);
  }

  #takeIndices(count: number): number {
    const first = this.#nextIndex;
    if (first + count > MOST_INDICES) {
      throw new HullError(
        'LIMIT',
        `An EditableDelaunay gives at most ${MOST_INDICES} indices. Add the live sites to a new one.`,
      );
    }
    this.#nextIndex += count;
    return first;
  }

  #vertexOf(index: number): number {
    if (!(Number.isInteger(index) && index >= 0 && index < this.#nextIndex)) {
      throw invalidInput(`The index is ${describe(index)}, which no site was given. Pass one that add returned.`);
    }
    const vertex = this.#editor.store.table.get(index);
    if (vertex < 0) throw invalidInput(`The index ${index} was removed. Ask has(index) first, or add the site again.`);
    return vertex;
  }
}
