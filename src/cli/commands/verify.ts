// The command `verify`: whether a mesh from any tool is the hull of some points.
import type { Command } from 'commander';
import { toleranceOfFile } from '../../io/file-tolerance.js';
import { READ_FORMATS, type ReadFormat } from '../../io/formats.js';
import { invalidOption } from '../../io/options.js';
import { badFile } from '../../io/read/faults.js';
import { streamPoints } from '../../io/read/read-points.js';
import { Cloud } from '../../points/cloud.js';
import { mergedRoundoff, precisionOf } from '../../points/precision.js';
import { formatOption } from '../arguments.js';
import { addFormatOptions, readInput, type InputFlags } from '../input.js';
import { roughly } from '../judge/finding.js';
import { judgeMesh, type JudgeOptions } from '../judge/judge-mesh.js';
import { parseTolerance } from '../mode.js';
import { EXIT, printable, tell } from '../report.js';
import { readSource } from '../source.js';
import { writeOutput } from '../standard-streams.js';
import { printSummary } from '../summary.js';

interface VerifyFlags extends InputFlags, Omit<JudgeOptions, 'tolerance'> {
  readonly meshFormat?: ReadFormat;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  hullwright verify part.stl hull.obj                   is it the exact hull?
  hullwright verify part.stl hull.obj --tolerance 1e-5  is it within 1e-5 of that?
  qconvex o < points.txt | hullwright verify points.txt - --any-winding

Exit status: 0 it is the hull, 1 it is not, 2 bad input or usage.`;

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('check whether a mesh from any tool is the convex hull of some points')
    .argument('<points>', 'the points; - for standard input')
    .argument('<mesh>', 'the hull: STL, PLY, OBJ, OFF, glTF, VTK, JSON, GeoJSON, or a table of vertices');
  addFormatOptions(command);
  command
    .addOption(formatOption('--mesh-format <format>', "the mesh's format", READ_FORMATS))
    .option(
      '--tolerance <distance>',
      'accept a mesh within this distance of the hull; auto accepts what "hull --tolerance auto" can write',
      parseTolerance,
    )
    .option('--any-winding', 'accept faces that point inward')
    .option('--json', 'print the verdict as JSON')
    .addHelpText('after', EXAMPLES)
    .action(runVerify);
}

/** How far a merged hull may be from the exact one, to two digits. */
function promisedWidth(points: Cloud, tolerance: number): number {
  return Number(precisionOf(points.dimension, mergedRoundoff(points), tolerance).limit.toPrecision(2));
}

function runVerify(pointFile: string, meshFile: string, flags: VerifyFlags): void {
  if (pointFile === '-' && meshFile === '-') throw invalidOption('Only one of the two can come from standard input.');
  const input = readInput(pointFile, flags);
  const points = new Cloud(input.coordinates, input.dimension);
  const { mesh, faces, source } = readMesh(meshFile, flags.meshFormat, points);
  const tolerance = flags.tolerance === 'auto' ? promisedWidth(points, toleranceOfFile(input)) : flags.tolerance;
  const { faults, vertexCount, displacement } = judgeMesh(points, mesh, faces, { ...flags, tolerance });

  const ok = faults.length === 0;
  const isRounded = vertexCount !== undefined && displacement > 0 && tolerance === undefined;
  if (isRounded) {
    tell(
      'note',
      `The vertices are points rounded to 32-bit floats, by up to ${roughly(displacement)}. They are judged unrounded.`,
    );
  }
  const subject = faces.length > 0 ? 'the' : 'the vertices of the';
  const claim = tolerance === undefined ? `${subject} exact hull` : `${subject} hull, within ${tolerance}`;
  const summary = {
    input: input.source,
    mesh: source,
    points: points.count,
    vertices: vertexCount,
    faces: faces.length,
    displacement: displacement > 0 || flags.json ? displacement : undefined,
    verdict: ok ? `${claim}${isRounded ? ', but for rounding' : ''}` : `not ${claim}`,
    ok: flags.json && ok,
    faults,
  };
  printSummary(summary, { displacement: 'of a vertex from its point' }, flags.json);
  if (!flags.json) for (const { message } of faults) writeOutput(`  - ${printable(message)}\n`);
  if (!ok) process.exitCode = EXIT.failedCheck;
}

function readMesh(
  file: string,
  format: ReadFormat | undefined,
  points: Cloud,
): { mesh: Cloud; faces: number[][]; source: string } {
  return readSource(file, (stream, origin) => {
    const { coordinates, dimension, faces = [], notes } = streamPoints(stream, { format, ...origin, faces: true });
    // Faces that come with no vertices index the points.
    const withoutVertices = faces.length > 0 ? points : new Cloud(new Float64Array(0), points.dimension);
    const mesh = coordinates.length > 0 ? inSpaceOf(new Cloud(coordinates, dimension), points) : withoutVertices;
    faces.forEach((face, index) => {
      const bad = face.find((vertex) => !(Number.isInteger(vertex) && vertex >= 0 && vertex < mesh.count));
      if (bad === undefined) return;
      throw badFile(`Face ${index + 1} uses vertex ${bad}, but there are ${mesh.count}, counted from 0.`);
    });
    return { mesh, faces, notes };
  });
}

/** Mesh formats hold a plane hull at z = 0. */
function inSpaceOf(mesh: Cloud, { dimension, count }: Cloud): Cloud {
  if (mesh.dimension === dimension || count === 0) return mesh;
  if (dimension === 2 && mesh.dimension === 3 && mesh.min[2] === 0 && mesh.max[2] === 0) return mesh.project([0, 1]);
  throw badFile(
    `The mesh is ${mesh.dimension}-d, but the points are ${dimension}-d. Choose their coordinates with --columns.`,
  );
}
