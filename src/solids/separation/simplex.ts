// The search of Gilbert, Johnson and Keerthi for the point of a difference that is nearest to a target.
//
// Its simplex shrinks by Wolfe's rule, as in planes/nearest-point.ts, and is unrolled here for three dimensions. That
// rule reads the signs of weights and never compares two distances, so it goes on where a step is too short to measure.
import type { PosedDifference } from './difference.js';

/** Far more than a search takes unless round-off has it going in circles. */
const MOST_STEPS = 200;

export class Simplex {
  size = 0;
  /** The numbers of the difference's points, and the weights of the current point. */
  readonly corners = new Int32Array(4);
  readonly weights = new Float64Array(4);
  readonly target = new Float64Array(3);

  /**
   * The weights of the point of the simplex's flat that is nearest to the target, and the way from there to the
   * target.
   */
  private readonly goal = new Float64Array(4);
  private readonly way = new Float64Array(3);

  constructor(private readonly difference: PosedDifference) {}

  add(point: number, weight: number): void {
    this.corners[this.size] = point;
    this.weights[this.size++] = weight;
  }

  /**
   * Moves until the target is within the tolerance, or until the difference's `normal` and `level` are a plane that
   * shows the origin to be no nearer. The second end is for a target at the origin.
   */
  approach(): 'reached' | 'apart' | 'lost' {
    const { difference, way } = this;
    const { tolerance, normal } = difference;
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      if (!this.settle()) break;
      const distance = Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]);
      if (distance <= tolerance) return 'reached';
      for (let k = 0; k < 3; k++) normal[k] = way[k] / distance;
      const point = difference.extend();
      const { target } = this;
      const aim = normal[0] * target[0] + normal[1] * target[1] + normal[2] * target[2];
      if (difference.level - aim + distance <= tolerance) return 'apart';
      this.add(point, 0);
    }
    return 'lost';
  }

  /** Moves the weights to the goal, dropping each corner whose weight runs out on the way. False if it is flat. */
  private settle(): boolean {
    const { corners, weights, goal } = this;
    for (;;) {
      this.project();
      if (!Number.isFinite(goal[0])) return false;
      const { size } = this;
      let share = 1;
      let spent = -1;
      for (let i = 0; i < size; i++) {
        if (goal[i] >= 0) continue;
        const reach = weights[i] / (weights[i] - goal[i]);
        if (reach > share) continue;
        share = reach;
        spent = i;
      }
      if (spent < 0) {
        for (let i = 0; i < size; i++) weights[i] = goal[i];
        return true;
      }
      this.size = 0;
      for (let i = 0; i < size; i++) {
        if (i !== spent) this.add(corners[i], Math.max(0, weights[i] + share * (goal[i] - weights[i])));
      }
    }
  }

  /**
   * Finds `goal` and `way` by modified Gram–Schmidt, which is as good as moving each corner by round-off, slivers
   * too.
   */
  // prettier-ignore
  private project(): void {
    const { size, corners, goal, way, target } = this;
    const { points } = this.difference;
    const first = 3 * corners[0];
    const px = points[first], py = points[first + 1], pz = points[first + 2];
    let x = target[0] - px, y = target[1] - py, z = target[2] - pz;
    if (size === 1) {
      goal[0] = 1;
      way[0] = x; way[1] = y; way[2] = z;
      return;
    }

    const second = 3 * corners[1];
    const ux = points[second] - px, uy = points[second + 1] - py, uz = points[second + 2] - pz;
    const perU = 1 / (ux * ux + uy * uy + uz * uz);
    const alongU = (x * ux + y * uy + z * uz) * perU;
    x -= alongU * ux; y -= alongU * uy; z -= alongU * uz;
    if (size === 2) {
      goal[0] = 1 - alongU; goal[1] = alongU;
      // A second pass keeps a short remainder square to the edge.
      const rest = (x * ux + y * uy + z * uz) * perU;
      way[0] = x - rest * ux; way[1] = y - rest * uy; way[2] = z - rest * uz;
      return;
    }

    const third = 3 * corners[2];
    let vx = points[third] - px, vy = points[third + 1] - py, vz = points[third + 2] - pz;
    const vAlongU = (vx * ux + vy * uy + vz * uz) * perU;
    vx -= vAlongU * ux; vy -= vAlongU * uy; vz -= vAlongU * uz;
    const perV = 1 / (vx * vx + vy * vy + vz * vz);
    const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
    const height = x * nx + y * ny + z * nz;
    let weightV = (x * vx + y * vy + z * vz) * perV;
    let weightU = alongU;
    let weightW = 0;
    let alongN = height * perU * perV;
    if (size === 4) {
      const fourth = 3 * corners[3];
      let wx = points[fourth] - px, wy = points[fourth + 1] - py, wz = points[fourth + 2] - pz;
      const wAlongU = (wx * ux + wy * uy + wz * uz) * perU;
      wx -= wAlongU * ux; wy -= wAlongU * uy; wz -= wAlongU * uz;
      weightW = height / (wx * nx + wy * ny + wz * nz);
      weightV -= weightW * (wx * vx + wy * vy + wz * vz) * perV;
      weightU -= weightW * wAlongU;
      alongN = 0;
    }
    weightU -= weightV * vAlongU;
    goal[0] = 1 - weightU - weightV - weightW; goal[1] = weightU; goal[2] = weightV; goal[3] = weightW;
    way[0] = alongN * nx; way[1] = alongN * ny; way[2] = alongN * nz;
  }
}
