// Parses the numbers of a text file, and says why a cell is none.
import { badLine, quote } from './faults.js';

const [PLUS, MINUS, POINT, ZERO, NINE] = [...'+-.09'].map((character) => character.charCodeAt(0));
/** 10²² is the last power of ten that is a double. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MISSING_VALUE = /^(?:[+-]?(?:nan|inf|infinity|∞)|n\/?a|null|none|#n\/a|#[a-z/0]+[!?])$/i;

/** The double nearest to a decimal number, or NaN for any other text. */
export function parseDecimal(text: string): number {
  const sign = text.charCodeAt(0);
  const start = sign === MINUS || sign === PLUS ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = at;
    else return parseWithExponent(text);
  }
  const places = point < 0 ? 0 : text.length - point - 1;
  if (text.length - start === (point < 0 ? 0 : 1)) return NaN;
  if (digits > Number.MAX_SAFE_INTEGER || places >= POWERS_OF_TEN.length) return Number(text);
  // Both operands are exact, so the one division rounds correctly.
  return (sign === MINUS ? -digits : digits) / POWERS_OF_TEN[places];
}

function parseWithExponent(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const respelt = plainDecimal(text);
  return DECIMAL.test(respelt) ? Number(respelt) : NaN;
}

/** Respells a leading plus, typeset minus signs, and Fortran's 1.5D+03. */
export function plainDecimal(text: string): string {
  return text
    .replace(/^\+(?=[\d.])/, '')
    .replaceAll('\u2212', '-')
    .replace(/d(?=[+-]\d)/i, 'e');
}

/** Whether text stands where a number was meant: a decimal with a point or a comma, or a mark such as NaN. */
export function isNumberLike(text: string): boolean {
  return !Number.isNaN(parseDecimal(text.replace(/,(?=\d)/, '.'))) || MISSING_VALUE.test(text);
}

/** Whether a cell is blank, or holds a mark that stands for no value. */
export function isMissing(text: string): boolean {
  return /^(?:|-+|\?|\.|\\N|<NA>|missing)$/i.test(text) || MISSING_VALUE.test(text);
}

export function isCount(text: string | undefined): boolean {
  return text !== undefined && /^\d{1,15}$/.test(text);
}

/** A whole number from a file's header or topology. It is only ever a claim, so it must size no allocation. */
export function parseCount(text: string | undefined, meaning: string, line: number): number {
  if (isCount(text)) return Number(text);
  throw badLine(line, `expected ${meaning}, a whole number, but found ${text ? quote(text) : 'nothing'}.`);
}

/** Why text is no coordinate, and how to fix it. */
export function whyNotCoordinate(text: string): string {
  if (text === '') return 'is empty. Fill it in, or drop such points with the skipInvalid option.';
  if (Math.abs(parseDecimal(text)) === Infinity) return `is ${quote(text)}, too large for a double. Scale the points.`;
  if (/^[+-]?\d[\d.]*[,' \u00a0\u202f\u2019]\d[\d.,' \u00a0\u202f\u2019]*$/.test(text)) {
    return `is ${quote(text)}. Write it with a decimal point and no separator of thousands.`;
  }
  const advice = isMissing(text) ? ', or drop such points with the skipInvalid option' : ' or remove the point';
  return `is ${quote(text)}, not a finite number. Correct it${advice}.`;
}
