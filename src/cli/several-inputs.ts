// Reads the files of a hull one after another, as one cloud.
import { parse } from 'node:path';
import { concatenate } from '../io/concatenate.js';
import type { ReadFormat } from '../io/formats.js';
import { badFile } from '../io/read/faults.js';
import type { ReadOptions, Request } from '../io/read/request.js';
import type { FilePart } from '../io/read/topology.js';
import { streamInput, type Input, type InputFlags } from './input.js';
import { tell } from './report.js';
import { checkReadable, checkReadOnce, readSource } from './source.js';

/** The points of several files, one after another. */
export interface Inputs extends Pick<Input, 'lonLat' | 'heights' | 'attributes' | 'placedTolerance'> {
  readonly sources: readonly string[];
  readonly formats: readonly ReadFormat[];
  /** The coordinates of each file, as `--columns` would name them, without repeats. */
  readonly columns: readonly string[];
  readonly skipped: number;
  readonly count: number;
  readonly dimension: number;
  /** Those that were not drained: the last block, or without `drain` all. */
  readonly coordinates: Float64Array;
  readonly decimals: string[][];
  /** If they were asked for. A part without a name has that of its file. */
  readonly parts: readonly FilePart[];
}

interface InputHooks extends Pick<Request, 'drain'> {
  /** Called as soon as the dimension is known, so that a mistake is refused before the work. */
  onDimension(dimension: number): void;
}

/** Heights and attributes are kept only from the formats that are parsed whole, so that the others still stream. */
export function readInputs(
  files: readonly string[],
  flags: InputFlags,
  { plane, heights, attributes, parts }: ReadOptions,
  { drain, onDimension }: InputHooks,
): Inputs {
  checkReadOnce(files);
  files.forEach(checkReadable);
  let dimension = 0;
  let count = 0;
  const blocks: Float64Array[] = [];
  const setDimension = (width: number): void => {
    dimension = width;
    onDimension(width);
  };
  const admit = (block: Float64Array, width: number): void => {
    if (dimension === 0) setDimension(width);
    if (width !== dimension) {
      throw badFile(
        `The points are ${width}-d, but those before are ${dimension}-d. Choose alike with the columns option.`,
      );
    }
    count += block.length / width;
  };
  const drainBlock: Request['drain'] = (block, width) => {
    admit(block, width);
    drain?.(block, width);
  };

  const inputs: Omit<Input, 'coordinates'>[] = [];
  const allParts: FilePart[] = [];
  for (const file of files.length > 0 ? files : [undefined]) {
    if (drain) for (const block of blocks.splice(0)) drain(block, dimension);
    const first = count;
    const input = readSource(file, (stream, origin) => {
      const request = { ...origin, plane, parts, drain: drain && drainBlock };
      const { coordinates, ...rest } = streamInput(stream, flags, request, { heights, attributes });
      // With no points, a file's dimension may be only a default.
      if (coordinates.length === 0) return rest;
      admit(coordinates, rest.dimension);
      blocks.push(coordinates);
      return rest;
    });
    inputs.push(input);
    for (const { name, points } of input.parts ?? []) {
      allParts.push({ name: name || parse(input.source).name, points: points.map((point) => first + point) });
    }
  }
  if (dimension === 0) setDimension(inputs[0].dimension);
  return {
    sources: inputs.map(({ source }) => source),
    formats: [...new Set(inputs.map(({ format }) => format))],
    columns: [...new Set(inputs.map(({ columns = [] }) => columns.join()))],
    skipped: inputs.reduce((sum, { skipped = 0 }) => sum + skipped, 0),
    count,
    dimension,
    coordinates: blocks.length === 1 ? blocks[0] : concatenate(blocks, Float64Array),
    decimals: inputs.flatMap(({ decimals }) => decimals ?? []),
    parts: allParts,
    placedTolerance: inputs.reduce((most, { placedTolerance = 0 }) => Math.max(most, placedTolerance), 0),
    ...mapDataOf(inputs, count),
  };
}

/** What holds for all the files. Of the attributes, a hull takes the `crs` alone. */
function mapDataOf(
  inputs: readonly Omit<Input, 'coordinates'>[],
  count: number,
): Pick<Input, 'lonLat' | 'heights' | 'attributes'> {
  const heights = concatenate(
    inputs.flatMap(({ heights }) => heights ?? []),
    Float64Array,
  );
  const systems = new Set(inputs.map(({ attributes }) => JSON.stringify(attributes?.crs)));
  if (systems.size > 1) {
    tell('note', 'The files do not have the same "crs", so the hull gets none. No point is converted.');
  }
  const crs = systems.size === 1 ? inputs[0].attributes?.crs : undefined;
  return {
    lonLat: inputs.some(({ lonLat }) => lonLat),
    heights: count > 0 && heights.length === count ? heights : undefined,
    attributes: crs === undefined ? undefined : { properties: [], crs },
  };
}
