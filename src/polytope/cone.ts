// Replaces the facets that a new vertex sees by the cone of facets at that vertex, and finds which are neighbours.
//
// There are two ways to find them. Pairing up the sides of the horizon's ridges takes time for each side, which suits a
// large cone of facets that are nearly simplices. Testing each pair of the cone's facets suits a few large facets,
// whose ridges have far more sides than there are pairs. Each step takes the cheaper way.
import { withRoom } from '../core/arrays.js';
import { BitMatrix } from './bit-matrix.js';
import type { FacetPlanes } from './double-description.js';
import type { FacetGraph } from './facet-graph.js';
import { BENEATH, COPLANAR, VISIBLE, type Horizon } from './horizon.js';
import { coplanarOwner, SideLinker } from './side-linker.js';
import { VertexSubset } from './vertex-subset.js';

const NONE = -1;

export class Cone {
  /** The facets at the latest vertex: the new ones, and then the coplanar ones. At first, those of the simplex. */
  facets: Int32Array;
  count: number;
  /** Whether the signs so far were such as no convex polytope could give. */
  isBroken = false;

  private readonly subset: VertexSubset;
  private readonly matrix = new BitMatrix();
  private readonly linker: SideLinker;
  /**
   * For each ridge of the visible facet in hand: its owner, if it is on the horizon and is no simplex, or else NONE.
   */
  private owners: Int32Array = new Int32Array(64);
  private vertex = 0;

  constructor(
    private readonly graph: FacetGraph,
    private readonly horizon: Horizon,
    private readonly planes: FacetPlanes,
    private readonly rank: number,
  ) {
    this.facets = graph.liveSlots();
    this.count = this.facets.length;
    this.subset = new VertexSubset(graph);
    this.linker = new SideLinker(graph);
  }

  get work(): number {
    return this.subset.work + this.matrix.work;
  }

  /** The visible facets are left in the graph, for the caller to remove. */
  raise(vertex: number): void {
    const { horizon, linker } = this;
    const { visible, visibleCount, coplanar, coplanarCount } = horizon;
    const byPairs = coplanarCount > 0 && this.arePairsCheaper();
    this.vertex = vertex;
    this.count = 0;
    linker.reset();
    for (let i = 0; i < coplanarCount; i++) this.graph.markStale(coplanar[i]);
    for (let i = 0; i < visibleCount; i++) this.raiseOver(visible[i], byPairs);
    this.facets = withRoom(this.facets, this.count + coplanarCount);
    for (let i = 0; i < coplanarCount; i++) this.facets[this.count++] = coplanar[i];
    this.isBroken ||= this.count < this.rank;
    if (byPairs) this.linkByPairs();
    else this.isBroken ||= !linker.linkSides();
    for (let i = 0; i < coplanarCount; i++) linker.linkCoplanar(coplanar[i]);
  }

  /** Both costs are rough, in steps of the inner loops. */
  private arePairsCheaper(): boolean {
    const { graph, horizon, rank } = this;
    const { items, starts, sizes } = graph.neighbors;
    let facetCount = horizon.coplanarCount;
    let vertexCount = 0;
    let sideCost = 0;
    for (let i = 0; i < horizon.visibleCount; i++) {
      const visible = horizon.visible[i];
      const size = graph.vertices.sizes[visible];
      const ridgeCost = size === rank ? 4 * rank : 2 * sizes[visible] + 4 * size * rank;
      vertexCount += size;
      for (let at = starts[visible]; at < starts[visible] + sizes[visible]; at++) {
        const side = horizon.sideOf(items[at]);
        if (side === BENEATH) facetCount++;
        if (side !== VISIBLE) sideCost += ridgeCost;
      }
    }
    return facetCount * facetCount * (1 + (Math.min(vertexCount, graph.vertexCount) >> 5)) < sideCost;
  }

  /**
   * Makes the new facets on a visible facet's horizon ridges. Unless `byPairs`, the linker gets those ridges' sides.
   */
  private raiseOver(visible: number, byPairs: boolean): void {
    const { horizon, subset, rank } = this;
    const { neighbors } = this.graph;
    const ridgeCount = neighbors.sizes[visible];
    if (ridgeCount > this.owners.length) this.owners = withRoom(this.owners, ridgeCount);
    const { owners } = this;
    let isLoaded = false;
    let allSimplices = true;
    for (let ridge = 0; ridge < ridgeCount; ridge++) {
      const beyond = neighbors.items[neighbors.starts[visible] + ridge];
      const side = horizon.sideOf(beyond);
      owners[ridge] = NONE;
      if (side === VISIBLE || (byPairs && side === COPLANAR)) continue;
      if (!isLoaded) {
        subset.clear();
        subset.addFacet(visible);
        isLoaded = true;
      }
      const size = subset.readShared(beyond);
      const owner = side === COPLANAR ? coplanarOwner(beyond) : this.addFacet(visible, beyond, size);
      this.isBroken ||= size < rank - 1;
      if (byPairs) continue;
      if (size < rank) {
        this.linker.addSimplex(subset.shared, size, owner);
      } else {
        owners[ridge] = owner;
        allSimplices = false;
      }
    }
    if (!allSimplices) this.addSides(visible);
  }

  /** Joins the ridge that was just read to the new vertex. */
  private addFacet(visible: number, beyond: number, size: number): number {
    const { graph } = this;
    const { shared } = this.subset;
    const facet = graph.addFacet(size + 1);
    const { vertices, degrees } = graph;
    const { items } = vertices;
    const start = vertices.starts[facet];
    for (let i = 0; i < size; i++) {
      items[start + i] = shared[i];
      degrees[shared[i]]++;
    }
    items[start + size] = this.vertex;
    vertices.sizes[facet] = size + 1;
    graph.takePlace(facet, visible, beyond);
    if (this.count === this.facets.length) this.facets = withRoom(this.facets, this.count + 1);
    this.facets[this.count++] = facet;
    this.planes.blend(facet, visible, beyond);
    return facet;
  }

  /** A ridge's sides are what it shares with its neighbours among the ridges of the visible facet, which is loaded. */
  private addSides(visible: number): void {
    const { subset, matrix, linker, owners, rank } = this;
    const { items, starts, sizes } = this.graph.neighbors;
    const ridgeCount = sizes[visible];
    subset.fill(matrix, items, starts[visible], ridgeCount);
    for (let ridge = 0; ridge < ridgeCount; ridge++) {
      const owner = owners[ridge];
      if (owner === NONE) continue;
      const sideCount = matrix.findNeighbors(ridge, rank - 2);
      for (let i = 0; i < sideCount; i++) {
        const other = matrix.neighbors[i];
        if (owners[other] === NONE) {
          linker.addSide(subset.shared, matrix.readShared(ridge, other, subset.vertices, subset.shared), owner);
        } else if (other > ridge) {
          linker.link(owner, owners[other]);
        }
      }
    }
  }

  /** A ridge at the new vertex that is new has all its other vertices on visible facets. */
  private linkByPairs(): void {
    const { horizon, subset, matrix, linker, facets, count, rank } = this;
    subset.clear();
    for (let i = 0; i < horizon.visibleCount; i++) subset.addFacet(horizon.visible[i]);
    subset.fill(matrix, facets, 0, count);
    const newCount = count - horizon.coplanarCount;
    const ownerOf = (face: number): number => (face < newCount ? facets[face] : coplanarOwner(facets[face]));
    for (let face = 0; face < count - 1; face++) {
      const neighborCount = matrix.findNeighbors(face, rank - 2);
      for (let i = 0; i < neighborCount; i++) {
        if (matrix.neighbors[i] > face) linker.link(ownerOf(face), ownerOf(matrix.neighbors[i]));
      }
    }
  }
}
