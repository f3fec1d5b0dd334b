// Reads the cells of a VTK file, and makes faces of those that are surfaces.
import { stripTriangles } from '../triangle-strips.js';
import type { Value, VtkInput } from './input.js';

export const CELL_TYPE = { triangle: 5, strip: 6, polygon: 7, pixel: 8, quad: 9 } as const;

export interface Cells {
  readonly count: number;
  /** The highest index of a point, or −1. */
  readonly highest: number;
  /** Each cell's points, if they were asked for. */
  readonly corners: readonly number[][];
}

/** Reads the list whose keyword was just taken. From version 5, offsets replace the length before each cell. */
export function readCells(input: VtkInput, keyword: string, keepsCorners: boolean): Cells {
  const listed = input.count(keyword);
  const size = input.count(keyword);
  const hasOffsets = input.isBinary ? input.version >= 5 && listed > 0 : input.peek() === 'OFFSETS';
  const corners: number[][] = [];
  let highest = -1;
  const wrongSize = (): Error => input.fault(`the cells of ${keyword} do not add up to its size. Correct the counts.`);
  const wholeNumbers = (next: () => Value) => (): number => input.wholeNumber(next(), keyword);
  const readCell = (next: () => number, length: number): void => {
    const cell: number[] = [];
    for (let corner = 0; corner < length; corner++) {
      const point = next();
      highest = Math.max(highest, point);
      if (keepsCorners) cell.push(point);
    }
    if (keepsCorners) corners.push(cell);
  };

  if (!hasOffsets) {
    const next = wholeNumbers(input.valuesOf('int', keyword));
    let left = size;
    for (let cell = 0; cell < listed; cell++) {
      const length = next();
      left -= 1 + length;
      if (left < 0) throw wrongSize();
      readCell(next, length);
    }
    if (left > 0) throw wrongSize();
    return { count: listed, highest, corners };
  }

  input.expect('OFFSETS', keyword);
  const nextOffset = wholeNumbers(input.valuesOf(input.word(keyword), keyword));
  const lengths: number[] = [];
  let end = 0;
  for (let index = 0; index < listed; index++) {
    const offset = nextOffset();
    if (offset < end || (index === 0 && offset > 0)) throw wrongSize();
    if (keepsCorners && index > 0) lengths.push(offset - end);
    end = offset;
  }
  if (end !== size) throw wrongSize();
  input.skipMetadata(1);
  input.expect('CONNECTIVITY', keyword);
  const next = wholeNumbers(input.valuesOf(input.word(keyword), keyword));
  for (const length of keepsCorners ? lengths : [size]) readCell(next, length);
  input.skipMetadata(1);
  return { count: Math.max(0, listed - 1), highest, corners };
}

/** Undefined for a cell that is no flat surface. */
export function facesOfCell(type: number, corners: number[]): number[][] | undefined {
  if (type === CELL_TYPE.strip) return [...stripTriangles(corners)];
  // A pixel lists its corners row by row, and not around its outline.
  if (type === CELL_TYPE.pixel && corners.length === 4) return [[0, 1, 3, 2].map((at) => corners[at])];
  const isPolygon = type === CELL_TYPE.triangle || type === CELL_TYPE.polygon || type === CELL_TYPE.quad;
  return isPolygon ? [corners] : undefined;
}
