// Proves most sites of a large cloud interior by comparisons alone, for the furthest-site triangulation to leave out.
//
// A site that has others strictly within each orthant around it is inside their hull. To find those quickly, the sites
// are put into the columns of a grid over every axis but the last, which serves as height. Each column starts with the
// height of its highest site as a ceiling. Then, for one axis after another, each ceiling becomes the lower of two: the
// highest before it on that axis, and the highest after it. A site under its column's final ceiling has a higher site in
// every quadrant of the grid. Floors do the same for lower sites.
import { Cloud } from '../points/cloud.js';

/** Fuller columns have tighter ends, but a coarser grid leaves more sites near its rim. */
const SITES_PER_COLUMN = 64;

/** Sets `skipped` to 1 for sites that are proven interior. The rank is at least 2. */
export function skipInteriorSites(projection: Float64Array, rank: number, skipped: Uint8Array): void {
  const side = Math.floor((skipped.length / SITES_PER_COLUMN) ** (1 / (rank - 1)));
  if (side < 3) return;
  const cloud = new Cloud(projection, rank);
  const columns = new Int32Array(cloud.count);
  for (let axis = 0; axis < rank - 1; axis++) addAxis(cloud, axis, side, columns);
  const ceilings = ceilingsOf(cloud, 1, side, columns);
  const negatedFloors = ceilingsOf(cloud, -1, side, columns);
  for (let site = 0; site < columns.length; site++) {
    const height = projection[site * rank + rank - 1];
    if (height < ceilings[columns[site]] && -height < negatedFloors[columns[site]]) skipped[site] = 1;
  }
}

/** Rounding keeps order, so a site in a later column has a greater coordinate. A scale out of range leaves one column. */
function addAxis(cloud: Cloud, axis: number, side: number, columns: Int32Array): void {
  const { coordinates, dimension } = cloud;
  const low = cloud.min[axis];
  const scale = (side - 0.5) / cloud.extent(axis);
  for (let site = 0; site < columns.length; site++) {
    columns[site] = columns[site] * side + (((coordinates[site * dimension + axis] - low) * scale) | 0);
  }
}

/** The final ceiling of each column, for heights that are multiplied by `sign`. */
function ceilingsOf({ coordinates, dimension }: Cloud, sign: number, side: number, columns: Int32Array): Float64Array {
  const ceilings = new Float64Array(side ** (dimension - 1)).fill(-Infinity);
  for (let site = 0; site < columns.length; site++) {
    const height = sign * coordinates[(site + 1) * dimension - 1];
    if (height > ceilings[columns[site]]) ceilings[columns[site]] = height;
  }
  for (let stride = 1; stride < ceilings.length; stride *= side) {
    const before = highestBefore(ceilings, stride, side);
    const after = highestBefore(ceilings.reverse(), stride, side).reverse();
    ceilings.set(before.map((height, column) => Math.min(height, after[column])));
  }
  return ceilings;
}

/** For each column, the highest value of those before it on the axis whose columns are `stride` apart. */
function highestBefore(values: Float64Array, stride: number, side: number): Float64Array {
  const highest = new Float64Array(values.length);
  for (let column = 0; column < values.length; column++) {
    const isFirst = column % (stride * side) < stride;
    highest[column] = isFirst ? -Infinity : Math.max(highest[column - stride], values[column - stride]);
  }
  return highest;
}
