// Makes a covering collider for each mesh of a GLB, and drops the model on a floor in Rapier and in cannon-es.
// Needs: npm install @dimforge/rapier3d-compat cannon-es
// Run with: node examples/colliders.js examples/lamp.glb
import { log } from 'node:console';
import { readFileSync } from 'node:fs';
import { argv } from 'node:process';
import { pathToFileURL } from 'node:url';
import RAPIER from '@dimforge/rapier3d-compat';
import * as CANNON from 'cannon-es';
import { approximateHull, massProperties, toMesh } from 'hullwright';
import { readPoints } from 'hullwright/io';

const GRAVITY = { x: 0, y: -9.81, z: 0 };
const DROP = 0.05;
const STEP = 1 / 240;

/** A collider's vertices are measured from its centroid, since cannon-es needs the origin inside each shape. */
export function collidersOf(bytes) {
  const { coordinates, parts } = readPoints(bytes, { parts: true });
  return parts.map(({ name, points }) => {
    const own = points.map((point) => coordinates.subarray(3 * point, 3 * point + 3));
    // The tolerance unites faces that are flat but for round-off, so that a body rests on one face.
    const { hull } = approximateHull(own, { maxVertices: 32, cover: true, mode: 'merged', tolerance: 1e-6 });
    const mass = massProperties(hull);
    const { positions, polygons, indices } = toMesh(hull);
    return { name, mass, polygons, indices, vertices: positions.map((value, at) => value - mass.centroid[at % 3]) };
  });
}

/** Rapier can work out the mass itself, but finds the wrong principal axes for a part of a few centimetres in metres. */
export function rapierShape({ vertices, indices, mass }, density) {
  const [x, y, z] = mass.principalMoments.map((moment) => density * moment);
  return RAPIER.ColliderDesc.convexMesh(Float32Array.from(vertices), indices)
    .setTranslation(...mass.centroid)
    .setMassProperties(density * mass.volume, { x: 0, y: 0, z: 0 }, { x, y, z }, quaternionOf(mass.principalAxes));
}

/** The rotation that takes x, y and z to three axes. Each row is a multiple of it, and the longest is the most accurate. */
function quaternionOf([ax, ay, az, bx, by, bz, cx, cy, cz]) {
  const rows = [
    [1 + ax - by - cz, ay + bx, az + cx, bz - cy],
    [ay + bx, 1 - ax + by - cz, bz + cy, cx - az],
    [az + cx, bz + cy, 1 - ax - by + cz, ay - bx],
    [bz - cy, cx - az, ay - bx, 1 + ax + by + cz],
  ];
  const longest = rows.reduce((best, row) => (Math.hypot(...row) > Math.hypot(...best) ? row : best));
  const [x, y, z, w] = longest.map((entry) => entry / Math.hypot(...longest));
  return { x, y, z, w };
}

export function cannonShape({ vertices, polygons }) {
  const corners = [];
  for (let at = 0; at < vertices.length; at += 3) corners.push(new CANNON.Vec3(...vertices.subarray(at, at + 3)));
  return new CANNON.ConvexPolyhedron({ vertices: corners, faces: polygons.map((polygon) => [...polygon]) });
}

/** Each `densities[i]` is that of collider i. Gives the height of the model's origin after a second. */
function dropInRapier(colliders, densities) {
  const world = new RAPIER.World(GRAVITY);
  world.timestep = STEP;
  world.createCollider(RAPIER.ColliderDesc.cuboid(10, 1, 10).setTranslation(0, -1, 0));
  const body = world.createRigidBody(RAPIER.RigidBodyDesc.dynamic().setTranslation(0, DROP, 0));
  colliders.forEach((collider, i) => world.createCollider(rapierShape(collider, densities[i]), body));
  for (let time = 0; time < 1; time += STEP) world.step();
  const height = body.translation().y;
  world.free();
  return height;
}

/** cannon-es takes a body's position for its centre of mass, so the shapes are placed around that. */
function dropInCannon(colliders, densities) {
  const masses = colliders.map(({ mass }, i) => densities[i] * mass.volume);
  const total = masses.reduce((sum, mass) => sum + mass);
  const centre = new CANNON.Vec3();
  const centroids = colliders.map(({ mass }) => new CANNON.Vec3(...mass.centroid));
  centroids.forEach((centroid, i) => centre.addScaledVector(masses[i] / total, centroid, centre));

  const world = new CANNON.World({ gravity: new CANNON.Vec3().copy(GRAVITY) });
  const floor = new CANNON.Body({ shape: new CANNON.Plane() });
  floor.quaternion.setFromEuler(-Math.PI / 2, 0, 0);
  const body = new CANNON.Body({ mass: total, position: centre.vadd(new CANNON.Vec3(0, DROP, 0)) });
  colliders.forEach((collider, i) => body.addShape(cannonShape(collider), centroids[i].vsub(centre)));
  world.addBody(floor);
  world.addBody(body);
  for (let time = 0; time < 1; time += STEP) world.step(STEP);
  return body.pointToWorldFrame(centre.negate()).y;
}

async function main(file) {
  await RAPIER.init();
  const colliders = collidersOf(readFileSync(file));
  // A hull is solid where its part may be hollow, so give each a density that suits it.
  const densities = colliders.map(({ name }) => (name === 'base' ? 7800 : 300));
  colliders.forEach(({ name, vertices, mass }, i) => {
    log(`${name}: ${vertices.length / 3} vertices, ${(densities[i] * mass.volume).toFixed(3)} kg`);
  });
  log(`After a drop of ${DROP} m, the model's origin rests at a height of`);
  log(`${dropInRapier(colliders, densities).toFixed(3)} m in Rapier`);
  log(`${dropInCannon(colliders, densities).toFixed(3)} m in cannon-es`);
}

if (import.meta.url === pathToFileURL(argv[1]).href) await main(argv[2] ?? new URL('lamp.glb', import.meta.url));
