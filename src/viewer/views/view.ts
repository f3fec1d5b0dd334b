// What every view of the page takes and gives.
import { formatsOf, type FormatTable, type WrittenFile } from '../../io/write/format-table.js';
import type { Drawing } from '../drawing.js';
import type { Figure } from '../figures.js';
import type { Frame } from '../frame.js';
import type { Subject } from '../input/subject.js';

/** A subject of up to three dimensions, with its points as its frame places them. */
export interface Scene {
  readonly subject: Subject;
  readonly frame: Frame;
  readonly points: Float32Array;
}

/** What the user has set. A view has a default for whatever is absent. */
export interface Settings {
  readonly value?: number;
  readonly switches?: Readonly<Record<string, boolean>>;
}

/** The number that a view's slider sets. */
export interface Parameter {
  readonly label: string;
  readonly value: number;
  /** The slider's ends. With a `unit`, they are powers of ten that multiply it. */
  readonly track: readonly [from: number, to: number];
  readonly unit?: number;
  /** Whether the slider's first notch is 0. */
  readonly startsAtZero?: boolean;
  /** The values that may be typed. */
  readonly range: readonly [least: number, most: number];
  readonly isWhole?: boolean;
}

export interface Pane {
  readonly title: string;
  readonly remark: string;
  readonly drawing: Drawing;
  readonly figures: readonly Figure[];
}

/** A result that can be downloaded. */
export interface Product {
  readonly name: string;
  readonly formats: readonly string[];
  write(format: string): WrittenFile;
}

export interface Outcome {
  /** One or two. */
  readonly panes: readonly Pane[];
  readonly products: readonly Product[];
  readonly parameter?: Parameter;
  /** By their labels. */
  readonly switches?: Settings['switches'];
  /** Those that belong to no one pane. */
  readonly figures?: readonly Figure[];
  readonly notes?: readonly string[];
  /** The normal of a cloud that is flat, from which it is best seen. */
  readonly facing?: number[];
}

export interface View {
  readonly title: string;
  suits(subject: Subject): boolean;
  run(scene: Scene, settings: Settings): Outcome;
}

export const hasArea = ({ dimension, total }: Subject): boolean => dimension >= 2 && total > 0;

/** Offers the formats that can hold a result of this dimension, with the most usual one first. */
export function productOf<Format extends string>(
  name: string,
  table: FormatTable<Format, never>,
  dimension: number,
  write: (format: Format) => WrittenFile,
): Product {
  const usual = dimension === 3 ? 'obj' : 'svg';
  const formats = formatsOf(table).filter((format) => table.writers[format].dimensions?.includes(dimension) ?? true);
  formats.sort((a, b) => Number(b === usual) - Number(a === usual));
  return { name, formats, write: (format) => write(format as Format) };
}

/** Cells that fill space hide each other, so a slider takes away those beyond some x. */
export function cutAway({ points }: Scene, value = 35): { parameter: Parameter; isKept(point: number): boolean } {
  let reach = 0;
  for (let at = 0; at < points.length; at += 3) reach = Math.max(reach, Math.abs(points[at]));
  return {
    parameter: { label: 'Cut away, %', value, track: [0, 100], range: [0, 100] },
    isKept: (point) => points[3 * point] <= reach * (1 - value / 50),
  };
}
