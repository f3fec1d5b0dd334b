import { Buffer } from 'node:buffer';
import { describe, expect, test } from 'vitest';
import { readHalfspaces, readPoints } from '../../src/io/index.js';
import { expectRefusal, read } from './samples.js';

const SPACE = [
  [21.5, 48, 3],
  [25, 47.25, 3.5],
  [20, 52, 1],
  [23, 49, 8.75],
  [22, 45.5, 2],
  [27, 50, 6],
];
const PLANE = SPACE.map(([x, y]) => [x, y]);
const fixed = (point) => point.map((value) => value.toFixed(2));

/** A table whose rows follow a pattern: x, y and z, i for a counter, k for other numbers, and any text. */
function table(header, pattern, separator = ',') {
  const rows = SPACE.map(([x, y, z], row) =>
    pattern
      .split(' ')
      .map((token, at) => ({ x, y, z, i: row + 1, k: ((row + 2) * (at + 5) * 7) % 13 })[token] ?? token),
  );
  return [...(header ? [header] : []), ...rows.map((row) => row.join(separator))].join('\n');
}
const notesOf = (text, options) => readPoints(text, options).notes.join('\n');

describe('names of axes', () => {
  test.each([
    ['site_id,site_lat,site_lon', 'k y x', PLANE],
    ['verbatimLatitude,verbatimLongitude,month', 'y x k', PLANE],
    ['GPSLatitude,GPSLongitude,GPSAltitude', 'y x z', PLANE],
    ['DECLAT,DECLONG,depth', 'y x k', PLANE],
    ['LAT_DD,LON_DD,n', 'y x k', PLANE],
    ['Latitude (°N),Longitude (°E),t', 'y x k', PLANE],
    ['Lat_N,Long_E,t', 'y x k', PLANE],
    ['geo.lat,geo.lng,votes', 'y x k', PLANE],
    ['Breitengrad,Längengrad,Einwohner', 'y x k', PLANE],
    ['lat,long,long_name,k', 'y x a k', PLANE],
    ['X (Lat),Y (Lon)', 'y x', PLANE],
    ['X_Northing,Y_Easting', 'y x', PLANE],
    ['sum_x,sum_y,lat,lon', 'k k y x', PLANE],
    ['wind_east,wind_north,buoy_lat,buoy_lon', 'k k y x', PLANE],
    ['lat,lon,x,y', 'k k x y', PLANE],
    ['POINT_Y,POINT_X,OBJECTID', 'y x k', PLANE],
    ['x_px,y_px,x,y', 'k k x y', PLANE],
    ['t,PositionZ,PositionX,PositionY', 'k z x y', SPACE],
    ['t,xpos,ypos,zpos', 'k x y z', SPACE],
    ['t,posx,posy,posz,velx,vely,velz', 'k x y z k k k', SPACE],
    ['nx,ny,nz,px,py,pz', 'k k k x y z', SPACE],
    ['type,xu,yu,zu', 'k x y z', SPACE],
    ['XCoord,YCoord,Z,k', 'x y z k', SPACE],
    ['t,x_mm,y_mm,z_mm', 'k x y z', SPACE],
    ['t,X/µm,Y/µm,Z/µm', 'k x y z', SPACE],
    ['pose.position.x,pose.position.y,pose.position.z,pose.orientation.x,pose.orientation.y', 'x y z k k', SPACE],
    ['U:0,U:1,U:2,Points_0,Points_1,Points_2,Points_Magnitude', 'k k k x y z k', SPACE],
    ['t,position[2],position[0],position[1]', 'k z x y', SPACE],
    ['Name,N,E,Elev', 'k y x z', SPACE],
    ['Pt,Northing (ft),Easting (ft),Ortho Height', 'k y x z', SPACE],
    ['E,N,Tree Height', 'x y k', PLANE],
    ['n,STARTLATITUDE,STARTLONGITUDE', 'k y x', PLANE],
    ['Nr,Hochwert,Rechtswert,Höhe', 'k y x z', SPACE],
    ['E,N,U', 'x y z', SPACE],
    ['X,Y,Z_NAVD88', 'x y z', SPACE],
    ['x,y,zpos', 'x y z', SPACE],
    ['x,y,z_score', 'x y z', PLANE],
    ['UTM_N,UTM_E,zone', 'y x k', PLANE],
    ['label,x1,x2,x3', 'k x y z', SPACE],
  ])('are found in %s', (header, pattern, expected) => expect(read(table(header, pattern))).toEqual(expected));

  test.each([
    ['fx,fy,fz,tx,ty,tz', 6],
    ['a,b,c,d,e,n', 6],
    ['N,S,E,W', 4],
    ['n,e,phi', 3],
    ['xmin,ymin,xmax,ymax', 4],
    ['Max,May,June', 3],
    ['PC1,PC2,PC3,PC4', 4],
  ])('are not seen in %s', (header, dimension) => {
    expect(readPoints(table(header, Array(dimension).fill('k').join(' '))).dimension).toBe(dimension);
  });

  test('are not seen in the labels of a first point', () => {
    expect(read(table('', 'A y N x E'))).toHaveLength(SPACE.length);
  });

  test.each([
    ['from_lat,from_lon,to_lat,to_lon', 'from_lon,from_lat', 'to_lon,to_lat'],
    ['startX,startY,endX,endY', 'startX,startY', 'endX,endY'],
    ['lon_x,lat_x,lon_y,lat_y', 'lon_x,lat_x', 'lon_y,lat_y'],
    ['x1,y1,x2,y2', 'x1,y1', 'x2,y2'],
    ['Left X,Left Y,Right X,Right Y', '1,2', '3,4'],
    ['u,v,err_x,err_y', 'u,v', 'err_x,err_y'],
  ])('that leave two readings in %s are refused with both', (header, first, second) => {
    const message = new RegExp(`the columns option ${first} or the columns option ${second}`);
    expectRefusal(() => readPoints(table(header, 'x y k k')), message);
  });

  test('are no values with their axes spelt out', () => {
    for (const text of ['x=1 y=2\nx=3 y=3', 'X1 Y2\nX3 Y4']) expectRefusal(() => readPoints(text), /no row of numbers/);
  });

  test('are given back, with whether they are degrees', () => {
    expect(readPoints(table('n,Lat,Lon', 'k y x'))).toMatchObject({ columns: ['Lon', 'Lat'], lonLat: true });
    expect(readPoints(table('', 'a x y'))).toMatchObject({ columns: [2, 3], lonLat: false });
    expect(readPoints('lon,lat\n512000,4200000').lonLat).toBe(false);
  });
});

describe('a column that counts the rows', () => {
  test.each([
    ['', 'i x y z', SPACE],
    ['', 'i x y', PLANE],
    ['', 'x y z i', SPACE],
    ['step,u,v', 'i x y', PLANE],
    ['u,v,frame', 'x y i', PLANE],
  ])('is no coordinate under %j in %s', (header, pattern, expected) => {
    expect(read(table(header, pattern))).toEqual(expected);
    expect(notesOf(table(header, pattern))).toMatch(/counts the rows/);
  });

  test('is no coordinate between blanks, or in an XYZ file', () => {
    expect(read(table('', 'i x y z', ' '))).toEqual(SPACE);
    expect(read(table('', 'i x y z k', ' '), { name: 'a.xyz' })).toEqual(SPACE);
    expect(read(table('', 'i x y z'), { columns: ['x', 'y'] })).toEqual(PLANE);
  });

  test.each([
    ['i k k k', /2-4 or the columns option 1-4/],
    ['x y i', /1,2 or the columns option 1-3/],
    ['k y x z TREE', /3,2,4 or the columns option 1-4/],
    ['i y x z TREE', /2-4 or the columns option 3,2,4/],
  ])('is refused in %s, where it leaves two readings', (pattern, message) => {
    expectRefusal(() => readPoints(table('', pattern)), message);
  });

  test.each([
    ['a line', (t) => [t, 2 * t + 1, 7]],
    ['the moment curve', (t) => [t, t ** 2, t ** 3, t ** 4, t ** 5]],
    ['a series', (t) => [t, Math.sin(t)]],
  ])('stays as the parameter of %s', (_, curve) => {
    const points = [1, 2, 3, 4, 5, 6].map(curve);
    expect(read(points.join('\n'))).toEqual(points);
  });

  test('stays, with a note, in a few rows', () => {
    const text = '0,0,0\n1,0,0.5\n2,1,0\n3,0,1';
    expect([readPoints(text).dimension, notesOf(text)]).toEqual([3, expect.stringMatching(/keys.*option 2,3/)]);
  });

  test('may be blank in the last row of a long file', () => {
    const rows = Array.from({ length: 20_000 }, (_, at) => [at + 1, Math.cos(at), Math.sin(at)]);
    expect(readPoints(`${rows.join('\n')}\n,0.5,0.25`).dimension).toBe(2);
  });

  test('is refused if it starts again far down the file', () => {
    const grid = Array.from({ length: 40_000 }, (_, at) => [at % 20_000, at < 20_000 ? 0 : 2.5, Math.sin(at)]);
    expectRefusal(() => readPoints(grid.join('\n')), /only the first rows.*2,3 or the columns option 1-3/);
  });

  test('stays as an axis of a wide grid, or under the name of one', () => {
    const grid = Array.from({ length: 1500 }, (_, at) => [at % 500, Math.floor(at / 500), Math.sin(at)]);
    expect(read(grid.join('\n'))).toEqual(grid);
    expect(readPoints(table('x,y,z', 'i x y')).dimension).toBe(3);
  });
});

describe('headers', () => {
  const floats = SPACE.map(fixed).join('\n');

  test("of pandas' numbers are told from a point", () => {
    expect(read(`0,1,2\n${floats}`)).toEqual(SPACE);
    expect(notesOf(`0,1,2\n${floats}`)).toMatch(/line 1 as the header/);
    expect(read(`0,1,2,kind\n${SPACE.map((point) => `${fixed(point)},a`).join('\n')}`)).toEqual(SPACE);
    expect(read(table('Unnamed: 0,0,1,2', 'k x y z'))).toEqual(SPACE);
    expect(read('0,1\n1,0\n0,0\n2,2')).toHaveLength(4);
    expect(notesOf('0,1\n1,0\n0,0\n2,2')).toMatch(/as a point.*header option/);
    expectRefusal(() => readPoints(table('0,1,2', 'x y z')), /^Line 1: .*header option/);
  });

  test('are not seen in the point (0, 1) at the start of a curve', () => {
    const triangle = '0,1\n0.866,-0.5\n-0.866,-0.5';
    expect(read(triangle.replaceAll(',', ' '))).toHaveLength(3);
    expectRefusal(() => readPoints(triangle), /header option/);
    expect(readPoints('0,1\n20.5,7.25\n21.5,8.5\n22.5,7.5')).toMatchObject({
      columns: [1, 2],
      coordinates: { length: 6 },
    });
  });

  test('can be overruled', () => {
    expect(read(table('0,1,2', 'x y z'), { header: true })).toEqual(SPACE);
    expect(read(table('2019,2020,2021', 'x y z'), { header: true })).toEqual(SPACE);
    expect(read(`0,1,2\n${floats}`, { header: false })).toEqual([[0, 1, 2], ...SPACE]);
    expectRefusal(() => readPoints('1O,2O\n0,0', { header: false }), /^Line 1: column 1 is "1O"/);
  });

  test.each([
    ['quoted', table('"x" "y" "z"', '"7" x y z', ' ').replace(/"7"/g, (_, at) => `"${at}"`)],
    ['unnamed', table('"V1","V2","V3"', 'i x y z')],
    ['filtered', table('V1 V2 V3', 'k x y z', ' ')],
    ['bare', table('x y z', 'i x y z', ' ')],
    ['over names with blanks', table('"a" "b" "c"', '"Site_1" x y z', ' ').replaceAll('_', ' ')],
  ])('of R may be one short: %s', (_, text) => expect(read(text)).toEqual(SPACE));

  test('that are short over another first column are refused', () => {
    expectRefusal(() => readPoints(table('x y z', 'x y z k', ' ')), /^Line 2: .*4 values/);
  });
});

describe('rows that are no points', () => {
  test.each([
    ['l0,2O\n0,0\n1,0', /line 1 as the header: "l0, 2O"/],
    ['x,y,brand\n1,2,Shell\n3,4,Total', /last row as a point.*"Total"/],
    ['x,y\n1,2\nx,y\n3,4', /repeats of the header: 1.*Line 3/],
    ['x,y\n1,2\n,\n3,4\n,', /empty cells: 2.*Line 3/],
    ['1 2\n# 5 6\n# a remark\n3 4', /points in comments: 1.*Line 2/],
  ])('get a note in %j', (text, note) => {
    expect(readPoints(text).coordinates).toHaveLength(4);
    expect(notesOf(text)).toMatch(note);
  });

  test.each([
    ['below a header', `x,y,z\n6\n${table('', 'x y z')}`],
    ['below a header in a comment', `//X Y Z I\n6\n${table('', 'x y z k', ' ')}`],
    ['with a word', `6 points\n${table('', 'x y z', ' ')}`],
    ['above each scan', `2\n${table('', 'x y z', ' ').replace('3.5\n', '3.5\n4\n')}`],
  ])('may count the points %s', (_, text) => {
    expect(read(text)).toEqual(SPACE);
    expectRefusal(() => readPoints(`${text}\n${text.split('\n').at(-1)}`), /declares 6 points, but holds 7/);
  });
});

describe('rows with a missing coordinate', () => {
  const text = 'name,x,y\na,,1\nb,1,2\nc,NA,3\nd,3,4\ne,5,NaN\n';

  test('are refused with the option that drops them', () => expectRefusal(() => readPoints(text), /skipInvalid/));

  test('are dropped and counted, with their attributes', () => {
    const file = readPoints(text, { skipInvalid: true, attributes: true });
    expect([...file.coordinates]).toEqual([1, 2, 3, 4]);
    expect(file).toMatchObject({ skipped: 3, attributes: { properties: [{ name: 'b' }, { name: 'd' }] } });
    expect(file.notes.at(-1)).toMatch(/missing coordinate: 3.*Line 2/);
  });

  test('are dropped from JSON and halfspaces too', () => {
    expect(read('[{"x":1,"y":null},{"x":1,"y":2},{"y":3}]', { skipInvalid: true })).toEqual([[1, 2]]);
    expect(readHalfspaces('1,,3\n4,5,6', { skipInvalid: true }).rows).toEqual([[4, 5, 6]]);
  });

  test('are not those with a mistyped one', () => {
    expectRefusal(() => readPoints('x,y\n1,2\n3,4O', { skipInvalid: true }), /^Line 3/);
  });
});

describe('attributes and heights', () => {
  test('keep every other cell as typed, under a name of its own', () => {
    const { attributes } = readPoints(',zip,x,y,zip,__proto__\n0,007,1,2,1.50,"a,""b"""', { attributes: true });
    expect(attributes.columns).toEqual(['column_1', 'zip', 'zip_5', '__proto__']);
    expect(Object.values(attributes.properties[0])).toEqual(['0', '007', '1.50', 'a,"b"']);
    expect(readPoints('x,y\n1,2', { attributes: true }).attributes).toBeUndefined();
  });

  test('keep the letters of a Windows code page, with a note', () => {
    const file = readPoints(Buffer.from('Stra\xdfe;x;y\nK\xf6ln \x80;1;2', 'latin1'), { attributes: true });
    expect(file.attributes.properties).toEqual([{ Straße: 'Köln €' }]);
    expect(file.notes.at(-1)).toMatch(/Windows-1252/);
  });

  test.each([
    [table('x,y,z', 'x y z'), { columns: ['x', 'y'] }],
    [table('', 'x y z', ' '), { columns: [1, 2] }],
    [table('lat,alt,lon', 'y z x'), {}],
    [table('x,y,elevation', 'x y z'), {}],
    [table('N,E,Z', 'y x z'), { plane: true }],
    [table('x,y,rain', 'x y z'), { heights: 'rain' }],
    [table('x;y;z', 'x y z', ';').replaceAll('.', ','), { columns: ['x', 'y'] }],
  ])('come from the third axis: %#', (text, options) => {
    const { coordinates, heights } = readPoints(text, { heights: true, ...options });
    expect([[...coordinates], [...heights]]).toEqual([PLANE.flat(), SPACE.map(([, , z]) => z)]);
  });

  test('that nobody asked for do not get a file refused', () => {
    expect(readPoints('lon,lat,alt\n1.5,2,"1,200"\n4,5,6', { heights: true })).toMatchObject({ dimension: 2 });
    expectRefusal(() => readPoints('lon,lat,alt\n1.5,2,"1,200"\n4,5,6', { heights: 'alt' }), /comma/);
  });

  test('are not used where some are missing', () => {
    const text = 'lon,lat,alt\n1,2,3\n4,5,\n';
    expect(readPoints(text, { heights: true }).heights).toBeUndefined();
    expect(notesOf(text, { heights: true })).toMatch(/1 of the 2 points have no height/);
    expectRefusal(() => readPoints(text, { heights: 'alt' }), /no height/);
    expect([...readPoints(text, { heights: true, skipInvalid: true }).heights]).toEqual([3]);
  });
});

describe("chemistry's XYZ", () => {
  const atoms = (first) => SPACE.map((point) => `${first} ${fixed(point).join(' ')}`).join('\n');

  test.each([
    '',
    '7',
    '-76.4',
    '0 1',
    '1 2 3',
    'C 1 2 3',
    'v 1 2 3',
    '(1, 2, 3)',
    'x y z in angstrom',
    '# of "atoms',
    'i = 0, time = 0.5, E = -17',
  ])('may have the comment %j', (comment) => {
    for (const name of ['a.xyz', undefined]) {
      expect(read(`6\n${comment}\n${atoms('Cl')}`, { name })).toEqual(SPACE);
      expect(read(`6\n${comment}\n${atoms(17)}`, { name })).toEqual(SPACE);
    }
  });

  test('may lack the comment, or declare its columns there', () => {
    expect(read(`6\n${atoms('H')}`)).toEqual(SPACE);
    expect(read(`6\npbc="T T T" Properties=id:I:1:species:S:1:vel:R:3:pos:R:3\n${atoms('4 H 0 0 1')}`)).toEqual(SPACE);
  });

  test('is refused if it has several frames, is cut short, or could be coordinates', () => {
    expectRefusal(() => readPoints(`6\na\n${atoms('H')}\n`.repeat(2)), /^Line 9: .*frame/);
    expectRefusal(() => readPoints(`8\na\n${atoms('H')}`), /declares 8 points, but holds 6/);
    expectRefusal(() => readPoints('2\n\n1 2.5 3.5 40\n2 1.5 0 41'), /atomic number or a coordinate/);
    expectRefusal(() => readPoints('2\nwater\n8 0 0 0\n1 0 0 1'), /2-4 or the columns option 1-3/);
  });
});

describe('points in brackets', () => {
  const lines = (spell) => SPACE.map(spell).join('\n');

  test.each([
    ['Python', lines((point) => `(${point.join(', ')})`)],
    ['a list on one line', `[${SPACE.map((point) => `(${point})`).join(', ')}]`],
    ['rows of a list', lines((point) => `[${point}],`)],
    ["NumPy's print", `[${lines((point) => ` [${fixed(point).join(' ').replaceAll('.00', '.')}]`).trim()}]`],
    ["NumPy's repr", `array([${lines((point) => `[${point.join(', ')}],`)}], dtype=float32)`],
    ["NumPy's scalars", lines((point) => `(${point.map((value) => `np.float64(${value})`).join(', ')})`)],
    ['Grasshopper', `{0;0}\n${lines((point, row) => `${row}. {${point.join(', ')}}`)}`],
    ['a column with no brackets', `k,n,coords\n${lines((point, row) => `a,${row % 2},"${point.join(', ')}"`)}`],
    ['POV-Ray', lines((point) => `<${point}>,`)],
    ['constructors', lines((point, row) => `P${row} = Vector3(${point.join(', ')})`)],
    ['decimal commas', lines((point) => `(${point.join('; ').replaceAll('.', ',')})`)],
    ['a header', `(z, y, x)\n${lines((point) => `(${point.toReversed()})`)}`],
    ['a column', `n,k,position\n${lines((point, row) => `${row},${row % 2},"(${point.join(', ')})"`)}`],
  ])('are read from %s', (_, text) => expect(read(text)).toEqual(SPACE));

  test('follow the order in the name of their column', () => expect(read('n;lat_lon\na;(50, 8)')).toEqual([[8, 50]]));

  test.each([
    ['(1, 2)\n(3, 4, 5)', /^Line 2: .*3 values/],
    ['(1, 2)\n(3, 4', /^Line 2: /],
    ['[(1, 2),\n(3, 4)', /not closed/],
    ['[[1. 2.]\n ...\n [3. 4.]]', /^Line 2: .*not printed/],
    ['7,(1,2,3)\n9,(4,5,6)', /bracket/],
    ['u,v,rgb\n1.5,2,"(1, 2, 3)"', /option rgb or the columns option u,v/],
  ])('are refused in %j', (text, message) => expectRefusal(() => readPoints(text), message));
});

describe("pandas' JSON", () => {
  const byIndex = (values) => ({ ...values });
  const columnsNamed = (names) => Object.fromEntries(names.map((name, k) => [name, byIndex(SPACE.map((p) => p[k]))]));
  const records = SPACE.map(([x, y, z], index) => ({ index, z, y, x }));

  test.each([
    ['columns', { name: byIndex(SPACE.map(String)), ...columnsNamed(['x', 'y', 'z']) }],
    ['columns with other names', { id: byIndex([4, 8, 15, 16, 23, 42]), ...columnsNamed(['a', 'b', 'c']) }],
    ['columns with no names', columnsNamed([0, 1, 2])],
    ['a column of WKT', { ...columnsNamed(['a', 'b']), shape: byIndex(SPACE.map((p) => `POINT Z (${p.join(' ')})`)) }],
    ['index', byIndex(records)],
    ['split', { columns: ['x', 'y', 'z'], index: [...SPACE.keys()], data: SPACE }],
    ['table', { schema: { fields: [] }, data: records }],
  ])('is read by %s', (_, value) => expect(read(JSON.stringify(value))).toEqual(SPACE));

  test('joins the columns by key, and keeps the others', () => {
    const text = '{"x":{"a":1,"b":3},"y":{"b":4,"a":2},"n":{"a":true,"b":null}}';
    expect(read(text)).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(readPoints(text, { attributes: true }).attributes.properties).toEqual([{ n: true }, { n: null }]);
    expectRefusal(() => readPoints(text.replace('"b":4,', '')), /"y" lacks/);
  });
});

describe('an integer that a double cannot hold', () => {
  const long = '9007199254740993';

  test.each([
    `x,y\n${long},1`,
    `${'1,2\n'.repeat(9000)}${long},1\n${'1,2\n'.repeat(9000)}`,
    `[[${long},1]]`,
    `{"type":"Point","coordinates":[1,-${long}]}`,
    `v 1 2 ${long}.0`,
    `OFF\n1 0 0\n1 2 ${long}`,
    `POINT (1 ${long})`,
    `(1, ${long})`,
    `V-representation\nbegin\n1 2 integer\n1 ${long}\nend`,
  ])('gets a note: %#', (text) => {
    expect(notesOf(text)).toMatch(/cannot hold the integer -?9007199254740993/);
    expect(notesOf(text.replace(long, '9007199254740994'))).toBe('');
  });

  test('keeps its digits as a property', () => {
    const { attributes } = readPoints(`[{"key":${long},"x":1,"y":2}]`, { attributes: true });
    expect(attributes.properties).toEqual([{ key: long }]);
  });
});
