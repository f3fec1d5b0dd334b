// Branch and bound over the orientations of a box, down to cells in which few edges can touch it.
import { withRoom } from '../../../core/arrays.js';
import { Heap } from '../../../core/heap.js';
import { TOLERANCE, type BestBox } from './best-box.js';
import { OrientationCell, CELL_SIZE } from './orientation-cell.js';
import type { EdgeGraph } from './edge-graph.js';
import { FlushBoxes, MOST_EDGES } from './flush-boxes.js';

/** Budgets count measurements of a cell. */
export interface SearchPlan {
  /** The depth at which the first stage ends. */
  readonly depth: number;
  /** As `OrientationCell` describes it. */
  readonly tiltRadius?: number;
  /** The first stage may spend this at once, and that for each whole that it covers. Past it, its tolerance grows. */
  readonly advance: number;
  readonly firstBudget: number;
  readonly secondBudget: number;
}

export class OrientationSearch {
  private measured = 0;
  /** What `measured` may reach for now. */
  private allowance = 0;
  private readonly flushBoxes: FlushBoxes;
  private readonly base = new Float64Array(9);
  /** Two cells for each depth of the first stage. */
  private readonly cells: OrientationCell[] = [];
  /** The cells that wait for the second stage, as places in `saved`, with the least bound on top. */
  private waiting = new Heap();
  private saved: Float64Array = new Float64Array(0);
  private freePlaces: number[] = [];

  constructor(
    private readonly graph: EdgeGraph,
    private readonly best: BestBox,
  ) {
    this.flushBoxes = new FlushBoxes(graph, best);
  }

  private get work(): number {
    return this.measured + this.flushBoxes.work + this.graph.tree.work;
  }

  /**
   * Searches the orientations around a frame, up to angles with these tangents. The first stage goes depth first, which
   * takes no memory and keeps the walks short. The second takes the cells that are left, the least bound first. If
   * either goes over its budget, it gives a lower bound on the volumes that it may have missed, and otherwise Infinity.
   */
  run(base: Float64Array, tangents: readonly number[], plan: SearchPlan): number {
    const { depth } = plan;
    const { cells, best } = this;
    this.allowance = this.measured + plan.advance;
    this.base.set(base);
    this.waiting = new Heap();
    this.freePlaces = [];
    while (cells.length < 2 * depth + 4) cells.push(new OrientationCell(this.base));
    const [cell, half] = cells;
    cell.surround(tangents, plan.tiltRadius);
    cell.measure(this.graph, best);
    this.descend(cell, plan, plan.firstBudget);
    const { waiting } = this;
    for (const end = this.work + plan.secondBudget; waiting.size > 0 && -waiting.topKey < best.cutoff;) {
      if (this.work > end) return -waiting.topKey;
      cell.load(this.saved, waiting.top);
      this.freePlaces.push(waiting.top);
      waiting.pop();
      // Halving sheds edges, but not those of one facet. So the longer a cell has lasted, the more edges it may have.
      const rounds = (cell.depth - depth) / 3;
      if (Number.isInteger(rounds) && this.flushBoxes.tryAll(cell, Math.min(4 + rounds, MOST_EDGES))) continue;
      for (let side = 0; side < 2; side++) {
        this.measureHalf(cell, side, half);
        if (half.bound < best.cutoff) this.postpone(half);
      }
    }
    return best.tolerance > TOLERANCE ? best.cutoff : Infinity;
  }

  /** `share` is the cell's part of the budget. */
  private descend(cell: OrientationCell, plan: SearchPlan, share: number): void {
    const isOpen = cell.bound < this.best.cutoff;
    if (!isOpen || cell.depth === plan.depth) {
      if (isOpen) this.postpone(cell);
      this.allowance += share;
      return;
    }
    if (this.measured > this.allowance) {
      this.best.loosen();
      this.allowance += plan.advance / 128;
    }
    const lower = this.cells[2 * cell.depth + 2];
    const upper = this.cells[2 * cell.depth + 3];
    this.measureHalf(cell, 0, lower);
    this.measureHalf(cell, 1, upper);
    const isLowerFirst = lower.volume <= upper.volume;
    this.descend(isLowerFirst ? lower : upper, plan, share / 2);
    this.descend(isLowerFirst ? upper : lower, plan, share / 2);
  }

  private measureHalf(parent: OrientationCell, side: number, half: OrientationCell): void {
    this.measured++;
    half.halve(parent, side);
    half.measure(this.graph, this.best);
  }

  private postpone(cell: OrientationCell): void {
    const place = this.freePlaces.pop() ?? CELL_SIZE * this.waiting.size;
    this.saved = withRoom(this.saved, place + CELL_SIZE);
    cell.save(this.saved, place);
    this.waiting.push(place, -cell.bound);
  }
}
