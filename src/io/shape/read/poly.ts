// Reads the `.poly` and `.node` files of Shewchuk's Triangle.
import { withSubject } from '../../../../predicates/error.js';
import { triangulate } from '../../../meshing/triangulate.js';
import { invalidOption } from '../../options.js';
import { streamOf, type ByteStream } from '../../read/byte-stream.js';
import { badFile, CUT_SHORT, EMPTY_INPUT } from '../../read/faults.js';
import { isNumberLike } from '../../read/numbers.js';
import { bytesOf } from '../../read/read-points.js';
import { areaLimitsOf } from '../regions.js';
import type { RegionSeed, ShapeFile, ShapeReadOptions } from '../shape-file.js';
import { NO_FACE } from './third-axis.js';
import { MOST_INTEGER, TriangleText } from './triangle-text.js';
import { refuseTableOptions } from './values.js';

interface Vertices extends Pick<ShapeFile, 'pointMarkers'> {
  readonly points: Float64Array;
  readonly heights?: Float64Array;
  readonly firstNumber: number;
}

/** The counts in a file are only claims, so they size no allocation. */
export function readPoly(stream: ByteStream, format: 'poly' | 'node', options: ShapeReadOptions): ShapeFile {
  refuseTableOptions(options, `a .${format}`);
  if (options.face) throw invalidOption(NO_FACE);
  const notes: string[] = [];
  const text = new TriangleText(stream);
  const own = readVertices(text, options, notes);
  const isApart = format === 'poly' && own.points.length === 0;
  const { points, heights, pointMarkers, firstNumber } = isApart ? readNodeFile(options, notes) : own;

  const hasSegments = text.next();
  if (!hasSegments && options.name?.toLowerCase().endsWith('.poly')) {
    throw badFile(`The file ends before the line that counts its segments. ${CUT_SHORT}`);
  }
  const { segments, segmentMarkers } = hasSegments
    ? readSegments(text, firstNumber, points.length / 2)
    : { segments: new Uint32Array(0), segmentMarkers: undefined };
  const holes = readHoles(text);
  const regions = readRegions(text);
  if (text.next()) throw text.fault('the file goes on after its regions. Correct the lines that count its parts.');

  const shape = { points, segments, rings: [], ...(heights && { heights }) };
  const isLimited = regions.some(({ maxArea }) => maxArea < Infinity);
  if (isLimited) notes.push('The regions have limits on the area of their triangles, which are applied.');
  return {
    shape,
    options: {
      dimension: 2,
      fill: segments.length > 0 ? 'enclosed' : 'hull',
      ...(holes.length > 0 && { holes }),
      ...(isLimited && { maxArea: areaLimitsOf(triangulate(shape, { dimension: 2, fill: 'hull' }), regions) }),
    },
    format: hasSegments ? 'poly' : 'node',
    notes,
    firstNumber,
    ...(pointMarkers && { pointMarkers }),
    ...(segmentMarkers && { segmentMarkers }),
    ...(regions.length > 0 && { regions }),
  };
}

function readVertices(text: TriangleText, options: ShapeReadOptions, notes: string[]): Vertices {
  if (!text.next()) throw badFile(EMPTY_INPUT);
  const count = readCount(text, 'vertices', 4);
  if (text.words[1] === '3') throw text.fault("the vertices are 3-d, as in TetGen's files. Triangle's are 2-d.");
  text.integer(1, 'the dimension', 2, 2, 2);
  const attributeCount = text.integer(2, 'the number of attributes', 0, MOST_INTEGER, 0);
  const markerCount = text.integer(3, 'the number of boundary markers', 0, 1, 0);
  const heightAt = count > 0 ? chooseHeights(attributeCount, options, notes) : undefined;

  const [points, heights, markers]: number[][] = [[], [], []];
  let firstNumber = 1;
  for (let vertex = 0; vertex < count; vertex++) {
    text.nextItem('vertices', vertex, count, 3 + attributeCount, 3 + attributeCount + 1);
    if (vertex === 0) firstNumber = text.integer(0, "the first vertex's number", 0, 1);
    const number = firstNumber + vertex;
    if (text.integer(0, "the vertex's number", 0, MOST_INTEGER) !== number) {
      throw text.fault(`expected vertex ${number}, but found ${text.words[0]}. Number the vertices in their order.`);
    }
    points.push(text.number(1, 'x'), text.number(2, 'y'));
    if (heightAt !== undefined) heights.push(text.number(2 + heightAt, `attribute ${heightAt}`));
    if (markerCount > 0) markers.push(readMarker(text, 3 + attributeCount));
  }
  return {
    points: Float64Array.from(points),
    heights: heightAt === undefined ? undefined : Float64Array.from(heights),
    pointMarkers: markerCount > 0 ? Int32Array.from(markers) : undefined,
    firstNumber,
  };
}

/** The number, from 1, of the attribute that is the height. */
function chooseHeights(count: number, { heights = true }: ShapeReadOptions, notes: string[]): number | undefined {
  if (heights === false || (heights === true && count === 0)) return undefined;
  if (heights === true) {
    const others =
      count > 1 ? ` It is the only one of ${count} that is kept. Choose another with the heights option.` : '';
    notes.push(`The first attribute of the vertices is taken as their height.${others}`);
    return 1;
  }
  if (typeof heights === 'number' && heights <= count) return heights;
  throw invalidOption(`The heights option must be the number of an attribute, from 1. The vertices have ${count}.`);
}

/** A `.poly` that counts no vertices has them in the `.node` file of the same name. */
function readNodeFile(options: ShapeReadOptions, notes: string[]): Vertices {
  const { name, readFile } = options;
  if (name === undefined || !readFile) {
    const advice = readFile ? "Name the .poly's file, and do not pipe it in." : 'Give the options name and readFile.';
    throw badFile(`The .poly has its vertices in a .node file. ${advice}`);
  }
  const stem = name.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');
  const path = stem + (name.endsWith('.POLY') ? '.NODE' : '.node');
  const text = new TriangleText(streamOf(bytesOf(readFile(path))));
  try {
    const vertices = readVertices(text, options, notes);
    if (text.next()) throw text.fault('the file goes on after its vertices. Correct the line that counts them.');
    return vertices;
  } catch (error) {
    throw withSubject(path, error);
  }
}

function readSegments(
  text: TriangleText,
  firstNumber: number,
  vertexCount: number,
): { segments: Uint32Array; segmentMarkers?: Int32Array } {
  const count = readCount(text, 'segments', 2);
  const hasMarkers = text.integer(1, 'the number of boundary markers', 0, 1, 0) > 0;
  const [ends, markers]: number[][] = [[], []];
  const last = firstNumber + vertexCount - 1;
  for (let segment = 0; segment < count; segment++) {
    text.nextItem('segments', segment, count, 3, 4);
    for (const at of [1, 2]) {
      const vertex = text.integer(at, "a vertex's number", -MOST_INTEGER, MOST_INTEGER);
      if (vertex < firstNumber || vertex > last) {
        const range = vertexCount > 0 ? `the vertices are numbered ${firstNumber} to ${last}` : 'there are no vertices';
        throw text.fault(`segment ${text.words[0]} ends at vertex ${vertex}, but ${range}.`);
      }
      ends.push(vertex - firstNumber);
    }
    if (hasMarkers) markers.push(readMarker(text, 3));
  }
  return { segments: Uint32Array.from(ends), segmentMarkers: hasMarkers ? Int32Array.from(markers) : undefined };
}

function readHoles(text: TriangleText): Float64Array {
  const count = text.next() ? readCount(text, 'holes', 1) : 0;
  const holes: number[] = [];
  for (let hole = 0; hole < count; hole++) {
    text.nextItem('holes', hole, count, 3);
    holes.push(text.number(1, 'x'), text.number(2, 'y'));
  }
  return Float64Array.from(holes);
}

/** An area that is absent or not above 0 is no limit. */
function readRegions(text: TriangleText): RegionSeed[] {
  const count = text.next() ? readCount(text, 'regions', 1) : 0;
  const regions: RegionSeed[] = [];
  for (let region = 0; region < count; region++) {
    text.nextItem('regions', region, count, 3, 5);
    const [x, y] = [text.number(1, 'x'), text.number(2, 'y')];
    const area = text.number(4, 'the area', -1);
    regions.push({ x, y, attribute: text.number(3, 'the attribute', 0), maxArea: area > 0 ? area : Infinity });
  }
  return regions;
}

/** The first of up to `most` numbers on the line that opens a part of the file. */
function readCount(text: TriangleText, noun: string, most: number): number {
  const { words } = text;
  const remark = words.findIndex((word, at) => at > 0 && !isNumberLike(word));
  if (remark >= 0) words.length = remark;
  const count = text.integer(0, `the number of ${noun}`, 0, MOST_INTEGER);
  if (words.length <= Math.max(most, 2)) return count;
  throw text.fault(`expected the line that counts the ${noun}, but found ${words.length} numbers. Check the counts.`);
}

const readMarker = (text: TriangleText, at: number): number =>
  text.integer(at, 'a boundary marker', -MOST_INTEGER, MOST_INTEGER, 0);
