// Checks that the faces which triangles cover are those that the fill rule and the hole points ask for.
import type { Faults } from '../faults.js';
import { isWithin } from './distance.js';
import { mayBeRefined } from './mesh-chains.js';
import type { MeshRequest } from './mesh-claim.js';
import type { PlaneFaces } from './mesh-faces.js';
import type { MeshPoints } from './mesh-points.js';
import { OUTER } from './sweep.js';
import type { Walls } from './walls.js';

export class FillCheck {
  /** For each face, the walls round it. */
  private readonly wallsOf: (number[] | undefined)[];
  /** How far refinement may have moved a wall, after the regions were chosen. */
  private readonly shift: number;
  /** The indices of the hole points among the points. */
  private readonly holes: number[] = [];

  constructor(
    private readonly request: MeshRequest,
    private readonly points: MeshPoints,
    private readonly walls: Walls,
    private readonly faces: PlaneFaces,
  ) {
    this.shift = mayBeRefined(request, points) ? request.tolerance : 0;
    for (let hole = points.cloud.count; hole < points.sorted.length; hole++) this.holes.push(hole);
    this.wallsOf = new Array<undefined>(faces.sweep.faceLimit).fill(undefined);
    for (let wall = 0; wall < walls.count; wall++) {
      for (let side = 0; side < 2; side++) (this.wallsOf[faces.sweep.faceBeside(wall, side)] ??= []).push(wall);
    }
  }

  run(faults: Faults): void {
    const { request, walls, points } = this;
    const { sweep, covers } = this.faces;
    const holed = new Set(this.holes.map((hole) => sweep.faceAround(hole, 0)));
    this.wallsOf.forEach((own, face) => {
      if (!own || faults.isFull('fill')) return;
      const report = (wall: number, what: string): void =>
        faults.add('fill', `The part beside ${walls.nameOf(wall)} ${what}.`, walls.placeOf(wall));
      if (covers[face] === 1) {
        if (!this.isAskedFor(face)) report(own[0], `is kept, against the rule ${request.fill}`);
      } else if (!this.isRim(face, own)) {
        const gap = own.find((wall) => walls.segments[wall] < 0 && !walls.onHull.has(wall));
        if (gap !== undefined) return report(gap, 'is left out, though no segment walls it off');
        if (!request.options || !this.isAskedFor(face) || holed.has(face)) return;
        if (this.holes.some((hole) => this.isAtWall(hole, own))) return;
        report(own[0], `is left out, against the rule ${request.fill}`);
      }
    });
    for (const hole of this.holes) {
      const face = sweep.faceAround(hole, 0);
      const own = this.wallsOf[face];
      if (!own || covers[face] === 0 || this.isAtWall(hole, own)) continue;
      const message = `Hole ${hole - points.cloud.count} is in the part beside ${walls.nameOf(own[0])}, which is kept.`;
      faults.add('fill', message, walls.placeOf(own[0]));
    }
  }

  /** The edges of the hull are walls just for the rule `hull`, so both it and `enclosed` ask for every bounded face. */
  private isAskedFor(face: number): boolean {
    const { fill } = this.request;
    const winding = this.faces.windings[face];
    if (fill === 'evenodd') return winding % 2 !== 0;
    return fill === 'nonzero' ? winding !== 0 : face !== OUTER;
  }

  /** A hole point there may count for the face on either side. */
  private isAtWall(hole: number, own: readonly number[]): boolean {
    const { ends } = this.walls;
    return own.some((wall) => isWithin(this.points.xy, hole, ends[2 * wall], ends[2 * wall + 1], this.shift));
  }

  /** Whether a face is the sliver that is left where refinement has split an edge of the hull at rounded points. */
  private isRim(face: number, own: readonly number[]): boolean {
    const { ends, onHull, segments } = this.walls;
    const base = own.find((wall) => onHull.has(wall) && segments[wall] < 0);
    if (base === undefined || face === OUTER || this.shift === 0) return false;
    const isNear = (point: number): boolean =>
      isWithin(this.points.xy, point, ends[2 * base], ends[2 * base + 1], this.shift);
    return own.every((wall) => isNear(ends[2 * wall]) && isNear(ends[2 * wall + 1]));
  }
}
