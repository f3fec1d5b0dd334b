// The formats of convex layers, and the library's function that writes them.
import { listAt, positionsByKey } from '../../core/lists.js';
import { convexHull } from '../../hull/convex-hull.js';
import { Cloud, loadCloud } from '../../points/cloud.js';
import { openWithDimension, type Points, type DimensionOptions } from '../../points/source.js';
import type { ConvexLayers } from '../../toolbox/layers/convex-layers.js';
import { axisNames } from '../formats.js';
import { invalidOption } from '../options.js';
import { pointCsvLines } from './csv.js';
import type { SiteOptions } from './extras.js';
import {
  formatAsked,
  notResultOf,
  svgWriter,
  textWriter,
  writeAs,
  type Context,
  type FormatTable,
  type WrittenFile,
} from './format-table.js';
import { pointFeatureLines, type PointFeature } from './geojson.js';
import { geoJsonGeometry, positionAt } from './geometry.js';
import { bracketed, documentLines, listMember, numbersMember, valueMembers } from './json.js';
import { labelLines } from './labels.js';
import { Picture } from './picture.js';
import { siteMembers } from './site-members.js';
import { pointTexts } from './text.js';

export type LayerFormat = 'svg' | 'csv' | 'json' | 'geojson';

export interface LayerWriteOptions extends DimensionOptions, SiteOptions {
  readonly format: LayerFormat;
  /** The points that were peeled. */
  readonly points: Points;
}

interface LayeredPoints extends ConvexLayers {
  readonly coordinates: Float64Array;
  readonly dimension: number;
}

export const layerFormats = (): FormatTable<LayerFormat, LayeredPoints> => ({
  noun: 'set of layers',
  options: ['points', 'dimension', 'attributes', 'label', 'heights'],
  writers: {
    svg: svgWriter(svgLines, ['label']),
    csv: textWriter(csvLines, undefined, ['attributes']),
    json: textWriter(jsonLines, undefined, ['attributes', 'heights']),
    geojson: textWriter(geoJsonLines, [2], ['attributes', 'heights']),
  },
});

/**
 * Turns a result of `convexLayers` into the bytes of a CSV, JSON, GeoJSON or SVG file. That result holds no
 * coordinates, so pass the same `points` again.
 *
 * @example
 * ```js
 * import { convexLayers } from 'hullwright';
 * import { writeLayers } from 'hullwright/io';
 *
 * const points = [[0, 0], [4, 0], [0, 4], [1, 1]];
 * const { bytes } = writeLayers(convexLayers(points), { format: 'csv', points });
 * console.log(new TextDecoder().decode(bytes).split('\n')[0]); // x,y,depth
 * ```
 */
export function writeLayers(layers: ConvexLayers, options: LayerWriteOptions): WrittenFile {
  if (!(layers?.depth instanceof Int32Array)) throw notResultOf('convexLayers', layers);
  const table = layerFormats();
  const format = formatAsked(table, options);
  const { points, attributes, label, heights } = options;
  const { coordinates, dimension, count } = loadCloud(openWithDimension(points, { dimension: options.dimension }));
  if (count !== layers.depth.length) {
    throw invalidOption(
      `The layers are of ${layers.depth.length} points, not ${count}. Pass the points that were peeled.`,
    );
  }
  return writeAs(table, { ...layers, coordinates, dimension }, { format, attributes, label, heights }, count);
}

function csvLines({ coordinates, dimension, depth }: LayeredPoints, context: Context): Iterable<string> {
  function* rows(): Generator<string> {
    let point = 0;
    for (const text of pointTexts(coordinates, dimension, ',')) yield `${text},${depth[point++]}`;
  }
  return pointCsvLines([...axisNames(dimension), 'depth'], rows(), context);
}

function jsonLines(layers: LayeredPoints, context: Context): Iterable<string> {
  const { coordinates, dimension, depth, count } = layers;
  return documentLines([
    ...valueMembers({ dimension, count }),
    listMember('points', pointTexts(coordinates, dimension, ','), bracketed),
    numbersMember('depth', depth),
    listMember('layers', membersOf(layers), bracketed),
    ...siteMembers(context),
  ]);
}

/** A feature for each point, with its depth. */
function geoJsonLines({ coordinates, depth }: LayeredPoints, context: Context): Iterable<string> {
  const featureAt = (point: number): PointFeature => ({
    values: [depth[point]],
    geometry: geoJsonGeometry([positionAt(coordinates, point, context.heights)]),
  });
  return pointFeatureLines(depth.length, ['depth'], featureAt, context);
}

/** The colour runs from blue outside to red inside. */
function svgLines(layers: LayeredPoints, context: Context): Iterable<string> {
  const cloud = new Cloud(layers.coordinates, 2);
  const picture = new Picture(layers.coordinates);
  const elements = membersOf(layers).flatMap((members, depth) => {
    const inward = depth / Math.max(1, layers.count - 1);
    const mix = (outer: number, inner: number): number => Math.round(outer + inward * (inner - outer));
    const colour = `rgb(${mix(29, 220)},${mix(78, 38)},${mix(216, 38)})`;
    const ring = convexHull(cloud.coordinatesOf(members), { dimension: 2 }).coordinates;
    return [picture.polygon(ring, 'none', colour), picture.dots(ring, colour, 4, 1)];
  });
  return picture.page([...elements, ...labelLines(picture, layers.coordinates, context)]);
}

/** For each layer from the outside in, the ascending indices of its points. */
export function membersOf({ depth, count }: ConvexLayers): Int32Array[] {
  const lists = positionsByKey(depth, count);
  return Array.from({ length: count }, (_, layer) => listAt(lists, layer));
}
