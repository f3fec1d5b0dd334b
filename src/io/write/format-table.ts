// The table of formats that each kind of result has, and the steps that all writers share.
import { describe, HullError } from '../../../predicates/error.js';
import { checkOptionNames } from '../../core/options.js';
import { formatNamed, invalidOption } from '../options.js';
import { checkExtras, type Extras } from './extras.js';
import { encodeLines } from './text.js';

/** `Uint8Array<ArrayBuffer>`, which a `Blob` takes, in a spelling that TypeScript before 5.7 can read too. */
type Bytes = ReturnType<Uint8Array['slice']>;

export interface WrittenFile {
  readonly bytes: Bytes;
  /** Sentences for the user on what the format could not hold exactly. */
  readonly notes: readonly string[];
}

/** What a writer gets beside the result. It adds to the notes. */
export interface Context extends Extras {
  readonly notes: string[];
}

export interface Writer<Subject> {
  /** Undefined where any will do. */
  readonly dimensions?: readonly number[];
  /** The extras that have an effect on this format. */
  readonly uses?: readonly (keyof Extras)[];
  write(subject: Subject, context: Context): Uint8Array;
}

/** The formats in which one kind of result can be written. */
export interface FormatTable<Format extends string, Subject> {
  /** As in "a 3-d triangulation". */
  readonly noun: string;
  /** Those that the library's function takes beside `format`. */
  readonly options: readonly string[];
  readonly writers: Readonly<Record<Format, Writer<Subject>>>;
}

export type WriteRequest<Format extends string> = Extras & { readonly format: Format };

export const formatsOf = <Format extends string>({ writers }: FormatTable<Format, never>): Format[] =>
  Object.keys(writers) as Format[];

export const formatsUsing = <Format extends string>(table: FormatTable<Format, never>, extra: keyof Extras): Format[] =>
  formatsOf(table).filter((format) => table.writers[format].uses?.includes(extra));

/** Refuses a format that cannot hold a result of this dimension. */
export function checkFormat<Format extends string>(
  table: FormatTable<Format, never>,
  format: Format,
  dimension: number,
  otherAdvice = dimension > 2 ? ', or read fewer coordinates with the columns option' : '',
): void {
  const holds = (name: Format): boolean => table.writers[name].dimensions?.includes(dimension) ?? true;
  if (holds(format)) return;
  throw invalidOption(
    `The format ${format} cannot hold a ${dimension}-d ${table.noun}. ` +
      `Write one of ${formatsOf(table).filter(holds).join(', ')}${otherAdvice}.`,
  );
}

/** Refuses an option that asks for something which the format, or the lack of one, would not give. */
export function checkEffect<Format extends string>(
  table: FormatTable<Format, never>,
  format: Format | undefined,
  extras: Pick<Extras, 'label' | 'triangles'>,
): void {
  for (const option of ['label', 'triangles'] as const) {
    if (extras[option] === undefined || extras[option] === false) continue;
    const formats = formatsUsing(table, option);
    if (format !== undefined && formats.includes(format)) continue;
    const given = format === undefined ? 'a summary' : format;
    throw invalidOption(
      `The ${option} option has no effect on ${given}. Leave it out, or write ${formats.join(', ')}.`,
    );
  }
}

/** The format that a caller's options name, if they hold no unknown one. */
export function formatAsked<Format extends string>(
  table: FormatTable<Format, never>,
  options: { readonly format: Format },
): Format {
  checkOptionNames(options, ['format', ...table.options]);
  return formatNamed(options.format, formatsOf(table));
}

/** Checks a caller's options and writes the file. `count` is the number of points, where the result tells it. */
export function writeAs<Format extends string, Subject extends { readonly dimension: number }>(
  table: FormatTable<Format, Subject>,
  subject: Subject,
  options: WriteRequest<Format>,
  count?: number,
): WrittenFile {
  const format = formatAsked(table, options);
  checkFormat(table, format, subject.dimension, '');
  checkEffect(table, format, options);
  checkExtras(options, subject.dimension, count);
  return fileOf(table, subject, { ...options, format });
}

/** Writes the file for options that are known to be sound. */
export function fileOf<Format extends string, Subject>(
  table: FormatTable<Format, Subject>,
  subject: Subject,
  request: WriteRequest<Format>,
): WrittenFile {
  const notes: string[] = [];
  // Every writer allocates its own buffer, so none is shared memory.
  const bytes = table.writers[request.format].write(subject, { ...request, notes }) as Bytes;
  // A note that holds for several parts is given once.
  return { bytes, notes: [...new Set(notes)] };
}

export const notResultOf = (maker: string, value: unknown): HullError =>
  new HullError('INVALID_INPUT', `Pass a result of ${maker}, not ${describe(value)}.`);

type Lines<Subject> = (subject: Subject, context: Context) => Iterable<string>;

export function textWriter<Subject>(
  linesOf: Lines<Subject>,
  dimensions?: readonly number[],
  uses?: readonly (keyof Extras)[],
): Writer<Subject> {
  return { dimensions, uses, write: (subject, context) => encodeLines(linesOf(subject, context)) };
}

export function svgWriter<Subject>(linesOf: Lines<Subject>, uses?: readonly (keyof Extras)[]): Writer<Subject> {
  const notedLines: Lines<Subject> = (subject, context) => {
    context.notes.push('SVG is a picture: its coordinates are scaled and rounded to the page.');
    return linesOf(subject, context);
  };
  return textWriter(notedLines, [2], uses);
}
