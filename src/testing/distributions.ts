// The named distributions of `generatePoints`.
import { randomDirection, randomInBall, type Uniform } from './random.js';

/** Prepares one cloud. The function that it returns is called once for each index, in order, and gives that point. */
type Sampler = (count: number, dimension: number, random: Uniform) => (index: number) => number[];

/** A lens's thickness over its diameter, and a cone's base radius over its height. */
const SHARPNESS = 2 ** -10;
/** The side of the box that holds a cluster of near-duplicates: about 1e-13. */
const CLUSTER_SIZE = 2 ** -43;
const CLUSTER_POINTS = 5;
const SPIRAL_TURNS = 4;

const scaled = (vector: number[], factor: number): number[] => vector.map((entry) => entry * factor);

function inCube(dimension: number, random: Uniform): number[] {
  const point: number[] = [];
  while (point.length < dimension) point.push(random() - 0.5);
  return point;
}

const cube: Sampler = (_count, dimension, random) => () => inCube(dimension, random);

const ball: Sampler = (_count, dimension, random) => () => scaled(randomInBall(dimension, random), 0.5);

const sphere: Sampler = (_count, dimension, random) => () => scaled(randomDirection(dimension, random), 0.5);

const cubeSurface: Sampler = (_count, dimension, random) => () => {
  const point = inCube(dimension, random);
  const face = Math.floor(random() * 2 * dimension);
  point[face >> 1] = (face & 1) - 0.5;
  return point;
};

/** The integer lattice in scan order. It fills a cube when the count is a perfect power. */
const grid: Sampler = (count, dimension) => {
  let side = Math.max(1, Math.floor(count ** (1 / dimension)));
  while (BigInt(side) ** BigInt(dimension) < count) side++;
  return (index) => {
    const point: number[] = [];
    for (let digits = index; point.length < dimension; digits = Math.floor(digits / side)) point.push(digits % side);
    return point;
  };
};

/** Two shallow spherical caps that meet in a sharp rim. */
const lens: Sampler = (_count, dimension, random) => (index) => {
  const across = scaled(randomInBall(dimension - 1, random), 0.5);
  const square = across.reduce((sum, entry) => sum + entry * entry, 0);
  const depth = (1 - SHARPNESS * SHARPNESS) / (4 * SHARPNESS);
  const height = (0.25 - square) / (Math.sqrt(depth * depth + 0.25 - square) + depth);
  return [...across, index % 2 === 0 ? height : -height];
};

/** The apex of a narrow cone, then points on its side. */
const cone: Sampler = (_count, dimension, random) => (index) => {
  const drop = index === 0 ? 0 : random();
  const around = dimension > 1 ? randomDirection(dimension - 1, random) : [];
  return [...around.map((entry) => entry * drop * SHARPNESS + 0), 0.5 - drop];
};

/** A helix along the last axis; in the plane it winds outward. Each further pair of axes turns faster. */
const spiral: Sampler = (count, dimension) => {
  const turns = Array.from({ length: dimension >> 1 }, () => [0.5, 0]);
  return (index) => {
    const progress = (index + 1) / count;
    const point = turns.flat();
    turns.forEach(([x, y], pair) => {
      // The tangent of half the step gives its cosine and sine.
      const t = (Math.PI * SPIRAL_TURNS * (pair + 1)) / count;
      turns[pair] = [((1 - t * t) * x - 2 * t * y) / (1 + t * t), (2 * t * x + (1 - t * t) * y) / (1 + t * t)];
    });
    return dimension % 2 === 1 ? [...point, progress - 0.5] : scaled(point, progress);
  };
};

/** Tight clusters on a sphere. */
const nearDuplicates: Sampler = (_count, dimension, random) => {
  let centre: number[] = [];
  return (index) => {
    if (index % CLUSTER_POINTS === 0) centre = scaled(randomDirection(dimension, random), 0.5);
    return centre.map((entry) => entry + CLUSTER_SIZE * (random() - 0.5));
  };
};

export const SAMPLERS = {
  cube,
  ball,
  sphere,
  'cube-surface': cubeSurface,
  grid,
  lens,
  cone,
  spiral,
  'near-duplicates': nearDuplicates,
};

export type Distribution = keyof typeof SAMPLERS;

/** The names that `generatePoints` takes. */
export const distributions = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.keys(SAMPLERS) as Distribution[]);
