// The command `view`: a web page that shows what can be made of a file, or of the samples.
import { fstatSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { extensionOf } from '../../io/formats.js';
import { invalidOption } from '../../io/options.js';
import { quote } from '../../io/read/faults.js';
import { SHAPE_FORMATS, type ShapeFormat } from '../../io/shape/shape-file.js';
import { packSubject, type Start } from '../../viewer/input/packing.js';
import { readSubject } from '../../viewer/input/read-subject.js';
import { addInputOptions, inputSummary, type InputFlags } from '../input.js';
import { parseTolerance, type ModeFlags } from '../mode.js';
import { checkWritable, deliver } from '../output.js';
import { readSource } from '../source.js';
import { isTerminal, STANDARD_INPUT, STANDARD_OUTPUT } from '../standard-streams.js';
import { printSummary } from '../summary.js';

interface ViewFlags extends Omit<InputFlags, 'format'>, Pick<ModeFlags, 'tolerance'> {
  readonly format?: ShapeFormat;
  readonly output?: string;
  readonly json?: boolean;
}

const PLAYGROUND = 'hullwright-playground.html';

const REMARKS = { output: 'open it in a browser' };

const EXAMPLES = `
Examples:
  hullwright view                                         write ${PLAYGROUND}, with samples
  hullwright view part.stl -o page.html                   then open the page in a browser
  hullwright view part.stl -o page.html --tolerance 1e-4  start the slider there
  hullwright view plate.poly -o page.html                 a polygon's mesh, with an angle slider
  rbox 200 D2 | hullwright view > page.html`;

export function addViewCommand(program: Command): void {
  const command = program.command('view').description('write a web page that shows hulls, colliders, cells and meshes');
  addInputOptions(command, 'the points, mesh or polygons', SHAPE_FORMATS);
  command
    .option(
      '--tolerance <distance>',
      "where the merged hull's slider starts (default: auto, read from the coordinates)",
      parseTolerance,
    )
    .option('-o, --output <file>', 'the page, one .html file that works offline; standard output if absent or -')
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', EXAMPLES)
    .action(runView);
}

function runView(file: string | undefined, flags: ViewFlags): void {
  // A terminal or the null device brings no points. An empty pipe is the sign of a failed step, and is refused.
  if (file === undefined && fstatSync(STANDARD_INPUT).isCharacterDevice()) return writePlayground(flags);
  const path = pagePath(flags, file);
  const { format, columns, header, skipInvalid, json } = flags;
  const input = readSource(file, (stream, origin) =>
    readSubject(stream, { format, columns, header, skipInvalid, ...origin }, columns === undefined),
  );
  const tolerance = startingTolerance(flags);
  // The page may be shared, so it holds the file's name without its folders.
  const page = pageOf({ name: basename(input.source), tolerance }, packSubject(input, toBase64));
  const others = input.table?.names.slice(input.dimension) ?? [];
  const note = `The page also holds the numbers of ${others.map(quote).join(', ')}. To leave them out, give --columns.`;
  deliver({ bytes: page, notes: others.length > 0 ? [note] : [] }, { path });
  if (path === undefined) return;
  printSummary(
    { ...inputSummary(input), points: input.total, dimension: input.dimension, output: path },
    REMARKS,
    json,
  );
}

function writePlayground(flags: ViewFlags): void {
  const output = flags.output ?? (flags.json || isTerminal(STANDARD_OUTPUT) ? PLAYGROUND : '-');
  const path = pagePath({ ...flags, output });
  deliver({ bytes: pageOf({ tolerance: startingTolerance(flags) }), notes: [] }, { path });
  if (path !== undefined) printSummary({ input: 'samples', output: path }, REMARKS, flags.json);
}

/** Undefined leaves it to the page, which reads a tolerance from each file that it opens. */
const startingTolerance = ({ tolerance }: ViewFlags): number | undefined =>
  tolerance === 'auto' ? undefined : tolerance;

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

const toBase64 = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string =>
  Buffer.from(buffer, byteOffset, byteLength).toString('base64');

/** Without a "<", no name or note can end the element. */
const dataElement = (id: string, json: string): string =>
  `<script id="${id}" type="application/json">${json.replaceAll('<', '\\u003c')}</script>`;

function pageOf(start: Start, packed?: string): Uint8Array {
  const data = (packed ? dataElement('subject', packed) : '') + dataElement('start', JSON.stringify(start));
  // The build puts the page beside the files of the command.
  const page = readFileSync(new URL('./viewer.html', import.meta.url), 'utf8');
  return Buffer.from(page.replace('<!-- subject -->', () => data));
}
