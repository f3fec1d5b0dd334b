// Reads runs of the caller's points into arrays that can go to a worker.
import type { Points, PointSource } from '../points/source.js';
import { RUN_POINTS, runStarts } from '../quickhull/cull/sample.js';
import type { Buffers } from './buffers.js';

export type Floats = Float32Array | Float64Array;

export class PartReader {
  private readonly source: PointSource;
  private readonly buffers: Buffers;
  private readonly floats: Floats | null;
  /** The caller's array, if the workers read it where it is. */
  private readonly shared: Floats | null;

  constructor(points: Points, source: PointSource, buffers: Buffers, mayShare: boolean) {
    this.source = source;
    this.buffers = buffers;
    this.floats = points instanceof Float32Array || points instanceof Float64Array ? points : null;
    const isShared = typeof SharedArrayBuffer === 'function' && this.floats?.buffer instanceof SharedArrayBuffer;
    this.shared = mayShare && isShared ? this.floats : null;
  }

  read(first: number, count: number): Floats {
    const { dimension } = this.source;
    if (this.shared) return this.shared.subarray(first * dimension, (first + count) * dimension);
    const part = this.allocate(count);
    this.copy(first, count, part, 0);
    return part;
  }

  /** At most `size` points from all over the input. */
  sample(size: number): Floats {
    const starts = runStarts(this.source.count, Math.floor(size / RUN_POINTS), RUN_POINTS);
    const sample = this.allocate(starts.length * RUN_POINTS);
    starts.forEach((first, run) => this.copy(first, RUN_POINTS, sample, run * RUN_POINTS));
    return sample;
  }

  private allocate(count: number): Floats {
    const length = count * this.source.dimension;
    return this.floats instanceof Float32Array ? this.buffers.singles(length) : this.buffers.doubles(length);
  }

  private copy(first: number, count: number, into: Floats, point: number): void {
    const { floats, source } = this;
    const { dimension } = source;
    if (floats) into.set(floats.subarray(first * dimension, (first + count) * dimension), point * dimension);
    else source.read(first, count, into as Float64Array, point * dimension);
  }
}
