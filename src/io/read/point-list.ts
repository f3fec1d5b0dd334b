// Where every reader puts its points. It checks each coordinate, and grows with what is there.
import { withRoom } from '../../core/arrays.js';
import type { Properties } from '../attributes.js';
import { invalidOption } from '../options.js';
import { maxWidthOf, selectColumns, type AxisChoice } from './columns.js';
import { badFile, badLine, quote } from './faults.js';
import { isMissing, parseDecimal, plainDecimal, whyNotCoordinate } from './numbers.js';
import type { Column, Request } from './request.js';
import { Tally } from './tally.js';
import { Topology } from './topology.js';

/** The coordinates in a full block: 24 MB, since a hull's cull does better the more points it sees at once. */
const BLOCK_VALUES = 3 << 20;

/** The row or feature that the points now being read belong to. */
export interface Owner {
  readonly properties: Properties;
  readonly id?: string | number;
}

export class PointList {
  request: Request;
  /** What the reader chose or passed over, for the user to see. */
  readonly notes: string[] = [];
  /** The lines that were passed over. */
  readonly passedOver = new Tally();
  /** The most numbers that a point may have. */
  readonly maxWidth: number;
  /** The name of each column of a record, `''` for one that has none. */
  names: readonly string[] = [];
  /** For each axis, its position in a record. */
  positions: readonly number[] = [];
  /** Every position that must hold a number: the axes', and then the weight's if there is one. */
  fields: readonly number[] = [];
  /** The position of the height, if that is wanted and there is one. */
  heightAt: number | undefined;
  lonLat = false;
  /** The columns to report, where the coordinates were parts of one. */
  columnsRead: readonly Column[] | undefined;
  /** The number of points that were kept. */
  count = 0;
  /** The number of points that were dropped for a missing coordinate, and where the first was. */
  readonly skipped = { count: 0, first: '' };
  /** Filled only on request. A height that is missing is NaN. */
  readonly weights: number[] = [];
  readonly heights: number[] = [];
  readonly decimals: string[][] = [];
  readonly owners: Owner[] = [];
  /** A reader that has attributes sets this before it adds their points. */
  owner: Owner | undefined;
  /** The names of a table's attributes, and a GeoJSON file's `crs`. */
  attributeColumns: readonly string[] | undefined;
  crs: unknown;
  /** The largest tolerance of the meshes that a scene has placed so far, if that is wanted. */
  placedTolerance = 0;
  /** Its indices count the points that were `seen`. */
  readonly topology: Topology;
  /** The coordinates that have not been drained are the first `length`. */
  values: Float64Array = new Float64Array(3 * 64);
  length = 0;
  private hasRoundedInteger = false;

  constructor(request: Request) {
    this.request = request;
    this.maxWidth = maxWidthOf(request);
    this.topology = new Topology(request);
  }

  /** The number of points that the file has given so far, kept or not. */
  get seen(): number {
    return this.count + this.skipped.count;
  }

  /** Each face's points, if faces are wanted. */
  get faces(): number[][] | undefined {
    return this.topology.faces;
  }

  /** Whether a reader may write coordinates straight into `values`, between `reserve` and `commit`. */
  get wantsCoordinatesAlone(): boolean {
    const { decimals, weights } = this.request;
    return !decimals && weights === undefined && this.heightAt === undefined && !this.owner;
  }

  /** The caller's choice of columns, if any. */
  get wanted(): readonly Column[] | undefined {
    return this.request.columns;
  }

  /** Puts the caller's choices in the terms of the records that a reader will make. */
  restate(choices: Pick<Request, 'columns' | 'weights' | 'heights'>): void {
    this.request = { ...this.request, ...choices };
  }

  /** Declares a record's columns. Unless the caller has picked the coordinates, `choose` picks them. */
  setColumns(names: readonly string[], choose: AxisChoice = (free) => free): void {
    const { positions, weight, height, lonLat, isFlattened } = selectColumns(names, this.request, choose);
    this.names = names;
    this.positions = positions;
    this.fields = weight === undefined ? positions : [...positions, weight];
    this.heightAt = height;
    this.lonLat = lonLat;
    if (isFlattened) this.notes.push('The result is in the plane, so the altitude plays no part in it.');
  }

  /** Says which columns were chosen, unless those are all. */
  noteColumns(): void {
    const { names, positions } = this;
    if (this.fields.length === names.length) return;
    const chosen = positions.map((at) => (names[at] ? quote(names[at]) : at + 1)).join(', ');
    this.notes.push(`Read the columns ${chosen} out of ${names.length}. Choose others with the columns option.`);
  }

  columnName(position: number): string {
    return this.names[position] ? `column ${quote(this.names[position])}` : `column ${position + 1}`;
  }

  /** Adds the point whose record starts at `words[first]`, from the coordinates as they were typed. */
  addWords(words: readonly string[], first: number, line: number): void {
    const { fields, heightAt } = this;
    this.reserve(1);
    const { values } = this;
    for (let field = 0; field < fields.length; field++) {
      const word = words[first + fields[field]] ?? '';
      const value = parseDecimal(word);
      values[this.length + field] = value;
      if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) continue;
      if (this.request.skipInvalid && isMissing(word)) return this.skip(() => `Line ${line}`);
      if (!Number.isFinite(value)) throw badLine(line, `${this.columnName(fields[field])} ${whyNotCoordinate(word)}`);
      const digits = /^([+-]?\d+)(?:\.0*)?$/.exec(plainDecimal(word));
      if (digits && !this.request.decimals) this.toDouble(BigInt(digits[1]));
    }
    const height = heightAt === undefined ? 0 : parseDecimal(words[first + heightAt] ?? '');
    if (this.request.skipInvalid && !Number.isFinite(height)) return this.skip(() => `Line ${line}`);
    if (this.request.decimals) this.decimals.push(this.positions.map((at) => plainDecimal(words[first + at])));
    this.endPoint(height);
  }

  /** Adds a point from a decoded record. `place` names it, and is called only for a fault. */
  addNumbers(record: ArrayLike<number>, place: () => string): void {
    if (this.request.decimals) {
      throw invalidOption(
        'The file holds binary or homogeneous coordinates, not decimals as typed. Leave out the decimals option.',
      );
    }
    const { fields, heightAt } = this;
    this.reserve(1);
    const { values } = this;
    for (let field = 0; field < fields.length; field++) {
      const value = record[fields[field]];
      values[this.length + field] = value;
      if (Number.isFinite(value)) continue;
      if (this.request.skipInvalid) return this.skip(place);
      throw badFile(`${place()}: ${this.columnName(fields[field])} ${whyNotCoordinate(String(value))}`);
    }
    const height = heightAt === undefined ? 0 : record[heightAt];
    if (this.request.skipInvalid && !Number.isFinite(height)) return this.skip(place);
    this.endPoint(height);
  }

  /** Drops a point that lacks a coordinate. All such points get one note. */
  skip(place: () => string): void {
    this.topology.drop(this.seen);
    if (this.skipped.count === 0) this.skipped.first = place();
    this.skipped.count++;
  }

  /** A coordinate that the file gives as an integer. The first that a double cannot hold gets a note. */
  toDouble(integer: bigint): number {
    const value = Number(integer);
    if (!this.hasRoundedInteger && Number.isFinite(value) && BigInt(value) !== integer) {
      this.hasRoundedInteger = true;
      this.notes.push(`A double cannot hold the integer ${integer}, so it is read as ${BigInt(value)}.`);
    }
    return value;
  }

  /** Makes room after `length` for up to `count` points, and at least for one. Gives how many. */
  reserve(count: number): number {
    const { drain } = this.request;
    const width = this.fields.length;
    if (drain && this.length + width > BLOCK_VALUES) {
      drain(this.values.subarray(0, this.length), this.positions.length);
      this.length = 0;
    }
    const room = drain ? Math.min(count, Math.floor((BLOCK_VALUES - this.length) / width)) : count;
    const needed = this.length + room * width;
    // Pages that are never written take no memory, so one whole block is cheaper than a series of copies.
    const isLong = drain && needed > BLOCK_VALUES / 64;
    if (needed > this.values.length) this.values = withRoom(this.values, isLong ? BLOCK_VALUES : needed);
    return room;
  }

  /** Counts in points whose coordinates were written to reserved room. */
  commit(count: number): void {
    this.length += count * this.positions.length;
    this.count += count;
  }

  private endPoint(height: number): void {
    this.commit(1);
    if (this.fields.length > this.positions.length) this.weights.push(this.values[this.length]);
    if (this.heightAt !== undefined) this.heights.push(Number.isFinite(height) ? height : NaN);
    if (this.owner) this.owners.push(this.owner);
  }
}
