// The command `triangulate`: the constrained triangulation, or a quality mesh, of a file's polygons, lines and points.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { invalidOption } from '../../io/options.js';
import { parseDecimal } from '../../io/read/numbers.js';
import { SHAPE_FORMATS, type ShapeFile, type ShapeReadOptions } from '../../io/shape/shape-file.js';
import { shapeMeshFormats, type ShapeMeshFormat } from '../../io/shape/write/write-shape-mesh.js';
import { checkFormat } from '../../io/write/format-table.js';
import { DEFAULT_MAX_ADDED, FILLS, MOST_ANGLE } from '../../meshing/options.js';
import { triangulate } from '../../meshing/triangulate.js';
import type { Fill, TriangulateOptions } from '../../meshing/types.js';
import { parseColumn } from '../arguments.js';
import { noteLonLat, noteNoHeights } from '../extras.js';
import { addInputOptions } from '../input.js';
import { deliverMesh, pathsOf } from '../meshing/deliver-mesh.js';
import { printMeshSummary } from '../meshing/mesh-summary.js';
import { isStopped, noteOutcome } from '../meshing/outcome.js';
import { addOutputOptions, checkWritable, chooseOutput, type OutputFlags } from '../output.js';
import { showProgress } from '../progress.js';
import { tell } from '../report.js';
import { readShapeInput } from '../shape-input.js';

interface TriangulateFlags extends Omit<ShapeReadOptions, 'name' | 'readFile'>, OutputFlags<ShapeMeshFormat> {
  readonly fill?: Fill;
  readonly minAngle?: number;
  readonly maxArea?: number;
  readonly maxAdded?: number;
}

const FORMATS = shapeMeshFormats();

const EXAMPLES = `
Examples:
  hullwright triangulate lake.geojson -o lake.svg                 draw the triangles
  hullwright triangulate plate.poly --min-angle 28 -o plate.msh   a quality mesh, with boundary markers
  hullwright triangulate plate.poly --max-area 0.5 -o mesh.ele    write mesh.ele and mesh.node
  hullwright triangulate survey.geojson -o terrain.obj            a terrain, with its lines as breaklines
  hullwright triangulate contours.geojson --heights elev --json   take the heights from a property
  hullwright triangulate roof.wkt --face --min-angle 25 --to ply  mesh a slanted face in its own plane`;

export function addTriangulateCommand(program: Command): void {
  const command = program.command('triangulate').description('triangulate or mesh the polygons and lines in a file');
  addInputOptions(command, 'the polygons, lines and points', SHAPE_FORMATS);
  const fillHelp =
    'which regions get triangles (default: every polygon, what a .poly encloses, or else the convex hull)';
  command
    .option('--heights <column>', 'the column or property of the heights (default: z)', parseColumn)
    .option('--no-heights', 'leave the heights out')
    .option('--face', 'take 3-d points as one flat face in space, and not as a terrain')
    .addOption(new Option('--fill <rule>', fillHelp).choices(FILLS))
    .option('--min-angle <degrees>', `add points until no angle is smaller, up to ${MOST_ANGLE}`, parseAngle)
    .option('--max-area <area>', 'add points until no triangle is larger', parseArea)
    .option('--max-added <count>', `stop refining after this many points (default: ${DEFAULT_MAX_ADDED})`, parseCount);
  // Every face is a triangle already, so --triangles is not offered.
  addOutputOptions(command, FORMATS, false);
  command.addHelpText('after', EXAMPLES).action(runTriangulate);
}

function numberParser(isValid: (value: number) => boolean, advice: string): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (!Number.isFinite(value) || !isValid(value)) throw new InvalidArgumentError(advice);
    return value;
  };
}

const parseAngle = numberParser((angle) => angle >= 0 && angle <= MOST_ANGLE, `Give degrees from 0 to ${MOST_ANGLE}.`);
const parseArea = numberParser((area) => area > 0, 'Give a number above 0.');
const parseCount = numberParser((count) => Number.isInteger(count) && count >= 0, 'Give a whole number from 0 up.');

function runTriangulate(file: string | undefined, flags: TriangulateFlags): void {
  const destination = chooseOutput(flags, FORMATS, file);
  const paths = destination ? [...pathsOf(destination).values()] : [];
  for (const path of paths) checkWritable(path, file);
  const input = readShapeInput(file, flags, paths);
  if (destination) checkFormat(FORMATS, destination.format, input.options.dimension, '');
  const options = optionsFor(input, flags);
  noteLonLat(input, 'angles and areas');
  noteDefaults(input, flags, destination?.format);

  const isRefined = Boolean(options.minAngle) || options.maxArea !== undefined;
  showProgress(isRefined ? 'Triangulating and refining' : 'Triangulating');
  const mesh = triangulate(input.shape, options);
  const outcome = { mesh, input, options, isRefined, isStopped: isStopped(mesh, input, options) };
  noteOutcome(outcome);
  if (destination) {
    deliverMesh(mesh, input, destination);
    if (destination.path === undefined) return;
  }
  printMeshSummary(outcome, paths, flags.json);
}

/** Points to the flags that a user with such a file may have meant to give. */
function noteDefaults({ shape, options }: ShapeFile, flags: TriangulateFlags, format?: ShapeMeshFormat): void {
  if (options.fill !== 'hull' || options.dimension === 3 || shape.heights) return;
  if (shape.rings.length > 0 && !flags.fill) {
    tell(
      'note',
      'Closed lines are no polygons. To keep just what they enclose, use --fill evenodd or --fill enclosed.',
    );
  }
  if (format && FORMATS.writers[format].dimensions?.includes(3) && flags.heights === undefined) {
    noteNoHeights();
  }
}

/** The flags win over the file. Of two limits on an area, the smaller counts. */
function optionsFor({ shape, options }: ShapeFile, flags: TriangulateFlags): TriangulateOptions {
  const { fill = options.fill, minAngle, maxArea, maxAdded } = flags;
  if (flags.fill && (fill === 'evenodd' || fill === 'nonzero') && shape.rings.length === 0) {
    throw invalidOption(`--fill ${fill} counts rings, but the input has none. Use --fill enclosed or --fill hull.`);
  }
  const limitAt = options.maxArea;
  const smaller = limitAt && ((x: number, y: number): number => Math.min(limitAt(x, y), maxArea ?? Infinity));
  return { ...options, fill, minAngle, maxArea: smaller ?? maxArea, maxAdded };
}
