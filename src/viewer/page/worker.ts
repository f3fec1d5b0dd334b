// The page's worker: it reads a file and builds both hulls.
import { badFile, quote } from '../../io/read/faults.js';
import { readPoints } from '../../io/read/read-points.js';
import { studyOf, type Study } from '../study.js';
import { subjectOf, type Subject } from '../subject.js';

export interface Question {
  readonly source: Subject | File;
  /** By default, what the rounding of the points calls for. */
  readonly tolerance?: number;
}

export type Answer = { readonly study: Study } | { readonly refusal: string };

/** A page is given the one file that was dropped on it. */
function readFile(path: string): never {
  throw badFile(`The glTF keeps its data in ${quote(path)}. Open it with hullwright view, or drop a GLB.`);
}

async function read(file: File): Promise<Subject> {
  return subjectOf(file.name, readPoints(await file.arrayBuffer(), { name: file.name, readFile }));
}

self.onmessage = async ({ data: { source, tolerance } }: MessageEvent<Question>) => {
  try {
    self.postMessage({
      study: studyOf(source instanceof File ? await read(source) : source, tolerance),
    } satisfies Answer);
  } catch (error) {
    // The page has no such options, but the command has.
    const message = (error as Error).message
      .replace(/\bthe (columns|format|header) option\b/gi, 'hullwright view --$1')
      .replace('the skipInvalid option', 'hullwright view --skip-invalid');
    self.postMessage({ refusal: `${source.name}: ${message}` } satisfies Answer);
  }
};
