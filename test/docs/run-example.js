import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';

const CLAIM = /^(\s*)console\.log\((.*)\); \/\/ (.*)$/;
const MARK = '@printed ';
const preludeOf = (index) =>
  `import { format as $format } from 'node:util'; const $log = (line, ...values) => console.log('${MARK}' + JSON.stringify([${index}, line, $format(...values)]));`;

/** The js blocks of a Markdown text, each with the number of its first line. */
export function examplesIn(markdown) {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(/^ *```(?:js|javascript)\n(.*?)^ *```/gms)].map(({ 1: code, index }) => ({
    code,
    line: text.slice(0, index).split('\n').length + 1,
  }));
}

/** The packages that a page tells its reader to install, as in `npm install three`. */
export function packagesNamedIn(markdown) {
  return [...markdown.matchAll(/`npm install ([\w@/ -]+)`/g)].flatMap(([, names]) => names.split(' '));
}

export function manualPages() {
  const pages = readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`);
  return ['README.md', ...pages].filter((name) => name.endsWith('.md'));
}

/** An example's code with each claim's `console.log` made to report its line, and the claims. */
function instrument({ code, line: firstLine }, index) {
  const claimed = [];
  const lines = code.split('\n').map((text, i) =>
    text.replace(CLAIM, (_, indent, values, claim) => {
      claimed.push([firstLine + i, claim]);
      return `${indent}$log(${firstLine + i}, ${values});`;
    }),
  );
  return { claimed, module: preludeOf(index) + lines.join('\n') };
}

/**
 * Runs examples as modules of one process, in a scratch folder of `parent` with a copy of examples/. Returns for each
 * what its lines of the form `console.log(x); // text` claim to print and what they did print, as `[line, text]` pairs.
 */
export async function runExamples(examples, parent) {
  const instrumented = examples.map(instrument);
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'example-'));
  try {
    cpSync('examples', join(folder, 'examples'), { recursive: true });
    instrumented.forEach(({ module }, index) => writeFileSync(join(folder, `example-${index}.mjs`), module));
    writeFileSync(
      join(folder, 'all.mjs'),
      examples.map((_, index) => `await import('./example-${index}.mjs');`).join('\n'),
    );
    const { stdout } = await promisify(execFile)(process.execPath, ['all.mjs'], { cwd: folder, timeout: 120_000 });
    const reports = stdout
      .split('\n')
      .flatMap((text) => (text.startsWith(MARK) ? [JSON.parse(text.slice(MARK.length))] : []));
    return instrumented.map(({ claimed }, index) => {
      const printed = reports.filter(([from]) => from === index).map((report) => report.slice(1));
      return { claimed, printed: printed.sort(([a], [b]) => a - b) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Within the checkout, 'hullwright' names the package itself. */
export async function runExample(example) {
  const [outcome] = await runExamples([example], 'build');
  return outcome;
}
