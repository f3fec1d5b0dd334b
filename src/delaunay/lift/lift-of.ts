// The lift of sites of rank 1 or more, less whatever changes no sign: constant axes, equal weights, extreme scale,
// and the spacing of a lattice.
import { differenceError } from '../../../predicates/double-double.js';
import { exponentAbove, lowestBitExponent, powerOfTwo } from '../../../predicates/float.js';
import { Cloud } from '../../points/cloud.js';
import { varyingAxes, type Problem } from '../../sites/problem.js';
import { Lift } from './lift.js';

/** A lattice with more steps than this on an axis has no small determinants. */
const MOST_STEPS = 2 ** 26;

export function liftOf({ cloud: sites, flat: { rank, axes }, weights: given, furthest }: Problem): Lift {
  let weights = given?.some((weight) => weight !== given[0]) ? given : null;
  const cloud = weights ? sites : inSteps(sites);
  const varying = varyingAxes(cloud);
  const dimension = varying.length;
  let metric = cloud.project(varying).coordinates;
  let projection = rank === dimension ? metric : cloud.project(axes).coordinates;

  const exponent = exponentAbove(cloud.greatestExtent());
  const scale = powerOfTwo(-exponent);
  const scalesExactly = (value: number): boolean => (value * scale) / scale === value;
  const twiceExactly = (weight: number): boolean => scalesExactly(weight) && scalesExactly(weight * scale);
  if (Math.abs(exponent) > 40 && metric.every(scalesExactly) && (weights?.every(twiceExactly) ?? true)) {
    metric = metric.map((value) => value * scale);
    projection = rank === dimension ? metric : projection.map((value) => value * scale);
    weights &&= weights.map((weight) => weight * scale * scale);
  }
  return new Lift({ rank, projection, dimension, metric, weights, direction: furthest ? -1 : 1 });
}

/**
 * Sites that are exactly on a lattice, as the numbers of steps from its least corner, so that a grid of thousands has the
 * small determinants of a grid of ones. Any others come back as they are, as do those whose step is a power of two.
 */
function inSteps(cloud: Cloud): Cloud {
  const { coordinates, dimension, min } = cloud;
  let step = 0;
  for (let at = 0; at < coordinates.length; at++) {
    const distance = coordinates[at] - min[at % dimension];
    if (differenceError(coordinates[at], min[at % dimension]) !== 0) return cloud;
    if (distance === 0) continue;
    // This is Euclid's algorithm, and the remainder of two doubles is never rounded.
    for (let rest = distance; rest !== 0;) [step, rest] = [rest, step % rest];
    if (step === powerOfTwo(lowestBitExponent(step))) return cloud;
  }
  if (!min.every((_, axis) => cloud.extent(axis) < MOST_STEPS * step)) return cloud;
  const steps = coordinates.map((value, at) => (value - min[at % dimension]) / step);
  return new Cloud(steps, dimension);
}
