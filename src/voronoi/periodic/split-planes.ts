// Splits the planes of a finished cell in two parts, so that a corner's residuals can be found almost exactly.
import { sumError as importedSumError } from '../../../predicates/double-double.js';
import { exponentAbove, powerOfTwo, ROUNDOFF } from '../../../predicates/float.js';
import type { CellCorners } from './cell-corners.js';
import { NORM, SIDE_COUNT, TAIL, WALL, WEIGHT } from './cell-planes.js';
import { NO_SHIFT, periodsOf } from './frame.js';
import { PLANE_SIZE, SPLIT_SIZE, work } from './workspace.js';

// The engine folds a module's own constants into its code, but loads and checks imported ones at every use.
const sumError = importedSumError;

/**
 * Let S bound the 1-norms of the cell's corners and of its bisectors' a, and let g be the power of two above STEP·S. With
 * z and a rounded to multiples of g, |a|² / 2 − a · z is below 2⁵³ times g² / 2, and is exact. What a lost adds six
 * products, in all at most g·S, with eight roundings. The frame's error adds less than FRAME_ERROR·S.
 */
const STEP = 1.25 * 2 ** -26;
const RESIDUAL_ERROR = 9 * ROUNDOFF;
const FRAME_ERROR = 2 ** -97;

/**
 * A split plane holds a on the grid, the rest of a, and then the parts of b: |a|² / 2 on the grid, a level or weight,
 * and the rest.
 */
export const REST = 4;
export const HALF_SQUARE = 7;
export const LEVEL = 8;
export const SMALL = 9;
/** The error of a residual over n, and 1 / n. */
export const SLACK = 10;
export const NEARNESS = 11;

export class SplitPlanes {
  /** S, as above. */
  size = 0.5;
  /** Adding this to a number and taking it away again rounds it to a multiple of the step. */
  large = 0.5;
  private step = 0.5;

  constructor(private readonly corners: CellCorners) {}

  run(faceCount: number): void {
    const { places, faces, values } = work;
    const { end } = this.corners;
    let size = 2 ** -200;
    for (let corner = 0; corner < end; corner += 4) {
      const norm = Math.abs(places[corner]) + Math.abs(places[corner | 1]) + Math.abs(places[corner | 2]);
      if (norm > size) size = norm;
    }
    for (let i = 0; i < faceCount; i++) {
      const norm = values[faces[i] * PLANE_SIZE + NORM];
      if (norm > size && faces[i] >= SIDE_COUNT) size = norm;
    }
    this.size = size;
    this.step = powerOfTwo(exponentAbove(STEP * size));
    this.large = 1.5 * 2 ** 52 * this.step;
    for (let i = 0; i < faceCount; i++) {
      if (faces[i] < SIDE_COUNT) this.splitSide(faces[i]);
      else this.splitBisector(faces[i]);
    }
  }

  private splitSide(plane: number): void {
    const { split, across } = work;
    const { site, frame } = this.corners.planes;
    const axis = plane >> 1;
    const way = 2 * (plane & 1) - 1;
    const sideShare = across[plane] === WALL ? plane & 1 : 0.5;
    const siteShare = across[plane] === WALL ? -way : 0;
    const side = sideShare * frame.sides[axis];
    const head = siteShare * frame.heads[3 * site + axis];
    const tails = sideShare * frame.sides[3 + axis] + siteShare * frame.tails[3 * site + axis];
    const at = plane * SPLIT_SIZE;
    split[at + axis] = way;
    split[at + LEVEL] = side + head;
    split[at + SMALL] = sumError(side, head) + tails;
    split[at + SLACK] = FRAME_ERROR;
    split[at + NEARNESS] = 1;
  }

  private splitBisector(plane: number): void {
    const { own, split, across, shifts, values, isRescaled } = work;
    const { size, step, large } = this;
    const { heads, tails, sides, weights } = this.corners.planes.frame;
    const shift = shifts[plane];
    const other = across[plane];
    const at = plane * SPLIT_SIZE;
    let square = 0;
    let small = sumError(own[WEIGHT], -weights[other]) / 2;
    for (let axis = 0; axis < 3; axis++) {
      const to = heads[3 * other + axis];
      let head = to - own[axis];
      let tail = sumError(to, -own[axis]) + (tails[3 * other + axis] - own[TAIL + axis]);
      if (shift !== NO_SHIFT) {
        const periods = periodsOf(shift, axis);
        tail += sumError(head, periods * sides[axis]) + periods * sides[3 + axis];
        head += periods * sides[axis];
      }
      const high = head + large - large;
      const rest = head - high + tail;
      split[at + axis] = high;
      split[at + REST + axis] = rest;
      square += high * high;
      small += rest * (high + rest / 2);
    }
    const nearness = 1 / values[plane * PLANE_SIZE + NORM];
    split[at + HALF_SQUARE] = square / 2;
    split[at + LEVEL] = (own[WEIGHT] - weights[other]) / 2;
    split[at + SMALL] = small;
    split[at + SLACK] = isRescaled[plane] === 1 ? NaN : (RESIDUAL_ERROR * step + FRAME_ERROR) * size * nearness;
    split[at + NEARNESS] = nearness;
  }
}
