// The entry point of hullwright/parallel in Node.
import { parallelApi, type ParallelApi } from './api.js';
import { nodePlatform } from './node-platform.js';

export type { ParallelOptions } from './options.js';
export const { convexHullAsync, convexHulls }: ParallelApi = parallelApi(nodePlatform);
