// `separation` on posed hulls beside Rapier's contact of two colliders, and its worst case beside the hull's own build.
import RAPIER from '@dimforge/rapier3d-compat';
import { convexHull, separation } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import { Matrix4, Quaternion, Vector3 } from 'three';
import type { Sides, SolidRow } from './row.js';

/** Of Rapier's calls, this is the quicker: `contactShape` builds a shape's hull again each time. */
const CONTACT = 'Rapier `contactCollider`';

/** Two hulls of points on a sphere, turned at random, with their centres `apart` radii from each other. */
async function posedPairs(vertices: number, apart: number, passes: number, poses = 200): Promise<Sides> {
  await RAPIER.init();
  const world = new RAPIER.World({ x: 0, y: 0, z: 0 });
  const clouds = [1, 2].map((seed) => Float32Array.from(generatePoints('sphere', vertices, { seed })));
  const [a, b] = clouds.map((cloud) => convexHull(cloud, { dimension: 3 }));
  const turns = generatePoints('sphere', 2 * poses, { dimension: 4 });
  const ways = generatePoints('sphere', poses, { seed: 3 });
  const pairs = Array.from({ length: poses }, (_, i) => {
    const [first, second] = clouds.map((cloud, side) => {
      const turn = new Quaternion().fromArray(turns, 4 * (2 * i + side)).normalize();
      const place = new Vector3().fromArray(ways, 3 * i).multiplyScalar((side - 0.5) * apart);
      const shape = RAPIER.ColliderDesc.convexHull(cloud);
      if (!shape) throw new Error('Rapier made no hull.');
      return {
        pose: new Matrix4().compose(place, turn, new Vector3(1, 1, 1)),
        collider: world.createCollider(shape.setRotation(turn).setTranslation(place.x, place.y, place.z)),
      };
    });
    return { first, second };
  });
  const calls = Array.from({ length: passes }, () => pairs).flat();
  return {
    calls: calls.length,
    agreement: 1e-3,
    ours: () =>
      calls.reduce((sum, { first, second }) => {
        return sum + separation(a, b, { poseA: first.pose, poseB: second.pose }).distance;
      }, 0),
    other: () =>
      calls.reduce((sum, { first, second }) => {
        return sum + (first.collider.contactCollider(second.collider, 10)?.distance ?? NaN);
      }, 0),
  };
}

function concentric(vertices: number): Sides {
  const clouds = [1, 2].map((seed) => generatePoints('sphere', vertices, { seed }));
  const [a, b] = clouds.map((cloud) => convexHull(cloud, { dimension: 3 }));
  return {
    ours: () => separation(a, b).distance,
    other: () => clouds.reduce((sum, cloud) => sum + convexHull(cloud, { dimension: 3 }).vertices.length, 0),
  };
}

export const separationRows: SolidRow[] = [
  { name: 'separation, 64 vertices, apart', against: CONTACT, prepare: () => posedPairs(64, 3, 50) },
  { name: 'separation, 64 vertices, overlapping', against: CONTACT, prepare: () => posedPairs(64, 1.5, 15) },
  { name: 'separation, 64 vertices, deep', against: CONTACT, prepare: () => posedPairs(64, 0.5, 10) },
  { name: 'separation, 10,000 vertices, apart', against: CONTACT, prepare: () => posedPairs(10_000, 3, 20, 20) },
  { name: 'separation, 10,000 vertices, concentric', against: 'building both', prepare: () => concentric(10_000) },
];
