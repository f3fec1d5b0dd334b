// Polyhedra by their definition, in big.js, for a dozen rows or so. A point is homogeneous: its last entry divides.
import assert from 'node:assert/strict';
import Big from 'big.js';
import { subsets } from '../../test/helpers.js';
import { spanningAxes } from './algebra.js';
import { cofactors, determinant, dot, exact, sign } from './index.js';

const axis = (width, at, value = 1) => Array.from({ length: width }, (_, k) => new Big(k === at ? value : 0));
const rankOf = (vectors) => (vectors.length > 0 ? spanningAxes([axis(vectors[0].length, -1), ...vectors]).length : 0);

const Precise = Big();

/** The double nearest to a quotient. */
export function toNumber(numerator, denominator) {
  const shift = denominator.e - numerator.e;
  const scaledQuotient = (places) => {
    Precise.DP = places;
    return new Precise(numerator).times(`1e${shift}`).div(denominator);
  };
  const round = (scaled) => Number(scaled.times(`1e${-shift}`)) + 0;
  // Few places nearly always decide. A quotient beside the middle of two doubles needs many more.
  const quotient = scaledQuotient(60);
  const low = round(quotient.minus('1e-60'));
  return low === round(quotient.plus('1e-60')) ? low : round(scaledQuotient(3000));
}

/** A basis of the vectors orthogonal to every row. */
function linesOf(rows, width) {
  const basis = [];
  const extend = (vector) => rankOf([...basis, vector]) > basis.length && basis.push(vector);
  rows.forEach(extend);
  const rank = basis.length;
  for (let k = 0; k < width; k++) extend(axis(width, k));
  return basis.slice(rank).map((_, i) => cofactors(basis.toSpliced(rank + i, 1)));
}

/** Tries every choice of rows. `vertices` and `rays` are `{ at, rows }`; `facets` lists the rows that give each. */
export function bruteForcePolyhedron(rows, dimension) {
  const all = [...rows, axis(dimension + 1, dimension, -1)];
  const lines = linesOf(all, dimension + 1);
  const planes = [...rows.keys()].filter((row) => rows[row].some((entry) => sign(entry) !== 0));
  const found = new Map();
  for (const chosen of subsets(all, dimension - lines.length)) {
    const vector = cofactors([...chosen, ...lines]);
    const sides = all.map((row) => sign(dot(row, vector)));
    if (sides.includes(1) === sides.includes(-1)) continue;
    const at = sides.includes(1) ? vector.map((entry) => entry.neg()) : vector;
    found.set(sides.map(Math.abs).join(), { at, rows: planes.filter((row) => sides[row] === 0) });
  }
  const vertices = [...found.values()].filter(({ at }) => sign(at[dimension]) > 0);
  const rays = vertices.length > 0 ? [...found.values()].filter(({ at }) => sign(at[dimension]) === 0) : [];
  if (vertices.length === 0) return { status: 'empty', rank: -1, vertices, rays, lines: [], facets: [], volume: 0 };

  const generators = [...vertices, ...rays];
  const rank = faceRank(generators) + lines.length;
  const status = rays.length + lines.length > 0 ? 'unbounded' : 'bounded';
  const facets = facetsOf(generators, planes).filter(({ face }) => face.some((one) => vertices.includes(one)));
  const volume = rank < dimension ? 0 : status === 'unbounded' ? Infinity : volumeOf(vertices, planes, dimension);
  return { status, rank, vertices, rays, lines, facets: facets.map((facet) => facet.rows), volume };
}

const faceRank = (face) => rankOf(face.map(({ at }) => at)) - 1;

function facetsOf(whole, planes) {
  const rank = faceRank(whole);
  const facets = new Map();
  for (const row of planes) {
    const face = whole.filter(({ rows }) => rows.includes(row));
    const name = face.map((one) => whole.indexOf(one)).join();
    if (facets.has(name)) facets.get(name).rows.push(row);
    else if (face.length > 0 && face.length < whole.length && faceRank(face) === rank - 1)
      facets.set(name, { face, rows: [row] });
  }
  return [...facets.values()];
}

function volumeOf(vertices, planes, dimension) {
  const simplicesOf = (whole) =>
    whole.length === 1
      ? [whole]
      : facetsOf(whole, planes)
          .filter(({ face }) => !face.includes(whole[0]))
          .flatMap(({ face }) => simplicesOf(face).map((simplex) => [whole[0], ...simplex]));
  return simplicesOf(vertices).reduce((total, simplex) => {
    const divisor = simplex.reduce((product, { at }, i) => product.times(at[dimension]).times(i || 1), new Big(1));
    return total + toNumber(determinant(simplex.map(({ at }) => at)).abs(), divisor);
  }, 0);
}

export const nearestPoint = ({ at }) => at.slice(0, -1).map((entry) => toNumber(entry, at.at(-1)));

export function unitDirection(vector) {
  const largest = vector.reduce((most, entry) => (entry.abs().gt(most) ? entry.abs() : most), exact(0));
  const entries = vector.slice(0, -1).map((entry) => toNumber(entry, largest));
  return entries.map((entry) => entry / Math.hypot(...entries));
}

/** The same points in any order, each coordinate within a slack. */
export function assertSamePoints(found, expected, slack, what) {
  assert.equal(found.length, expected.length, `the number of ${what}`);
  const isClose = (p, q) => p.every((x, k) => x === q[k] || Math.abs(x - q[k]) <= slack);
  for (const point of expected)
    assert.ok(
      found.some((p) => isClose(p, point)),
      `${point} is not among the ${what}`,
    );
  for (const point of found)
    assert.ok(
      expected.some((p) => isClose(p, point)),
      `${point} is among the ${what}`,
    );
}

export function assertVolume(found, expected) {
  const isClose = found === expected || Math.abs(found - expected) <= 1e-11 * expected + 1e-320;
  assert.ok(isClose && (expected < Infinity || found === expected), `the volume is ${found}, not ${expected}`);
}
