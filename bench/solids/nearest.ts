// The rows for `nearest` and `nearestAll`, beside d3-delaunay's `find`.
import { Delaunay } from 'd3-delaunay';
import { delaunay, nearest, nearestAll, type Triangulation } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import type { SolidRow } from './row.js';

const SITES = 100_000;

type Answerer = (mesh: Triangulation, queries: Float64Array) => number;

const randomPoints = (count: number, seed: number): Float64Array =>
  generatePoints('cube', count, { dimension: 2, seed });

/** The pixels of an image of the sites' square, row by row. */
function pixels(side: number): Float64Array {
  const places = (at: number): number => (at % 2 === 0 ? (at >> 1) % side : Math.floor((at >> 1) / side));
  return Float64Array.from({ length: 2 * side * side }, (_, at) => (places(at) + 0.5) / side - 0.5);
}

const oneByOne: Answerer = (mesh, queries) => {
  let sum = 0;
  for (let at = 0; at < queries.length; at += 2) sum += nearest(mesh, [queries[at], queries[at + 1]]);
  return sum;
};

const inBatch: Answerer = (mesh, queries) => {
  const sites = nearestAll(mesh, queries);
  let sum = 0;
  for (let i = 0; i < sites.length; i++) sum += sites[i];
  return sum;
};

function row(name: string, answer: Answerer, makeQueries: () => Float64Array): SolidRow {
  return {
    name: `${name}, 100,000 sites`,
    against: "d3-delaunay's `find`, from the last answer",
    prepare() {
      const points = randomPoints(SITES, 1);
      const queries = makeQueries();
      const mesh = delaunay(points, { dimension: 2 });
      const peer = new Delaunay(points);
      const other = (): number => {
        let sum = 0;
        for (let at = 0, site = 0; at < queries.length; at += 2) {
          site = peer.find(queries[at], queries[at + 1], site);
          sum += site;
        }
        return sum;
      };
      return { ours: () => answer(mesh, queries), other, calls: queries.length / 2, agreement: 0 };
    },
  };
}

export const nearestRows: SolidRow[] = [
  row('nearest, in random order', oneByOne, () => randomPoints(10_000, 2)),
  row('nearest, pixel by pixel', oneByOne, () => pixels(700)),
  row('nearestAll, in random order', inBatch, () => randomPoints(10_000, 2)),
  row('nearestAll, pixel by pixel', inBatch, () => pixels(700)),
];
