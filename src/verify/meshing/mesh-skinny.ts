// Checks the list of the triangles that miss `minAngle` or `maxArea`. Angles and areas are rounded, here as in the
// builder, so a triangle that is within round-off of a limit may be in the list or not.
import { describe } from '../../../predicates/error.js';
import { exponentAbove, timesPowerOfTwo } from '../../../predicates/float.js';
import { isList } from '../../../predicates/tuples.js';
import { areaLimitAt } from '../../meshing/options.js';
import type { Cloud } from '../../points/cloud.js';
import type { Faults } from '../faults.js';
import type { ClaimedMesh, MeshRequest } from './mesh-claim.js';
import type { MeshPoints } from './mesh-points.js';

/** The error of a sine, and of an area as a share of the squared longest edge. Either has a few dozen roundings. */
const MARGIN = 2 ** -44;

export function checkSkinny(
  { skinny }: ClaimedMesh,
  request: MeshRequest,
  points: MeshPoints,
  corners: Int32Array,
  faults: Faults,
): void {
  if (skinny === undefined) return;
  if (!isList(skinny)) return faults.add('skinny', `The member skinny is ${describe(skinny)}.`, { simplex: 0 });
  const isListed = new Uint8Array(corners.length / 3);
  for (let i = 0, before = -1; i < skinny.length; before = skinny[i++]) {
    const simplex = skinny[i];
    if (!(Number.isInteger(simplex) && simplex > before && simplex < isListed.length)) {
      const message = `After ${before}, skinny has ${describe(simplex)}, which is no later triangle.`;
      return faults.add('skinny', message, { simplex: Math.max(before, 0) });
    }
    isListed[simplex] = 1;
  }
  if (!request.options) return;

  const { minAngle = 0, maxArea = Infinity } = request.options;
  const leastSine = Math.sin((minAngle * Math.PI) / 180);
  const isAsked = minAngle > 0 || maxArea !== Infinity;
  for (let simplex = 0; simplex < isListed.length; simplex++) {
    if (!isAsked && !isListed[simplex]) continue;
    const triangle = [corners[3 * simplex], corners[3 * simplex + 1], corners[3 * simplex + 2]];
    const { sine, leastArea, mostArea } = measure(points, triangle, request);
    const limits = typeof maxArea === 'number' ? [maxArea] : limitsAtCentroid(maxArea, points.cloud, triangle);
    if (isListed[simplex]) {
      if ((minAngle > 0 && sine < leastSine + MARGIN) || mostArea > Math.min(...limits)) continue;
      faults.add('skinny', `Triangle ${simplex} is in skinny, but misses neither minAngle nor maxArea.`, { simplex });
    } else if (sine < leastSine - MARGIN || leastArea > Math.max(...limits)) {
      const missed = sine < leastSine - MARGIN ? 'minAngle' : 'maxArea';
      faults.add('skinny', `Triangle ${simplex} misses ${missed}, but is not in skinny.`, { simplex });
    }
  }
}

/** The sine of the smallest angle, and bounds on the area, in the plane of the face. */
function measure(
  { xy }: MeshPoints,
  [a, b, c]: number[],
  { view }: MeshRequest,
): { sine: number; leastArea: number; mostArea: number } {
  const tilt = view.tilt ?? { x: 0, y: 0 };
  const stepsAt = (scale: number): number[] =>
    [2 * b, 2 * b + 1, 2 * c, 2 * c + 1].map((at) => xy[at] * scale - xy[2 * a + (at & 1)] * scale);
  const halvings = +!stepsAt(1).every(Number.isFinite);
  const steps = stepsAt(halvings ? 0.5 : 1);
  const exponent = exponentAbove(Math.max(...steps.map(Math.abs)));
  const [ux, uy, vx, vy] = steps.map((step) => timesPowerOfTwo(step, -exponent));
  const squareOf = (x: number, y: number): number => x * x + y * y + (tilt.x * x + tilt.y * y) ** 2;
  const [, middle, longest] = [squareOf(ux, uy), squareOf(vx, vy), squareOf(vx - ux, vy - uy)].sort((p, q) => p - q);
  const cross = (ux * vy - uy * vx) * Math.sqrt(1 + tilt.x ** 2 + tilt.y ** 2);
  const areaWith = (margin: number): number =>
    timesPowerOfTwo(cross / 2 + margin * longest, 2 * (exponent + halvings)) + Math.sign(margin) * 2 * Number.MIN_VALUE;
  return { sine: cross / Math.sqrt(middle * longest), leastArea: areaWith(-MARGIN), mostArea: areaWith(MARGIN) };
}

/** The caller's function may have a step, so it is asked at the centroid as each order of the sum rounds it. */
function limitsAtCentroid(maxArea: (x: number, y: number) => number, cloud: Cloud, triangle: number[]): number[] {
  const [xs, ys] = [0, 1].map((axis) => triangle.map((point) => cloud.coordinates[point * cloud.dimension + axis] / 3));
  const sumFrom = (terms: number[], k: number): number => terms[k] + terms[(k + 1) % 3] + terms[(k + 2) % 3];
  return [0, 1, 2].map((k) => areaLimitAt(maxArea, sumFrom(xs, k), sumFrom(ys, k)));
}
