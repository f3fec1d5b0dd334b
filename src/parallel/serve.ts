// Answers the requests of messages.ts, in a worker.
import { HullError } from '../../predicates/error.js';
import type { Mode } from '../core/options.js';
import { convexHull } from '../hull/convex-hull.js';
import { toRecord } from '../hull/record.js';
import type { CullTables } from '../quickhull/cull/culler.js';
import { approximateHull } from '../toolbox/approximate/approximate-hull.js';
import { hasBudget } from '../toolbox/approximate/has-budget.js';
import type { ApproximateOptions } from '../toolbox/approximate/options.js';
import type { Answer } from './answers.js';
import { toColumn } from './columns.js';
import { inCloud } from './input.js';
import { bufferOf, movable, type Kind, type Reply, type Request, type Result, type Task } from './messages.js';
import { reducePart, buildTables, reduceSector } from './reduce-part.js';

/** A browser worker's global scope, or the port of a Node worker. */
export interface Port {
  addEventListener(type: 'message', listener: (event: { data: Request }) => void): void;
  postMessage(reply: Reply, transfer?: ArrayBuffer[]): void;
}

/** A worker is lent to one call at a time, which sets these before its first part. */
let tables: CullTables | null = null;

const HANDLERS: { readonly [K in Kind]: (task: Task<K>) => Result<K> } = {
  buildTables,
  reduceSector,
  reducePart: (part) => reducePart(part, tables),

  useTables(task) {
    tables = task;
    return null;
  },

  hull({ coordinates, ids, options }) {
    const record = answerFor(coordinates, options);
    // A cover's indices count its own corners.
    if (!ids || options.cover) return record;
    for (const indices of [record.vertices, record.simplices]) {
      for (let at = 0; at < indices.length; at++) indices[at] = ids[indices[at]];
    }
    return record;
  },

  batch({ coordinates, first, counts, dimensions, options }) {
    let end = 0;
    const records = dimensions.map((dimension, i) => {
      const start = end;
      end += counts[i] * dimension;
      const cloud = coordinates.subarray(start, end);
      if (options.dimension !== dimension) options = { ...options, dimension };
      return inCloud(first + i, () => answerFor(cloud, options));
    });
    return toColumn(records);
  },
};

function answerFor(coordinates: Float64Array, options: ApproximateOptions<Mode>): Answer {
  if (!hasBudget(options)) return toRecord(convexHull(coordinates, options));
  const { hull, error } = approximateHull(coordinates, options);
  return { ...toRecord(hull), error };
}

function perform<K extends Kind>({ kind, task }: Request<K>): Result<K> {
  return HANDLERS[kind](task);
}

export function serve(port: Port): void {
  port.addEventListener('message', ({ data }) => {
    try {
      const moved = movable(bufferOf(data.task));
      port.postMessage({ result: perform(data), moved }, moved);
    } catch (error) {
      port.postMessage({ error: error as Error, code: error instanceof HullError ? error.code : undefined });
    }
  });
  port.postMessage('ready');
}
