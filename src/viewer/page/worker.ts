// The page's worker: it reads a file, computes a view of it, and writes the downloads.
import { streamOf } from '../../io/read/byte-stream.js';
import { badFile, quote } from '../../io/read/faults.js';
import type { WrittenFile } from '../../io/write/format-table.js';
import { unpackSubject } from '../input/packing.js';
import { readSubject } from '../input/read-subject.js';
import type { Subject } from '../input/subject.js';
import { sceneOf, studyOf, type Study } from '../study.js';
import type { Product, Scene, Settings } from '../views/view.js';

export interface Source {
  /** Differs for each file that is opened. */
  readonly id: number;
  readonly file: File;
  /** Whether the file holds a packed subject. */
  readonly isPacked?: boolean;
}

/** It holds the whole state of the page, so that a new worker can answer it. */
export interface Question {
  readonly source: Source;
  readonly columns?: number[];
  readonly view?: string;
  /** By the view's id. */
  readonly settings: Readonly<Record<string, Settings>>;
  readonly download?: { readonly product: number; readonly format: string };
}

export type Answer = { readonly study: Study; readonly file?: WrittenFile } | { readonly refusal: string };

let opened: { id: number; subject: Subject } | undefined;
let placed: { key: string; scene: Scene } | undefined;
let solved: { key: string; study: Study; products: readonly Product[] } | undefined;

/** A page is given the one file that was dropped on it. */
function readFile(path: string): never {
  throw badFile(`The file keeps its data in ${quote(path)}. Open it with hullwright view.`);
}

async function read({ file, isPacked }: Source): Promise<Subject> {
  if (isPacked) return unpackSubject(await file.text());
  const bytes = new Uint8Array(await file.arrayBuffer());
  const options = { name: file.name, readFile };
  try {
    return readSubject(streamOf(bytes), options);
  } catch (error) {
    // Where a table has two readings, the page takes the first, since its user can then choose any other.
    const [, cause, list] = /^(.*) Give the columns option (\S+) or /.exec((error as Error).message) ?? [];
    if (!list) throw error;
    const [first, last] = list.split('-').map(Number);
    const named = list.split(',').map((column) => Number(column) || column);
    const columns = last ? Array.from({ length: last - first + 1 }, (_, step) => first + step) : named;
    const subject = readSubject(streamOf(bytes), { ...options, columns });
    return { ...subject, notes: [`${cause} Check the columns above.`, ...subject.notes] };
  }
}

/** Each step is kept until the part of the question that it depends on changes. */
async function answer({ source, columns, view, settings, download }: Question): Promise<Answer> {
  if (opened?.id !== source.id) opened = { id: source.id, subject: await read(source) };
  const sceneKey = JSON.stringify([source.id, columns]);
  if (placed?.key !== sceneKey) placed = { key: sceneKey, scene: sceneOf(opened.subject, columns) };
  const key = JSON.stringify([sceneKey, view, settings]);
  if (solved?.key !== key) solved = { key, ...studyOf(placed.scene, view, settings) };
  return { study: solved.study, file: download && solved.products[download.product].write(download.format) };
}

self.onmessage = async ({ data: question }: MessageEvent<Question>) => {
  try {
    self.postMessage(await answer(question));
  } catch (error) {
    // The page has no such options, but the command has.
    const message = (error as Error).message
      .replace(/\bthe (columns|format|header) option\b/gi, 'hullwright view --$1')
      .replace('the skipInvalid option', 'hullwright view --skip-invalid');
    self.postMessage({ refusal: `${question.source.file.name}: ${message}` } satisfies Answer);
  }
};
