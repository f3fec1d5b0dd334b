// Tells apart the text formats that have no fixed first word.
import type { ReadFormat } from '../formats.js';
import { looksLikeCdd } from './cdd-file.js';
import { findMolecule } from './chemistry.js';
import { badFile } from './faults.js';
import { looksLikeQhullOff } from './off.js';
import { looksLikeQhull, startsWithInteriorPoint } from './qhull.js';
import { looksLikeWkt } from './wkt.js';

/** Starts of text, after any comments, that belong to one format and so outweigh a file's name. */
const SIGNATURES: readonly (readonly [ReadFormat, RegExp])[] = [
  ['ply', /^ply\s(?:\s*(?:format|comment|obj_info)\s|.*\nformat (?:ascii|binary))/is],
  ['stl', /^solid\b.*\s(?:facet\s+(?:normal|outer)\b|endsolid\b)/is],
  ['off', /^(?:ST)?C?N?4?n?OFF[\d ]*(?:BINARY|#|\n|$)/],
  ['json', /^(?:\[\s*(?:[[\]{"]|-?[\d.e+-]+\s*,)|\{\s*["}/])/],
];

/** Lists that start as JSON does, and are none: blanks between numbers, a bare point, or rows with no outer list. */
const PRINTED_LISTS =
  /^\[\s*\[\s*[-+.\de]+\s+[-+.\d]|^[\s[\]\d,e+-.]*?\d\.[\s,\]]|^\[[^[\]]*\][ \t]*[,;[]|^\[\s*\[\s*np\./;

/** The first of a text that is no comment. */
export function startOf(head: string): string {
  return head
    .replace(/^[ \t]*(?:#|\/\/).*/gm, '')
    .trimStart()
    .slice(0, 2000);
}

/** The format that the start of a text shows, whatever the file is called. */
export function signedFormat(head: string): ReadFormat | undefined {
  const start = startOf(head);
  const signed = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  return signed === 'json' && PRINTED_LISTS.test(start) ? undefined : signed;
}

/** The format of a text with no signature. Undefined is a table of which nothing more is known. */
export function unsignedFormat(head: string, named?: ReadFormat, halfspaces = false): ReadFormat | undefined {
  const start = startOf(head);
  // A matrix of cdd holds inequalities unless the file or its name says otherwise.
  if (looksLikeCdd(head)) return named === 'ext' ? 'ext' : 'ine';
  if (looksLikeWkt(start)) return 'wkt';
  // A column of WKT under a header is a table.
  if (named === 'wkt') return undefined;
  if (!named && /^[ \t]*v[ \t]+[-+.\d]/m.test(head)) return 'obj';
  if (named && named !== 'xyz' && named !== 'csv' && named !== 'tsv') return named;
  if (!named && /^(?:mtllib|usemtl|[og]) \S+\n/.test(start)) return 'obj';
  if (!halfspaces && findMolecule(head)) return 'xyz';
  if (!named && !halfspaces && looksLikeQhullOff(head)) return 'off';
  if (halfspaces && !named && startsWithInteriorPoint(head)) return 'qhull';
  const qhull = looksLikeQhull(head);
  if (qhull === 'perhaps' && !named) {
    throw badFile("The first two numbers could be points, or Qhull's header. Give xyz or qhull as the format option.");
  }
  return qhull === 'yes' ? 'qhull' : named;
}
