// Reads the shape in a file of any format, for `triangulate`.
import { badOption } from '../../../core/options.js';
import { unpackedName, type ReadFormat } from '../../formats.js';
import { formatNamed } from '../../options.js';
import { streamOf, type ByteStream } from '../../read/byte-stream.js';
import { isGzip } from '../../read/detect.js';
import { gunzip } from '../../read/gzip.js';
import { parseJson } from '../../read/json-document.js';
import { readDocument } from '../../read/json.js';
import { pointFileOf } from '../../read/point-file.js';
import { PointList } from '../../read/point-list.js';
import { bytesOf, READERS, type Content } from '../../read/read-points.js';
import { openFile, readOpened } from '../../read/reading.js';
import { checkReadOptions, type Request } from '../../read/request.js';
import { textHead, TextStream } from '../../read/text.js';
import { SHAPE_FORMATS, type ShapeFile, type ShapeReadOptions } from '../shape-file.js';
import { notesOnOtherLists, readJsonShape, shapePathIn } from './json-shape.js';
import { shapeOfPaths } from './paths.js';
import { readPoly } from './poly.js';
import { triangleFormatOf } from './triangle-text.js';

const OPTIONS = ['format', 'name', 'columns', 'header', 'skipInvalid', 'heights', 'face', 'readFile'];

/**
 * Reads the polygons, lines and points of a file, given its bytes or its text, such as GeoJSON, WKT or Triangle's
 * `.poly`. The result has both arguments of `triangulate`.
 *
 * @example
 * ```js
 * import { triangulate } from 'hullwright';
 * import { readShape } from 'hullwright/io';
 *
 * const { shape, options } = readShape('POLYGON ((0 0, 4 0, 4 3, 0 3, 0 0))');
 * console.log(triangulate(shape, options).area); // 12
 * ```
 */
export function readShape(content: Content, options: ShapeReadOptions = {}): ShapeFile {
  checkReadOptions(options, OPTIONS);
  const { face } = options;
  if (face !== undefined && typeof face !== 'boolean') throw badOption('face', face, 'true or false');
  return streamShape(streamOf(bytesOf(content)), options);
}

export function streamShape(raw: ByteStream, options: ShapeReadOptions): ShapeFile {
  const unpacked = isGzip(raw) ? gunzip(raw) : undefined;
  const name = unpacked && options.name ? unpackedName(options.name) : options.name;
  const asked = options.format === undefined ? undefined : formatNamed(options.format, SHAPE_FORMATS);
  const format = asked ?? triangleFormatOf(unpacked ?? raw, name);
  if (format === 'poly' || format === 'node') return readPoly(unpacked ?? raw, format, { ...options, name });

  const { columns, header, skipInvalid, heights = true, readFile } = options;
  const request: Request = { format, name, columns, header, skipInvalid, heights, readFile };
  const file = openFile(raw, unpacked, request);
  // Only polygons keep their attributes, and a table of plain numbers is read far faster without.
  const attributes = file.readerName === 'json' || /POINT|LINE|POLYGON/i.test(textHead(file.stream));
  const points = new PointList({ ...request, plane: heights !== true, paths: true, attributes });
  const finish = (found: ReadFormat): ShapeFile =>
    shapeOfPaths(pointFileOf(points, found), points.topology.paths ?? [], options);
  if (file.readerName !== 'json') return finish(readOpened(file, READERS[file.readerName](), points));

  const text = new TextStream(file.stream);
  const document = parseJson(text.whole());
  const path = shapePathIn(document.root);
  if (path) return readJsonShape(document, path, options);
  const found = readDocument(document, points);
  points.notes.push(...text.notes, ...notesOnOtherLists(document.root));
  return finish(found);
}
