// Parses JSON as people write it, and finds the line of a value for a message.
import {
  createScanner,
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from 'jsonc-parser';
import { badFile, badLine, CUT_SHORT } from './faults.js';
import { countLineEnds } from './text.js';

/** The keys and indices that lead from the root to a value. */
export type JsonPath = readonly (string | number)[];

export interface JsonDocument {
  readonly root: unknown;
  /** Names a value's line and path for a message. It parses the text again, so it is for faults alone. */
  place(path: JsonPath): string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const LENIENT = { allowTrailingComma: true };

function strictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The lenient parser recurses, and so overflows the stack on deep nesting. */
function withinStack<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof RangeError ? badFile('The JSON is nested too deeply to hold points.') : error;
  }
}

/** Takes comments and trailing commas too, and finds the line of a fault. */
function leniently(text: string, firstLine: number): unknown {
  const errors: ParseError[] = [];
  const value: unknown = withinStack(() => parse(text, errors, LENIENT));
  if (errors.length === 0) return value;
  const { error, offset } = errors[0];
  const line = firstLine + countLineEnds(text.slice(0, offset));
  if (offset >= text.trimEnd().length) throw badLine(line, `the JSON ends too soon. ${CUT_SHORT}`);
  const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  const found = JSON.stringify(text.slice(offset, offset + 20).split('\n')[0]);
  throw badLine(line, `the JSON is not valid at ${found}: ${cause.toLowerCase()}.`);
}

function pathText(path: JsonPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return path.length > 0 ? `, at ${steps.join('').replace(/^\./, '')}` : '';
}

/** JSON Lines, one value on each line, reads as an array of those values. */
function asLines(text: string): JsonDocument | undefined {
  const rows = text.split('\n').flatMap((row, at) => (/^\s*(?:#|\/\/|$)/.test(row) ? [] : [{ row, line: at + 1 }]));
  if (rows.length < 2 || strictly(rows[0].row) === undefined || !/^\s*[[{]/.test(rows[1].row)) return undefined;
  return {
    root: rows.map(({ row, line }) => strictly(row) ?? leniently(row, line)),
    place: ([index = 0, ...rest]) => `Line ${rows[Number(index)].line}${pathText(rest)}`,
  };
}

/** The same text with each number made a string, so that its digits survive parsing. */
export function withNumbersQuoted(text: string): string {
  const scanner = createScanner(text);
  const tokens: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    tokens.push(/^-?\d/.test(token) ? `"${token}"` : token);
  }
  return tokens.join('');
}

/** Python writes NaN and Infinity bare. As strings they do no harm, unless they stand for a coordinate. */
function withNonFiniteQuoted(text: string): string {
  return text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(-?\bInfinity\b|\bNaN\b)/g, (token, word?: string) =>
    word ? `"${word}"` : token,
  );
}

/** As a string, an integer that a double cannot hold keeps its digits, for a note or for a property. */
function withLongIntegersQuoted(text: string): string {
  if (!/(?<![\d.])\d{16}/.test(text)) return text;
  const isLong = (digits: string): boolean =>
    Number.isFinite(Number(digits)) && BigInt(Number(digits)) !== BigInt(digits);
  return text.replace(
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(-?\d+)(\.\d+)?(e[-+]?\d+)?/gi,
    (token, digits?: string, fraction = '', exponent?: string) =>
      digits && digits.length >= 16 && !exponent && !/[1-9]/.test(fraction) && isLong(digits) ? `"${token}"` : token,
  );
}

export function parseJson(typed: string): JsonDocument {
  const source = withinStack(() => withLongIntegersQuoted(typed));
  const root = strictly(source);
  const text = root === undefined ? withinStack(() => withNonFiniteQuoted(source)) : source;
  const place = (path: JsonPath): string => {
    const tree = withinStack(() => parseTree(text, [], LENIENT));
    const offset = (tree && findNodeAtLocation(tree, [...path])?.offset) ?? 0;
    return `Line ${1 + countLineEnds(text.slice(0, offset))}${pathText(path)}`;
  };
  return root === undefined ? (asLines(text) ?? { root: leniently(text, 1), place }) : { root, place };
}
