// Writes a Voronoi diagram as JSON, CSV and GeoJSON.
import type { VoronoiDiagram } from '../../voronoi/types.js';
import { axisNames } from '../formats.js';
import { isClipped, partsOfCell } from './cell-parts.js';
import { pointCsvLines } from './csv.js';
import type { Context } from './format-table.js';
import { pointFeatureLines, type PointFeature } from './geojson.js';
import { polygonsGeometry } from './geometry.js';
import { documentLines, jsonRow, listMember, valueMembers } from './json.js';
import { rowsOf, tuplesOf } from './rows.js';
import { siteMembers } from './site-members.js';
import { pointTexts } from './text.js';

/** The members of the diagram and of every cell, with points as tuples. */
export function voronoiJsonLines(diagram: VoronoiDiagram, context: Context): Iterable<string> {
  const { mode, dimension, rank, bounds, count, periodic } = diagram;
  const cellText = (site: number): string => {
    const cell = diagram.cell(site);
    const { coordinates, rays, neighbors, faces, volume, centroid } = cell;
    return JSON.stringify({
      coordinates: tuplesOf(coordinates, dimension),
      rays: tuplesOf(rays, dimension),
      neighbors: [...neighbors],
      faces: faces.map((face) => ({
        neighbor: face.neighbor,
        vertices: [...face.vertices],
        rays: [...face.rays],
        image: face.image && [...face.image],
      })),
      volume,
      centroid: centroid && [...centroid],
      parts: isClipped(cell) ? cell.parts : undefined,
    });
  };
  return documentLines([
    ...valueMembers({ mode, dimension, rank, bounds: bounds && { min: [...bounds.min], max: [...bounds.max] } }),
    ...(periodic ? valueMembers({ periodic }) : []),
    listMember('points', rowsOf(diagram.points, dimension), jsonRow),
    listMember('vertices', rowsOf(diagram.vertices, dimension), jsonRow),
    listMember('cells', new Array(count).keys(), cellText),
    ...siteMembers(context),
  ]);
}

/** A row for each site: its place, its cell's volume, and its neighbours, counted from 0 and parted by spaces. */
export function voronoiCsvLines(diagram: VoronoiDiagram, context: Context): Iterable<string> {
  function* rows(): Generator<string> {
    let site = 0;
    for (const place of pointTexts(diagram.points, diagram.dimension, ',')) {
      const { volume, neighbors } = diagram.cell(site++);
      yield `${place},${volume},${neighbors.join(' ')}`;
    }
  }
  return pointCsvLines([...axisNames(diagram.dimension), 'volume', 'neighbors'], rows(), context);
}

/**
 * A feature for each site, with no geometry if its cell is empty or rounds to a segment. Rings are closed and
 * counter-clockwise (RFC 7946), and repeat no corner. A cell's corners have no altitude, so that of its
 * site is the property `z`.
 */
export function voronoiGeoJsonLines(diagram: VoronoiDiagram, context: Context): Iterable<string> {
  const { heights } = context;
  const featureAt = (site: number): PointFeature => {
    const cell = diagram.cell(site);
    const { neighbors, volume } = cell;
    const [x, y] = diagram.points.subarray(2 * site, 2 * site + 2);
    return {
      values: [site, x, y, volume, [...neighbors], heights?.[site]],
      geometry: polygonsGeometry(partsOfCell(cell)),
    };
  };
  const keys = ['site', 'x', 'y', 'area', 'neighbors', ...(heights ? ['z'] : [])];
  return pointFeatureLines(diagram.count, keys, featureAt, context);
}
