// The inputs of the files in this folder. Those with a tolerance were merged.
const lattice = (d, side) =>
  Array.from({ length: side ** d }, (_, i) => Array.from({ length: d }, (_, k) => Math.floor(i / side ** k) % side));
const shaken = (points) => points.map((point, i) => point.map((x, k) => x + (((7 * i + 5 * k * i) % 11) - 5) / 1e7));
const tilted = (points) => points.map(([x, y, z = 0]) => [x, y, x + 2 * y + z]);
const tenths = (points) => points.map((point) => point.map((x) => (x + 1) / 10));

export const CASES = {
  cube: { points: lattice(3, 3) },
  tesseract: { points: lattice(4, 2) },
  'noisy-cube': { points: shaken(lattice(3, 3)), tolerance: 1e-5 },
  'noisy-flat': { points: shaken(tilted(lattice(2, 3))), tolerance: 1e-5 },
  'unmerged-triangle': { points: [...lattice(2, 2).slice(1), [0.7, 0.7]], tolerance: 0 },
  'decimal-flat': { points: tenths(tilted(lattice(2, 3))), decimal: true },
};
