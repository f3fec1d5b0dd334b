import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';

const CLAIM = /^(\s*)console\.log\((.*)\); \/\/ (.*)$/;
const MARK = '@printed ';
const PRELUDE = `import { format as $format } from 'node:util'; const $log = (line, ...values) => console.log('${MARK}' + JSON.stringify([line, $format(...values)]));`;

/** The js blocks of a Markdown text, each with the number of its first line. */
export function examplesIn(markdown) {
  const text = markdown.replaceAll('\r\n', '\n');
  return [...text.matchAll(/^ *```(?:js|javascript)\n(.*?)^ *```/gms)].map(({ 1: code, index }) => ({
    code,
    line: text.slice(0, index).split('\n').length + 1,
  }));
}

/**
 * Runs an example as a module, in a scratch folder of `parent` with a copy of examples/. Returns what its lines of the form
 * `console.log(x); // text` claim to print and what they did print, both as `[line, text]` pairs.
 */
export async function runExample({ code, line: firstLine }, parent = 'build') {
  const claimed = [];
  const lines = code.split('\n').map((text, i) =>
    text.replace(CLAIM, (_, indent, values, claim) => {
      claimed.push([firstLine + i, claim]);
      return `${indent}$log(${firstLine + i}, ${values});`;
    }),
  );
  // Within the checkout, 'hullwright' names the package itself.
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'example-'));
  try {
    cpSync('examples', join(folder, 'examples'), { recursive: true });
    writeFileSync(join(folder, 'example.js'), PRELUDE + lines.join('\n'));
    const { stdout } = await promisify(execFile)(process.execPath, ['example.js'], { cwd: folder, timeout: 120_000 });
    const printed = stdout
      .split('\n')
      .flatMap((text) => (text.startsWith(MARK) ? [JSON.parse(text.slice(MARK.length))] : []));
    return { claimed, printed: printed.sort(([a], [b]) => a - b) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
