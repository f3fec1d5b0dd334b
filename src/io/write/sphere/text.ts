// Writes a Voronoi diagram on a sphere as JSON, CSV and GeoJSON.
import type { SphericalDiagram } from '../../../spherical/types.js';
import { axisNames } from '../../formats.js';
import { pointCsvLines } from '../csv.js';
import type { Context } from '../format-table.js';
import { pointFeatureLines, type PointFeature } from '../geojson.js';
import { polygonsGeometry } from '../geometry.js';
import { documentLines, jsonRow, listMember, valueMembers } from '../json.js';
import { rowsOf, tuplesOf } from '../rows.js';
import { siteMembers } from '../site-members.js';
import { pointTexts } from '../text.js';
import { MapCells } from './map-cells.js';
import { hasCell } from './places.js';

/** The mean radius of the WGS 84 ellipsoid, in kilometres. */
export const EARTH_RADIUS = 6371.0088;

export const squareKilometres = (volume: number): number => volume * EARTH_RADIUS * EARTH_RADIUS;

/** The members of the diagram and of every cell, with places as tuples. An empty cell's centroid is null. */
export function sphereJsonLines(diagram: SphericalDiagram, context: Context): Iterable<string> {
  const { lonLat, dimension, count } = diagram;
  const cellText = (site: number): string => {
    const { coordinates, neighbors, volume, centroid } = diagram.cell(site);
    return JSON.stringify({
      coordinates: tuplesOf(coordinates, dimension),
      neighbors: [...neighbors],
      volume,
      centroid: hasCell(diagram, site) ? [...centroid] : null,
    });
  };
  return documentLines([
    ...valueMembers({ lonLat, dimension }),
    listMember('points', rowsOf(diagram.points, dimension), jsonRow),
    listMember('vertices', rowsOf(diagram.vertices, dimension), jsonRow),
    listMember('cells', new Array(count).keys(), cellText),
    ...siteMembers(context),
  ]);
}

/** A row for each site, as in the plane. Longitudes and latitudes get their areas in km² too. */
export function sphereCsvLines(diagram: SphericalDiagram, context: Context): Iterable<string> {
  const { lonLat, points, dimension } = diagram;
  function* rows(): Generator<string> {
    let site = 0;
    for (const place of pointTexts(points, dimension, ',')) {
      const { volume, neighbors } = diagram.cell(site++);
      yield [place, volume, ...(lonLat ? [squareKilometres(volume)] : []), neighbors.join(' ')].join();
    }
  }
  const names = lonLat ? ['lon', 'lat', 'volume', 'area_km2'] : [...axisNames(3), 'volume'];
  return pointCsvLines([...names, 'neighbors'], rows(), context);
}

/** A feature for each site, as RFC 7946 asks: counter-clockwise, and in two parts where the antimeridian cuts it. */
export function sphereGeoJsonLines(diagram: SphericalDiagram, context: Context): Iterable<string> {
  const { heights, notes } = context;
  const map = new MapCells(diagram);
  const featureAt = (site: number): PointFeature => {
    const { neighbors, volume } = diagram.cell(site);
    const polygons = map.ringsOf(site).map((ring) => [ring]);
    if (polygons.length === 0 && hasCell(diagram, site)) {
      notes.push('A cell that is thinner than the rounding of degrees is written without a geometry.');
    }
    const [longitude, latitude] = map.sites.subarray(2 * site, 2 * site + 2);
    return {
      values: [site, longitude, latitude, squareKilometres(volume), [...neighbors], heights?.[site]],
      geometry: polygonsGeometry(polygons),
    };
  };
  const keys = ['site', 'lon', 'lat', 'area_km2', 'neighbors', ...(heights ? ['z'] : [])];
  // The coordinate system of directions is not that of the degrees which are written.
  const attributes = context.attributes && { ...context.attributes, ...(!diagram.lonLat && { crs: undefined }) };
  return pointFeatureLines(diagram.count, keys, featureAt, { ...context, attributes });
}
