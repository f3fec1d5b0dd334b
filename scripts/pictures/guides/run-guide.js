// Runs a program of docs/guides.md, so that a guide's picture shows what its program computes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const ROOT = new URL('../../../', import.meta.url);
const SILENT = 'const console = { log() {} }; const writeFileSync = () => {};';

/** Runs the first program under a heading, which then prints and writes nothing. Gives its variables of these names. */
export function runGuide(heading, names) {
  const page = readFileSync(new URL('docs/guides.md', ROOT), 'utf8');
  const [, section] = page.split(`\n## ${heading}\n`);
  const [, program] = section.match(/```js\n(.*?)```/s);

  // Within the checkout, 'hullwright' names the package itself.
  const file = new URL(`build/guides/${heading.replaceAll(' ', '-')}.js`, ROOT);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, [SILENT, program.replace(', writeFileSync }', ' }'), `export { ${names.join()} };`].join('\n'));
  return import(file);
}
