// The command `view`: a web page that shows both hulls.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { extensionOf } from '../../io/formats.js';
import { invalidOption } from '../../io/options.js';
import { subjectOf, type EmbeddedSubject, type Subject } from '../../viewer/subject.js';
import { resolvedMode } from '../auto-tolerance.js';
import { addInputOptions, inputSummary, readInput, type InputFlags } from '../input.js';
import { parseTolerance } from '../mode.js';
import { checkWritable, deliver } from '../output.js';
import { isTerminal, STANDARD_OUTPUT } from '../standard-streams.js';
import { printSummary } from '../summary.js';

interface ViewFlags extends InputFlags {
  readonly output?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  hullwright view part.stl -o page.html                   then open the page in a browser
  hullwright view part.stl -o page.html --tolerance 1e-4  start the slider there
  rbox 200 D2 | hullwright view > page.html`;

export function addViewCommand(program: Command): void {
  const command = program.command('view').description('write a web page that shows both hulls side by side');
  addInputOptions(command);
  command
    .option(
      '--tolerance <distance>',
      'where the slider starts (default: 0, or the error of 32-bit floats)',
      parseTolerance,
    )
    .option('-o, --output <file>', 'the page, one .html file that works offline; standard output if absent or -')
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', EXAMPLES)
    .action(runView);
}

function runView(file: string | undefined, flags: ViewFlags): void {
  const path = pagePath(flags, file);
  const input = readInput(file, flags);
  // The page may be shared, so it holds the file's name without its folders.
  const subject = subjectOf(basename(input.source), input);
  const notes = subject.notes.slice(input.notes.length);
  deliver({ bytes: Buffer.from(pageOf(subject, resolvedMode(flags, subject).tolerance)), notes }, { path });
  if (path === undefined) return;
  printSummary(
    { ...inputSummary(input), points: subject.total, dimension: input.dimension, output: path },
    { output: 'open it in a browser' },
    flags.json,
  );
}

/** Undefined for standard output. */
function pagePath({ output = '-', json }: ViewFlags, inputFile?: string): string | undefined {
  if (output === '-') {
    if (json || isTerminal(STANDARD_OUTPUT)) throw invalidOption('Name the page, as in -o page.html.');
    return undefined;
  }
  if (!['html', 'htm', ''].includes(extensionOf(output))) {
    throw invalidOption(`The viewer is a web page, and "${output}" does not end in .html. Give -o such a name.`);
  }
  checkWritable(output, inputFile);
  return output;
}

function pageOf({ coordinates, ...subject }: Subject, tolerance?: number): string {
  const doubles = Buffer.from(coordinates.buffer, coordinates.byteOffset, coordinates.byteLength).toString('base64');
  // Without a "<", no name or note can end the element.
  const json = JSON.stringify({ ...subject, doubles, tolerance } satisfies EmbeddedSubject).replaceAll('<', '\\u003c');
  // The build puts the page beside the files of the command.
  const page = readFileSync(new URL('./viewer.html', import.meta.url), 'utf8');
  return page.replace('<!-- subject -->', () => `<script id="subject" type="application/json">${json}</script>`);
}
