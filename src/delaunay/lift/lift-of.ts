// The lift of sites of rank 1 or more, less whatever changes no sign: constant axes, equal weights, extreme scale.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import { varyingAxes, type Problem } from '../../sites/problem.js';
import { Lift } from './lift.js';

export function liftOf({ cloud, flat: { rank, axes }, weights: given, furthest }: Problem): Lift {
  const varying = varyingAxes(cloud);
  const dimension = varying.length;
  let metric = cloud.project(varying).coordinates;
  let shadow = rank === dimension ? metric : cloud.project(axes).coordinates;
  let weights = given?.some((weight) => weight !== given[0]) ? given : null;

  const exponent = exponentAbove(Math.max(...varying.map((axis) => cloud.extent(axis))));
  const scale = powerOfTwo(-exponent);
  const scalesExactly = (value: number): boolean => (value * scale) / scale === value;
  const twiceExactly = (weight: number): boolean => scalesExactly(weight) && scalesExactly(weight * scale);
  if (Math.abs(exponent) > 40 && metric.every(scalesExactly) && (weights?.every(twiceExactly) ?? true)) {
    metric = metric.map((value) => value * scale);
    shadow = rank === dimension ? metric : shadow.map((value) => value * scale);
    weights &&= weights.map((weight) => weight * scale * scale);
  }
  return new Lift({ rank, shadow, dimension, metric, weights, direction: furthest ? -1 : 1 });
}
