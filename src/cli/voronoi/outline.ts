// Reads the file of --clip.
import { dirname, join } from 'node:path';
import { invalidInput } from '../../../predicates/error.js';
import { streamShape } from '../../io/shape/read/read-shape.js';
import { triangulate } from '../../meshing/triangulate.js';
import { checkWritable } from '../output.js';
import { readSource } from '../source.js';

/** The rings of what the file's polygons cover together, whether or not they overlap. `output` must not replace it. */
export function readOutlineFile(file: string, output: string | undefined): number[][][] {
  const sources = [file];
  const { shape, options, source } = readSource(file, (stream, origin) => {
    const readFile = (path: string): Uint8Array => {
      sources.push(join(dirname(file), path));
      return origin.readFile(path);
    };
    return streamShape(stream, { ...origin, readFile, heights: false });
  });
  if (output !== undefined) checkWritable(output, sources);
  const fill = options.fill === 'hull' ? 'enclosed' : options.fill;
  const polygons =
    options.dimension === 2 ? triangulate(shape, { dimension: 2, fill, holes: options.holes }).outline() : [];
  if (polygons.length > 0) return polygons.flat();
  throw invalidInput(
    `${source} holds no polygon in the plane to clip to. Give --clip one with polygons or closed lines.`,
  );
}
