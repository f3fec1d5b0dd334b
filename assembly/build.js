// Compiles the WebAssembly builds and embeds them in the library. Run it after a change to portable code, or to this
// folder apart from rows.ts: node assembly/build.js
import { writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { argv } from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { link } from './tools/link.js';

export const BUILDS = [
  { entry: 'assembly/hull.ts', embedded: new URL('../src/quickhull/hull-binary.ts', import.meta.url) },
  { entry: 'assembly/triangles.ts', embedded: new URL('../src/delaunay/kernels/triangles-binary.ts', import.meta.url) },
  {
    entry: 'assembly/tetrahedra.ts',
    embedded: new URL('../src/delaunay/kernels/tetrahedra-binary.ts', import.meta.url),
  },
];

const FLAGS =
  '--optimizeLevel 3 --runtime assembly/runtime --enable simd --use abort= --noAssert --importMemory --noExportMemory --initialMemory 1'.split(
    ' ',
  );

/** src/core/portable.ts says why these must stay functions of their own. */
function keepStretchesApart(module) {
  binaryen.setPassArgument('no-inline', '*Stretch');
  module.runPasses(['no-inline']);
}

/** The text of the module that embeds a build. A list of bytes is quicker to decode than base 64, and packs smaller. */
export async function compile({ entry }) {
  const files = link(entry);
  let binary;
  const { error, stderr } = await asc.main([entry, ...FLAGS, '--outFile', 'binary'], {
    readFile: (path) => files.get(posix.normalize(path)) ?? null,
    writeFile: (_, contents) => void (binary = contents),
    listFiles: () => [],
    transforms: [{ afterCompile: keepStretchesApart }],
  });
  if (error) throw new Error(`${entry} did not compile:\n${stderr}`);
  return [
    `// Generated from ${entry} by \`node assembly/build.js\`.`,
    '// prettier-ignore',
    'export function binary(): Uint8Array {',
    '  return new Uint8Array([',
    ...`${binary.join()},`.match(/.{1,115},/g).map((line) => `    ${line}`),
    '  ]);',
    '}',
    '',
  ].join('\n');
}

if (argv[1] === fileURLToPath(import.meta.url)) {
  for (const build of BUILDS) writeFileSync(build.embedded, await compile(build));
}
