// The command `halfspace`: the intersection of a file's halfspaces.
import type { Command } from 'commander';
import { isLimitError } from '../../../predicates/error.js';
import { halfspaceIntersection } from '../../halfspace/halfspace-intersection.js';
import type { Intersection } from '../../halfspace/types.js';
import { POINTS_ONLY, READ_FORMATS } from '../../io/formats.js';
import { invalidOption } from '../../io/options.js';
import { checkFormat } from '../../io/write/format-table.js';
import { intersectionFormats, writeIntersection, type IntersectionFormat } from '../../io/write/write-intersection.js';
import type { Bounds } from '../../voronoi/bounds.js';
import { parsePositiveInteger } from '../arguments.js';
import { boxText, parseBox } from '../box.js';
import { addInputOptions, inputSummary, readHalfspaceInput, type InputFlags } from '../input.js';
import { addModeOptions, modeOptions, type ModeFlags } from '../mode.js';
import { addOutputOptions, chooseOutput, deliver, type OutputFlags } from '../output.js';
import { tell } from '../report.js';
import { printSummary, type Summary } from '../summary.js';

interface HalfspaceFlags extends InputFlags, ModeFlags, OutputFlags<IntersectionFormat> {
  readonly bounds?: Bounds;
  readonly maxVertices?: number;
}

const FORMATS = intersectionFormats();

const EXAMPLES = `
A row "a1 … ad b" is the halfspace a · x + b ≤ 0. No interior point is needed. An empty or unbounded
intersection is an answer, with exit status 0.

Examples:
  hullwright halfspace limits.csv                               print a summary
  hullwright halfspace limits.csv --to csv                      list the vertices, rays and lines
  hullwright halfspace limits.ine --to ext                      the same as exact fractions, for cdd and lrs
  hullwright halfspace planes.txt -o solid.obj                  write the polytope
  hullwright halfspace limits.csv --bounds 0,0,9,9 -o a.svg     draw the part within a box
  hullwright hull part.stl --to json | hullwright halfspace --mode merged
                                                                from a hull's planes back to its vertices`;

export function addHalfspaceCommand(program: Command): void {
  const command = program
    .command('halfspace')
    .description('find the region in which all the linear inequalities of a file hold');
  // The others are still taken, since the readers of ext and geojson also read ine and json.
  const offered = READ_FORMATS.filter((format) => format !== 'ext' && !POINTS_ONLY.includes(format));
  addInputOptions(command, 'the halfspaces', READ_FORMATS, offered);
  command.option('--bounds <box>', 'keep only what is in the box x0,y0,x1,y1 (low corner, high corner)', parseBox);
  addModeOptions(command, false);
  addOutputOptions(command, FORMATS);
  command
    .option(
      '--max-vertices <count>',
      'a limit on memory, in vertices and rays: past it, stop with an error',
      parsePositiveInteger,
    )
    .addHelpText('after', EXAMPLES)
    .action(runHalfspace);
}

function runHalfspace(file: string | undefined, flags: HalfspaceFlags): void {
  const { mode, tolerance } = modeOptions(flags);
  if (tolerance === 'auto') {
    throw invalidOption("A row's digits do not tell how far its plane is off. Give --tolerance a distance, not auto.");
  }
  const destination = chooseOutput(flags, FORMATS, file);
  const input = readHalfspaceInput(file, flags);
  const { rows, dimension } = input;
  if (destination) checkFormat(FORMATS, destination.format, dimension, '');

  const { bounds, maxVertices, triangles } = flags;
  const all = bounds ? rows.concat(wallsOf(bounds, dimension)) : rows;
  const result = halfspaceIntersection(all, { mode, tolerance, dimension, maxVertices });
  if (destination) {
    deliver(writeIntersection(result, { format: destination.format, rows: all, triangles }), destination);
    if (result.status === 'empty') tell('note', 'The intersection is empty: no point is in every halfspace.');
    if (destination.path === undefined) return;
  }
  const summary = {
    ...inputSummary(input),
    halfspaces: all.length,
    bounds: bounds && boxText(bounds),
    ...figuresOf(result),
    output: destination?.path,
  };
  const remarks = {
    halfspaces: bounds ? `the last ${2 * dimension} are the walls` : '',
    rank: result.rank >= 0 && result.rank < dimension ? 'flat' : '',
    redundant: 'halfspaces that can be dropped',
    volume: dimension === 2 ? 'area' : '',
  };
  printSummary(summary, remarks, flags.json);
}

/** The low walls by axis, and then the high ones. */
function wallsOf({ min, max }: Bounds, dimension: number): number[][] {
  if (min.length !== dimension) {
    throw invalidOption(
      `The bounds are ${min.length}-d, but the halfspaces are ${dimension}-d. Give a range for each axis.`,
    );
  }
  const wall = (side: number) => (level: number, axis: number) => [
    ...Array.from(min, (_, k) => (k === axis ? side : 0)),
    -side * level,
  ];
  return [...Array.from(min, wall(-1)), ...Array.from(max, wall(1))];
}

function figuresOf(result: Intersection): Summary {
  const { dimension, status, rank, mode } = result;
  const [vertices, rays, lines] = [result.vertices, result.rays, result.lines].map(({ length }) => length / dimension);
  const [facets, redundant] = [result.facets.length, result.redundant.length];
  return { dimension, status, rank, vertices, rays, lines, facets, redundant, volume: volumeOf(result), mode };
}

/** A volume that is out of reach is no reason to hold back the other figures. */
export function volumeOf(result: Intersection): number | undefined {
  try {
    return result.volume;
  } catch (error) {
    if (!isLimitError(error)) throw error;
    tell('note', `The summary has no volume. ${error.message}`);
    return undefined;
  }
}
