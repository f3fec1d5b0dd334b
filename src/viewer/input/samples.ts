// The samples that every page can open. Each is made as the text of a file, and read as any other.
import { Random } from '../../core/random.js';
import { crossOf } from '../../points/vectors.js';

export interface Sample {
  readonly label: string;
  readonly name: string;
  /** The view that shows it best. */
  readonly view: string;
  text(): string;
}

const TURN = 2 * Math.PI;

const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

const ring = (length: number, radiusAt: (angle: number) => number, x = 0, y = 0): number[][] =>
  times(length, (i) => (TURN * i) / length).map((a) => [x + radiusAt(a) * Math.cos(a), y + radiusAt(a) * Math.sin(a)]);

/** A closed surface in OBJ, from a grid that wraps around both ways. */
function torusText(rows: number, columns: number, pointAt: (row: number, column: number) => number[]): string {
  const cells = times(rows * columns, (at) => [Math.floor(at / columns), at % columns]);
  const index = (row: number, column: number): number => (row % rows) * columns + (column % columns) + 1;
  const vertices = cells.map(([row, column]) => `v ${pointAt(row, column).join(' ')}`);
  const faces = cells.map(([r, c]) => `f ${index(r, c)} ${index(r + 1, c)} ${index(r + 1, c + 1)} ${index(r, c + 1)}`);
  return [...vertices, ...faces].join('\n');
}

/** A tilted nut in 32-bit floats, whose flat faces are therefore not quite flat. */
function nut(): string {
  return torusText(48, 6, (row, column) => {
    const angle = (TURN * row) / 48;
    const hexagon = 9 / Math.cos((angle % (TURN / 6)) - TURN / 12);
    const radius = [5, 0.88 * hexagon, hexagon, hexagon, 0.88 * hexagon, 5][column];
    const [x, y, z] = [radius * Math.cos(angle), [4, 4, 3, -3, -4, -4][column], radius * Math.sin(angle)];
    return [0.96 * x - 0.28 * y, 0.28 * x + 0.96 * y, z].map(Math.fround);
  });
}

function knot(): string {
  const centreAt = (t: number): number[] => {
    const radius = 2 + Math.cos(3 * t);
    return [radius * Math.cos(2 * t), Math.sin(3 * t), radius * Math.sin(2 * t)];
  };
  return torusText(160, 16, (row, column) => {
    const [t, around] = [(TURN * row) / 160, (TURN * column) / 16];
    const centre = centreAt(t);
    const step = centreAt(t + 1e-3).map((value, axis) => value - centre[axis]);
    const along = step.map((value) => value / Math.hypot(...step));
    // The curve lies on a torus, whose normal is at right angles to it.
    const normal = [Math.cos(3 * t) * Math.cos(2 * t), Math.sin(3 * t), Math.cos(3 * t) * Math.sin(2 * t)];
    const side = crossOf(along, normal);
    return centre.map((value, k) => value + 0.45 * (Math.cos(around) * normal[k] + Math.sin(around) * side[k]));
  });
}

/** Made-up places around a lake. */
function towns(): string {
  const random = new Random(3);
  const rows = times(260, (i) => {
    const angle = TURN * random.uniform();
    const radius = (22 + 20 * random.uniform()) * (1 + 0.25 * Math.sin(3 * angle));
    const [x, y] = [1.4 * radius * Math.cos(angle), radius * Math.sin(angle)];
    const people = Math.round(500 / (0.01 + random.uniform()));
    return [`Town ${i + 1}`, x.toFixed(2), y.toFixed(2), (radius / 2 + x / 9).toFixed(1), people].join();
  });
  return ['name,x,y,height,people', ...rows].join('\n');
}

function gear(): string {
  const teeth = ring(192, (angle) => 46 + Math.max(-4, Math.min(4, 7 * Math.cos(16 * angle))));
  const holes = ring(5, () => 25).map(([x, y]) => ring(24, () => 8, x, y));
  return JSON.stringify({ rings: [teeth, ring(6, () => 8), ...holes] });
}

function grains(): string {
  const random = new Random(1);
  return ['x,y,z', ...times(300, () => times(3, () => random.uniform().toFixed(4)).join())].join('\n');
}

export const SAMPLES: readonly Sample[] = [
  { label: 'A knot: collider', name: 'knot.obj', view: 'collider', text: knot },
  { label: 'A nut: flat faces', name: 'nut.obj', view: 'hulls', text: nut },
  { label: 'Towns: Voronoi', name: 'towns.csv', view: 'voronoi', text: towns },
  { label: 'A gear: mesh', name: 'gear.json', view: 'mesh', text: gear },
  { label: 'Grains: cells in 3-d', name: 'grains.csv', view: 'voronoi', text: grains },
];
