// Parses the values of the flags that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';

/** NaN for a blank, which `Number` takes for 0. */
export const numberIn = (text: string): number => (text.trim() === '' ? NaN : Number(text));

export function parsePositiveInteger(text: string): number {
  const value = Number(text);
  if (!Number.isSafeInteger(value) || value < 1) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return value;
}

/** "x,y,z", "2,3" or "1-4,6". */
export function parseColumns(text: string): (string | number)[] {
  return text.split(',').flatMap((part): (string | number)[] => {
    const column = part.trim();
    const range = /^(\d{1,5})(?:-(\d{1,5}))?$/.exec(column);
    if (!range && column !== '') return [column];
    const [first, last] = [Number(range?.[1]), Number(range?.[2] ?? range?.[1])];
    if (!(first >= 1 && last >= first)) {
      throw new InvalidArgumentError('Give names or positions from 1, such as x,y,z or 2,3 or 1-4.');
    }
    return Array.from({ length: last - first + 1 }, (_, step) => first + step);
  });
}

export function parseColumn(text: string): string | number {
  const columns = parseColumns(text);
  if (columns.length !== 1) throw new InvalidArgumentError("Give one column's name, or its position from 1.");
  return columns[0];
}

/** An option that takes one of `formats`, in any letter case. Its help lists those that are `offered`. */
export function formatOption(
  flags: string,
  description: string,
  formats: readonly string[],
  offered = formats,
): Option {
  return new Option(flags, `${description}: ${offered.join(', ')}`).argParser((text) => {
    if (formats.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(`Use one of ${offered.join(', ')}.`);
  });
}

/** `counted` names the simplices that the limit counts. */
export function addMaxFacetsOption(command: Command, counted = 'boundary simplices (triangles in 3-d)'): void {
  const description = `a limit on memory, in ${counted}: past it, stop with an error`;
  command.option('--max-facets <count>', description, parsePositiveInteger);
}
