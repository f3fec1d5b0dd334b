// The certified planes of a mesh's triangles. Each has the error bound of `orient3d` for any fourth point of the
// bounding box. planes/plane-table.ts explains the idea.
import { isPlainlyCoplanar } from '../../../predicates/coplanar.js';
import { DoubleDoublePlane } from '../../../predicates/double-double-plane.js';
import { UNDERFLOW } from '../../../predicates/float.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';
import { withRoom } from '../../core/arrays.js';
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import type { TriangleMesh } from './triangle-mesh.js';
import { countExactSign } from './triangulation.js';

/** A triangle's row starts at half its number, with its normal and then its error bound. Heights are from corner 0. */
const ERROR = 3;
export const ERROR_AT = ERROR;

/** The number of double-double planes that are kept: a power of two, and more than most cones have triangles. */
const CACHE_SIZE = 64;
const NO_COORDINATES = new Float64Array(0);

export class TrianglePlanes {
  rows: Float64Array = new Float64Array(1024);
  coordinates: Float64Array = NO_COORDINATES;
  private job: Job | null = null;

  private readonly extents = new Float64Array(3);
  /** The double-double planes. Each triangle has one place here, which it shares with others. */
  private readonly cachedPlanes: DoubleDoublePlane[] = [];
  /** The triangle that each of `cachedPlanes` holds, or −1. */
  private readonly cachedTriangles = new Int32Array(CACHE_SIZE);

  constructor(private readonly mesh: TriangleMesh) {}

  open(cloud: Cloud, job: Job): void {
    this.coordinates = cloud.coordinates;
    for (let axis = 0; axis < 3; axis++) this.extents[axis] = cloud.extent(axis);
    this.job = job;
  }

  /** Lets go of the caller's coordinates. */
  close(): void {
    this.coordinates = NO_COORDINATES;
    this.job = null;
  }

  /** Fits the planes of a cone, whose triangles each have as corner 2 the next one's corner 1. */
  fit(cone: Int32Array, count: number): void {
    const { links } = this.mesh;
    this.rows = withRoom(this.rows, links.length >> 1);
    const { rows, cachedTriangles, coordinates: p } = this;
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
      cachedTriangles[cachePlace(triangle)] = -1;
      ux = vx;
      uy = vy;
      uz = vz;
    }
  }

  /** About how far a point is above a triangle, in that triangle's own unit. The sign is exact. */
  height(triangle: number, point: number): number {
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
  settle(triangle: number, point: number): number {
    const { coordinates: p } = this;
    const { links } = this.mesh;
    if (isPlainlyCoplanar(p, 3 * links[triangle], 3 * links[triangle + 1], 3 * links[triangle + 2], p, 3 * point))
      return 0;
    if (this.job) countExactSign(this.job);
    const place = cachePlace(triangle);
    const plane = (this.cachedPlanes[place] ??= new DoubleDoublePlane());
    if (this.cachedTriangles[place] !== triangle) {
      plane.load(p, links[triangle], links[triangle + 1], links[triangle + 2]);
      this.cachedTriangles[place] = triangle;
    }
    return plane.height(p, 3 * point);
  }
}

const cachePlace = (triangle: number): number => (triangle >> 3) & (CACHE_SIZE - 1);
