// Turns the positions of map features into points, for GeoJSON and WKT alike.
import type { Properties } from '../attributes.js';
import { axisNames } from '../formats.js';
import { badFile } from './faults.js';
import { addJsonPoint } from './json-point.js';
import type { PointList } from './point-list.js';
import type { Path } from './topology.js';

export class Features {
  /** Whether the file says that its coordinates are degrees. It counts until the first position. */
  lonLat = false;
  /** The number of geometries that hold no position. */
  unlocated = 0;
  private readonly points: PointList;
  /** The number of coordinates of the first position. */
  private width = 0;
  /** The properties that give the weight and the height. They follow the coordinates in a record. */
  private keys: string[] = [];
  private properties: Properties = {};

  constructor(points: PointList) {
    this.points = points;
    if (points.request.attributes) points.owner = { properties: {} };
  }

  /** The positions that follow belong to this feature. */
  start(properties: Properties, id?: string | number): void {
    this.properties = properties;
    if (this.points.request.attributes) this.points.owner = { properties, id };
  }

  /** An altitude is a third coordinate, and a fourth value is passed over. */
  addPosition(position: readonly unknown[], place: () => string): void {
    const { points } = this;
    const length = Math.min(position.length, 3);
    if (this.width === 0) this.declare(length);
    const { width, keys } = this;
    if (length !== width && !points.wanted && !points.request.plane) {
      const advice = points.request.paths ? 'Give one to each, or choose' : 'Choose';
      throw badFile(`${place()}: only some positions have an altitude. ${advice} x,y with the columns option.`);
    }
    if (keys.length === 0) return addJsonPoint(position, points, place);
    const coordinates = Array.from({ length: width }, (_, axis) => position[axis]);
    addJsonPoint([...coordinates, ...keys.map((key) => this.properties[key])], points, place);
  }

  /** The positions from `first` on are a ring. Its last one is left out if it repeats the first, as it should. */
  endRing(first: number, positions: readonly unknown[], isOutline: boolean): void {
    if (positions.length === 0) return;
    const isClosed = positions.length > 1 && String(positions[0]) === String(positions.at(-1));
    this.points.topology.addRing(first, this.points.seen - Number(isClosed), isOutline);
    this.endPath(first, isOutline ? 'outline' : 'hole');
  }

  /** The positions from `first` on are joined in their order. */
  endPath(first: number, kind: Path['kind']): void {
    const { topology, seen } = this.points;
    if (seen > first) topology.paths?.push({ kind, first, end: seen });
  }

  finish(): void {
    if (this.width === 0) this.declare(3, [0, 1]);
    if (this.unlocated > 0) this.points.notes.push(`Skipped null or empty geometries: ${this.unlocated}.`);
  }

  private declare(width: number, positions = [0, 1, 2].slice(0, width)): void {
    const { weights, heights } = this.points.request;
    const axes = axisNames(width);
    const keys = [weights, heights].filter((key) => typeof key === 'string').filter((key) => !axes.includes(key));
    this.width = width;
    this.keys = [...new Set(keys)];
    const { lonLat } = this;
    this.points.setColumns([...axes, ...this.keys], () => ({ positions, lonLat, altitude: positions[2] }));
  }
}

/** Whether the name or the code of a coordinate system is one of the usual ones in degrees. */
export function namesDegrees(system: string): boolean {
  return /(?:CRS:?8[34]h?|\b(?:4\d\d\d|7844))$/i.test(system) && !/\b4978$/.test(system);
}
