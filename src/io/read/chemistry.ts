// Recognises chemistry's XYZ: the number of atoms, a line that may say anything, and then a row for each atom.
import { namedAxes } from './axis-names.js';
import { isCount, isNumberLike } from './numbers.js';
import { hasFraction } from './row-counters.js';

export interface Molecule {
  readonly count: number;
  readonly countLine: number;
  readonly commentLine: number | undefined;
  readonly firstLine: number;
  readonly rows: readonly (readonly string[])[];
  /** Undefined where the first column could be an atomic number or a coordinate. */
  readonly names: readonly string[] | undefined;
}

const HEAVIEST_ELEMENT = 118;
const SAMPLE_LINES = 1000;

const hasSymbol = (words: readonly string[]): boolean => /^[A-Za-z]/.test(words[0]) && !isNumberLike(words[0]);
const hasAtomicNumber = ([word]: readonly string[]): boolean => isCount(word) && Number(word) <= HEAVIEST_ELEMENT;
const isAtom = (words: readonly string[]): boolean =>
  words.length >= 4 && (hasSymbol(words) || hasAtomicNumber(words)) && words.slice(1, 4).every(isNumberLike);

/** Extended XYZ lists its columns in the comment, as "Properties=species:S:1:pos:R:3". */
function declaredNames(comment: string): string[] | undefined {
  const list = /\bProperties\s*=\s*"?((?:\w+:[SRIL]:\d\d?\b:?)+)/i.exec(comment)?.[1] ?? '';
  const names = [...list.matchAll(/(\w+):\w:(\d+)/g)].flatMap(([, name, count]) => {
    if (/^pos(?:itions)?$/i.test(name) && count === '3') return ['x', 'y', 'z'];
    return count === '1' ? [name] : Array.from({ length: Number(count) }, (_, at) => `${name}_${at}`);
  });
  return names.includes('x') ? names : undefined;
}

export function findMolecule(head: string): Molecule | undefined {
  if (!/^\s*\d+[ \t]*\n/.test(head)) return undefined;
  const texts = head.split('\n', SAMPLE_LINES);
  const [top, second, ...below] = texts
    .map((text, index) => ({ text, line: index + 1, words: text.trim().split(/\s+/) }))
    .filter(({ words }) => words[0] !== '');
  const count = Number(top.text);
  if (!second || count === 0) return undefined;
  const isWhole = texts.length < SAMPLE_LINES;

  // The comment may look like an atom, and a file may lack it. The count tells, or else the row below.
  const isLikeNext = second.words.length === below[0]?.words.length && /^(?:[A-Z][a-z]?|\d+)$/.test(second.words[0]);
  const lacksComment = second.line > top.line + 1 || (isWhole ? below.length === count - 1 : isLikeNext);
  const comment = isAtom(second.words) && lacksComment ? undefined : second;
  const atoms = (comment ? below : [second, ...below]).slice(0, count);
  const rows = atoms.map(({ words }) => words);
  if (rows.length === 0) return undefined;
  const molecule = { count, countLine: top.line, commentLine: comment?.line, firstLine: atoms[0].line, rows };

  const declared = declaredNames(comment?.text ?? '');
  if (declared) return { ...molecule, names: declared };
  const [width, commentWords = []] = [rows[0].length, comment?.words];
  const isHeader =
    commentWords.length === width && namedAxes(commentWords)[0]?.positions.every((at) => isNumberLike(rows[0][at]));
  if (isHeader || !isAtom(rows[0])) return undefined;
  const names = rows[0].map((_, at) => ['element', 'x', 'y', 'z'][at] ?? '');
  if (hasSymbol(rows[0])) return { ...molecule, names };

  // Rows of numbers alone are atoms only if all else fits, since Qhull's format and scans start with a count too.
  const following = below.length + Number(!comment);
  const isCounted = isWhole ? following === count || below[count]?.words.join() === top.words.join() : count > width;
  const isQhull = commentWords.length === 1 && Number(commentWords[0]) === width;
  if (!isCounted || isQhull || atoms[0].line === top.line + 1 || !rows.every(hasAtomicNumber)) return undefined;
  const decimalAxes = [1, 2, 3].filter((at) => rows.some((words) => hasFraction(words[at] ?? '')));
  if (decimalAxes.length === 3) return { ...molecule, names };
  return comment || decimalAxes.length > 0 ? { ...molecule, names: undefined } : undefined;
}
