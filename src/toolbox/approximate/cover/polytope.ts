// A polygon or polyhedron in a frame of rank 2 or 3, whose corners move. Corners have three coordinates in the plane
// too.
import { lookUp, pickPoints, positionTable } from '../../../core/arrays.js';
import { newJob } from '../../../core/job.js';
import { Cloud } from '../../../points/cloud.js';
import { exactBoundary, FASTEST } from '../../../quickhull/exact/build.js';
import { joined } from '../../../solids/input.js';
import { FacePlane } from './face-plane.js';
import type { CoverFrame } from './frame.js';

export interface ScaledCover {
  readonly corners: Float64Array;
  readonly scale: number;
  /** A fixed multiple of the volume. It is infinite if no scaling makes a cover. */
  readonly volume: number;
}

export class MovingPolytope {
  /** `rank` corners for each face of their hull, as that was at the last `rebuild`. */
  faces: Int32Array = new Int32Array(0);
  /** Each corner's last step. */
  velocities: Float64Array;
  readonly rank: number;
  readonly plane = new FacePlane();

  constructor(
    readonly frame: CoverFrame,
    public corners: Float64Array,
  ) {
    this.rank = frame.rank;
    this.velocities = new Float64Array(corners.length);
    this.rebuild();
  }

  get count(): number {
    return this.corners.length / 3;
  }

  get faceCount(): number {
    return this.faces.length / this.rank;
  }

  /** Finds the faces anew, and drops the corners that have fallen inside. A hull that has collapsed has no faces. */
  rebuild(): void {
    const { rank } = this;
    const cloud = new Cloud(this.corners, 3).project(rank === 3 ? [0, 1, 2] : [0, 1]);
    const boundary = exactBoundary(cloud, newJob(Infinity), FASTEST);
    this.faces = boundary.rank === rank ? boundary.corners : new Int32Array(0);
    if (boundary.vertices.length === this.count) return;
    lookUp(this.faces, positionTable(boundary.vertices, this.count));
    this.corners = pickPoints(this.corners, 3, boundary.vertices);
    this.velocities = pickPoints(this.velocities, 3, boundary.vertices);
  }

  /** Adds corners at the points that would add most volume, until there are `budget` or no point is outside. */
  grow(budget: number): void {
    const { plane } = this;
    const { tree, points } = this.frame;
    // A new corner can put an old one inside, so the rounds are counted.
    for (let rounds = Math.min(2 * budget, 128); this.count < budget && rounds > 0; rounds--) {
      const gains = new Map<number, number>();
      for (let face = 0; face < this.faceCount; face++) {
        const point = plane.read(this, face) ? tree.furthest(plane.x, plane.y, plane.z, plane.level + 2 ** -44) : -1;
        if (point >= 0) gains.set(point, (gains.get(point) ?? 0) + plane.size * (tree.level - plane.level));
      }
      if (gains.size === 0) return;
      const wanted = Math.min(budget - this.count, Math.ceil(this.count / 8));
      const best = [...gains].sort((a, b) => b[1] - a[1]).slice(0, wanted);
      const chosen = Int32Array.from(best, ([point]) => point);
      const added = pickPoints(points, 3, chosen);
      this.corners = joined(this.corners, added);
      this.velocities = joined(this.velocities, new Float64Array(added.length));
      this.rebuild();
    }
  }

  /** It covers the points, but for round-off, after the least scaling about the origin. */
  toCover(): ScaledCover {
    const { plane } = this;
    const { tree, rank } = this.frame;
    let scale = this.faceCount > 0 ? 1 : Infinity;
    let volume = 0;
    for (let face = 0; face < this.faceCount; face++) {
      if (!plane.read(this, face)) continue;
      if (!(plane.level > 0)) return { corners: this.corners, scale: Infinity, volume: Infinity };
      volume += plane.size * plane.level;
      if (tree.furthest(plane.x, plane.y, plane.z, scale * plane.level) >= 0) scale = tree.level / plane.level;
    }
    const corners = this.corners.map((value) => value * scale);
    return { corners, scale, volume: volume > 0 ? volume * scale * scale * (rank === 3 ? scale : 1) : Infinity };
  }
}

/** The hull of at most `budget` of the frame's points, chosen greedily for its volume. It holds the origin. */
export function inscribedPolytope(frame: CoverFrame, budget: number): MovingPolytope {
  const polytope = new MovingPolytope(frame, pickPoints(frame.points, 3, Int32Array.from(frame.simplex)));
  polytope.grow(budget);
  return polytope;
}
