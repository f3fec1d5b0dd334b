import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import RAPIER from '@dimforge/rapier3d-compat';
import * as CANNON from 'cannon-es';
import { Matrix3, Matrix4, Quaternion } from 'three';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { cannonShape, collidersOf, rapierShape } from '../../examples/colliders.js';

const colliders = ['lamp.glb', 'nut.stl', 'bracket.stl'].flatMap((file) =>
  collidersOf(readFileSync(`examples/${file}`)),
);

beforeAll(() => RAPIER.init());
afterEach(() => vi.restoreAllMocks());

test('the example stands the lamp on the floor in both engines, with no warning', () => {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['examples/colliders.js'], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.match(/^.*(?=: \d+ vertices)/gm)).toEqual(['base', 'lower arm', 'upper arm', 'shade', 'bulb']);
  const heights = [...stdout.matchAll(/^(\S+) m in /gm)].map(([, height]) => Number(height));
  expect(heights).toEqual([expect.closeTo(0, 2), expect.closeTo(0, 2)]);
});

test("the mass, the centroid and the inertia agree with Rapier's, to its 32 bits", () => {
  const world = new RAPIER.World({ x: 0, y: 0, z: 0 });
  for (const collider of colliders) {
    const { volume, centroid, inertia, principalMoments } = collider.mass;
    const body = world.createRigidBody(RAPIER.RigidBodyDesc.dynamic());
    world.createCollider(rapierShape(collider, 1), body);
    expect(body.mass() / volume).toBeCloseTo(1, 4);
    const { x, y, z } = body.localCom();
    expect(Math.hypot(x - centroid[0], y - centroid[1], z - centroid[2]) / Math.cbrt(volume)).toBeLessThan(1e-4);

    const moments = body.principalInertia();
    const rotation = new Matrix4().makeRotationFromQuaternion(new Quaternion().copy(body.principalInertiaLocalFrame()));
    const frame = new Matrix3().setFromMatrix4(rotation);
    const diagonal = new Matrix3(moments.x, 0, 0, 0, moments.y, 0, 0, 0, moments.z);
    const tensor = frame.clone().multiply(diagonal).multiply(frame.transpose()).elements;
    tensor.forEach((entry, at) => expect(Math.abs(entry - inertia[at]) / principalMoments[2]).toBeLessThan(1e-4));
    const sorted = [moments.x, moments.y, moments.z].sort((a, b) => a - b);
    sorted.forEach((moment, k) => expect(moment / principalMoments[k]).toBeCloseTo(1, 3));
  }
  world.free();
});

test('cannon-es lets the colliders meet each other without a warning, and would warn of a reversed one', () => {
  const warnings = ['warn', 'error', 'log'].map((kind) => vi.spyOn(console, kind).mockImplementation(() => {}));
  const world = new CANNON.World();
  for (const [i, collider] of colliders.slice(0, 5).entries()) {
    world.addBody(
      new CANNON.Body({ mass: 1, shape: cannonShape(collider), position: new CANNON.Vec3(0.01 * i, 0, 0) }),
    );
  }
  colliders.forEach(cannonShape);
  world.step(1 / 60);
  expect(world.contacts.length).toBeGreaterThan(0);
  expect(warnings.flatMap((spy) => spy.mock.calls)).toEqual([]);

  cannonShape({ ...colliders[0], polygons: colliders[0].polygons.map((polygon) => polygon.toReversed()) });
  expect(warnings.flatMap((spy) => spy.mock.calls)).not.toEqual([]);
});
