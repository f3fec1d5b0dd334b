// The table of the formats that are not read: how to know each, and how to convert it.

export interface Foreign {
  /** What the file is, and how to convert it. */
  readonly what: string;
  readonly advice: string;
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
export const FOREIGN: readonly Foreign[] = [
  { what: 'a LAZ point cloud', advice: 'Unpack it to LAS with "laszip" or "pdal translate"', extensions: 'laz' },
  { what: 'an E57 point cloud', advice: CLOUD, extensions: 'e57', magic: /^ASTM-E57/ },
  {
    what: 'a PTX scan',
    advice: CLOUD,
    extensions: 'ptx',
    text: /^\s*(?:\d+ *\n){2}(?:\S+ \S+ \S+ *\n){4}(?:\S+ \S+ \S+ \S+ *\n){4}/,
  },
  {
    what: 'a well log in the Log ASCII Standard',
    advice: 'Export it as CSV',
    text: /^(?:#.*\n|\n){0,99}~V[^]*\n\s*VERS\s*\./i,
  },
  {
    what: 'compressed with Draco',
    advice: 'Unpack it to PLY with "draco_decoder"',
    extensions: 'drc',
    magic: /^DRACO[\x01\x02]/,
  },

  {
    what: 'a DXF drawing',
    advice: `${CAD}, or convert it with "ogr2ogr -f GeoJSON"`,
    extensions: 'dxf',
    magic: /^AutoCAD Binary DXF/,
    text: /^\s*(?:999 *\n.*\n\s*){0,99}0\s*\n\s*SECTION *\n/,
  },
  { what: 'a DWG drawing', advice: `${MESH} from the CAD program`, extensions: 'dwg', magic: /^AC10\d\d\0/ },
  { what: 'a STEP model', advice: CAD, extensions: 'step stp ifc', magic: /^ISO-10303/, text: /^\s*ISO-10303-\d+;/ },
  { what: 'an IGES model', advice: CAD, extensions: 'iges igs', text: /^.{72}S[ 0]{6}1 *\n.{72}[SG][ \d]{7} *\n/ },
  { what: 'a Rhino model', advice: MESH, extensions: '3dm', magic: /^3D Geometry File Format / },
  {
    what: 'a 3MF model',
    advice: `${MESH}, as a slicer can`,
    extensions: '3mf',
    magic: /^PK\x03\x04[^]*3D\/\w+\.model/,
  },
  {
    what: 'an FBX model',
    advice: SCENE,
    extensions: 'fbx',
    magic: /^Kaydara FBX Binary/,
    text: /^; FBX \d|^FBXHeaderExtension:/m,
  },
  { what: 'a Collada model', advice: SCENE, extensions: 'dae', text: xml('COLLADA') },
  {
    what: 'a USD scene',
    advice: SCENE,
    extensions: 'usd usda usdc usdz',
    magic: /^PXR-USDC|^PK\x03\x04[^]{26}[ -~]*\.usd/,
    text: /^#usda \d/,
  },
  {
    what: 'a VRML or X3D scene',
    advice: SCENE,
    extensions: 'wrl vrml x3d',
    text: /^#(?:VRML V|X3D V|Inventor V)\d|^\s*<[^]{0,999}<X3D[\s>]/,
  },
  { what: 'a Blender file', advice: MESH, extensions: 'blend', magic: /^BLENDER(?:[-_][vV]\d{3}|\d\d-\d\d[vV])/ },
  { what: 'a 3DS model', advice: SCENE, extensions: '3ds' },

  { what: 'a Shapefile', advice: MAP, extensions: 'shp shx dbf', magic: /^\0\0\x27\x0a[^]{24}\xe8\x03\0\0/ },
  { what: 'a GeoPackage', advice: MAP, extensions: 'gpkg', magic: /^SQLite format 3\0[^]{52}GP/ },
  { what: 'an SQLite database', advice: 'Export the points as CSV', extensions: 'sqlite', magic: /^SQLite format 3\0/ },
  { what: 'a FlatGeobuf file', advice: MAP, extensions: 'fgb', magic: /^fgb\x03fgb/ },
  {
    what: 'a KML or KMZ map',
    advice: MAP,
    extensions: 'kml kmz',
    magic: /^PK\x03\x04[^]{26}[ -~]*\.kml/,
    text: xml('kml'),
  },
  { what: 'a GPX track', advice: MAP, extensions: 'gpx', text: xml('gpx') },
  {
    what: 'a GML or OpenStreetMap file',
    advice: MAP,
    extensions: 'gml osm',
    text: xml('FeatureCollection|CityModel|osm'),
  },
  {
    what: 'an Esri ASCII grid',
    advice: 'Convert it with "gdal_translate -of XYZ"',
    text: /^\s*ncols\s+\d+\s+nrows\s+\d+\s+xll/i,
  },
  {
    what: 'a TIFF image',
    advice: 'Convert a height map with "gdal_translate -of XYZ"',
    extensions: 'tif tiff',
    magic: /^(?:II\*\0|MM\0\*)/,
  },

  {
    what: 'an XML VTK file',
    advice: GRID,
    extensions: 'vtp vtu vts vtr vti vtm pvtp pvtu',
    magic: /^\s*(?:<\?xml[^>]*>\s*)?<VTKFile\s/,
    text: xml('VTKFile'),
  },
  {
    what: 'a Gmsh mesh',
    advice: GRID,
    extensions: 'msh',
    magic: /^\$MeshFormat\s/,
    text: /^\s*\$(?:MeshFormat|NOD|Comments)\s*\n/,
  },
  { what: 'a shape for Triangle', advice: 'Mesh it with "hullwright triangulate" or readShape', extensions: 'poly' },
  { what: 'a Medit mesh', advice: GRID, extensions: 'mesh meshb', text: /^\s*MeshVersionFormatted\s/ },
  { what: 'an Abaqus mesh', advice: GRID, extensions: 'inp', text: /^\*node\b[^]*^\*element\b/im },
  { what: 'a Nastran mesh', advice: GRID, extensions: 'bdf nas', text: /^BEGIN BULK\s[^]*^GRID\b/m },

  {
    what: 'a PDB structure',
    advice: MOLECULE,
    extensions: 'pdb ent pdbqt',
    text: /^(?:ATOM|HETATM) *\d+ +\d?[A-Z].{3,20}\d(?:[ \d-]{2,12}\.\d{3}){3}|^HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d/m,
  },
  {
    what: 'a CIF or mmCIF structure',
    advice: MOLECULE,
    extensions: 'cif mmcif',
    text: /^data_\S*\s[^]{0,9999}?^(?:loop_\s*\n\s*)?_[a-z]+[._]\w/m,
  },
  { what: 'a MOL or SDF molecule', advice: MOLECULE, extensions: 'mol sdf', text: /^[ \d]{30,34}V[23]000 *$/m },
  { what: 'a MOL2 molecule', advice: MOLECULE, extensions: 'mol2', text: /^@<TRIPOS>/m },
  { what: 'a GROMACS structure', advice: MOLECULE, extensions: 'gro' },

  {
    what: 'a Parquet table',
    advice: 'Export it as CSV, as DuckDB or pandas can',
    extensions: 'parquet geoparquet',
    magic: /^PAR1\x15/,
  },
  {
    what: 'an Arrow table',
    advice: 'Export it as CSV, as pandas can',
    extensions: 'arrow feather',
    magic: /^ARROW1\0/,
  },
  {
    what: 'a MATLAB file',
    advice: 'Save the points as CSV with writematrix',
    extensions: 'mat',
    magic: /^MATLAB \d\.\d MAT-file/,
  },
  { what: 'an HDF5 file', advice: `${ARRAY}, as h5py can`, extensions: 'h5 hdf5 hdf vtkhdf', magic: /^\x89HDF\r\n/ },
  { what: 'a NetCDF file', advice: ARRAY, extensions: 'nc', magic: /^CDF[\x01\x02\x05]/ },
  {
    what: 'an NPZ archive',
    advice: 'Unzip it, and give the NPY file that holds the points',
    extensions: 'npz',
    magic: /^PK\x03\x04[^]{26}[ -~]*\.npy/,
  },
  { what: 'a Python pickle', advice: ARRAY, extensions: 'pkl pickle' },
  {
    what: 'a workbook',
    advice: 'Export the sheet as CSV',
    extensions: 'xlsx xlsm xls ods',
    magic: /^PK\x03\x04[^]*(?:xl\/|opendocument\.spreadsheet)/,
  },
  { what: 'a workbook or a CAD document', advice: 'Export CSV or STL', magic: /^\xd0\xcf\x11\xe0/ },

  {
    what: 'a zip archive, a workbook or a 3MF model',
    advice: 'Unpack it, or export CSV or STL',
    extensions: 'zip',
    magic: /^PK\x03\x04/,
  },
  { what: 'a tar archive', advice: UNPACK, extensions: 'tar tgz', magic: /^[^]{257}ustar(?:\x0000| {2}\0)/ },
  { what: 'a 7-Zip or RAR archive', advice: UNPACK, extensions: '7z rar', magic: /^(?:7z\xbc\xaf|Rar!\x1a\x07)/ },
  { what: 'compressed with gzip twice', advice: 'Unpack it once with "gunzip"', magic: /^\x1f\x8b/ },
  {
    what: 'compressed with zstd',
    advice: 'Pipe it in through "zstd -dc"',
    extensions: 'zst zstd',
    magic: /^\x28\xb5\x2f\xfd/,
  },
  { what: 'compressed with bzip2', advice: 'Pipe it in through "bzip2 -dc"', extensions: 'bz2', magic: /^BZh\d1AY&SY/ },
  { what: 'compressed with xz', advice: 'Pipe it in through "xz -dc"', extensions: 'xz lzma', magic: /^\xfd7zXZ\0/ },
  {
    what: 'compressed with LZ4',
    advice: 'Pipe it in through "lz4 -dc"',
    extensions: 'lz4',
    magic: /^\x04\x22\x4d\x18/,
  },
  { what: 'compressed with Brotli', advice: 'Pipe it in through "brotli -dc"', extensions: 'br' },

  {
    what: 'an image or a PDF',
    advice: 'Give a file of coordinates',
    magic: /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-\d)/,
  },
  {
    what: 'XML or a web page',
    advice: 'Export the points as CSV, or download the file again',
    text: /^\s*<(?:\?xml\s|!DOCTYPE\s|html[\s>]|svg\s)/i,
  },
  { what: 'text in UTF-32', advice: 'Save it as UTF-8', magic: /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/ },
  { what: 'a Git LFS pointer', advice: 'Fetch its content with "git lfs pull"', magic: /^version https:\/\/git-lfs/ },
];
/* eslint-enable no-control-regex */

export const TOPOJSON: Foreign = {
  what: 'TopoJSON',
  advice: 'Convert it to GeoJSON with "topo2geo"',
  extensions: 'topojson',
};
export const CITYJSON: Foreign = {
  what: 'CityJSON, whose vertices are scaled',
  advice: 'Export it as OBJ, as cjio can',
};
