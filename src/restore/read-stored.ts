// Reads every stored form of a hull: the library's, with flat lists, and the command's, with rows of its own points.
import { range } from '../core/arrays.js';
import { newJob, type Stats } from '../core/job.js';
import { MAX_DIMENSION } from '../core/options.js';
import { pairOpposites, RidgeMatcher } from '../mesh/ridge-matcher.js';
import { damaged } from './damage.js';
import {
  badField,
  DISTANCE,
  isFields,
  readNumber,
  readNumbers,
  readNumberRows,
  wholeNumber,
  type Fields,
} from './fields.js';
import { readPlanes } from './read-planes.js';
import { isCommandFile, positionsOf, readVertices, type VertexNumbering } from './read-vertices.js';
import type { StoredHull } from './stored-hull.js';

export function readStored(fields: Fields): StoredHull {
  const { mode } = fields;
  if (mode !== 'exact' && mode !== 'merged') throw badField('mode', mode, "'exact' or 'merged'");
  const dimension = readNumber(fields.dimension, 'dimension', wholeNumber(1, MAX_DIMENSION));
  const rank = readNumber(fields.rank, 'rank', wholeNumber(-1, dimension));
  const numbering = readVertices(fields, dimension, rank);
  const { ids, cloud, vertices } = numbering;
  const fitsRank = rank < 2 ? ids.length === rank + 1 : ids.length > rank;
  if (!fitsRank) {
    throw damaged(`it has ${ids.length} vertices, which a hull of rank ${rank} cannot have`);
  }
  const simplices = readSimplices(fields, rank, numbering);
  const neighbors = readNeighbors(fields, simplices, rank);
  const distance = (name: string): number => (mode === 'merged' ? readNumber(fields[name], name, DISTANCE) : 0);
  const stats = readStats(fields.stats);
  const tolerance = distance('tolerance');
  const roundoff = distance('roundoff');
  const stored: StoredHull = {
    mode,
    dimension,
    rank,
    ids,
    cloud,
    vertices,
    simplices,
    neighbors,
    stats,
    tolerance,
    roundoff,
  };
  const hasPlanes = fields.facets !== undefined || fields.equalities !== undefined;
  return hasPlanes ? { ...stored, ...readPlanes(fields, rank, numbering) } : stored;
}

function readSimplices(fields: Fields, rank: number, numbering: VertexNumbering): Int32Array {
  const indices = isCommandFile(fields)
    ? readNumberRows(fields.simplices, 'simplices', numbering.kind, rank)
    : readNumbers(fields.simplices, 'simplices', numbering.kind);
  const { length } = indices;
  const trivialLength = rank === 1 ? 2 : 0;
  const fitsRank = rank < 2 ? length === trivialLength : length > 0 && length % rank === 0;
  if (!fitsRank) {
    throw damaged(`simplices has ${length} indices, which a hull of rank ${rank} cannot have`);
  }
  return Int32Array.from(positionsOf(indices, numbering));
}

function readNeighbors(fields: Fields, simplices: Int32Array, rank: number): Int32Array {
  if (isCommandFile(fields)) return rank < 2 ? range(simplices.length).reverse() : linkSimplices(simplices, rank);
  const kind = wholeNumber(0, simplices.length / Math.max(rank, 1) - 1);
  const neighbors = Int32Array.from(readNumbers(fields.neighbors, 'neighbors', kind, simplices.length));
  if (rank === 1 && neighbors.join() !== '1,0') throw damaged("a segment's ends are not each other's neighbours");
  return neighbors;
}

/** A ridge that has no partner gets the neighbour −1. */
function linkSimplices(corners: Int32Array, rank: number): Int32Array {
  const partners = pairOpposites(new RidgeMatcher().match(corners, rank), corners.length);
  return partners.map((partner) => Math.floor(partner / rank));
}

/** The command's files have no statistics, and get those of no work. */
function readStats(stored: unknown): Stats {
  const { stats } = newJob(0);
  if (stored === undefined) return stats;
  if (!isFields(stored)) throw badField('stats', stored, 'an object');
  for (const [name, usual] of Object.entries(stats)) {
    const value = stored[name] ?? usual;
    if (typeof value !== typeof usual) throw badField(`stats.${name}`, value, `a ${typeof usual}`);
    Object.assign(stats, { [name]: value });
  }
  return stats;
}
