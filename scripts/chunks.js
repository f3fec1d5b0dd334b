// Says which of the shipped files each module goes into.

/** The library's entry points, by the name of their file. */
export const ENTRIES = {
  index: 'src/index.ts',
  predicates: 'predicates/index.ts',
  algorithms: 'src/algorithms/index.ts',
  decimal: 'src/decimal/index.ts',
  io: 'src/io/index.ts',
  parallel: 'src/parallel/index.ts',
  testing: 'src/testing/index.ts',
  three: 'src/three/index.ts',
};

/** Every other chunk of the build for Node loads this one at once. It holds what a small exact hull runs. */
export const BASE_CHUNK = 'base';

/** The chunk that holds the functions of the main entry, apart from the code that they call. */
const MAIN_CHUNK = 'main';
const MAIN_INDEX = /\/src\/((delaunay|halfspace|toolbox|voronoi)\/)?index\.ts$/;

/** The first row that matches counts. A module that matches none goes with the entry points that use it. */
const NODE_CHUNKS = [
  [/\/robust-predicates\//, 'expansions'],
  [/\/predicates\/(double-double-|elimination|integer-)/, 'planes'],
  [/\/src\/(planes|mesh)\/|\/src\/quickhull\/exact\/(general-kernel|.*-4d|tetrahedron-planes)/, 'planes'],
  [/\/src\/quickhull\/merged\/|\/src\/hull\/(merged-result|band-locator)/, 'merged'],
  [/\/predicates\/[\w-]+\.ts$|\/src\/(core|points|quickhull|hull)\//, BASE_CHUNK],
  [/\/src\/(sites|delaunay)\//, 'delaunay'],
  [/\/src\/(polytope|halfspace|voronoi|toolbox|verify)\//, '$1'],
  [/\/src\/testing\/(arbitraries|families|hull-property|shrink)/, 'arbitraries'],
  [/\/src\/testing\//, 'generators'],
  [/\/src\/decimal\//, 'decimal-hull'],
  [/\/src\/parallel\/(?!worker-source)/, 'pool'],
  [/\/src\/io\/read\/gzip/, 'read-gzip'],
  [
    /\/src\/io\/read\/(table|rows\.|row-attributes|other-rows|axis-|column-names|decimal-marks|geometry-column|tuples)/,
    'read-tables',
  ],
  [/\/src\/io\/read\/(gltf|vtk|las|pcd|lzf|npy|python|geojson|json(?!-keys)|cdd\.)/, 'read-others'],
  [/\/src\/io\/write\/csv/, 'write-csv'],
  [/\/src\/io\/write\/(?!format-table|write-hull|mesh-writers|polygons|hull-)/, 'write'],
  [/\/src\/io\//, 'files'],
  [/\/src\/cli\/(commands\/(?!hull)|judge|fuzz|box|seed|typed-hull)|\/src\/viewer\//, 'other-commands'],
  [/\/src\/cli\/|\/commander\/|^\0/, 'hull-command'],
];

/** The chunk of a module in the build for Node. `path` starts at the project's root, with a slash. */
export function nodeChunkOf(path, importers) {
  const row = NODE_CHUNKS.find(([pattern]) => pattern.test(path));
  const chunk = row?.[1].replace('$1', row[0].exec(path)[1]);
  const isExported = importers.some((importer) => MAIN_INDEX.test(importer));
  return isExported && !/\/(error|convex-hull)\.ts$/.test(path) ? MAIN_CHUNK : chunk;
}

/** The same for the ES modules, in which nothing is loaded on demand, so the main entry is best kept in few files. */
export function moduleChunkOf(path) {
  if (/\/(robust-)?predicates\//.test(path)) return 'signs';
  return /\/src\/(algorithms|decimal|io|parallel|testing|three)\//.test(path) ? undefined : 'geometry';
}
