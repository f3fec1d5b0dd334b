// The command `hull`: the convex hull of the points in some files.
import type { Command } from 'commander';
import { checkFormat, fileOf } from '../../io/write/format-table.js';
import { hullFormats, type WriteFormat } from '../../io/write/write-hull.js';
import { hasBudget } from '../../toolbox/approximate/has-budget.js';
import { noteRoundedInput, resolvedMode } from '../auto-tolerance.js';
import { BlockHull } from '../block-hull.js';
import { noteLonLat, readOptionsFor } from '../extras.js';
import { runEach } from '../hull/each.js';
import { addHullFlags, checkHullFlags, showsMeasures, type HullFlags } from '../hull/flags.js';
import { readClipFlags, type RowsFor } from '../hull/halfspaces.js';
import { measureLines, measuresOf } from '../hull/measures.js';
import { makeHull, type MadeHull } from '../hull/shape.js';
import { hullFigures, inputFigures, remarksOn } from '../hull/summary.js';
import { addFormatOptions } from '../input.js';
import { addModeOptions, modeOptions } from '../mode.js';
import { addOutputOptions, checkWritable, chooseOutput, deliver } from '../output.js';
import { showProgress } from '../progress.js';
import { tell } from '../report.js';
import { noteUnlikeScales } from '../scale-note.js';
import { readInputs, type Inputs } from '../several-inputs.js';
import { printSummary } from '../summary.js';
import { typedHull } from '../typed-hull.js';

interface HullOutcome extends MadeHull {
  readonly inputs: Inputs;
}

const FORMATS = hullFormats();
/** These spell the vertices of a decimal hull as they were typed, and not as doubles. */
const RATIONAL_FORMATS: readonly WriteFormat[] = ['ine', 'ext'];

const EXAMPLES = `
Examples:
  hullwright hull part.stl                          print a summary
  hullwright hull part.stl -o hull.obj              write the hull as polygons
  hullwright hull part.stl --tolerance auto         merge nearly coplanar faces
  hullwright hull part.stl --max-vertices 64        keep 64 of the points; add -o hull.glb for glTF
  hullwright hull part.stl --measures               add the centroid, inertia, box, ball and diameter
  hullwright hull part.stl --clip 'z<=5' -o a.stl   keep what lies below a plane; 'z=5' is the section
  hullwright hull survey.csv --decimal              take 0.1 as exactly one tenth
  hullwright hull part.stl --columns x,y -o a.svg   draw the hull from above
  hullwright hull scans/*.ply --json                one hull of several files
  rbox 100 D4 | hullwright hull --to csv            list the vertices
  hullwright hull model.glb --each --cover --max-vertices 32 -o colliders.glb
                                                    a collider around each mesh of a model`;

export function addHullCommand(program: Command): void {
  const command = program
    .command('hull')
    .description('compute the convex hull of the points in some files')
    .argument('[files...]', 'the points; standard input if absent or -');
  addFormatOptions(command);
  addModeOptions(command);
  addHullFlags(command);
  addOutputOptions(command, FORMATS);
  command.addHelpText('after', EXAMPLES).action(runHull);
}

function runHull(files: string[], flags: HullFlags): void {
  const destination = chooseOutput(flags, FORMATS, files);
  checkHullFlags(flags, destination);
  if (flags.clip && destination?.path !== undefined) checkWritable(destination.path, flags.clip);
  const rowsFor = flags.clip && readClipFlags(flags.clip);
  if (flags.each) return runEach(files, flags, destination, rowsFor);

  const outcome = computeHull(files, flags, destination?.format, rowsFor);
  const { hull, inputs, indices, notes = [] } = outcome;
  if (showsMeasures(destination)) noteLonLat(inputs, "the hull's measures");
  noteRoundedInput(flags, inputs);
  if (hull.mode === 'merged' && !flags.clip && !hasBudget(flags)) {
    noteUnlikeScales(inputs.coordinates, hull, hull.tolerance);
  }
  if (flags.clip && hull.rank < 0 && inputs.count > 0) tell('note', 'No part of the hull is within --clip.');
  const measures = flags.measures ? measuresOf(hull) : undefined;
  if (destination) {
    const { format } = destination;
    const { coordinates: points, attributes } = inputs;
    // A new corner is no point of the input, and has no height.
    const heights = indices === null ? undefined : inputs.heights;
    showProgress('Writing');
    const { triangles } = flags;
    const file = fileOf(FORMATS, hull, { format, points, indices, attributes, heights, measures, triangles });
    deliver(RATIONAL_FORMATS.includes(format) ? file : { ...file, notes: [...file.notes, ...notes] }, destination);
    if (destination.path === undefined) return;
  }
  showProgress('Measuring');
  const summary = {
    ...inputFigures(inputs),
    ...hullFigures(outcome, flags),
    ...(measures && !flags.json ? measureLines(measures) : measures),
    output: destination?.path,
    stats: hull.stats,
  };
  printSummary(summary, remarksOn(hull, flags), flags.json);
}

function computeHull(files: string[], flags: HullFlags, format?: WriteFormat, rowsFor?: RowsFor): HullOutcome {
  const { maxFacets, decimal } = flags;
  // A picture shows every point, and the other kinds of hull need them all at once.
  const isPlain = modeOptions(flags).mode === 'exact' && !hasBudget(flags) && !decimal && !rowsFor;
  const blocks = isPlain && format !== 'svg' ? new BlockHull(maxFacets) : undefined;
  const inputs = readInputs(files, flags, readOptionsFor(format && FORMATS.writers[format], flags), {
    drain: blocks?.add.bind(blocks),
    onDimension: (dimension) => {
      if (format) checkFormat(FORMATS, format, dimension);
      rowsFor?.(dimension);
    },
  });
  const { coordinates, dimension } = inputs;
  if (decimal) return { inputs, ...typedHull(inputs, maxFacets) };
  if (!blocks || blocks.isEmpty) {
    const resolved = { ...flags, ...resolvedMode(flags, inputs) };
    return { inputs, ...makeHull(coordinates, dimension, resolved, format, rowsFor?.(dimension)) };
  }
  blocks.add(coordinates, dimension);
  return { inputs, hull: blocks.hull(dimension), indices: blocks.indices };
}
