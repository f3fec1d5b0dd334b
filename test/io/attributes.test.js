// The user's properties, ids, coordinate system and heights follow their points into each writer's files.
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { convexHull, convexLayers, delaunay, voronoi } from '../../src/index.js';
import { readPoints, writeDelaunay, writeHull, writeLayers, writeVoronoi } from '../../src/io/index.js';
import { seeded } from '../../property-tests/check.js';
import { decoded } from '../helpers.js';
import { expectRefusal } from './samples.js';

const POINTS = [
  [0, 0],
  [4, 0],
  [0, 4],
  [1, 1],
];
const HEIGHTS = [10, 20, 30, -5];
const NAMES = ['west', 'east', 'north', 'inner'];
const CRS = { type: 'name', properties: { name: 'EPSG:25832' } };
const WELLS = { properties: NAMES.map((name) => ({ name })), ids: [7, 8, 'n', undefined], crs: CRS };

const WRITERS = {
  voronoi: (options) => writeVoronoi(voronoi(POINTS, { bounds: { min: [-1, -1], max: [5, 5] } }), options),
  delaunay: (options) => writeDelaunay(delaunay(POINTS), options),
  layers: (options) => writeLayers(convexLayers(POINTS), { ...options, points: POINTS }),
};
const written = (kind, format, options) => decoded(WRITERS[kind]({ format, ...options }));
const featuresOf = (kind, options) => JSON.parse(written(kind, 'geojson', options)).features;
const cellsOf = (text) => Papa.parse(text.slice(0, -1), { delimiter: ',', newline: '\n' }).data;
const forAll = (record) => ({ properties: POINTS.map(() => record) });
const column = (name, values) => ({ properties: values.map((value) => ({ [name]: value })) });

describe.each(Object.keys(WRITERS))('%s', (kind) => {
  test('JSON has the attributes and heights after its own members', () => {
    const bare = JSON.parse(written(kind, 'json'));
    const file = JSON.parse(written(kind, 'json', { attributes: WELLS, heights: HEIGHTS }));
    const added = { heights: HEIGHTS, properties: WELLS.properties, ids: [7, 8, 'n', null], crs: CRS };
    expect(Object.entries(file)).toEqual(Object.entries({ ...bare, ...added }));
  });

  test.each(['json', 'csv', 'geojson', 'svg'])('empty properties leave %s as it is', (format) => {
    expect(written(kind, format, { attributes: forAll({}) })).toBe(written(kind, format));
  });

  test('GeoJSON keeps the coordinate system', () => {
    expect(JSON.parse(written(kind, 'geojson', { attributes: WELLS })).crs).toEqual(CRS);
  });

  test('a label is text, whatever it holds', () => {
    const attributes = column('name', ['</text><script>&"', 'a\u0000\ud800\uffff\nb', null, { n: 1 }]);
    const labels = (options) => written(kind, 'svg', options).match(/(?<=<text[^>]*>).*(?=<\/text>)/g);
    const escaped = ['&lt;/text&gt;&lt;script&gt;&amp;&quot;', 'a\ufffd\ufffd\ufffd b', '{&quot;n&quot;:1}'];
    expect(labels({ attributes, label: 'Name' })).toEqual(escaped);
    expect(labels({ attributes: WELLS, label: 'id' })).toEqual(['7', '8', 'n']);
  });

  test.each([
    [{ format: 'svg', attributes: WELLS, label: 'nom' }, /"nom".*"id", "name"/],
    [{ format: 'svg', label: 'name' }, /no other column/],
    [{ format: 'csv', attributes: WELLS, label: 'name' }, /no effect on csv/],
    [{ format: 'svg', attributes: WELLS, label: 1 }, /option label/],
    [{ format: 'csv', attributes: column('name', ['one']) }, /1 properties for 4 points/],
    [{ format: 'csv', attributes: { ...WELLS, ids: [1] } }, /1 ids for 4 points/],
    [{ format: 'csv', attributes: WELLS.properties }, /option attributes/],
    [{ format: 'csv', attributes: null }, /option attributes/],
    [{ format: 'json', heights: [1, 2, 3] }, /3 heights for 4 points/],
    [{ format: 'json', heights: [1, 2, 3, NaN] }, /finite/],
  ])('a bad option is refused: %#', (options, message) => {
    expectRefusal(() => WRITERS[kind](options), message, 'INVALID_OPTION');
  });
});

describe('GeoJSON', () => {
  test('a cell and a layered point have the id, properties and height of their point', () => {
    const options = { attributes: WELLS, heights: HEIGHTS };
    const cells = featuresOf('voronoi', options);
    expect(cells.map(({ id, properties }) => [id, properties.name, properties.z])).toEqual(
      NAMES.map((name, site) => [WELLS.ids[site], name, HEIGHTS[site]]),
    );
    expect(featuresOf('layers', options)[1]).toEqual({
      type: 'Feature',
      properties: { depth: 0, name: 'east' },
      geometry: { type: 'Point', coordinates: [4, 0, 20] },
      id: 8,
    });
  });

  test('a triangle has those of each corner', () => {
    const features = featuresOf('delaunay', { attributes: WELLS, heights: HEIGHTS });
    expect(features).toHaveLength(3);
    for (const { properties, geometry } of features) {
      properties.vertices.forEach((point, corner) => {
        expect([properties[`v${corner}_name`], properties[`v${corner}_id`]]).toEqual([NAMES[point], WELLS.ids[point]]);
        expect(geometry.coordinates[0][corner]).toEqual([...POINTS[point], HEIGHTS[point]]);
      });
    }
  });

  test('a hull keeps the coordinate system and the altitudes of its vertices', () => {
    const hull = convexHull(POINTS);
    const file = JSON.parse(decoded(writeHull(hull, { format: 'geojson', attributes: WELLS, heights: HEIGHTS })));
    expect([file.crs, file.geometry.coordinates[0].map(([, , z]) => z)]).toEqual([CRS, [10, 20, 30, 10]]);
    expectRefusal(() => writeHull(hull, { format: 'geojson', heights: [1, 2] }), /point 2/, 'INVALID_OPTION');
  });

  test('a name that is ours is changed, with a note, and nothing is lost', () => {
    const record = JSON.parse('{"area":"a","input_area":"b","SITE":"c","__proto__":{"d":1},"toJSON":"e"}');
    const file = WRITERS.voronoi({ format: 'geojson', attributes: forAll(record) });
    const entries = Object.entries(JSON.parse(decoded(file)).features[0].properties);
    expect(entries.slice(0, 5)).toEqual(Object.entries(featuresOf('voronoi')[0].properties));
    expect(
      entries
        .slice(5)
        .map(([key]) => key)
        .join(),
    ).toBe('input_area_2,input_area,input_SITE,__proto__,toJSON');
    expect(entries.slice(5).map(([, value]) => value)).toEqual(Object.values(record));
    expect(file.notes).toEqual([expect.stringContaining('"area" to "input_area_2", "SITE" to "input_SITE"')]);
  });

  test.each([
    [
      ['1', '-2.50', '', '1e-3'],
      [1, -2.5, null, 0.001],
    ],
    ...['007', '12E3', '12345678901234567890', '1e+999', 'n/a'].map((cell) => [
      [cell, '1', '2', ''],
      [cell, '1', '2', ''],
    ]),
  ])("a table's column %j becomes %j", (cells, values) => {
    const attributes = { ...column('code', cells), columns: ['code'] };
    expect(featuresOf('layers', { attributes }).map(({ properties }) => properties.code)).toEqual(values);
  });

  test('a value that holds itself is refused', () => {
    const record = {};
    record.self = record;
    expectRefusal(() => featuresOf('layers', { attributes: forAll(record) }), /holds itself/);
  });
});

describe('CSV', () => {
  test("the user's columns follow ours, and a property named id keeps that name", () => {
    const file = WRITERS.layers({ format: 'csv', attributes: { ...forAll({ id: 'p', depth: 9 }), ids: [1, 2, 3, 4] } });
    expect(decoded(file)).toMatch(/^x,y,depth,feature_id,id,input_depth\n0,0,0,1,p,9\n/);
    expect(file.notes).toEqual([expect.stringContaining('"feature_id"'), expect.stringContaining('"input_depth"')]);
  });

  test('a simplex has the columns of each corner', () => {
    const [header, ...rows] = cellsOf(written('delaunay', 'csv', { attributes: column('name', NAMES) }));
    expect(header.join()).toBe('v0,v1,v2,cell,v0_name,v1_name,v2_name');
    expect(rows.map((row) => row.slice(4))).toEqual(rows.map((row) => row.slice(0, 3).map((point) => NAMES[point])));
  });

  test.each([
    ...['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t1', '\r=1', ' =1', '-1\n=2', '＝1'].map((text) => [text, `'${text}`]),
    ...['-5', '-1.5e-3', '-0,5', '+7', 'a=b', 'a,"b"\r\nc', 'a;b'].map((text) => [text, text]),
  ])('%j is written as %j, in a cell and in the header', (text, expected) => {
    const [header, row] = cellsOf(written('layers', 'csv', { attributes: forAll({ [text]: text }) }));
    expect([header[3], row[3]]).toEqual([expected, expected]);
  });

  test.each([2, 3, 4])('a %i-d table reads back as the same points, whatever the names', (dimension) => {
    const points = [0, 1, 2, 3].map((point) => Array.from({ length: dimension }, (_, axis) => (point * axis) / 7 - 1));
    const layers = convexLayers(points);
    const axisLike = 'x Y z z_m Z(m) x5 y1 lon lat easting northing pos_x pos_y pos_z elevation depth WKT 2020 #'.split(
      ' ',
    );
    const name = fc.oneof(
      fc.constantFrom(...axisLike),
      fc.string({ minLength: 1 }).filter((text) => text.trim() !== ''),
    );
    const value = fc.oneof(
      fc.integer(),
      fc.string(),
      fc.constantFrom('a;b;c;d;e', 'a\nb', '1,5', '|||||', '# c', null),
    );
    const property = fc.property(fc.dictionary(name, value, { maxKeys: 8 }), (record) => {
      const { bytes } = writeLayers(layers, { format: 'csv', points, attributes: forAll(record) });
      const file = readPoints(bytes, { attributes: true });
      expect([...file.coordinates]).toEqual(points.flat());
      expect(file.attributes.columns).toHaveLength(1 + Object.keys(record).length);
    });
    fc.assert(property, seeded(200));
  });
});

test.each(['obj', 'ply', 'off', 'stl-ascii', 'vtk'])('a terrain in %s has its heights', (format) => {
  expect(written('delaunay', format, { heights: HEIGHTS })).toMatch(/4 0 20\n[^]*1 1 -5\n|1 1 -5\n[^]*4 0 20\n/);
});

test('heights are refused for points in space', () => {
  const solid = delaunay(POINTS.map((point, at) => [...point, HEIGHTS[at]]));
  expectRefusal(() => writeDelaunay(solid, { format: 'obj', heights: HEIGHTS }), /these are 3-d/, 'INVALID_OPTION');
});
