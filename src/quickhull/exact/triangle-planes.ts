import { UNDERFLOW } from '../../../predicates/float.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import { DoubleDoublePlane } from './double-double-plane.js';
import type { TriangleMesh } from './triangle-mesh.js';
import { countExactSign } from './triangulation.js';

/** Added to half a triangle, in `rows`: after its normal comes its error bound. Heights are taken from corner 0. */
const ERROR = 3;
export const ERROR_AT = ERROR;

/** The number of fine planes that are kept: a power of two, and more than most cones have triangles. */
const FINE_PLANES = 64;
const NO_COORDINATES = new Float64Array(0);

/** The certified planes of a mesh's triangles: `orient3d`'s filter, with the bounding box for the fourth point. */
export class TrianglePlanes {
  rows: Float64Array = new Float64Array(1024);
  coordinates: Float64Array = NO_COORDINATES;
  private job: Job | null = null;

  private readonly mesh: TriangleMesh;
  private readonly extents = new Float64Array(3);
  /** A cache, in which a triangle has one place. */
  private readonly finePlanes: DoubleDoublePlane[] = [];
  /** The triangle that each of `finePlanes` holds, or −1. */
  private readonly fineTriangles = new Int32Array(FINE_PLANES);

  constructor(mesh: TriangleMesh) {
    this.mesh = mesh;
  }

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
  // prettier-ignore
  fit(cone: Int32Array, count: number): void {
    const { links } = this.mesh;
    if (links.length > 2 * this.rows.length) {
 const rows = new Float64Array(links.length / 2);
 rows.set(this.rows);
 this.rows = rows;
}
    const { rows, fineTriangles, coordinates: p } = this;
    const width = this.extents[0], depth = this.extents[1], height = this.extents[2];
    const relativeError = ORIENT3D_ERROR;
    const underflow = UNDERFLOW * (1 + width + depth + height);
    const a = 3 * links[cone[0]], b = 3 * links[cone[0] + 1];
    const ax = p[a], ay = p[a + 1], az = p[a + 2];
    let ux = p[b] - ax, uy = p[b + 1] - ay, uz = p[b + 2] - az;
    for (let i = 0; i < count; i++) {
      const triangle = cone[i];
      const c = 3 * links[triangle + 2];
      const vx = p[c] - ax, vy = p[c + 1] - ay, vz = p[c + 2] - az;
      const yz = uy * vz, zy = uz * vy;
      const zx = uz * vx, xz = ux * vz;
      const xy = ux * vy, yx = uy * vx;
      const permanent =
        (Math.abs(yz) + Math.abs(zy)) * width +
        (Math.abs(zx) + Math.abs(xz)) * depth +
        (Math.abs(xy) + Math.abs(yx)) * height;
      const row = triangle >> 1;
      rows[row] = yz - zy;
      rows[row + 1] = zx - xz;
      rows[row + 2] = xy - yx;
      rows[row + ERROR] = relativeError * permanent + underflow;
      fineTriangles[finePlace(triangle)] = -1;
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

  /** The same for a point that is within the triangle's error bound. */
  settle(triangle: number, point: number): number {
    if (this.job) countExactSign(this.job);
    const place = finePlace(triangle);
    const fine = (this.finePlanes[place] ??= new DoubleDoublePlane());
    if (this.fineTriangles[place] !== triangle) {
      const { links } = this.mesh;
      fine.load(this.coordinates, links[triangle], links[triangle + 1], links[triangle + 2]);
      this.fineTriangles[place] = triangle;
    }
    return fine.height(this.coordinates, 3 * point);
  }
}

const finePlace = (triangle: number): number => (triangle >> 3) & (FINE_PLANES - 1);
