// Compiles rows.ts and embeds it in the library. Run it after a change to that file: node assembly/build-rows.js
import { Buffer } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { argv } from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import asc from 'assemblyscript/asc';

export const EMBEDDED = new URL('../src/io/read/rows-binary.ts', import.meta.url);

const PAGES = 6;
const OPTIONS = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], initialMemory: PAGES, maximumMemory: PAGES };

/** The text of the module that embeds the kernel. */
export async function compile() {
  const source = readFileSync(new URL('rows.ts', import.meta.url), 'utf8');
  // Inlining saves a sixth of the time. The decorator is added here, since no other tool parses one on a function.
  const result = await asc.compileString(source.replace(/^function /gm, '@inline function '), OPTIONS);
  if (result.error) throw new Error(`assembly/rows.ts did not compile:\n${result.stderr}`);
  return `// Generated from assembly/rows.ts by \`node assembly/build-rows.js\`.
export const ROWS_BASE64 =
  '${Buffer.from(result.binary).toString('base64')}';
`;
}

if (argv[1] === fileURLToPath(import.meta.url)) writeFileSync(EMBEDDED, await compile());
