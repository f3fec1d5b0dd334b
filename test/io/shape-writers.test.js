// The files of a shape's mesh.
import { readFileSync } from 'node:fs';
import { Triangle } from 'three';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { describe, expect, test } from 'vitest';
import { delaunay, triangulate } from '../../src/index.js';
import { readPoints, readShape, writeShapeMesh } from '../../src/io/index.js';
import { fromRoot } from '../cli/process.js';
import { decoded } from '../helpers.js';
import { square, TWO_ROOMS } from './shape-samples.js';

function written(content, format, options) {
  const input = readShape(typeof content === 'string' ? content : JSON.stringify(content));
  const mesh = triangulate(input.shape, { ...input.options, ...options });
  const file = writeShapeMesh(mesh, { format, input });
  return { ...file, mesh, text: decoded(file) };
}
const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));

/** The length of the lines and the area of the triangles, by the name of their physical group. */
function groupsOf(msh) {
  const section = (name) => new RegExp(`\\$${name}\\n\\d+\\n([^$]*)`).exec(msh)[1];
  const nodes = new Map(rowsOf(section('Nodes')).map(([node, ...position]) => [node, position]));
  const sizes = {};
  for (const [, type, , tag, , ...corners] of rowsOf(section('Elements'))) {
    const [, name] = new RegExp(`^${type} ${tag} "(.*)"`, 'm').exec(section('PhysicalNames'));
    const [a, b, c] = corners.map((node) => nodes.get(node));
    const size = c
      ? ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2
      : Math.hypot(b[0] - a[0], b[1] - a[1]);
    sizes[name] = (sizes[name] ?? 0) + size;
  }
  return Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, Number(size.toFixed(9))]));
}

describe('Gmsh', () => {
  test('has the markers and the regions of a .poly', () => {
    const { text, notes } = written(TWO_ROOMS, 'msh', { minAngle: 30 });
    expect(groupsOf(text)).toEqual({
      marker_0: 2,
      'marker_-3': 2,
      marker_1: 6,
      marker_7: 2,
      region_10: 4,
      'region_2.5': 4,
    });
    expect(text).toContain('1 7 "marker_7"');
    expect(notes.join()).toMatch(/marker -3 has the tag 2, marker 0 has the tag 3/);
  });

  test('otherwise marks each ring and line, with the input or without', () => {
    const wkt = 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))\nLINESTRING (3 1, 3 2, 3 3)';
    const { text, mesh } = written(wkt, 'msh', { maxArea: 0.1 });
    expect(groupsOf(text)).toEqual({ marker_1: 16, marker_2: 4, marker_3: 2, region_1: 15 });
    const bare = triangulate({ rings: [square(0, 0, 4), square(1, 1, 1)] });
    expect(groupsOf(decoded(writeShapeMesh(bare, { format: 'msh' })))).toEqual({
      marker_1: 16,
      marker_2: 4,
      region_1: 15,
    });
    expect(text).toContain(`$Nodes\n${new Set(mesh.simplices).size}\n`);
  });
});

test("Triangle's files keep the numbers, and have heights, markers and attributes", () => {
  const { text, mesh } = written(TWO_ROOMS, 'node');
  const [header, ...nodes] = rowsOf(text);
  expect(header).toEqual([mesh.heights.length, 2, 1, 1]);
  expect(nodes.slice(0, 3).map(String)).toEqual(['0,0,0,1,5', '1,2,0,2,-3', '2,4,0,3,-3']);
  for (const [, x, y, height, marker] of nodes.slice(6)) {
    expect(height).toBeCloseTo(1 + x / 2, 12);
    expect(marker).toBe(x === 0 ? 7 : y === 0 && x > 2 ? -3 : Number(y === 0 || y === 2 || x === 4));
  }
  expect(readShape(text).shape.points).toEqual(mesh.points);
  const [counts, ...elements] = rowsOf(written(TWO_ROOMS, 'ele').text);
  expect(counts).toEqual([elements.length, 3, 1]);
  for (const [, a, b, c, attribute] of elements)
    expect(attribute).toBe(nodes[a][1] + nodes[b][1] + nodes[c][1] < 6 ? 10 : 2.5);
  expect(rowsOf(written([square(0, 0, 1).slice(0, 3)], 'ele').text)[1].sort()).toEqual([1, 1, 2, 3]);
});

test("GeoJSON gives each triangle its polygon's properties, and the last polygon an overlap", () => {
  const feature = (id, name, ...coordinates) => ({
    type: 'Feature',
    id,
    properties: { name, region: 'north' },
    geometry: { type: 'Polygon', coordinates },
  });
  const features = [
    feature(1, 'Ü "<b>"', square(1, 1, 1)),
    feature(2, 'land', square(0, 0, 4), square(1, 1, 1)),
    feature(3, '007', square(3, 3, 2)),
  ];
  const crs = { type: 'name', properties: { name: 'EPSG:3857' } };
  const map = JSON.parse(written({ type: 'FeatureCollection', features, crs }, 'geojson', { maxArea: 0.2 }).text);
  const areas = {};
  for (const { properties, geometry } of map.features) {
    const key = [properties.id, properties.name, properties.input_region].join();
    areas[key] = (areas[key] ?? 0) + triangulate({ rings: geometry.coordinates }).area;
  }
  expect(areas).toEqual({
    '1,Ü "<b>",north': expect.closeTo(1, 9),
    '2,land,north': expect.closeTo(14, 9),
    '3,007,north': expect.closeTo(4, 9),
  });
  expect(map.crs).toEqual(crs);
});

test('JSON has the members of the mesh', () => {
  const { text, mesh } = written(TWO_ROOMS, 'json');
  expect(() => readShape(text)).toThrow(/finished mesh/);
  const json = JSON.parse(text);
  for (const key of [
    'points',
    'heights',
    'simplices',
    'neighbors',
    'segmentAt',
    'regionOf',
    'representative',
    'skinny',
  ]) {
    expect(json[key].flat()).toEqual([...mesh[key]]);
  }
  expect(new Set(json.attributeOf)).toEqual(new Set([10, 2.5]));
});

test.each([
  ['obj', (file) => new OBJLoader().parse(file.text).children[0].geometry],
  ['ply', (file) => new PLYLoader().parse(file.text).toNonIndexed()],
  ['stl', (file) => new STLLoader().parse(file.bytes.slice().buffer)],
])('three.js reads the heights in %s, and its triangles face up', (format, load) => {
  const file = written(TWO_ROOMS, format);
  const { position } = load(file).attributes;
  expect(position.count).toBe(file.mesh.simplices.length);
  for (let at = 0; at < position.count; at += 3) {
    const triangle = new Triangle().setFromAttributeAndIndices(position, at, at + 1, at + 2);
    expect(triangle.a.z).toBeCloseTo(1 + triangle.a.x / 2, 5);
    expect(triangle.getNormal(triangle.a.clone()).z).toBeCloseTo(2 / Math.sqrt(5), 4);
  }
});

test.each(['vtk', 'obj', 'ply', 'off', 'glb'])('%s leaves out the points that are in no triangle', (format) => {
  const { bytes } = written({ points: [[9, 9]], rings: [square(0, 0, 1), square(1, 0, 1)] }, format);
  const { coordinates, faces } = readPoints(bytes, { faces: true });
  expect([coordinates.length / 3, faces.length]).toEqual([6, 4]);
});

test('SVG draws each edge once, the segments stronger, and skinny triangles in red', () => {
  const { text, mesh } = written(readFileSync(fromRoot('examples/plate.poly'), 'utf8'), 'svg', {
    minAngle: 20,
    maxAdded: 0,
  });
  const groups = [...text.matchAll(/<g (.*)>\n([^]*?)<\/g>/g)];
  const triangles = mesh.regionOf.length;
  const skinny = mesh.skinny.length;
  expect(skinny).toBeGreaterThan(0);
  expect(groups.map(([, , paths]) => paths.split('M').length - 1)).toEqual([
    triangles,
    (3 * triangles - 88) / 2,
    skinny,
    skinny,
    88,
  ]);
  const widthOf = ([, style]) => Number(/width="(.*?)"/.exec(style)[1]);
  expect(widthOf(groups[4])).toBeGreaterThan(widthOf(groups[1]));
});

test.each(['json', 'svg', 'geojson', 'vtk', 'msh', 'node', 'ele', 'obj', 'ply', 'stl', 'gltf'])(
  '%s can hold an empty mesh',
  (format) => {
    for (const wkt of ['POLYGON EMPTY', 'LINESTRING (0 0, 1 1)'])
      expect(written(wkt, format).text).not.toMatch(/NaN|undefined|Infinity/);
  },
);

test('refuses what it cannot write', () => {
  const { mesh } = written('POLYGON Z ((0 0 0, 1 0 0, 0 0 1, 0 0 0))', 'msh');
  expect(() => writeShapeMesh(mesh, { format: 'svg' })).toThrow(/svg cannot hold a 3-d face/);
  expect(() => writeShapeMesh(mesh)).toThrow(/options are undefined/);
  expect(() => writeShapeMesh(mesh, { format: 'obj', input: {} })).toThrow(/result of readShape/);
  expect(() => writeShapeMesh(mesh, { format: 'obj', input: readShape(TWO_ROOMS) })).toThrow(/another shape/);
  expect(() => writeShapeMesh(delaunay(square(0, 0, 1)), { format: 'obj' })).toThrow(/result of triangulate/);
});
