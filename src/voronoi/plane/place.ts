// Points of the plane as pairs of doubles, and the spacing of doubles around them.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';

export type Place = readonly [x: number, y: number];

export const ulpOf = (value: number): number => powerOfTwo(Math.max(exponentAbove(value) - 53, -1074));

export const largestUlp = ([x, y]: Place): number => Math.max(ulpOf(x), ulpOf(y));
