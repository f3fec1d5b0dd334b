// `hull --each`: one hull for each part of the input.
import { withSubject } from '../../../predicates/error.js';
import { pickPoints } from '../../core/arrays.js';
import { invalidOption } from '../../io/options.js';
import { quote } from '../../io/read/faults.js';
import type { FilePart } from '../../io/read/topology.js';
import { checkFormat, fileOf, formatsOf } from '../../io/write/format-table.js';
import { hullListFormats, type HullsFormat } from '../../io/write/write-hulls.js';
import { noteRoundedInput, resolvedMode } from '../auto-tolerance.js';
import { noteLonLat } from '../extras.js';
import { deliver, type Destination } from '../output.js';
import { showProgress } from '../progress.js';
import { tell } from '../report.js';
import { readInputs, type Inputs } from '../several-inputs.js';
import { printSummaries, printSummary } from '../summary.js';
import { showsMeasures, type HullFlags } from './flags.js';
import type { RowsFor } from './halfspaces.js';
import { measureLines, measuresOf, type Measures } from './measures.js';
import { makeHull, type MadeHull } from './shape.js';
import { hullFigures, inputFigures, remarksOn } from './summary.js';

interface PartHull extends MadeHull {
  readonly name: string;
  readonly pointCount: number;
  readonly measures?: Measures;
}

export function runEach(files: string[], flags: HullFlags, destination?: Destination, rowsFor?: RowsFor): void {
  const formats = hullListFormats();
  const format = destination && listFormat(destination.format, formatsOf(formats));
  const onDimension = (dimension: number): void => {
    if (format) checkFormat(formats, format, dimension);
    rowsFor?.(dimension);
  };
  const inputs = readInputs(files, flags, { parts: true }, { onDimension });
  if (showsMeasures(destination)) noteLonLat(inputs, "the hulls' measures");
  noteLoosePoints(inputs);
  noteRoundedInput(flags, inputs);
  const rows = rowsFor?.(inputs.dimension);
  const parts = inputs.parts.map((part, done) => {
    showProgress('Computing', done / inputs.parts.length);
    return hullOfPart(part, inputs, flags, format, rows);
  });
  noteEmptyParts(parts);
  if (format) {
    showProgress('Writing');
    const file = fileOf(formats, { dimension: inputs.dimension, parts }, { format, triangles: flags.triangles });
    const ofParts = new Set(parts.flatMap(({ notes = [] }) => notes));
    deliver({ ...file, notes: [...file.notes, ...ofParts] }, destination);
    if (destination.path === undefined) return;
  }
  printParts(inputs, parts, flags, destination?.path);
}

function listFormat(asked: string, formats: readonly HullsFormat[]): HullsFormat {
  const format = formats.find((name) => name === asked);
  if (format) return format;
  throw invalidOption(`The format ${asked} holds one hull. With --each, write one of ${formats.join(', ')}.`);
}

function noteLoosePoints({ parts, count }: Inputs): void {
  const isLoose = new Uint8Array(count).fill(1);
  for (const { points } of parts) for (const point of points) isLoose[point] = 0;
  const loose = isLoose.reduce((sum, flag) => sum + flag, 0);
  if (loose > 0) tell('note', `Left out the vertices that no object or group uses: ${loose}.`);
}

function noteEmptyParts(parts: readonly PartHull[]): void {
  const empty = parts.filter(({ hull, pointCount }) => hull.rank < 0 && pointCount > 0);
  if (empty.length > 0) {
    tell('note', `Parts with nothing within --clip: ${empty.length}. The first: ${quote(empty[0].name)}.`);
  }
}

function hullOfPart(
  { name, points }: FilePart,
  inputs: Inputs,
  flags: HullFlags,
  format?: HullsFormat,
  rows?: number[][],
): PartHull {
  const { coordinates, dimension } = inputs;
  try {
    const own = pickPoints(coordinates, dimension, Int32Array.from(points));
    const mode = resolvedMode(flags, { ...inputs, coordinates: own });
    const made = makeHull(own, dimension, { ...flags, ...mode }, format, rows);
    const indices = made.indices === null ? null : points;
    const measures = flags.measures ? measuresOf(made.hull) : undefined;
    return { ...made, name, pointCount: points.length, indices, measures };
  } catch (error) {
    throw withSubject(`Part ${quote(name)}`, error);
  }
}

function printParts(inputs: Inputs, parts: readonly PartHull[], flags: HullFlags, output?: string): void {
  showProgress('Measuring');
  if (flags.json) {
    const figures = parts.map((part) => ({
      name: part.name,
      points: part.pointCount,
      ...hullFigures(part, flags),
      ...part.measures,
    }));
    return printSummary({ ...inputFigures(inputs), parts: figures, output }, {}, true);
  }
  const sections = parts.map((part) => {
    const { rank, vertices, facets, volume, surface, error, tolerance } = hullFigures(part, flags);
    const figures = {
      part: part.name,
      points: part.pointCount,
      rank: rank === inputs.dimension ? undefined : rank,
      vertices,
      facets,
      volume,
      surface,
      error,
      tolerance,
      ...(part.measures && measureLines(part.measures)),
    };
    return { figures, remarks: remarksOn(part.hull, flags) };
  });
  printSummaries([{ figures: { ...inputFigures(inputs), parts: parts.length, output }, remarks: {} }, ...sections]);
}
