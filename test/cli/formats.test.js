import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { convexHull } from '../../src/index.js';
import { FORMAT_FILES, gltf, model } from '../io/format-samples.js';
import { binaryStl, POINTS, TEXTS } from '../io/samples.js';
import { workplace } from './process.js';

const scene = model((add) => {
  const indices = add('UInt8', [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]);
  return { meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices }] }] };
});
const samples = Object.fromEntries(FORMAT_FILES.map(([format, bytes]) => [`sample.${format}`, bytes]));
const { path, shell } = workplace({ ...samples, 'a.csv': TEXTS.csv, 'a.stl': binaryStl(), 'outside.bin': scene.data });
const { volume } = convexHull(POINTS);

mkdirSync(path('model/data'), { recursive: true });
writeFileSync(path('model/data/real.bin'), scene.data);
symlinkSync('data/real.bin', path('model/inner.bin'));
symlinkSync('../outside.bin', path('model/outer.bin'));
symlinkSync('..', path('model/up'));
symlinkSync('model', path('linked'));

function withBuffer(uri, line) {
  writeFileSync(path('model/a.gltf'), gltf(scene, uri));
  return shell(line);
}

test('one hull is made of files in every format, and of gzip on standard input', () => {
  const { stdout } = shell('hullwright hull sample.* - --json', gzipSync(TEXTS.json));
  expect(JSON.parse(stdout)).toMatchObject({ format: 'glb, gltf, las, npy, pcd, vtk, json', points: 28, volume });
});

test("the commands read a glTF's buffer from below its folder", () => {
  expect(JSON.parse(withBuffer('inner.bin', 'hullwright hull linked/a.gltf --json').stdout).volume).toBe(volume);
  const { stdout } = withBuffer('data/real.bin', 'hullwright verify model/a.gltf model/a.gltf --any-winding --json');
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, faces: 4 });
});

test.each([
  ['outer.bin', 'hullwright hull model/a.gltf', /link that leaves its folder/],
  ['up/outside.bin', 'hullwright hull model/a.gltf', /link that leaves its folder/],
  ['pipe', 'mkfifo model/pipe && hullwright hull model/a.gltf', /no regular file/],
  ['absent.bin', 'hullwright hull model/a.gltf', /Cannot read "absent.bin".*no such file/],
  ['outside.bin', 'hullwright hull < model/a.gltf', /do not pipe it in/],
])('refuses the buffer %s in: %s', (uri, line, message) => {
  expect(withBuffer(uri, line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test.each(['hull', 'delaunay'])('%s loads the rarer readers only for a file that needs them', (command) => {
  const readers = (file) => [
    ...new Set(shell(`NODE_DEBUG=module hullwright ${command} ${file}`).stderr.match(/read-\w+(?=\.js)|papaparse/g)),
  ];
  expect([readers('a.stl'), readers('sample.las')]).toEqual([[], ['read-others']]);
});
