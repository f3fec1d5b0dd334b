// Checks the values of a JSON record on their way into the list of points.
import { describe } from '../../../predicates/error.js';
import { badFile } from './faults.js';
import { isMissing, parseDecimal, whyNotCoordinate } from './numbers.js';
import type { PointList } from './point-list.js';

const isText = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number';

/** Adds a point whose coordinates are numbers, or decimals in strings. */
export function addJsonPoint(record: readonly unknown[], points: PointList, place: () => string): void {
  const { fields, heightAt, request } = points;
  const isNumber = (position: number): boolean => typeof record[position] === 'number';
  if (fields.every(isNumber) && (heightAt === undefined || isNumber(heightAt))) {
    return points.addNumbers(record as number[], place);
  }
  const words: string[] = [];
  for (const position of heightAt === undefined ? fields : [...fields, heightAt]) {
    const value = record[position] ?? '';
    const word = isText(value) ? String(value).trim() : '';
    words[position] = word;
    if (Number.isFinite(parseDecimal(word))) continue;
    if (request.skipInvalid && isText(value) && isMissing(word)) return points.skip(place);
    if (!fields.includes(position)) continue;
    const cause = isText(value) ? whyNotCoordinate(word) : `is ${describe(value)}, not a number.`;
    throw badFile(`${place()}: ${points.columnName(position)} ${cause}`);
  }
  points.addWords(words, 0, 0);
}
