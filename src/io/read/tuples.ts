// Reads points in brackets, as programs print them: (1, 2, 3), [1. 2. 3.], {1, 2, 3}, <1, 2, 3> or Vector3(1, 2, 3).
import { axisNames } from '../formats.js';
import { axesByName } from './axis-columns.js';
import { badLine, CUT_SHORT, quote } from './faults.js';
import { isNumberLike } from './numbers.js';
import type { PointList } from './point-list.js';
import { countLineEnds } from './text.js';
import { startsWithWkt } from './wkt.js';

/** A name or a number for the tuple that follows, as in "P1 = " or "3: ". One before a tab is a table's cell. */
const LABEL = String.raw`\b(?:[A-Za-z_][\w.]{0,60}(?![\w.]) {0,20}[:=]?|\d{1,15}[.:)]) {0,20}`;
const OPENING = new RegExp(String.raw`^\s*(?:${LABEL}){0,2}[([{<]`);
/** A comment, Grasshopper's path, an innermost bracket, an outer one, a label, NumPy's note of the type, or any other word. */
const TOKEN = new RegExp(
  String.raw`(?:#|//).*|\{\d+(?:;\d+)*\}(?=\s+0\. )|[([{<]([^()[\]{}<>]*)[)\]}>]|([([{<])|([)\]}>])|(?:${LABEL}){1,2}(?=[([{<])|dtype=[\w.]+|([^\s,;()[\]{}<>]+)`,
  'g',
);
const MAX_TITLE_LINES = 3;

/** NumPy prints each scalar of a list with its type. */
const withBareScalars = (text: string): string => text.replace(/\bnp\.\w+\(([^()[\]]*)\)/g, '$1');

/** Semicolons part the numbers where commas are decimal marks. */
function wordsIn(content: string): string[] {
  if (content.includes(';')) return content.split(';').map((word) => word.trim().replace(',', '.'));
  const words = content.replace(/,\s*$/, '').split(content.includes(',') ? ',' : /(?<=\S)\s+(?=\S)/);
  return words.map((word) => word.trim());
}

/** The numbers of a text that is one tuple and no more. */
export function tupleIn(text: string): string[] | undefined {
  const content = /^[([{<]([^()[\]{}<>]*)[)\]}>]$/.exec(withBareScalars(text))?.[1];
  const words = content === undefined ? [] : wordsIn(content);
  return words.length > 1 && words.every(isNumberLike) ? words : undefined;
}

/** The number of lines above the first tuple, or −1 if the text does not start as a list of tuples. */
export function linesAboveTuples(head: string): number {
  const lines = head.slice(0, 1 << 14).split('\n');
  let titles = 0;
  for (const [index, line] of lines.entries()) {
    if (/^\s*(?:#|\/\/|$)/.test(line)) continue;
    if (startsWithWkt(line.trimStart())) break;
    if (OPENING.test(line)) {
      const text = withBareScalars(lines.slice(index).join('\n')).replace(/^\s*\{\d+\}(?=\s+0\. )/, '');
      const [, before, first = '', after] = /^([^]*?)([([{<][^()[\]{}<>]*[)\]}>])(.*)/.exec(text) ?? [];
      if (tupleIn(first) && !before.includes('"') && !/^[\s,;]*["\d-]/.test(after)) return index;
    }
    if (line.split(/[\s,;]+/).filter(isNumberLike).length > 1 || ++titles > MAX_TITLE_LINES) break;
  }
  return -1;
}

/** A line above the tuples is their header if it has a name for each number. */
function declareColumns(above: readonly string[], width: number, points: PointList): void {
  const titles = above.flatMap((text, index) => (/^\s*(?:#|\/\/|$)/.test(text) ? [] : [{ text, line: index + 1 }]));
  const header = titles.at(-1)?.text.match(/[^\s,;"()[\]{}<>]+/g) ?? [];
  const hasHeader = header.length === width;
  const names = hasHeader ? header : axisNames(width);
  points.setColumns(names, (free) => {
    return (hasHeader && !points.request.halfspaces && axesByName({ names, hasHeader, rows: [] }, free)) || free;
  });
  for (const { line } of hasHeader ? titles.slice(0, -1) : titles) {
    points.notes.push(`Skipped the title on line ${line}.`);
  }
}

export function readTuples(whole: string, linesAbove: number, points: PointList): void {
  const above = whole.split('\n', linesAbove);
  const text = withBareScalars(whole.slice(above.reduce((length, line) => length + line.length + 1, 0)));
  let line = linesAbove + 1;
  let counted = 0;
  let depth = 0;
  let width = 0;
  for (const { 1: content, 2: opening, 3: closing, 4: stray, index } of text.matchAll(TOKEN)) {
    line += countLineEnds(text.slice(counted, index));
    counted = index;
    if (opening) depth++;
    if (closing && --depth < 0) throw badLine(line, `${quote(closing)} closes no bracket.`);
    if (stray === '...') throw badLine(line, '"..." stands for points that were not printed. Save the whole array.');
    if (stray) throw badLine(line, `${quote(stray)} is in no point's brackets. Correct it, or save the points as CSV.`);
    if (content === undefined) continue;
    const words = wordsIn(content);
    if (width === 0) {
      width = words.length;
      declareColumns(above, width, points);
    }
    if (words.length !== width) {
      throw badLine(line, `the point has ${words.length} values, but the first has ${width}.`);
    }
    points.addWords(words, 0, line);
  }
  if (depth > 0) throw badLine(line, `a bracket is not closed. ${CUT_SHORT}`);
}
