// The command `compare`: the exact and the merged hull side by side.
import type { Command } from 'commander';
import { toleranceOfFile } from '../../io/file-tolerance.js';
import { compareModes, type Comparison, type ModeFigures } from '../../verify/compare.js';
import { addMaxFacetsOption } from '../arguments.js';
import { resolvedMode } from '../auto-tolerance.js';
import { addInputOptions, inputSummary, readInput, type Input, type InputFlags } from '../input.js';
import { addToleranceOption } from '../mode.js';
import { showProgress } from '../progress.js';
import { EXIT } from '../report.js';
import { noteUnlikeScales } from '../scale-note.js';
import { printSummary, type Summary } from '../summary.js';

interface CompareFlags extends InputFlags {
  readonly maxFacets?: number;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  hullwright compare part.stl                    merge the faces that are flat but for round-off
  hullwright compare part.stl --tolerance auto   also those that the file's rounding has bent`;

const ROWS: Readonly<Record<string, (figures: ModeFigures) => string | number>> = {
  rank: ({ rank }) => rank,
  vertices: ({ vertices }) => vertices,
  facets: ({ facets }) => facets,
  volume: ({ volume }) => volume,
  width: ({ width }) => width.toPrecision(3),
  time: ({ milliseconds }) => `${milliseconds.toFixed(1)} ms`,
  'exact signs': ({ exactSigns }) => exactSigns,
  merges: ({ merges }) => merges,
  backstop: ({ backstop }) => (backstop ? 'yes' : 'no'),
};

export function addCompareCommand(program: Command): void {
  const command = program.command('compare').description('show the exact and the merged hull side by side');
  addInputOptions(command);
  addToleranceOption(command);
  addMaxFacetsOption(command);
  command.option('--json', 'print the summary as JSON').addHelpText('after', EXAMPLES).action(runCompare);
}

function runCompare(file: string | undefined, flags: CompareFlags): void {
  const input = readInput(file, { ...flags, mode: 'merged' });
  const { coordinates, dimension } = input;
  const { maxFacets, json } = flags;
  const { tolerance = 0 } = resolvedMode(flags, input);
  showProgress('Comparing');
  const comparison = compareModes(coordinates, { dimension, tolerance, maxFacets });
  noteUnlikeScales(coordinates, comparison.merged, tolerance);
  const head = { ...inputSummary(input), points: coordinates.length / dimension, dimension, tolerance };
  const remarks = { tolerance: tolerance === 0 ? toleranceHint(input) : '' };
  printSummary({ ...head, ...(json ? asData(comparison) : sideBySide(comparison)) }, remarks, json);
  if (!comparison.withinThickFacets) process.exitCode = EXIT.failedCheck;
}

function asData({ figures, onlyExact, onlyMerged, volumeGap, withinThickFacets }: Comparison): Summary {
  return { ...figures, onlyExact: onlyExact.length, onlyMerged: onlyMerged.length, volumeGap, withinThickFacets };
}

function sideBySide({ figures, onlyExact, onlyMerged, volumeGap, withinThickFacets }: Comparison): Summary {
  const cells = [
    ['mode', 'exact', 'merged'],
    ...Object.entries(ROWS).map(([name, cell]) => [name, `${cell(figures.exact)}`, `${cell(figures.merged)}`]),
    ['vertices only here', `${onlyExact.length}`, `${onlyMerged.length}`],
  ];
  const width = Math.max(...cells.map(([, exact]) => exact.length));
  return {
    ...Object.fromEntries(cells.map(([name, exact, merged]) => [name, `${exact.padEnd(width)}   ${merged}`])),
    'volume gap': volumeGap.toPrecision(3),
    'exact boundary': withinThickFacets ? 'within the thick facets' : 'NOT proven within the thick facets',
  };
}

function toleranceHint(input: Input): string {
  const tolerance = toleranceOfFile(input);
  return tolerance > 0 ? `for these rounded coordinates, try --tolerance ${tolerance.toExponential()}` : '';
}
