// Compares the width of merged hulls with Qhull's.
import { spawnSync } from 'node:child_process';
import { readPoints } from 'hullwright/io';
import { markdownTable } from 'markdown-table';
import { countOf, SEEDS, trial, widest } from './tally.js';

const RBOX_INPUTS = [
  ['Sharp cone', '1000 s Z1 G1e-13'],
  ['Sharp cone', '10000 s Z1 G1e-13'],
  ['Lens', '1000 L100000 s G1e-6'],
  ['Lens', '10000 L100000 s G1e-6'],
  ['Near-coplanar faces', '5000 W1e-13 D4'],
  ['Near-coplanar faces', '1000 W1e-13 D5'],
  ['Near-duplicates', '1000 s C1,2e-13'],
  ['Near-duplicates', '500 s C1,2e-13 D4'],
  ['Near-duplicates', '200 C1,2e-13 D5'],
];

const run = (program: string, words: string, input?: Buffer): { stdout: Buffer; status: number | null } =>
  spawnSync(program, words.split(' '), { input, maxBuffer: 2 ** 28, timeout: 120_000 });

/** Qhull's outer plane less its inner one, with its default options; null if it ends in an error. */
function qhullWidth(input: Buffer): number | null {
  const { stdout, status } = run('qhull', 'Fs', input);
  if (status !== 0) return null;
  const [, outer, inner] = stdout.toString().trim().split('\n')[1].split(' ').map(Number);
  return outer - inner;
}

export function qhullTable(): string {
  if (run('rbox', '4').status !== 0) return 'Qhull is absent, so its table is left out. On Debian, install qhull-bin.';
  const rows = RBOX_INPUTS.map(([name, words]) => {
    console.error(`rbox ${words}`);
    const results = SEEDS.map((seed) => {
      const input = run('rbox', `${words} t${seed}`).stdout;
      const { coordinates, dimension } = readPoints(input, { format: 'qhull' });
      return { ours: trial(coordinates, dimension), theirs: qhullWidth(input) };
    });
    return [
      name,
      `\`${words}\``,
      countOf(results, ({ theirs }) => theirs === null),
      widest(results.flatMap(({ ours, theirs }) => (theirs === null ? [] : [theirs / ours.oneMerge]))),
      countOf(results, ({ ours }) => ours.failed),
      widest(results.map(({ ours }) => ours.merges)),
      countOf(results, ({ ours }) => ours.backstop),
    ];
  });
  return markdownTable([
    ['Family', '`rbox`', 'Qhull errors', 'Qhull width', 'Our faults', 'Our width', 'Backstops'],
    ...rows,
  ]);
}
