import { generatePoints, toTuples } from '../../src/testing/generate.js';
import { chunks } from '../helpers.js';

export const cloud = (name, count, dimension, options) =>
  toTuples(generatePoints(name, count, { dimension, ...options }), dimension);

/** The whole points of a cube with `side` of them on each edge. */
export const grid = (side, dimension, options) => cloud('grid', side ** dimension, dimension, options);

/** The simplices as sorted text, whatever their order and orientation. */
export const simplexNames = ({ simplices, rank }) =>
  chunks(simplices, rank + 1)
    .map((simplex) => simplex.sort((a, b) => a - b).join(' '))
    .sort();

export const SQUARE = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
];
