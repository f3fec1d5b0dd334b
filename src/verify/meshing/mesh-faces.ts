// Checks that the walls meet only at their ends, and that the triangles cover no face between them more than once.
//
// The triangles are counter-clockwise, so the number of them over a place is the winding number of their boundary about
// it.
import type { Faults } from '../faults.js';
import type { MeshPoints } from './mesh-points.js';
import { Sweep } from './sweep.js';
import type { Walls } from './walls.js';

export interface PlaneFaces {
  readonly sweep: Sweep;
  /** For each face, 1 if triangles cover it, and else 0. */
  readonly covers: Int32Array;
  /** For each face, how often the chains of the rings wind round it. */
  readonly windings: Int32Array;
}

export function checkFaces(points: MeshPoints, walls: Walls, faults: Faults): PlaneFaces | null {
  const sweep = new Sweep(points, walls.ends);
  const fail = (wall: number, message: string, point?: number): null => {
    const place = walls.placeOf(wall);
    faults.add(place.segment === undefined ? 'overlap' : 'chain', message, { ...place, point: point ?? place.point });
    return null;
  };
  if (sweep.crossing) {
    const [other, wall] = sweep.crossing.sort((a, b) => walls.segments[a] - walls.segments[b]);
    return fail(wall, `There is no vertex where ${walls.nameOf(wall)} crosses ${walls.nameOf(other)}.`);
  }
  if (sweep.touch) {
    const { point, edge } = sweep.touch;
    return fail(edge, `Point ${point} is inside ${walls.nameOf(edge)}.`, point);
  }

  const covers = new Int32Array(sweep.faceLimit);
  const windings = new Int32Array(sweep.faceLimit);
  for (const wall of sweep.started) {
    const below = sweep.faceBeside(wall, 0);
    const above = sweep.faceBeside(wall, 1);
    const hasBelow = +(walls.triangles[2 * wall] >= 0);
    const hasAbove = +(walls.triangles[2 * wall + 1] >= 0);
    covers[above] = covers[below] + hasAbove - hasBelow;
    windings[above] = windings[below] + walls.windings[wall];
    if (covers[below] === hasBelow) continue;
    if (hasBelow + hasAbove === 0) return fail(wall, `Triangles lie across ${walls.nameOf(wall)}.`);
    faults.add('overlap', `Triangles overlap at ${walls.nameOf(wall)}.`, walls.placeOf(wall));
    return null;
  }
  return { sweep, covers, windings };
}

/**
 * Every point that is in or on a covered face is a corner of a triangle. Those that end a wall have been seen to be.
 */
export function checkPointsUsed(
  { cloud, firstEqual }: MeshPoints,
  corners: Int32Array,
  walls: Walls,
  { sweep, covers }: PlaneFaces,
  faults: Faults,
): void {
  const isCorner = new Uint8Array(cloud.count);
  for (const point of corners) isCorner[point] = 1;
  for (let point = 0; point < cloud.count; point++) {
    if (isCorner[point] || walls.endsAt(point) || firstEqual[point] !== point) continue;
    if (covers[sweep.faceAround(point, 0)] + covers[sweep.faceAround(point, 1)] === 0) continue;
    faults.add('missing', `Point ${point} is in what is kept, but is no corner of a triangle.`, { point });
  }
}
