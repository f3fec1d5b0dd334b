// Reads the points of a claimed mesh, and checks that those of the shape are unmoved and have the right
// representatives.
import { describe } from '../../../predicates/error.js';
import { orient2d } from '../../../predicates/orient2d.js';
import { isList } from '../../../predicates/tuples.js';
import { range } from '../../core/arrays.js';
import { onAxes } from '../../meshing/view.js';
import { Cloud } from '../../points/cloud.js';
import type { Faults } from '../faults.js';
import { checkMember, type ClaimedMesh, type MeshRequest } from './mesh-claim.js';

/** The points of a mesh on the two axes of its view, and after them the hole points. */
export class MeshPoints {
  readonly xy: Float64Array;
  /** All indices by x, then by y, then by index. */
  readonly sorted: Int32Array;
  /** For each, the lowest index of those at the same place. */
  readonly firstEqual: Int32Array;

  /** The cloud has the mesh's own points, with all their coordinates. */
  constructor(
    readonly cloud: Cloud,
    { view, holes }: MeshRequest,
  ) {
    const xy = (this.xy = new Float64Array(2 * cloud.count + holes.length));
    xy.set(onAxes(cloud, view.axes.slice(0, 2)));
    xy.set(holes, 2 * cloud.count);
    const sorted = (this.sorted = range(xy.length / 2).sort((a, b) => this.compare(a, b) || a - b));
    this.firstEqual = range(sorted.length);
    for (let i = 1; i < sorted.length; i++) {
      if (this.compare(sorted[i - 1], sorted[i]) === 0) this.firstEqual[sorted[i]] = this.firstEqual[sorted[i - 1]];
    }
  }

  /** Negative if a comes first. The difference of two doubles is zero only if they are equal. */
  compare(a: number, b: number): number {
    const { xy } = this;
    return xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1];
  }

  /** Positive if a, b, c turn counter-clockwise. */
  turn(a: number, b: number, c: number): number {
    if (c === a || c === b) return 0;
    const { xy } = this;
    return orient2d(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }
}

/** Null if the points cannot be read, or are not those of the shape. */
export function readMeshPoints(claim: ClaimedMesh, request: MeshRequest, faults: Faults): MeshPoints | null {
  const given = request.input.cloud;
  const { dimension } = given;
  const size = Math.max(Math.ceil(claim.points.length / dimension), given.count) * dimension;
  for (let at = 0; at < size; at++) {
    const point = Math.floor(at / dimension);
    const value = claim.points[at];
    if (!Number.isFinite(value)) {
      faults.add('malformed', `A coordinate of point ${point} is ${describe(value)}.`, { point });
    } else if (point < given.count && value !== given.coordinates[at]) {
      faults.add('moved', `Point ${point} has ${value} where the shape has ${given.coordinates[at]}.`, { point });
    }
  }
  if (!faults.none) return null;

  const points = new MeshPoints(new Cloud(Float64Array.from(claim.points), dimension), request);
  const member = { name: 'representative', kind: 'representative', of: 'point', size: 1 } as const;
  checkMember(member, claim.representative, points.firstEqual.subarray(0, given.count), faults);
  for (let point = given.count; point < points.cloud.count; point++) {
    const first = points.firstEqual[point];
    if (first !== point) faults.add('duplicate', `The added point ${point} repeats point ${first}.`, { point });
  }
  if (request.input.heights) checkHeights(claim.heights, request.input.heights, points.cloud.count, faults);
  if (dimension === 3) checkInFace(points.cloud, request, faults);
  return points;
}

function checkHeights(claimed: unknown, given: Float64Array, count: number, faults: Faults): void {
  if (claimed === undefined) return;
  for (let point = 0; point < count; point++) {
    const height = isList(claimed) ? claimed[point] : undefined;
    if (point < given.length ? height === given[point] : Number.isFinite(height)) continue;
    faults.add('moved', `The height of point ${point} is ${describe(height)}.`, { point });
  }
}

/**
 * An added point is interpolated, so it lies between the two planes of the face's tilt that hold the shape's points.
 * The margin is for the rounding of many interpolations, one upon another, and is far above that of this test.
 */
function checkInFace({ coordinates, count }: Cloud, { input, view, tolerance }: MeshRequest, faults: Faults): void {
  const [x, y, z] = view.axes;
  const tilt = view.tilt ?? { x: 0, y: 0 };
  // Eighths keep the sums from overflowing.
  const eighth = (point: number, axis: number): number => coordinates[3 * point + axis] / 8;
  const margin = (16 * tolerance) / 8;
  let least = Infinity;
  let most = -Infinity;
  for (let point = 0; point < count; point++) {
    const offset = eighth(point, z) - tilt.x * eighth(point, x) - tilt.y * eighth(point, y);
    if (point < input.cloud.count) {
      least = Math.min(least, offset);
      most = Math.max(most, offset);
    } else if (offset < least - margin || offset > most + margin) {
      faults.add('added', `The added point ${point} is not in the plane of the face.`, { point });
    }
  }
}
