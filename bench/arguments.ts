// Parses the numbers on the benchmarks' command lines.
import { InvalidArgumentError } from 'commander';

export function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Give a positive number of seconds, a day at most.');
}

export function parseWhole(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of up to nine digits.');
}

export function parseScale(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1000) return Number(text);
  throw new InvalidArgumentError('Give a positive factor, 1,000 at most.');
}

export function parsePositive(text: string): number {
  if (parseWhole(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number of 1 or more.');
}
