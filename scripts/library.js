// Bundles the two builds that are shipped: ES modules for bundlers and browsers, and CommonJS for Node and the command.
import { readdirSync, readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { BASE_CHUNK, ENTRIES, moduleChunkOf, nodeChunkOf } from './chunks.js';
import { lazyRequires } from './lazy-requires.js';
import { pureConstants } from './pure-constants.js';

const { version, description } = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * robust-predicates and commander are bundled, since each of their files would add to the time of starting. So is
 * jsonc-parser, whose `main` is a UMD module that a user's bundler cannot follow.
 */
const EXTERNAL = ['big.js', 'fast-check', 'pako', 'papaparse', 'three'];

/** Code finds these beside itself, by their names. */
const WORKER = { 'node-worker': 'src/parallel/node-worker.ts' };
const COMMAND = {
  cli: 'src/cli/main.ts',
  'progress-painter': 'src/cli/progress-painter.ts',
  'fuzz-worker': 'src/cli/fuzz/fuzz-worker.ts',
  'hull-subjects': 'src/cli/fuzz/hull-subjects.ts',
};

/**
 * In the build for Node, these chunks are ES modules as well. A program that imports three or fast-check must get that
 * very copy from us, and a bundler cannot put a `require` of a built-in module into an ES module.
 */
const ALSO_MODULES = ['three', 'testing', 'arbitraries', 'parallel', 'pool', 'worker-source'];

const fromRoot = (id) => relative('.', id).replaceAll(sep, '/');

/** Supplies the modules that have no source file. */
function madeModules(workerSource) {
  const modules = new Map([
    [
      './worker-source.js',
      [resolve('src/parallel/worker-source.js'), `export default ${JSON.stringify(workerSource)}`],
    ],
    // commander needs this only for a command that is another program, and it is slow to load.
    ['node:child_process', ['\0no-child-process', '']],
  ]);
  const texts = new Map(modules.values());
  return {
    name: 'made-modules',
    resolveId: { filter: { id: /worker-source|child_process/ }, handler: (path) => modules.get(path)?.[0] },
    load: {
      filter: { id: /worker-source|no-child-process/ },
      handler: (id) => ({ code: texts.get(id), map: { mappings: '' } }),
    },
  };
}

/** The names and texts of the files that load fast-check in Node. They are shipped as they are, in `dist/${build}`. */
function loadersIn(build) {
  const folder = `scripts/fast-check/${build}`;
  return readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]);
}

/** Puts one of the loaders in the place of the module that imports fast-check, which may be missing. */
function fastCheckFrom(loader) {
  const handler = () => ({ id: `./${loader}`, external: true });
  return { name: 'fast-check-loader', resolveId: { filter: { id: /find-fast-check/ }, handler } };
}

/** The chunks of one build. An entry point's own module always stays in the file of its name. */
async function chunksOf({ input, platform, chunkOf, workerSource, loader }, output) {
  const entries = Object.values(input);
  const name = (id, graph) => {
    const path = fromRoot(id);
    return entries.includes(path) ? null : chunkOf(path, graph.getModuleInfo(id)?.importers.map(fromRoot) ?? []);
  };
  const bundle = await rolldown({
    input,
    platform,
    external: [...EXTERNAL, /^node:(?!child_process)/],
    resolve: { mainFields: ['module', 'main'] },
    makeAbsoluteExternalsRelative: false,
    plugins: [madeModules(workerSource), loader && fastCheckFrom(loader)],
    transform: {
      define: { PACKAGE_VERSION: JSON.stringify(version), PACKAGE_DESCRIPTION: JSON.stringify(description) },
    },
    treeshake: { moduleSideEffects: false },
    preserveEntrySignatures: 'allow-extension',
    experimental: { attachDebugInfo: 'none' },
    checks: { bundlerTimings: false },
  });
  const generated = await bundle.generate({
    chunkFileNames: '[name].js',
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name, debugName: 'chunkOf' }] },
    minifyInternalExports: false,
    comments: { jsdoc: false },
    sourcemap: true,
    ...output,
  });
  await bundle.close();
  return generated.output.filter(({ type }) => type === 'chunk');
}

function* filesOf(chunks) {
  for (const { fileName, code, map } of chunks) {
    yield [fileName, code];
    if (map) yield [`${fileName}.map`, map.toString()];
  }
}

/** Each file's name and text. */
export async function moduleBuild(workerSource) {
  const input = { ...ENTRIES, ...WORKER, 'parallel-browser': 'src/parallel/browser.ts' };
  const source = { input, platform: 'neutral', chunkOf: moduleChunkOf, workerSource };
  return [...filesOf(await chunksOf(source, { dir: 'dist/esm', plugins: [pureConstants()] })), ...loadersIn('esm')];
}

/** Each file's name and text. An entry point has a `.mjs` file for `import`, which loads the same chunks. */
export async function nodeBuild(workerSource) {
  const source = { input: { ...ENTRIES, ...WORKER, ...COMMAND }, platform: 'node', chunkOf: nodeChunkOf, workerSource };
  const dir = 'dist/node';
  const fileName = ({ name }) => (ALSO_MODULES.includes(name) ? '[name].mjs' : '[name].js');
  const [scripts, modules] = await Promise.all([
    chunksOf(
      { ...source, loader: 'require-fast-check.cjs' },
      {
        dir,
        format: 'cjs',
        strict: true,
        plugins: [lazyRequires(`./${BASE_CHUNK}.js`)],
        // Only local names are shortened, and the lines are kept, so a stack trace is readable without the maps.
        minify: {
          compress: false,
          mangle: { toplevel: false, keepNames: true },
          codegen: { removeWhitespace: false, asciiOnly: true },
        },
      },
    ),
    chunksOf(
      { ...source, loader: 'import-fast-check.cjs' },
      { dir, entryFileNames: fileName, chunkFileNames: fileName },
    ),
  ]);
  const wrappers = scripts
    .filter(({ name, isEntry }) => isEntry && name in ENTRIES && !ALSO_MODULES.includes(name))
    .map(({ name, exports }) => [`${name}.mjs`, `export { ${exports.join(', ')} } from './${name}.js';\n`]);
  return [
    ...filesOf(scripts),
    ...filesOf(modules.filter(({ name }) => ALSO_MODULES.includes(name))),
    ...wrappers,
    ...loadersIn('node'),
  ];
}
