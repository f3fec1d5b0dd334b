// Words the figures that the page lists under its panes.

export type Figure = readonly [name: string, value: string];

export const count = (value: number): string => value.toLocaleString('en');

export function measure(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size > 0 && (size < 1e-3 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

export const contentName = (dimension: number): string => ['Length', 'Area', 'Volume'][dimension - 1];

export const duration = (milliseconds: number): Figure => [
  'Time',
  `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`,
];

export function timed<Result>(work: () => Result): [Result, Figure] {
  const start = performance.now();
  const result = work();
  return [result, duration(performance.now() - start)];
}
