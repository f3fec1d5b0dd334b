// The command `delaunay`: the triangulation of a file's points.
import type { Command } from 'commander';
import { delaunay } from '../../delaunay/delaunay.js';
import type { Triangulation } from '../../delaunay/types.js';
import { delaunayFormats, writeDelaunay, type DelaunayFormat } from '../../io/write/write-delaunay.js';
import { countCells } from '../../voronoi/sites.js';
import { addMaxFacetsOption, parseColumn } from '../arguments.js';
import { resolvedMode } from '../auto-tolerance.js';
import { addLabelOption, noteLonLat, noteNoHeights, readSites, type SiteFlags } from '../extras.js';
import { addInputOptions, addWeightsOption, inputSummary } from '../input.js';
import { addModeOptions, type ModeFlags } from '../mode.js';
import { addOutputOptions, chooseOutput, deliver, type OutputFlags } from '../output.js';
import { tell } from '../report.js';
import { printSummary, type Summary } from '../summary.js';

interface DelaunayFlags extends SiteFlags, ModeFlags, OutputFlags<DelaunayFormat> {
  readonly furthest?: boolean;
  readonly maxFacets?: number;
}

const FORMATS = delaunayFormats();

const EXAMPLES = `
Examples:
  hullwright delaunay sites.csv                           print a summary
  hullwright delaunay survey.csv --columns x,y -o a.svg   draw the triangles
  hullwright delaunay survey.csv --columns x,y -o a.glb   a terrain, with z as its heights
  hullwright delaunay part.stl -o mesh.vtk                write the tetrahedra
  hullwright delaunay atoms.csv --weights r2 --to json    weigh the sites by a column
  hullwright delaunay grid.xyz --tolerance 1e-6 --json    unite triangles on one circle, within 1e-6`;

export function addDelaunayCommand(program: Command): void {
  const command = program.command('delaunay').description('compute the Delaunay triangulation of the points in a file');
  addInputOptions(command);
  addWeightsOption(command);
  command
    .option('--heights <column>', "the column of a terrain's heights (default: z or the elevation)", parseColumn)
    .option('--furthest', 'the furthest-site triangulation, whose circles hold every point');
  addModeOptions(command);
  addOutputOptions(command, FORMATS);
  addLabelOption(command);
  addMaxFacetsOption(command, 'simplices (triangles in 2-d) and boundary faces');
  command.addHelpText('after', EXAMPLES).action(runDelaunay);
}

function runDelaunay(file: string | undefined, flags: DelaunayFlags): void {
  const destination = chooseOutput(flags, FORMATS, file);
  const input = readSites(file, { ...flags, rings: true }, FORMATS, destination?.format, true);
  const { coordinates, dimension, weights, extras } = input;
  if (input.rings?.length) {
    tell(
      'note',
      'The file has polygons, but only their corners are used. To keep their edges and holes, use "hullwright triangulate".',
    );
  }
  noteLonLat(input, 'the distances that choose the triangles');

  const { furthest, maxFacets, triangles } = flags;
  const { mode, tolerance } = resolvedMode(flags, input);
  const result = delaunay(coordinates, { mode, tolerance, dimension, weights, furthest, maxFacets });
  if (destination) {
    const isSpatial = FORMATS.writers[destination.format].dimensions?.includes(3);
    if (isSpatial && dimension === 2 && !extras.heights) {
      noteNoHeights();
    }
    deliver(writeDelaunay(result, { ...extras, format: destination.format, triangles }), destination);
    if (destination.path === undefined) return;
  }
  const remarks = {
    simplices: ['', 'a point', 'segments', 'triangles', 'tetrahedra'][result.rank + 1] ?? '',
    slivers: 'along the boundary, in no cell',
  };
  const chosen = flags.tolerance === 'auto' && { tolerance };
  printSummary(
    { ...inputSummary(input), ...figuresOf(result), ...chosen, output: destination?.path },
    remarks,
    flags.json,
  );
}

function figuresOf(result: Triangulation): Summary {
  const { representative, vertices, cellOf, dimension, rank, mode, weights, furthest } = result;
  const unassigned = (indices: Int32Array): number => indices.reduce((count, index) => count + Number(index < 0), 0);
  const hidden = unassigned(representative);
  return {
    points: representative.length,
    dimension,
    rank,
    vertices: vertices.length,
    duplicates: representative.length - vertices.length - hidden,
    hidden,
    simplices: cellOf.length,
    cells: countCells(cellOf),
    slivers: mode === 'merged' ? unassigned(cellOf) : undefined,
    weighted: weights !== null,
    furthest,
    mode,
  };
}
