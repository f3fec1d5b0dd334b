// Reads a file's polygons, lines and points for a command.
import { dirname, join } from 'node:path';
import { streamShape } from '../io/shape/read/read-shape.js';
import type { ShapeFile, ShapeReadOptions } from '../io/shape/shape-file.js';
import { checkWritable } from './output.js';
import { readSource } from './source.js';

/** `outputs` must not replace a file that the input refers to. */
export function readShapeInput(
  file: string | undefined,
  { format, columns, header, skipInvalid, heights, face }: ShapeReadOptions,
  outputs: readonly string[],
): ShapeFile & { readonly source: string } {
  const options = { format, columns, header, skipInvalid, heights, face };
  const others: string[] = [];
  const input = readSource(file, (stream, origin) => {
    const readFile = (path: string): Uint8Array => {
      others.push(join(dirname(file ?? ''), path));
      return origin.readFile(path);
    };
    return streamShape(stream, { ...options, ...origin, readFile });
  });
  if (others.length > 0) for (const path of outputs) checkWritable(path, others);
  return input;
}
