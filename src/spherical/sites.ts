// Distinct sites on the unit sphere, and the exact test of one against the circle through three others.
import { ROUNDOFF, signOf, type Sign } from '../../predicates/float.js';
import { ExactSites } from './exact-sites.js';
import { UNIT_ERROR, unitsOfDirections, unitsOfLonLats } from './unit-vectors.js';

/**
 * A chord is the difference of two sites, and its size is the sum of its absolute entries and of this. Two roundings and
 * the errors of its ends leave it off by at most 2u times its size. The floor also keeps every bound from underflow.
 */
const SIZE_FLOOR = /* @__PURE__ */ (() => UNIT_ERROR / ROUNDOFF)();

/**
 * A term |a|² · p · (b × c) is at most A²BC for the sizes A, B and C. It is off by 8u of that from its four chords, by 1
 * from p and by 11 from the arithmetic. The sites in BigInt differ from the true ones by far less than one more.
 */
const CIRCLE_ERROR = 22 * 2 ** -53;

/**
 * The rounded vectors alone leave each chord off by 2u, which changes the determinant by 2u times the sum of the squares
 * S of the three. The arithmetic adds 9u times the permanent, which is under S^1.5 / 3 and so under 1.2S. The constant term
 * is for products of the chords' errors.
 */
const PLAIN_ERROR = 16 * 2 ** -53;
const PLAIN_FLOOR = 2 ** -90;

export class SphereSites {
  readonly count: number;
  /** Six numbers for each site: the rounded x, y and z, and then what each leaves out. */
  readonly units: Float64Array;
  private readonly coordinates: Float64Array;
  private readonly lonLat: boolean;
  private exactSites: ExactSites | null = null;

  constructor(coordinates: Float64Array, lonLat: boolean) {
    this.units = lonLat ? unitsOfLonLats(coordinates) : unitsOfDirections(coordinates);
    this.count = this.units.length / 6;
    this.coordinates = coordinates;
    this.lonLat = lonLat;
  }

  get exact(): ExactSites {
    return (this.exactSites ??= new ExactSites(this.coordinates, this.lonLat));
  }

  /** 1 if p is within the circle that runs counter-clockwise through a, b and c, which is beyond their plane. */
  side(a: number, b: number, c: number, p: number): Sign {
    const { units } = this;
    const x = units[6 * p];
    const y = units[6 * p + 1];
    const z = units[6 * p + 2];
    const ax = units[6 * a] - x;
    const ay = units[6 * a + 1] - y;
    const az = units[6 * a + 2] - z;
    const bx = units[6 * b] - x;
    const by = units[6 * b + 1] - y;
    const bz = units[6 * b + 2] - z;
    const cx = units[6 * c] - x;
    const cy = units[6 * c + 1] - y;
    const cz = units[6 * c + 2] - z;
    const height = ax * (bz * cy - by * cz) + ay * (bx * cz - bz * cx) + az * (by * cx - bx * cy);
    // S is at most 12, which spares its sum for sites that are kilometres apart on the Earth.
    if (Math.abs(height) > 12 * PLAIN_ERROR) return height > 0 ? 1 : -1;
    const squares = ax * ax + ay * ay + az * az + (bx * bx + by * by + bz * bz) + (cx * cx + cy * cy + cz * cz);
    if (Math.abs(height) > PLAIN_ERROR * squares + PLAIN_FLOOR) return height > 0 ? 1 : -1;
    return this.closeSide(a, b, c, p);
  }

  private closeSide(a: number, b: number, c: number, p: number): Sign {
    return this.filteredSide(a, b, c, p) || (this.areOnGrid(a, b, c, p) ? 0 : signOf(this.exact.height(a, b, c, p)));
  }

  areCocircular(a: number, b: number, c: number, d: number): boolean {
    return this.filteredSide(a, b, c, d) === 0 && (this.areOnGrid(a, b, c, d) || this.exact.areCocircular(a, b, c, d));
  }

  /**
   * 0 where floating point cannot tell. A chord from p has the height −|chord|²/2 along p. With that put in, the
   * determinant has the form of the plane's circle test, and its error shrinks with a cluster as its value does.
   */
  private filteredSide(a: number, b: number, c: number, p: number): Sign {
    const { units } = this;
    const x = units[6 * p];
    const y = units[6 * p + 1];
    const z = units[6 * p + 2];
    const xLow = units[6 * p + 3];
    const yLow = units[6 * p + 4];
    const zLow = units[6 * p + 5];
    const ax = units[6 * a] - x + (units[6 * a + 3] - xLow);
    const ay = units[6 * a + 1] - y + (units[6 * a + 4] - yLow);
    const az = units[6 * a + 2] - z + (units[6 * a + 5] - zLow);
    const bx = units[6 * b] - x + (units[6 * b + 3] - xLow);
    const by = units[6 * b + 1] - y + (units[6 * b + 4] - yLow);
    const bz = units[6 * b + 2] - z + (units[6 * b + 5] - zLow);
    const cx = units[6 * c] - x + (units[6 * c + 3] - xLow);
    const cy = units[6 * c + 1] - y + (units[6 * c + 4] - yLow);
    const cz = units[6 * c + 2] - z + (units[6 * c + 5] - zLow);
    const aTurn = x * (by * cz - bz * cy) + y * (bz * cx - bx * cz) + z * (bx * cy - by * cx);
    const bTurn = x * (cy * az - cz * ay) + y * (cz * ax - cx * az) + z * (cx * ay - cy * ax);
    const cTurn = x * (ay * bz - az * by) + y * (az * bx - ax * bz) + z * (ax * by - ay * bx);
    const aSquare = ax * ax + ay * ay + az * az;
    const bSquare = bx * bx + by * by + bz * bz;
    const cSquare = cx * cx + cy * cy + cz * cz;
    const side = aSquare * aTurn + bSquare * bTurn + cSquare * cTurn;
    const aSize = Math.abs(ax) + Math.abs(ay) + Math.abs(az) + SIZE_FLOOR;
    const bSize = Math.abs(bx) + Math.abs(by) + Math.abs(bz) + SIZE_FLOOR;
    const cSize = Math.abs(cx) + Math.abs(cy) + Math.abs(cz) + SIZE_FLOOR;
    const error = CIRCLE_ERROR * aSize * bSize * cSize * (aSize + bSize + cSize);
    return (+(side > error) - +(side < -error)) as Sign;
  }

  /** Whether the sites share a meridian or a parallel, or lie on two of each. They are then in one plane. */
  private areOnGrid(a: number, b: number, c: number, d: number): boolean {
    if (!this.lonLat) return false;
    const meridians = this.angleCount(a, b, c, d, 0);
    const parallels = this.angleCount(a, b, c, d, 1);
    return meridians * parallels === 4;
  }

  /** How many different longitudes (axis 0) or latitudes four sites have. */
  private angleCount(a: number, b: number, c: number, d: number, axis: number): number {
    const first = this.coordinates[2 * a + axis];
    const second = this.coordinates[2 * b + axis];
    const third = this.coordinates[2 * c + axis];
    const fourth = this.coordinates[2 * d + axis];
    const isThirdNew = third !== first && third !== second;
    const isFourthNew = fourth !== first && fourth !== second && fourth !== third;
    return 1 + +(second !== first) + +isThirdNew + +isFourthNew;
  }
}

/** Puts the chord from one site to another in `chord`: its three entries, the square of its length, and its size. */
export function findChord(units: Float64Array, from: number, to: number, chord: Float64Array): void {
  const x = units[6 * to] - units[6 * from] + (units[6 * to + 3] - units[6 * from + 3]);
  const y = units[6 * to + 1] - units[6 * from + 1] + (units[6 * to + 4] - units[6 * from + 4]);
  const z = units[6 * to + 2] - units[6 * from + 2] + (units[6 * to + 5] - units[6 * from + 5]);
  chord[0] = x;
  chord[1] = y;
  chord[2] = z;
  chord[3] = x * x + y * y + z * z;
  chord[4] = Math.abs(x) + Math.abs(y) + Math.abs(z) + SIZE_FLOOR;
}
