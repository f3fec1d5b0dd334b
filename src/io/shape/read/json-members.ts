// Checks the members of a shape in JSON, and names the line and the path of any fault.
import { describe } from '../../../../predicates/error.js';
import { FILLS } from '../../../meshing/options.js';
import type { Fill } from '../../../meshing/types.js';
import { badFile } from '../../read/faults.js';
import { isRecord, type JsonDocument, type JsonPath } from '../../read/json-document.js';
import { declaredDimension } from '../../read/json.js';
import { isCount } from '../../read/numbers.js';
import { finiteNumber } from './values.js';

/** A document that is a list is taken for the rings. */
export class Members {
  /** The number of coordinates of every point: as declared, or else that of the first. */
  width: number | undefined;
  private readonly document: JsonDocument;
  private readonly path: JsonPath;
  private readonly members: Record<string, unknown>;

  constructor(document: JsonDocument, path: JsonPath) {
    const { root } = document;
    this.document = document;
    this.path = path;
    this.members = isRecord(root)
      ? ((path.length > 0 ? root.shape : root) as Record<string, unknown>)
      : { rings: root };
    this.width = declaredDimension(this.members.dimension);
  }

  points(keys: readonly string[]): Float64Array {
    const [list, key] = this.take(keys);
    return this.coordinates(list, [key]);
  }

  rings(): Float64Array[] {
    const [list, key] = this.take(['rings']);
    return list.map((ring, at) => this.coordinates(this.list(ring, [key, at], 'a list of points'), [key, at]));
  }

  segments(keys: readonly string[], pointCount: number): Uint32Array {
    const [list, key] = this.take(keys);
    const indexAt = (value: unknown, path: JsonPath): number => {
      const index = typeof value === 'string' && isCount(value) ? Number(value) : value;
      if (typeof index === 'number' && Number.isInteger(index) && index >= 0 && index < pointCount) return index;
      const range = pointCount === 0 ? 'the shape has no "points"' : `the points are numbered 0 to ${pointCount - 1}`;
      throw this.fault(path, `the index is ${describe(index)}, but ${range}.`);
    };
    if (typeof list[0] !== 'object') {
      if (list.length % 2 !== 0) throw this.fault([key], `${list.length} indices are no whole number of pairs.`);
      return Uint32Array.from(list, (index, at) => indexAt(index, [key, at]));
    }
    const pairs = list.flatMap((item, at) => {
      const pair = this.list(item, [key, at], 'a pair of indices');
      if (pair.length !== 2) {
        throw this.fault([key, at], `a segment is a pair of indices, but this has ${pair.length}.`);
      }
      return pair.map((index, end) => indexAt(index, [key, at, end]));
    });
    return Uint32Array.from(pairs);
  }

  heights(pointCount: number): Float64Array | undefined {
    const [list, key] = this.take(['heights']);
    if (list.length === 0) return undefined;
    if (this.width === 3) throw this.fault([key], 'the points have a z already. Leave out one or the other.');
    if (list.length === pointCount) {
      return Float64Array.from(list, (value, at) => this.number(value, 'the height', [key, at]));
    }
    const advice = 'Give one for each, those of the rings too.';
    throw this.fault([key], `there are ${list.length} heights for ${pointCount} points. ${advice}`);
  }

  fill(): Fill | undefined {
    const { fill } = this.members;
    const found = FILLS.find((name) => name === fill);
    if (found || fill === undefined) return found;
    throw this.fault(['fill'], `the fill is ${describe(fill)}. Use one of ${FILLS.join(', ')}.`);
  }

  /** The list under the first of the keys that has one. It is empty if none has. */
  private take(keys: readonly string[]): [list: unknown[], key: string] {
    const key = keys.find((name) => (this.members[name] ?? null) !== null) ?? keys[0];
    return [this.list(this.members[key] ?? [], [key], 'a list'), key];
  }

  private coordinates(list: readonly unknown[], path: JsonPath): Float64Array {
    if (list.length > 0 && typeof list[0] !== 'object') {
      if (this.members.dimension !== undefined && list.length % Number(this.width) === 0) {
        return Float64Array.from(list, (value, at) => this.number(value, 'the coordinate', [...path, at]));
      }
      throw this.fault(path, 'expected a list of points. A flat list needs a "dimension" that divides its length.');
    }
    const values: number[] = [];
    list.forEach((item, at) => {
      const point = isRecord(item) ? [item.x, item.y, ...('z' in item ? [item.z] : [])] : item;
      if (!Array.isArray(point)) throw this.fault([...path, at], `expected a point, but found ${describe(point)}.`);
      if (Array.isArray(point[0])) throw this.fault([...path, at], 'expected a point, but found a list of them.');
      if (point.length !== 2 && point.length !== 3) {
        throw this.fault([...path, at], `a point has 2 or 3 coordinates, but this has ${point.length}.`);
      }
      this.width ??= point.length;
      if (point.length !== this.width) {
        throw this.fault(
          [...path, at],
          `the point has ${point.length} coordinates, but the others have ${this.width}.`,
        );
      }
      point.forEach((value, axis) =>
        values.push(Number.isFinite(value) ? value : this.number(value, 'xyz'[axis], [...path, at])),
      );
    });
    return Float64Array.from(values);
  }

  private number(value: unknown, meaning: string, path: JsonPath): number {
    return finiteNumber(value, meaning, () => this.place(path));
  }

  private list(value: unknown, path: JsonPath, meaning: string): unknown[] {
    if (Array.isArray(value)) return value;
    throw this.fault(path, `expected ${meaning}, but found ${describe(value)}.`);
  }

  private place(path: JsonPath): string {
    return this.document.place(Array.isArray(this.document.root) ? path.slice(1) : [...this.path, ...path]);
  }

  private fault(path: JsonPath, message: string): Error {
    return badFile(`${this.place(path)}: ${message}`);
  }
}
