// What the 3-d kernel asks of JavaScript, in whichever form it runs: exact signs, and the keeping of a history.
import { isPlainlyCoplanar } from '../../../predicates/coplanar.js';
import { DoubleDoublePlane } from '../../../predicates/double-double-plane.js';
import { orient3dAt } from '../../../predicates/orient3d.js';
import type { Job } from '../../core/job.js';
import type { History } from '../history.js';
import { countExactSign } from './triangulation.js';

/** The number of double-double planes that are kept: a power of two, and more than most cones have triangles. */
const CACHE_SIZE = 64;
const NO_COORDINATES = new Float64Array(0);

export class KernelHost3d {
  private coordinates: Float64Array = NO_COORDINATES;
  private job: Job | null = null;
  private history: History | null = null;
  /** The double-double planes. Each triangle has one place here, which it shares with others. */
  private readonly planes: DoubleDoublePlane[] = [];
  /** The corners that each of `planes` holds, or −1. */
  private readonly corners = new Int32Array(3 * CACHE_SIZE).fill(-1);
  private hasPlanes = false;

  open(coordinates: Float64Array, job: Job, history: History | null): void {
    this.coordinates = coordinates;
    this.job = job;
    this.history = history;
  }

  /** Lets go of the caller's coordinates. */
  close(): void {
    this.coordinates = NO_COORDINATES;
    this.job = null;
    this.history = null;
    if (this.hasPlanes) this.corners.fill(-1);
    this.hasPlanes = false;
  }

  /** Takes the same points in the kernel's own order, before the first call of `height`. */
  usePoints(coordinates: Float64Array): void {
    this.coordinates = coordinates;
  }

  orientation(a: number, b: number, c: number, d: number): number {
    return orient3dAt(this.coordinates, 3 * a, 3 * b, 3 * c, this.coordinates, 3 * d);
  }

  /** About how far a point is above the triangle a, b, c, in that triangle's own unit. The sign is exact. */
  height(triangle: number, a: number, b: number, c: number, point: number): number {
    if (isPlainlyCoplanar(this.coordinates, 3 * a, 3 * b, 3 * c, this.coordinates, 3 * point)) return 0;
    if (this.job) countExactSign(this.job);
    const { corners } = this;
    const place = (triangle >> 3) & (CACHE_SIZE - 1);
    const plane = (this.planes[place] ??= new DoubleDoublePlane());
    const at = 3 * place;
    if (corners[at] !== a || corners[at + 1] !== b || corners[at + 2] !== c) {
      plane.load(this.coordinates, a, b, c);
      corners[at] = a;
      corners[at + 1] = b;
      corners[at + 2] = c;
      this.hasPlanes = true;
    }
    return plane.height(this.coordinates, 3 * point);
  }

  recordReplaced(apex: number, visible: Int32Array, count: number): void {
    this.history?.openCone(apex, visible, count);
  }

  recordCone(cone: Int32Array, count: number, links: Int32Array): void {
    const { history } = this;
    for (let i = 0; history && i < count; i++) history.addFacet(cone[i], links, cone[i]);
  }
}
