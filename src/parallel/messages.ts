// The requests that a worker takes, and its replies.
import type { HullErrorCode } from '../../predicates/error.js';
import type { Mode } from '../core/options.js';
import type { CullTables } from '../quickhull/cull/culler.js';
import type { ApproximateOptions } from '../toolbox/approximate/options.js';
import type { Answer } from './answers.js';
import type { Column } from './columns.js';
import type { Floats } from './part-reader.js';

/** Points with the caller's ascending indices. */
export interface Candidates {
  readonly coordinates: Float64Array;
  readonly ids: Int32Array;
}

/** What a worker can be asked, and what it answers. */
interface Protocol {
  /** The cull's tables for a cloud of `count` points, from a sample of it. */
  buildTables: {
    task: { coordinates: Floats; dimension: number; count: number };
    result: CullTables | null;
  };
  /** Sets the tables for the parts that follow. */
  useTables: { task: CullTables | null; result: null };
  /** Those points of a part that can be vertices of the whole. */
  reducePart: {
    task: { coordinates: Floats; first: number; dimension: number; maxFacets?: number };
    result: Candidates;
  };
  /** The ascending positions of those points of a sector that can be vertices of the whole. */
  reduceSector: {
    task: { coordinates: Float64Array; dimension: number; maxFacets?: number };
    result: Int32Array;
  };
  /** The hull of some candidates, in the caller's indices. Without `ids` they are all the points. */
  hull: {
    task: { coordinates: Float64Array; ids: Int32Array | null; options: ApproximateOptions<Mode> };
    result: Answer;
  };
  /** The hulls of clouds that lie end to end, the first of them being the caller's cloud `first`. */
  batch: {
    task: {
      coordinates: Float64Array;
      first: number;
      counts: number[];
      dimensions: number[];
      options: ApproximateOptions<Mode>;
    };
    result: Column;
  };
}

export type Kind = keyof Protocol;
export type Task<K extends Kind> = Protocol[K]['task'];
export type Result<K extends Kind> = Protocol[K]['result'];

export interface Request<K extends Kind = Kind> {
  readonly kind: K;
  readonly task: Task<K>;
}

/**
 * A worker says 'ready' once, then answers each request in order, and moves back what was moved to it.
 * A cloned error loses its code, so that goes apart.
 */
export type Reply = 'ready' | { result: Result<Kind>; moved: ArrayBuffer[] } | { error: Error; code?: HullErrorCode };

/** The buffer that carries a task's points. */
export function bufferOf(task: Task<Kind>): ArrayBufferLike | undefined {
  return task && 'coordinates' in task ? task.coordinates.buffer : undefined;
}

/** Shared memory needs no moving. */
export const movable = (buffer: ArrayBufferLike | undefined): ArrayBuffer[] =>
  buffer instanceof ArrayBuffer ? [buffer] : [];
