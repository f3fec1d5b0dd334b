// The certified planes of a mesh's triangles. Each has the error bound of `orient3d` for any fourth point of the
// bounding box. planes/plane-table.ts explains the idea. This is portable code.
import { UNDERFLOW } from '../../../predicates/float.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';
import { withRoom } from '../../core/arrays.js';
import type { Double } from '../../core/portable.js';
import type { KernelHost3d } from './kernel-host-3d.js';
import type { TriangleMesh } from './triangle-mesh.js';

/** A triangle's row starts at half its number, with its normal and then its error bound. Heights are from corner 0. */
const ERROR = 3;
export const ERROR_AT = ERROR;

export class TrianglePlanes {
  rows: Float64Array = new Float64Array(1024);
  coordinates: Float64Array = new Float64Array(0);

  private readonly extents = new Float64Array(3);
  private readonly mesh: TriangleMesh;
  private readonly host: KernelHost3d;

  constructor(mesh: TriangleMesh, host: KernelHost3d) {
    this.mesh = mesh;
    this.host = host;
  }

  /** `box` has the least coordinates and then the greatest. */
  open(coordinates: Float64Array, box: Float64Array): void {
    this.coordinates = coordinates;
    for (let axis = 0; axis < 3; axis++) this.extents[axis] = box[axis + 3] - box[axis];
  }

  /** Fits the planes of a cone, whose triangles each have as corner 2 the next one's corner 1. */
  fit(cone: Int32Array, count: number): void {
    const { links } = this.mesh;
    this.rows = withRoom(this.rows, links.length >> 1);
    const { rows, coordinates: p } = this;
    const width = this.extents[0];
    const depth = this.extents[1];
    const height = this.extents[2];
    const relativeError = ORIENT3D_ERROR;
    const underflow = UNDERFLOW * (1 + width + depth + height);
    const a = 3 * links[cone[0]];
    const b = 3 * links[cone[0] + 1];
    const ax = p[a];
    const ay = p[a + 1];
    const az = p[a + 2];
    let ux = p[b] - ax;
    let uy = p[b + 1] - ay;
    let uz = p[b + 2] - az;
    for (let i = 0; i < count; i++) {
      const triangle = cone[i];
      const c = 3 * links[triangle + 2];
      const vx = p[c] - ax;
      const vy = p[c + 1] - ay;
      const vz = p[c + 2] - az;
      const permanent =
        (Math.abs(uy * vz) + Math.abs(uz * vy)) * width +
        (Math.abs(uz * vx) + Math.abs(ux * vz)) * depth +
        (Math.abs(ux * vy) + Math.abs(uy * vx)) * height;
      const row = triangle >> 1;
      rows[row] = uy * vz - uz * vy;
      rows[row + 1] = uz * vx - ux * vz;
      rows[row + 2] = ux * vy - uy * vx;
      rows[row + ERROR] = relativeError * permanent + underflow;
      ux = vx;
      uy = vy;
      uz = vz;
    }
  }

  /** About how far a point is above a triangle, in that triangle's own unit. The sign is exact. */
  height(triangle: number, point: number): Double {
    const { rows, coordinates: p } = this;
    const row = triangle >> 1;
    const at = 3 * point;
    const origin = 3 * this.mesh.links[triangle];
    const height =
      rows[row] * (p[at] - p[origin]) +
      rows[row + 1] * (p[at + 1] - p[origin + 1]) +
      rows[row + 2] * (p[at + 2] - p[origin + 2]);
    return Math.abs(height) > rows[row + ERROR] ? height : this.settle(triangle, point);
  }

  /** Gives `height` for a point that is within the triangle's error bound. */
  settle(triangle: number, point: number): Double {
    const { links } = this.mesh;
    return this.host.height(triangle, links[triangle], links[triangle + 1], links[triangle + 2], point);
  }
}
