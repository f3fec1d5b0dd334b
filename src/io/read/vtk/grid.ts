// Collects what a VTK file says of a grid, and generates the points of the kinds that store none.
import { badFile, CUT_SHORT } from '../faults.js';
import { MAX_GENERATED_POINTS, overLimit } from '../limits.js';
import type { PointList } from '../point-list.js';
import type { Value, VtkInput } from './input.js';

const AXIS_KEYWORDS = ['X_COORDINATES', 'Y_COORDINATES', 'Z_COORDINATES'];
const KEYWORDS = ['DIMENSIONS', 'EXTENT', 'ORIGIN', 'SPACING', 'ASPECT_RATIO', 'DIRECTION', ...AXIS_KEYWORDS];
/** The coordinates along an axis are held one by one. */
const MAX_AXIS_LENGTH = 2 ** 22;

export const isGridKeyword = (keyword: string): boolean => KEYWORDS.includes(keyword);

const lacks = (keyword: string): Error => badFile(`The VTK grid has no ${keyword}. ${CUT_SHORT}`);

/** Adds a point from three values of the file. */
export function addPoint(values: readonly Value[], line: number, points: PointList): void {
  if (typeof values[0] === 'string') return points.addWords(values as readonly string[], 0, line);
  const numbers = values.map((value) => (typeof value === 'bigint' ? points.toDouble(value) : Number(value)));
  points.addNumbers(numbers, () => `Point ${points.seen + 1}`);
}

export class Grid {
  /** The number of points along each axis, and the index of the first. */
  private lengths: readonly number[] | undefined;
  private first: readonly number[] = [0, 0, 0];
  private origin: readonly number[] | undefined;
  private spacing: readonly number[] | undefined;
  /** A rotation, row by row. */
  private direction: readonly number[] = [1, 0, 0, 0, 1, 0, 0, 0, 1];
  private readonly axes: (Value[] | undefined)[] = [];

  get pointCount(): number {
    const [nx, ny, nz] = this.dimensions;
    return nx * ny * nz;
  }

  private get dimensions(): readonly number[] {
    if (!this.lengths) throw lacks('DIMENSIONS');
    return this.lengths;
  }

  /** Reads the section whose keyword was just taken. */
  read(input: VtkInput, keyword: string): void {
    const numbers = (length: number): number[] =>
      Array.from({ length }, () => input.finiteNumber(input.word(keyword), keyword));
    if (keyword === 'DIMENSIONS') this.lengths = Array.from({ length: 3 }, () => input.count(keyword));
    else if (keyword === 'EXTENT') this.setExtent(numbers(6), input);
    else if (keyword === 'ORIGIN') this.origin = numbers(3);
    else if (keyword === 'DIRECTION') this.direction = numbers(9);
    else if (AXIS_KEYWORDS.includes(keyword)) this.readAxis(input, keyword);
    else this.spacing = numbers(3);
  }

  /** Adds the points of a RECTILINEAR_GRID. */
  addRectilinear(points: PointList): void {
    const [x, y, z] = AXIS_KEYWORDS.map((keyword, at) => {
      const axis = this.axes[at];
      if (!axis) throw lacks(keyword);
      if (axis.length === this.dimensions[at]) return axis;
      throw badFile(`${keyword} has ${axis.length} values, but DIMENSIONS says ${this.dimensions[at]}. Correct one.`);
    });
    this.visit((i, j, k) => addPoint([x[i], y[j], z[k]], 0, points));
  }

  /** Adds the points of STRUCTURED_POINTS. The origin and spacing have defaults only if the file goes on past them. */
  addUniform(points: PointList, hasData: boolean): void {
    if (!hasData && !(this.origin && this.spacing)) throw lacks(this.origin ? 'SPACING' : 'ORIGIN');
    const { origin = [0, 0, 0], spacing = [1, 1, 1], first, direction } = this;
    const point = new Float64Array(3);
    const place = (): string => `Point ${points.seen + 1}`;
    this.visit((i, j, k) => {
      const x = (first[0] + i) * spacing[0];
      const y = (first[1] + j) * spacing[1];
      const z = (first[2] + k) * spacing[2];
      for (let axis = 0, row = 0; axis < 3; axis++, row += 3) {
        point[axis] = origin[axis] + (direction[row] * x + direction[row + 1] * y + direction[row + 2] * z);
      }
      points.addNumbers(point, place);
    });
  }

  private setExtent(bounds: readonly number[], input: VtkInput): void {
    this.first = [0, 1, 2].map((axis) => bounds[2 * axis]);
    this.lengths = this.first.map((first, axis) => input.wholeNumber(bounds[2 * axis + 1] - first + 1, 'EXTENT'));
  }

  private readAxis(input: VtkInput, keyword: string): void {
    const count = input.count(keyword);
    const next = input.valuesOf(input.word(keyword), keyword);
    const values: Value[] = [];
    while (values.length < count) {
      if (values.length === MAX_AXIS_LENGTH) {
        throw overLimit(`${keyword} has over ${MAX_AXIS_LENGTH} values. Resample the grid.`);
      }
      const value = next();
      // A bad word is refused here, where its line is known.
      if (typeof value === 'string') input.finiteNumber(value, keyword);
      values.push(value);
    }
    this.axes[AXIS_KEYWORDS.indexOf(keyword)] = values;
    input.skipMetadata(1);
  }

  /** The first index runs fastest, as it does in the file's data. */
  private visit(add: (i: number, j: number, k: number) => void): void {
    const { pointCount } = this;
    const [nx, ny, nz] = this.dimensions;
    if (pointCount > MAX_GENERATED_POINTS) {
      throw overLimit(`The grid has ${pointCount} points, over the limit of ${MAX_GENERATED_POINTS}. Resample it.`);
    }
    if (pointCount === 0) return;
    for (let k = 0; k < nz; k++) for (let j = 0; j < ny; j++) for (let i = 0; i < nx; i++) add(i, j, k);
  }
}
