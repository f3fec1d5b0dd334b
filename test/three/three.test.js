import * as THREE from 'three';
import { ConvexGeometry } from 'three/addons/geometries/ConvexGeometry.js';
import { describe, expect, test } from 'vitest';
import { convexHull } from '../../src/index.js';
import { convexHullGeometry, pointsOf, toGeometry } from '../../src/three/index.js';
import { refusal } from '../hull/solids.js';

const box = () => new THREE.BoxGeometry(2, 2, 2);
const moved = (x, y, z) => new THREE.Matrix4().makeTranslation(x, y, z);
const withPositions = (attribute) => new THREE.BufferGeometry().setAttribute('position', attribute);

function trianglesOf({ attributes: { position } }) {
  return Array.from({ length: position.count / 3 }, (_, i) =>
    new THREE.Triangle().setFromAttributeAndIndices(position, 3 * i, 3 * i + 1, 3 * i + 2),
  );
}
const volumeOf = (geometry) => trianglesOf(geometry).reduce((sum, { a, b, c }) => sum + a.dot(b.cross(c)) / 6, 0);

function boundsOf(source, options) {
  const { min, max } = new THREE.Box3().setFromBufferAttribute(convexHullGeometry(source, options).attributes.position);
  return [...min, ...max].map((value) => Math.round(1e5 * value) / 1e5 + 0);
}

function normalsOf({ attributes: { normal } }) {
  return Array.from({ length: normal.count }, (_, i) => new THREE.Vector3().fromBufferAttribute(normal, i));
}
const distinctNormals = (geometry) => new Set(normalsOf(geometry).map((normal) => normal.toArray().join())).size;

function expectOutwardNormals(geometry) {
  const normals = normalsOf(geometry);
  trianglesOf(geometry).forEach((triangle, i) => {
    expect(triangle.getNormal(new THREE.Vector3()).dot(normals[3 * i])).toBeCloseTo(1, 4);
  });
}

describe('the geometry that comes out', () => {
  test('a subdivided box is twelve triangles with six normals, and a ray hits it', () => {
    const hull = convexHullGeometry(new THREE.BoxGeometry(2, 2, 2, 4, 4, 4));
    expect([trianglesOf(hull).length, distinctNormals(hull)]).toEqual([12, 6]);
    expect(volumeOf(hull)).toBeCloseTo(8, 12);
    expectOutwardNormals(hull);
    const ray = new THREE.Raycaster(new THREE.Vector3(0.3, 0.1, 5), new THREE.Vector3(0, 0, -1));
    expect(ray.intersectObject(new THREE.Mesh(hull)).map((hit) => hit.distance)).toEqual([4]);
  });

  test("Vector3s give the volume of three.js's ConvexGeometry", () => {
    const { position } = new THREE.TorusKnotGeometry(1, 0.3, 40, 6).attributes;
    const points = Array.from({ length: position.count }, (_, i) =>
      new THREE.Vector3().fromBufferAttribute(position, i),
    );
    expect(volumeOf(convexHullGeometry(points))).toBeCloseTo(volumeOf(new ConvexGeometry(points)), 6);
  });

  test('a flat hull has two sides, and less than that has no triangles', () => {
    const flat = convexHullGeometry(new THREE.PlaneGeometry(2, 2, 3, 3));
    expect([trianglesOf(flat).length, distinctNormals(flat)]).toEqual([4, 2]);
    expectOutwardNormals(flat);
    for (const source of [new THREE.Group(), new THREE.BufferGeometry(), [], [0, 0, 0, 1, 1, 1]]) {
      expect(convexHullGeometry(source).attributes.position.count).toBe(0);
    }
  });

  test('merged mode unites the faces that rounding to 32 bits has broken', () => {
    const turned = new THREE.BoxGeometry(2, 2, 2, 5, 5, 5).rotateX(0.4).rotateY(0.7);
    expect(distinctNormals(convexHullGeometry(turned))).toBeGreaterThan(20);
    const merged = convexHullGeometry(turned, { mode: 'merged', tolerance: 1e-6 });
    expect([trianglesOf(merged).length, distinctNormals(merged)]).toEqual([12, 6]);
    expectOutwardNormals(merged);
    const sheet = convexHullGeometry(new THREE.PlaneGeometry(2, 2, 5, 5).rotateX(0.4).rotateY(0.7), {
      mode: 'merged',
      tolerance: 1e-6,
    });
    expect([trianglesOf(sheet).length, distinctNormals(sheet)]).toEqual([4, 2]);
    expectOutwardNormals(sheet);
  });

  test('a mirrored object still faces outward', () => {
    const mesh = new THREE.Mesh(box());
    mesh.scale.x = -2;
    expect(volumeOf(convexHullGeometry(mesh))).toBeCloseTo(16, 12);
  });
});

describe('attributes', () => {
  test('interleaved', () => {
    const buffer = new THREE.InterleavedBuffer(Float32Array.of(9, 1, 2, 3, 9, 9, 4, 5, 6, 9), 5);
    expect([...pointsOf(withPositions(new THREE.InterleavedBufferAttribute(buffer, 3, 1)))]).toEqual([
      1, 2, 3, 4, 5, 6,
    ]);
  });

  test('normalized, half floats, and two or four numbers to a vertex', () => {
    const read = (attribute) => [...pointsOf(withPositions(attribute))];
    expect(read(new THREE.Int16BufferAttribute([32767, 0, -32767], 3, true))).toEqual([1, 0, -1]);
    expect(read(new THREE.Float16BufferAttribute([0.5, 2, -3].map(THREE.DataUtils.toHalfFloat), 3))).toEqual([
      0.5, 2, -3,
    ]);
    expect(read(new THREE.Float32BufferAttribute([1, 2, 3, 4], 2))).toEqual([1, 2, 0, 3, 4, 0]);
    expect(read(new THREE.Float32BufferAttribute([1, 2, 3, 1], 4))).toEqual([1, 2, 3]);
  });

  test('only what the index and the draw range draw counts', () => {
    const geometry = withPositions(
      new THREE.Float32BufferAttribute(
        [0, 1, 2, 3, NaN].flatMap((x) => [x, 0, 0]),
        3,
      ),
    );
    const xs = () => [...pointsOf(geometry)].filter((_, at) => at % 3 === 0);
    geometry.setDrawRange(1, 2);
    expect(xs()).toEqual([1, 2]);
    geometry.setIndex(new THREE.Uint16BufferAttribute([1, 3, 0, 0xffff, 3], 1));
    expect(xs()).toEqual([0, 3]);
    geometry.setDrawRange(0, Infinity);
    expect(xs()).toEqual([0, 1, 3]);
    geometry.setDrawRange(9, 3);
    expect(xs()).toEqual([]);
  });
});

describe('objects', () => {
  test('world and local space, with matrices that no render has updated', () => {
    const [parent, group, mesh] = [new THREE.Group(), new THREE.Group(), new THREE.Mesh(box())];
    parent.add(group.add(mesh, new THREE.Sprite(), new THREE.PointLight()));
    parent.position.x = 100;
    group.rotation.z = Math.PI / 2;
    mesh.position.x = 10;
    expect(boundsOf(group)).toEqual([99, 9, -1, 101, 11, 1]);
    expect(boundsOf(group, { space: 'local' })).toEqual([9, -1, -1, 11, 1, 1]);
    expect(mesh.geometry.attributes.position.array).toEqual(box().attributes.position.array);
  });

  test('a filter leaves out a subtree', () => {
    const hidden = new THREE.Group().add(new THREE.Line(box().translate(5, 0, 0)));
    hidden.visible = false;
    const scene = new THREE.Scene().add(new THREE.Points(box()), hidden);
    expect(boundsOf(scene)[3]).toBe(6);
    expect(boundsOf(scene, { filter: (object) => object.visible })[3]).toBe(1);
  });

  test('instances, up to the count', () => {
    const mesh = new THREE.InstancedMesh(box(), undefined, 3);
    [0, 5, 50].forEach((x, i) => mesh.setMatrixAt(i, moved(x, 0, 0)));
    mesh.count = 2;
    mesh.scale.x = 2;
    expect(boundsOf(mesh)).toEqual([-2, -1, -1, 12, 1, 1]);
  });

  test('a batch, without its deleted instances and spare room', () => {
    const batch = new THREE.BatchedMesh(8, 200, 400);
    const [small, large] = [box(), box().scale(2, 2, 2)].map((geometry) => batch.addGeometry(geometry));
    [large, small, large].forEach((id, i) => batch.setMatrixAt(batch.addInstance(id), moved(10 * i, 0, 0)));
    batch.deleteInstance(0);
    expect(boundsOf(batch)).toEqual([9, -2, -2, 22, 2, 2]);
  });

  test('morph targets of meshes, points and instances', () => {
    const geometry = box();
    geometry.morphAttributes.position = [box().scale(5, 1, 1).attributes.position];
    const mesh = new THREE.Mesh(geometry);
    for (const object of [mesh, new THREE.Points(geometry)]) {
      object.morphTargetInfluences[0] = 0.5;
      expect(boundsOf(object)).toEqual([-3, -1, -1, 3, 1, 1]);
    }
    const instances = new THREE.InstancedMesh(geometry, undefined, 2);
    instances.setMatrixAt(1, moved(10, 0, 0));
    instances.setMorphAt(1, mesh);
    expect(boundsOf(instances)).toEqual([-1, -1, -1, 13, 1, 1]);
  });

  test('a skinned mesh in its pose, with the bones beside it', () => {
    const geometry = box();
    const { count, array } = geometry.attributes.position;
    const perVertex = (first) => Array.from({ length: count }, (_, i) => [first(i), 0, 0, 0]).flat();
    geometry.setAttribute(
      'skinIndex',
      new THREE.Uint16BufferAttribute(
        perVertex((i) => +(array[3 * i + 1] > 0)),
        4,
      ),
    );
    geometry.setAttribute(
      'skinWeight',
      new THREE.Float32BufferAttribute(
        perVertex(() => 1),
        4,
      ),
    );
    const [mesh, root, tip] = [new THREE.SkinnedMesh(geometry), new THREE.Bone(), new THREE.Bone()];
    const figure = new THREE.Group().add(mesh, root.add(tip));
    mesh.bind(new THREE.Skeleton([root, tip]));
    tip.position.y = 3;
    figure.position.x = 10;
    expect(boundsOf(mesh)).toEqual([9, -1, -1, 11, 4, 1]);
    expect(boundsOf(figure, { space: 'local' })).toEqual([-1, -1, -1, 1, 4, 1]);
  });
});

test('bad input is refused with its cause', () => {
  const broken = new THREE.Mesh(box());
  broken.name = 'wheel';
  broken.position.x = NaN;
  const cases = [
    [() => convexHullGeometry(broken), 'INVALID_INPUT', /Mesh "wheel" has a vertex at \(NaN/],
    [() => convexHullGeometry(box().setIndex([0, 1, 99])), 'INVALID_INPUT', /entry 2 of its index is 99/],
    [() => convexHullGeometry(new THREE.InstancedBufferGeometry()), 'INVALID_INPUT', /shader/],
    [() => convexHullGeometry(withPositions(new THREE.GLBufferAttribute())), 'INVALID_INPUT', /GPU/],
    [() => convexHullGeometry(null), 'INVALID_INPUT', /null/],
    [() => pointsOf([]), 'INVALID_INPUT', /BufferGeometry or an Object3D/],
    [() => toGeometry(box()), 'INVALID_INPUT', /convexHullGeometry/],
    [() => toGeometry(convexHull([[0, 0]])), 'INVALID_INPUT', /3 dimensions/],
    [() => convexHullGeometry([0, 0, 0, 1e60, 0, 0, 0, 1, 0]), 'LIMIT', /32-bit/],
    [() => convexHullGeometry(box(), { tolerence: 1 }), 'INVALID_OPTION', /tolerence/],
    [() => convexHullGeometry(box(), { space: 'view' }), 'INVALID_OPTION', /space/],
    [() => convexHullGeometry(box(), { filter: true }), 'INVALID_OPTION', /filter/],
  ];
  for (const [call, code, message] of cases) expect(call).toThrow(refusal(code, message));
});

describe('budgets', () => {
  const placed = (geometry, shift, angle) => {
    const mesh = new THREE.Mesh(geometry);
    mesh.position.setScalar(shift);
    mesh.rotation.set(angle, 2 * angle, 0);
    return mesh;
  };
  const hullOf = (geometry) => convexHull(geometry.attributes.position.array, { dimension: 3 });

  test.each([
    ['a ball', placed(new THREE.SphereGeometry(), 0.1, 0.3), 16],
    ['a ball far from the origin', placed(new THREE.SphereGeometry(), 1e5, 0.3), 16],
    ['a box that just meets the budget', placed(box(), 0.1, 0.3), 8],
    ['a level disc at a height that is no 32-bit float', placed(new THREE.CircleGeometry(), 0.1, 0), 9],
    ['a turned disc', placed(new THREE.CircleGeometry(), 0.1, 0.3), 9],
  ])('the rounded cover of %s holds every point', (_, mesh, maxVertices) => {
    for (const options of [{ maxVertices }, { maxVertices, mode: 'merged', tolerance: 1e-5 }, { distance: 0.25 }]) {
      const geometry = convexHullGeometry(mesh, { ...options, cover: true });
      const hull = hullOf(geometry);
      expect(hull.containsAll(pointsOf(mesh))).not.toContain(0);
      expect(hull.vertices.length).toBeLessThanOrEqual(options.maxVertices ?? Infinity);
      expect(geometry.userData.error).toBeLessThanOrEqual(options.distance ?? 0.4);
    }
  });

  test('an inner hull has its error too, and a whole hull has none', () => {
    const geometry = convexHullGeometry(new THREE.SphereGeometry(), { maxVertices: 10 });
    expect([hullOf(geometry).vertices.length, geometry.userData.error > 0.1]).toEqual([10, true]);
    expect(convexHullGeometry(box()).userData).toEqual({});
  });

  test('a distance below the spacing of the floats is refused', () => {
    expect(() => convexHullGeometry(placed(box(), 0.1, 0.3), { distance: 0, cover: true })).toThrow(
      refusal('INVALID_OPTION', /32-bit floats/),
    );
  });
});
