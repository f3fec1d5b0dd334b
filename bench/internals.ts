// What the benchmarks need of the library beyond its exports. This module runs from build/bench.
const load = (path: string): Promise<unknown> => import(new URL(`../../dist/src/${path}.js`, import.meta.url).href);

export const { exactHull } = (await load('hull/convex-hull')) as typeof import('../dist/src/hull/convex-hull.js');
export const { rotate } = (await load('testing/random')) as typeof import('../dist/src/testing/random.js');
