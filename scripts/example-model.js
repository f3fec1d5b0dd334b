// Writes examples/lamp.glb, a desk lamp of five meshes, in metres with y up. Run it after a build.
import { writeFileSync } from 'node:fs';
import { CapsuleGeometry, LatheGeometry, Quaternion, SphereGeometry, Vector2, Vector3 } from 'three';
import { encodeGlb } from '../dist/src/io/write/gltf.js';
import { triangleSurface } from '../dist/src/io/write/surface.js';

const UP = new Vector3(0, 1, 0);
const [foot, elbow, head] = [new Vector3(0, 0.03, 0), new Vector3(-0.1, 0.26, 0), new Vector3(0.13, 0.41, 0)];
const beam = new Vector3(0.55, -0.8, 0.2).normalize();

/** Each entry of the profile is a radius and a height. */
const turned = (profile) =>
  new LatheGeometry(
    profile.map(([radius, height]) => new Vector2(radius, height)),
    32,
  );

const pointed = (geometry, direction, place) =>
  geometry.applyQuaternion(new Quaternion().setFromUnitVectors(UP, direction)).translate(...place);

function arm(from, to) {
  const rod = new CapsuleGeometry(0.009, from.distanceTo(to), 4, 12);
  return pointed(rod, to.clone().sub(from).normalize(), from.clone().lerp(to, 0.5));
}

const base = turned([
  [0, 0],
  [0.09, 0],
  [0.09, 0.012],
  [0.082, 0.02],
  [0.03, 0.026],
  [0.016, 0.04],
  [0, 0.04],
]);
const outside = [
  [0, -0.03],
  [0.02, -0.028],
  [0.028, -0.015],
  [0.03, 0.02],
  [0.055, 0.05],
  [0.07, 0.09],
  [0.075, 0.12],
];
const inside = outside
  .slice(3)
  .map(([radius, height]) => [radius - 0.003, height])
  .reverse();

const meshes = {
  base,
  'lower arm': arm(foot, elbow),
  'upper arm': arm(elbow, head),
  shade: pointed(turned([...outside, ...inside, [0, 0.02]]), beam, head),
  bulb: new SphereGeometry(0.03, 16, 10).translate(...head.clone().addScaledVector(beam, 0.1)),
};
const parts = Object.entries(meshes).map(([name, { attributes, index }]) => ({
  name,
  surface: triangleSurface(name, Float64Array.from(attributes.position.array), Uint32Array.from(index.array)),
}));
writeFileSync(new URL('../examples/lamp.glb', import.meta.url), encodeGlb(parts, []));
