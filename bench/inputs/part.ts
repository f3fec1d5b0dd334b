// Makes a machined part as an STL file holds it: float32 triangles, in which each vertex is repeated about six times.
import { float32 } from './degenerate.js';
import { flattened, type Input } from './flat.js';
import { list, polygon, type Rows } from './vectors.js';

/** The corners that the whole part has for each step around its axes. */
const CORNERS_PER_STEP = 432;
const FILLET_STEPS = 4;

/** Two triangles for each step of a profile of `[radius, height]` pairs and each step around the z axis. */
function revolve(profile: Rows, steps: number): Rows {
  const turns = polygon(steps);
  const at = (step: number, [radius, height]: number[]): number[] => [
    ...turns[step % steps].map((value) => radius * value),
    height,
  ];
  return profile.flatMap((from, i) => {
    const to = profile[(i + 1) % profile.length];
    return turns.flatMap((_, k) => [
      at(k, from),
      at(k + 1, from),
      at(k + 1, to),
      at(k, from),
      at(k + 1, to),
      at(k, to),
    ]);
  });
}

/** A tube that stands on z = 0, with its upper outer edge rounded. */
function tube(bore: number, radius: number, height: number, fillet: number, steps: number): Rows {
  const arc = list(FILLET_STEPS + 1, (i) => {
    const angle = (Math.PI * i) / (2 * FILLET_STEPS);
    return [radius - fillet + fillet * Math.cos(angle), height - fillet + fillet * Math.sin(angle)];
  });
  return revolve([[bore, 0], [radius, 0], ...arc, [bore, height]], steps);
}

const moved = (rows: Rows, by: number[]): Rows => rows.map((row) => row.map((value, k) => value + by[k]));

/** A flange with six bolt bosses, a column, and a port on its side, in millimetres. */
function housing(count: number): Rows {
  const steps = Math.max(3, Math.round(count / CORNERS_PER_STEP));
  const bosses = polygon(6).flatMap(([x, y]) => moved(tube(4.5, 9, 16, 1, steps), [66 * x, 66 * y, 0]));
  const port = tube(14, 22, 70, 2, steps).map(([x, y, z]) => [z, x, y + 62]);
  return [...tube(30, 82.5, 12, 3, steps), ...bosses, ...tube(30, 47.5, 105, 6, steps), ...port];
}

/** About `count` corners in 3-d. It ignores the seed. */
export const machinedPart: Input = flattened(float32(housing));
