import { Matrix4, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { glb, gltf, model } from './format-samples.js';
import { SCENES } from './gltf-scenes.js';
import { expectRefusal, POINTS, read, tuples } from './samples.js';

/** The corners of every triangle as three.js places them, wound as it draws them. */
async function cornersByThree(bytes) {
  const { scene } = await new GLTFLoader().parseAsync(new Uint8Array(bytes).buffer, '');
  scene.updateMatrixWorld(true);
  const corners = [];
  scene.traverse((mesh) => {
    if (!mesh.isMesh) return;
    const { index, attributes } = mesh.geometry;
    for (let instance = 0; instance < (mesh.isInstancedMesh ? mesh.count : 1); instance++) {
      const world = new Matrix4();
      if (mesh.isInstancedMesh) mesh.getMatrixAt(instance, world);
      world.premultiply(mesh.matrixWorld);
      const cornerAt = (at) => mesh.getVertexPosition(index ? index.getX(at) : at, new Vector3()).applyMatrix4(world);
      const order = world.determinant() < 0 ? [0, 2, 1] : [0, 1, 2];
      for (let at = 0; at < (index ?? attributes.position).count; at += 3) {
        corners.push(order.map((corner) => cornerAt(at + corner).toArray()));
      }
    }
  });
  return corners;
}

/** Rounded, in a fixed order, and each from a fixed corner. */
const comparable = (triangles) =>
  triangles
    .map((corners) => corners.map((corner) => corner.map((value) => Math.round(value * 1e6 + 0.3)).join()))
    .map((corners) => [0, 1, 2].map((turn) => [...corners.slice(turn), ...corners.slice(0, turn)].join(' ')).sort()[0])
    .sort();

test.each(Object.entries(SCENES))('places the triangles where three.js does: %s', async (_, scene) => {
  const expected = comparable(await cornersByThree(glb(scene)));
  expect(expected.length).toBeGreaterThan(0);
  for (const bytes of [glb(scene), gltf(scene)]) {
    const file = readPoints(bytes, { faces: true });
    const points = tuples(file);
    expect(comparable(file.faces.map((face) => face.map((corner) => points[corner])))).toEqual(expected);
    expect(new Set(file.faces.flat()).size).toBe(points.length);
  }
});

test.each([
  ['morph weights', /morph/],
  ['a skin', /skins/],
  ['nested, mirrored and shared meshes', /only scenes\[1\]/],
])('notes what it chose: %s', (name, note) => {
  expect(readPoints(glb(SCENES[name])).notes).toEqual([expect.stringMatching(note)]);
});

test.each([0, 1, 2, 3])('mode %i gives the vertices that are used, and no faces', (mode) => {
  const scene = model((add) => ({
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode, indices: add('UInt8', [3, 1]) }] }],
  }));
  const file = readPoints(glb(scene), { faces: true });
  expect([tuples(file), file.faces]).toEqual([[POINTS[1], POINTS[3]], []]);
});

test('a quarter turn is exact though its quaternion is rounded', () => {
  const scene = model(() => ({ nodes: [{ mesh: 0, rotation: [0.7071068, 0, 0, 0.7071068] }] }));
  expect(read(glb(scene))).toEqual(POINTS.map(([x, y, z]) => [x, 0 - z, y]));
});

test('a long chain of nodes is walked, and is known as glTF before "asset" comes', () => {
  const nodes = Array.from({ length: 20_000 }, (_, at) => ({ children: [at + 1], translation: [1, 0, 0] }));
  const { json, data } = model(() => ({ nodes: [...nodes, { mesh: 0 }] }));
  const bytes = gltf({ json: { scenes: json.scenes, nodes: json.nodes, ...json }, data });
  expect(read(bytes)).toEqual(POINTS.map(([x, y, z]) => [x + 20_000, y, z]));
});

test('JSON that only shares a key with glTF is still a list of points', () => {
  expect(read(JSON.stringify({ asset: { version: '2.0' }, points: POINTS }), { name: 'a.gltf' })).toEqual(POINTS);
});

test('asks readFile for a decoded path below the model', () => {
  const scene = model();
  const asked = [];
  const readFile = (path) => (asked.push(path), scene.data);
  expect(read(gltf(scene, './data/my%20part..bin'), { readFile })).toEqual(POINTS);
  expect(asked).toEqual(['data/my part..bin']);
  expectRefusal(() => readPoints(gltf(scene, 'a.bin')), /"a.bin".*readFile/);
  expectRefusal(() => readPoints(gltf(scene, 'a.bin'), { readFile: () => scene.data.subarray(1) }), /47 of its 48/);
  expectRefusal(() => readPoints(gltf(scene, 'a.bin'), { readFile: () => 'text' }), /Uint8Array/, 'INVALID_OPTION');
});

test.each([
  ...[
    '../a.bin',
    'b/../../a.bin',
    '%2e%2E/a.bin',
    '..%2fa.bin',
    '%252e%252e/a.bin',
    '.. /a.bin',
    '..\\a.bin',
    '..%5Ca',
  ],
  ...['/a.bin', '%2Fa.bin', '//host.invalid/a', ' //host.invalid/a', 'https://host.invalid/a', 'file:a.bin', 'C:a.bin'],
  ...['a%00.bin', '.\t./a.bin', '%zz', '', '.'],
])('never asks readFile for %j', (uri) => {
  const scene = model();
  expectRefusal(() => readPoints(gltf(scene, uri), { readFile: () => scene.data }), /beside or below|no valid URI/);
});

const primitive = (more) => ({ meshes: [{ primitives: [{ attributes: { POSITION: 0 }, ...more }] }] });
const VERTICES = { componentType: 5126, count: 4, type: 'VEC3' };

test.each([
  [/cycle/, () => ({ nodes: [{ children: [1] }, { mesh: 0, children: [0] }] })],
  [/child twice/, () => ({ nodes: [{ children: [1, 1] }, { mesh: 0 }] })],
  [/nodes\[0\].mesh refers to meshes\[1\], but there are 1/, () => ({ nodes: [{ mesh: 1 }] })],
  [/indices hold 4, but there are 4/, (add) => primitive({ indices: add('UInt8', [0, 1, 4]) })],
  [/runs past the end of bufferViews\[0\]/, () => ({ accessors: [{ ...VERTICES, bufferView: 0, count: 2 ** 40 }] })],
  [/matrix must be affine/, () => ({ nodes: [{ mesh: 0, matrix: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }] })],
  [/Draco/, () => ({ accessors: [VERTICES], ...primitive({ extensions: { KHR_draco_mesh_compression: {} } }) })],
  [/"ACME_warp"/, () => ({ extensionsRequired: ['KHR_texture_basisu', 'ACME_warp'] })],
  [/version "1.0"/, () => ({ asset: { version: '1.0' } })],
  [/meshopt/, () => ({ bufferViews: [{ buffer: 0, byteLength: 48, extensions: { EXT_meshopt_compression: {} } }] })],
])('refuses a model: %s', (message, describe) => expectRefusal(() => readPoints(glb(model(describe))), message));

test('refuses a scene that instances make vast, before it gives a point', () => {
  const scene = model((add) => {
    const attributes = { _ID: add('UInt8', [0], { bufferView: undefined, count: 1e9 }) };
    return { nodes: [{ mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes } } }] };
  });
  expectRefusal(() => readPoints(glb(scene)), /every instance/, 'LIMIT');
});

test('drops a vertex that is not finite, with its triangle, only on request', () => {
  const scene = model((add) =>
    primitive({ attributes: { POSITION: add('FloatLE', [[NaN, 0, 0], POINTS[0], ...POINTS]) } }),
  );
  expectRefusal(() => readPoints(glb(scene)), /Vertex 1 of "nodes\[0\]"/);
  expect(readPoints(glb(scene), { skipInvalid: true, faces: true })).toMatchObject({ skipped: 1, faces: [[2, 3, 4]] });
});
