// The lengths, angles and centres of one triangle at a time, in floating point. They choose points, and never a sign.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import type { Vertices } from '../vertices.js';

/** Nothing smaller than this share of its own coordinates is refined: it is about a thousand ulps. */
const FINEST = 2 ** -42;
/** Nor anything within as many steps of the least double. */
const LEAST = 2 ** -1064;

/** The numbers start as fractions, to be stored as doubles. */
export class TriangleShape {
  /** The corners, counter-clockwise. The shortest edge runs from `first` to `second`. */
  first = 0;
  second = 0;
  third = 0;
  /** The place in the triangle of the corner that is opposite the shortest edge. */
  sharpest = 0;
  /** The power of two by which lengths are multiplied, so that their products stay in range. */
  private scale = 0.5;
  /** Twice the area, and the squared lengths of the shortest edge and of those from its ends to the third corner. */
  cross = 0.5;
  shortest = 0.5;
  fromFirst = 0.5;
  fromSecond = 0.5;

  private readonly vertices: Vertices;
  private readonly usualScale: number = 0.5;
  /** The squared length of the edge opposite each corner. */
  private readonly lengths = new Float64Array(3);
  /** A step x, y is (stretch · x + shear · y, rise · y) on square axes in the face's own plane. */
  private readonly stretch: number = 0.5;
  private readonly shear: number = 0.5;
  private readonly rise: number = 0.5;

  /** `largest` is the greatest size of any coordinate. */
  constructor(vertices: Vertices, largest: number) {
    const { x, y } = vertices.tilt ?? { x: 0, y: 0 };
    this.vertices = vertices;
    this.usualScale = scaleFor(largest);
    this.stretch = Math.sqrt(1 + x * x);
    this.shear = (x * y) / this.stretch;
    this.rise = Math.sqrt(1 + y * y - this.shear * this.shear);
  }

  /** The step between two vertices, scaled, along each of the square axes. */
  private along(from: number, to: number): number {
    const { scale } = this;
    const { xy } = this.vertices;
    const x = xy[2 * to] * scale - xy[2 * from] * scale;
    return this.stretch * x + this.shear * (xy[2 * to + 1] * scale - xy[2 * from + 1] * scale);
  }

  private across(from: number, to: number): number {
    const { xy } = this.vertices;
    return this.rise * (xy[2 * to + 1] * this.scale - xy[2 * from + 1] * this.scale);
  }

  squaredLength(from: number, to: number): number {
    const u = this.along(from, to);
    const v = this.across(from, to);
    return u * u + v * v;
  }

  /** Whether the angle at a vertex, between two others, has a cosine above this one. */
  isCosineAbove(vertex: number, a: number, b: number, cosine: number): boolean {
    const au = this.along(vertex, a);
    const av = this.across(vertex, a);
    const bu = this.along(vertex, b);
    const bv = this.across(vertex, b);
    const dot = au * bu + av * bv;
    return dot * Math.abs(dot) > cosine * Math.abs(cosine) * (au * au + av * av) * (bu * bu + bv * bv);
  }

  /** Becomes the triangle whose corners start at `corners[at]`. */
  load(corners: Int32Array, at: number): void {
    this.scale = this.usualScale;
    this.measure(corners, at);
    if (this.shortest > 2 ** -300) return;
    this.scale = scaleFor(
      Math.max(this.vertices.sizeOf(this.first), this.vertices.sizeOf(this.second), this.vertices.sizeOf(this.third)),
    );
    this.measure(corners, at);
  }

  /** This runs several times for each new vertex, so it has `along` and `across` written out, and no branch. */
  private measure(corners: Int32Array, at: number): void {
    const { scale, stretch, shear, rise, lengths } = this;
    const { xy } = this.vertices;
    const x = xy[2 * corners[at]] * scale;
    const y = xy[2 * corners[at] + 1] * scale;
    const by = xy[2 * corners[at + 1] + 1] * scale - y;
    const cy = xy[2 * corners[at + 2] + 1] * scale - y;
    const bu = stretch * (xy[2 * corners[at + 1]] * scale - x) + shear * by;
    const cu = stretch * (xy[2 * corners[at + 2]] * scale - x) + shear * cy;
    const bv = rise * by;
    const cv = rise * cy;
    lengths[0] = (cu - bu) * (cu - bu) + (cv - bv) * (cv - bv);
    lengths[1] = cu * cu + cv * cv;
    lengths[2] = bu * bu + bv * bv;
    const shorter = +(lengths[1] < lengths[0]);
    const sharpest = shorter + +(lengths[2] < lengths[shorter]) * (2 - shorter);
    const first = (1 << sharpest) & 3;
    const second = (1 << first) & 3;
    this.cross = bu * cv - bv * cu;
    this.sharpest = sharpest;
    this.first = corners[at + first];
    this.second = corners[at + second];
    this.third = corners[at + sharpest];
    this.shortest = lengths[sharpest];
    this.fromFirst = lengths[second];
    this.fromSecond = lengths[first];
  }

  /** The exponent of the shortest edge's squared length, on one scale for all triangles. */
  get shortestExponent(): number {
    const exponent = exponentAbove(this.shortest);
    return this.scale === this.usualScale ? exponent : exponent - 2 * exponentAbove(this.scale / this.usualScale);
  }

  /** Not scaled. */
  centroidOn(axis: number): number {
    const { xy } = this.vertices;
    return xy[2 * this.first + axis] / 3 + xy[2 * this.second + axis] / 3 + xy[2 * this.third + axis] / 3;
  }

  get area(): number {
    return this.cross / 2 / this.scale / this.scale;
  }

  /** Whether the smallest angle has less than this squared sine. */
  isSharperThan(squaredSine: number): boolean {
    return this.cross * this.cross < squaredSine * this.fromFirst * this.fromSecond;
  }

  /** The scaled length under which doubles are too coarse for a mesh near two vertices. */
  finestNear(a: number, b: number): number {
    return Math.max(FINEST * Math.max(this.vertices.sizeOf(a), this.vertices.sizeOf(b)), LEAST) * this.scale;
  }

  /** Whether the triangle is so low that doubles are too coarse to improve it. */
  get isTooFine(): boolean {
    const finest = this.finestNear(this.first, this.second);
    const mostHeight = this.cross / Math.sqrt(Math.max(this.fromFirst, this.fromSecond));
    return !(mostHeight > Math.max(finest, this.finestNear(this.third, this.third)));
  }

  /** Writes a vertex in the frame in which the shortest edge runs from 0, 0 to 1, 0. */
  toFrame(vertex: number, out: Float64Array, at: number): void {
    const { first, second, shortest } = this;
    const u = this.along(first, second);
    const v = this.across(first, second);
    const x = this.along(first, vertex);
    const y = this.across(first, vertex);
    out[at] = (x * u + y * v) / shortest;
    out[at + 1] = (y * u - x * v) / shortest;
  }

  /** Proposes the vertex at the start of `place`, which is in that frame. */
  proposeAt(place: Float64Array): number {
    const { first, second, scale, vertices } = this;
    const { xy } = vertices;
    const u = this.along(first, second);
    const v = this.across(first, second);
    const y = (place[0] * v + place[1] * u) / this.rise;
    const x = (place[0] * u - place[1] * v - this.shear * y) / this.stretch;
    return vertices.propose((xy[2 * first] * scale + x) / scale, (xy[2 * first + 1] * scale + y) / scale);
  }
}

const scaleFor = (size: number): number => powerOfTwo(-Math.min(1022, exponentAbove(size)));
