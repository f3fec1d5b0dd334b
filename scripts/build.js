// What tsc does not make: the workers' bundle, the hull command's, the viewer's page, and the CommonJS copy of the library.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { bundle, bundleWithPackages } from './bundle.js';
import { licencesOf } from './licences.js';
import { viewerPage } from './viewer-page.js';

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

async function buildWorker() {
  const source = await bundle('src/parallel/hullwright-worker.ts');
  write('dist/src/parallel/hullwright-worker.js', source);
  write('dist/src/parallel/worker-source.js', `export default ${JSON.stringify(source)};\n`);
}

/** The readers that are large or bring a library. The hull command loads each from a bundle of its own. */
const SEPARATE_READERS = /\/io\/read\/(table|json|gzip|las|pcd|npy|gltf\/read-gltf|vtk\/read-vtk)\.js$/;

/** A batch engine starts this command for each block of its input, and one file loads faster than its many modules. */
async function buildHullCommand(entry = 'src/cli/commands/hull.ts', name = 'hull.js') {
  // The rest of the program must see the same error class, and the same line of progress.
  const shared = { 'error.js': '../../../predicates/error.js', 'progress.js': '../progress.js' };
  const share = ({ path }) => ({ path: shared[posix.basename(path)], external: true });
  const readers = new Map();
  const separate = ({ kind, path, resolveDir }) => {
    if (kind !== 'dynamic-import') return undefined;
    const readerName = `hull-${posix.basename(path)}`;
    readers.set(readerName, join(resolveDir, path.replace(/js$/, 'ts')));
    return { path: `./${readerName}`, external: true };
  };
  const setup = (plugin) => {
    plugin.onResolve({ filter: /\/(error|progress)\.js$/ }, share);
    plugin.onResolve({ filter: SEPARATE_READERS }, separate);
  };
  const { text, packages } = await bundleWithPackages(entry, {
    format: 'esm',
    platform: 'node',
    minify: false,
    mainFields: ['module', 'main'],
    external: ['commander'],
    plugins: [{ name: 'share', setup }],
  });
  write(`dist/src/cli/commands/${name}`, `${text}\n/*\nThis file contains:\n\n${licencesOf(packages)}*/\n`);
  for (const [readerName, reader] of readers) await buildHullCommand(reader, readerName);
}

/** For where `require` cannot load ES modules: Node before 20.19, and Jest. Each module stays one file. */
async function buildCommonJs() {
  const files = ['predicates', 'src']
    .flatMap((root) => readdirSync(join('dist', root), { recursive: true }).map((file) => join(root, file)))
    .filter((file) => !/^src.(cli|viewer)\b/.test(file));
  for (const file of files.filter((name) => name.endsWith('.d.ts'))) {
    write(join('dist/cjs', file), readFileSync(join('dist', file)));
  }
  write('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));

  const options = { bundle: true, format: 'cjs', platform: 'node', target: 'node20', logLevel: 'warning' };
  // robust-predicates is an ES module only, so this copy has a converted one of its own.
  await build({ ...options, entryPoints: ['robust-predicates'], outfile: 'dist/cjs/robust-predicates.js' });
  const keepImports = ({ kind, path, resolveDir }) => {
    if (kind === 'entry-point') return undefined;
    const root = relative(resolveDir, 'dist').replaceAll(sep, '/');
    return { path: path === 'robust-predicates' ? posix.join(root, `${path}.js`) : path, external: true };
  };
  const { outputFiles } = await build({
    ...options,
    entryPoints: files.filter((name) => name.endsWith('.js')).map((file) => join('dist', file)),
    outbase: 'dist',
    outdir: 'dist/cjs',
    write: false,
    supported: { 'dynamic-import': false },
    plugins: [{ name: 'keep-imports', setup: (plugin) => plugin.onResolve({ filter: /./ }, keepImports) }],
    define: { 'import.meta.url': 'IMPORT_META_URL' },
  });
  for (const { path, text } of outputFiles) {
    write(path, text.replaceAll('IMPORT_META_URL', 'require("url").pathToFileURL(__filename)'));
  }
}

await Promise.all([
  buildWorker().then(buildCommonJs),
  buildHullCommand(),
  viewerPage().then((page) => write('dist/src/viewer/page.html', page)),
]);
