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

/** The chunk that holds the other functions of the main entry, apart from the code that they call. */
const MAIN_CHUNK = 'main';
const MAIN_INDEX =
  /^src\/((delaunay|editable|halfspace|interpolation|meshing|outlines|solids|spherical|toolbox|voronoi)\/)?index\.ts$/;
const BASE_EXPORTS = ['predicates/error.ts', 'src/hull/convex-hull.ts'];

/** The first row that matches counts. A module that matches none goes with the entry points that use it. */
const NODE_CHUNKS = [
  ['auto-tolerance', /^src\/points\/(auto-tolerance|shortest-decimal)/],
  ['expansions', /\/robust-predicates\//],
  ['meshing', /^predicates\/(crossing|incircle-at|tilted-incircle)|^src\/mesh\/marked-triangles/],
  ['planes', /^predicates\/(double-double-|elimination|integer-)|^src\/(planes|mesh)\//],
  ['planes', /^src\/quickhull\/exact\/(general-kernel|.*-4d|tetrahedron-planes)/],
  ['merged', /^src\/quickhull\/merged\/|^src\/hull\/(merged-result|band-locator|plane-rows)/],
  ['hull-members', /^src\/hull\/(?!(convex-hull|exact-result|printable|result)\.)/],
  ['large-clouds', /^src\/quickhull\/cull\/(?!cull\.|estimates)|^src\/points\/(curve-|hilbert)/],
  ['hull-binary', /^src\/quickhull\/hull-binary/],
  ['delaunay-binaries', /^src\/delaunay\/kernels\/.*-binary/],
  [BASE_CHUNK, /^predicates\/|^src\/(core|points|quickhull|hull)\//],
  // The command asks of every hull whether it has a budget.
  [BASE_CHUNK, /^src\/toolbox\/approximate\/has-budget/],
  ['delaunay', /^src\/(sites|delaunay)\//],
  ['polytope', /^src\/polytope\//],
  ['halfspace', /^src\/halfspace\//],
  ['periodic', /^src\/voronoi\/periodic\//],
  ['clipped', /^src\/voronoi\/clip\//],
  ['interpolation', /^src\/interpolation\//],
  ['outlines', /^src\/outlines\//],
  ['editable', /^src\/editable\//],
  ['spherical', /^src\/spherical\//],
  ['voronoi', /^src\/voronoi\//],
  ['meshing', /^src\/meshing\//],
  ['solids', /^src\/solids\//],
  ['toolbox', /^src\/toolbox\//],
  ['verify', /^src\/verify\//],
  ['restore', /^src\/restore\//],
  ['decimal-hull', /^src\/decimal\//],
  ['pool', /^src\/parallel\/(?!worker-source)/],
  ['arbitraries', /^src\/testing\/(families|.*fast-check|hard-|hull-property|options|shape-|shrink)/],
  ['generators', /^src\/testing\//],
  ['shape-files', /^src\/io\/shape\//],
  ['read-gzip', /^src\/io\/read\/gzip/],
  ['read-tables', /^src\/io\/read\/(table|rows\.|row-attributes|other-rows|axis-|column-names|decimal-marks)/],
  ['read-tables', /^src\/io\/read\/(geometry-column|tuples)/],
  ['read-others', /^src\/io\/read\/(gltf|vtk|las|pcd|lzf|npy|python|geojson|json(?!-keys)|cdd\.)/],
  ['read-others', /\/jsonc-parser\//],
  ['write-sphere', /^src\/io\/write\/sphere\//],
  ['write-csv', /^src\/io\/write\/csv/],
  ['write', /^src\/io\/write\/(?!format-table|write-hull\.|mesh-writers|polygon-formats|hull-)/],
  ['files', /^src\/io\//],
  ['triangulate-command', /^src\/cli\/(commands\/triangulate|meshing\/|shape-input)/],
  ['hull-extras', /^src\/cli\/hull\/(each|halfspaces|measures)/],
  ['other-commands', /^src\/cli\/(commands\/(?!hull)|judge|voronoi|fuzz|box|seed|typed-hull)|^src\/viewer\//],
  ['hull-command', /^src\/cli\/|\/commander\/|no-child-process/],
];

/** The chunk of a module in the build for Node. Paths start at the project's root. */
export function nodeChunkOf(path, importers) {
  const isExported = importers.some((importer) => MAIN_INDEX.test(importer));
  if (isExported && !BASE_EXPORTS.includes(path)) return MAIN_CHUNK;
  return NODE_CHUNKS.find(([, pattern]) => pattern.test(path))?.[0];
}

/** The same for the ES modules. They load nothing on demand, so the main entry is kept in few files. */
export function moduleChunkOf(path) {
  if (/^predicates\/|\/robust-predicates\//.test(path)) return 'signs';
  // A bundler drops this file, and the import in it, from a program that uses no arbitrary.
  if (path === 'src/testing/find-fast-check.ts') return 'find-fast-check';
  return /^src\/(algorithms|decimal|io|parallel|testing|three)\/|\/jsonc-parser\//.test(path) ? undefined : 'geometry';
}
