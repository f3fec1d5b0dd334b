// The entry point of hullwright/parallel in browsers.
import { parallelApi, type ParallelApi } from './api.js';
import { webPlatform } from './web-platform.js';

export type { ParallelOptions } from './options.js';
export const { convexHullAsync, convexHulls }: ParallelApi = parallelApi(webPlatform);
