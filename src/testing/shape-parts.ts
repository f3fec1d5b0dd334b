// The random choices and the changes of coordinates from which hard shapes are put together.
import { Random } from '../core/random.js';
import { stepUlps } from './families.js';
import { randomTurn } from './random.js';

/** A shape for `triangulate` in plain arrays. Each point is two finite doubles. */
export interface HardShape {
  points: number[][];
  segments: number[][];
  /** Left out where there are none, so that the default fill is the hull. */
  rings?: number[][][];
}

/** A seeded source with the choices that the families make. */
export class Choices extends Random {
  /** A whole number, with both limits included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  pick<T>(...items: T[]): T {
    return items[this.below(items.length)];
  }

  /** Uniform between −1 and 1. */
  signed(): number {
    return 2 * this.uniform() - 1;
  }

  direction(): number[] {
    return randomTurn(() => this.uniform());
  }

  gridPoint(side: number): number[] {
    return [this.between(0, side), this.between(0, side)];
  }

  /** A distance for shapes of about unit size: mostly from a fraction of an ulp to a few thousand. */
  gap(): number {
    return this.pick(1e-17, 1e-16, 3e-16, 1e-15, 4e-15, 2e-14, 1e-13, 1e-12, 1e-9, 1e-3);
  }
}

/** A list of `count` items, rounded down. */
export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: Math.floor(count) }, (_, index) => make(index));

export const pointAlong = (from: number[], to: number[], share: number): number[] =>
  from.map((start, axis) => start + share * (to[axis] - start));

export const ofRings = (rings: number[][][]): HardShape => ({ points: [], segments: [], rings });

/** Each pair of points is one segment, and the loose points follow. */
export const ofSegments = (pairs: number[][][], loose: number[][] = []): HardShape => ({
  points: [...pairs.flat(), ...loose],
  segments: pairs.map((_, index) => [2 * index, 2 * index + 1]),
});

export const rectangle = (left: number, bottom: number, right: number, top: number): number[][] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export function mapShape({ points, segments, rings }: HardShape, change: (point: number[]) => number[]): HardShape {
  const shape = { points: points.map((point) => change(point)), segments };
  return rings ? { ...shape, rings: rings.map((ring) => ring.map((point) => change(point))) } : shape;
}

/** Keeps a shape exact, or rounds it as a drawing would: turned, in decimal steps, far off, or moved by a few ulps. */
export function placed(shape: HardShape, choices: Choices): HardShape {
  const [cosine, sine] = choices.pick([1, 0], [1, 0], [0, 1], [1, 1], [0.8, 0.6], [1, 1e-15], choices.direction());
  const step = choices.pick(1, 1, 1, 0.1, 1 / 3, 25.4);
  const offset = choices.pick(0, 0, 0, 0, 0.7, -3, 5.4e6);
  const ulps = choices.pick(0, 0, 0, 0, 3);
  const place = (value: number): number => stepUlps(value * step + offset, choices.between(-ulps, ulps));
  return mapShape(shape, ([x, y]) => [place(cosine * x - sine * y), place(sine * x + cosine * y)]);
}

/** The shape without its points from the `most`-th on, and without the segments that end at those. */
export function truncated({ points, segments, rings }: HardShape, most: number): HardShape {
  const shape = { points: points.slice(0, most), segments: segments.filter((ends) => Math.max(...ends) < most) };
  let room = most - shape.points.length;
  const cut = (ring: number[][]): number[][] => {
    const kept = ring.slice(0, room);
    room -= kept.length;
    return kept;
  };
  return rings ? { ...shape, rings: rings.map(cut) } : shape;
}
