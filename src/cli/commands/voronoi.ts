// The command `voronoi`: the cells of a file's points.
import type { Command } from 'commander';
import { axisNames } from '../../io/formats.js';
import { holdsOpenCells, voronoiFormats, writeVoronoi, type VoronoiFormat } from '../../io/write/write-voronoi.js';
import type { Bounds } from '../../voronoi/bounds.js';
import { boxAround, boxOnGlobe } from '../../voronoi/box-around.js';
import type { VoronoiDiagram } from '../../voronoi/types.js';
import { voronoi } from '../../voronoi/voronoi.js';
import { addMaxFacetsOption } from '../arguments.js';
import { resolvedMode } from '../auto-tolerance.js';
import { boxText, parseBox } from '../box.js';
import { addLabelOption, noteLonLat, readSites, type SiteFlags } from '../extras.js';
import { addInputOptions, addWeightsOption, inputSummary } from '../input.js';
import { addModeOptions, type ModeFlags } from '../mode.js';
import { addOutputOptions, chooseOutput, deliver, type OutputFlags } from '../output.js';
import { tell } from '../report.js';
import { checkReadOnce } from '../source.js';
import { printSummary, type Summary } from '../summary.js';
import { readOutlineFile } from '../voronoi/outline.js';
import { periodicAxes, splitPeriodic } from '../voronoi/periodic.js';
import { addSphereOption, runOnSphere } from '../voronoi/sphere.js';

interface VoronoiFlags extends SiteFlags, ModeFlags, OutputFlags<VoronoiFormat> {
  readonly bounds?: Bounds | 'auto';
  readonly clip?: string;
  readonly furthest?: boolean;
  readonly maxFacets?: number;
  readonly periodic?: true | string;
  readonly sphere?: boolean;
}

const FORMATS = voronoiFormats();

const EXAMPLES = `
Only json and csv can hold the open cells at the rim. For any other format, --bounds is auto by default.

Examples:
  hullwright voronoi sites.csv                                print a summary
  hullwright voronoi towns.csv --columns x,y -o cells.svg     draw the cells
  hullwright voronoi towns.geojson --label name -o a.svg      name each cell
  hullwright voronoi wells.csv --bounds 0,0,40,30 --to csv    list each site's area and neighbours
  hullwright voronoi towns.csv --clip land.geojson -o a.svg   cut the cells to a coast
  hullwright voronoi atoms.csv --weights r2 -o cells.obj      the power diagram, an object for each cell
  hullwright voronoi atoms.xyz --bounds 0,0,0,9,9,9 --periodic
                                                              cells in a box that wraps around
  hullwright voronoi ports.csv --sphere -o a.geojson          cells on the globe, with areas in km²
  hullwright voronoi grid.xyz --tolerance 1e-6 --to json      unite the vertices that noise has split`;

export function addVoronoiCommand(program: Command): void {
  const command = program.command('voronoi').description('compute the Voronoi cells of the points in a file');
  addInputOptions(command);
  addWeightsOption(command);
  command
    .option('--furthest', 'give each site the places that are further from it than from any other')
    .option(
      '--bounds <box>',
      'clip the cells to x0,y0,x1,y1 (low corner, high corner), or auto for a box around the sites',
      (text) => (text === 'auto' ? text : parseBox(text)),
    )
    .option('--clip <file>', "in the plane, cut the cells to this file's polygons")
    .option('--periodic [axes]', 'wrap the box of --bounds around, on all axes or on some such as x,y');
  addSphereOption(command);
  addModeOptions(command);
  addOutputOptions(command, FORMATS);
  addLabelOption(command);
  addMaxFacetsOption(command, 'simplices and boundary faces of the Delaunay triangulation');
  command.addHelpText('after', EXAMPLES).action(runVoronoi);
}

function runVoronoi(argument: string | undefined, flags: VoronoiFlags): void {
  if (flags.sphere) return runOnSphere(argument, flags);
  const { file, axes } = splitPeriodic(argument, flags);
  const destination = chooseOutput(flags, FORMATS, file);
  checkReadOnce([file ?? '-', flags.clip]);
  const clip = flags.clip === undefined ? undefined : readOutlineFile(flags.clip, destination?.path);
  const plane = clip !== undefined || (typeof flags.bounds === 'object' && flags.bounds.min.length === 2);
  const input = readSites(file, { ...flags, plane }, FORMATS, destination?.format);
  const { coordinates, dimension, weights, extras } = input;
  noteLonLat(input, 'distances and areas', ', or add --sphere');

  const automaticBox = input.lonLat ? boxOnGlobe : boxAround;
  let bounds = flags.bounds === 'auto' ? automaticBox(coordinates, dimension) : flags.bounds;
  if (!bounds && !clip && destination && !holdsOpenCells(destination.format)) {
    bounds = automaticBox(coordinates, dimension);
    tell(
      'note',
      `The format ${destination.format} needs closed cells, so they are clipped to --bounds ${boxText(bounds)}.`,
    );
  }
  const { furthest = false, maxFacets, triangles } = flags;
  const { mode, tolerance } = resolvedMode(flags, input);
  const diagram = voronoi(coordinates, {
    mode,
    tolerance,
    dimension,
    weights,
    furthest,
    bounds,
    clip,
    periodic: axes === undefined ? undefined : periodicAxes(axes, dimension),
    maxFacets,
  });
  if (destination) {
    deliver(writeVoronoi(diagram, { ...extras, format: destination.format, triangles }), destination);
    if (destination.path === undefined) return;
  }
  const periodicNames = diagram.periodic && axisNames(dimension).filter((_, axis) => diagram.periodic?.[axis]);
  const summary = {
    ...inputSummary(input),
    ...figuresOf(diagram),
    periodic: periodicNames && periodicNames.join(),
    weighted: weights !== undefined,
    furthest,
    mode: diagram.mode,
    tolerance: flags.tolerance === 'auto' ? tolerance : undefined,
    output: destination?.path,
  };
  const remarks = {
    vertices: diagram.bounds && !diagram.periodic ? 'before clipping' : '',
    empty: 'sites without a cell',
    volume: dimension === 2 ? 'area of the closed cells' : 'of the closed cells',
  };
  printSummary(summary, remarks, flags.json);
}

function figuresOf(diagram: VoronoiDiagram): Summary {
  const { count, dimension, rank, bounds } = diagram;
  let [open, empty, volume] = [0, 0, 0];
  for (let site = 0; site < count; site++) {
    const cell = diagram.cell(site);
    if (cell.coordinates.length === 0) empty++;
    else if (cell.rays.length > 0) open++;
    else volume += cell.volume;
  }
  const vertices = diagram.vertices.length / dimension;
  const box = bounds ? boxText(bounds) : undefined;
  return { points: count, dimension, rank, vertices, cells: count - empty, open, empty, volume, bounds: box };
}
