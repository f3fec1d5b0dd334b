// The cull above 3-d, where a table of cells would be too coarse: it drops the points within a ball or a cube that is
// inscribed in the hull of a sample. The sample has the outermost point in each of some hundreds of directions.
//
// All of it is in the coordinates of box-frame.ts, so the ball stands for an ellipsoid. Each sample point is moved by
// at most JITTER on each axis. That puts the sample in general position, so its hull is cheap however degenerate the
// cloud is.
//
// Let every simplex of that hull's surface have a solid about the origin strictly on its inner side. The surface is
// closed, so it winds about the origin, and each ray from there leaves the solid before it meets a simplex. The solid
// is thus in the hull of the moved points. In any direction the true points reach as far as those, less √d · JITTER. So
// the solid, with MARGIN taken off its radius, is strictly inside the true hull. For d ≤ 9, that leaves a quarter of
// MARGIN for the rounding of box coordinates, of radii, and of lengths to single precision, which is below 2⁻²⁰ in all.
import { Elimination } from '../../../predicates/elimination.js';
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Boundary } from '../../core/boundary.js';
import { hashOfPosition } from '../../core/random.js';
import { Cloud } from '../../points/cloud.js';
import { norm } from '../../points/vectors.js';
import { BoxFrame } from './box-frame.js';
import type { HullOfPart } from './sample.js';

const JITTER = 2 ** -14;
const MARGIN = 4 * JITTER;

/** There are about this many times √n directions, which balances the sample's hull against that of the survivors. */
const DIRECTION_FACTOR = 5;

/** The points that are not proven strictly interior. It is the cloud itself if too few are for a copy to pay. */
export function dropInscribed(cloud: Cloud, hullOf: HullOfPart): Cloud {
  const { dimension, count } = cloud;
  if (!cloud.min.every((_, axis) => cloud.extent(axis) > 2 ** -900 && cloud.extent(axis) < 2 ** 900)) return cloud;
  let side = 3;
  while ((side + 1) ** dimension <= DIRECTION_FACTOR * Math.sqrt(count)) side++;
  const frame = new BoxFrame(cloud);
  const sample = movedSample(frame, frame.outermost(side), dimension);
  const hull = hullOf(sample);
  const radii = hull && inscribedRadii(sample, hull);
  if (!radii) return cloud;
  const kept = new Int32Array(count);
  const keptCount = listOutside(frame, radii, kept);
  return keptCount > (7 / 8) * count ? cloud : cloud.subset(kept.subarray(0, keptCount));
}

function movedSample(frame: BoxFrame, points: Int32Array, dimension: number): Cloud {
  const moved = new Float64Array(points.length * dimension).map((_, at) => {
    const jitter = (JITTER * hashOfPosition(at)) / 2 ** 31;
    return frame.coordinate(points[Math.floor(at / dimension)], at % dimension) + jitter;
  });
  return new Cloud(moved, dimension);
}

/** Those of a ball and of a cube about the origin, less MARGIN. A cube's radius is half its side. */
interface Radii {
  readonly ball: number;
  readonly cube: number;
}

/**
 * Null unless the origin is well inside. A plane n · x = depth clears a ball of radius depth / ‖n‖₂, and a cube of
 * radius depth / ‖n‖₁. Each entry of n is within `error` of the true one, with room for the rounding of a dot product,
 * and no coordinate is above 2.
 */
function inscribedRadii({ coordinates, dimension }: Cloud, { corners }: Boundary): Radii | null {
  const elimination = new Elimination(dimension - 1, dimension);
  const normal = new Float64Array(dimension);
  let ball = Infinity;
  let cube = Infinity;
  for (let start = 0; start < corners.length; start += dimension) {
    elimination.loadEdges(coordinates, corners, start);
    if (!elimination.factor(1)) return null;
    const error = elimination.nullVector(normal, 0) * (3 * elimination.errorBound + (dimension + 2) * ROUNDOFF);
    let depth = -2 * dimension * error;
    let sum = dimension * error;
    for (let k = 0; k < dimension; k++) {
      depth += normal[k] * coordinates[corners[start] * dimension + k];
      sum += Math.abs(normal[k]);
    }
    ball = Math.min(ball, depth / (norm(normal) + dimension * error));
    cube = Math.min(cube, depth / sum);
  }
  return ball > MARGIN ? { ball: ball - MARGIN, cube: cube - MARGIN } : null;
}

/** Lists the points that are in neither solid, and returns how many they are. */
function listOutside({ squares, reaches }: BoxFrame, { ball, cube }: Radii, list: Int32Array): number {
  let count = 0;
  for (let point = 0; point < list.length; point++) {
    // Storing every point and counting only those outside spares a branch that cannot be predicted.
    list[count] = point;
    count += +(squares[point] >= ball * ball) & +(reaches[point] >= cube);
  }
  return count;
}
