// `crossSign` on the points of a plane cloud.
import { crossSign as flatCrossSign } from '../../predicates/cross-sign.js';
import type { Sign } from '../../predicates/float.js';
import type { Cloud } from '../points/cloud.js';

export const crossSign = (cloud: Cloud, a: number, b: number, c: number, d: number): Sign =>
  flatCrossSign(cloud.coordinates, a, b, c, d);
