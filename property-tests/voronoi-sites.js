// Draws sites and options in the plane whose Voronoi corners are hard to round.
import { times } from '../test/helpers.js';

const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
const ring = (count, radius, phase = 0) => times(count, (k) => polar(radius, phase + (2 * Math.PI * k) / count));

function turned(points, angle) {
  const [cosine, sine] = polar(1, angle);
  return points.map(([x, y]) => [cosine * x - sine * y, sine * x + cosine * y]);
}

function grid(count) {
  const side = Math.max(2, Math.round(Math.sqrt(count)));
  return times(side * side, (i) => [(i % side) / 4 - 0.625, Math.floor(i / side) / 4 - 0.625]);
}

/** Each makes about `count` sites of about unit size around the origin. */
const LAYOUTS = {
  ring: (count) => ring(count, 1),
  'ring with a centre': (count, { random }) => [[0, 0], ...ring(count, 1, random())],
  'concentric rings': (count) => [1, 0.5, 1.5].flatMap((radius) => ring(Math.ceil(count / 3), radius)),
  'doubled ring': (count, { pick }) => {
    const half = Math.ceil(count / 2);
    return [[0, 0], ...ring(half, 1), ...ring(half, 1 + pick(1, 4) * 2 ** -52, pick(0, 1e-15))];
  },
  arc: (count, { random, pick }) => {
    const span = pick(3, 1, 0.1, 1e-4);
    return times(count, () => polar(1, span * random()));
  },
  'rotated grid': (count, { random, pick }) => turned(grid(count), pick(random(), Math.PI / 4, Math.PI / 2, 1e-15)),
  'noisy grid': (count, { random, pick }) => {
    const noise = pick(2e-16, 1e-15, 1e-13, 1e-6);
    return grid(count).map((point) => point.map((x) => x + noise * (random() - 0.5)));
  },
  line: (count, { random, pick }) => {
    const [noise, length] = [pick(0, 0, 1e-17, 1e-15), pick(1, 1, 1e-8, 1e-16)];
    const points = times(count, (i) => [length * (i / count - 0.5), length * noise * random()]);
    return turned(points, pick(0, 3 * random(), 3 * random(), Math.PI / 4));
  },
  clusters: (count, { random, pick }) => {
    const centres = times(pick(1, 2, 5), () => [random() - 0.5, random() - 0.5]);
    const spread = pick(3, 8, 40) * 2 ** -54;
    return times(count, () => pick(...centres).map((x) => x + spread * random()));
  },
  scatter: (count, { random }) => times(count, () => [2 * random() - 1, 2 * random() - 1]),
};

export const layouts = Object.keys(LAYOUTS);

/** Sites and the options of `voronoi` but for `mode`. `tolerance` is one to try in merged mode. */
export function hardDiagram(layout, count, random) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const scale = pick(1, 1, 1, 1, 1, 0.3, 1e-150, 1e150, 1e-305, 1e290);
  const offset = () => pick(0, 0, 1e-17, 1, 20 * random(), -60 * random(), 5e5);
  const centre = pick([0, 0], [offset(), offset()], [offset(), offset()]);
  const place = (point) => point.map((x, k) => (centre[k] + x) * scale);
  const points = LAYOUTS[layout](count, { random, pick }).map(place);

  // Some walls pass through or right beside the origin of the layout, where the rings and grids have vertices.
  const wall = () => pick(0, 0, 1e-16, -3e-16, -0.25, -3);
  const box = pick(null, null, [-3, -3], [-3, -3], [wall(), wall()], [wall(), wall()]);
  const bounds = box ? { min: place(box), max: place([3, pick(3, 0.5)]) } : undefined;
  const square = scale * scale < 1e305 ? scale * scale : 0;
  const weight = pick(
    () => 1e-16 * random(),
    () => pick(0, -1 / 16, 1 / 16),
    () => 0.01 * random(),
  );
  const weights = random() < 0.25 ? points.map(() => weight() * square) : undefined;
  const tolerance = pick(0, 0, 1e-15, 1e-12, 1e-6, 1e-3) * scale;
  return { points, options: { bounds, weights, furthest: random() < 0.15 }, tolerance };
}
