// Places the cull's grid over a sample's hull, and shrinks that hull by enough to cover all rounding.
//
// Let K be the sample's hull in exact grid coordinates, where a cell is 1 wide. Let c be a point with a box of radius
// CORE = 2⁻⁴ around it inside K; `cellTableOf` checks that there is such a box. The tables are built from K shrunk
// toward c by the share SHRINK = 2⁻²⁰, so all that is within SHRINK · CORE = 2⁻²⁴ of the shrunk hull is strictly inside
// K. A column is the stretch of the line through a grid corner that lies in the shrunk hull. A point is dropped only if
// it lies between a weighted mean of the low ends of the columns around it and the same mean of their high ends. The
// shrunk hull is convex, so both means are in it. Two errors count against the margin of 2⁻²⁴. A column's end may be
// off its grid corner, by at most MISS = 2⁻²⁸, which is checked. And the rounding of grid coordinates (which are below
// 2¹¹), of the shrinking and of the means is below 2⁻³⁶ in all.
import type { Boundary } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';

export const CORE = 2 ** -4;
const SHRINK = 2 ** -20;
export const MISS = 2 ** -28;

/** The cells between a sample's box and each end of the grid. The first inner corners are then just within the box. */
const BORDER = 0.75;

/**
 * Gives x the grid coordinate (x − origin) · scale − size. A sample's box is strictly within 0..size on each axis, so
 * the outermost cells are never inside its hull. Before `size` is taken off, all of the grid has one binary exponent,
 * which lets the WebAssembly kernel read a cell's number from the bits of a double.
 */
export interface GridFrame {
  /** The number of cells along each axis: a power of two, at most 2¹⁰. */
  readonly size: number;
  readonly origin: readonly number[];
  readonly scale: readonly number[];
}

/** A frame with a hull placed in it. */
export interface Grid extends GridFrame {
  /** The point c: the middle of the cell that holds the mean of the hull's vertices. */
  readonly centre: readonly number[];
  /** For each sample point that is a vertex, its shrunk grid coordinates. */
  readonly shrunk: Float64Array;
}

/** Null if the sample's extent is too extreme for the error bounds, or too few doubles wide to place a grid on. */
export function gridOver(sample: Cloud, { vertices }: Boundary, size: number): Grid | null {
  const { coordinates, dimension, min, max } = sample;
  const origins: number[] = [];
  const scales: number[] = [];
  const centre: number[] = [];
  const shrunk = new Float64Array(coordinates.length);
  for (let axis = 0; axis < dimension; axis++) {
    const scale = (size - 2 * BORDER) / sample.extent(axis);
    const origin = min[axis] - (size + BORDER) / scale;
    const onGrid = (value: number): number => (value - origin) * scale - size;
    if (!(scale > 2 ** -900 && scale < 2 ** 900)) return null;
    if (!(onGrid(min[axis]) > 0.25 && onGrid(max[axis]) < size - 0.25)) return null;
    let sum = 0;
    for (const vertex of vertices) sum += onGrid(coordinates[vertex * dimension + axis]);
    const middle = Math.floor(sum / vertices.length) + 0.5;
    for (const vertex of vertices) {
      const at = vertex * dimension + axis;
      shrunk[at] = middle + (onGrid(coordinates[at]) - middle) * (1 - SHRINK);
    }
    origins.push(origin);
    scales.push(scale);
    centre.push(middle);
  }
  return { size, origin: origins, scale: scales, centre, shrunk };
}
