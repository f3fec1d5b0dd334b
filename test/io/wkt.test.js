import { describe, expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { expectRefusal, read } from './samples.js';

const flat = (text, options) => read(text, options).join(' ');

describe('WKT', () => {
  test.each([
    ['POINT (1 2)\nPOINT(3 4)\n', '1,2 3,4'],
    ['point z (1 2 3);\npointz(4 5 6);', '1,2,3 4,5,6'],
    ['POINT M (1 2 9)', '1,2'],
    ['POINT ZM (1 2 3 9)', '1,2,3'],
    ['SRID=3857;POINT(-1.5e3 +.5 7)', '-1500,0.5,7'],
    ['MULTIPOINT (1 2, 3 4)', '1,2 3,4'],
    ['MULTIPOINT ((1 2), EMPTY, (3 4))', '1,2 3,4'],
    ['MULTILINESTRING (\n(1 2, 3 4),\n(5 6, 7 8)\n)', '1,2 3,4 5,6 7,8'],
    ['TIN Z (((0 0 1, 1 0 1, 0 1 1, 0 0 1)))', '0,0,1 1,0,1 0,1,1 0,0,1'],
    ['GEOMETRYCOLLECTION M (POINT (1 2 9), POLYGON EMPTY, GEOMETRYCOLLECTION (POINT M (3 4 9)))', '1,2 3,4'],
  ])('reads %j', (text, expected) => expect([readPoints(text).format, flat(text)]).toEqual(['wkt', expected]));

  test.each([
    ['POINT (1 2)\nLINESTRING (1 2, 3', /^Line 2: .*ends too soon/],
    ['POINT (1 2)\nPOINT (1,2)', /^Line 2: .*needs 2 to 4/],
    ['POINT Z (1 2)', /needs 3/],
    ['POINT (1 2)\nPOINT (1 2 3)', /^Line 2: only some positions/],
    ['POLYGON (1 2, 3 4)', /expected "\("/],
    ['CIRCULARSTRING (0 0, 1 1, 2 0)', /arcs/],
    [`${'GEOMETRYCOLLECTION ('.repeat(5000)}`, /too deeply/],
  ])('refuses bad text: %#', (text, message) => expectRefusal(() => readPoints(text), message));

  test('knows degrees by the SRID', () => {
    expect(['SRID=4326;', 'SRID=3857;', ''].map((srid) => readPoints(`${srid}POINT(8 50)`).lonLat)).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('a column of WKT', () => {
  const text = 'name,pop,geom\na,7,POINT (1 2)\nb,8,POINT EMPTY\nc,9,"LINESTRING (3 4, 5 6)"\n';

  test.each([text, text.replace(/,(?! )/g, '\t'), text.replace(/,(?! )/g, ';').replaceAll('"', ''), text.slice(14)])(
    'holds the points of %j',
    (content) => expect(flat(content)).toBe('1,2 3,4 5,6'),
  );

  test('gives each point the other cells of its row', () => {
    const file = readPoints(text, { attributes: true, weights: 2 });
    expect(file.attributes.properties.map(({ name }) => name)).toEqual(['a', 'c', 'c']);
    expect([[...file.weights], file.columns]).toEqual([[7, 9, 9], ['geom']]);
  });

  test('yields to good names and to the caller', () => {
    expect(flat('lat,lon,geom\n4,3,POINT (1 2)')).toBe('3,4');
    expect(flat('lat,lon,geom\n4,3,POINT (1 2)', { columns: ['geom'] })).toBe('1,2');
    expect(flat('n_x,n_y,geom\n4,3,POINT (1 2)')).toBe('1,2');
    expect(flat('geom\nPOINT Z (1 2 3)', { columns: ['x', 'z'] })).toBe('1,3');
    expect(flat(text, { columns: ['pop'] })).toBe('7 8 9');
  });

  test('is not mistaken for tuples, nor its first row for the header', () => {
    expect(flat('name\tgeom\na\tPOINT (1 2)\nb\tLINESTRING (3 4, 5 6)')).toBe('1,2 3,4 5,6');
    expectRefusal(
      () => readPoints(text.replace('POINT (1 2)', 'lost').replace('POINT EMPTY', '')),
      /^Line 2: .*"lost"/,
    );
  });

  test('may have blanks that are dropped on request', () => {
    expectRefusal(() => readPoints(`${text}d,1,`), /^Line 5: column "geom" is empty/);
    expect(readPoints(`${text}d,1,`, { skipInvalid: true }).skipped).toBe(1);
  });

  test.each([
    ['from,to\nPOINT (1 2),POINT (3 4)', /option from or the columns option to/],
    ['a,b,geom\n1,2,0101000020E6100000000000000000F03F0000000000000040', /WKB/],
    ['a,b,.geo\n1,2,"{""type"":""Point"",""coordinates"":[1,2]}"', /GeoJSON/],
  ])('is not guessed in %j', (content, message) => expectRefusal(() => readPoints(content), message));
});

describe('rings and features', () => {
  const ring = (at) => [
    [at, at],
    [9, at],
    [at, 9],
    [at, at],
  ];
  const polygons = [[ring(0), ring(1)], [ring(2).slice(0, 3)]];
  const wkt = `MULTIPOLYGON ${JSON.stringify(polygons)
    .replace(/\[(\d),(\d)\]/g, '$1 $2')
    .replaceAll('[', '(')
    .replaceAll(']', ')')}`;

  test.each([wkt, JSON.stringify({ type: 'MultiPolygon', coordinates: polygons })])('are kept from %s', (text) => {
    expect(readPoints(text, { rings: true })).toMatchObject({
      rings: [
        [0, 1, 2],
        [4, 5, 6],
        [8, 9, 10],
      ],
      polygonOf: [0, 0, 1],
    });
    expect(readPoints(text).rings).toBeUndefined();
  });

  test('follow their points past a feature with no place', () => {
    const feature = (id, coordinates) => ({
      type: 'Feature',
      id,
      properties: { id },
      geometry: coordinates && { type: 'MultiPoint', coordinates },
    });
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::27700' } };
    const features = [
      feature('a', null),
      feature('b', [
        [1, 2, 5],
        [3, 4],
      ]),
      feature(7, [[5, 6]]),
    ];
    const file = readPoints(JSON.stringify({ type: 'FeatureCollection', crs, features }), {
      attributes: true,
      plane: true,
    });
    expect(file).toMatchObject({ dimension: 2, lonLat: false });
    expect(file.attributes).toEqual({ crs, ids: ['b', 'b', 7], properties: [{ id: 'b' }, { id: 'b' }, { id: 7 }] });
  });
});
