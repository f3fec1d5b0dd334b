// Keeps the triangulation in step with the sites, and decides when to do the work.
//
// An edit is usually made at once. But in a sorted order, such as a grid row by row, each edit can undo thousands of
// simplices of the one before. So after an edit that changed many, about as many edits wait, and are then made together in a
// random order, which is cheap. Whatever reads the simplices ends the wait, and `nearest` takes the waiting edits into
// account, so no answer depends on it.
import { Random } from '../core/random.js';
import { Hierarchy } from './hierarchy.js';
import { FIRST_VERTEX } from './lifted-sites.js';
import { NearestSearch } from './nearest-search.js';
import { SiteStore } from './site-store.js';

/** For each dimension, several times the simplices that an edit among random sites changes. */
const USUAL_CHANGE = [0, 0, 48, 256];
/** Fewer edits, or unused vertices or simplices, are never worth building everything again. */
const FEW = 64;
/** So many comparisons of distances take less time than the change of one simplex. */
const COMPARISONS_PER_CHANGE = 4;

export class Editor {
  readonly store: SiteStore;
  private hierarchy: Hierarchy;
  /** The vertices that wait to be inserted, and those that have lost their last index. One may be in both lists. */
  private added: number[] = [];
  private emptied: number[] = [];
  /** How many vertices may wait. */
  private mostWaiting = 0;
  private readonly point: Float64Array;
  private readonly search: NearestSearch;
  private readonly random = new Random();

  constructor(dimension: number) {
    this.store = new SiteStore(dimension);
    this.search = new NearestSearch(this.store);
    this.point = new Float64Array(dimension);
    this.hierarchy = new Hierarchy(new Float64Array(0), dimension, []);
  }

  attach(index: number, points: Float64Array, at: number): void {
    this.added.push(this.store.attach(index, points, at));
  }

  detach(index: number, vertex: number): void {
    if (this.store.detach(index, vertex)) this.emptied.push(vertex);
  }

  /** To be called after each edit. */
  endEdit(): void {
    if (this.isMostlyUnused()) this.rebuild();
    else if (this.added.length + this.emptied.length > this.mostWaiting) this.applyWaiting();
  }

  /** The triangulation after every edit so far. The store's vertices may have new numbers after this call. */
  current(): Hierarchy {
    if (this.added.length + this.emptied.length > 0) this.applyWaiting();
    return this.hierarchy;
  }

  /**
   * The lowest index of the nearest sites, or −1. The edits wait on until they have cost the queries what they would
   * cost to make.
   */
  nearest(point: Float64Array): number {
    const count = this.added.length + this.emptied.length;
    const changes = this.mostWaiting + count * USUAL_CHANGE[this.store.dimension];
    if (this.search.extraWork > COMPARISONS_PER_CHANGE * changes) this.applyWaiting();
    return this.search.find(point, this.hierarchy, this.added);
  }

  private applyWaiting(): void {
    const { store, hierarchy, added, emptied } = this;
    const count = added.length + emptied.length;
    // The kernels of `delaunay` take about a quarter of the time of an edit for each site.
    if (count > FEW && 4 * count > store.table.size) return this.rebuild();
    if (count > 2) {
      this.random.shuffle(added);
      this.random.shuffle(emptied);
    }
    hierarchy.changed = 0;
    this.search.extraWork = 0;
    // Insertions come first, so that the rank does not fall only to rise again.
    while (added.length > 0) this.insert(added.pop() as number);
    while (emptied.length > 0) this.remove(emptied.pop() as number);
    this.mostWaiting = Math.max(0, hierarchy.changed - count * USUAL_CHANGE[store.dimension]);
  }

  private insert(vertex: number): void {
    const { store, point } = this;
    if (store.lowest[vertex] < 0) return;
    for (let k = 0; k < point.length; k++) point[k] = store.coordinates[vertex * point.length + k];
    const found = this.hierarchy.insert(vertex, point);
    if (found !== vertex) store.merge(vertex, found);
  }

  private remove(vertex: number): void {
    const { store, hierarchy } = this;
    // An equal site may have come in the meantime.
    if (store.lowest[vertex] >= 0) return;
    if (hierarchy.has(vertex)) hierarchy.remove(vertex);
    store.free(vertex);
  }

  /** Then the edits since the last build have paid for another, which gives the memory back. */
  private isMostlyUnused(): boolean {
    const { table, vertexEnd } = this.store;
    if (vertexEnd > 4 * (table.size + FEW)) return true;
    const { levels } = this.hierarchy;
    return levels.length > 0 && levels[0].mesh.slotCount > 8 * (levels[0].mesh.count + table.size + FEW);
  }

  private rebuild(): void {
    const { store } = this;
    store.renumber();
    const vertices: number[] = [];
    for (let vertex = FIRST_VERTEX; vertex < store.vertexEnd; vertex++) vertices.push(vertex);
    this.hierarchy = new Hierarchy(store.coordinates.slice(), store.dimension, vertices);
    this.added = [];
    this.emptied = [];
    this.mostWaiting = 0;
    this.search.extraWork = 0;
  }
}
