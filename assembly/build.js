// Compiles lookup.ts and embeds it in the library. Run it after a change to that file: node assembly/build.js
import { Buffer } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import asc from 'assemblyscript/asc';

export const EMBEDDED = new URL('../src/quickhull/cull/lookup-binary.ts', import.meta.url);

/** The text of the module that embeds the kernel. */
export async function compile() {
  const source = readFileSync(new URL('lookup.ts', import.meta.url), 'utf8');
  const options = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], initialMemory: 1, maximumMemory: 1 };
  const { error, stderr, binary } = await asc.compileString(source, options);
  if (error) throw new Error(`assembly/lookup.ts did not compile:\n${stderr}`);
  return [
    '// Generated from assembly/lookup.ts by `node assembly/build.js`.',
    'export const LOOKUP_BASE64 =',
    `  '${Buffer.from(binary).toString('base64')}';`,
    '',
  ].join('\n');
}

if (argv[1] === fileURLToPath(import.meta.url)) writeFileSync(EMBEDDED, await compile());
