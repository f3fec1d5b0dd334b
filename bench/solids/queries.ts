// The rows for `support`, `closestPoint` and `raycast`: beside Rapier on a small hull, and large hulls beside small ones.
import { closestPoint, convexHull, raycast, support, type Hull } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import type { SolidRow, Work } from './row.js';

const CALLS = 10_000;

interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

function vectors(distribution: 'sphere' | 'ball', seed: number, radius: number): Vector[] {
  const flat = generatePoints(distribution, CALLS, { seed }).map((entry) => Math.fround(radius * entry));
  return Array.from({ length: CALLS }, (_, i) => ({ x: flat[3 * i], y: flat[3 * i + 1], z: flat[3 * i + 2] }));
}

/** The rays start three radii from the middle, and about two in three of them hit. */
const origins = vectors('sphere', 2, 3);
const targets = vectors('ball', 3, 1.5);
const directions = targets.map(({ x, y, z }, i) => ({ x: x - origins[i].x, y: y - origins[i].y, z: z - origins[i].z }));

const sphere = (count: number): Hull => convexHull(generatePoints('sphere', count), { dimension: 3 });

function sumOf(answer: (call: number) => number): Work {
  return () => {
    let sum = 0;
    for (let call = 0; call < CALLS; call++) sum += answer(call);
    return sum;
  };
}

const QUERIES: Record<string, (hull: Hull) => Work> = {
  support: (hull) => sumOf((i) => support(hull, directions[i])),
  raycast: (hull) => sumOf((i) => raycast(hull, origins[i], directions[i])?.enter ?? 0),
  closestPoint: (hull) => sumOf((i) => closestPoint(hull, targets[i]).distance),
};

const againstRapier: SolidRow = {
  name: 'raycast, 64 vertices',
  against: "Rapier's `Collider.castRay`",
  async prepare() {
    const rapier = await import('@dimforge/rapier3d-compat');
    await rapier.init();
    const points = Float32Array.from(generatePoints('sphere', 64));
    const shape = rapier.ColliderDesc.convexHull(points);
    if (!shape) throw new Error('Rapier made no hull.');
    const collider = new rapier.World({ x: 0, y: 0, z: 0 }).createCollider(shape);
    const rays = origins.map((origin, i) => new rapier.Ray(origin, directions[i]));
    const ours = QUERIES.raycast(convexHull(points, { dimension: 3 }));
    const other = sumOf((i) => Math.max(0, collider.castRay(rays[i], 100, true)));
    return { ours, other, calls: CALLS, agreement: 1e-3 };
  },
};

export const queriesRows: SolidRow[] = [
  againstRapier,
  ...Object.entries(QUERIES).map(([name, workOn]) => ({
    name: `${name}, 100,000 vertices`,
    against: 'The same at 1,000 vertices',
    prepare: () => ({ ours: workOn(sphere(100_000)), other: workOn(sphere(1000)), calls: CALLS }),
  })),
];
