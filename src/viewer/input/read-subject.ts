// Reads what a page shows of a file: its points, and any faces, polygons and further columns.
import { HullError } from '../../../predicates/error.js';
import { convexHull } from '../../hull/convex-hull.js';
import { concatenate } from '../../io/concatenate.js';
import type { ReadFormat } from '../../io/formats.js';
import { streamOf, type ByteStream } from '../../io/read/byte-stream.js';
import type { StreamedFile } from '../../io/read/point-file.js';
import { streamPoints } from '../../io/read/read-points.js';
import type { ReadOptions } from '../../io/read/request.js';
import { readShape } from '../../io/shape/read/read-shape.js';
import { triangleFormatOf } from '../../io/shape/read/triangle-text.js';
import type { ShapeFile, ShapeFormat, ShapeReadOptions } from '../../io/shape/shape-file.js';
import { Cloud } from '../../points/cloud.js';
import { Frame } from '../frame.js';
import { MOST_TRIANGLES, partOf } from './part.js';
import type { Subject } from './subject.js';
import { tableOf, withColumns } from './table.js';

const SAMPLED_POINTS = 200_000;

/** A file up to this long is kept in memory, and read again for what it holds beside its points. */
const KEPT_BYTES = 64e6;

const MESH_FORMATS: readonly ShapeFormat[] = ['stl', 'ply', 'obj', 'off', 'gltf', 'glb', 'vtk'];
const TABLE_FORMATS: readonly ShapeFormat[] = ['csv', 'tsv', 'xyz', 'json', 'geojson', 'npy', 'qhull'];
const SHAPE_HOLDERS: readonly ShapeFormat[] = ['csv', 'tsv', 'json', 'geojson', 'wkt'];

export function readSubject(stream: ByteStream, options: ShapeReadOptions, keepsOtherColumns = true): Subject {
  const format = options.format ?? triangleFormatOf(stream, options.name);
  const isShape = format === 'poly' || format === 'node';
  const request = { ...options, format: format as ReadFormat | undefined, placedTolerance: true };
  if (!isShape && ((stream.size ?? 0) > KEPT_BYTES || stream.fill(KEPT_BYTES))) {
    const subject = drawable(subjectOf(streamPoints(stream, request)));
    return MESH_FORMATS.includes(subject.format) ? noted(subject, 'The file is too large to draw its faces.') : subject;
  }

  stream.fill(Infinity);
  const bytes = stream.bytes.subarray(stream.at, stream.end);
  if (isShape) return shapeSubject(readShape(bytes, options));
  const read = (extras: ReadOptions): StreamedFile => streamPoints(streamOf(bytes), { ...request, ...extras });
  const shapeIn = (): ShapeFile | undefined => {
    const file = ifReadable(() => readShape(bytes, options));
    return file && (file.shape.rings.length > 0 || file.shape.segments.length > 0) ? file : undefined;
  };

  let subject: Subject;
  try {
    subject = subjectOf(read({}));
  } catch (error) {
    // A shape in JSON may have rings and no list of points.
    const shape = shapeIn();
    if (shape) return shapeSubject(shape);
    throw error;
  }

  if (MESH_FORMATS.includes(subject.format) && subject.dimension === 3) {
    return drawable(withPart(subject, ifReadable(() => read({ faces: true }))?.faces));
  }
  const shape = SHAPE_HOLDERS.includes(subject.format) && subject.dimension <= 3 ? shapeIn() : undefined;
  if (shape) return drawable(subject.format === 'json' ? shapeSubject(shape) : { ...subject, shape });
  if (subject.total > SAMPLED_POINTS) return drawable(subject);
  if (!TABLE_FORMATS.includes(subject.format) && subject.dimension <= 3) return subject;

  const found = ifReadable(() => read({ attributes: true }))?.attributes;
  const attributes = found?.properties.length === subject.total ? found : undefined;
  const table = tableOf(subject, keepsOtherColumns ? attributes : undefined);
  if (subject.columns?.length === subject.dimension) return { ...subject, attributes, table };
  return drawable({ ...subject, attributes });
}

/** A fault in what a file holds beside its points is no reason to refuse those. */
function ifReadable<File>(read: () => File): File | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof HullError) return undefined;
    throw error;
  }
}

const subjectOf = (file: StreamedFile): Subject => ({ ...file, total: file.coordinates.length / file.dimension });

const noted = (subject: Subject, note: string): Subject => ({ ...subject, notes: [...subject.notes, note] });

function shapeSubject(file: ShapeFile): Subject {
  const { shape, options, format, notes, columns, lonLat, skipped } = file;
  const { dimension } = options;
  const coordinates = concatenate([shape.points, ...shape.rings], Float64Array);
  const total = coordinates.length / dimension;
  return drawable({ format, notes, columns, lonLat, skipped, dimension, coordinates, total, shape: file });
}

function withPart(subject: Subject, faces: number[][] = []): Subject {
  const { coordinates } = subject;
  const { isCoarse, ...part } = partOf(new Frame(coordinates, 3).placeAll(coordinates), faces);
  if (part.indices.length === 0) return subject;
  const note = `The faces are drawn coarser than they are, with at most ${MOST_TRIANGLES} triangles.`;
  return { ...(isCoarse ? noted(subject, note) : subject), part };
}

/** At most three coordinates, and a sample of many points. */
function drawable(subject: Subject): Subject {
  const { coordinates, dimension, total } = subject;
  if (dimension > 3) {
    const note = `The page holds the first 3 of the ${dimension} coordinates. Choose others with the columns option.`;
    return drawable(noted(withColumns(subject, [0, 1, 2]), note));
  }
  if (coordinates.length / dimension < total || total <= SAMPLED_POINTS) return subject;

  const kept = new Set(convexHull(coordinates, { dimension }).vertices);
  for (let i = 0; i < SAMPLED_POINTS; i++) kept.add(Math.floor((i * total) / SAMPLED_POINTS));
  if (kept.size === total) return subject;
  const sample = new Cloud(coordinates, dimension).coordinatesOf(Int32Array.from(kept).sort());
  const note = `The page holds ${kept.size} of the ${total} points: every vertex of the exact hull, and a sample of the rest.`;
  return noted({ ...subject, coordinates: sample }, note);
}
