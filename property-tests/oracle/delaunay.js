// The Delaunay subdivision by brute force, in big.js: every plane through lifted sites that has none below it.
import assert from 'node:assert/strict';
import { ascending, chunks, subsets } from '../../test/helpers.js';
import { spanningAxes } from './algebra.js';
import { canonical, cofactors, determinant, dot, edges, exact, exactPoint, minus, sign } from './index.js';

/** The rank, each site's place within the flat, the cells as ascending sites, and the representatives. */
function bruteForceDelaunay(points, { weights, furthest } = {}) {
  const sites = points.map(exactPoint);
  const axes = spanningAxes(sites);
  const rank = axes.length;
  const places = sites.map((site) => axes.map((axis) => site[axis]));
  const lifted = sites.map((site, i) => {
    const height = dot(site, site).minus(exact(weights?.[i] ?? 0));
    return [...places[i], furthest ? height.neg() : height];
  });
  const firstEqual = lifted.map((lift) => lifted.findIndex((other) => String(other) === String(lift)));
  const distinct = [...new Set(firstEqual)];

  const cells = [];
  for (const simplex of subsets(distinct, rank + 1)) {
    const corners = simplex.map((site) => lifted[site]);
    const normal = rank === 0 ? [exact(1)] : cofactors(edges(corners));
    const up = sign(normal[rank]);
    if (up === 0) continue;
    const sideOf = (site) => up * sign(dot(normal, minus(lifted[site], corners[0])));
    if (distinct.every((site) => sideOf(site) >= 0)) cells.push(distinct.filter((site) => sideOf(site) === 0));
  }
  const vertices = new Set(cells.flat());
  const representative = firstEqual.map((site) => (vertices.has(site) ? site : -1));
  return { rank, places, cells: [...new Set(canonical(cells))], representative };
}

/** The orientation of places within the flat. */
export const turnOf = (corners) => sign(determinant(edges(corners)));

export function assertDelaunay(points, options, result) {
  const { rank, places, cells, representative } = bruteForceDelaunay(points, options);
  assert.equal(result.rank, rank);
  assert.deepEqual([...result.representative], representative);
  assert.deepEqual(
    [...result.vertices],
    ascending(new Set(representative)).filter((site) => site >= 0),
  );
  assert.deepEqual(canonical(result.cells.map((cell) => cell.vertices)), cells);

  const simplices = chunks(result.simplices, rank + 1);
  simplices.forEach((simplex, index) => {
    const cell = result.cells[result.cellOf[index]];
    assert.ok(cell.simplices.includes(index) && simplex.every((site) => cell.vertices.includes(site)));
    if (rank === 0) return;
    const turn = turnOf(simplex.map((site) => places[site]));
    assert.ok(rank === points[0].length ? turn > 0 : turn !== 0, `simplex ${index} is flat or inverted`);
    simplex.forEach((_, k) => {
      const isBeyond = (site) => turn * turnOf(simplex.with(k, site).map((corner) => places[corner])) < 0;
      const neighbor = result.neighbors[index * (rank + 1) + k];
      if (neighbor < 0) return assert.ok(!points.some((__, site) => isBeyond(site)), 'the boundary is not the hull');
      const others = simplices[neighbor].filter((site) => !simplex.toSpliced(k, 1).includes(site));
      assert.ok(others.length === 1 && isBeyond(others[0]), `simplices ${index} and ${neighbor} are no neighbours`);
    });
  });
}
