// The figures of --measures, as JSON and as lines of a summary.
import type { Hull } from '../../hull/types.js';
import { tuplesOf } from '../../io/write/rows.js';
import { enclosingBall } from '../../solids/bounds/enclosing-ball.js';
import { orientedBox } from '../../solids/bounds/oriented-box.js';
import { diameter } from '../../solids/diameter/diameter.js';
import { massProperties } from '../../solids/mass/mass-properties.js';
import type { Summary } from '../summary.js';

/** A matrix is a list of rows. The box is left out where there is none: in 1-d, and above 3-d. */
export interface Measures {
  readonly centroid: number[];
  readonly inertia: number[][];
  readonly principalMoments: number[];
  readonly principalAxes: number[][];
  readonly box?: { center: number[]; axes: number[][]; halfSizes: number[]; volume: number };
  readonly ball: { center: number[]; radius: number };
  readonly diameter: { length: number; ends: number[][] };
}

/** An empty hull has none. */
export function measuresOf(hull: Hull): Measures | undefined {
  const { coordinates, dimension, rank } = hull;
  if (rank < 0) return undefined;
  const rowsIn = (matrix: Float64Array): number[][] => tuplesOf(matrix, dimension);
  const mass = massProperties(hull);
  const box = dimension === 2 || dimension === 3 ? orientedBox(hull) : undefined;
  const ball = enclosingBall(coordinates, { dimension });
  const { pair, length } = diameter(coordinates, { dimension });
  return {
    centroid: [...mass.centroid],
    inertia: rowsIn(mass.inertia),
    principalMoments: [...mass.principalMoments],
    principalAxes: rowsIn(mass.principalAxes),
    box: box && { center: [...box.center], axes: rowsIn(box.axes), halfSizes: [...box.halfSizes], volume: box.volume },
    ball: { center: [...ball.center], radius: ball.radius },
    diameter: {
      length,
      ends: Array.from(pair, (vertex) => [...coordinates.subarray(vertex * dimension, (vertex + 1) * dimension)]),
    },
  };
}

/** The digits that a person reads. An entry that is round-off beside the largest of its list shows as 0. */
function listText(rows: readonly number[][]): string {
  const noise = 1e-14 * Math.max(...rows.flat().filter(Number.isFinite).map(Math.abs));
  const numberText = (value: number): number => (Math.abs(value) < noise ? 0 : Number(value.toPrecision(10)));
  return rows.map((row) => row.map(numberText).join(', ')).join('; ');
}

export function measureLines(measures: Measures): Summary {
  const { centroid, inertia, principalMoments, principalAxes, box, ball } = measures;
  return {
    centroid: listText([centroid]),
    inertia: `${listText(inertia)} (about the centroid, at density 1)`,
    'principal moments': principalMoments.map((moment) => listText([[moment]])).join(', '),
    'principal axes': listText(principalAxes),
    'box size': box?.halfSizes.map((half) => listText([[2 * half]])).join(' × '),
    'box center': box && listText([box.center]),
    'box axes': box && listText(box.axes),
    'ball radius': listText([[ball.radius]]),
    'ball center': listText([ball.center]),
    diameter: listText([[measures.diameter.length]]),
  };
}
