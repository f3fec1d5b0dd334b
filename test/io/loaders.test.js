// The mesh files, held against the loaders of three.js, and their triangles against the faces that they cut up.
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { Triangle, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { convexHull, delaunay, halfspaceIntersection, verify, voronoi } from '../../src/index.js';
import { readPoints, writeDelaunay, writeHull, writeIntersection, writeVoronoi } from '../../src/io/index.js';
import { encodeGlb } from '../../src/io/write/gltf.js';
import { repairTriangles } from '../../src/io/write/repair-triangles.js';
import { fansOf, polygonSurface } from '../../src/io/write/surface.js';
import { generatePoints } from '../../src/testing/index.js';
import { fromRoot } from '../cli/process.js';
import { lattice } from '../hull/solids.js';
import { expectRefusal } from './samples.js';

// The loader reports its progress on a data URI with an event that Node lacks.
beforeEach(() => void vi.stubGlobal('ProgressEvent', globalThis.Event));

const CUBE = lattice(3, 2);
const { coordinates: NUT_POINTS } = readPoints(readFileSync(fromRoot('examples/nut.stl')));
const nut = convexHull(NUT_POINTS, { dimension: 3, mode: 'merged', tolerance: 2e-5 });

const sceneOf = async ({ bytes }) => (await new GLTFLoader().parseAsync(bytes.slice().buffer, '')).scene;
const jsonOf = ({ bytes }) => JSON.parse(Buffer.from(bytes).toString());

function trianglesIn(geometry, matrix) {
  const { position } = (geometry.index ? geometry.toNonIndexed() : geometry).attributes;
  return Array.from({ length: position.count / 3 }, (_, triangle) => {
    const corners = [0, 1, 2].map((corner) => new Vector3().fromBufferAttribute(position, 3 * triangle + corner));
    return new Triangle(...corners.map((corner) => (matrix ? corner.applyMatrix4(matrix) : corner)));
  });
}

async function load(file, format) {
  const Loader = { ply: PLYLoader, stl: STLLoader, 'stl-ascii': STLLoader }[format];
  if (Loader) return trianglesIn(new Loader().parse(file.bytes.slice().buffer));
  const scene = format === 'obj' ? new OBJLoader().parse(Buffer.from(file.bytes).toString()) : await sceneOf(file);
  scene.updateMatrixWorld();
  return scene.children.flatMap(({ geometry, matrixWorld }) => trianglesIn(geometry, matrixWorld));
}

const volumeOf = (triangles) => triangles.reduce((sum, { a, b, c }) => sum + a.dot(b.clone().cross(c)) / 6, 0);

describe.each(['ply', 'obj', 'stl', 'stl-ascii', 'glb', 'gltf'])('three.js reads from %s', (format) => {
  const options = { format, triangles: true };

  test('every triangle of the merged nut', async () => {
    const triangles = await load(writeHull(nut, options), format);
    expect(triangles).toHaveLength(44);
    expect(volumeOf(triangles) / nut.volume).toBeCloseTo(1, 5);
  });

  test('closed Voronoi cells that fill their box', async () => {
    const sites = generatePoints('cube', 12, { dimension: 3, seed: 1 });
    const diagram = voronoi(sites, { dimension: 3, bounds: { min: [-1, -1, -1], max: [1, 1, 1] } });
    expect(volumeOf(await load(writeVoronoi(diagram, options), format))).toBeCloseTo(8, 5);
  });

  test('a cube with a corner cut off', async () => {
    const rows = [
      [-1, 0, 0, 0],
      [0, -1, 0, 0],
      [0, 0, -1, 0],
      [1, 0, 0, -2],
      [0, 1, 0, -2],
      [0, 0, 1, -2],
      [1, 1, 1, -5],
    ];
    const file = writeIntersection(halfspaceIntersection(rows), options);
    expect(volumeOf(await load(file, format))).toBeCloseTo(8 - 1 / 6, 10);
  });
});

test.each(['ply', 'glb', 'stl'])('three.js reads a terrain from %s', async (format) => {
  const mesh = delaunay([0, 0, 1, 0, 0, 1], { dimension: 2 });
  const [{ a, b, c }] = await load(writeDelaunay(mesh, { format, heights: [5, 6, 7] }), format);
  expect([a, b, c].map(({ x, y, z }) => z - x - 2 * y)).toEqual([5, 5, 5]);
});

describe('triangles', () => {
  test('PLY and OFF say when they have faces that a reader loses', () => {
    const notes = (hull, format, triangles) => writeHull(hull, { format, triangles }).notes;
    expect(notes(nut, 'ply')).toEqual([expect.stringMatching(/three.js drops: 2\. Use the triangles option/)]);
    expect(notes(nut, 'off')).toEqual([expect.stringMatching(/meshio refuses: 20\./)]);
    expect([notes(nut, 'ply', true), notes(nut, 'off', true), notes(convexHull(CUBE), 'ply')]).toEqual([[], [], []]);
  });

  test('the option is refused where it means nothing', () => {
    expectRefusal(() => writeHull(nut, { format: 'csv', triangles: true }), /no effect on csv/, 'INVALID_OPTION');
    expectRefusal(() => writeHull(nut, { format: 'obj', triangles: 1 }), /true or false/, 'INVALID_OPTION');
  });

  test.each([
    [
      'a dent',
      [
        [0, 0],
        [4, 0],
        [4, 4],
        [2, 1],
        [0, 4],
      ],
      10,
    ],
    [
      'corners along its edges',
      [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
        [3, 3],
        [2, 2],
        [1, 1],
      ],
      4.5,
    ],
    [
      'a corner that is nearly on an edge',
      [
        [0, 0],
        [1, -1e-17],
        [2, 0],
        [1, 1],
      ],
      1,
    ],
    [
      'teeth',
      [
        [0, 0],
        [6, 0],
        [6, 9],
        [5, 1],
        [4, 9],
        [3, 1],
        [2, 9],
        [1, 1],
        [0, 9],
      ],
      30,
    ],
  ])('a face with %s is cut without a fold or a flat triangle', (_, ring, area) => {
    const corners = ring.map(([x, y]) => new Vector3(x, y, 0));
    const positions = Float64Array.from(corners.flatMap((corner) => corner.toArray()));
    for (let turn = 0; turn < ring.length; turn++) {
      const polygon = Uint32Array.from(ring, (_, place) => (place + turn) % ring.length);
      const indices = polygonSurface('', positions, [polygon]).triangles();
      const areas = ring.slice(2).map((_, triangle) => {
        const [a, b, c] = Array.from(indices.subarray(3 * triangle, 3 * triangle + 3), (at) => corners[at]);
        return b.clone().sub(a).cross(c.clone().sub(a)).z / 2;
      });
      expect(Math.min(...areas)).toBeGreaterThan(0.1);
      expect(areas.reduce((sum, part) => sum + part)).toBeCloseTo(area, 10);
    }
  });

  test('a face that crosses itself is reported as impossible to cut', () => {
    const polygons = [Uint32Array.of(0, 1, 2, 3)];
    expect(repairTriangles(Float64Array.of(0, 0, 0, 4, 0, 0, 1, 3, 0, 2, 3, 0), polygons, fansOf(polygons))).toBe(
      false,
    );
  });

  test('a merged hull with such a facet gets the triangles of its exact hull', () => {
    const cube = convexHull(CUBE, { mode: 'merged' });
    const [first, ...others] = cube.facets;
    const [a, b, c, d] = first.vertices;
    const facets = [{ ...first, vertices: Uint32Array.of(a, b, d, c), normal: first.normal.map((x) => -x) }, ...others];
    const file = writeHull({ ...cube, facets }, { format: 'off', triangles: true });
    const { coordinates, faces } = readPoints(file.bytes, { faces: true });
    expect(file.notes).toEqual([expect.stringContaining('exact hull')]);
    expect(verify({ dimension: 3, simplices: faces.flat() }, coordinates).faults).toEqual([]);
  });
});

describe('glTF', () => {
  test('says when it rounds, and refuses what has no 32-bit float', () => {
    const scaled = (factor) => convexHull(CUBE.map((point) => point.map((value) => value * factor)));
    expect(writeHull(scaled(1), { format: 'glb' }).notes).toEqual([]);
    expect(writeHull(scaled(0.1), { format: 'gltf' }).notes).toEqual([expect.stringMatching(/32-bit.*1\.5e-9/)]);
    expectRefusal(() => writeHull(scaled(1e300), { format: 'glb' }), /too large/, 'INVALID_OPTION');
  });

  test.each([5e6, -1e12])('keeps the shape of a part that is %d from the origin', async (offset) => {
    const hull = convexHull(CUBE.map(([x, y, z]) => [offset + x / 10, y / 10, z / 10 - offset]));
    const file = writeHull(hull, { format: 'glb' });
    const vertices = Array.from(hull.vertices, (_, at) => new Vector3().fromArray(hull.coordinates, 3 * at));
    const corners = (await load(file, 'glb')).flatMap(({ a, b, c }) => [a, b, c]);
    const gaps = vertices.map((vertex) => Math.min(...corners.map((corner) => corner.distanceTo(vertex))));
    expect(Math.max(...gaps)).toBeLessThan(1e-7);
    expect(file.notes).toContainEqual(expect.stringMatching(/1 part is stored around its own centre.*translation/));
  });

  test.each([
    [0, 'Object3D', undefined],
    [1, 'Points', undefined],
    [2, 'LineSegments', undefined],
    [4, 'Mesh', 12],
  ])('holds the hull of %i corners of a cube as %s', async (count, type, indexCount) => {
    const hull = convexHull(CUBE.slice(0, count), { dimension: 3 });
    for (const format of ['glb', 'gltf']) {
      const [child] = (await sceneOf(writeHull(hull, { format }))).children;
      expect([child.type, child.geometry?.index?.count]).toEqual([type, indexCount]);
    }
    expect(Object.values(jsonOf(writeHull(hull, { format: 'gltf' })))).not.toContainEqual([]);
  });

  test('has a named node for each part, with every array at a multiple of four bytes', async () => {
    const surface = polygonSurface('', Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0), [Uint32Array.of(0, 1, 2)]);
    const bytes = Buffer.from(
      encodeGlb(
        ['tür', 'b'].map((name) => ({ name, surface })),
        [],
      ),
    );
    const jsonLength = bytes.readUInt32LE(12);
    const { bufferViews } = JSON.parse(bytes.subarray(20, 20 + jsonLength));
    expect([bytes.readUInt32LE(8), jsonLength % 4]).toEqual([bytes.length, 0]);
    expect(bufferViews.map(({ byteOffset }) => byteOffset)).toEqual([0, 36, 44, 80]);
    expect((await sceneOf({ bytes: new Uint8Array(bytes) })).children.map(({ name }) => name)).toEqual(['tür', 'b']);
  });

  test.each([
    [65535, 5123],
    [65536, 5125],
  ])('counts %i vertices with the component type %i', (count, componentType) => {
    const hull = convexHull(Array.from({ length: count }, (_, x) => [x, x * x]));
    expect(jsonOf(writeHull(hull, { format: 'gltf' })).accessors[1].componentType).toBe(componentType);
  });
});
