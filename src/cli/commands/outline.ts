// The command `outline`: the concave hull or the alpha shape of a file's points.
import { Option, type Command } from 'commander';
import { invalidInput } from '../../../predicates/error.js';
import { isAlphaShape, type SiteOutline } from '../../io/write/outline-rings.js';
import { outlineFormats, writeOutline, type OutlineFormat } from '../../io/write/write-outline.js';
import { alphaShape, type AlphaShape } from '../../outlines/alpha-shape.js';
import { concaveHull, type ConcaveHull } from '../../outlines/concave-hull.js';
import { parseColumn } from '../arguments.js';
import { addLabelOption, noteLonLat, readSites, type SiteFlags } from '../extras.js';
import { addInputOptions, inputSummary, type Input } from '../input.js';
import { parseDistance } from '../mode.js';
import { addOutputOptions, chooseOutput, deliver, type OutputFlags } from '../output.js';
import { showProgress } from '../progress.js';
import { tell } from '../report.js';
import { printSummary, type Summary } from '../summary.js';

interface OutlineFlags extends SiteFlags, OutputFlags<OutlineFormat> {
  readonly concave?: boolean;
  readonly maxEdge?: number;
  readonly alpha?: boolean;
  readonly radius?: number;
}

const FORMATS = outlineFormats();

const EXAMPLES = `
Examples:
  hullwright outline sites.csv -o ring.svg                   draw a concave hull over the points
  hullwright outline sites.csv --max-edge 250 --to wkt       bend it inward at edges longer than 250
  hullwright outline trees.geojson --radius 30 -o a.geojson  an alpha shape, with holes and pieces
  hullwright outline scan.ply -o scan.obj                    the surface of a 3-d alpha shape
  hullwright outline survey.csv --concave -o terrain.glb     the triangles within the ring, with z as heights`;

export function addOutlineCommand(program: Command): void {
  const command = program
    .command('outline')
    .description('compute the concave hull or the alpha shape of the points in a file');
  addInputOptions(command);
  const concaveOption = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts(['alpha', 'radius']);
  command
    .addOption(concaveOption('--concave', 'one ring that holds every point (the default in the plane)'))
    .addOption(
      concaveOption(
        '--max-edge <length>',
        "bend the ring inward at edges longer than this (default: from the points' spacing)",
      ).argParser(parseDistance),
    )
    .option('--alpha', 'an alpha shape, which may have holes and pieces (the default in 3-d)')
    .option(
      '--radius <length>',
      'cut away what a ball of this radius can reach (default: just enough to leave no point out)',
      parseDistance,
    )
    .option('--heights <column>', "the column of a terrain's heights, for an outline in the plane", parseColumn);
  addOutputOptions(command, FORMATS);
  addLabelOption(command);
  command.addHelpText('after', EXAMPLES).action(runOutline);
}

function runOutline(file: string | undefined, flags: OutlineFlags): void {
  const destination = chooseOutput(flags, FORMATS, file);
  const plane = asksForConcave(flags);
  const input = readSites(file, { ...flags, plane }, FORMATS, destination?.format, plane);
  noteLonLat(input, 'lengths and areas');

  showProgress('Finding the outline');
  const outline = outlineFor(input, flags);
  if (isAlphaShape(outline) && outline.simplices.length === 0) noteEmpty(outline);
  if (destination) {
    const { format } = destination;
    deliver(writeOutline(outline, { ...input.extras, format, triangles: flags.triangles }), destination);
    if (destination.path === undefined) return;
  }

  const { dimension, points } = outline;
  const summary = {
    ...inputSummary(input),
    points: points.length / dimension,
    dimension,
    ...(isAlphaShape(outline) ? alphaFigures(outline) : concaveFigures(outline)),
    output: destination?.path,
  };
  const remarks = {
    maxEdge: flags.maxEdge === undefined ? 'chosen; set it with --max-edge' : '',
    radius: flags.radius === undefined ? 'chosen; set it with --radius' : '',
    simplices: dimension === 2 ? 'triangles' : 'tetrahedra',
    boundary: dimension === 2 ? 'edges' : 'triangles',
    outside: 'points that it leaves out',
  };
  printSummary(summary, remarks, flags.json);
}

const asksForConcave = ({ concave, maxEdge }: OutlineFlags): boolean => concave ?? maxEdge !== undefined;

function outlineFor({ coordinates, dimension, source }: Input, flags: OutlineFlags): SiteOutline {
  const { maxEdge, radius } = flags;
  const isAlpha = !asksForConcave(flags) && (flags.alpha ?? (radius !== undefined || dimension !== 2));
  if (isAlpha && (dimension === 2 || dimension === 3)) return alphaShape(coordinates, { dimension, radius });
  if (dimension === 2) return concaveHull(coordinates, { dimension, maxEdge });
  const need = isAlpha ? 'An outline needs two or three' : 'A concave hull needs two';
  const advice = dimension === 3 ? ', or use --alpha' : '';
  throw invalidInput(
    `The points of ${source} are ${dimension}-d. ${need} coordinates: choose them with --columns${advice}.`,
  );
}

function noteEmpty({ points, dimension, radius }: AlphaShape): void {
  const chosen = alphaShape(points, { dimension });
  const flat = dimension === 2 ? 'on one line' : 'in one plane. Choose two coordinates with --columns';
  const cause =
    chosen.simplices.length > 0
      ? ` at radius ${radius}. At ${chosen.radius} it leaves no point out`
      : `, since the points lie ${flat}`;
  tell('note', `The alpha shape is empty${cause}.`);
}

function concaveFigures({ maxEdge, vertices, area }: ConcaveHull): Summary {
  return { kind: 'concave', maxEdge, vertices: vertices.length, area };
}

function alphaFigures(shape: AlphaShape): Summary {
  const { dimension, radius, simplices, boundary, polygons, volume } = shape;
  const holes = polygons.reduce((count, rings) => count + rings.length - 1, 0);
  return {
    kind: 'alpha',
    radius,
    simplices: simplices.length / (dimension + 1),
    boundary: boundary.length / dimension,
    outside: shape.outside.length,
    ...(dimension === 2 ? { polygons: polygons.length, holes, area: volume } : { volume }),
  };
}
