// Reads XYZ, CSV and TSV, row by row.
import type { ReadFormat } from '../formats.js';
import type { ByteStream } from './byte-stream.js';
import { findMolecule } from './chemistry.js';
import { DecimalMarks } from './decimal-marks.js';
import { GeometryRows, geometryColumn } from './geometry-column.js';
import { OtherRows } from './other-rows.js';
import { PlainRows } from './plain-rows.js';
import type { PointList } from './point-list.js';
import { visitRows } from './rows.js';
import { checkCounters, chooseColumns } from './table-columns.js';
import { findLayout, type TableLayout } from './table-layout.js';
import { textHead, TextStream } from './text.js';
import { linesAboveTuples, readTuples } from './tuples.js';

/** The content gives the delimiter; `claimed` is what the caller or the file's name says. */
export function readTable(stream: ByteStream, points: PointList, claimed?: ReadFormat): ReadFormat {
  const head = textHead(stream);
  const text = new TextStream(stream);
  const linesAbove = findMolecule(head) ? -1 : linesAboveTuples(head);
  if (linesAbove >= 0) {
    readTuples(text.whole(), linesAbove, points);
    return 'xyz';
  }

  const layout = findLayout(head, points.request, claimed, points.notes);
  const geometry = points.request.halfspaces ? undefined : geometryColumn(layout, points.wanted);
  if (geometry === undefined) readNumbers(text, layout, points);
  else readGeometries(text, layout, geometry, points);
  if (points.owner) points.notes.push(...text.notes);

  const { delimiter, names } = layout;
  if (delimiter === ' ' || claimed === 'xyz') return 'xyz';
  return delimiter === '\t' && (names.length > 1 || claimed === 'tsv') ? 'tsv' : 'csv';
}

function readNumbers(text: TextStream, layout: TableLayout, points: PointList): void {
  const { delimiter, names } = layout;
  const { attributes, counters } = chooseColumns(layout, points);
  const { fields, heightAt } = points;
  const isHeightOptional = heightAt !== undefined && points.request.heights === true;
  const numbers = heightAt === undefined || isHeightOptional ? fields : [...fields, heightAt];
  const marks = new DecimalMarks(delimiter);
  const others = new OtherRows(layout, fields, points);
  const addRow = (cells: string[], line: number): void => {
    if (others.takes(cells, line, points.seen)) return;
    if (attributes) points.owner = { properties: attributes.propertiesOf(cells) };
    for (const at of numbers) cells[at] = marks.withPoint(cells[at], line);
    if (isHeightOptional) cells[heightAt] = marks.tentatively(cells[heightAt]);
    points.addWords(cells, 0, line);
  };
  const plain = new PlainRows(points, { width: names.length, delimiter, hasLabels: true });
  visitRows(text, delimiter, addRow, () => {
    plain.mark = marks.settled;
    return points.count > 0 ? plain : undefined;
  });
  marks.check();
  if (others.last) checkCounters(layout, counters, others.last[0], points);
  others.finish(points.seen);
}

function readGeometries(text: TextStream, layout: TableLayout, position: number, points: PointList): void {
  const geometries = new GeometryRows(layout, position, points);
  points.attributeColumns = geometries.attributes.keys;
  const others = new OtherRows(layout, [position], points);
  let count = 0;
  visitRows(text, layout.delimiter, (cells, line) => {
    if (others.takes(cells, line, count)) return;
    geometries.add(cells, () => `Line ${line}`);
    count++;
  });
  geometries.finish();
  others.finish(count);
}
