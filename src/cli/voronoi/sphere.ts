// The command `voronoi --sphere`: cells on the globe for longitudes and latitudes, or on the unit sphere for directions.
import { Option, type Command } from 'commander';
import { invalidOption } from '../../io/options.js';
import { sphereFormats } from '../../io/write/sphere/formats.js';
import { hasCell } from '../../io/write/sphere/places.js';
import { EARTH_RADIUS, squareKilometres } from '../../io/write/sphere/text.js';
import { writeVoronoi, type VoronoiFormat } from '../../io/write/write-voronoi.js';
import { sphericalVoronoi } from '../../spherical/spherical-voronoi.js';
import type { SphericalDiagram } from '../../spherical/types.js';
import { readSites, type SiteFlags } from '../extras.js';
import { inputSummary, type Input } from '../input.js';
import { chooseOutput, deliver, type OutputFlags } from '../output.js';
import { tell } from '../report.js';
import { printSummary, type Summary } from '../summary.js';

const OTHER_DIAGRAMS = ['bounds', 'clip', 'periodic', 'furthest', 'weights', 'mode', 'tolerance', 'maxFacets'];
const LATITUDE = /(?<![a-z])lat(?:itude)?(?![a-z])|latitude/i;
const LONGITUDE = /(?<![a-z])(?:long?|lng)(?![a-z])|longitude/i;

export function addSphereOption(command: Command): void {
  const description = 'cells on a sphere: two coordinates are longitude and latitude, and three are a direction';
  command.addOption(new Option('--sphere', description).conflicts(OTHER_DIAGRAMS));
}

export function runOnSphere(file: string | undefined, flags: SiteFlags & OutputFlags<VoronoiFormat>): void {
  const formats = sphereFormats();
  const destination = chooseOutput(flags, formats, file);
  // An altitude is no coordinate here. It is carried on where that costs no point its place.
  const keepsAltitude = !flags.columns && !flags.skipInvalid;
  const input = readSites(file, { ...flags, plane: true }, formats, destination?.format, keepsAltitude);
  const lonLat = input.dimension === 2;
  const diagram = sphericalVoronoi(placesOf(input), { lonLat });
  if (destination) {
    const { format } = destination;
    deliver(writeVoronoi(diagram, { ...input.extras, format, triangles: flags.triangles }), destination);
    if (destination.path === undefined) return;
  }
  const unit = lonLat ? `km², on a globe of radius ${EARTH_RADIUS} km` : 'on the unit sphere';
  const remarks = { empty: 'sites that repeat another', smallest: `area of a cell, ${unit}` };
  printSummary({ ...inputSummary(input), ...figuresOf(diagram), output: destination?.path }, remarks, flags.json);
}

/** The reader puts the longitude first by itself, but keeps the order of --columns. */
function placesOf({ coordinates, dimension, columns = [] }: Input): Float64Array {
  const [first, second] = columns.map(String);
  const isSwapped = LATITUDE.test(first) && LONGITUDE.test(second) && !LONGITUDE.test(first);
  const areDegrees = isSwapped || (LONGITUDE.test(first) && LATITUDE.test(second));
  if (coordinates.length > 0 && dimension !== 2 && (dimension !== 3 || areDegrees)) {
    throw invalidOption(
      `--sphere takes a longitude and a latitude, or the x, y and z of a direction, and not the columns ${columns.join()}. ` +
        'Choose them with the columns option.',
    );
  }
  if (!isSwapped) return coordinates;
  tell('note', `The longitude is taken from ${second}, and the latitude from ${first}.`);
  return coordinates.map((_, at) => coordinates[at ^ 1]);
}

function figuresOf(diagram: SphericalDiagram): Summary {
  const { count, dimension, lonLat, vertices, cellTable } = diagram;
  const volumes = cellTable.volumes.filter((_, site) => hasCell(diagram, site)).sort();
  const [smallest, largest] = [volumes.at(0), volumes.at(-1)].map((area) =>
    lonLat && area !== undefined ? squareKilometres(area) : area,
  );
  return {
    points: count,
    sphere: lonLat ? 'longitudes and latitudes' : 'directions',
    vertices: vertices.length / dimension,
    cells: volumes.length,
    empty: count - volumes.length,
    smallest,
    largest,
  };
}
