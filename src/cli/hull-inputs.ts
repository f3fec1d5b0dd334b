// Reads the files of a hull, with what a map format keeps of a single one: its coordinate system and altitudes.
import type { ByteStream } from '../io/read/byte-stream.js';
import type { PointFile } from '../io/read/point-file.js';
import { streamPoints } from '../io/read/read-points.js';
import type { ReadOptions, Request } from '../io/read/request.js';
import { textHead } from '../io/read/text.js';
import { readOptions, type InputFlags } from './input.js';
import { tell } from './report.js';
import { readInputs, type Inputs } from './several-inputs.js';
import { readSource } from './source.js';

export type HullInputs = Inputs & Pick<PointFile, 'lonLat' | 'heights' | 'attributes'>;

interface Hooks extends Pick<Request, 'drain'> {
  /** Called as soon as the dimension is known, so that a slip is refused before the work. */
  onDimension(dimension: number): void;
}

const MAP_NAME = /\.(?:json|geojson|wkt)(?:\.gz)?$/i;
const MAP_START = /^\s*(?:[[{]|SRID=|(?:MULTI)?(?:POINT|LINESTRING|POLYGON)[\sZM]*\(|GEOMETRYCOLLECTION)/i;

/** Other files are streamed, and to keep something for each of their points would make memory follow their length. */
const mayBeMap = (stream: ByteStream, name = ''): boolean => MAP_NAME.test(name) || MAP_START.test(textHead(stream));

export async function readHullInputs(
  files: readonly string[],
  flags: InputFlags,
  { plane, heights, attributes }: ReadOptions,
  { drain, onDimension }: Hooks,
): Promise<HullInputs> {
  if (files.length > 1) {
    const inputs = await readInputs(files, flags, { drain, plane, onDimension });
    if (attributes && inputs.formats.includes('geojson')) {
      tell('note', 'The hull of several files keeps no "crs" member and no altitudes.');
    }
    return inputs;
  }

  let count = 0;
  const admit = (block: Float64Array, dimension: number): void => {
    if (count === 0) onDimension(dimension);
    count += block.length / dimension;
  };
  const drainBlock: Request['drain'] = (block, dimension) => {
    admit(block, dimension);
    drain?.(block, dimension);
  };
  const input = readSource(files[0], (stream, name) => {
    const kept = (heights || attributes) && mayBeMap(stream, name) && { heights, attributes };
    const file = streamPoints(stream, { ...readOptions(flags), ...kept, name, plane, drain: drain && drainBlock });
    admit(file.coordinates, file.dimension);
    return file;
  });
  const { source, format, columns = [], skipped = 0, decimals = [] } = input;
  return { ...input, sources: [source], formats: [format], columns: [columns.join()], skipped, count, decimals };
}
