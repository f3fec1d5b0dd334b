// Checks that each chain follows its segment, and that points are added and chains bent only where there is cause.
import { describe } from '../../../predicates/error.js';
import { isList } from '../../../predicates/tuples.js';
import type { Faults } from '../faults.js';
import { isWithin } from './distance.js';
import type { ClaimedMesh, MeshRequest } from './mesh-claim.js';
import type { MeshPoints } from './mesh-points.js';
import { Sweep } from './sweep.js';
import type { Walls } from './walls.js';

/** A vertex of a chain that is not exactly on the line of its segment. */
interface Bend {
  readonly segment: number;
  readonly point: number;
}

/** Whether refinement may have added points. Where the options are not known, any added point may be its work. */
export function mayBeRefined({ input, options }: MeshRequest, points: MeshPoints): boolean {
  if (points.cloud.count === input.cloud.count) return false;
  if (!options) return true;
  const { minAngle = 0, maxArea = Infinity, maxAdded } = options;
  return (minAngle > 0 || maxArea !== Infinity) && maxAdded !== 0;
}

/**
 * Adds the steps of all chains to the walls, which are still empty. False if some chain is no path between its ends.
 */
export function checkChains(
  claim: ClaimedMesh,
  request: MeshRequest,
  points: MeshPoints,
  walls: Walls,
  faults: Faults,
): boolean {
  const { ends, firstRingSegment } = request.input;
  const lastSegmentAt = new Int32Array(points.cloud.count).fill(-1);
  let bend: Bend | undefined;
  let arePaths = true;
  for (let segment = 0; 2 * segment < ends.length; segment++) {
    const start = points.firstEqual[ends[2 * segment]];
    const end = points.firstEqual[ends[2 * segment + 1]];
    const chain = readChain(claim, segment, points, lastSegmentAt);
    if (typeof chain === 'string' || chain[0] !== start || chain[chain.length - 1] !== end) {
      const what = typeof chain === 'string' ? chain : `does not run from point ${start} to point ${end}`;
      faults.add('chain', `The chain of segment ${segment} ${what}.`, { segment });
      arePaths = false;
      continue;
    }
    for (let i = 1; i < chain.length; i++) {
      const point = chain[i];
      const wall = walls.add(chain[i - 1], point);
      if (walls.segments[wall] < 0) walls.segments[wall] = segment;
      if (segment >= firstRingSegment) walls.windings[wall] += 2 * walls.leftSide(wall, chain[i - 1]) - 1;
      if (point === end) continue;
      if (!bend && points.turn(start, end, point) !== 0) bend = { segment, point };
      if (!isWithin(points.xy, point, start, end, request.tolerance)) {
        faults.add('chain', `The chain of segment ${segment} strays from it at point ${point}.`, { segment, point });
      }
    }
  }
  if (arePaths) checkCause(request, points, walls, bend, faults);
  return arePaths;
}

/** A chain, or what is wrong with it. `lastSegmentAt` has, for each point, the last chain that was seen to have it. */
function readChain(
  claim: ClaimedMesh,
  segment: number,
  { firstEqual, cloud }: MeshPoints,
  lastSegmentAt: Int32Array,
): ArrayLike<number> | string {
  let chain: ArrayLike<number> | undefined;
  try {
    chain = claim.chain?.(segment);
  } catch {
    return 'cannot be read';
  }
  if (!isList(chain)) return 'is missing';
  for (let i = 0; i < chain.length; i++) {
    const point = chain[i];
    if (!Number.isInteger(point) || point >= cloud.count || firstEqual[point] !== point) {
      return `has the index ${describe(point)}, which is not that of a representative`;
    }
    if (lastSegmentAt[point] === segment) return `has point ${point} twice`;
    lastSegmentAt[point] = segment;
  }
  return chain;
}

/** Only refinement and crossings may add a point or bend a chain, and the point of a crossing is on a chain. */
function checkCause(
  request: MeshRequest,
  points: MeshPoints,
  walls: Walls,
  bend: Bend | undefined,
  faults: Faults,
): void {
  const firstAdded = request.input.cloud.count;
  const isRefined = mayBeRefined(request, points);
  const firstExcess = firstAdded + (isRefined ? (request.options?.maxAdded ?? Infinity) : 0);
  const hasExcess = points.cloud.count > firstExcess;
  if (!hasExcess && (isRefined || !bend)) return;
  const cause = isRefined ? 'maxAdded has been reached' : 'nothing is refined';
  if (segmentsCross(request, points)) {
    let allowed = firstExcess - firstAdded;
    for (let point = firstAdded; point < points.cloud.count; point++) {
      if (walls.endsAt(point)) continue;
      allowed--;
      if (allowed >= 0) continue;
      faults.add('added', `Point ${point} was added on no segment, though ${cause}.`, { point });
    }
  } else if (hasExcess) {
    faults.add('added', `Point ${firstExcess} was added, though no segments cross and ${cause}.`, {
      point: firstExcess,
    });
  } else if (bend) {
    const what = `bends at point ${bend.point}, though no segments cross and ${cause}`;
    faults.add('chain', `The chain of segment ${bend.segment} ${what}.`, bend);
  }
}

function segmentsCross({ input }: MeshRequest, points: MeshPoints): boolean {
  const ends: number[] = [];
  for (let at = 0; at < input.ends.length; at += 2) {
    const a = points.firstEqual[input.ends[at]];
    const b = points.firstEqual[input.ends[at + 1]];
    if (a !== b) ends.push(...(points.compare(a, b) < 0 ? [a, b] : [b, a]));
  }
  return new Sweep(points, ends).crossing !== null;
}
