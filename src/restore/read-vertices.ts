// Reads the vertices of a stored hull, and numbers them in the order of the caller's indices.
import { pickPoints, range } from '../core/arrays.js';
import { Cloud } from '../points/cloud.js';
import { damaged } from './damage.js';
import { FINITE, readNumbers, readNumberRows, wholeNumber, type Fields, type NumberKind } from './fields.js';
import type { StoredHull } from './stored-hull.js';

/** How a stored hull names its vertices. */
export interface VertexNumbering extends Pick<StoredHull, 'ids' | 'cloud' | 'vertices'> {
  /** What a stored index must be. */
  readonly kind: NumberKind;
  /** The position in `cloud` for each stored index. */
  readonly positions: ReadonlyMap<number, number>;
}

export const isCommandFile = (fields: Fields): boolean =>
  fields.points !== undefined && fields.coordinates === undefined;

export function readVertices(fields: Fields, dimension: number, rank: number): VertexNumbering {
  const isFile = isCommandFile(fields);
  const { listed, coordinates } = isFile ? readFilePoints(fields, dimension) : readFlatPoints(fields, dimension);
  const order = range(listed.length).sort((a, b) => listed[a] - listed[b]);
  const ids = Uint32Array.from(order, (at) => listed[at]);
  const repeated = ids.find((id, position) => id === ids[position - 1]);
  if (repeated !== undefined) throw damaged(`point ${repeated} is a vertex twice`);

  const positions = new Map<number, number>();
  const vertices = new Int32Array(ids.length);
  order.forEach((at, position) => {
    positions.set(isFile ? at : listed[at], position);
    // The input indices of a file need not ascend, as the vertices of a hull do at every rank but 2.
    vertices[isFile && rank !== 2 ? position : at] = position;
  });
  const cloud = new Cloud(pickPoints(Float64Array.from(coordinates), dimension, order), dimension);
  const kind = { holds: (index: number) => positions.has(index), expected: 'the index of a vertex' };
  return { ids, cloud, vertices, kind, positions };
}

interface ListedPoints {
  /** The caller's index of each point, in the stored order. */
  readonly listed: ArrayLike<number>;
  readonly coordinates: number[];
}

const pointIndex = (): NumberKind => wholeNumber(0, 2 ** 32 - 1);

function readFlatPoints(fields: Fields, dimension: number): ListedPoints {
  const listed = readNumbers(fields.vertices, 'vertices', pointIndex());
  return { listed, coordinates: readNumbers(fields.coordinates, 'coordinates', FINITE, listed.length * dimension) };
}

function readFilePoints({ points, inputIndices }: Fields, dimension: number): ListedPoints {
  const coordinates = readNumberRows(points, 'points', FINITE, dimension);
  const count = coordinates.length / dimension;
  if (inputIndices === undefined) return { listed: range(count), coordinates };
  return { listed: readNumbers(inputIndices, 'inputIndices', pointIndex(), count), coordinates };
}

export const positionsOf = (indices: number[], { positions }: VertexNumbering): number[] =>
  indices.map((index) => positions.get(index) ?? 0);
