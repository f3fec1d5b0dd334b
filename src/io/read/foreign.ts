// Knows the formats that are not read, so that each is refused by name and none is taken for a table.
import { extensionOf } from '../formats.js';
import { outerKeys } from './json-keys.js';

interface Foreign {
  /** What the file is, and how to convert it. */
  readonly what: string;
  readonly mend: string;
  /** Separated by blanks. */
  readonly extensions?: string;
  /** Matches the first bytes, taken as one character each. */
  readonly magic?: RegExp;
  /** Matches the first lines of a text. It must match no table that is meant as one. */
  readonly text?: RegExp;
}

const MESH = 'Export it as STL, PLY, OBJ or glTF';
const CAD = `${MESH}, as FreeCAD can`;
const SCENE = `${MESH}, as Blender can`;
const MAP = 'Convert it with "ogr2ogr -f GeoJSON"';
const CLOUD = 'Export it as LAS or PLY, as CloudCompare can';
const MOLECULE = 'Convert it to XYZ, as Open Babel can';
const GRID = 'Convert it to legacy VTK or PLY, as meshio or ParaView can';
const ARRAY = 'Save the points as NPY or CSV';
const UNPACK = 'Unpack it first';

/** Matches XML whose first element has one of these names. */
const xml = (names: string): RegExp => new RegExp(`^\\s*(?:<[?!][^>]*>\\s*){0,20}<(?:\\w+:)?(?:${names})[\\s>]`, 'i');

/* eslint-disable no-control-regex -- Signatures are bytes. */
/** Where two match, the earlier is the more specific. */
const FOREIGN: readonly Foreign[] = [
  { what: 'a LAZ point cloud', mend: 'Unpack it to LAS with "laszip" or "pdal translate"', extensions: 'laz' },
  { what: 'an E57 point cloud', mend: CLOUD, extensions: 'e57', magic: /^ASTM-E57/ },
  {
    what: 'a PTX scan',
    mend: CLOUD,
    extensions: 'ptx',
    text: /^\s*(?:\d+ *\n){2}(?:\S+ \S+ \S+ *\n){4}(?:\S+ \S+ \S+ \S+ *\n){4}/,
  },
  {
    what: 'a well log in the Log ASCII Standard',
    mend: 'Export it as CSV',
    text: /^(?:#.*\n|\n){0,99}~V[^]*\n\s*VERS\s*\./i,
  },
  {
    what: 'compressed with Draco',
    mend: 'Unpack it to PLY with "draco_decoder"',
    extensions: 'drc',
    magic: /^DRACO[\x01\x02]/,
  },

  {
    what: 'a DXF drawing',
    mend: `${CAD}, or convert it with "ogr2ogr -f GeoJSON"`,
    extensions: 'dxf',
    magic: /^AutoCAD Binary DXF/,
    text: /^\s*(?:999 *\n.*\n\s*){0,99}0\s*\n\s*SECTION *\n/,
  },
  { what: 'a DWG drawing', mend: `${MESH} from the CAD program`, extensions: 'dwg', magic: /^AC10\d\d\0/ },
  { what: 'a STEP model', mend: CAD, extensions: 'step stp ifc', magic: /^ISO-10303/, text: /^\s*ISO-10303-\d+;/ },
  { what: 'an IGES model', mend: CAD, extensions: 'iges igs', text: /^.{72}S[ 0]{6}1 *\n.{72}[SG][ \d]{7} *\n/ },
  { what: 'a Rhino model', mend: MESH, extensions: '3dm', magic: /^3D Geometry File Format / },
  { what: 'a 3MF model', mend: `${MESH}, as a slicer can`, extensions: '3mf', magic: /^PK\x03\x04[^]*3D\/\w+\.model/ },
  {
    what: 'an FBX model',
    mend: SCENE,
    extensions: 'fbx',
    magic: /^Kaydara FBX Binary/,
    text: /^; FBX \d|^FBXHeaderExtension:/m,
  },
  { what: 'a Collada model', mend: SCENE, extensions: 'dae', text: xml('COLLADA') },
  {
    what: 'a USD scene',
    mend: SCENE,
    extensions: 'usd usda usdc usdz',
    magic: /^PXR-USDC|^PK\x03\x04[^]{26}[ -~]*\.usd/,
    text: /^#usda \d/,
  },
  {
    what: 'a VRML or X3D scene',
    mend: SCENE,
    extensions: 'wrl vrml x3d',
    text: /^#(?:VRML V|X3D V|Inventor V)\d|^\s*<[^]{0,999}<X3D[\s>]/,
  },
  { what: 'a Blender file', mend: MESH, extensions: 'blend', magic: /^BLENDER(?:[-_][vV]\d{3}|\d\d-\d\d[vV])/ },
  { what: 'a 3DS model', mend: SCENE, extensions: '3ds' },

  { what: 'a Shapefile', mend: MAP, extensions: 'shp shx dbf', magic: /^\0\0\x27\x0a[^]{24}\xe8\x03\0\0/ },
  { what: 'a GeoPackage', mend: MAP, extensions: 'gpkg', magic: /^SQLite format 3\0[^]{52}GP/ },
  { what: 'an SQLite database', mend: 'Export the points as CSV', extensions: 'sqlite', magic: /^SQLite format 3\0/ },
  { what: 'a FlatGeobuf file', mend: MAP, extensions: 'fgb', magic: /^fgb\x03fgb/ },
  {
    what: 'a KML or KMZ map',
    mend: MAP,
    extensions: 'kml kmz',
    magic: /^PK\x03\x04[^]{26}[ -~]*\.kml/,
    text: xml('kml'),
  },
  { what: 'a GPX track', mend: MAP, extensions: 'gpx', text: xml('gpx') },
  {
    what: 'a GML or OpenStreetMap file',
    mend: MAP,
    extensions: 'gml osm',
    text: xml('FeatureCollection|CityModel|osm'),
  },
  {
    what: 'an Esri ASCII grid',
    mend: 'Convert it with "gdal_translate -of XYZ"',
    text: /^\s*ncols\s+\d+\s+nrows\s+\d+\s+xll/i,
  },
  {
    what: 'a TIFF image',
    mend: 'Convert a height map with "gdal_translate -of XYZ"',
    extensions: 'tif tiff',
    magic: /^(?:II\*\0|MM\0\*)/,
  },

  {
    what: 'an XML VTK file',
    mend: GRID,
    extensions: 'vtp vtu vts vtr vti vtm pvtp pvtu',
    magic: /^\s*(?:<\?xml[^>]*>\s*)?<VTKFile\s/,
    text: xml('VTKFile'),
  },
  {
    what: 'a Gmsh mesh',
    mend: GRID,
    extensions: 'msh',
    magic: /^\$MeshFormat\s/,
    text: /^\s*\$(?:MeshFormat|NOD|Comments)\s*\n/,
  },
  { what: 'a shape for Triangle', mend: 'Mesh it with "hullwright triangulate" or readShape', extensions: 'poly' },
  { what: 'a Medit mesh', mend: GRID, extensions: 'mesh meshb', text: /^\s*MeshVersionFormatted\s/ },
  { what: 'an Abaqus mesh', mend: GRID, extensions: 'inp', text: /^\*node\b[^]*^\*element\b/im },
  { what: 'a Nastran mesh', mend: GRID, extensions: 'bdf nas', text: /^BEGIN BULK\s[^]*^GRID\b/m },

  {
    what: 'a PDB structure',
    mend: MOLECULE,
    extensions: 'pdb ent pdbqt',
    text: /^(?:ATOM|HETATM) *\d+ +\d?[A-Z].{3,20}\d(?:[ \d-]{2,12}\.\d{3}){3}|^HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d/m,
  },
  {
    what: 'a CIF or mmCIF structure',
    mend: MOLECULE,
    extensions: 'cif mmcif',
    text: /^data_\S*\s[^]{0,9999}?^(?:loop_\s*\n\s*)?_[a-z]+[._]\w/m,
  },
  { what: 'a MOL or SDF molecule', mend: MOLECULE, extensions: 'mol sdf', text: /^[ \d]{30,34}V[23]000 *$/m },
  { what: 'a MOL2 molecule', mend: MOLECULE, extensions: 'mol2', text: /^@<TRIPOS>/m },
  { what: 'a GROMACS structure', mend: MOLECULE, extensions: 'gro' },

  {
    what: 'a Parquet table',
    mend: 'Export it as CSV, as DuckDB or pandas can',
    extensions: 'parquet geoparquet',
    magic: /^PAR1\x15/,
  },
  { what: 'an Arrow table', mend: 'Export it as CSV, as pandas can', extensions: 'arrow feather', magic: /^ARROW1\0/ },
  {
    what: 'a MATLAB file',
    mend: 'Save the points as CSV with writematrix',
    extensions: 'mat',
    magic: /^MATLAB \d\.\d MAT-file/,
  },
  { what: 'an HDF5 file', mend: `${ARRAY}, as h5py can`, extensions: 'h5 hdf5 hdf vtkhdf', magic: /^\x89HDF\r\n/ },
  { what: 'a NetCDF file', mend: ARRAY, extensions: 'nc', magic: /^CDF[\x01\x02\x05]/ },
  {
    what: 'an NPZ archive',
    mend: 'Unzip it, and give the NPY file that holds the points',
    extensions: 'npz',
    magic: /^PK\x03\x04[^]{26}[ -~]*\.npy/,
  },
  { what: 'a Python pickle', mend: ARRAY, extensions: 'pkl pickle' },
  {
    what: 'a workbook',
    mend: 'Export the sheet as CSV',
    extensions: 'xlsx xlsm xls ods',
    magic: /^PK\x03\x04[^]*(?:xl\/|opendocument\.spreadsheet)/,
  },
  { what: 'a workbook or a CAD document', mend: 'Export CSV or STL', magic: /^\xd0\xcf\x11\xe0/ },

  {
    what: 'a zip archive, a workbook or a 3MF model',
    mend: 'Unpack it, or export CSV or STL',
    extensions: 'zip',
    magic: /^PK\x03\x04/,
  },
  { what: 'a tar archive', mend: UNPACK, extensions: 'tar tgz', magic: /^[^]{257}ustar(?:\x0000| {2}\0)/ },
  { what: 'a 7-Zip or RAR archive', mend: UNPACK, extensions: '7z rar', magic: /^(?:7z\xbc\xaf|Rar!\x1a\x07)/ },
  { what: 'compressed with gzip twice', mend: 'Unpack it once with "gunzip"', magic: /^\x1f\x8b/ },
  {
    what: 'compressed with zstd',
    mend: 'Pipe it in through "zstd -dc"',
    extensions: 'zst zstd',
    magic: /^\x28\xb5\x2f\xfd/,
  },
  { what: 'compressed with bzip2', mend: 'Pipe it in through "bzip2 -dc"', extensions: 'bz2', magic: /^BZh\d1AY&SY/ },
  { what: 'compressed with xz', mend: 'Pipe it in through "xz -dc"', extensions: 'xz lzma', magic: /^\xfd7zXZ\0/ },
  { what: 'compressed with LZ4', mend: 'Pipe it in through "lz4 -dc"', extensions: 'lz4', magic: /^\x04\x22\x4d\x18/ },
  { what: 'compressed with Brotli', mend: 'Pipe it in through "brotli -dc"', extensions: 'br' },

  {
    what: 'an image or a PDF',
    mend: 'Give a file of coordinates',
    magic: /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-\d)/,
  },
  {
    what: 'XML or a web page',
    mend: 'Export the points as CSV, or download the file again',
    text: /^\s*<(?:\?xml\s|!DOCTYPE\s|html[\s>]|svg\s)/i,
  },
  { what: 'text in UTF-32', mend: 'Save it as UTF-8', magic: /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/ },
  { what: 'a Git LFS pointer', mend: 'Fetch its content with "git lfs pull"', magic: /^version https:\/\/git-lfs/ },
];
/* eslint-enable no-control-regex */

const TOPOJSON: Foreign = { what: 'TopoJSON', mend: 'Convert it to GeoJSON with "topo2geo"', extensions: 'topojson' };
const CITYJSON: Foreign = { what: 'CityJSON, whose vertices are scaled', mend: 'Export it as OBJ, as cjio can' };
/** A text shows its format within this many characters, and a short sample bounds the cost of the patterns. */
const TEXT_SAMPLE = 1 << 14;

const sentences = ({ what, mend }: Foreign): string => `${what}. ${mend}.`;

function named(fileName: string): Foreign | undefined {
  const extension = extensionOf(fileName);
  return [...FOREIGN, TOPOJSON].find(({ extensions }) => extensions?.split(' ').includes(extension));
}

/** What a file of this name is, and the mend, if that is a format that is not read. */
export function foreignByName(fileName: string): string | undefined {
  const foreign = named(fileName);
  return foreign && sentences(foreign);
}

/** The same by the first bytes. Many formats are zip archives, and for those the name may tell more. */
export function foreignByMagic(start: string, fileName: string): string | undefined {
  const foreign = FOREIGN.find(({ magic }) => magic?.test(start));
  const closer = foreign?.extensions === 'zip' ? named(fileName) : undefined;
  return foreign && sentences(closer ?? foreign);
}

/** The same by the first lines of a text that has no signature of a format that is read. */
export function foreignByText(head: string): string | undefined {
  const sample = head.slice(0, TEXT_SAMPLE);
  const foreign = FOREIGN.find(({ text }) => text?.test(sample));
  return foreign && sentences(foreign);
}

/** The same for JSON. A CityJSON file without a transform is a plain list of vertices. */
export function foreignJson(head: string, isWhole: boolean): string | undefined {
  const type = /"type"\s*:\s*"(Topology|CityJSON)"/.exec(head)?.[1];
  const keys = type ? outerKeys(head) : [];
  if (type === 'Topology' && (keys.includes('arcs') || keys.includes('objects'))) return sentences(TOPOJSON);
  const mayBeScaled = keys.includes('transform') || !isWhole;
  return type === 'CityJSON' && keys.includes('type') && mayBeScaled ? sentences(CITYJSON) : undefined;
}
