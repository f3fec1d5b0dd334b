// The families of hard shapes that `hardShapes` draws from. Each recipe makes about `size` points.
import { EDGE_EXPONENTS, scaledInRange, stepUlps } from './families.js';
import { mapShape, ofRings, ofSegments, placed, pointAlong, rectangle, times } from './shape-parts.js';
import type { Choices, HardShape } from './shape-parts.js';

type Recipe = (choices: Choices, size: number) => HardShape;

/** The pairs as segments, or joined end to end as one ring. */
const segmentsOrRing = (choices: Choices, pairs: number[][][]): HardShape =>
  choices.below(3) > 0 ? ofSegments(pairs) : ofRings([pairs.flat()]);

/** Rings, segments and loose points on a small grid, with every kind of exact coincidence. Rings may be flat or empty. */
const grid: Recipe = (choices, size) => {
  const side = choices.pick(2, 3, 5, 9, 30);
  const points = times(choices.between(0, size), () => choices.gridPoint(side));
  const segments = times(choices.between(0, points.length), () => times(2, () => choices.below(points.length)));
  const ringCount = choices.between(1, 4);
  const ringSize = Math.ceil((size - points.length) / ringCount);
  const rings = times(ringCount, () => times(choices.between(0, 2 * ringSize), () => choices.gridPoint(side)));
  return { points, segments, rings };
};

const scribble: Recipe = (choices, size) => ofRings([times(size, () => [choices.signed(), choices.signed()])]);

/** Segments through nearly one point, or through one of two that are close. */
const nearConcurrent: Recipe = (choices, size) => {
  const centre = choices.pick([0, 0], [0.1, 0.7], [1 / 3, 1e-9]);
  const gap = choices.pick(0, choices.gap());
  const spread = choices.pick(1, 1, 1e-3, 1e-8, 1e-14);
  const pairs = times(size / 2, () => {
    const [x, y] = choices.direction();
    const through = centre.map((value) => value + gap * choices.signed());
    const reaches = [1, -choices.pick(1, 1, choices.uniform(), choices.gap())];
    return reaches.map((reach) => [through[0] + reach * x, through[1] + reach * y * spread]);
  });
  return segmentsOrRing(choices, pairs);
};

/** A narrow bundle, with a few segments across it. */
const nearParallel: Recipe = (choices, size) => {
  const gap = choices.gap();
  const stagger = choices.pick(0, 0, 1e-15, 0.9);
  const across = choices.pick(0, 1, 1, 3);
  const pairs = times(size / 2, (index) =>
    [-1, 1].map((end) =>
      index < across ? [choices.signed(), end] : [end + stagger * choices.signed(), gap * choices.signed()],
    ),
  );
  return segmentsOrRing(choices, pairs);
};

/** Each segment ends on earlier ones, as nearly as rounding lets it. */
const tJunctions: Recipe = (choices, size) => {
  const frame = rectangle(0, 0, 1, 1);
  const pairs = frame.map((corner, k) => [corner, frame[(k + 1) % 4]]);
  const onEarlier = (): number[] => {
    const [from, to] = pairs[choices.below(pairs.length)];
    return pointAlong(from, to, choices.pick(0.5, 0.25, 1 / 3, 0.1, choices.uniform()));
  };
  while (2 * pairs.length + 4 <= size) pairs.push([onEarlier(), onEarlier()]);
  return ofSegments(pairs, times(2, onEarlier));
};

/** Rectangles that share parts of their edges, or segments along a few lines. */
const overlaps: Recipe = (choices, size) => {
  if (choices.below(2) === 0) {
    return ofRings(
      times(size / 4, () => rectangle(choices.below(4), choices.below(4), choices.below(6), choices.below(6))),
    );
  }
  const lines = times(choices.between(1, 4), () => times(2, () => choices.gridPoint(4)));
  const pairs = times(size / 2, (index) => {
    const [from, to] = lines[index % lines.length];
    return times(2, () => pointAlong(from, to, choices.between(-2, 6)));
  });
  return segmentsOrRing(choices, pairs);
};

/** Squares, diamonds and triangles in the cells of a plate. They touch each other and its rim. */
const touchingHoles: Recipe = (choices, size) => {
  const side = choices.between(1, Math.ceil(Math.sqrt(size / 4)));
  const cells = choices.shuffle(times(side * side, (cell) => cell)).slice(0, Math.max(1, size / 4 - 1));
  const holes = cells.map((cell) => {
    const [x, y] = [2 * (cell % side), 2 * Math.floor(cell / side)];
    const square = rectangle(x, y, x + 2, y + 2);
    const diamond = square.map((corner, k) => pointAlong(corner, square[(k + 1) % 4], 0.5));
    const hole = choices.pick(square, diamond, diamond, square.toSpliced(choices.below(4), 1));
    return choices.below(4) > 0 ? hole.toReversed() : hole;
  });
  return ofRings([rectangle(0, 0, 2 * side, 2 * side), ...holes]);
};

/** Strips side by side. Their widths, and the gaps between them, go down to an ulp. */
const slivers: Recipe = (choices, size) => {
  let level = 0;
  const nextLevel = (): number => {
    level += choices.pick(choices.gap(), choices.gap(), 0.25);
    return level;
  };
  const strips = times(size / 4, () => {
    const strip = rectangle(
      choices.pick(0, 0, choices.uniform() / 2),
      nextLevel(),
      choices.pick(1, 1, 0.75),
      nextLevel(),
    );
    return choices.below(4) > 0 ? strip : strip.toSpliced(choices.below(4), 1);
  });
  return ofRings(strips);
};

/** A fan of segments or of spikes from one tip, in a frame or not. */
const sharpAngles: Recipe = (choices, size) => {
  let slope = 0;
  const ends = times(size / 2 - 2, () => {
    slope += choices.pick(choices.gap(), 1e-6, 0.01, 0.1, 0.5);
    const reach = choices.pick(1, 1, choices.uniform()) / (1 + slope);
    return [reach, reach * slope];
  });
  const frame = choices.below(2) > 0 ? [rectangle(choices.pick(0, -1), choices.pick(0, -1), 2, 2)] : [];
  if (choices.below(2) > 0) return ofRings([...frame, ends.flatMap((end, k) => (k % 2 ? [end] : [[0, 0], end]))]);
  return { ...ofSegments(ends.map((end) => [[0, 0], end])), rings: frame };
};

/** A comb with slanted teeth, or a square spiral. */
const combsAndSpirals: Recipe = (choices, size) => {
  const width = choices.pick(0.5, 0.5, 0.01, choices.gap(), 1 - choices.gap());
  if (choices.below(2) > 0) {
    const [length, lean] = [choices.pick(3, 100), choices.pick(0, 0.5, 20)];
    const teeth = times(size / 4, (k) => rectangle(k, 0, k + width, length).toReversed());
    const rim = teeth.flatMap(([a, b, c, d]) => [d, a, b, c]).map(([x, y]) => [x + (lean * y) / length, y]);
    return ofRings([[[0, -1], ...rim.slice(1, -1), [teeth.length, -1]]]);
  }
  const arm = (offset: number): number[][] =>
    times(size / 2, (k) => rectangle(-1, -1, 1, 1)[k % 4].map((sign) => sign * (1 + k / 4 + offset)));
  return ofRings([[...arm(0), ...arm(width).reverse()]]);
};

/** A long segment through a corridor whose walls have loose points, dangling segments and islands. */
const corridor: Recipe = (choices, size) => {
  const height = choices.pick(1, 1, 1e-3, 30);
  const [nearness, lean] = [choices.pick(1, 2, 6), choices.pick(0, 1, 10)];
  const shape = ofSegments([[-1, 1].map((end) => [end * size, 0])]);
  const { points, segments } = shape;
  while (points.length < size) {
    const side = choices.pick(-height, height);
    const x = size * choices.signed();
    const y = times(nearness, () => choices.uniform()).reduce((product, factor) => product * factor, side);
    const first = points.length;
    points.push([x, y]);
    const kind = choices.pick('island', 'segment', 'segment', 'point', 'point', 'point');
    if (kind === 'point') continue;
    points.push([x + lean * choices.signed(), y + side]);
    segments.push([first, first + 1]);
    if (kind === 'segment') continue;
    points.push([x + 0.5, y + side]);
    segments.push([first, first + 2], [first + 1, first + 2]);
  }
  return shape;
};

/** Chords between whole points of one circle: every circle test is a tie, and many chords meet in points. */
const chords: Recipe = (choices, size) => {
  const onCircle = (): number[] => {
    const point = choices.pick([65, 0], [63, 16], [60, 25], [56, 33], [52, 39]);
    return choices.shuffle(point).map((value) => value * choices.pick(1, -1) + 0);
  };
  const pairs = times(choices.between(0, size >> 1), () => [onCircle(), onCircle()]);
  return ofSegments(pairs, times(size - 2 * pairs.length, onCircle));
};

/** The recipe, with its shape turned, scaled and moved at random. */
const withPlacement =
  (recipe: Recipe): Recipe =>
  (choices, size) =>
    placed(recipe(choices, size), choices);

const ORDINARY = {
  grid: withPlacement(grid),
  scribble: withPlacement(scribble),
  'near-concurrent': withPlacement(nearConcurrent),
  'near-parallel': withPlacement(nearParallel),
  't-junctions': withPlacement(tJunctions),
  overlaps: withPlacement(overlaps),
  'touching-holes': withPlacement(touchingHoles),
  slivers: withPlacement(slivers),
  'sharp-angles': withPlacement(sharpAngles),
  'combs-and-spirals': withPlacement(combsAndSpirals),
  corridor: withPlacement(corridor),
  chords: withPlacement(chords),
};

const anyOrdinary: Recipe = (choices, size) => choices.pick(...Object.values(ORDINARY))(choices, size);

/** A grid whose step is one double, on one axis or both. It may span a power of two, where the step changes. */
const fewDoubles: Recipe = (choices, size) => {
  const origins = times(2, () => choices.pick(1, 1 - 2 ** -51, -0.3, 5.4e6, 0));
  const wideAxis = choices.pick(-1, -1, 0, 1);
  const place = (steps: number, axis: number): number => (axis === wideAxis ? steps : stepUlps(origins[axis], steps));
  return mapShape(grid(choices, size), (point) => point.map(place));
};

const exponentFrom = (choices: Choices): number =>
  choices.pick(choices.pick(...EDGE_EXPONENTS, 1023) + choices.between(-8, 8), choices.between(-1074, 1023));

/** The whole shape, or each axis, scaled to where products overflow or underflow. */
const extremeExponents: Recipe = (choices, size) => {
  const first = exponentFrom(choices);
  const powers = [first, choices.pick(first, first, exponentFrom(choices))];
  return mapShape(anyOrdinary(choices, size), (point) =>
    point.map((value, axis) => scaledInRange(value, powers[axis])),
  );
};

/** Single points or coordinates at scales far apart. */
const mixedExponents: Recipe = (choices, size) => {
  const powers = times(choices.between(2, 4), () => choices.pick(exponentFrom(choices), choices.between(-60, 60)));
  const isByPoint = choices.below(2) > 0;
  return mapShape(anyOrdinary(choices, size), (point) => {
    const power = choices.pick(...powers);
    return point.map((value) => scaledInRange(value, isByPoint ? power : choices.pick(...powers)));
  });
};

export const SHAPE_RECIPES = {
  ...ORDINARY,
  'few-doubles': fewDoubles,
  'extreme-exponents': extremeExponents,
  'mixed-exponents': mixedExponents,
};

export type ShapeFamily = keyof typeof SHAPE_RECIPES;

/** The kinds of input that `hardShapes` draws from. */
export const shapeFamilies = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.keys(SHAPE_RECIPES) as ShapeFamily[]);
