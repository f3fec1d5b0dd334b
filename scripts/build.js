// Writes what is shipped, into dist/esm and dist/node. Run tsc first, for the declarations.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hashSources, recordBuild } from './build-record.js';
import { bundle } from './bundle.js';
import { declarations } from './declarations.js';
import { moduleBuild, nodeBuild } from './library.js';
import { licencesOf } from './licences.js';
import { viewerPage } from './viewer-page.js';

function replaceFolder(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

const sources = hashSources();
const worker = await bundle('src/parallel/hullwright-worker.ts');
const [modules, scripts, page] = await Promise.all([moduleBuild(worker), nodeBuild(worker), viewerPage()]);
const types = declarations();

replaceFolder('dist/esm', [
  ...modules,
  ...types,
  ['hullwright-worker.js', worker],
  ['LICENSES.txt', licencesOf(['jsonc-parser', 'robust-predicates'])],
]);
replaceFolder('dist/node', [
  ...scripts,
  ...types,
  ['hullwright-worker.js', worker],
  ['viewer.html', page],
  ['package.json', JSON.stringify({ type: 'commonjs' })],
  ['LICENSES.txt', licencesOf(['commander', 'jsonc-parser', 'robust-predicates'])],
]);
recordBuild(sources);
