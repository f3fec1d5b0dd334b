// Prints the Pass of importing a library and taking one plane hull. Arguments: the library, and flat points as JSON.
import type { Pass } from '../runner.js';

const points = Float64Array.from(JSON.parse(process.argv[3]) as number[]);

async function ours(): Promise<number> {
  const { convexHull } = await import('hullwright');
  return convexHull(points, { dimension: 2 }).vertices.length;
}

async function theirs(): Promise<number> {
  const { Delaunay } = await import('d3-delaunay');
  return new Delaunay(points).hull.length;
}

const start = performance.now();
const count = await (process.argv[2] === 'hullwright' ? ours() : theirs());
const pass: Pass = { milliseconds: performance.now() - start, count };
console.log(JSON.stringify(pass));
