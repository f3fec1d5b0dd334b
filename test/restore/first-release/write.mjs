// Wrote the files of this folder: `node write.mjs ROOT`, where ROOT is `git archive 1792f69` after `npx tsc`.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import process from 'node:process';
import { URL } from 'node:url';
import { CASES } from './cases.js';

const [root] = process.argv.slice(2);
const { convexHull } = await import(`${root}/dist/src/index.js`);
const { decimalHull } = await import(`${root}/dist/src/decimal/index.js`);
const write = (name, text) => writeFileSync(new URL(name, import.meta.url), text);

for (const [name, { points, tolerance, decimal }] of Object.entries(CASES)) {
  const isMerged = tolerance !== undefined;
  const hull = decimal ? decimalHull(points) : convexHull(points, isMerged ? { mode: 'merged', tolerance } : {});
  write(`${name}.stringified.json`, JSON.stringify(hull));
  const flags = decimal ? ['--decimal'] : isMerged ? ['--mode', 'merged', '--tolerance', `${tolerance}`] : [];
  const words = [`${root}/dist/src/cli/main.js`, 'hull', '--to', 'json', ...flags];
  write(`${name}.command.json`, execFileSync(process.execPath, words, { input: JSON.stringify(points) }));
}
