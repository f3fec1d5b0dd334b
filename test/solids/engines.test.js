import { readFileSync } from 'node:fs';
import RAPIER from '@dimforge/rapier3d-compat';
import * as CANNON from 'cannon-es';
import { Matrix3, Matrix4, Quaternion } from 'three';
import { beforeAll, expect, test, vi } from 'vitest';
import { cannonShape, collidersOf, rapierShape } from '../../examples/colliders.js';
import { convexHull, massProperties, toMesh } from '../../src/index.js';
import { node } from '../cli/process.js';

const colliders = ['lamp.glb', 'nut.stl', 'bracket.stl'].flatMap((file) =>
  collidersOf(readFileSync(`examples/${file}`)),
);

beforeAll(() => RAPIER.init());

test('the example stands the lamp on the floor in both engines, with no warning', () => {
  const { stdout, stderr, status } = node('examples/colliders.js');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.match(/^.*(?=: \d+ vertices)/gm)).toEqual(['base', 'lower arm', 'upper arm', 'shade', 'bulb']);
  const heights = [...stdout.matchAll(/^(\S+) m in /gm)].map(([, height]) => Number(height));
  expect(heights).toEqual([expect.closeTo(0, 2), expect.closeTo(0, 2)]);
});

/** The mass, the centroid and the tensor of a body that Rapier makes from one shape. */
function massInRapier(shape) {
  const world = new RAPIER.World({ x: 0, y: 0, z: 0 });
  const body = world.createRigidBody(RAPIER.RigidBodyDesc.dynamic());
  world.createCollider(shape, body);
  const { x, y, z } = body.principalInertia();
  const turn = new Quaternion().copy(body.principalInertiaLocalFrame());
  const frame = new Matrix3().setFromMatrix4(new Matrix4().makeRotationFromQuaternion(turn));
  const tensor = frame
    .clone()
    .multiply(new Matrix3(x, 0, 0, 0, y, 0, 0, 0, z))
    .multiply(frame.transpose());
  const found = { volume: body.mass(), centroid: ['x', 'y', 'z'].map((axis) => body.localCom()[axis]) };
  world.free();
  return { ...found, inertia: tensor.elements };
}

function expectAlike(found, { volume, centroid, inertia, principalMoments }, digits) {
  expect(found.volume / volume).toBeCloseTo(1, digits);
  centroid.forEach((value, k) => expect((found.centroid[k] - value) / Math.cbrt(volume)).toBeCloseTo(0, digits));
  inertia.forEach((entry, at) => expect((found.inertia[at] - entry) / principalMoments[2]).toBeCloseTo(0, digits));
}

test("the mass, the centroid and the inertia agree with Rapier's own, at a size where it finds the axes", () => {
  for (const { vertices, mass } of colliders) {
    const hull = convexHull(
      Float32Array.from(vertices, (value) => (10 * value) / Math.cbrt(mass.volume)),
      { dimension: 3 },
    );
    const { positions, indices } = toMesh(hull);
    const shape = RAPIER.ColliderDesc.convexMesh(Float32Array.from(positions), indices);
    expectAlike(massInRapier(shape), massProperties(hull), 3);
  }
});

test("the example's bodies have our inertia, small as they are", () => {
  for (const collider of colliders) expectAlike(massInRapier(rapierShape(collider, 1)), collider.mass, 4);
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
