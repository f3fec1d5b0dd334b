// Numbered boxes around runs of rows of four numbers, each turned to fit its own rows.
import { withRoom } from '../../core/arrays.js';
import { Cloud } from '../../points/cloud.js';
import { spanOf } from '../../points/span.js';
import { complementOf } from '../../points/vectors.js';
import { LEAST_WIDTH, levelOf } from './rows.js';

/** A box is turned to fit about this many of its rows. */
const SAMPLE = 8;
/** For each of its axes a box has a unit vector, and then the middle and half the width of its rows along that. */
const AXIS = 6;
const MIDDLE = 4;
const HALF = 5;
const BOX = 4 * AXIS;

/**
 * A box's bound is off by less than this times the sum of the vector's magnitudes. With rows no longer than 3, axes that
 * are orthonormal to 16u in each entry lose 3·64u. The rows along the axes, the vector along them and the bound itself
 * have at most seven roundings each, which lose 3·2·21u.
 */
export const BOX_ERROR = 2 ** -44;

export class TurnedBoxes {
  private boxes: Float64Array = new Float64Array(0);
  private cloud: Cloud | undefined;

  /** `order` has a number for each row, and is rearranged with them. */
  constructor(
    private readonly rows: Float64Array,
    private readonly order: Int32Array,
  ) {}

  /** The greatest product of a vector with a point of a box. */
  boundOf(box: number, vector: Float64Array): number {
    const { boxes } = this;
    let bound = 0;
    for (let at = BOX * box; at < BOX * (box + 1); at += AXIS) {
      const along = levelOf(boxes, at, vector, LEAST_WIDTH);
      bound += along * boxes[at + MIDDLE] + Math.abs(along) * boxes[at + HALF];
    }
    return bound;
  }

  /** Puts a box around the rows from `start` up to `end`. */
  fit(box: number, start: number, end: number): void {
    this.cloud ??= new Cloud(this.rows, LEAST_WIDTH);
    const sample: number[] = [];
    for (let i = start; i < end; i += Math.ceil((end - start) / SAMPLE)) sample.push(i);
    const { basis } = spanOf(this.cloud, sample, LEAST_WIDTH - 1, 2 ** -48);
    const axes = [...basis, ...complementOf(basis, LEAST_WIDTH)];
    this.boxes = withRoom(this.boxes, BOX * (box + 1));
    axes.forEach((axis, k) => this.setAxis(BOX * box + AXIS * k, axis, start, end));
  }

  /** Moves the rows below the middle of their box's widest axis to the front, and gives where the others start. */
  partition(box: number, start: number, end: number): number {
    const { boxes, rows } = this;
    let widest = BOX * box;
    for (let at = widest; at < BOX * (box + 1); at += AXIS) if (boxes[at + HALF] > boxes[widest + HALF]) widest = at;
    const axis = boxes.subarray(widest, widest + AXIS);
    let split = start;
    for (let i = start; i < end; i++) {
      if (levelOf(rows, i * LEAST_WIDTH, axis, LEAST_WIDTH) < axis[MIDDLE]) this.exchange(i, split++);
    }
    return split;
  }

  private setAxis(at: number, axis: Float64Array, start: number, end: number): void {
    const { boxes, rows } = this;
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      const level = levelOf(rows, i * LEAST_WIDTH, axis, LEAST_WIDTH);
      if (level < low) low = level;
      if (level > high) high = level;
    }
    boxes.set(axis, at);
    boxes[at + MIDDLE] = (low + high) / 2;
    boxes[at + HALF] = (high - low) / 2;
  }

  private exchange(i: number, j: number): void {
    const { rows, order } = this;
    for (let k = 0; k < LEAST_WIDTH; k++) {
      const entry = rows[i * LEAST_WIDTH + k];
      rows[i * LEAST_WIDTH + k] = rows[j * LEAST_WIDTH + k];
      rows[j * LEAST_WIDTH + k] = entry;
    }
    const row = order[i];
    order[i] = order[j];
    order[j] = row;
  }
}
