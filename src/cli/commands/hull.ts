// The command `hull`: the convex hull of the points in some files.
import { Option, type Command } from 'commander';
import { convexHull } from '../../hull/convex-hull.js';
import { facetCount, simplexCount } from '../../hull/counts.js';
import type { Hull } from '../../hull/types.js';
import { invalidOption } from '../../io/options.js';
import { checkFormat, fileOf } from '../../io/write/format-table.js';
import { hullFormats, type WriteFormat } from '../../io/write/write-hull.js';
import { approximateHull } from '../../toolbox/approximate/approximate-hull.js';
import { parsePositiveInteger } from '../arguments.js';
import { BlockHull } from '../block-hull.js';
import { noteLonLat, readOptionsFor } from '../extras.js';
import { addFormatOptions, type InputFlags } from '../input.js';
import { addModeOptions, modeOptions, parseDistance, type ModeFlags } from '../mode.js';
import { addOutputOptions, chooseOutput, deliver, type OutputFlags } from '../output.js';
import { showProgress } from '../progress.js';
import { noteUnlikeScales } from '../scale-note.js';
import { readInputs, type Inputs } from '../several-inputs.js';
import { printSummary, type Summary } from '../summary.js';
import { typedHull } from '../typed-hull.js';

interface HullFlags extends InputFlags, OutputFlags<WriteFormat>, ModeFlags {
  readonly maxFacets?: number;
  readonly maxVertices?: number;
  readonly distance?: number;
}

interface Outcome {
  readonly inputs: Inputs;
  readonly hull: Hull;
  /** The input's index of each point that the hull was made from, if that was not all of them. */
  readonly indices?: readonly number[];
  readonly error?: number;
  /** On what a written file would not hold. */
  readonly notes?: readonly string[];
}

const FORMATS = hullFormats();
/** These spell the vertices of a decimal hull as they were typed, and not as doubles. */
const RATIONAL_FORMATS: readonly WriteFormat[] = ['ine', 'ext'];

const EXAMPLES = `
Examples:
  hullwright hull part.stl                          print a summary
  hullwright hull part.stl -o hull.obj              write the hull as polygons
  hullwright hull part.stl --tolerance 1e-4         merge nearly coplanar faces
  hullwright hull part.stl --max-vertices 64        make a collider; add -o hull.glb for glTF
  hullwright hull survey.csv --decimal              take 0.1 as exactly one tenth
  hullwright hull part.stl --columns x,y -o a.svg   draw the hull from above
  hullwright hull scans/*.ply --json                one hull of several files
  rbox 100 D4 | hullwright hull --to csv            list the vertices`;

export function addHullCommand(program: Command): void {
  const command = program
    .command('hull')
    .description('compute the convex hull of the points in some files')
    .argument('[files...]', 'the points; standard input if absent or -');
  addFormatOptions(command);
  addModeOptions(command);
  command
    .option('--decimal', 'take the coordinates of a text file as typed, not as the nearest doubles')
    .option('--max-vertices <count>', 'approximate the hull with at most this many vertices', parsePositiveInteger)
    .addOption(
      new Option('--distance <distance>', 'approximate the hull, leaving no point further outside than this')
        .argParser(parseDistance)
        .conflicts('maxVertices'),
    )
    .option('--max-facets <count>', 'stop when the hull needs more facets than this', parsePositiveInteger);
  addOutputOptions(command, FORMATS);
  command.addHelpText('after', EXAMPLES).action(runHull);
}

function runHull(files: string[], flags: HullFlags): void {
  const destination = chooseOutput(flags, FORMATS, files);
  const outcome = computeHull(files, flags, destination?.format);
  const { hull, inputs, indices, notes = [] } = outcome;
  const showsMeasures = !destination || destination.path !== undefined || destination.format === 'json';
  if (showsMeasures) noteLonLat(inputs, "the hull's measures");
  if (hull.mode === 'merged') noteUnlikeScales(inputs.coordinates, hull, flags.tolerance);
  if (destination) {
    const { format } = destination;
    const { coordinates: points, attributes, heights } = inputs;
    showProgress('Writing');
    const file = fileOf(FORMATS, hull, { format, points, indices, attributes, heights, triangles: flags.triangles });
    deliver(RATIONAL_FORMATS.includes(format) ? file : { ...file, notes: [...notes, ...file.notes] }, destination);
    if (destination.path === undefined) return;
  }
  showProgress('Measuring');
  printSummary(summaryOf(outcome, flags, destination?.path), remarksOn(hull), flags.json);
}

function computeHull(files: string[], flags: HullFlags, format?: WriteFormat): Outcome {
  const { maxFacets, maxVertices, distance, decimal } = flags;
  const options = modeOptions(flags);
  const isApproximate = maxVertices !== undefined || distance !== undefined;
  if (options.mode === 'exact' && options.tolerance) {
    throw invalidOption('Exact mode has no tolerance. Leave out --mode exact, or --tolerance.');
  }
  if (options.mode === 'merged' && isApproximate) {
    throw invalidOption('--max-vertices and --distance work in exact mode alone. Leave out --mode and --tolerance.');
  }
  if (decimal && (options.mode === 'merged' || isApproximate)) {
    throw invalidOption(
      '--decimal gives the exact hull alone. Leave it out, or else --mode, --tolerance, --max-vertices and --distance.',
    );
  }

  // A picture shows every point, and the other kinds of hull need them all at once.
  const isStreamed = options.mode === 'exact' && !isApproximate && !decimal && format !== 'svg';
  const blocks = isStreamed ? new BlockHull(maxFacets) : undefined;
  const inputs = readInputs(files, flags, readOptionsFor(format && FORMATS.writers[format], flags), {
    drain: blocks?.add.bind(blocks),
    onDimension: (dimension) => format && checkFormat(FORMATS, format, dimension),
  });
  const { coordinates, dimension } = inputs;
  if (decimal) return { inputs, ...typedHull(inputs, maxFacets) };
  if (isApproximate) {
    return { inputs, ...approximateHull(coordinates, { dimension, maxFacets, maxVertices, distance }) };
  }
  if (!blocks || blocks.isEmpty) return { inputs, hull: convexHull(coordinates, { ...options, dimension, maxFacets }) };
  blocks.add(coordinates, dimension);
  return { inputs, hull: blocks.hull(dimension), indices: blocks.indices };
}

function summaryOf({ inputs, hull, error }: Outcome, { decimal }: HullFlags, output?: string): Summary {
  const { sources, formats, columns, skipped, count } = inputs;
  const { mode, dimension, rank, volume, surface, stats } = hull;
  return {
    input: sources.length === 1 ? sources[0] : `${sources.length} files`,
    format: formats.join(', '),
    columns: columns.join('; '),
    skipped: skipped || undefined,
    points: count,
    dimension,
    rank,
    vertices: hull.vertices.length,
    facets: facetCount(hull),
    simplices: simplexCount(hull),
    volume,
    surface,
    error,
    mode,
    decimal,
    ...(hull.mode === 'merged' && { width: hull.width, roundoff: hull.roundoff, merges: stats.merges }),
    kernel: stats.kernel,
    output,
    stats,
  };
}

function remarksOn({ rank, dimension, stats }: Hull): Record<string, string> {
  return {
    rank: rank < dimension ? (['no points', 'a point', 'a segment', 'a flat polygon'][rank + 1] ?? 'flat') : '',
    volume: dimension === 2 ? 'area' : '',
    surface: ['', 'its two ends', 'perimeter'][rank] ?? '',
    error: 'no point is further outside',
    mode: stats.backstop ? 'from the exact hull' : '',
    decimal: 'coordinates as typed',
    width: 'of the thickest facet',
    roundoff: 'of one distance',
  };
}
