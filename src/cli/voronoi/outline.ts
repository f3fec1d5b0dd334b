// Reads the file of --clip.
import { invalidInput } from '../../../predicates/error.js';
import { triangulate } from '../../meshing/triangulate.js';
import { checkWritable } from '../output.js';
import { readShapeInput } from '../shape-input.js';

/** The rings of what the file's polygons cover together, whether or not they overlap. `output` must not replace it. */
export function readOutlineFile(file: string, output: string | undefined): number[][][] {
  const outputs = output === undefined ? [] : [output];
  const { shape, options, source } = readShapeInput(file, { heights: false }, outputs);
  for (const path of outputs) checkWritable(path, file);
  const fill = options.fill === 'hull' ? 'enclosed' : options.fill;
  const polygons =
    options.dimension === 2 ? triangulate(shape, { dimension: 2, fill, holes: options.holes }).outline() : [];
  if (polygons.length > 0) return polygons.flat();
  throw invalidInput(
    `${source} holds no polygon in the plane to clip to. Give --clip one with polygons or closed lines.`,
  );
}
