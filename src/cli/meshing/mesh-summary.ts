// Prints the figures of a mesh, and the histogram of its angles.
import { regionCountOf } from '../../io/shape/polygons.js';
import { renumber } from '../../io/shape/used-points.js';
import type { Fill } from '../../meshing/types.js';
import { inputSummary } from '../input.js';
import { showProgress } from '../progress.js';
import { writeOutput } from '../standard-streams.js';
import { printSummary } from '../summary.js';
import { anglesOf, histogramLines } from './angles.js';
import { addedTo, type MeshOutcome } from './outcome.js';

const KEPT: Readonly<Record<Fill, string>> = {
  evenodd: 'within an odd number of rings',
  nonzero: 'all that the rings wind round',
  enclosed: 'all that the segments cut off',
  hull: 'the whole convex hull',
};

/** `paths` are the files that were written. */
export function printMeshSummary(outcome: MeshOutcome, paths: readonly string[], asJson = false): void {
  const { mesh, input, isRefined, isStopped } = outcome;
  const { dimension, fill, simplices, heights, skinny } = mesh;
  showProgress('Measuring the angles');
  const angles = anglesOf(mesh);
  const summary = {
    ...inputSummary(input),
    points: mesh.representative.length,
    dimension,
    heights: asJson || heights ? heights !== null : undefined,
    segments: mesh.segmentCount,
    polygons: input.polygonOf && new Set(input.polygonOf).size,
    fill,
    added: addedTo(mesh),
    vertices: renumber(simplices, mesh.points.length / dimension).used.length,
    triangles: simplices.length / 3,
    regions: regionCountOf(mesh),
    area: mesh.area,
    smallestAngle: angles.smallest,
    largestAngle: angles.largest,
    skinny: asJson || isRefined ? skinny.length : undefined,
    stopped: asJson || isStopped ? isStopped : undefined,
    output: paths[0],
    secondOutput: paths[1],
    angles: angles.histogram,
  };
  const cause = isStopped ? '' : ', as a sharp angle or a narrow gap of the input forces';
  const remarks = {
    dimension: dimension === 3 ? 'a face in space' : '',
    fill: fill === 'nonzero' && input.polygonOf ? 'every polygon, less its holes' : KEPT[fill],
    area: heights ? 'seen from above' : '',
    smallestAngle: 'degrees',
    largestAngle: 'degrees',
    skinny: skinny.length > 0 ? `triangles that miss the angle or the area${cause}` : '',
    stopped: 'refinement reached --max-added before it was done',
  };
  printSummary(summary, remarks, asJson);
  if (!asJson && simplices.length > 0) writeOutput(['', 'degrees  angles', ...histogramLines(angles), ''].join('\n'));
}
