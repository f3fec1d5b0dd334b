import { Buffer } from 'node:buffer';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { expectRefusal, POINTS, read, rows, TEXTS } from './samples.js';

const binary = (start) => Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(200)]);
const zipOf = (entry) => binary(`PK\x03\x04${'\0'.repeat(26)}${entry}`);

test.each([
  ['DXF', '999\nremark\n  0\nSECTION\n  2\nENTITIES\n  0\nPOINT\n 10\n1.0\n 20\n2.0\n'],
  ['IGES', `${'part'.padEnd(72)}S      1\n${'1H,,1H;'.padEnd(72)}G      1\n`],
  ['PDB', 'ATOM      1  N   ALA A   1      11.104   6.134  -6.504  1.00  0.00           N\n'],
  ['PDB', 'HETATM12345  O   HOH A 201    -111.104-106.134-116.504  1.00  0.00           O\n'],
  ['mmCIF', 'data_1ABC\n#\nloop_\n_atom_site.id\n_atom_site.Cartn_x\n1 2.5\n'],
  ['MOL', 'water\n\n\n  1  0  0  0  0  0  0  0  0  0999 V2000\n    0.0000    0.0000    0.0000 O   0  0\n'],
  ['Gmsh', '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n1\n1 0 0 0\n'],
  ['Esri', 'ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n'],
  ['PTX', `1\n1\n${'0 0 0\n'.repeat(4)}${'0 0 0 1\n'.repeat(4)}1 2 3 0.5\n`],
  ['KML', '\ufeff<?xml version="1.0"?>\n<!-- places -->\n<kml xmlns="a">\n<coordinates>\n1,2,3\n4,5,6\n'],
  ['GPX', '<gpx version="1.1">\n'],
  ['Collada', '<?xml version="1.0"?>\r\n<COLLADA version="1.4.1">\r\n1 2 3\r\n'],
  ['XML VTK', '<VTKFile type="PolyData">\n1 2 3\n'],
  ['USD', '#usda 1.0\n(0, 1, 2)\n'],
  ['FBX', '; FBX 7.4.0 project file\n1,2,3\n'],
  ['TopoJSON', '{"type":"Topology","objects":{},"arcs":[[[0,0],[1,1]]]}'],
  ['CityJSON', '{"type":"CityJSON","vertices":[[1,2,3]],"transform":{"scale":[0.1,0.1,0.1]}}'],
  ['Draco', binary('DRACO\x02\x02')],
  ['DWG', binary('AC1032')],
  ['E57', binary('ASTM-E57')],
  ['Shapefile', binary(`\0\0\x27\x0a${'\0'.repeat(24)}\xe8\x03`)],
  ['GeoPackage', binary(`SQLite format 3${'\0'.repeat(53)}GPKG`)],
  ['Parquet', binary('PAR1\x15')],
  ['HDF5', binary('\x89HDF\r\n\x1a\n')],
  ['NPZ', zipOf('arr_0.npy')],
  ['a 3MF model\\. Export', zipOf('3D/3dmodel.model')],
  ['a workbook\\. Export', zipOf('xl/workbook.xml')],
  ['zstd', binary('\x28\xb5\x2f\xfd')],
  ['bzip2', binary('BZh91AY&SY')],
  ['xz', binary('\xfd7zXZ')],
  ['tar', gzipSync(binary(`${'a.csv'.padEnd(257, '\0')}ustar\x0000`))],
  ['gzip twice', gzipSync(gzipSync(TEXTS.csv))],
])('names %s from the content alone', (name, content) => {
  for (const options of [{}, { name: 'a.csv' }]) {
    expectRefusal(() => readPoints(content, options), new RegExp(`^The file is .*${name}`));
  }
});

test.each([
  ['a.3MF', zipOf('[Content_Types].xml'), /a 3MF model\. Export/],
  ['a.laz', binary('unknown'), /By its name, the file is a LAZ/],
  ['a.gro.gz', gzipSync('water\n 1\n 1SOL OW 1 0.1 0.2 0.3\n 1.0 1.0 1.0\n'), /GROMACS/],
  ['a.npy', binary('unknown'), /named \.npy, but does not start/],
])('names %s from its extension where the content is no table', (name, content, message) => {
  expectRefusal(() => readPoints(content, { name }), message);
});

test.each(['dxf', 'pdb', 'mol', 'msh', 'xlsx', 'zst', 'gz', 'las', 'pcd', 'npy', 'vtk', 'gltf', 'glb'])(
  'a table named .%s is read as any other',
  (extension) => {
    for (const text of [TEXTS.csv, TEXTS.xyz])
      expect(readPoints(text, { name: `a.${extension}` })).toEqual(readPoints(text));
  },
);

test.each([
  `version x y z\n${rows(' ', '0.7 ')}`,
  `data_set x y z\n${rows(' ', 'ATOM ')}`,
  `x y z part\n${rows(' ', '', ' V2000')}`,
])('a table that shares a word with another format is read: %#', (text) => expect(read(text)).toEqual(POINTS));
