// A hull as the floating-point search sees it: vertices in space around their own centre, asked for the highest.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { listSize, type Lists } from '../../core/lists.js';
import type { Hull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { dotAt, largestOf } from '../../points/vectors.js';
import { newPadded, scaleToUnit } from '../search/rows.js';
import { SupportTree } from '../search/support-tree.js';
import { exactHullOf } from '../solid.js';
import { vertexGraphOf } from '../vertex-graph.js';
import { SpaceWalk, scan } from './space-walk.js';

/** Up to this many vertices a scan is as quick as a walk. */
const MOST_SCANNED = 24;

/** A walk reads all the edges of each vertex on its way. Past this many, as at the tip of a cone, a tree is quicker. */
const MOST_EDGES = 256;

export function newCollider(hull: Hull): Collider {
  if (hull.vertices.length <= MOST_SCANNED) return new Collider(new Cloud(hull.coordinates, hull.dimension), null);
  const exact = exactHullOf(hull);
  return new Collider(new Cloud(exact.coordinates, exact.dimension), exact.rank > 1 ? vertexGraphOf(exact) : null);
}

export class Collider {
  /** The middle and the half sizes of the box. In the plane, z is 0. */
  readonly centre = new Float64Array(3);
  readonly half = new Float64Array(3);
  /** Three numbers for each vertex: its place from the centre. */
  readonly local: Float64Array;

  private readonly walk: SpaceWalk | null = null;
  private readonly tree: TreeSearch | null = null;

  /** `edges` are those of an exactly convex boundary, or null for vertices that are to be scanned. */
  constructor(
    readonly cloud: Cloud,
    readonly edges: Lists | null,
  ) {
    const { coordinates, dimension, count, min, max } = cloud;
    this.local = new Float64Array(3 * count);
    for (let k = 0; k < dimension; k++) {
      const middle = min[k] / 2 + max[k] / 2;
      this.centre[k] = middle;
      this.half[k] = Math.max(max[k] - middle, middle - min[k]);
      for (let i = 0; i < count; i++) this.local[3 * i + k] = coordinates[i * dimension + k] - middle;
    }
    if (!edges) return;
    let mostEdges = 0;
    for (let i = 0; i < count; i++) mostEdges = Math.max(mostEdges, listSize(edges, i));
    if (mostEdges <= MOST_EDGES) this.walk = new SpaceWalk(this.local, this.half, edges);
    else this.tree = new TreeSearch(this.local, this.half);
  }

  /** A vertex that is highest along a direction, within 12u times the box's reach that way. */
  highest(direction: Float64Array): number {
    if (this.walk) return this.walk.highest(direction);
    return this.tree ? this.tree.highest(direction) : scan(this.local, direction, 1);
  }
}

/** Finds by a tree of boxes a vertex whose rounded level is the greatest. */
class TreeSearch {
  private readonly rows: Float64Array;
  private readonly tree: SupportTree;
  private readonly vector = newPadded(3);

  constructor(local: Float64Array, half: Float64Array) {
    const scale = powerOfTwo(-exponentAbove(largestOf(half)));
    this.rows = local.map((value) => value * scale);
    this.tree = new SupportTree(this.rows, 3);
  }

  highest(direction: Float64Array): number {
    const { rows, tree, vector } = this;
    scaleToUnit(direction, vector, 0);
    let best = tree.highest(vector);
    let top = tree.level;
    // The tree's own answer can be lower by more than the search allows for.
    for (const vertex of tree.reaching(vector, top)) {
      const level = dotAt(rows, 3 * vertex, vector, 0, 3);
      if (level <= top) continue;
      top = level;
      best = vertex;
    }
    return best;
  }
}
