// Makes a shape of a file's points and the paths through them: polygons become rings, and lines become segments.
import { inSpace } from '../../../points/vectors.js';
import { attributesAt } from '../../attributes.js';
import { concatenate } from '../../concatenate.js';
import type { PointFile } from '../../read/point-file.js';
import type { Path } from '../../read/topology.js';
import { isClockwise, reversed } from '../polygons.js';
import type { ShapeFile, ShapeReadOptions } from '../shape-file.js';
import { faceAxesOf, terrainOf } from './third-axis.js';

/** Outlines are wound one way and holes the other, so that the rule 'nonzero' keeps every polygon, and its holes. */
export function shapeOfPaths(file: PointFile, allPaths: readonly Path[], options: ShapeReadOptions): ShapeFile {
  const { format, columns, lonLat, skipped, heights } = file;
  const notes = [...file.notes];
  const coordinates = heights ? inSpace(file.coordinates, 2, heights) : file.coordinates;
  const width = heights ? 3 : file.dimension;
  const paths = allPaths.filter(({ first, end }) => end > first);
  const isClosed = ({ first, end }: Path): boolean =>
    end - first > 1 &&
    [0, 1, width - 1].every((k) => coordinates[first * width + k] === coordinates[(end - 1) * width + k]);
  const hasPolygons = paths.some(({ kind }) => kind !== 'line');
  // Where there is no polygon, closed lines are rings, so that a caller can ask for what they enclose.
  const isRing = (path: Path): boolean => (hasPolygons ? path.kind !== 'line' : isClosed(path));
  const ringPaths = paths.filter(isRing);

  const { points, segments, markers } = pointsAndLines(coordinates, width, paths, isRing);
  const rings = ringPaths.map((path) =>
    coordinates.slice(path.first * width, (path.end - Number(isClosed(path))) * width),
  );
  const axes = faceAxesOf({ points, segments, rings }, file.dimension, options, notes) ?? undefined;
  const isFaceClockwise = axes !== undefined && rings.length > 0 && isClockwise(rings[0], 3, axes);
  const oriented = rings.map((ring, at) => {
    const isWrong = isClockwise(ring, width, axes) !== (isFaceClockwise !== (ringPaths[at].kind === 'hole'));
    return hasPolygons && isWrong ? reversed(ring, width) : ring;
  });
  const shape = { points, segments, rings: oriented };

  const ringMarkers = paths.flatMap((path, at) => (isRing(path) ? [at + 1] : []));
  rings.forEach((ring, at) => {
    for (let edge = 0; edge < ring.length / width; edge++) markers.push(ringMarkers[at]);
  });
  const outlines: number[] = [];
  const polygonOf = (hasPolygons ? ringPaths : []).map(({ kind, first }) => {
    if (kind === 'outline' || outlines.length === 0) outlines.push(first);
    return outlines.length - 1;
  });
  return {
    shape: width === 3 && !axes ? terrainOf(shape, options.heights !== false) : shape,
    options: { dimension: axes ? 3 : 2, fill: hasPolygons ? 'nonzero' : 'hull' },
    format,
    notes,
    columns,
    lonLat,
    skipped,
    segmentMarkers: Int32Array.from(markers),
    ...(hasPolygons && { polygonOf }),
    ...(file.attributes && { attributes: attributesAt(file.attributes, outlines) }),
  };
}

/** The points that are in no ring, in the file's order, and the segments of the lines with the number of each one's path. */
function pointsAndLines(
  coordinates: Float64Array,
  width: number,
  paths: readonly Path[],
  isRing: (path: Path) => boolean,
): { points: Float64Array; segments: Uint32Array; markers: number[] } {
  const pieces: Float64Array[] = [];
  const ends: number[] = [];
  const markers: number[] = [];
  let next = 0;
  let inRings = 0;
  paths.forEach((path, at) => {
    const { first, end } = path;
    if (isRing(path)) {
      pieces.push(coordinates.subarray(next * width, first * width));
      inRings += end - first;
      next = end;
      return;
    }
    for (let point = first; point + 1 < end; point++) {
      ends.push(point - inRings, point + 1 - inRings);
      markers.push(at + 1);
    }
  });
  pieces.push(coordinates.subarray(next * width));
  return { points: concatenate(pieces, Float64Array), segments: Uint32Array.from(ends), markers };
}
