// Makes small float32 clouds like the convex colliders of a game.
import { float32, rotated, type Maker } from './degenerate.js';
import { flattened, type Input } from './flat.js';
import { below, direction, gaussian, lattice, list, polygon, product } from './vectors.js';

const MEDIAN_ROCK_POINTS = 16;
const MOST_ROCK_POINTS = 100;

const CORNERS = lattice(2, 3).map((corner) => corner.map((bit) => 2 * bit - 1));

/** Near a sphere, so that most points are vertices. Half of the rocks stand on a flat base. */
const rock: Maker = (_count, _dimension, random) => {
  const count = Math.round(MEDIAN_ROCK_POINTS * Math.exp(0.65 * gaussian(random)));
  const base = random() < 0.5 ? -0.7 : -1;
  return list(Math.min(Math.max(4, count), MOST_ROCK_POINTS), () => {
    const radius = 1 - 0.3 * random();
    const [x, y, z] = direction(3, random).map((value) => radius * value);
    return [x, y, Math.max(z, base)];
  });
};

/** Half of the boxes list each corner once for each of its faces, as a mesh with normals does. */
const box: Maker = (_count, _dimension, random) => (random() < 0.5 ? CORNERS : list(3, () => CORNERS).flat());

const bevelledBox: Maker = (_count, _dimension, random) => {
  const inset = 0.98 - 0.2 * random();
  return CORNERS.flatMap((corner) => list(3, (axis) => corner.map((value, k) => (k === axis ? value : inset * value))));
};

/** Each cap has its centre, and repeats its first corner at the seam. */
const cylinder: Maker = (_count, _dimension, random) => {
  const rim = polygon(6 + 2 * below(6, random));
  return product([
    [...rim, rim[0], [0, 0]],
    [[-1], [1]],
  ]);
};

/** Stretches a shape along each axis, and moves it off the origin. */
const placed =
  (make: Maker): Maker =>
  (count, dimension, random) => {
    const sizes = list(3, () => Math.exp(0.5 * gaussian(random)));
    const centre = list(3, () => gaussian(random));
    return make(count, dimension, random).map((point) => point.map((value, k) => centre[k] + sizes[k] * value));
  };

const SOLIDS = [box, bevelledBox, cylinder].map(placed);

/** Seven in ten are rocks. A third of the rest are turned, which leaves their faces only nearly flat. */
const anyShape: Maker = (count, dimension, random) => {
  if (random() < 0.7) return placed(rock)(count, dimension, random);
  const solid = SOLIDS[below(SOLIDS.length, random)];
  return (random() < 1 / 3 ? rotated(solid) : solid)(count, dimension, random);
};

/** One collider in 3-d, of 20 points on average. It ignores the count. */
export const collider: Input = flattened(float32(anyShape));
