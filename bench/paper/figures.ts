// Prints measured figures beside the published ones.
import { rounded, table } from '../table.js';

/** A mean of ten trials, and their range where the paper gives one. */
export type Published = readonly [mean: number, least?: number, most?: number];

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

export function deviation(values: number[]): number {
  const middle = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - middle) ** 2)));
}

const written = (value: number): string => value.toLocaleString('en-US');

export const published = ([middle, least, most]: Published): string =>
  least === undefined || most === undefined
    ? written(middle)
    : `${written(middle)} (${written(least)}–${written(most)})`;

/** The mean and the range. A star marks a mean outside the published range. */
export function measured(values: number[], [, least = -Infinity, most = Infinity]: Published = [0]): string {
  const middle = mean(values);
  const star = middle < least || middle > most ? ' \\*' : '';
  return `${rounded(middle)} (${rounded(Math.min(...values))}–${rounded(Math.max(...values))})${star}`;
}

export function printTable(title: string, header: string[], rows: string[][]): void {
  console.log(`### ${title}\n\n${table(header, rows)}\n`);
}
